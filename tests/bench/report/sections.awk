# Prints one section's tables and targets. The status is 1 if the contestants' results differ.

BEGIN {
    AT_LEAST = 1
    AT_MOST = -1
    KB = 1000
    MB = 1000000
    MILLISECOND = 0.001
    ABOUT_TENFOLD = 12
    LARGE_GRAMMAR = 250
    BUILD_FACTOR = 6
    BUILD_SECONDS = 10
}

function contestant_cells(    c) {
    for (c = 1; c <= contestant_count; c++)
        cell(contestants[c])
}

function first_figure(subject, metric,    c, value) {
    for (c = 1; c <= contestant_count && value == ""; c++)
        value = figure(subject, contestants[c], metric)
    return value
}

# A metric for each subject and contestant, divided by another unless that is empty.
function grid_print(title, metric, divisor, format,    s, c, value) {
    row(title)
    if (divisor != "")
        cell(divisor)
    contestant_cells()
    for (s = 1; s <= subject_count; s++) {
        row(subjects[s])
        if (divisor != "")
            cell(first_figure(subjects[s], divisor))
        for (c = 1; c <= contestant_count; c++) {
            value = figure(subjects[s], contestants[c], metric)
            if (divisor != "")
                value = ratio(value, figure(subjects[s], contestants[c], divisor))
            cell(number(format, value))
        }
    }
    table_print()
}

function speed_cell(series, subject, value) {
    cell(times(value))
    series_add(series, subject, value)
    series_add(subject " " series, subject, value)
}

function speeds_print(    s, subject, eland, bison, has_peers) {
    has_peers = "byacc" in is_contestant && "lemon" in is_contestant && "bison" in is_contestant
    grid_print("ns a token", "nanoseconds", "tokens", "%.2f")
    row("ratio of times")
    cells_add("fastest peer/eland|bison/eland|eland/hand|bison/eland-table|bison/eland-lalr")
    for (s = 1; s <= subject_count; s++) {
        subject = subjects[s]
        eland = token_time(subject, "eland")
        bison = token_time(subject, "bison")
        row(subject)
        speed_cell("peer", subject, has_peers ? ratio(peer_time(subject), eland) : "")
        speed_cell("bison", subject, ratio(bison, eland))
        speed_cell("hand", subject, ratio(eland, token_time(subject, "hand")))
        speed_cell("table", subject, ratio(bison, token_time(subject, "eland-table")))
        speed_cell("lalr", subject, ratio(bison, token_time(subject, "eland-lalr")))
    }
    row("geometric mean")
    cells_add(times(mean("peer")) "|" times(mean("bison")) "|" times(mean("hand")) "|" \
              times(mean("table")) "|" times(mean("lalr")))
    table_print()
}

function alone_print() {
    heading("Parser alone: tokens scanned beforehand, light actions")
    speeds_print()
    target_mean("bison", AT_LEAST, 3.5, "at least 3.5 times as fast as bison")
    target_each("query bison", AT_LEAST, 3, "at least 3 times when not top-down")
    target_each("hand", AT_MOST, 1.1, "at most 1.1 times the hand-written parser's time")
    target_each("table", AT_LEAST, 1, "the table style is no slower than bison")
}

function tiny_print(    s) {
    heading("Many tiny inputs: five tokens a call of yyparse")
    grid_print("ns a call", "nanoseconds", "documents", "%.1f")
    grid_print("allocations in all calls", "allocations", "", "%d")
    for (s = 1; s <= subject_count; s++) {
        series_add("time", subjects[s],
                   ratio(token_time(subjects[s], "eland"), token_time(subjects[s], "bison")))
        series_add("allocations", subjects[s], figure(subjects[s], "eland", "allocations"))
    }
    target_each("time", AT_MOST, 1, "a call takes at most bison's time")
    target_each("allocations", AT_MOST, 0, "no allocation")
}

