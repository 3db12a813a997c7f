/* cflags: -DYYELAND_OPTIMIZE=1 */
/* `$$` and yyerrstatus are each one variable for the whole parse. */
%code {
#include "plain.h"

static int *result, *status;
}
%initial-action { status = &yyerrstatus; }
%%
pair   : first second   { TRACE("%d", $2); }
       | error ';'      { TRACE("%d", YYRECOVERING()); *status = 0; TRACE("%d", YYRECOVERING()); }
       ;
first  : 'a'            { result = &$$; }
       ;
second : 'b'            { *result = 7; }
       | '(' second ')' { $$ = $2; }
       ;
%%
int main(void)
{
    PARSE("a(b)");
    PARSE("x;");
    return 0;
}
