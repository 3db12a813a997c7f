#!/bin/sh
# The commands in the README and in the pages of docs print what those pages show.
# `./dev test --record workbench-docs` brings the pages up to date.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"
require flex re2c

for page in "$top_srcdir/README.md" "$top_srcdir"/docs/*.md; do
    grep -q '^```console$' "$page" || continue
    folder=$(basename "$page" .md)
    mkdir "$folder"
    (cd "$folder" && transcript_check "$page")
done
