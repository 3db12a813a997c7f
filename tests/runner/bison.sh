#!/bin/sh
# Keeps the expected file of a case in tests/cases/parsers honest: bison's parser must print it too.
# A case that is eland's alone says why in a comment `/* bison: ... */`, and is not run here.

. "$top_srcdir/tests/runner/case.sh"

require bison
case_enter bison

# bison takes an .ll file for C++, and writes no header unasked.
case $grammar in
*.ll) set -- -d -o "${grammar%.ll}.tab.c" ;;
*) set -- ;;
esac
set -- "$@" -Wnone ${exact_option:+"$exact_option"}
for flag in $flags; do
    case $flag in
    --method=* | --style=* | --runtime=* | --lookahead=* | -Wno-*) ;;
    *) set -- "$@" "$flag" ;;
    esac
done
expect_status 0 bison "$@" "$grammar"

# Neither the warnings nor the memory use of bison's parser are under test.
STRICT_FLAGS=-w INSTRUMENT_FLAGS=
if [ "$language" = c++ ]; then
    require "${CXX%% *}"
    case_run "$CXX -std=c++11 -x c++"
else
    case_run "$CC -std=c99"
fi
