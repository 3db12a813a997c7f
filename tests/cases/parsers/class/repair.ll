/* bison: it has no repair, and no rich messages */
/* language: c++ */
/* Variants that wait in the queue are each destroyed once, whether a repair keeps or drops them. */
%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.assert
%define parse.error rich
%define parse.recovery repair
%locations
%code requires {
#include <memory>
}
%code {
static const char *text;
static std::shared_ptr<int> counted = std::make_shared<int>();
static yy::parser::symbol_type yylex();
}
%token <std::shared_ptr<int>> NUMBER "number"
%nterm <int> list
%destructor { if ($$) ++*$$; } NUMBER

%%

start: list { std::cout << "sum " << $1 << '\n'; } ;
list : NUMBER { $$ = 1; } | '(' list ',' list ')' { $$ = $2 + $4; } ;

%%

static yy::parser::symbol_type yylex()
{
    static yy::location where;
    where.step();
    where.columns();
    if (*text == '#')
        throw 1;
    if (*text == 'n')
        return text++, yy::parser::make_NUMBER(counted, where);
    return {*text ? *text++ : 0, where};
}

void yy::parser::error(const location_type &, const std::string &message)
{
    std::cout << message << '\n';
}

int main()
{
    for (const char *input : {"(n,(n,n)", "(n,nn)", "((n,),n)", "(n(n,n))", "(nn,n#"}) {
        text = input;
        *counted = 0;
        try {
            yy::parser().parse();
        } catch (int) {
            std::cout << "thrown\n";
        }
        std::cout << input << ": " << *counted << " destroyed, " << counted.use_count() - 1
                  << " alive\n";
    }
}
