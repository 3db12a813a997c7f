#!/bin/sh
# libeland refuses a parser of a later format with a clear error, and leaves its structures alone.

. "$top_srcdir/tests/lib.sh"

# All but the format and the hook for reports is rubbish, as it may be to an older library.
cat >untouched.c <<'END'
#include <eland.h>
#include <stdio.h>
#include <string.h>

static int report(eland_parser *parser, int fault)
{
    (void)parser;
    puts(fault == ELAND_TOO_NEW ? "too new" : "another fault");
    return 0;
}

static void try(void (*begin)(eland_parser *))
{
    eland_language language;
    eland_parser parser, before;
    memset(&language, 0x55, sizeof language);
    memset(&parser, 0x55, sizeof parser);
    language.yyformat = ELAND_FORMAT + 1;
    language.yyreport = report;
    parser.yylanguage = &language;
    memcpy(&before, &parser, sizeof parser);
    begin(&parser);
    printf("%d\n", eland_expected(&parser, 0));
    printf("%d\n", eland_parse(&parser));
    eland_end(&parser);
    puts(memcmp(&before, &parser, sizeof parser) == 0 ? "untouched" : "changed");
}

int main(void)
{
    try(eland_begin_topdown);
    try(eland_begin_bottomup);
    return 0;
}
END
compile_c -o untouched untouched.c -leland
./untouched >actual
printf '%s\n' -1 'too new' 2 untouched -1 'too new' 2 untouched | expect_same - actual

cp "$top_srcdir/tests/projects/main.c" .
for options in --method=ll '--method=lalr -Dapi.push-pull=both -Dparse.recovery=repair'; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" --runtime=shared $options "$top_srcdir/tests/projects/sum.ll"
    sed 's/\(format \*.\) [0-9]*,/\1 ELAND_FORMAT + 1,/' sum.tab.c >newer.c
    compile_c -o newer newer.c main.c -leland
    echo 1+2 | expect_status 2 ./newer >actual
    echo 'this parser needs a newer libeland' | expect_same - actual
done

mkdir older
sed 's/^#define ELAND_FORMAT .*/#define ELAND_FORMAT 0/' "$top_srcdir/runtime/eland.h" \
    >older/eland.h
! $CC -Iolder -E sum.tab.c >/dev/null 2>stderr || fail "an older eland.h is taken"
grep -q 'needs the eland.h of a newer libeland' stderr || fail "$(cat stderr)"
