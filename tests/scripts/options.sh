#!/bin/sh
# The command line: its syntax, wrong usage, and that each option has its effect.

. "$top_srcdir/tests/lib.sh"

mkdir sub
cat >g.y <<'END'
%{
int yylex(void);
void yyerror(const char *message);
%}
%token WORD
%%
line: WORD { $$ = 1; } | '(' line ')';
END
cp g.y sub/g.y

# usage_error MESSAGE ARGUMENT...
usage_error() {
    message=$1
    shift
    expect_status 2 "$ELAND" "$@" >stdout 2>stderr
    [ "$(sed 1q stderr)" = "eland: error: $message" ] || fail "$*: $(cat stderr)"
    grep -q -e --help stderr || fail "$*: no pointer to the help"
    if [ -s stdout ] || [ -e g.tab.c ]; then fail "$*: output in spite of wrong usage"; fi
}

usage_error "no grammar file is given"
usage_error "one grammar file at a time: 'g.y' or 'h.y'" g.y h.y
usage_error "unknown option '-Z'" -dZ g.y
usage_error "unknown option '--outputs'" --outputs=x g.y
usage_error "unknown option '--'" --=x g.y
usage_error "option '--def' is ambiguous: --define, --defines" --def g.y
usage_error "option '-o' needs a value" g.y -o
usage_error "option '--method' needs a value" g.y --method
usage_error "option '--yacc' takes no value" --yacc=1 g.y
usage_error "option '--header' needs a file name" --header= g.y
usage_error "option '-o' needs a file name" -o '' g.y
usage_error "invalid value 'old' for -M; write OLD=NEW" -M old g.y
usage_error "invalid value 'a-b' for -p; it is no C name" -p a-b g.y
usage_error "ambiguous value 'conflicts' for -W; choose from conflicts-sr, conflicts-rr" -Wconflicts g.y
usage_error "invalid value 'x' for --color; choose from always, yes, never, no, auto, tty" --color=x g.y
usage_error "the language 'java' is not supported; eland writes C and C++" -L java g.y
usage_error "the skeleton 'glr.c' is not supported; eland has the interfaces of yacc.c and lalr1.cc" -Sglr.c g.y
for name in xml update trace print-datadir print-localedir; do
    usage_error "bison's option '--$name' is not supported" "--$name" g.y
done
usage_error "bison's option '--xml' is not supported" -dx g.y
for option in --method=x --style=x --runtime=x -Dx -Fapi.pure=x -rx -fx -Wx -Werror=x; do
    expect_status 2 "$ELAND" "$option" g.y 2>stderr
    grep -q "^eland: error: .*'x'" stderr || fail "$option: $(cat stderr)"
done

# A file that cannot be read is no wrong usage, and `-` is a name like any other.
for path in missing.y sub -; do
    expect_status 1 "$ELAND" "$path" 2>>unreadable
done
expect_same - unreadable <<'END'
eland: error: cannot read 'missing.y': No such file or directory
eland: error: cannot read 'sub': it is a folder
eland: error: cannot read '-': No such file or directory
END

"$ELAND" --help >help
grep -q '^Usage: eland' help || fail "no usage line"
"$ELAND" g.y -h --xml >short-help
expect_same help short-help
[ ! -e g.tab.c ] || fail "-h wrote a parser"
awk 'length > 80 { exit 1 }' help || fail "the help is wider than 80 columns"
[ ! -c /dev/full ] || expect_status 1 "$ELAND" --help >/dev/full 2>stderr

# outputs ARGUMENT...: all that is generated, in one stream.
outputs() {
    rm -f g.tab.* g.output
    "$ELAND" "$@"
    for file in g.tab.c g.tab.h g.output; do
        [ ! -e "$file" ] || cat "$file"
    done
}

# alike 'ARGUMENTS' 'ARGUMENTS'...: spellings of one thing, which is not the default.
outputs g.y >plain
alike() {
    # shellcheck disable=SC2086 # lists of words
    outputs $1 >first
    ! cmp -s plain first || fail "$1 changes nothing"
    for spelling in "$@"; do
        # shellcheck disable=SC2086
        outputs $spelling >other
        cmp -s first other || fail "'$1' and '$spelling' differ"
    done
}

