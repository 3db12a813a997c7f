/* bison: it needs a default constructor for every type */
/* A variant's type need not have one: `$$ = ...` makes the object. */
%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.assert
%code requires {
#include <memory>
struct number {
    explicit number(int n) : value(n) {}
    const int value;
};
struct owner {
    owner(int a, int b) : sum(new int(a + b)) {}
    std::unique_ptr<int> sum;
};
}
%code {
#include <csignal>
static const char *text = "1+2+3;4+0;5+6;7-";
static yy::parser::symbol_type yylex();
}
%token <number> DIGIT
%nterm <number> term
%nterm <owner> sum
%destructor { std::cout << " ~" << ($$.sum ? *$$.sum : 0); } sum

%%

lines: %empty | lines sum ';' { std::cout << " = " << *$2.sum << '\n'; } | lines error ';' ;
sum  : term          { $$ = owner(0, 0); $$ = {$1.value, 0}; }
     | sum '+' term  { const int n = $3.value; if (!n) YYERROR; $$ = {*$1.sum, n}; ++*$$.sum; }
     | sum '-'       { if (!$1.sum) $$ = owner(0, 0); }
     ;
term : DIGIT ;

%%

static yy::parser::symbol_type yylex()
{
    const char c = *text++;
    return c >= '0' && c <= '9' ? yy::parser::make_DIGIT(number(c - '0')) : yy::parser::symbol_type(c);
}

void yy::parser::error(const std::string &)
{
}

int main()
{
    std::cout << std::unitbuf;
    std::cerr.rdbuf(std::cout.rdbuf());
    std::signal(SIGABRT, [](int) { std::_Exit(3); });
    return yy::parser().parse();
}
