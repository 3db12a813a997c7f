# shellcheck shell=sh disable=SC2154
# Sourced after lib.sh by the scripts that run the differential test.

require bison

# Sanitizers would triple the time that compiling takes, and the probe keeps its own books. Only a
# sanitized eland is being tested here.
TWIN_CFLAGS="-I$top_srcdir/runtime -L$top_builddir/runtime/.libs"
export TWIN_CFLAGS

differential() {
    "$top_builddir/tests/differential/differential" "$@"
}
