#!/bin/sh
# Whatever eland shows of a grammar has the notation as it was written, and `rewrite` gives yacc's.

. "$top_srcdir/tests/lib.sh"
require bison jq

cat >g.ll <<'END'
%code {
#include <stdio.h>
static int yylex(void) { static const char *next = "x=1+1;"; return *next++; }
static void yyerror(const char *message) { puts(message); }
}
%rule pair(X): '<' X ',' X '>';
%%
program: statement*;
statement: 'x' ('=' sum)? ';' | 'd' separated_list(',', sum) ';' | pair('1'+);
sum: '1' ('+' '1' { puts("sum"); })* | '(' ('+' '1' { puts("other"); })* ')';
%%
int main(void) { yydebug = 1; return yyparse(); }
END

# has FILE TEXT...
has() {
    file=$1
    shift
    for text; do
        grep -qF -e "$text" "$file" || fail "$file lacks: $text"
    done
}

"$ELAND" -v --debug -Dparse.error=detailed g.ll
compile_c -o g g.tab.c
./g >out 2>trace
has trace "('=' sum)?" 'statement*'
has g.output "statement: 'x' ('=' sum)? ';'" "pair('1'+)"
"$ELAND" report g.ll >page
has page '<h3>statement*</h3>' '+)</text>'
! grep -F '>statement*</text>' page || fail "a repetition is drawn as a box"

"$ELAND" check --format=json g.ll | jq -e '.ll1 and .lalr' >/dev/null || fail "the classes are wrong"
"$ELAND" sets --format=json g.ll | jq -r '.nonterminals[]' | sort >names
expect_same - names <<'END'
'1'*
'1'+
('+' '1')
('+' '1')*
('+' '1')*[line 10]
('+' '1')[line 10]
(',' sum)
(',' sum)*
('=' sum)
('=' sum)?
pair('1'+)
program
separated_list(',', sum)
separated_nonempty_list(',', sum)
statement
statement*
sum
END
"$ELAND" table g.ll >cells
has cells 'statement*: statement statement*' 'no conflict'

# The rounds of a repetition are side by side, whichever way the method nests them.
for method in auto ll1 llk lalr backtrack; do
    "$ELAND" parse --method=$method --tree g.ll x ';' '<' 1 1 1 , 1 '>' | sed 's/ ([0-9]*)//' >tree
    expect_same - tree <<'END'
program
└─ statement*
   ├─ statement
   │  ├─ 'x'
   │  ├─ ('=' sum)? %empty
   │  └─ ';'
   └─ statement
      └─ pair('1'+)
         ├─ '<'
         ├─ '1'+
         │  ├─ '1'
         │  ├─ '1'
         │  └─ '1'
         ├─ ','
         ├─ '1'+
         │  └─ '1'
         └─ '>'
END
done

"$ELAND" rewrite g.ll >rewritten.y
has rewritten.y 'It is LL(1)'
bison -Werror rewritten.y

cat >sums.y <<'END'
%left '+'
%left '*' '!'
%rule %inline op: '+' {} | '*' {};
%%
exp: exp op exp | exp '!' '!'? '.' %prec '*' | 'a'? 'b' {} 'c' | 'b' 'd';
unused: 'u'*;
END
"$ELAND" rewrite -Wnone --plain sums.y >plain.y
expect_same - plain.y <<'END'
// The rules that the parser is made of, without their actions.
%left '+'
%left '*' '!'
%start exp
%%
exp: exp '+' exp
   | exp '*' exp
   | exp '!' token_opt '.' %prec '*';
action: %empty;
exp: 'b' action 'c'
   | 'a' 'b' action 'c'
   | 'b' 'd';
token_opt: %empty
         | '!';
END
bison -Werror plain.y
"$ELAND_BISON" -v -Wnone -Werror=conflicts-sr sums.y
has sums.output "exp: exp '+' exp"