function notation_print(    s) {
    heading("Parser alone, written with groups, repetitions and templates")
    grid_print("ns a token", "nanoseconds", "tokens", "%.2f")
    grid_print("instructions a token", "instructions", "tokens", "%.1f")
    for (s = 1; s <= subject_count; s++)
        series_add("notation", subjects[s],
                   ratio(token_time(subjects[s], "notation"), token_time(subjects[s], "eland")))
    target_each("notation", AT_MOST, 1.05, "at most 1.05 times the time with plain rules")
}

function percentage(subject, who, metric,    share) {
    share = ratio(figure(subject, who, metric), figure(subject, who, "slips"))
    return share == "" ? "" : 100 * share
}

function slips_row(subject, who,    slips, time) {
    slips = figure(subject, who, "slips")
    if (slips == "")
        return
    time = ratio(figure(subject, who, "total-time"), slips * MILLISECOND)
    row(subject)
    cells_add(who "|" slips)
    cell(number("%.2f%%", percentage(subject, who, "repaired")))
    cell(number("%.2f%%", percentage(subject, who, "one-message")))
    cell(number("%.2f", ratio(figure(subject, who, "messages"), slips)))
    cell(number("%.2f%%", percentage(subject, who, "returned-0")))
    cell(number("%.3f", time))
    cell(number("%.1f", figure(subject, who, "worst-time"), MILLISECOND))
    if (who == "bison")
        return
    series_add("repaired", subject " " who, percentage(subject, who, "repaired"))
    series_add("one message", subject " " who, percentage(subject, who, "one-message"))
    series_add("repair time", subject " " who, time)
}

function repair_print(    s, c, time) {
    heading("Repair: Lua files with one token deleted, inserted or replaced; bison has error rules")
    row("new tokens")
    cells_add("contestant|files|repaired|one message|messages|returns 0|mean ms|worst ms")
    for (s = 1; s <= subject_count; s++)
        for (c = 1; c <= contestant_count; c++)
            slips_row(subjects[s], contestants[c])
    table_print()
    target_each("repaired", AT_LEAST, 98.5, "at least 98.5% repaired without skipping")
    target_each("one message", AT_LEAST, 90, "at least 90% with exactly one message")
    target_each("repair time", AT_MOST, 1, "a damaged file takes under 1 ms on average")

    row("valid Lua")
    cells_add("ns a token|/eland|/eland-verbose")
    for (c = 1; c <= contestant_count; c++) {
        time = token_time("lua", contestants[c])
        if (time == "")
            continue
        row(contestants[c])
        cell(number("%.2f", time))
        cell(times(ratio(time, token_time("lua", "eland"))))
        cell(times(ratio(time, token_time("lua", "eland-verbose"))))
    }
    table_print()
    series_add("valid", "lua", ratio(token_time("lua", "eland-repair"), token_time("lua", "eland")))
    target_each("valid", AT_MOST, 1.05, "valid input takes at most 1.05 times as long with repair")
}

function against_bison(subject, contestant, metric) {
    return ratio(figure(subject, contestant, metric), figure(subject, "bison", metric))
}

function build_time(subject, who,    generating, compiling) {
    generating = figure(subject, who, "generate-time")
    compiling = figure(subject, who, "compile-time")
    return generating == "" || compiling == "" ? "" : generating + compiling
}

# The seconds that eland's parser may take to generate and compile.
function build_limit(subject,    bison) {
    bison = build_time(subject, "bison")
    if (bison == "")
        return ""
    return BUILD_FACTOR * bison > BUILD_SECONDS ? BUILD_FACTOR * bison : BUILD_SECONDS
}

function generation_series_add(subject, is_top_down) {
    series_add(is_top_down ? "generate" : "generate lalr", subject,
               against_bison(subject, "eland", "generate-time"))
    if (is_top_down)
        series_add("generate memory", subject,
                   ratio(figure(subject, "eland", "generate-memory"), MB))
}

