/* A %parse-param is one variable to the actions, the destructors, yylex and yyerror. */
%code {
#include "harness.h"

#define ADVANCE() (count++, name++)
#define SET(variable, value) variable = (value)

static int yylex(int count)
{
    TRACE("lex%d", count);
    return input_next();
}

static void yyerror(int count, const char *name, const char *message)
{
    TRACE("[%d %s: %s]", count, name, message);
}
}
%param {int count}
%parse-param {const char *name}
%destructor { TRACE("drop%d", count); } 'z'
%%
list : %empty
     | list item        { TRACE("%d%s", count, name); }
     | list error ';'
     ;
item : '+'              { count += 10; }
     | 'm'              { ADVANCE(); }
     | 's'              { SET(name, "set"); }
     | 'e'              { count = 7; YYERROR; }
     | 'z' 'z'          { (void)$1, (void)$2; }
     ;
%%
int main(void)
{
    PARSE_WITH("+ms+", yyparse(1, "name"));
    PARSE_WITH("e;+", yyparse(1, "name"));
    PARSE_WITH("mz;+", yyparse(1, "name"));
    return 0;
}