alike '-d -v -l g.y' '-dvl g.y' 'g.y -ldv' '-d g.y --verb --no-l' '-H -rall -l -- g.y' \
    '--defines --report state,look --no-lines g.y' '--header -r none -v -l g.y'
alike '-p zz g.y' '-pzz g.y' '--name-prefix=zz g.y' '--name zz g.y' '-p aa -p zz g.y'
alike '-t g.y' '--debug g.y' '-Dparse.trace g.y' '--define parse.trace=true g.y'
alike '--locations g.y'
alike '--style=table g.y' '-Deland.style=table g.y' '--style recursive --style table g.y'
alike '--runtime=shared g.y' '-Feland.runtime=shared g.y'
alike '--method=lalr g.y' '-D eland.method=lalr g.y'
for option in '-L c' -LC '-S yacc.c' '-v -r none' --report-file=g.output --method=auto; do
    # shellcheck disable=SC2086
    outputs $option g.y >other
    cmp -s plain other || fail "$option changes the output"
done
[ -z "$(outputs -dv -fsyntax-only g.y)" ] || fail "-fsyntax-only wrote a file"

# The graph and the page are those of the commands, and they leave the parser as it is.
for method in ll lalr; do
    outputs --method=$method g.y >first
    outputs --method=$method --graph --html g.y | cmp - first || fail "--graph changes the parser"
    "$ELAND" table --method=$method --format=dot g.y | expect_same - g.gv
    "$ELAND" report --method=$method g.y | expect_same - g.html
done
rm g.tab.c g.gv g.html
expect_status 1 "$ELAND" --method=llk --graph --html g.y 2>stderr
grep -q 'has no --graph' stderr || fail "llk with --graph: $(cat stderr)"
expect_status 1 "$ELAND" --graph=same --html=same g.y 2>stderr
[ "$(echo g.*)" = g.y ] || fail "a failed run wrote $(echo g.*)"

# Only detailed messages do without the table of token names.
! outputs -Dparse.error=detailed g.y | grep -F 'yytname[] =' || fail "a token table unasked"
for option in -k --token-table; do
    outputs -Dparse.error=detailed $option g.y >other
    grep -qF 'yytname[] =' other || fail "no token table with $option"
done

grep -q '^#line' plain || fail "no #line by default"
! outputs -l g.y | grep '^#line' || fail "#line in spite of -l"

# The first map that fits is taken, for every path that is quoted.
"$ELAND" -d -M other=X -M "$PWD/sub=src" -M "$PWD=Y" "$PWD/sub/g.y" -o "$PWD/sub/g.c"
grep -q '^#line [0-9]* "src/g\.y"' sub/g.c || fail "the grammar's path is not mapped"
grep -q '^#line [0-9]* "src/g\.c"' sub/g.c || fail "the parser's path is not mapped"
! grep -F "$PWD" sub/g.c sub/g.h || fail "the build folder is in the output"

cp g.y ./-d.y
"$ELAND" -- -d.y
[ -f ./-d.tab.c ] || fail "-- does not end the options"

# -D must agree with the grammar; -F and eland's own options overrule it.
{ echo '%define api.pure full %define eland.method ll1' && echo "%% list: 'a' | list 'a';"; } >set.y
expect_status 1 "$ELAND" set.y 2>stderr
expect_status 0 "$ELAND" --method=lalr -Fapi.pure=false set.y
expect_status 1 "$ELAND" --method=lalr -Dapi.pure=false set.y 2>stderr

# The default method is auto, whatever the extension. No one token, nor any number, tells these rules apart.
echo "%% s: a | b; a: 'x' a 'y' | 'x' 'y'; b: 'x' b 'z' | 'x' 'z';" | tee deep.y >deep.ll
expect_status 0 "$ELAND" -Werror deep.y 2>stderr
expect_status 0 "$ELAND" -Werror deep.ll 2>stderr
expect_status 1 "$ELAND" --method=ll deep.ll 2>stderr
