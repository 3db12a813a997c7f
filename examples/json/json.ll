/* JSON, as in RFC 8259. The parser is pure: all its state is in its arguments and its own stack.

   The lists are left-recursive, as is usual with yacc. eland makes loops of them, so an array of
   any length takes constant stack. */

%code requires {
#include "value.h"

struct scanner;
}

%code provides {
int yylex(YYSTYPE *value, struct scanner *scanner);
}

%code {
#include "scanner.h"

static void yyerror(struct scanner *scanner, struct value **result, const char *message)
{
    (void)result;
    scanner_complain(scanner, message);
}
}

%define api.pure full
%define api.token.prefix {TOKEN_}
%define parse.error verbose
%param {struct scanner *scanner}
%parse-param {struct value **result}

%union {
    struct span text;
    struct value *value;
}

%token <text> STRING "string" NUMBER "number" TRUE "true" FALSE "false" NULL "null"
%type <text> scalar
%type <value> value object members member array elements

/* After an error, this frees the pieces of the tree that were built so far. */
%destructor { value_free($$); } <value>

%%

document
    : value                     { *result = $1; }
    ;

value
    : scalar                    { $$ = value_new(VALUE_SCALAR); $$->text = $1; }
    | object
    | array
    ;

scalar
    : STRING | NUMBER | TRUE | FALSE | NULL
    ;

object
    : '{' '}'                   { $$ = value_new(VALUE_OBJECT); }
    | '{' members '}'           { $$ = $2; }
    ;

members
    : member                    { $$ = value_append(value_new(VALUE_OBJECT), $1); }
    | members ',' member        { $$ = value_append($1, $3); }
    ;

member
    : STRING ':' value          { $$ = $3; $$->key = $1; }
    ;

array
    : '[' ']'                   { $$ = value_new(VALUE_ARRAY); }
    | '[' elements ']'          { $$ = $2; }
    ;

elements
    : value                     { $$ = value_append(value_new(VALUE_ARRAY), $1); }
    | elements ',' value        { $$ = value_append($1, $3); }
    ;
