/* bison: it lacks the notation */
/* flags: --method=ll1 -Werror */
%code {
#define YYMAXDEPTH 12
#define YYINITDEPTH 12
#include "plain.h"
}
%%
line: 'a'+ '1'[n] ('+' '1' { $n++; })*                    { TRACE("%d", $n - '1'); }
    | ('x' ';' | error ';' { TRACE("skip"); })* '2'
    | '[' { $$ = 0; }[n] separated_list(',', ('1' { $n++; })) { TRACE("%d", $n); }
    ;
%%
#include "notation/loops.h"
