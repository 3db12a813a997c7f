#!/bin/sh
# The workbench's commands on wrong usage, odd grammars, large input and their limits.
# shellcheck disable=SC2016 # `$` is the end of the input

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"
require jq dot

commands='check sets table parse rewrite sample report'
grammar list "L: L ',' x | x;" '%token x'

# Usage

for command in $commands; do
    "$ELAND" --help | grep -q "^  $command " || fail "$command is not in the help"
    "$ELAND" "$command" --help >help
    grep -q "^Usage: eland $command " help || fail "$command has no help"
    awk 'length > 80 { exit 1 }' help || fail "the help of $command is too wide"
    fails 2 'no grammar file is given' "$command"
    fails 1 "cannot read 'none.ll': No such file or directory" "$command" none.ll

    echo x | "$ELAND" "$command" list.ll >direct
    echo x | "$ELAND" "$command" list.ll -o file
    expect_same direct file
    echo x | "$ELAND" "$command" --format=json list.ll | jq -e '.version == 1' >/dev/null
    cp list.ll own.ll
    echo x | expect_status 1 "$ELAND" "$command" own.ll -o own.ll 2>stderr
    expect_same list.ll own.ll
    [ ! -c /dev/full ] || echo x | expect_status 1 "$ELAND" "$command" list.ll >/dev/full 2>stderr
done
fails 2 "unknown option '--tree'" sets --tree list.ll
fails 2 "one grammar file at a time: 'list.ll' or 'x'" check list.ll x
fails 2 "--method=backtrack is for 'eland parse' only" --method=backtrack list.ll
fails 2 "--method=backtrack is for 'eland parse' only" check --method=backtrack list.ll
fails 2 "invalid value '-1' for --count; write a number from 0 to 100000000" \
    sample --count=-1 list.ll
fails 2 '--format=dot draws the tree and nothing else' parse --format=dot --trace list.ll x
fails 2 '--strong is for --method=llk only' table --strong --method=slr list.ll
expect_status 2 "$ELAND" sets --format=dot list.ll 2>stderr
expect_status 2 "$ELAND" sample --seed=99999999999999999999 list.ll 2>stderr
cp list.ll check
"$ELAND" ./check -o named.c
[ -s named.c ] || fail "./check was taken for a command"

# `check --method` agrees with generating.

grammar bare 'S: a S | b;'
grammar nested "S: A 'x' | B 'y'; A: '(' A ')' | 'a'; B: '(' B ')' | 'b';"
grammar miscounted "S: 'a';" '%expect 1'
grammar dangling "S: 'i' S T | 'x'; T: 'e' S | %empty;"
grammar two "S: 'a' 'b' | 'a' 'c';"
grammar circle "S: S | 'a';"
outcomes=
for name in bare list nested miscounted dangling two circle; do
    for method in ll auto ll1 llk lr0 slr lalr lr1; do
        for warnings in -Wno-error -Werror; do
            status=0
            "$ELAND" --method=$method $warnings -fsyntax-only $name.ll 2>stderr || status=$?
            expect_status $status "$ELAND" check --method=$method $warnings $name.ll >stdout 2>&1
            outcomes=$outcomes$status
        done
    done
done
case $outcomes in *0*1*0*) ;; *) fail "all outcomes are alike" ;; esac
gives 'false 0 true' '.top_down, .errors, (.reasons.top_down | test("`A: "))' check nested.ll
gives 'false true' '.top_down, .lalr' check miscounted.ll
gives lalr .method parse --method=auto nested.ll '(a)x'
grammar merged 'S: a A d | b B d | a B e | b A e; A: c; B: c;'
gives 'false true' '.lalr, .lr1' check merged.ll
grammar ranked "E: E '<' E | n;" "%nonassoc '<'"
gives 'true false 0' '.top_down, .lr1, .warnings' check ranked.ll
gives 'error shift reduce' '.states[].actions[] | select(.overruled[0]) |
    .action, .overruled[].action' table --method=lalr ranked.ll

# Only a name without any declaration becomes a token.

gives 'a b' '.undeclared_tokens[]' check bare.ll
fails 1 'a parser needs its tokens declared; add `%token a b`' check --method=ll bare.ll
grammar typed 'S: a;' '%type <x> a'
fails 1 'a is not a token, and has no rules' sets typed.ll
grammar epsilon 'S: a S | ε;'
fails 1 'ε is not a token, and has no rules' sets epsilon.ll

# Tokens

grammar words "S: %empty | S T; T: LE | '<' | '=' | ' ' | '\\n' | EOL | a | 'a' | \"if\" | '\$';" \
    '%token LE "<=" EOL "end of line"'
gives 'LE LE LE < = <   \n \n EOL EOL a a "if" "if" $' '.input[]' \
    parse words.ll -- LE '<=' '"<="' '< =' "'<'" ' ' '\n' "'\\n'" 'end of line' EOL a "'a'" if \
    '"if"' '$'
printf '<=<\t"end of line"\r\n a' | gives 'LE < EOL a' '.input[]' parse words.ll
prints 1 parse --derivation words.ll ''
prints accepted parse list.ll x , x '$'
fails 1 "at token 2: '\$' is the end of the input, but more follows" parse list.ll x '$' x
fails 1 "at token 3: 'y' is no token of the grammar" parse list.ll x , y
fails 1 "at token 1: 'error' is no token of the grammar" parse list.ll error
printf 'x \000' | expect_status 1 "$ELAND" parse list.ll 2>stderr
gives 'rejected 2 x , $' '.result, .position, .unexpected, .expected[]' parse list.ll x x

