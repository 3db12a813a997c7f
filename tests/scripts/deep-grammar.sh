#!/bin/sh
# A grammar that is both deep and wide gives a parser that runs on a small native stack.

. "$top_srcdir/tests/lib.sh"

awk 'BEGIN {
    print "%code {\n#include \"plain.h\"\n}\n%define parse.error verbose\n%%"
    printf "s: a0 | \"wide\""
    for (i = 0; i < 900; i++)
        printf " %s", "\047x\047"
    print ";"
    for (i = 0; i < 600; i++)
        printf "a%d: a%d \047y\047;\n", i, i + 1
    print "a600: \047x\047;\n%%\nint main(void)\n{"
    print "    PARSE(input_nested(600, \" \", \"x\", \"y\"));"
    print "    PARSE(\"xyyx\");\n    return 0;\n}"
}' >deep.ll

for method in ll llk; do
    "$ELAND" --method=$method --runtime=shared -o deep.c deep.ll
    compile_c -I"$top_srcdir/tests/cases/parsers" -o deep deep.c -leland
    # shellcheck disable=SC3045 # every shell in use has this limit
    (ulimit -s 1024 && ./deep) >out || fail "$method: the parser fails"
    expect_same - out <<'END'
"          ..." (1201 bytes): -> 0
"xyyx": [4: syntax error, unexpected 'x', expecting 'y'] -> 1
END
done
