#!/bin/sh
# The committed parser and scanner of the front end are what their sources give: eland, built from
# them, writes its own parser again byte for byte. After a change to the sources or to the
# generated code, `make bootstrap` brings them up to date.

. "$top_srcdir/tests/lib.sh"

front=$top_srcdir/src/front

sh "$front/regenerate.sh" "$front" parser "$ELAND" 2>messages
[ ! -s messages ] || fail "parser.ll draws messages: $(cat messages)"
expect_same "$front/bootstrap/parser.c" parser.c
expect_same "$front/bootstrap/parser.h" parser.h

require re2c
sh "$front/regenerate.sh" "$front" scanner re2c

# The first line names the version, and another version may write other code.
if [ "$(sed 1q scanner.c)" = "$(sed 1q "$front/bootstrap/scanner.c")" ]; then
    expect_same "$front/bootstrap/scanner.c" scanner.c
else
    echo "scanner.c comes from another version of re2c, and is not compared" >&2
fi
