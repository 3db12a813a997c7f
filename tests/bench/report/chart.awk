# Draws the times of the first file (parser alone) beside those of the second (end to end), as SVG.
#
# The background is clear, and text and bars have middle tones, so it reads on light and dark pages
# even where the viewer's colour scheme is not the page's.

function text(x, y, attributes, content) {
    body = body sprintf("<text x=\"%.1f\" y=\"%.1f\"%s>%s</text>\n", x, y, attributes, content)
}

function is_drawn(subject, contestant) {
    return contestant != "floor" && token_time(subject, contestant) != ""
}

# Each workload has its own scale. Returns where the next one starts.
function group_draw(x, y, subject,    c, who, longest, time, size, weight) {
    for (c = 1; c <= contestant_count; c++)
        if (is_drawn(subject, contestants[c]) && token_time(subject, contestants[c]) > longest)
            longest = token_time(subject, contestants[c])
    text(x, y, " font-weight=\"bold\"", titles[subject])
    for (c = 1; c <= contestant_count; c++) {
        who = contestants[c]
        if (!is_drawn(subject, who))
            continue
        y += 17
        time = token_time(subject, who)
        size = 230 * time / longest
        weight = who == "eland" ? " font-weight=\"bold\"" : ""
        text(x + 96, y, " text-anchor=\"end\"" weight, who == "hand" ? "hand-written" : who)
        body = body sprintf("<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"12\" fill=\"%s\"/>\n",
                            x + 104, y - 11, size,
                            who == "eland" ? "#e8710a" : who ~ /^eland/ ? "#c9a26b" : "#7d8da1")
        text(x + 110 + size, y, weight, sprintf("%.1f", time))
    }
    return y + 28
}

function panel_draw(x, title,    s, y) {
    text(x, 22, " font-size=\"15\" font-weight=\"bold\"", title)
    text(x, 40, "", "nanoseconds a token; shorter is faster")
    y = 68
    for (s = 1; s <= subject_count; s++)
        if (subjects[s] in titles)
            y = group_draw(x, y, subjects[s])
    return y - 14
}

END {
    titles["json"] = "JSON"
    titles["calc"] = "Calculator"
    titles["clike"] = "C-like language"
    titles["lua"] = "Lua"
    titles["json-mixed"] = "JSON, generated"
    titles["query"] = "SQL-like language"
    file = ARGV[1]
    panel_draw(10, "Parser alone")
    file = ARGV[2]
    height = panel_draw(410, "End to end")
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"800\" height=\"%d\"", height
    printf " viewBox=\"0 0 800 %d\" role=\"img\"\n", height
    print "     font-family=\"sans-serif\" font-size=\"13\" fill=\"#777c84\">"
    print "<title>Time a token of eland's parsers and their peers</title>"
    print body "</svg>"
}
