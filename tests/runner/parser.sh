#!/bin/sh
# Runs a program of tests/cases/parsers in both styles with both runtimes, as LALR(1), and with
# nested functions if a large grammar like it would have them. Given NAME.in, each must print
# NAME.out, which ends in a line `exit N` if the status is not 0.
#
# Comments among the first five lines of the grammar adjust that:
#     /* flags: ... */       more options for eland; they override the runner's
#     /* cflags: ... */      more options for the compiler
#     /* language: c */      the program is not also valid C++
#     /* bison: ... */       why bison's parser does not print the same (see bison.sh)

. "$top_srcdir/tests/runner/case.sh"

# Where bison has the behaviour, the expected file is recorded from its parser alone.
[ -n "$(case_setting bison)" ] || record=no

# Sanitizers of two compilers cannot be mixed, and libeland has those of the build's.
other_cc=$CC other_cxx=$CXX
if [ -z "$INSTRUMENT_FLAGS" ]; then
    case $CC in
    *clang*) have gcc && have g++ && other_cc=gcc other_cxx=g++ ;;
    *) have clang && have clang++ && other_cc=clang other_cxx=clang++ ;;
    esac
fi
[ "$language" != c++ ] || require "${CXX%% *}"
have "${CXX%% *}" || language=c

# Each variant is compiled once, in the next of five ways. The case's name picks the first, so that
# across the suite every variant meets every way.
turn=$(printf %s "$grammar" | cksum | cut -d ' ' -f 1)
compiler_next() {
    turn=$(((turn + 1) % 5))
    case $turn in
    0) set -- "$CC" "$CXX" c -O2 ;;
    1) set -- "$other_cc" "$other_cxx" c++ -O0 ;;
    2) set -- "$CC" "$CXX" c -O0 ;;
    3) set -- "$CC" "$CXX" c++ -O0 ;;
    4) set -- "$other_cc" "$other_cxx" c -O2 ;;
    esac
    case ${language:-$3} in
    c) compiler="$1 -std=c99 $4" ;;
    *) compiler="$2 -std=c++11 -x c++ $4" ;;
    esac
    # Optimising instrumented code is slow, and only hides faults from the sanitizers.
    [ -z "$INSTRUMENT_FLAGS" ] || compiler="${compiler% *} -O0 -g"
}

# variant NAME OPTION...
variant() {
    case_enter "$1"
    shift
    compiler_next
    echo "eland $* $flags $grammar; $compiler"
    # shellcheck disable=SC2086 # a list of words
    expect_status 0 "$ELAND" "$@" $flags "$grammar"
    case "$* $flags" in
    *--runtime=shared*) case_run "$compiler" -leland ;;
    *) case_run "$compiler" ;;
    esac
}

for style in recursive table; do
    for runtime in embedded shared; do
        variant $style-$runtime --style=$style --runtime=$runtime
    done
done
case $flags in
*eland.actions*) ;;
*)
    case_enter nested
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" -Deland.actions=apart $flags "$grammar" 2>/dev/null || true
    ! grep -qs '^#define YYE_NEST_OPENING' ./*.c* || variant apart -Deland.actions=apart
    ;;
esac
case $flags in
*--method*) ;;
*) variant lalr --method=lalr ${exact_option:+"$exact_option"} ;;
esac
