/* A class with one type of value: its trace, and what is destroyed if a %printer throws. */
/* flags: -Wno-other */
%skeleton "lalr1.cc"
%define api.value.type {std::shared_ptr<char>}
%define parse.error verbose
%define parse.trace
%locations
%parse-param {const char *mark}
%code requires {
#include <memory>
}
%code {
#include <sstream>
static const char *text;
static int yylex(yy::parser::value_type *value, yy::location *where);
}
%token LETTER "a letter"
%printer { yyo << mark << *$$; if (*$$ == 'p') throw 1; } LETTER pair
%destructor { std::cout << "destroy " << mark << *$$ << " at " << @$ << '\n'; } LETTER pair

%%

pairs: pair | pairs pair | pairs error ';' ;
pair : LETTER LETTER { $$ = std::make_shared<char>(*$1 + *$2 - 'a'); } ;

%%

static int yylex(yy::parser::value_type *value, yy::location *where)
{
    where->step();
    where->columns();
    const char c = *text ? *text++ : '\0';
    if (c == '%')
        throw yy::parser::syntax_error(*where, "from the scanner");
    *value = std::make_shared<char>(c);
    return c >= 'a' ? int(yy::parser::token::LETTER) : c;
}

void yy::parser::error(const location_type &where, const std::string &message)
{
    std::cout << where << ": " << message << '\n';
}

int main()
{
    for (const char *input : {"abc;", "ab%;", "abcp"}) {
        std::stringstream trace;
        yy::parser parser("#");
        parser.set_debug_stream(trace);
        parser.set_debug_level(1);
        text = input;
        try {
            const int result = parser.parse();
            std::cout << input << " gives " << result << '\n';
        } catch (int) {
            std::cout << input << " throws\n";
            continue;
        }
        /* Bison has lines on its states too. */
        for (std::string line; std::getline(trace, line);)
            if (line.compare(0, 5, "Enter") != 0 && line.compare(0, 5, "Stack") != 0 &&
                line.compare(0, 3, "LAC") != 0)
                std::cout << "    " << line << '\n';
    }
}