function build_series_add(subject) {
    series_add("build", subject, ratio(build_time(subject, "eland"), build_limit(subject)))
    if (figure(subject, "bison", "rules") + 0 >= LARGE_GRAMMAR)
        series_add("object", subject, against_bison(subject, "eland-table", "object"))
}

function cost_targets_print() {
    target_each("generate", AT_MOST, 0.2, "generating top-down takes at most 0.2 of bison's time")
    target_each("generate memory", AT_MOST, 100, "and under 100 MB")
    target_each("generate lalr", AT_MOST, 0.5, "generating LALR(1) takes at most 0.5 of bison's")
    target_each("build", AT_MOST, 1, "generating and compiling, as a share of " BUILD_FACTOR \
                " times bison's time or " BUILD_SECONDS " s")
    target_each("object", AT_MOST, 1.5, "large table objects are at most 1.5 times bison's")
}

function costs_print(    s, c, subject, who) {
    row("grammar")
    cells_add("contestant|generate ms|/bison|MB|compile s|/bison|MB|object kB|/bison|parsing kB")
    for (s = 1; s <= subject_count; s++) {
        subject = subjects[s]
        generation_series_add(subject, subject != "query")
        build_series_add(subject)
        for (c = 1; c <= contestant_count; c++) {
            who = contestants[c]
            if (figure(subject, who, "object") == "")
                continue
            row(subject)
            cell(who)
            cell(number("%.1f", figure(subject, who, "generate-time"), MILLISECOND))
            cell(times(against_bison(subject, who, "generate-time")))
            cell(number("%.1f", figure(subject, who, "generate-memory"), MB))
            cell(number("%.2f", figure(subject, who, "compile-time")))
            cell(times(against_bison(subject, who, "compile-time")))
            cell(number("%.0f", figure(subject, who, "compile-memory"), MB))
            cell(number("%.1f", figure(subject, who, "object"), KB))
            cell(times(against_bison(subject, who, "object")))
            cell(number("%.1f", figure(subject, who, "memory"), KB))
        }
    }
    table_print()
    cost_targets_print()
}

function growth_cell(small, large, who, metric, series,    growth) {
    growth = ratio(figure(large, who, metric), figure(small, who, metric))
    cell(times(growth))
    if (who != "bison")
        series_add(series, small " " who " " metric, growth)
}

function growth_targets_print() {
    target_each("time growth", AT_MOST, ABOUT_TENFOLD, "time grows at most " ABOUT_TENFOLD " times")
    target_each("memory growth", AT_MOST, ABOUT_TENFOLD,
                "memory grows at most " ABOUT_TENFOLD " times")
}

function input_growth_print(    s, c, small, large) {
    heading("Growth at ten times the input, parser alone")
    row("workload")
    cells_add("contestant|tokens|time|parser's memory")
    for (s = 1; s <= subject_count; s++) {
        small = subjects[s]
        large = small ".tenfold"
        for (c = 1; c <= contestant_count; c++) {
            if (figure(large, contestants[c], "tokens") == "")
                continue
            row(small)
            cell(contestants[c])
            growth_cell(small, large, contestants[c], "tokens", "tokens")
            growth_cell(small, large, contestants[c], "nanoseconds", "time growth")
            growth_cell(small, large, contestants[c], "memory", "memory growth")
        }
    }
    table_print()
    growth_targets_print()
}

