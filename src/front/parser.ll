/* The grammar of grammar files. It is LL(1) as written, and eland generates its own parser from
 * it: after a change, run `make bootstrap`. The actions only hand each part to the reader. */

%code requires {
#include "front/reader.h"
}

%code {
#include "front/declarations.h"
#include "front/directives.h"
#include "front/fallbacks.h"
#include "front/lexer.h"
#include "front/rules.h"

/* The lists are right-recursive, so each takes room on the stack until it ends. */
#define YYMAXDEPTH 1000000
}

%define api.prefix {front_}
%define api.pure full
%define api.token.prefix {TOKEN_}
%define api.value.type {struct lexeme}
%define parse.error rich
%param {struct reader *reader}

%token END 0 "end of file"
%token SECTION "%%"
%token IDENTIFIER "name"
%token LEFT_SIDE "start of a rule" /* a name that a colon follows, so `;` can be left out */
%token NUMBER "number"
%token CHARACTER "character literal"
%token STRING "string"
%token TRANSLATABLE "translatable string"
%token LABEL "[name]"
%token TAG "<tag>"
%token ANY_TAG "<*> or <>"
%token BLOCK "{...}"
%token PROLOGUE "%{...%}"
%token EPILOGUE "epilogue"

/* Directives of one shape share a token; the table in directives.c tells them apart. */
%token FLAG "directive"
%token TEXT_SETTING "directive with a string"
%token CODE "%code"
%token DEFAULT_PREC "%default-prec"
%token DEFINE "%define"
%token DPREC "%dprec"
%token EMPTY "%empty"
%token EXPECT "%expect"
%token FALLBACK "%fallback"
%token HANDLER "%destructor or %printer"
%token HEADER "%header"
%token IF "%if"
%token INITIAL_ACTION "%initial-action"
%token MERGE "%merge"
%token NTERM "%nterm"
%token PARAM "%param"
%token PREC "%prec"
%token PRECEDENCE "precedence directive"
%token START "%start"
%token TOKEN "%token"
%token TYPE "%type"
%token UNION "%union"

/* What messages call these. */
%nterm declaration "declaration" movable_declaration "declaration" rule_part "rule"
%nterm symbol "symbol"

%%

file
    : declarations "%%" rules epilogue
    ;

epilogue
    : %empty
    | EPILOGUE                              { directive_epilogue(reader, $1); }
    ;

/* Declarations */

declarations
    : %empty
    | declaration declarations
    ;

declaration
    : movable_declaration
    | PROLOGUE                              { directive_prologue(reader, $1); }
    | FLAG                                  { directive_flag(reader, $1); }
    | TEXT_SETTING STRING                   { directive_text(reader, $1, $2); }
    | "%header" optional_string             { directive_header(reader, $2); }
    | "%define" IDENTIFIER value            { directive_define(reader, $1, $2, $3); }
    | "%expect" NUMBER                      { directive_expect(reader, $1, $2); }
    | "%initial-action" BLOCK               { directive_initial_action(reader, $2); }
    | "%param"                              { declaration_begin(reader, $1); }
      parameters
    | ';'
    | error
    ;

/* These may also stand among the rules. */
movable_declaration
    : "%token"                              { declaration_begin(reader, $1); }
      definitions
    | "%nterm"                              { declaration_begin(reader, $1); }
      definitions
    | "%type"                               { declaration_begin(reader, $1); }
      typed_symbols
    | PRECEDENCE                            { declaration_begin(reader, $1); }
      operators
    | HANDLER BLOCK                         { declaration_begin_handler(reader, $1, $2); }
      handled_list
    | "%start" starts
    | "%fallback" symbol                    { fallback_begin(reader, $2); }
      keywords
    | "%code" optional_name BLOCK           { directive_code(reader, $2, $3); }
    | "%union" optional_name BLOCK          { directive_union(reader, $1, $2, $3); }
    | DEFAULT_PREC                          { directive_flag(reader, $1); }
    ;

definitions
    : optional_tag definition more_definitions
    ;

more_definitions
    : %empty
    | definitions
    ;

definition
    : name optional_number optional_alias   { declaration_define(reader, $1, $2, $3); }
    ;

typed_symbols
    : optional_tag typed_symbol more_typed_symbols
    ;

more_typed_symbols
    : %empty
    | typed_symbols
    ;

typed_symbol
    : symbol                                { declaration_type(reader, $1); }
    ;

operators
    : optional_tag operator more_operators
    ;

more_operators
    : %empty
    | operators
    ;

operator
    : name optional_number                  { declaration_operator(reader, $1, $2); }
    | STRING                                { declaration_operator(reader, $1, NO_LEXEME); }
    ;

handled_list
    : handled more_handled
    ;

more_handled
    : %empty
    | handled_list
    ;

handled
    : symbol                                { declaration_handle_symbol(reader, $1); }
    | TAG                                   { declaration_handle_tag(reader, $1); }
    | ANY_TAG                               { declaration_handle_tag(reader, $1); }
    ;

starts
    : symbol                                { declaration_start(reader, $1); }
      more_starts
    ;

more_starts
    : %empty
    | starts
    ;

keywords
    : symbol                                { fallback_add(reader, $1); }
      more_keywords
    ;

more_keywords
    : %empty
    | keywords
    ;

parameters
    : BLOCK                                 { directive_parameter(reader, $1); }
      more_parameters
    ;

more_parameters
    : %empty
    | parameters
    ;

/* Rules. A `|` goes on with the last left side even after a `;`, as in yacc, and so the section is
 * one flat list, in which reading can resume at any alternative. */

rules
    : %empty
    | rule_part rules
    ;

rule_part
    : LEFT_SIDE optional_label ':'          { rule_begin(reader, $1, $2, $3); }
      items
    | '|'                                   { rule_begin_alternative(reader, $1); }
      items
    | ';'
    | movable_declaration ';'               { rule_forget_left_side(reader); }
    | error
    ;

items
    : %empty
    | item items
    ;

item
    : symbol optional_label                 { rule_add_symbol(reader, $1, $2); }
    | BLOCK optional_label                  { rule_add_action(reader, NO_LEXEME, $1, $2); }
    | TAG BLOCK optional_label              { rule_add_action(reader, $1, $2, $3); }
    | "%if" BLOCK                           { rule_add_guard(reader, $2); }
    | "%empty"                              { rule_mark_empty(reader, $1); }
    | "%prec" symbol                        { rule_set_precedence(reader, $2); }
    | "%expect" NUMBER                      { rule_expect(reader, $1, $2); }
    | "%dprec" NUMBER                       { rule_ignore_glr(reader, $1); }
    | "%merge" TAG                          { rule_ignore_glr(reader, $1); }
    ;

/* Small parts */

symbol
    : name
    | STRING
    ;

name
    : IDENTIFIER
    | CHARACTER
    ;

value
    : optional_name
    | STRING
    | BLOCK
    ;

optional_tag
    : %empty
    | TAG                                   { declaration_set_tag(reader, $1); }
    ;

optional_alias
    : optional_string
    | TRANSLATABLE
    ;

optional_label
    : %empty                                { $$ = NO_LEXEME; }
    | LABEL
    ;

optional_name
    : %empty                                { $$ = NO_LEXEME; }
    | NUMBER
    | IDENTIFIER
    ;

optional_number
    : %empty                                { $$ = NO_LEXEME; }
    | NUMBER
    ;

optional_string
    : %empty                                { $$ = NO_LEXEME; }
    | STRING
    ;
