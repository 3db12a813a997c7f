/* When each variant is destroyed, and its %destructor runs, however the parse goes on or ends. */
/* flags: -Wno-other */
%skeleton "lalr1.cc"
%define api.value.type variant
%define api.value.automove
%code requires {
#include <cctype>
#include <cstdint>
#include <iostream>
#include <memory>
struct alignas(64) noisy {
    struct teller {
        void operator()(char *name) const { std::cout << " ~" << *name; delete name; }
    };
    std::unique_ptr<char, teller> name;
};
}
%code {
static const char *text;
static int yylex(yy::parser::value_type *value);
static noisy named(char name)
{
    noisy result;
    result.name.reset(new char(name));
    return result;
}
}
%token <noisy> WORD KEPT
%nterm <noisy> item items
%nterm <std::unique_ptr<int>> depth
%destructor { std::cout << " D" << ($$.name ? *$$.name : '-'); } KEPT item

%%

start: items | depth { std::cout << " depth " << *$1; } ;
items: item | items item { $$ = named('+'); } ;
item : WORD | KEPT | WORD ':' WORD
     | '(' WORD item ')' { $$ = $3; }
     | '(' error ')'     { $$ = named('?'); }
     | '!' KEPT WORD     { $$ = named('$'); YYERROR; }
     | '.' KEPT WORD     { $$ = named('$'); YYACCEPT; }
     | '*' KEPT WORD     { $$ = named('$'); throw 1; }
     | '&' KEPT WORD     { $$ = named('$'); throw syntax_error("raised"); }
     | '<' KEPT WORD     { goto shared; }
     | '>' WORD          { shared: $$ = named('s'); }
     | '-' more          { $$ = named('-'); yyclearin; }
     ;
more : %empty | '=' ;
depth: '[' ']' { $$.reset(new int(0)); } | '[' depth ']' { $$ = $2; ++*$$; } ;

%%

static int yylex(yy::parser::value_type *value)
{
    const char c = *text ? *text++ : '\0';
    if (c == '#')
        throw 2;
    if (c == '%')
        throw yy::parser::syntax_error("from the scanner");
    if (!std::isalpha(c))
        return c;
    if (reinterpret_cast<std::uintptr_t>(&value->emplace<noisy>(named(c))) % alignof(noisy))
        std::cout << " misaligned";
    return std::isupper(c) ? yy::parser::token::KEPT : yy::parser::token::WORD;
}

void yy::parser::error(const std::string &message)
{
    std::cout << " [" << message << ']';
    if (*text == '^')
        throw 3;
}

int main()
{
    /* A class has no YYMAXDEPTH. */
    const std::string deep = std::string(30000, '[') + std::string(30000, ']');
    const char *const inputs[] = {"aB", "a:bc", "(a(bC))", "(aBCd)e", "a(b!Cd)", "a(b.Cd", "a(b*Cd",
                                  "(a&Bc)", "a-Bc", "<Ab>c", "a(bC#", "(aB%c)", "a(bCD^", "a(bC", deep.c_str()};
    for (const char *input : inputs) {
        std::cout << std::string(text = input).substr(0, 8) << ':';
        try {
            const int result = yy::parser().parse();
            std::cout << " = " << result << '\n';
        } catch (int thrown) {
            std::cout << " thrown " << thrown << '\n';
        }
    }
}
