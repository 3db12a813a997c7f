/* A C-like language. Its expressions have a rule for each of ten levels, from `expression` down to
 * `postfix`, and no precedence declarations. */
%{
#include "parser.h"
%}

%token <lexeme> NAME NUMBER STRING
%token BREAK CHAR CONTINUE DOUBLE FOR IF INT RETURN STRUCT VOID WHILE
%token EQ NE LE GE AND OR INCREMENT DECREMENT ARROW ADD_ASSIGN
%type <node> definitions definition type name parameters parameter_list parameter
%type <node> declaration variables variable block statements statement option arguments
%type <node> expression conditional disjunction conjunction equality relation sum product
%type <node> unary postfix primary

%nonassoc THEN
%nonassoc ELSE

%%

document
    : definitions                           { parse_result = $1; }
    ;

definitions
    : /* empty */                           { $$ = NO_NODE; }
    | definitions definition                { $$ = node2(N_LIST, $1, $2); }
    ;

definition
    : declaration
    | type name '(' parameters ')' block
        { $$ = node3(N_FUNCTION, node2(N_PAIR, $1, $2), $4, $6); }
    /* recovery: | error '}' { $$ = node0(N_ERROR); } */
    ;

type
    : INT                                   { $$ = node0(INT); }
    | CHAR                                  { $$ = node0(CHAR); }
    | DOUBLE                                { $$ = node0(DOUBLE); }
    | VOID                                  { $$ = node0(VOID); }
    | STRUCT name                           { $$ = node1(STRUCT, $2); }
    | type '*'                              { $$ = node1('*', $1); }
    ;

name
    : NAME                                  { $$ = leaf(NAME, $1); }
    ;

parameters
    : /* empty */                           { $$ = NO_NODE; }
    | parameter_list
    ;

parameter_list
    : parameter
    | parameter_list ',' parameter          { $$ = node2(N_LIST, $1, $3); }
    ;

parameter
    : type name                             { $$ = node2(N_PAIR, $1, $2); }
    ;

declaration
    : type variables ';'                    { $$ = node2(N_DECLARE, $1, $2); }
    ;

variables
    : variable
    | variables ',' variable                { $$ = node2(N_LIST, $1, $3); }
    ;

variable
    : name
    | name '=' expression                   { $$ = node2('=', $1, $3); }
    | name '[' expression ']'               { $$ = node2(N_INDEX, $1, $3); }
    ;

block
    : '{' statements '}'                    { $$ = node1(N_BLOCK, $2); }
    ;

statements
    : /* empty */                           { $$ = NO_NODE; }
    | statements statement                  { $$ = node2(N_LIST, $1, $2); }
    ;

statement
    : block
    | declaration
    | option ';'                            { $$ = node1(N_STATEMENT, $1); }
    | IF '(' expression ')' statement %prec THEN
                                            { $$ = node2(IF, $3, $5); }
    | IF '(' expression ')' statement ELSE statement
                                            { $$ = node3(IF, $3, $5, $7); }
    | WHILE '(' expression ')' statement    { $$ = node2(WHILE, $3, $5); }
    | FOR '(' option ';' option ';' option ')' statement
                                            { $$ = node2(FOR, node3(N_LIST, $3, $5, $7), $9); }
    | RETURN option ';'                     { $$ = node1(RETURN, $2); }
    | BREAK ';'                             { $$ = node0(BREAK); }
    | CONTINUE ';'                          { $$ = node0(CONTINUE); }
    /* recovery: | error ';' { yyerrok; $$ = node0(N_ERROR); } */
    ;

option
    : /* empty */                           { $$ = NO_NODE; }
    | expression
    ;

expression
    : conditional
    | unary '=' expression                  { $$ = node2('=', $1, $3); }
    | unary ADD_ASSIGN expression           { $$ = node2(ADD_ASSIGN, $1, $3); }
    ;

conditional
    : disjunction
    | disjunction '?' expression ':' conditional
                                            { $$ = node3('?', $1, $3, $5); }
    ;

disjunction
    : conjunction
    | disjunction OR conjunction            { $$ = node2(OR, $1, $3); }
    ;

conjunction
    : equality
    | conjunction AND equality              { $$ = node2(AND, $1, $3); }
    ;

equality
    : relation
    | equality EQ relation                  { $$ = node2(EQ, $1, $3); }
    | equality NE relation                  { $$ = node2(NE, $1, $3); }
    ;

relation
    : sum
    | relation '<' sum                      { $$ = node2('<', $1, $3); }
    | relation '>' sum                      { $$ = node2('>', $1, $3); }
    | relation LE sum                       { $$ = node2(LE, $1, $3); }
    | relation GE sum                       { $$ = node2(GE, $1, $3); }
    ;

sum
    : product
    | sum '+' product                       { $$ = node2('+', $1, $3); }
    | sum '-' product                       { $$ = node2('-', $1, $3); }
    ;

product
    : unary
    | product '*' unary                     { $$ = node2('*', $1, $3); }
    | product '/' unary                     { $$ = node2('/', $1, $3); }
    | product '%' unary                     { $$ = node2('%', $1, $3); }
    ;

unary
    : postfix
    | '-' unary                             { $$ = node1('-', $2); }
    | '!' unary                             { $$ = node1('!', $2); }
    | '*' unary                             { $$ = node1('*', $2); }
    | '&' unary                             { $$ = node1('&', $2); }
    ;

postfix
    : primary
    | postfix '[' expression ']'            { $$ = node2(N_INDEX, $1, $3); }
    | postfix '(' ')'                       { $$ = node1(N_CALL, $1); }
    | postfix '(' arguments ')'             { $$ = node2(N_CALL, $1, $3); }
    | postfix '.' name                      { $$ = node2('.', $1, $3); }
    | postfix ARROW name                    { $$ = node2(ARROW, $1, $3); }
    | postfix INCREMENT                     { $$ = node1(INCREMENT, $1); }
    | postfix DECREMENT                     { $$ = node1(DECREMENT, $1); }
    ;

arguments
    : expression
    | arguments ',' expression              { $$ = node2(N_LIST, $1, $3); }
    ;

primary
    : NAME                                  { $$ = leaf(NAME, $1); }
    | NUMBER                                { $$ = leaf(NUMBER, $1); }
    | STRING                                { $$ = leaf(STRING, $1); }
    | '(' expression ')'                    { $$ = $2; }
    /* recovery: | '(' error ')' { $$ = node0(N_ERROR); } */
    ;
