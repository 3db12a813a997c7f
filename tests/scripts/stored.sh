#!/bin/sh
# What users stored keeps working. Each folder of tests/stored holds a grammar, parsers that the
# eland of that format wrote from it for the shared runtime, and what they printed. Never regenerate
# them: add a folder for a new format.

. "$top_srcdir/tests/lib.sh"

deep=$(awk 'BEGIN { for (i = 0; i < 700; i++) { left = left "("; right = right ")" }
                    print left 7 right ";" }')

# program_check SOURCE EXPECTED
program_check() {
    compile_c -o program "$1" -leland
    ./program '1+2*3;' '(1+2;4;' '1+*2;3;' "$deep" '2*(3' >output
    expect_same "$2" output
}

for folder in "$top_srcdir"/tests/stored/format-*; do
    for parser in "$folder"/*.c; do
        program_check "$parser" "${parser%.c}.out"
    done
    "$ELAND" -Werror -o today.c "$folder/sums.ll"
    program_check today.c "$folder/recursive.out"
done
