/* A goto from one action into another, however it is written. */
%code {
#include "plain.h"

#define BAIL_OUT goto bail
#define CHECK(condition) do { if (!(condition)) BAIL_OUT; } while (0)
enum { twice = 'c' };
}
%%
list : %empty
     | list item        { TRACE("%d", $2); }
     ;
item : 'a'              { $$ = 1; twice: $$ *= 2; }
     | 'b' 'b' 'b'      { $$ = 2; goto /* above */
                                       twice; }
     | 'c'              { switch ($1) { case twice: $$ = 3; } goto twice; }
     | 'd'              { $$ = $1 == 'd' ? twice : 0; goto twice; }
     | 'e'              { $$ = 5; goto own; own: $$++; }
     | 'f'              { $$ = 6; goto own2; own2: $$++; }
     | 'm'              { $$ = 7; goto twice; } 'm' { $$ = $2 + 100; }
     | 'x'              { CHECK($1 != 'x'); }
     | 'y'              { if ($1 != 'y') { bail: TRACE("bail"); YYABORT; } }
     ;
%%
int main(void)
{
    PARSE("a bbb c d e f mm y");
    PARSE("a x a");
    return 0;
}
