#!/bin/sh
# Runs eland on a grammar of tests/cases/diagnostics. What it says must equal NAME.err. If that
# holds an error, the status must be 1 and nothing may be written; otherwise the status must be 0.

. "$top_srcdir/tests/runner/case.sh"

case_enter run
status=0
# shellcheck disable=SC2086 # a list of words
"$ELAND" $flags "$grammar" >../stdout 2>../stderr || status=$?
case_compare "$case_stem.err" ../stderr

if grep -q 'error:' ../stderr; then
    [ $status -eq 1 ] || fail "status $status after an error"
    [ "$(ls -A)" = "$grammar" ] || fail "files were written in spite of an error: $(ls -A)"
else
    [ $status -eq 0 ] || fail "status $status without an error"
fi
