#!/bin/sh
# `check` and `report` begin with whether there is a parser, of what kind, and what needs attention.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"

# opens STATUS ARGUMENT...: both streams of `check` begin with the here-document.
opens() {
    cat >wanted
    status=$1
    shift
    expect_status "$status" "$ELAND" check "$@" >both 2>&1
    head -n "$(wc -l <wanted)" both >opening
    expect_same wanted opening
}

grammar sums "expr: expr '+' expr | NUM;" "%token NUM \"number\" %left '+'"
opens 0 sums.ll <<'END'
sums.ll gives a top-down parser.
Nothing needs attention.

The classes of textbooks ignore precedence, so a parser needs none of them:
END
gives 'true a top-down parser 0' '.generates, .kind, (.attention | length)' check sums.ll
gives 'a bottom-up parser, SLR(1)' .kind check --method=slr sums.ll
gives 'false null' '.generates, .kind' report --method=ll1 sums.ll
opens 1 --method=ll1 sums.ll <<'END'
sums.ll gives no parser under --method=ll1.
1 thing needs attention:
  sums.ll:3:7: not LL(1): rule `expr: expr '+' expr` is left-recursive
END

# The answer comes before the front end's warnings too. `a` is no slip for `A`, nor NAME for name.
grammar slip "A: '(' exrp ')' a name; expr: 'n'; name: NAME;"
opens 0 slip.ll <<'END'
slip.ll gives no parser yet; with all its names declared it would give a top-down parser.
3 things need attention:
  slip.ll:3:8: exrp has no rules and is not declared; did you mean expr?
  slip.ll:3:17: a parser needs its tokens declared; add `%token a NAME`
END

grammar repeated "s: statmnet+ 'x'; statement: 'n';"
gives 'did you mean statement?' '.attention[0].text | split("; ")[1]' check repeated.ll
grammar typed "s: exrp { use(\$1); }; expr: 'n' { \$\$ = 1; };" '%union { int n; } %type <n> expr'
expect_status 1 "$ELAND" check typed.ll 2>stderr
grep -q 'note: did you mean expr?' stderr || fail "$(cat stderr)"

# The answer is that of generating, even where the status is not.
grammar loop "s: o s 'x' | 'y'; o: %empty %prec 'z';" "%precedence 'y' %precedence 'z'"
expect_status 1 "$ELAND" loop.ll 2>/dev/null
echo 'loop.ll gives no parser.' | opens 0 loop.ll
grammar two "s: l 'i' '='; l: 'i' ':' | %empty;" '%define eland.lookahead 2'
echo 'two.ll gives an LL(2) parser.' | opens 0 two.ll

# The end of the input has one name.
grammar twins "s: a | b; a: 'x'; b: 'x';"
"$ELAND" check twins.ll >both 2>&1
grep -q 'end of input' both || fail "the end is not named"
grep '\$' both && fail "the end has another name"

# On the page a token goes by its alias, and a conflict is two trees. The JSON keeps the names.
grammar open "expr: expr '+' expr | NUM;" '%token NUM "number"'
"$ELAND" report open.ll >page.html
is 2 "$(grep -c '^<figure>.*class="tree' page.html)"
is 1 "$(grep -c NUM page.html)"
grep -q '<pre' page.html && fail "the page has a log"
gives 'NUM + $' '.tokens[]' report open.ll
