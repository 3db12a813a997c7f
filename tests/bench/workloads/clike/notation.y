/* grammar.y in eland's notation. */
%{
#include "parser.h"
%}

%token <lexeme> NAME NUMBER STRING
%token BREAK CHAR CONTINUE DOUBLE FOR IF INT RETURN STRUCT VOID WHILE
%token EQ NE LE GE AND OR INCREMENT DECREMENT ARROW ADD_ASSIGN
%type <node> definition type name parameter
%type <node> declaration variable block statement
%type <node> expression conditional disjunction conjunction equality relation sum product
%type <node> unary postfix primary

%nonassoc THEN
%nonassoc ELSE

%rule joined(X)
    : X[all] (',' X                         { $all = node2(N_LIST, $all, $2); })*
    ;

%rule sequence(X)
    : <node>{ $$ = NO_NODE; }[all] (X       { $all = node2(N_LIST, $all, $1); })*
    ;

%%

document
    : sequence(definition)                { parse_result = $1; }
    ;

definition
    : declaration
    | type name '(' joined(parameter)? ')' block
        { $$ = node3(N_FUNCTION, node2(N_PAIR, $1, $2), $4, $6); }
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

parameter
    : type name                             { $$ = node2(N_PAIR, $1, $2); }
    ;

declaration
    : type joined(variable) ';'             { $$ = node2(N_DECLARE, $1, $2); }
    ;

variable
    : name
    | name '=' expression                   { $$ = node2('=', $1, $3); }
    | name '[' expression ']'               { $$ = node2(N_INDEX, $1, $3); }
    ;

block
    : '{' sequence(statement) '}'           { $$ = node1(N_BLOCK, $2); }
    ;

statement
    : block
    | declaration
    | expression? ';'                       { $$ = node1(N_STATEMENT, $1); }
    | IF '(' expression ')' statement preceded(ELSE, statement)? %prec THEN
                                            { $$ = node3(IF, $3, $5, $6); }
    | WHILE '(' expression ')' statement    { $$ = node2(WHILE, $3, $5); }
    | FOR '(' expression? ';' expression? ';' expression? ')' statement
                                            { $$ = node2(FOR, node3(N_LIST, $3, $5, $7), $9); }
    | RETURN expression? ';'                { $$ = node1(RETURN, $2); }
    | BREAK ';'                             { $$ = node0(BREAK); }
    | CONTINUE ';'                          { $$ = node0(CONTINUE); }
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
    : conjunction[left]
      ( OR conjunction                      { $left = node2(OR, $left, $2); })*
    ;

conjunction
    : equality[left]
      ( AND equality                        { $left = node2(AND, $left, $2); })*
    ;

equality
    : relation[left]
      ( EQ relation                         { $left = node2(EQ, $left, $2); }
      | NE relation                         { $left = node2(NE, $left, $2); })*
    ;

relation
    : sum[left]
      ( '<' sum                             { $left = node2('<', $left, $2); }
      | '>' sum                             { $left = node2('>', $left, $2); }
      | LE sum                              { $left = node2(LE, $left, $2); }
      | GE sum                              { $left = node2(GE, $left, $2); })*
    ;

sum
    : product[left]
      ( '+' product                         { $left = node2('+', $left, $2); }
      | '-' product                         { $left = node2('-', $left, $2); })*
    ;

product
    : unary[left]
      ( '*' unary                           { $left = node2('*', $left, $2); }
      | '/' unary                           { $left = node2('/', $left, $2); }
      | '%' unary                           { $left = node2('%', $left, $2); })*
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
    | postfix '(' joined(expression)? ')'   { $$ = node2(N_CALL, $1, $3); }
    | postfix '.' name                      { $$ = node2('.', $1, $3); }
    | postfix ARROW name                    { $$ = node2(ARROW, $1, $3); }
    | postfix INCREMENT                     { $$ = node1(INCREMENT, $1); }
    | postfix DECREMENT                     { $$ = node1(DECREMENT, $1); }
    ;

primary
    : NAME                                  { $$ = leaf(NAME, $1); }
    | NUMBER                                { $$ = leaf(NUMBER, $1); }
    | STRING                                { $$ = leaf(STRING, $1); }
    | '(' expression ')'                    { $$ = $2; }
    ;
