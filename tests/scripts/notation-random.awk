# Invents a grammar in the notation for each seed from `first` to `last`, and writes three files:
#
#     SEED.notation   its rules, whose actions own their values
#     SEED.plain      the same with every alternative written out, as an author would for bison
#     SEED.input      sentences, some of them damaged
#
# Each action mixes the values and locations that it sees into one number, so that two parsers agree
# on the result only if they agree on all of those. The token '@' heads a sum that actions in later
# repetitions add to: by name in the notation, and by searching the stack in the plain grammar.

function random(n) {
    state = state * 16807 % 2147483647
    return int(state / 7) % n
}

function node(what,    id) {
    kind[id = ++nodes] = what
    size[id] = has_action[id] = adds[id] = source[id] = 0
    return id
}

function wrap(what, inner,    id) {
    append(id = node(what), inner)
    return id
}

function append(parent, child) {
    part[parent, ++size[parent]] = child
}

function symbol(text,    id) {
    name[id = node("symbol")] = text
    return id
}

function is_nullable(id,    i, count) {
    if (kind[id] == "symbol" || kind[id] == "?" || kind[id] == "*")
        return kind[id] != "symbol"
    for (i = 1; i <= size[id]; i++)
        count += is_nullable(part[id, i])
    return kind[id] == "sequence" ? count == size[id] : count > 0
}

function has_value(id,    i) {
    if (kind[id] == "symbol" || has_action[id])
        return 1
    if (kind[id] == "sequence")
        return source[id] && has_value(part[id, source[id]])
    for (i = 1; kind[id] != "*" && kind[id] != "+" && i <= size[id]; i++)
        if (has_value(part[id, i]))
            return 1
    return 0
}

function token() {
    return symbol("'" substr("abcde", 1 + random(5), 1) "'")
}

function sequence(depth, count, action,    id) {
    id = node("sequence")
    source[id] = count > 0
    has_action[id] = action
    while (count-- > 0)
        append(id, item(depth))
    return id
}

function group(what, depth,    id, count) {
    id = node(what)
    for (count = 1 + random(2); count > 0; count--)
        append(id, sequence(depth - 1, random(8) ? 1 + random(2) : 0, random(3) == 0))
    return id
}

function round(depth,    id, i) {
    do
        id = depth > 0 && random(2) ? group("group", depth) : token()
    while (is_nullable(id))
    for (i = 1; has_sum && i <= size[id]; i++)
        if (random(2))
            adds[part[id, i]] = has_action[part[id, i]] = 1
    return id
}

function item(depth,    choice, id, outer_sum) {
    choice = depth > 0 ? random(16) : 0
    if (choice < 5)
        return may_call && !random(6) ? symbol("t" seed) : token()
    if (choice < 8)
        return wrap("?", round(depth - 1))
    if (choice < 10)
        return wrap("?", group("group", depth))
    if (choice < 13)
        return wrap(random(2) ? "*" : "+", round(depth))
    if (choice < 14)
        return group("group", depth)
    if (choice < 15) {
        source[id = sequence(depth - 1, 3, 0)] = 2
        return wrap("delimited", id)
    }
    outer_sum = has_sum
    has_sum = 0
    id = group("inline", depth)
    has_sum = outer_sum
    return id
}

# Only a repetition's rounds add to the sum, since such an action leaves its group with no value.
function sums_confine(id, is_round,    i) {
    adds[id] = adds[id] && is_round
    for (i = 1; i <= size[id]; i++)
        sums_confine(part[id, i], kind[id] == "*" || kind[id] == "+" || (is_round && kind[id] == "group"))
}

function nonterminal(    id, count, rule, length_left) {
    id = node("group")
    for (count = 1 + random(2); count > 0; count--) {
        append(id, rule = sequence(0, 0, 1))
        has_sum = 0
        for (length_left = 1 + random(3); length_left > 0; length_left--) {
            append(rule, item(2))
            if (!has_sum && !random(3))
                append(rule, symbol((has_sum = 1) ? "'@'" : ""))
        }
        if (is_nullable(rule))
            append(rule, token())
    }
    sums_confine(id, 0)
    return id
}

# The action leaves some constructs alone, which the parser must then destroy.
function is_used(id, i) {
    return kind[part[id, i]] == "symbol" || (has_value(part[id, i]) && (id + i) % 4)
}

function notation(id,    text, i, mixed) {
    if (kind[id] == "symbol")
        return name[id] (name[id] == "'@'" ? "[sum]" : "")
    if (kind[id] == "?" && id % 3 == 0)
        return "option(" notation(part[id, 1]) ")"
    if (kind[id] == "?" || kind[id] == "*" || kind[id] == "+")
        return notation(part[id, 1]) kind[id]
    if (kind[id] == "delimited") {
        id = part[id, 1]
        return "delimited(" notation(part[id, 1]) ", " notation(part[id, 2]) ", " notation(part[id, 3]) ")"
    }
    if (kind[id] == "group")
        return "(" alternatives(id) ")"
    if (kind[id] == "inline") {
        text = alternatives(id)
        print "%rule %inline i" id ": " text ";" >(seed ".notation")
        return "i" id
    }
    mixed = id
    for (i = 1; i <= size[id]; i++) {
        text = text " " notation(part[id, i])
        if (is_used(id, i))
            mixed = "mix(" mixed ", take($" i "))"
        if ((id + i) % 3 == 0)
            mixed = "mix(" mixed ", AT(@" i ", @" i "))"
    }
    if (adds[id])
        return text " { int n = " mixed "; $sum = make(mix(take($sum), n)); }"
    return text (has_action[id] ? " { $$ = make(mix(" mixed ", AT(@$, @$))); }" : "")
}

