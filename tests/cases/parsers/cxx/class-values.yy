/* bison: its stack cannot grow with a class as YYSTYPE */
/* Values of a class are constructed, copied or moved, and destroyed as C++ demands: never copied
   as bytes, and none left behind, however the parse ends. */
%code requires {
#include <string>

class Value {
public:
    static long alive, misused;
    std::string text;

    Value() : self(this) { alive++; }
    Value(const Value &other) : text(other.checked().text), self(this) { alive++; }
    Value(Value &&other) : self(this) { other.checked(); text.swap(other.text); alive++; }
    ~Value() { checked(); self = nullptr; alive--; }

    Value &operator=(Value other)
    {
        checked();
        text.swap(other.text);
        return *this;
    }

private:
    const Value *volatile self;

    const Value &checked() const
    {
        misused += self != this;
        return *this;
    }
};
}
%define api.value.type {Value}
%define api.pure full
%code {
#include "harness.h"

#include <stdexcept>

long Value::alive, Value::misused;

static int yylex(Value *value)
{
    int c = input_next();
    if (c == 'L')
        throw std::runtime_error("from yylex");
    value->text = std::string(40, static_cast<char>(c));
    return c;
}

static void yyerror(const char *message)
{
    if (input_text[input_offset - 1] == 'Y')
        throw std::runtime_error("from yyerror");
    TRACE("[%s]", message);
}
}
%%
start : list            { TRACE("%d of %c", static_cast<int>($1.text.size()), $1.text[0]); } ;
list  : item
      | list ',' item   { $$.text = $1.text + $3.text.substr(0, 1); }
      ;
item  : 'n'
      | 'k' 'n'         { $$.text += '+'; TRACE("%d", static_cast<int>($1.text.size())); }
      | '(' list ')'    { $$ = std::move($2); $$.text += $1.text.substr(39); }
      | '[' error ']'
      | 'A'             { YYACCEPT; }
      | 'B'             { YYABORT; }
      | 'R'             { return 7; }
      | 'T'             { throw std::runtime_error("from an action"); }
      ;
%%
static int parse_guarded()
{
    int status = -1;
    try {
        status = yyparse();
    } catch (const std::runtime_error &error) {
        TRACE("caught %s", error.what());
    }
    TRACE("alive %ld, misused %ld", Value::alive, Value::misused);
    return status;
}

int main()
{
    Value::alive = 0; // A static value, such as the parser's blank one, is no leak.
    for (int depth : {2, 3000})
        for (const char *middle : {"n,n", "kn", "[n]", "nn", "A", "B", "R", "T", "n,L", "nY"})
            PARSE_WITH(input_nested(depth, "(", middle, ")"), parse_guarded());
    PARSE_WITH(input_nested(20000, "(", "n", ")"), parse_guarded());
}