function rule_growth_print(    c, small, large, who, s) {
    small = subjects[1]
    large = subjects[2]
    heading("Ten times the rules: generated grammars of " figure(small, "bison", "rules") " and " \
            figure(large, "bison", "rules") " rules")
    costs_print()
    grid_print("ns a token", "nanoseconds", "tokens", "%.2f")
    for (s = 1; s <= subject_count; s++)
        series_add("table", subjects[s],
                   ratio(token_time(subjects[s], "bison"), token_time(subjects[s], "eland-table")))
    series_add("large", large, ratio(token_time(large, "bison"), token_time(large, "eland")))
    target_each("large", AT_LEAST, 3, "at least 3 times as fast as bison on the larger")
    target_each("table", AT_LEAST, 1, "the table style is no slower than bison")
    row("growth")
    cells_add("generate time|memory|compile time|memory|object|parse time")
    for (c = 1; c <= contestant_count; c++) {
        who = contestants[c]
        row(who)
        growth_cell(small, large, who, "generate-time", "time growth")
        growth_cell(small, large, who, "generate-memory", "memory growth")
        growth_cell(small, large, who, "compile-time", "time growth")
        growth_cell(small, large, who, "compile-memory", "memory growth")
        growth_cell(small, large, who, "object", "memory growth")
        growth_cell(small, large, who, "nanoseconds", "time growth")
    }
    table_print()
    growth_targets_print()
}

function pair_cells(subject, metric, format, unit) {
    cell(number(format, figure(subject, "bison", metric), unit))
    cell(number(format, figure(subject, "eland", metric), unit))
}

# A subject is a grammar as it is, or one of its twins.
function is_twin(subject) {
    return subject ~ /[.](plain|declared)$/
}

function twin_row(subject,    label) {
    label = subject
    sub(/[.]plain$/, ", plain", label)
    sub(/[.]declared$/, ", as declared", label)
    row(label)
}

function originals_print(    s, subject, is_top_down) {
    heading("Generating each grammar as it is, with default settings")
    row("grammar")
    cells_add("rules|top-down|bison ms|eland ms|/bison|bison MB|eland MB")
    for (s = 1; s <= subject_count; s++) {
        subject = subjects[s]
        if (is_twin(subject))
            continue
        is_top_down = figure(subject, "eland", "top-down")
        generation_series_add(subject, is_top_down)
        row(subject)
        cell(figure(subject, "bison", "rules"))
        cell(is_top_down ? "yes" : "no")
        pair_cells(subject, "generate-time", "%.1f", MILLISECOND)
        cell(times(against_bison(subject, "eland", "generate-time")))
        pair_cells(subject, "generate-memory", "%.1f", MB)
    }
    table_print()
}

function twin_builds_print(    s, subject) {
    heading("Generating and compiling its twins, which have light actions")
    row("twin")
    cells_add("bison s|eland s|/bison|limit s|table s|bison kB|eland kB|table kB|/bison")
    for (s = 1; s <= subject_count; s++) {
        subject = subjects[s]
        if (!is_twin(subject))
            continue
        build_series_add(subject)
        twin_row(subject)
        cell(number("%.2f", build_time(subject, "bison")))
        cell(number("%.2f", build_time(subject, "eland")))
        cell(times(ratio(build_time(subject, "eland"), build_time(subject, "bison"))))
        cell(number("%.2f", build_limit(subject)))
        cell(number("%.2f", build_time(subject, "eland-table")))
        pair_cells(subject, "object", "%.1f", KB)
        cell(number("%.1f", figure(subject, "eland-table", "object"), KB))
        cell(times(against_bison(subject, "eland-table", "object")))
    }
    table_print()
}

function twin_speeds_print(    s, subject, any, bison, speed) {
    for (s = 1; s <= subject_count; s++) {
        subject = subjects[s]
        if (figure(subject, "bison", "invalid") == "")
            continue
        if (!any++) {
            heading("Twins alone, in ns a token; dropped are the documents with an unknown " \
                    "token or a syntax error")
            row("twin")
            cells_add("documents|unknown|invalid|tokens|bison|eland|table|bison/eland|bison/table")
        }
        bison = token_time(subject, "bison")
        speed = ratio(bison, token_time(subject, "eland"))
        if (figure(subject, "bison", "rules") >= LARGE_GRAMMAR)
            series_add("speed", subject, speed)
        twin_row(subject)
        cell(first_figure(subject, "documents"))
        cell(figure(subject, "bison", "unknown"))
        cell(figure(subject, "bison", "invalid"))
        cell(first_figure(subject, "tokens"))
        cell(number("%.2f", bison))
        cell(number("%.2f", token_time(subject, "eland")))
        cell(number("%.2f", token_time(subject, "eland-table")))
        cell(times(speed))
        cell(times(ratio(bison, token_time(subject, "eland-table"))))
    }
    table_print()
}

