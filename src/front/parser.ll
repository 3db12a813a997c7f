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
#include "front/notation/terms.h"
#include "front/rules.h"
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
%token TEMPLATE "name(" /* a name that touches its bracket */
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
%token INLINE "%inline"
%token MERGE "%merge"
%token NTERM "%nterm"
%token PARAM "%param"
%token PREC "%prec"
%token PRECEDENCE "precedence directive"
%token RULE "%rule"
%token START "%start"
%token TOKEN "%token"
%token TYPE "%type"
%token UNION "%union"

/* What messages call these. */
%nterm declaration "declaration" movable_declaration "declaration" rule_part "rule"
%nterm symbol "symbol"

%%

/* What is left out has the value zero, which is NO_LEXEME. */

file
    : declaration* "%%" rule_part* (EPILOGUE { directive_epilogue(reader, $1); })?
    ;

/* Declarations */

declaration
    : movable_declaration
    | template
    | PROLOGUE                              { directive_prologue(reader, $1); }
    | FLAG                                  { directive_flag(reader, $1); }
    | TEXT_SETTING STRING                   { directive_text(reader, $1, $2); }
    | "%header" STRING?                     { directive_header(reader, $2); }
    | "%define" IDENTIFIER (word | STRING | BLOCK)?
                                            { directive_define(reader, $1, $2, $3); }
    | "%expect" NUMBER                      { directive_expect(reader, $1, $2); }
    | "%initial-action" BLOCK               { directive_initial_action(reader, $2); }
    | "%param"                              { declaration_begin(reader, $1); }
      (BLOCK                                { directive_parameter(reader, $1); })+
    | ';'
    | error
    ;

/* These may also stand among the rules. */
movable_declaration
    : ("%token" | "%nterm")                 { declaration_begin(reader, $1); }
      tagged(name NUMBER? (STRING | TRANSLATABLE)?
                                            { declaration_define(reader, $1, $2, $3); })
    | "%type"                               { declaration_begin(reader, $1); }
      tagged(symbol                         { declaration_type(reader, $1); })
    | PRECEDENCE                            { declaration_begin(reader, $1); }
      tagged(name NUMBER?                   { declaration_operator(reader, $1, $2); }
             | STRING                       { declaration_operator(reader, $1, NO_LEXEME); })
    | HANDLER BLOCK                         { declaration_begin_handler(reader, $1, $2); }
      (symbol                               { declaration_handle_symbol(reader, $1); }
       | (TAG | ANY_TAG)                    { declaration_handle_tag(reader, $1); })+
    | "%start" (symbol                      { declaration_start(reader, $1); })+
    | "%fallback" symbol                    { fallback_begin(reader, $2); }
      (symbol                               { fallback_add(reader, $1); })+
    | "%code" word? BLOCK                   { directive_code(reader, $2, $3); }
    | "%union" word? BLOCK                  { directive_union(reader, $1, $2, $3); }
    | DEFAULT_PREC                          { directive_flag(reader, $1); }
    ;

%rule tagged(X)
    : ((TAG { declaration_set_tag(reader, $1); })? X)+
    ;

template
    : "%rule" "%inline"?[inlining]
      ((IDENTIFIER | LEFT_SIDE)             { template_begin(reader, $inlining, $1); }
       | TEMPLATE                           { template_begin(reader, $inlining, $1); }
         separated_nonempty_list(',', IDENTIFIER { template_add_parameter(reader, $1); }) ')')
      TAG? ':'[colon]                       { template_open(reader, $TAG, $colon); }
      alternatives ';'                      { terms_close_all(reader); }
    ;

/* Rules. A `|` goes on with the last left side even after a `;`, as in yacc, and so the section is
 * one flat list, in which reading can resume at any alternative. */

rule_part
    : LEFT_SIDE LABEL? ':'                  { rule_begin(reader, $1, $2, $3); }
      item*
    | '|'                                   { rule_begin_alternative(reader, $1); }
      item*
    | ';'
    | (movable_declaration ';' | template)  { rule_forget_left_side(reader); }
    | error
    ;

item
    : symbol                                { rule_add_symbol(reader, $1); }
      mark*
    | TEMPLATE                              { term_open_use(reader, $1); }
      separated_nonempty_list(',' { term_add_argument(reader, $1); }, alternatives) closing
    | TAG?
      (BLOCK LABEL?                         { rule_add_action(reader, $TAG, $1, $2); }
       | '('                                { term_open_group(reader, $TAG, $1); }
         alternatives closing)
    | "%if" BLOCK                           { rule_add_guard(reader, $2); }
    | "%empty"                              { rule_mark_empty(reader, $1); }
    | "%prec" symbol                        { rule_set_precedence(reader, $2); }
    | "%expect" NUMBER                      { rule_expect(reader, $1, $2); }
    | ("%dprec" NUMBER | "%merge" TAG)      { rule_ignore_glr(reader, $1); }
    ;

alternatives
    : separated_nonempty_list('|' { term_add_alternative(reader, $1); }, item*)
    ;

closing
    : ')'                                   { term_close(reader, $1); }
      mark*
    ;

mark
    : LABEL                                 { rule_add_label(reader, $1); }
    | ('?' | '*' | '+')                     { term_add_suffix(reader, $1); }
    ;

symbol: name | STRING;
name: IDENTIFIER | CHARACTER;
word: IDENTIFIER | NUMBER;