function alternatives(id,    text, i) {
    for (i = 1; i <= size[id]; i++)
        text = text (i > 1 ? " |" : "") notation(part[id, i])
    return text
}

# A list of ways has a line for each: the symbols, each with a label of its own; a tab; the C for the
# value.
function way_of(text) {
    labels++
    return " " text "[n" labels "]\t$n" labels ".number\n"
}

function span(symbols,    ends) {
    if (symbols == "")
        return 0
    ends = split(symbols, word, /[][]/)
    return "AT(@" word[2] ", @" word[ends - 1] ")"
}

function sequence_ways(id,    ways, i, left, right, l, r, left_count, right_count, a, b, value) {
    ways = "\t" (has_action[id] ? id : 0) "\n"
    for (i = 1; i <= size[id]; i++) {
        right_count = split(plain(part[id, i]), right, "\n") - 1
        left_count = split(ways, left, "\n") - 1
        ways = ""
        if (left_count * right_count > 100) {
            is_too_large = 1
            left_count = 1
        }
        for (l = 1; l <= left_count; l++) {
            for (r = 1; r <= right_count; r++) {
                split(left[l], a, "\t")
                split(right[r], b, "\t")
                value = i == source[id] && !has_action[id] ? b[2] : a[2]
                if (has_action[id] && is_used(id, i))
                    value = "mix(" value ", " b[2] ")"
                if (has_action[id] && (id + i) % 3 == 0)
                    value = "mix(" value ", " span(b[1]) ")"
                ways = ways a[1] b[1] "\t" value "\n"
            }
        }
    }
    return ways
}

function rules_write(lhs, id, prefix, ways,    line, count, i, way, action) {
    count = split(ways, line, "\n") - 1
    for (i = 1; i <= count; i++) {
        split(line[i], way, "\t")
        action = "$$ = plain(" (id ? "mix(" way[2] ", AT(@$, @$))" : 0) ");"
        if (adds[id])
            action = "ADD(" way[2] "); $$ = plain(0);"
        print lhs ":" prefix way[1] " { " action " };" >(seed ".plain")
    }
}

function inline_ways(id,    line, count, i, way, ways) {
    count = split(sequence_ways(id), line, "\n") - 1
    for (i = 1; i <= count; i++) {
        split(line[i], way, "\t")
        ways = ways way[1] "\tmix(" way[2] ", " span(way[1]) ")\n"
    }
    return ways
}

function list_name(id,    ways, key) {
    key = ways = plain(part[id, 1])
    gsub(/\[n[0-9]+\]|\t[^\n]*/, "", key)
    if (!((seed, key) in lists)) {
        lists[seed, key] = "list" id
        rules_write("list" id, 0, "", ways)
        rules_write("list" id, 0, " list" id, ways)
    }
    return lists[seed, key]
}

function plain(id,    ways, i, alternative) {
    if (kind[id] == "symbol")
        return way_of(name[id])
    if (kind[id] == "?")
        return "\t0\n" plain(part[id, 1])
    if (kind[id] == "*" || kind[id] == "+")
        return (kind[id] == "*" ? "\t0\n" : "") way_of(list_name(id))
    for (i = 1; i <= size[id]; i++) {
        alternative = part[id, i]
        if (!has_action[alternative]) {
            ways = ways sequence_ways(alternative)
        } else if (kind[id] == "inline") {
            ways = ways inline_ways(alternative)
        } else {
            rules_write("g" alternative, alternative, "", sequence_ways(alternative))
            ways = ways way_of("g" alternative)
        }
    }
    return ways
}

function sentence(id,    text, i) {
    if (kind[id] == "symbol")
        return name[id] ~ /^'/ ? substr(name[id], 2, 1) : sentence(callee)
    if (kind[id] == "sequence") {
        for (i = 1; i <= size[id]; i++)
            text = text sentence(part[id, i])
    } else if (kind[id] == "?" || kind[id] == "*" || kind[id] == "+") {
        for (i = (kind[id] == "+") + random(kind[id] == "?" ? 2 : 3); i > 0; i--)
            text = text sentence(part[id, 1])
    } else {
        text = sentence(part[id, 1 + random(size[id])])
    }
    return text
}

function nonterminal_write(lhs, id,    text, i) {
    text = alternatives(id)
    print lhs ":" text ";" >(seed ".notation")
    for (i = 1; i <= size[id]; i++)
        rules_write(lhs, part[id, i], "", sequence_ways(part[id, i]))
}

BEGIN {
    for (seed = first; seed <= last; seed++) {
        state = seed * 7919 + 1
        is_too_large = may_call = 0
        callee = nonterminal()
        may_call = 1
        start = nonterminal()
        nonterminal_write("s" seed, start)
        nonterminal_write("t" seed, callee)
        if (is_too_large)
            print "%too-large" >(seed ".plain")
        for (n = 0; n < 30; n++) {
            text = sentence(start)
            at = random(length(text) + 1)
            if (n % 2)
                text = substr(text, 1, at) substr("abcde", 1 + random(6), 1) substr(text, at + 1 + random(2))
            print seed, text "." >(seed ".input")
        }
        close(seed ".notation")
        close(seed ".plain")
        close(seed ".input")
    }
}