# A mid-rule action is an empty rule in every command.

grammar action "S: 'a' { f(); } 'b';"
for method in ll ll1 llk lalr backtrack; do
    prints '2 1' parse --derivation --method=$method action.ll a b
done
gives '{action1} S' '.rules[].lhs' sets action.ll
gives '["a","b"]' '.rules[].rhs' rewrite action.ll

# Samples

"$ELAND" sample --count=30 --seed=7 --max-length=9 words.ll >first
"$ELAND" sample --count=30 --seed=7 --max-length=9 words.ll | expect_same - first
"$ELAND" sample --count=30 --seed=8 --max-length=9 words.ll | cmp -s - first && fail "one seed"
gives '30 true' '.sentences | length, (map(length) | max <= 9)' \
    sample --count=30 --max-length=9 words.ll
for file in words.ll "$top_srcdir/examples/json/json.ll"; do
    "$ELAND" sample --cover "$file" >sentences
    while IFS= read -r sentence; do
        "$ELAND" parse --derivation "$file" -- "$sentence"
    done <sentences | tr ' ' '\n' | sort -nu >used
    gives "$(paste -s -d ' ' used)" '.rules[].number' sets "$file"
done
grammar recovering 'S: a | error b;'
gives '[["a"]] [2]' '.sentences, .missed_rules' sample --cover recovering.ll
fails 1 'no sentence is that short: --max-length must be at least 2' sample --max-length=1 two.ll

# Rewriting

"$ELAND" rewrite ranked.ll >flat.ll
prints accepted parse --method=ll1 flat.ll 'n<n'
fails 1 "syntax error at token 4: unexpected '<', expecting end of input" parse flat.ll 'n<n<n'
grammar loose "E: E '<' E | '!' E | n;" "%precedence '!' %nonassoc '<'"
"$ELAND" rewrite loose.ll >flat.ll
prints accepted parse loose.ll 'n<!n<n'
prints accepted parse flat.ll 'n<!n<n'
grammar unary "E: E '-' E | '-' E %prec MINUS | n;" "%left '-' %precedence MINUS"
"$ELAND" rewrite unary.ll >flat.ll
gives 'true 0 0' '.ll1, .errors, .warnings' check --method=ll1 flat.ll
grammar taken 'S: S a | S_tail; S_tail: b END;' '%token END 0 "end"'
"$ELAND" rewrite taken.ll >flat.ll
gives 'S S_tail2 S_tail' '.nonterminals[]' sets flat.ll
gives 'a b $' '.tokens[]' sets flat.ll

# Grammar text stays text.

grammar hostile 'S: "</script>" | "\"];x[" | "a\\" | "&amp;" | '"'\\33'"';'
texts='"</script>" "\"];x[" "a\\" "&amp;" \033 $'
gives "$texts" '.tokens[]' sets hostile.ll
grep -q '</script' stdout && fail "JSON that would end a script element"
for method in ll lalr; do
    "$ELAND" table --method=$method --format=dot hostile.ll | dot -Tsvg >drawn.svg
    for text in '&lt;/script&gt;&quot;' '\&quot;];x[&quot;' 'a\\&quot;' '&amp;amp;&quot;'; do
        grep -qF "&quot;$text" drawn.svg || fail "$text is not in the graph of $method"
    done
done
"$ELAND" parse --format=dot hostile.ll '"];x[' | dot -Tplain >drawn
is '2 1' "$(grep -c ^node drawn) $(grep -c ^edge drawn)"
printf '%%%%\nS: "\033[2J\351";\n' >raw.ll
gives '"<1B>[2J<E9>" $' '.tokens[]' sets raw.ll

# Long and deep input, and limits

awk 'BEGIN { for (i = 0; i < 50000; i++) print "x,"; print "x" }' >long
for method in ll lalr; do
    is 50001 "$("$ELAND" parse --method=$method --derivation list.ll <long | wc -w | tr -d ' ')"
done
is 150002 "$("$ELAND" parse --format=dot list.ll <long | grep -c label)"
awk 'BEGIN { for (i = 0; i < 3000; i++) print "a"; print "b" }' |
    "$ELAND" parse --trace --method=ll bare.ll | awk 'length > 130 { exit 1 }' ||
    fail "a trace with long lines"

fails 1 "rule \`L: L ',' x\` is left-recursive, so backtracking would never end" \
    parse --method=backtrack list.ll x
grammar hidden 'S: N S a | b; N: %empty;'
fails 1 'rule `S: N S a` is left-recursive, so backtracking would never end' \
    parse --method=backtrack hidden.ll b
grammar doubling 'S: a S b | a S c | d;'
fails 1 'gave up after 1000000 steps; --max-steps sets the limit' \
    parse --method=backtrack doubling.ll aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
grammar looping "B: A; S: A; A: B | 'a';" '%start S'
fails 1 'gave up after 50 steps that consume no token; --max-steps sets the limit' \
    parse --method=lalr --max-steps=50 looping.ll a
grammar wide 'S: T S | %empty; T: a | b | c | d | e | f | g | h | i | j;'
for command in sets table; do
    fails 1 'with a lookahead of 8 there are more than 2000000 entries to show' \
        $command --lookahead=8 wide.ll
done
