# Writes a grammar of the given `kind` and size `n`, for hard-grammars.sh.

function tokens(prefix, i) {
    for (i = 0; i < n; i++)
        print "%token", prefix i
}

# A line for each i below n, with # for i, @ for the next number and ^ for the one after that.
function lines(pattern, wraps, i, line) {
    for (i = 0; i < n; i++) {
        line = pattern
        gsub(/#/, i, line)
        gsub(/@/, wraps ? (i + 1) % n : i + 1, line)
        gsub(/\^/, (i + 2) % n, line)
        print line
    }
}

BEGIN {
    if (kind != "chain")
        tokens("T")
    if (kind == "subsets")
        tokens("E")
    if (kind == "levels")
        lines("%left T#")
    print "%%"
    if (kind == "brackets") {
        # Two families that nest alike, with n kinds of bracket.
        print "s: a | b; a: 'a'; b: 'b';"
        lines("a: T# a 'x'; b: T# b 'y';")
    } else if (kind == "doubling") {
        # The same without recursion, so the cases are not endless but 2^n.
        print "s: a0 | b0; a" n ": 'a'; b" n ": 'b';"
        lines("a#: 'l' a@ 'x' | 'r' a@ 'y'; b#: 'l' b@ 'y' | 'r' b@ 'x';")
    } else if (kind == "chain") {
        # Each nonterminal begins with all that come after it.
        lines("a#: a@;")
        print "a" n ": 'x' | %empty;"
    } else if (kind == "subsets") {
        # A state for each subset of the nonterminals.
        lines("s: a#; a#: E#;")
        for (i = 0; i < n; i++)
            for (j = 0; j < n; j++)
                if (i != j)
                    printf "a%d: T%d a%d;\n", i, j, i
    } else if (kind == "hidden") {
        lines("a#: e a@ 'x' | f a^ 'y' | 'z';", 1)
        print "e: %empty | 'e'; f: %empty | 'f';"
    } else if (kind == "cycle") {
        lines("a#: a@ | a^ a# | 'z' | %empty;", 1)
    } else if (kind == "empties" || kind == "long") {
        # The conflict comes after a tree with 2^n leaves.
        print "s: a0 e; e: e '+' e | 'n';"
        lines("a#: a@ a@;")
        print "a" n ":", (kind == "long" ? "'x';" : "%empty;")
    } else if (kind == "operators" || kind == "levels") {
        print "e: 'n';"
        lines("e: e T# e;")
    } else if (kind == "statements") {
        print "list: %empty | list s; e: e '+' 'n' | 'n';"
        lines("s: r#; r#: T# e ';';")
    } else if (kind == "contexts" || kind == "deciding") {
        # Any subset of the tokens can be what follows the innermost nonterminal.
        lines("a#: 'l' a@ | 'r' a@ o#; o#: %empty | T#;")
        print "a" n ":", (kind == "contexts" ? "'x';" : "p | q u; p: 'x'; q: 'x';")
        if (kind == "deciding")
            lines("u: T#;")
    }
}