function grammars_print() {
    originals_print()
    twin_builds_print()
    twin_speeds_print()
    cost_targets_print()
    target_each("speed", AT_LEAST, 3, "large grammars parse at least 3 times as fast as with bison")
}

# A least time that no other round comes near is not to be trusted.
function noise_print(    s, c, subject, who) {
    for (s = 1; s <= subject_count; s++) {
        for (c = 1; c <= contestant_count; c++) {
            subject = subjects[s]
            who = contestants[c]
            series_add("noise", subject " " who,
                       ratio(figure(subject, who, "runner-up"), figure(subject, who, "nanoseconds")))
        }
    }
    if (series_count["noise"])
        printf "\n  Noise: the second-best round is %.1f%% slower than the best; at worst %.0f%% (%s).\n",
               100 * mean("noise") - 100, 100 * highest["noise"] - 100, highest_subject["noise"]
}

# Every parser must give the first one's result, and reject nothing but damaged input.
function results_agree(subject,    c, who, first, agree) {
    agree = 1
    for (c = 1; c <= contestant_count; c++) {
        who = contestants[c]
        if (who == "floor" || !((subject, who) in results))
            continue
        if (first == "")
            first = who
        if (subject !~ /damaged$/ && figure(subject, who, "rejected")) {
            print "  WRONG: " who " rejects valid input in " subject
            agree = 0
        } else if (results[subject, who] != results[subject, first] ||
                   results[subject, who] == "varying") {
            print "  WRONG: " who " and " first " differ on " subject
            agree = 0
        }
    }
    return agree
}

END {
    if (!subject_count)
        exit
    if (section == "alone") {
        alone_print()
    } else if (section == "end-to-end") {
        heading("End to end: re2c scanner, tree building")
        speeds_print()
    } else if (section == "located") {
        heading("Parser alone, with %locations, api.pure and error rules")
        speeds_print()
        target_mean("bison", AT_LEAST, 3, "at least 3 times as fast as bison")
    } else if (section == "push") {
        heading("Pure push parsers, fed token by token")
        speeds_print()
        target_mean("bison", AT_LEAST, 1.5, "at least 1.5 times as fast as bison's")
    } else if (section == "lac") {
        heading("Parser alone, with parse.lac full")
        speeds_print()
        target_mean("bison", AT_LEAST, 3, "at least 3 times as fast as bison with the same")
    } else if (section == "class") {
        heading("Parser alone, as a C++ class with variants and token constructors")
        speeds_print()
        target_mean("bison", AT_LEAST, 3, "at least 3 times as fast as bison's lalr1.cc")
    } else if (section == "objects") {
        heading("The same class with locations, error rules and values that can only be moved")
        speeds_print()
    } else if (section == "notation") {
        notation_print()
    } else if (section == "repair") {
        repair_print()
    } else if (section == "tiny") {
        tiny_print()
    } else if (section == "cost") {
        heading("Generating, compiling, and the parser's size and peak memory")
        costs_print()
    } else if (section == "scale-input") {
        input_growth_print()
    } else if (section == "scale-rules") {
        rule_growth_print()
    } else if (section == "grammars") {
        grammars_print()
    } else if (section == "instructions") {
        heading("Parser alone, counted by callgrind")
        grid_print("instructions a token", "instructions", "tokens", "%.1f")
        grid_print("branches a token", "branches", "tokens", "%.1f")
    } else if (section == "check") {
        heading("Agreement on valid and damaged input")
        grid_print("share rejected", "rejected", "documents", "%.2f")
    }
    noise_print()
    for (i = 1; i <= subject_count; i++)
        if (!results_agree(subjects[i]))
            status = 1
    exit status
}
