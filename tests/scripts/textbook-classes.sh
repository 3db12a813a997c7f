#!/bin/sh
# Which methods find a conflict in the classic bottom-up examples.

. "$top_srcdir/tests/lib.sh"

while read -r name method wanted; do
    "$ELAND" --method="$method" "$top_srcdir/tests/cases/parsers/textbook/$name.ll" 2>stderr
    found=$(sed -n 's/.*\[-W\(conflicts-..\)\]$/\1/p' stderr | sort -u | xargs)
    [ "$found" = "$wanted" ] || fail "$name under $method: '$found' instead of '$wanted'"
done <<'END'
reduce-reduce ll conflicts-rr
reduce-reduce lr0 conflicts-rr
reduce-reduce slr conflicts-rr
reduce-reduce lalr conflicts-rr
reduce-reduce lr1 conflicts-rr
not-slr lr0 conflicts-rr
not-slr slr conflicts-rr
not-slr lalr
not-slr lr1
canonical lr0
END

# Ten states, and as in bison an eleventh for having shifted the end of the input.
"$ELAND" -v --method=lr1 "$top_srcdir/tests/cases/parsers/textbook/canonical.ll"
states=$(grep -c '^State [0-9]' canonical.output)
[ "$states" -eq 11 ] || fail "$states canonical states"
