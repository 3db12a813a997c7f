# Writes `count` random grammars, gSEED.y, for lr-types.sh. They are dense with conflicts and
# precedence, and have nothing useless, as that misleads bison 3.8.2 when it splits states.

# Park and Miller's generator, as rand() differs between awks.
function below(bound) {
    state = state * 16807 % 2147483647
    return state % bound
}

function pick(words, list, size) {
    size = split(words, list)
    return list[1 + below(size)]
}

function token() {
    return below(30) == 0 ? "error" : sprintf("'%c'", 97 + below(tokens))
}

# The rule may use the nonterminals from `lowest` on.
function rule_write(lhs, lowest, text, left) {
    for (left = below(8) == 0 ? 0 : 1 + below(3); left > 0; left--) {
        if (lowest == nonterminals || below(100) < token_percent)
            text = text " " token()
        else
            text = text " n" (lowest + below(nonterminals - lowest))
    }
    if (text == "")
        text = " %empty"
    if (below(3) == 0)
        text = text sprintf(" %%prec '%c'", 97 + below(tokens))
    if (has_promises && below(3) == 0)
        text = text " %expect " below(2)
    print "n" lhs ":" text ";" >file
}

function grammar_write(i, more) {
    tokens = 2 + below(6)
    nonterminals = 2 + below(7)
    token_percent = 40 + below(35)
    has_promises = below(4) == 0
    print "%define lr.type", pick("lalr ielr ielr ielr ielr canonical-lr") >file
    if (below(3) == 0)
        print "%define lr.default-reduction", pick("most consistent accepting") >file
    if (below(4) == 0)
        print "%define lr.keep-unreachable-state" >file
    for (i = 0; i < tokens; i++)
        if (below(4) > 0)
            printf "%s '%c'\n", pick("%left %right %nonassoc %precedence"), 97 + i >file
    print "%%" >file
    for (i = 0; i < nonterminals; i++) {
        rule_write(i, i + 1)
        for (more = below(3); more > 0; more--)
            rule_write(i, 0)
        if (i > 0)
            print "n" below(i) ":", (below(2) ? token() : ""), "n" i, (below(2) ? token() : "") ";" >file
    }
}

BEGIN {
    for (seed = first; seed < first + count; seed++) {
        state = 1 + seed * 104729 % 2147483646
        file = "g" seed ".y"
        grammar_write()
        close(file)
    }
}
