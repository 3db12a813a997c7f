# shellcheck shell=sh disable=SC2034
# Shared by the scripts that run one grammar file of tests/cases, whose path is their argument.

. "$top_srcdir/tests/lib.sh"

case_file=$1
case_stem=${case_file%.*}
grammar=${case_file##*/}

# case_setting KEY: the text of a comment `/* KEY: text */` among the file's first lines.
case_setting() {
    sed -n "1,5s|^/\\* $1: \\(.*\\) \\*/[[:space:]]*\$|\\1|p" "$case_file"
}

flags=$(case_setting flags)
set -f

# case_compare EXPECTED_FILE ACTUAL_FILE; under --record the first call writes the expected file.
case_compare() {
    if [ "${record:-no}" = yes ]; then
        cp "$2" "$1"
        record=no
    fi
    [ -f "$1" ] || fail "$1 is missing; --record writes it"
    expect_same "$1" "$2"
}

# case_enter FOLDER: goes to a new folder that holds only a copy of the grammar.
case_enter() {
    mkdir "$scratch/$1"
    cd "$scratch/$1" || exit
    cp "$case_file" .
}

# case_run COMPILER [LIBRARY]...: compiles what was generated here, runs it, checks what it prints.
case_run() {
    case_compiler=$1
    shift
    # shellcheck disable=SC2046 # lists of words
    compile_with "$case_compiler" -I"$top_srcdir/tests/cases/parsers" -o program \
        $(find . -name '*.c' -o -name '*.cc' -o -name '*.cpp') $(case_setting cflags) "$@"
    case_input=$case_stem.in
    [ -f "$case_input" ] || case_input=/dev/null
    case_status=0
    ./program <"$case_input" >stdout || case_status=$?
    [ $case_status -lt 99 ] || fail "the program crashed, with status $case_status"
    [ $case_status -eq 0 ] || echo "exit $case_status" >>stdout
    case_compare "$case_stem.out" stdout
}

# The one language that the program is written in, or nothing if it is both C and C++.
case $grammar in
*.yy | *.ypp) language=c++ ;;
*) language=$(case_setting language) ;;
esac

# A top-down parser lists exactly the tokens that it expects. A bottom-up one needs this for that.
exact_option=
if grep -Eq 'parse\.error +(verbose|detailed|custom)|%error-verbose' "$case_file"; then
    exact_option=-Dparse.lac=full
fi
