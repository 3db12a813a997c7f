/* bison: it has no guards */
/* flags: -Werror */
/* In a C++ class YYPEEK gives codes too. Values that wait in the queue are moved, a guard moves none,
   and none is lost when a guard or the scanner throws. */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define api.value.automove
%define parse.assert
%define parse.error verbose
%param { int &depth }
%token <std::unique_ptr<Name>> NAME "name" TYPE "type"
%token ARROW "=>"
%fallback NAME "type"
%code requires {
#include <memory>

struct Name {
    explicit Name(int c) : letter(c) { live++; }
    ~Name() { live--; }
    int letter;
    static int live;
};
}
%code {
#include "harness.h"

int Name::live;

static yy::parser::symbol_type yylex(int &)
{
    int c = input_next();
    if (c == '!')
        throw c;
    if (c == '?')
        throw yy::parser::syntax_error("no such token");
    if (c == 't')
        return yy::parser::make_TYPE(std::unique_ptr<Name>(new Name(c)));
    if (c >= 'a' && c <= 'z')
        return yy::parser::make_NAME(std::unique_ptr<Name>(new Name(c)));
    return c == '>' ? yy::parser::make_ARROW() : yy::parser::symbol_type(c);
}

static bool is_positive(const std::unique_ptr<Name> &name)
{
    if (name->letter == 'x')
        throw name->letter;
    return name->letter > 'm';
}
}
%%
input : %empty | input item ';' | input error ';' { yyerrok; } ;
item  : '(' names ')'                           { TRACE("group"); }
      | %if { YYPEEK(depth) == ')' && YYPEEK(depth + 1) == token::ARROW } '(' names ')' "=>"
                                                { TRACE("lambda"); }
      | %if { YYPEEK(1) == token::NAME } "type" NAME { TRACE("type %c", $2->letter); }
      | NAME %if { is_positive($1) } '+'        { TRACE("positive %c", $1->letter); }
      | NAME '+'                                { TRACE("plain %c", $1->letter); }
      ;
names : %empty | names NAME                     { printf("%c", $2->letter); } ;
%%
void yy::parser::error(const std::string &message)
{
    TRACE("[%s]", message.c_str());
}

static int parse(int depth)
{
    int status = -1;
    try {
        status = yy::parser(depth).parse();
    } catch (int c) {
        TRACE("caught %c", c);
    }
    if (Name::live != 0)
        TRACE("%d LIVE", Name::live);
    return status;
}

int main()
{
    PARSE_WITH("(at)>; (ab); ta; t+; a+;", parse(3));
    PARSE_WITH("(abcdefghijklmnopqrst)>; (a)>;", parse(21));
    PARSE_WITH("(abcdefghijkl!", parse(21));
    PARSE_WITH("(a?b); a+;", parse(3));
    PARSE_WITH("(); x+;", parse(5));
    return 0;
}
