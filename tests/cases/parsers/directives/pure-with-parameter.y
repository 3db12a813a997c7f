/* Under plain api.pure, yyerror gets the location if there is a %parse-param. api.prefix renames
   the types too, and with api.value.type union a tag is a type. */
%define api.pure
%define api.prefix {unit_}
%define api.value.type union
%locations
%parse-param {reporter *report}
%code requires {
typedef void reporter(double number, const char *text);
}
%code {
#include "harness.h"

static int unit_lex(UNIT_STYPE *value, UNIT_LTYPE *location)
{
    int c = input_next();
    location->first_column = input_offset;
    if (c >= '0' && c <= '9') {
        value->DIGIT = c - '0';
        return DIGIT;
    }
    value->UNIT = "metres";
    return c == 'm' ? UNIT : c ? c : UNIT_EOF;
}

static void unit_error(UNIT_LTYPE *location, reporter *report, const char *message)
{
    report(location->first_column, message);
}
}
%token <int> DIGIT
%token <const char *> UNIT
%nterm <double> ratio
%%
start : ratio <long>{ $$ = 100; } UNIT  { report($1 * (double)$2, $3); } ;
ratio : DIGIT '/' DIGIT                 { $$ = (double)$1 / $3; } ;
%%
static void print(double number, const char *text) { TRACE("%g %s", number, text); }

int main(void)
{
    PARSE_WITH("1/8 m", unit_parse(print));
    PARSE_WITH("1/ m", unit_parse(print));
    return 0;
}
