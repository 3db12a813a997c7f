/* bison: it lacks the notation */
%skeleton "lalr1.cc"
%define api.value.type variant
%define api.value.automove
%define parse.assert
%locations
%define api.location.file none
%code requires {
#include <memory>
#include <string>

/* Counts the objects that are alive. */
struct node {
    explicit node(std::string name) : text(std::move(name)) { alive++; }
    ~node() { alive--; }
    std::string text;
    static int alive;
};
using tree = std::unique_ptr<node>;
}
%code {
#include "harness.h"
static int yylex(yy::parser::value_type *value, yy::parser::location_type *location);
static tree leaf(std::string text) { return tree(new node(std::move(text))); }
static std::string text(tree part) { return part ? part->text : "none"; }
static void show(tree part) { TRACE("%s", text(std::move(part)).c_str()); }
}
%token <tree> 'x' 'y'
%type <tree> sum
%rule %inline sign <std::string>: '-' { $$ = "minus"; } | %empty { $$ = "plus"; };
%rule %inline noted: 'y' { TRACE("noted"); };
%%
line: '1' sum                                        { show($sum); }
    | '2' 'x'? 'y' ';'                               { show($2); show($3); TRACE("%d", @2.end.column); }
    | '2' 'y' '!'
    | '3' delimited('(', ('x' | 'y'), ')')? 'x'* ';' { show($2); }
    | '4' sign 'x' ';'                               { TRACE("%s", $sign.c_str()); show($3); }
    | '4' 'x' '!'
    | '5' ('x' { TRACE("seen"); }) noted ';'         { show($2); show($noted); }
    | '6' 'x'?[first] 'y' { if (!$first) TRACE("absent"); } ';' { show($first); }
    | '6' 'y' '!'
    | '7' ('x' ';' | error ';')* '.'
    ;
sum: 'x'[total] ('+' 'x' { $total = leaf($total->text + "+" + text($2)); })*;
%%
int node::alive;

static int yylex(yy::parser::value_type *value, yy::parser::location_type *location)
{
    int c = input_next();
    location->begin.column = location->end.column = input_offset;
    if (c == 'x' || c == 'y')
        value->emplace<tree>(leaf(static_cast<char>(c) + std::to_string(input_offset)));
    return c;
}

void yy::parser::error(const location_type &, const std::string &message)
{
    TRACE("[%s]", message.c_str());
}

int main()
{
    for (const char *input : {"1x+x+x", "1x+x+", "2xy;", "2y;", "2y!", "2xy", "3(y)xx;", "3;", "3(x)xy",
                              "4-x;", "4x;", "4x!", "5xy;", "6xy;", "6y;", "6y!", "7x;xy;x;."}) {
        PARSE_WITH(input, yy::parser().parse());
        if (node::alive != 0)
            printf("%d are alive\n", node::alive);
    }
    return 0;
}
