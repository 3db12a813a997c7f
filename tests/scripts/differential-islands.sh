#!/bin/sh
# Parsers with islands do what bottom-up ones do, in all that tries or lists tokens.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

ln -s "$top_srcdir" top

seed=5000
for demands in '--push --messages' '--lac --messages' '--lac --push --messages' --rich \
    '--rich --repair' '--repair --push'; do
    seed=$((seed + 100))
    # shellcheck disable=SC2086 # a list of words
    differential $demands --nested --seed=$seed --random=3 --min-compared=75 \
        --side=auto,recursive,embedded/shared top/tests/differential/grammars/islands.y
done
