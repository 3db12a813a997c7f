/* A query language that is LALR(1) but not top-down: after any number of `(`, only what follows
 * tells a condition from a value. */
%{
#include "parser.h"
%}

%token <lexeme> NAME NUMBER STRING
%token AS ASC BETWEEN BY DELETE DESC EXISTS FROM GROUP HAVING IN INSERT INTO IS JOIN LIKE NIL ON
%token ORDER SELECT SET UPDATE VALUES WHERE NE LE GE
%type <node> statements statement select outputs output sources source table where grouping
%type <node> ordering keys key assignments assignment names name condition values value

%left OR
%left AND
%right NOT
%left '+' '-'
%left '*' '/'
%right NEGATE

%%

document
    : statements                            { parse_result = $1; }
    ;

statements
    : /* empty */                           { $$ = NO_NODE; }
    | statements statement ';'              { $$ = node2(N_LIST, $1, $2); }
    /* recovery: | statements error ';' { yyerrok; } */
    ;

statement
    : select ordering                       { $$ = node2(ORDER, $1, $2); }
    | INSERT INTO name '(' names ')' VALUES '(' values ')'
                                            { $$ = node3(INSERT, $3, $5, $9); }
    | UPDATE name SET assignments where     { $$ = node3(UPDATE, $2, $4, $5); }
    | DELETE FROM name where                { $$ = node2(DELETE, $3, $4); }
    ;

select
    : SELECT outputs FROM sources where grouping
                                            { $$ = node3(SELECT, node2(FROM, $2, $4), $5, $6); }
    ;

outputs
    : output
    | outputs ',' output                    { $$ = node2(N_LIST, $1, $3); }
    ;

output
    : '*'                                   { $$ = node0('*'); }
    | value
    | value AS name                         { $$ = node2(AS, $1, $3); }
    ;

sources
    : source
    | sources ',' source                    { $$ = node2(N_LIST, $1, $3); }
    ;

source
    : table
    | source JOIN table ON condition        { $$ = node3(JOIN, $1, $3, $5); }
    ;

table
    : name
    | name name                             { $$ = node2(AS, $1, $2); }
    | '(' select ')' name                   { $$ = node2(AS, $2, $4); }
    ;

where
    : /* empty */                           { $$ = NO_NODE; }
    | WHERE condition                       { $$ = $2; }
    ;

grouping
    : /* empty */                           { $$ = NO_NODE; }
    | GROUP BY values                       { $$ = node1(GROUP, $3); }
    | GROUP BY values HAVING condition      { $$ = node2(GROUP, $3, $5); }
    ;

ordering
    : /* empty */                           { $$ = NO_NODE; }
    | ORDER BY keys                         { $$ = $3; }
    ;

keys
    : key
    | keys ',' key                          { $$ = node2(N_LIST, $1, $3); }
    ;

key
    : value
    | value ASC
    | value DESC                            { $$ = node1(DESC, $1); }
    ;

assignments
    : assignment
    | assignments ',' assignment            { $$ = node2(N_LIST, $1, $3); }
    ;

assignment
    : name '=' value                        { $$ = node2(SET, $1, $3); }
    ;

names
    : name
    | names ',' name                        { $$ = node2(N_LIST, $1, $3); }
    ;

name
    : NAME                                  { $$ = leaf(NAME, $1); }
    ;

condition
    : condition OR condition                { $$ = node2(OR, $1, $3); }
    | condition AND condition               { $$ = node2(AND, $1, $3); }
    | NOT condition                         { $$ = node1(NOT, $2); }
    | '(' condition ')'                     { $$ = $2; }
    | value '=' value                       { $$ = node2('=', $1, $3); }
    | value '<' value                       { $$ = node2('<', $1, $3); }
    | value '>' value                       { $$ = node2('>', $1, $3); }
    | value NE value                        { $$ = node2(NE, $1, $3); }
    | value LE value                        { $$ = node2(LE, $1, $3); }
    | value GE value                        { $$ = node2(GE, $1, $3); }
    | value LIKE value                      { $$ = node2(LIKE, $1, $3); }
    | value BETWEEN value AND value         { $$ = node3(BETWEEN, $1, $3, $5); }
    | value IS NIL                          { $$ = node1(IS, $1); }
    | value IN '(' values ')'               { $$ = node2(IN, $1, $4); }
    | value IN '(' select ')'               { $$ = node2(IN, $1, $4); }
    | EXISTS '(' select ')'                 { $$ = node1(EXISTS, $3); }
    ;

values
    : value
    | values ',' value                      { $$ = node2(N_LIST, $1, $3); }
    ;

value
    : name
    | name '.' name                         { $$ = node2('.', $1, $3); }
    | name '(' values ')'                   { $$ = node2(N_CALL, $1, $3); }
    | NUMBER                                { $$ = leaf(NUMBER, $1); }
    | STRING                                { $$ = leaf(STRING, $1); }
    | NIL                                   { $$ = node0(NIL); }
    | value '+' value                       { $$ = node2('+', $1, $3); }
    | value '-' value                       { $$ = node2('-', $1, $3); }
    | value '*' value                       { $$ = node2('*', $1, $3); }
    | value '/' value                       { $$ = node2('/', $1, $3); }
    | '-' value %prec NEGATE                { $$ = node1(N_NEGATE, $2); }
    | '(' value ')'                         { $$ = $2; }
    ;
