#!/bin/sh
# When a grammar gets islands, and how they are shown.

. "$top_srcdir/tests/lib.sh"

cat >g.ll <<'END'
%token NUM
%%
line: cond '?' | expr ';';
cond: '(' cond ')' | expr '<' expr;
expr: '(' expr ')' | NUM;
END
cp g.ll g.y

# method_is PATTERN ARGUMENT...: generating says nothing, and reports that method.
method_is() {
    pattern=$1
    shift
    expect_status 0 "$ELAND" -v "$@" 2>stderr
    expect_same /dev/null stderr
    grep -q "^Method: $pattern" g.output || fail "$*: $(head -n 1 g.output)"
}

for options in -Wall -Dparse.lac=full -Dparse.error=rich -Dparse.recovery=repair \
    '-Dapi.push-pull=push -Dparse.error=custom'; do
    # shellcheck disable=SC2086 # a list of words
    method_is 'top-down with bottom-up islands' $options g.ll
done
method_is 'top-down with bottom-up islands' --as-bison -Dapi.push-pull=push -Dparse.error=verbose g.y
method_is 'LALR(1)$' --style=table g.ll
method_is 'canonical LR(1)$' -Dlr.type=canonical-lr g.ll
expect_status 1 "$ELAND" --method=ll g.ll 2>stderr

"$ELAND" -l g.ll
mv g.tab.c default.c
"$ELAND" -l --method=auto g.ll
expect_same default.c g.tab.c

# Nesting hides neither a conflict nor an endless loop.
{ cat g.ll && echo "expr: expr '+' expr;"; } >conflict.ll
expect_status 1 "$ELAND" -Werror conflict.ll 2>stderr
grep -q 'error: 1 shift/reduce conflict' stderr || fail "$(cat stderr)"
{ echo '%start line' && sed "s/^line:/a: a | 'a'; line: b '!' |/" g.ll && echo 'b: a;'; } >loop.ll
expect_status 1 "$ELAND" loop.ll 2>stderr
grep -q 'error: .*forever' stderr || fail "$(cat stderr)"
expect_status 0 "$ELAND" --method=auto loop.ll 2>stderr

# A .ll file that is top-down stays so, whatever table it names.
echo "%% list: 'a' | list 'a';" >list.ll
method_is 'top-down,' -Dlr.type=canonical-lr --report-file=g.output list.ll

# The workbench runs the machine, and finds the tree and the errors of the table.
for input in '( ( ( NUM ) ) < ( NUM ) ) ?' '( ( ( NUM ) ) ) ;' '( ( ( NUM < NUM ) ) <' '( ( NUM ;'; do
    "$ELAND" parse --tree --derivation g.ll "$input" >machine 2>&1 || :
    "$ELAND" parse --tree --derivation --method=lalr g.ll "$input" >table 2>&1 || :
    expect_same table machine
done
"$ELAND" parse --trace g.ll '( ( ( NUM ) ) ) ;' >trace
grep -q "^line\[ '(' '(' '(' expr ')'  .*finish 5" trace || fail "$(cat trace)"
"$ELAND" table --format=dot g.ll >graph
grep -q 'return by exit 2' graph || fail "the graph has no island"

# `check`, the page and the listing name the rules and their places. A prefix operator is no island.
{ echo "%left '+' %precedence '-'" && cat g.ll && echo "expr: '-' expr | expr '+' expr;"; } >g.y
"$ELAND" check g.y | tail -n 3 >actual
expect_same - actual <<'END'
The parser is top-down but for 1 bottom-up island, where rules nest without being told apart:
1  g.y:5:7  cond: '(' . cond ')'
   g.y:6:7  expr: '(' . expr ')'
END
for command in check report; do
    "$ELAND" $command --format=json g.y >json
    grep -qF "{\"rule\": 5, \"dot\": 1, \"text\": \"expr: '(' . expr ')'\", \"file\": \"g.y\", \"line\": 6, \"column\": 7}" json ||
        fail "$command has no island"
    grep -q '"top_down": false' json || fail "$command calls the grammar top-down"
    "$ELAND" $command --format=json list.ll | grep -q '"islands": \[\]' || fail "$command sees islands"
done
"$ELAND" report g.y | grep -q '<a href="#r5">5</a>.*g\.y:6:7' || fail "the page has no island"
"$ELAND" -v g.y
grep -qxF "    line 6: expr: '(' . expr ')'" g.output || fail "the listing has no island"

# Where the work runs out, the grammar is not blamed.
awk -v kind=doubling -v n=40 -f "$top_srcdir/tests/scripts/hard-grammars.awk" >hard.y
"$ELAND" check hard.y | grep -q '^As eland reached a limit on work or size' || fail "no word of the limit"
