#!/bin/sh
# The commands in the tutorial and in the workbench's reference print what those pages show.
# `./dev test --record workbench-docs` brings the pages up to date.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"

for page in tutorial workbench; do
    mkdir $page
    (cd $page && transcript_check "$top_srcdir/docs/$page.md")
done
