# Prints how generation grows on each shape of grammar.

function growth_cell(shape, who, metric,    growth) {
    growth = ratio(figure(shape ".tenfold", who, metric), figure(shape, who, metric))
    cell(times(growth))
    series_add(metric, shape " " who, growth)
}

END {
    heading("Generating grammars that are large in one respect, and the growth from a tenth of that")
    row("shape")
    cells_add("size|contestant|ms|MB|time|memory")
    for (s = 1; s <= subject_count; s++) {
        shape = subjects[s]
        for (c = 1; c <= contestant_count; c++) {
            who = contestants[c]
            if (figure(shape ".tenfold", who, "generate-time") == "")
                continue
            row(shape)
            cell(10 * figure(shape, "eland", "size"))
            cell(who)
            cell(number("%.0f", figure(shape ".tenfold", who, "generate-time"), 0.001))
            cell(number("%.0f", figure(shape ".tenfold", who, "generate-memory"), 1000000))
            growth_cell(shape, who, "generate-time")
            growth_cell(shape, who, "generate-memory")
        }
    }
    table_print()
    target_each("generate-time", -1, 12, "time grows at most 12 times")
    target_each("generate-memory", -1, 12, "memory grows at most 12 times")
}
