/* bison: its C parser leaks what an exception passes */
/* A C parser that is compiled as C++ runs the %destructors then, but for the action's own values. */
%{
#include <cstdio>
#include <cstring>
static int quiet(std::FILE *, const char *, ...) { return 0; }
#define YYFPRINTF quiet
static const char *text;
static int yylex(void);
static void yyerror(const char *message);
%}
%union { int name; }
%token <name> LETTER
%nterm <name> item
%define parse.trace
%printer { static int count; if ($$ == 'P' && count++ == 0) throw 4; } <name>
%destructor { std::printf(" ~%c", $$); } <name>

%%

start: item { std::printf(" used %c", $1); } ;
item : LETTER
     | '(' LETTER item ')' { $$ = $2; (void)$3; }
     | LETTER '!' LETTER   { $$ = 0; std::printf(" used %c%c", $1, $3); throw 1; }
     | LETTER '?'          { $$ = $1 + 'A' - 'a'; }
     | '[' LETTER more     { $$ = 0; std::printf(" used %c", $2); throw 1; }
     ;
more : %empty | '+' ;

%%

static int yylex(void)
{
    if (*text == '#')
        throw 2;
    yylval.name = *text;
    return *text >= 'a' ? (text++, int(LETTER)) : *text++;
}

static void yyerror(const char *)
{
    throw 3;
}

int main()
{
    static const char *const inputs[] = {"(a(bc))", "(a(bc!d", "(a(b(c#", "(a(bcd", "(a[bc", "(a(bp?"};
    for (const char *input : inputs) {
        std::printf("%s:", text = input);
        yydebug = std::strchr(input, '?') != nullptr;
        try {
            std::printf(" = %d\n", yyparse());
        } catch (int thrown) {
            std::printf(" thrown %d\n", thrown);
        }
    }
}
