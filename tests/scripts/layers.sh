#!/bin/sh
# A folder of src includes only from itself and from those above it in docs/architecture.md.

. "$top_srcdir/tests/lib.sh"

# strays FOLDER: the files and includes under FOLDER that the page's table does not allow.
strays() {
    (cd "$1" && find . -type f \( -name '*.[ch]' -o -name '*.ll' -o -name '*.re' \) \
        -exec grep '^#include "' /dev/null {} +) >includes
    awk -F '[`/"]' '
        FILENAME != "includes" { if (/^\| `[a-z]+` \|/) rank[$2] = ++count; next }
        !($2 in rank) { print; next }
        { included = $0; sub(/^[^"]*"(\.\.\/)*/, "", included); sub(/\/.*/, "", included) }
        included in rank && rank[included] > rank[$2]
    ' "$top_srcdir/docs/architecture.md" includes | sort
}

strays "$top_srcdir/src" >found
expect_same /dev/null found

mkdir -p tree/grammar tree/unlisted
printf '#include "%s"\n' support/arena.h grammar/code.h emit/emit.h >tree/grammar/a.c
printf '#include "%s"\n' support/arena.h >tree/unlisted/b.c
strays tree >found
expect_same - found <<'END'
./grammar/a.c:#include "emit/emit.h"
./unlisted/b.c:#include "support/arena.h"
END
