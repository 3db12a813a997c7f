#!/bin/sh
# The differential test can fail: it notices when eland's parser is made slightly wrong.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

# Stands in for eland, and edits the grammar before it and the parser after it.
cat >mutant <<'END'
#!/bin/sh
for grammar; do :; done
sed "$MUTATION" "$grammar" >"$grammar.new" && mv "$grammar.new" "$grammar"
"$REAL_ELAND" "$@" || exit
parser=${grammar%.y}.c
sed "$LATE_MUTATION" "$parser" >"$parser.new" && mv "$parser.new" "$parser"
END
chmod +x mutant
REAL_ELAND=$ELAND
ELAND=$PWD/mutant
LATE_MUTATION=
twin='--seed=4 --side=ll,table,shared'
export REAL_ELAND MUTATION LATE_MUTATION

# mutant_run STATUS SED_SCRIPT
mutant_run() {
    MUTATION=$2
    # shellcheck disable=SC2086 # a list of words
    expect_status "$1" differential $twin \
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

# Each hidden action works on a copy of the parameter.
twin='--seed=18 --hidden --side=ll,table,shared'
caught 's/{\( RULE_[^}]*\)}/{ int copy = parameter; {\1} parameter = copy; }/g' '*kept += 5'

twin='--seed=19 --messages --side=bison,table,shared'
caught 's/add_list(list, count)/add_list(list, count - 1)/' '=>     ...'

# Compiled code runs in each form: in twins that have `$$ = $1;`, and in hidden ones.
LATE_MUTATION='s/^#define YYE_SHIFT(yye_place)/& __builtin_trap(),/'
while read -r sign options; do
    twin="$options --side=ll,recursive,shared --sentences=10"
    caught '' 'dies of a signal'
    grep -q "^#define $sign" "$(sed -n 's|^twin: \(.*\)/twin.y|\1|p' report)/eland-0.c" ||
        fail "with $options the parser has another form"
done <<'END'
YYE_SHARE.YYE_UNUSED --seed=1
YYE_AFTER --seed=2
YYE_NEST_OPENING --seed=15
YYE_WAIT --seed=7
YYE_SHARE.YYE_UNUSED --seed=2 --hidden
YYE_AFTER --seed=14 --hidden
YYE_NEST_OPENING --seed=18 --hidden
END
