# shellcheck shell=sh disable=SC2034
# What every test script starts with:
#
#     . "$top_srcdir/tests/lib.sh"
#
# The script then stops at the first command that fails, and runs in an empty scratch folder, which
# stays for inspection unless the test passes. It has $ELAND, $ELAND_BISON, $CC, $CXX, $top_srcdir,
# $top_builddir (absolute paths) and the functions below. Run it through tests/run-cases.

set -eu

top_builddir=${top_builddir:-$PWD}
# shellcheck source=tests/config.sh.in
. "$top_builddir/tests/config.sh"

ELAND=${ELAND:-$top_builddir/eland}
ELAND_BISON=${ELAND_BISON:-$top_builddir/eland-bison}
STRICT_FLAGS='-Wall -Wextra -pedantic -Werror'

# A sanitizer's report must not pass for a status that a test expects.
ASAN_OPTIONS=exitcode=99${ASAN_OPTIONS:+:$ASAN_OPTIONS}
UBSAN_OPTIONS=exitcode=99:halt_on_error=1:print_stacktrace=1${UBSAN_OPTIONS:+:$UBSAN_OPTIONS}
LD_LIBRARY_PATH=$top_builddir/runtime/.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
LC_ALL=C
export ELAND CC CXX top_srcdir top_builddir ASAN_OPTIONS UBSAN_OPTIONS LD_LIBRARY_PATH LC_ALL
unset MAKEFLAGS MFLAGS MAKELEVEL POSIXLY_CORRECT

scratch=$top_builddir/tests/scratch/${test_id:-$(basename "$0")}
rm -rf "$scratch"
mkdir -p "$scratch"
cd "$scratch"

# fail MESSAGE
fail() {
    printf 'failed: %s\n' "$*" >&2
    exit 1
}

# skip REASON: only for what this machine lacks. Under ./dev a skip is a failure.
skip() {
    printf '%s\n' "$*" >&2
    exit 77
}

# omit WHAT: says that a part of the test is left out, for want of a privilege or a device that no
# package brings. The runner shows it beside the test's name.
omit() {
    printf 'omitted: %s\n' "$*" >&2
}

# have PROGRAM: for a part of a test that needs it. Under ./dev it must be there.
have() {
    ! command -v "$1" >/dev/null 2>&1 || return 0
    [ "${may_skip:-yes}" = yes ] || fail "$1 is not installed"
    omit "what needs $1"
    return 1
}

# require PROGRAM...
require() {
    for required in "$@"; do
        have "$required" || skip "$required is not installed"
    done
}

# expect_status STATUS COMMAND...
expect_status() {
    wanted_status=$1
    shift
    actual_status=0
    "$@" || actual_status=$?
    [ "$actual_status" -eq "$wanted_status" ] ||
        fail "status $actual_status instead of $wanted_status from: $*"
}

# expect_same EXPECTED_FILE ACTUAL_FILE; the first may be - for a here-document.
expect_same() {
    diff -u "$1" "$2" >&2 || fail "$2 is not as expected"
}

# compile_with COMPILER ARGUMENT...: with warnings as errors, and the build's sanitizers if any.
compile_with() {
    compile_command="$1 $STRICT_FLAGS $INSTRUMENT_FLAGS"
    shift
    # shellcheck disable=SC2086 # a command with its options
    $compile_command -I"$top_srcdir/runtime" -L"$top_builddir/runtime/.libs" \
        -Wno-unused-command-line-argument "$@" || fail "$compile_command $*"
}

# compile_c ARGUMENT..., compile_cxx ARGUMENT...: add -leland for --runtime=shared.
compile_c() {
    compile_with "$CC -std=c99" "$@"
}

compile_cxx() {
    compile_with "$CXX -std=c++11 -x c++" "$@"
}

# example_build NAME [ELAND_OPTION]...: builds a copy of examples/NAME in ./NAME, with its Makefile.
example_build() {
    example=$1
    shift
    rm -rf "$example"
    cp -R "$top_srcdir/examples/$example" .
    chmod -R u+w "$example"
    (cd "$example" && ${MAKE:-make} -s clean &&
        ${MAKE:-make} ELAND="'$ELAND'" ELANDFLAGS="$*" CC="$CC" CXX="$CXX" \
            CFLAGS="-std=c99 -O1 $STRICT_FLAGS $INSTRUMENT_FLAGS" \
            CXXFLAGS="-std=c++11 $STRICT_FLAGS $INSTRUMENT_FLAGS") >&2 ||
        fail "examples/$example does not build"
}
