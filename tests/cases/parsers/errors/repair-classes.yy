/* bison: it cannot repair */
%code requires {
#include <string>

/* Counts the objects that are alive. The text is too long to be stored in place. */
struct word {
    static int alive;
    std::string text;
    word() { alive++; }
    word(const word &other) : text(other.text) { alive++; }
    word &operator=(const word &) = default;
    ~word() { alive--; }
};
}
%code {
#include "harness.h"

int word::alive;

static int yylex(word *value)
{
    int next = input_next();
    if (next == '!')
        throw next;
    value->text.assign(40, static_cast<char>(next));
    return next >= 'a' && next <= 'z' ? static_cast<int>(NAME) : next;
}

static void yyerror(const char *message) { TRACE("[%s]", message); }
}
%define api.pure full
%define api.value.type {word}
%define parse.recovery repair
%token NAME "name"
%%
input: %empty | input item ';'  { TRACE("%c%d", $2.text[0], static_cast<int>($2.text.size())); };
item: NAME | '(' item ')'       { $$ = $2; } | '[' item ']' { $$ = $2; };
%%
static int parse()
{
    const int before = word::alive;
    int status = -1;
    try {
        status = yyparse();
    } catch (int) {
        TRACE("thrown");
    }
    TRACE("alive %d", word::alive - before);
    return status;
}

int main()
{
    PARSE_WITH("(a; b; c d; e;", parse());
    PARSE_WITH("a; (); b; (c;", parse());
    /* Which bracket is missing shows only after hundreds of tokens have had to wait. */
    std::string far = std::string("a; ?") + input_nested(300, "(", "b", ")") + "];";
    PARSE_WITH(far.c_str(), parse());
    PARSE_WITH("a; (b; !", parse());
    return 0;
}
