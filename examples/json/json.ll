/* JSON, as in RFC 8259. The parser is pure: all its state is in its arguments and its own stack.

   Each element is added to its array as soon as it has been read. A list is a loop, so an array of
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
%type <value> value

/* After an error, this frees the pieces of the tree that were built so far. */
%destructor { value_free($$); } <value>

%%

document
    : value                     { *result = $1; }
    ;

value
    : (STRING | NUMBER | TRUE | FALSE | NULL)
                                { $$ = value_new(VALUE_SCALAR); $$->text = $1; }
    | '{' <value>{ $$ = value_new(VALUE_OBJECT); }[object]
      separated_list(',', STRING ':' value { $value->key = $1; value_append($object, $value); })
      '}'                       { $$ = $object; }
    | '[' <value>{ $$ = value_new(VALUE_ARRAY); }[array]
      separated_list(',', value { value_append($array, $value); })
      ']'                       { $$ = $array; }
    ;
