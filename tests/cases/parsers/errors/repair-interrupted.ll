/* bison: it has no repair */
/* yyerror may be a macro that jumps, even while a repair is under way. Each value is still released
   exactly once. */
%define parse.recovery repair
%code {
#include "harness.h"
#include "ledger.h"

static int jump, messages, wrong;

static int yylex(void)
{
    int c = input_next();
    yylval = c == 'a' || c == '(' ? ledger_acquire() : 0;
    return c;
}

#define yyerror(message)                                                                           \
    do {                                                                                           \
        if (*(message) == 's' && ++messages == jump / 4) {                                         \
            if (jump % 4 == 0) YYERROR;                                                            \
            if (jump % 4 == 1) YYABORT;                                                            \
            if (jump % 4 == 2) YYACCEPT;                                                           \
            YYNOMEM;                                                                               \
        }                                                                                          \
    } while (0)
}
%destructor { ledger_release($$); } 'a' '(' item
%%
list : %empty
     | line list
     ;
line : item ';'         { ledger_release($1); }
     | error ';'
     ;
item : 'a' 'a' 'b'      { ledger_release($1); $$ = $2; }
     | '(' item ')'     { ledger_release($1); $$ = $2; }
     ;
%%
int main(void)
{
    static const char *const inputs[] = {"?(aab);)b", "((aab));b;b(aab);", "((ab));(aab;((aab);a;"};
    for (jump = 4; jump < 12; jump++) {
        printf("jump %d at message %d:", jump % 4, jump / 4);
        for (int i = 0; i < 3; i++) {
            input_set(inputs[i]);
            messages = 0;
            TRACE("%d", yyparse());
            wrong |= ledger_check();
        }
        putchar('\n');
    }
    return wrong;
}
