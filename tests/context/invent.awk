# Prints the random grammar of `seed`, for model.h to run. It has guards, soft keywords, several
# start symbols and `error` rules if `features` has a g, an f, an s and an e. With a k,
# only LL(k) tells two of its rules apart, and its guards are where that asks them. With `plain`, it
# has tokens in place of the guards.

function random(n) {
    state = (state * 16807) % 2147483647
    return int(state / 64) % n
}

# Symbols are letters: i is the fallback of k and l, and a digit is a guard.
function symbol_new(roll) {
    roll = random(20)
    if (roll < 7)
        return substr(NONTERMINALS, 1 + random(count), 1)
    if (features ~ /e/ && roll == 7)
        return "e"
    return substr(TOKENS, 1 + random(length(TOKENS)), 1)
}

function right_new(previous, right, size) {
    # Alternatives that start alike give the guards something to decide.
    right = random(3) ? "" : substr(previous, 1, 1 + random(2))
    gsub(/[0-9]/, "", right)
    for (size = random(4); length(right) < size;)
        right = right symbol_new()
    if (features ~ /k/ && right ~ /^[A-Z]/)
        right = "b" right
    if (features ~ /g/ && guards < 5 && random(3) == 0) {
        size = features ~ /k/ || random(2) ? 0 : random(length(right) + 1)
        right = substr(right, 1, size) guards++ substr(right, size + 1)
    }
    return right
}

function right_print(right, at, symbol, n, values) {
    n = 0
    values = ""
    for (at = 1; at <= length(right); at++) {
        symbol = substr(right, at, 1)
        if (symbol ~ /[0-9]/) {
            printf plain ? " '%s'" : " %%if { HOLDS(%s, %s) }", symbol, values ? last : "NULL"
            continue
        }
        printf " %s", symbol == "e" ? "error" : symbol ~ /[A-Z]/ ? symbol : "'" symbol "'"
        if (++n && symbol != "e")
            values = values ", " (last = "$" n)
    }
    # A unit rule without an action needs no step.
    if ((n != 1 || values == "" || random(2)) && !plain)
        printf " { $$ = JOIN(NULL%s); }", values
    print ""
}

BEGIN {
    state = seed * 7919 % 2147483646 + 1
    NONTERMINALS = "ABCDE"
    TOKENS = features ~ /f/ ? "abiikl" : "abik"
    count = 2 + random(4)
    print "%code requires { struct span; }\n%code {\n#include \"harness.h\"\n}"
    print "%define api.value.type union\n%define parse.error custom"
    print "%token <struct span *> 'a' 'b' 'i' 'k' 'l'\n%destructor { span_drop($$); } <*>"
    if (features ~ /f/)
        print "%fallback 'i' 'k' 'l'"
    print features ~ /s/ ? "%start A B" : "%start A"
    for (left = 1; left <= count; left++)
        print "%nterm <struct span *> " substr(NONTERMINALS, left, 1)
    print "%%"
    for (left = 1; left <= count; left++) {
        right = ""
        for (alternative = 1 + random(3); alternative > 0; alternative--) {
            right = right_new(right)
            printf "%s:", substr(NONTERMINALS, left, 1)
            right_print(right)
            rules = rules "\"" substr(NONTERMINALS, left, 1) right "\", "
        }
    }
    printf "%%%%\n#define RULES %s\n#define FEATURES \"%s\"\n", rules, features
    if (features ~ /s/)
        print "#define HAS_STARTS"
    print "#include \"model.h\""
}
