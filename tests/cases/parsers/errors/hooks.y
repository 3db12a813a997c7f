/* The hooks in messages and traces: yytnamerr, which measures every name before it writes any,
   YY_, and the code around printers. A message may be of any length. */
%define parse.error verbose
%define parse.trace
%define api.prefix {my}
%define api.pure full
%code top {
#include "harness.h"

static long name_spell(char *to, const char *name);
#define yytnamerr name_spell
#define YY_(text) translate(text)
#define YYFPRINTF(stream, ...) ignore(stream, __VA_ARGS__)

static void ignore(FILE *stream, ...) { (void)stream; }

static const char *translate(const char *text)
{
    if (strcmp(text, "syntax error, unexpected %s, expecting %s or %s") == 0)
        return "100% not %s, but %s or %s";
    return strcmp(text, "syntax error, unexpected %s") == 0 ? "not %s" : text;
}
}
%code {
static int measured, written, printed;

static int yylex(int *value)
{
    *value = input_next();
    return *value == 'l' ? LONG : *value;
}

static void yyerror(const char *message)
{
    TRACE("[%.50s; %d bytes]", message, (int)strlen(message));
    measured = written = 0;
}
}
%code pre-printer { printed = yykind == YYSYMBOL_LONG && !printed; if (printed) TRACE("before"); }
%code post-printer { if (printed) TRACE("after"), yydebug = printed = 0; }
%printer { TRACE("%c", $$); } LONG
%token LONG "long"
%nonassoc 'b'
%%
list : %empty
     | list item ';'
     | list error ';'   { yyerrok; }
     ;
item : 'a' LONG | 'a' 'b' | 'c' 'c' | 'd' 'a' | 'd' 'b' | 'd' 'c' | 'd' 'd'
     | '#'              { TRACE("%d errors", mynerrs); }
     | 'e' poke option 'b' | 'q' option 'q' | 't' { yydebug = 1; } LONG
     ;
poke : %empty           { yychar = 't'; }
     ;
option : 'b' | %empty %prec 'b'
     ;
%%
/* As PHP's, it tells the unexpected token from the others by counting. */
static long name_spell(char *to, const char *name)
{
    static char text[3000];
    char *end = yystpcpy(text, (to ? written++ : measured++) == 0 ? "the " : "one ");
    for (int i = 0; i < (strcmp(name, "\"long\"") == 0 ? input_offset * 30 : 1); i++)
        end = yystpcpy(end, name);
    if (to && written == 1)
        TRACE("(%s)", measured > 0 ? "measured" : "NOT MEASURED");
    if (to)
        yystpcpy(to, text);
    return yystrlen(text);
}

int main(void)
{
    PARSE("ca; da; d; #;");
    PARSE("aa; l; c;  cl;");
    PARSE("e;");
    PARSE("tl;");
    return 0;
}
