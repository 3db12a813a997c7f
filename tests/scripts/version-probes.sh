#!/bin/sh
# The ways in which build scripts read bison's version all find the level that eland stands in for.

. "$top_srcdir/tests/lib.sh"

"$ELAND" --version >version
"$ELAND" -V | expect_same - version
own=$(sed -n 's/^AC_INIT(\[eland\], \[\([^]]*\)\].*/\1/p' "$top_srcdir/configure.ac")
[ "$(sed -n 2p version)" = "eland $own" ] || fail "the second line is not eland's own version"

# probe ANSWER COMMAND
probe() {
    answer=$(sh -c "$2" <version)
    [ "$answer" = "$1" ] || fail "'$answer' instead of '$1' from: $2"
}

probe 3.8 'sed 1q | grep -o "[0-9]\.[0-9][0-9]*"'
probe 3.8.2 'grep -Eo "[0-9]+(\.[0-9]+)+" | sed 1q'
probe 3.8.2 'sed 1q | sed "s/.* //"'
probe 3.8.2 'sed 1q | cut -d " " -f 4'
probe 3.8.2 'grep "GNU Bison" | cut -d " " -f 4'
probe 3 'sed -n "s/.* \([1-9][0-9]*\)\.[0-9][0-9.]*/\1/p"'

# Others ask with a grammar.
echo '%require "3.8.2" %% s: %empty;' >level.y
expect_status 0 "$ELAND" level.y -o /dev/null
echo '%require "3.9" %% s: %empty;' >beyond.y
expect_status 1 "$ELAND" beyond.y -o /dev/null 2>stderr
