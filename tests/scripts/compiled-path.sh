#!/bin/sh
# Valid input stays in compiled code, in both its forms, also where the grammar is not top-down.

. "$top_srcdir/tests/lib.sh"

cat >tests.y <<'END'
%{
#include <stdio.h>
static const char *text;
static int driven, compared;
static int yylex(void) { return *text ? *text++ : 0; }
static void yyerror(const char *message) { (void)message; }
%}
%left '+'
%%
tests: %empty | tests test ';' | tests error ';' ;
test: '(' test ')' | sum '<' sum { compared++; } ;
sum: '(' sum ')' | sum '+' sum | 'n' ;
%%
int main(int count, char **words)
{
    text = words[count - 1];
    int status = yyparse();
    printf("%d: %d compared, %s\n", status, compared, driven ? "driven" : "compiled");
    return 0;
}
END

# parser_make OPTION...: one that counts the tokens which its driver takes.
parser_make() {
    "$ELAND" "$@" -o tests.c tests.y 2>/dev/null
    sed 's/^yye_shift:$/& driven++;/' tests.c >counting.c
    compile_c -o tests counting.c
}

for place in auto inside; do
    parser_make -Deland.actions=$place
    ./tests '(((n)+n)<(n));n<n;((((n<n))));' >out
    ./tests '((n<n)+n);n<n;' >>out
    expect_same - out <<'END'
0: 3 compared, compiled
0: 2 compared, driven
END
done

parser_make --method=lalr
./tests '(((n)+n)<(n));' >out
echo '0: 1 compared, driven' | expect_same - out
