# Reads the records, `SUBJECT CONTESTANT METRIC VALUE`, and keeps the least value of each. A figure
# that was not measured is the empty string, and so is whatever is computed from it.

BEGIN {
    known_count = split("bison byacc lemon hand eland eland-table eland-lalr notation floor " \
                        "eland-verbose eland-repair eland-rich-repair", known, " ")
}

{
    if (!($1 in is_subject))
        subjects[++subject_count] = $1
    is_subject[$1]
    is_contestant[$2]
    file = FILENAME
}

# A hash is compared as text.
$3 == "result" {
    results[$1, $2] = results[$1, $2] == "" || results[$1, $2] == $4 "" ? $4 "" : "varying"
    next
}

{
    best = figure($1, $2, $3)
    least[file, $1, $2, $3] = lesser(best, $4 + 0)
    if ($3 == "nanoseconds" && best != "")
        least[file, $1, $2, "runner-up"] = lesser(figure($1, $2, "runner-up"),
                                                  best > $4 + 0 ? best : $4 + 0)
}

END {
    for (i = 1; i <= known_count; i++)
        if (known[i] in is_contestant)
            contestants[++contestant_count] = known[i]
}

# From the file last read, unless `file` is set to another.
function figure(subject, contestant, metric,    key) {
    key = file SUBSEP subject SUBSEP contestant SUBSEP metric
    return key in least ? least[key] : ""
}

function ratio(a, b) {
    return a == "" || b == "" || b == 0 ? "" : a / b
}

function lesser(a, b) {
    return a == "" || (b != "" && b < a) ? b : a
}

function per_token(subject, contestant, metric) {
    return ratio(figure(subject, contestant, metric), figure(subject, contestant, "tokens"))
}

function token_time(subject, contestant) {
    return per_token(subject, contestant, "nanoseconds")
}

function peer_time(subject) {
    return lesser(token_time(subject, "bison"),
                  lesser(token_time(subject, "byacc"), token_time(subject, "lemon")))
}
