#!/bin/sh
# However an editor saves a grammar, the parser and the messages are those of the clean file.
# shellcheck disable=SC2030,SC2031 # each locale is for one subshell

. "$top_srcdir/tests/lib.sh"

require iconv

cat >clean <<'END'
/* Café. */
%{
#define TWICE(x) \
    ((x) + (x))
%}
%token NUM "número"
%%
sum: όρος
   | sum '+' όρος { $$ = TWICE($1)
	+ $3; /* 😀 */ };
όρος: NUM | '\r';
unused: NUM;
%%
/* the end */
END

# generate NAME: from the standard input, in a folder of that name.
generate() {
    mkdir -p "$1"
    cat >"$1/g.ll"
    (cd "$1" && "$ELAND" -v g.ll 2>messages && rm g.ll) || fail "$1: $(cat "$1/messages")"
}

# variant NAME
variant() {
    generate "$1"
    diff -r lf "$1" >&2 || fail "$1 gives other outputs"
}

crlf() {
    awk '{ printf "%s\r\n", $0 }' clean
}

generate lf <clean
grep -q '^g\.ll:12:1: warning' lf/messages || fail "no warning to compare"
crlf | variant crlf
tr '\n' '\r' <clean | variant cr
awk '{ printf "%s%s", $0, NR % 2 ? "\r\n" : "\n" }' clean | variant mixed
{ printf '\357\273\277' && crlf; } | variant marked
{ printf '\377\376' && crlf | iconv -f UTF-8 -t UTF-16LE; } | variant utf16le
{ printf '\376\377' && iconv -f UTF-8 -t UTF-16BE clean; } | variant utf16be
iconv -f UTF-8 -t UTF-16LE clean | variant unmarked
(export LC_ALL=C.UTF-8 && variant 'another "locale", à côté' <clean)
printf %s "$(cat clean)" | variant unended

# Turkish has other capitals, and here another order, decimal point and encoding too.
if have localedef && localedef -i tr_TR -f ISO-8859-9 "$PWD/tr_TR"; then
    (export LOCPATH="$PWD" LC_ALL=tr_TR && [ "$(locale charmap)" = ISO-8859-9 ] &&
        variant in-turkish <clean) || fail "in a Turkish locale"
else
    omit "a Turkish locale, as its definition is not installed"
fi

# Tabs and form feeds are blanks, so only the columns in messages change.
awk '{ sub(/^%token /, "%token\t"); sub(/^sum: /, "\f\tsum:\f"); print }' clean | generate blanks
expect_same lf/g.tab.c blanks/g.tab.c

latin1=$(printf 'caf\351')
echo "/* $latin1 */ %% s: 'a' { puts(\"$latin1\"); };" | generate latin1
grep -q "puts(\"$latin1\")" latin1/g.tab.c || fail "Latin-1 bytes are not kept"
