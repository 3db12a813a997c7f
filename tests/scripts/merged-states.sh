#!/bin/sh
# Where only LALR's merging of states makes a conflict, a parser follows the grammar, and says so,
# unless LALR is asked for.

. "$top_srcdir/tests/lib.sh"

cat >g.y <<'END'
%{
#include <stdio.h>
static const char *input;
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; putchar('!'); }
%}
%%
s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd';
e: 'e' { putchar('e'); };
f: 'e' { putchar('f'); };
%%
int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        input = argv[i];
        yyparse();
    }
    return 0;
}
END

while IFS='|' read -r options wanted method note; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" -v $options g.y 2>stderr
    grep -q "^Method: $method" g.output || fail "$options: $(head -n 1 g.output)"
    [ "$(grep -c "note: this parser takes .'a' 'e' 'd'." stderr)" = "${note:-0}" ] ||
        fail "$options: $(cat stderr)"
    compile_c g.tab.c -o parser
    said=$(./parser aec aed bec bed)
    [ "$said" = "$wanted" ] || fail "$options: '$said' instead of '$wanted'"
done <<'END'
--method=lalr|ee!e!e|LALR(1)$
--method=auto|effe|top-down|1
-Werror|effe|top-down|1
-Wno-other|effe|top-down
-Dlr.type=lalr|ee!e!e|top-down
-Dlr.type=ielr|effe|top-down
--as-bison|ee!e!e|top-down
--as-bison -Dlr.type=ielr|effe|top-down
--as-bison --method=ll -Dlr.type=canonical-lr|effe|top-down
--method=lalr -Dlr.type=ielr|effe|LALR(1), with states split
-Dlr.type=canonical-lr|effe|canonical LR(1)
END

# A third context, in which neither token can come, has no conflict either.
cat >three.ll <<'END'
%%
s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd' | 'k' e 'x' | 'k' f 'y';
e: 'e';
f: 'e';
END
"$ELAND" -Werror three.ll || fail "a conflict in the third context"
