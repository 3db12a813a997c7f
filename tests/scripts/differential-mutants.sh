#!/bin/sh
# The differential test can fail: it notices when eland's parser is made slightly wrong.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

# Stands in for eland, and edits the grammar first.
cat >mutant <<'END'
#!/bin/sh
for grammar; do :; done
sed "$MUTATION" "$grammar" >"$grammar.new" && mv "$grammar.new" "$grammar"
exec "$REAL_ELAND" "$@"
END
chmod +x mutant
REAL_ELAND=$ELAND
ELAND=$PWD/mutant
export REAL_ELAND MUTATION

# mutant_run STATUS SED_SCRIPT
mutant_run() {
    MUTATION=$2
    expect_status "$1" differential --seed=4 --side=ll,table,shared \
        "$top_srcdir/tests/differential/grammars/statements.y" >report
}

# caught SED_SCRIPT TEXT: the test fails, and its report holds TEXT.
caught() {
    mutant_run 1 "$1"
    grep -F -e "$2" report >/dev/null || fail "the report on $1 lacks \"$2\": $(cat report)"
}

mutant_run 0 ''

# The input is shrunk to the two operators that it takes.
caught "s/^%left '\\*'/%right '*'/" 'the parsers differ'
[ "$(grep '^input:' report | wc -w)" -le 7 ] || fail "the input is not shrunk: $(cat report)"
grep '^repeat: .* --seed=4 .*statements.y$' report >/dev/null || fail 'no command to repeat it'

caught 's/ yyerrok;/ ;/' 'the parsers differ'
caught 's/LOCATION(2, @2)/LOCATION(2, @1)/' '@2 ='
caught '/^%destructor/d' 'a value is neither consumed nor destroyed'
caught 's/^#define YYFREE .*/#define YYFREE(block)/' 'not freed'
caught 's/ ACTION(3);/ __builtin_trap();/' 'dies of a signal'
caught 's/ ACTION(3);/ for (;;);/' '=> hang'
caught '1s/%expect 0 /%expect 5 /' 'eland refuses the twin'
