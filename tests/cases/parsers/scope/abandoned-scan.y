/* cflags: -O0 */
/* After a longjmp out of the scanner, YYABORT destroys each value as what it is. Optimised, the
   variables of no yyparse would be sure to survive that. */
%code {
#include <setjmp.h>

static jmp_buf fatal;
#define TOKEN_VALUE(c) ((c) == '!' ? longjmp(fatal, 1) : (void)(yylval = (c)))
#include "plain.h"
}
%initial-action { if (setjmp(fatal)) YYABORT; }
%destructor { TRACE("free %c", $$); } '(' nest
%destructor { TRACE("drop %c", $$); } '[' ','
%%
nest : 'a' | '(' nest ')' | '[' nest ',' nest ']' ;
%%
int main(void)
{
    PARSE("([a,(!");
    PARSE("[(a!");
    return 0;
}
