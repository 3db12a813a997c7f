# Aligned tables, and the lines that hold figures against targets.

function heading(text) {
    printf "\n%s\n", text
}

function row(first) {
    width[++row_count] = 0
    cell(first)
}

function cell(text,    column) {
    column = ++width[row_count]
    cells[row_count, column] = text == "" ? "-" : text
    if (length(cells[row_count, column]) > column_width[column])
        column_width[column] = length(cells[row_count, column])
}

# cells_add("a|b")
function cells_add(texts,    n, i, parts) {
    n = split(texts, parts, "|")
    for (i = 1; i <= n; i++)
        cell(parts[i])
}

function number(format, value, unit) {
    return value == "" ? "" : sprintf(format, value / (unit ? unit : 1))
}

function times(value) {
    return number("%.2fx", value)
}

# Leaves out a column that has no figure, and a table that has none.
function table_print(    r, c, line, is_filled, any) {
    for (r = 2; r <= row_count; r++)
        for (c = 2; c <= width[r]; c++)
            if (cells[r, c] != "-")
                any = is_filled[c] = 1
    if (any)
        print ""
    for (r = 1; any && r <= row_count; r++) {
        line = sprintf("  %-" column_width[1] "s", cells[r, 1])
        for (c = 2; c <= width[r]; c++)
            if (c in is_filled)
                line = line sprintf("  %" column_width[c] "s", cells[r, c])
        print line
    }
    row_count = 0
    split("", column_width)
    targets_begun = 0
}

# Adds a subject's value to a series, for its extremes and its geometric mean.
function series_add(series, subject, value) {
    if (value == "")
        return
    if (!series_count[series]++ || value < lowest[series]) {
        lowest[series] = value
        lowest_subject[series] = subject
    }
    if (series_count[series] == 1 || value > highest[series]) {
        highest[series] = value
        highest_subject[series] = subject
    }
    if (value > 0)
        log_sum[series] += log(value)
}

function mean(series) {
    return series_count[series] ? exp(log_sum[series] / series_count[series]) : ""
}

function verdict(is_met, text, found) {
    if (!targets_begun++)
        print ""
    printf "  %-7s  %s: %s\n", is_met ? "met" : "NOT MET", text, found
}

# Each of these says nothing of a series that was not measured. `sign` is 1 for a lower bound and -1
# for an upper one.
function target_mean(series, sign, bound, text) {
    if (series_count[series])
        verdict(sign * mean(series) >= sign * bound, text,
                sprintf("%.2f (geometric mean of %d)", mean(series), series_count[series]))
}

function target_each(series, sign, bound, text,    worst) {
    if (!series_count[series])
        return
    worst = sign > 0 ? lowest[series] : highest[series]
    verdict(sign * worst >= sign * bound, text,
            sprintf("%.2f (%s, worst of %d)", worst,
                    sign > 0 ? lowest_subject[series] : highest_subject[series],
                    series_count[series]))
}
