# Writes a grammar that is past the limit named by `kind`, for limits.sh.

# The head, the unit so many times with # for its number and ~ for the next, then the tail.
function repeat(head, unit, times, tail, i, rest) {
    printf "%s", head
    for (i = 0; i < times; i++) {
        for (rest = unit; match(rest, /[#~]/); rest = substr(rest, RSTART + 1))
            printf "%s%d", substr(rest, 1, RSTART - 1), i + (substr(rest, RSTART, 1) == "~")
        printf "%s", rest
    }
    print tail
}

# Any subset of n tokens can follow a choice that needs its context, after so many other tokens.
function subsets(n, others) {
    repeat("", "%token T#\n", n, "%%")
    repeat("", "a#: 'l' a~ | 'r' a~ o#; o#: %empty | T#;\n", n, "last: 'z' | 'z' 'w';")
    repeat("a" n ":", " 'x'", others, " last;")
}

BEGIN {
    if (kind == "size") {
        repeat("%% s: 'a'; %%", sprintf("%4095s\n", ""), 4097)
    } else if (kind == "symbols") {
        repeat("", "%token T#\n", 100000, "%% s: 'a';")
    } else if (kind == "rules") {
        repeat("%% s: 'a'", "\n | 'a'", 100000)
    } else if (kind == "length") {
        repeat("%% s:", " 'a'", 100000)
    } else if (kind == "name") {
        repeat("%% ", "ssssssssss", 100000, ": 'a';")
    } else if (kind == "references") {
        repeat("%% s: 'a' {", "$1+$1+$1+$1+$1+$1+$1+$1+$1+$1;\n", 60000, "}")
    } else if (kind == "code") {
        print "%token T 2097152 %% s: T;"
    } else if (kind == "groups") {
        repeat("%% s: ", "(", 100000, "'a'")
    } else if (kind == "inlines") {
        repeat("%rule %inline sign: '+' | '-'; %% s:", " sign", 100, ";")
    } else if (kind == "expansion") {
        repeat("%rule long(X):", " X", 1000, "; %%")
        repeat("", "s: long(a#); a#: 'a';\n", 2000)
    } else if (kind == "nesting") {
        repeat("%% s: 'a' ", "{{{{{{{{{{", 200000)
        repeat("", "}}}}}}}}}}", 200000, ";")
    } else if (kind == "transitions") {
        # Few states, but most of them can start any of the nonterminals.
        repeat("%% s: a0;\n", "a#: a~ | 'x' a~ 'y' a0 'z';\n", 5000, "a5000: 'a';")
    } else if (kind == "bits") {
        repeat("", "%token T#\n", 20000, "%%")
        repeat("", "a#: a~ | T# a0 'y';\n", 1000, "a1000: 'a';")
    } else if (kind == "conflicts") {
        repeat("", "%token T#\n", 2000, "%% e: 'n';")
        repeat("", "e: e T# e;\n", 2000)
    } else if (kind == "sets") {
        repeat("", "%token T#\n", 300, "%% s: p 'a' | p 'b'; p: 'c';")
        repeat("", "p: T# p T#;\n", 300)
    } else if (kind == "subsets") {
        subsets(30, 1)
    } else if (kind == "steps") {
        subsets(10, 990)
    }
}
