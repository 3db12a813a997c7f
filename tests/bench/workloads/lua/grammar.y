/* Lua 5.4, in the shape of its manual's grammar.
 *
 * A `(` after a complete expression or call continues it. Against an expression, precedence says
 * so. Against a call that is a statement it is a reduce/reduce conflict, which yacc settles by the
 * order of the rules and lemon by their precedence. */
%{
#include "parser.h"
%}

%token <lexeme> NAME NUMBER STRING
%token BREAK DO ELSE ELSEIF END FALSE FOR FUNCTION GOTO IF IN LOCAL NIL REPEAT RETURN THEN TRUE
%token UNTIL WHILE DOTS LABEL
%type <node> block statements statement return_values branches function_name dotted_name
%type <node> locals local names name variables variable prefix call arguments expressions exp
%type <node> body parameters table fields field

%nonassoc COMPLETE
%nonassoc '('
%left OR
%left AND
%left '<' '>' LE GE NE EQ
%left '|'
%left '~'
%left '&'
%left SHL SHR
%right CONCAT
%left '+' '-'
%left '*' '/' IDIV '%'
%right NOT '#'
%right '^'

%%

document
    : block                                 { parse_result = $1; }
    ;

prefix
    : variable
    | call %prec '('
    | '(' exp ')'                           { $$ = node1('(', $2); }
    /* recovery: | '(' error ')' { $$ = node0(N_ERROR); } */
    ;

variable
    : name
    | prefix '[' exp ']'                    { $$ = node2(N_INDEX, $1, $3); }
    | prefix '.' name                       { $$ = node2('.', $1, $3); }
    ;

call
    : prefix arguments                      { $$ = node2(N_CALL, $1, $2); }
    | prefix ':' name arguments             { $$ = node3(N_METHOD, $1, $3, $4); }
    ;

arguments
    : '(' ')'                               { $$ = NO_NODE; }
    | '(' expressions ')'                   { $$ = $2; }
    | table
    | STRING                                { $$ = leaf(STRING, $1); }
    ;

block
    : statements
    | statements RETURN return_values       { $$ = node2(RETURN, $1, $3); }
    | statements RETURN return_values ';'   { $$ = node2(RETURN, $1, $3); }
    ;

return_values
    : /* empty */                           { $$ = NO_NODE; }
    | expressions
    ;

statements
    : /* empty */                           { $$ = NO_NODE; }
    | statements ';'
    | statements statement                  { $$ = node2(N_LIST, $1, $2); }
    /* recovery: | statements error ';' { yyerrok; } */
    ;

statement
    : variables '=' expressions             { $$ = node2('=', $1, $3); }
    | call %prec COMPLETE
    | LABEL name LABEL                      { $$ = node1(LABEL, $2); }
    | BREAK                                 { $$ = node0(BREAK); }
    | GOTO name                             { $$ = node1(GOTO, $2); }
    | DO block END                          { $$ = node1(DO, $2); }
    | WHILE exp DO block END                { $$ = node2(WHILE, $2, $4); }
    | REPEAT block UNTIL exp                { $$ = node2(REPEAT, $2, $4); }
    | branches END
    | branches ELSE block END               { $$ = node2(ELSE, $1, $3); }
    | FOR name '=' exp ',' exp DO block END { $$ = node3(FOR, $2, node2(N_LIST, $4, $6), $8); }
    | FOR name '=' exp ',' exp ',' exp DO block END
                                            { $$ = node3(FOR, $2, node3(N_LIST, $4, $6, $8), $10); }
    | FOR names IN expressions DO block END { $$ = node3(IN, $2, $4, $6); }
    | FUNCTION function_name body           { $$ = node2(FUNCTION, $2, $3); }
    | LOCAL FUNCTION name body              { $$ = node2(N_DECLARE, $3, $4); }
    | LOCAL locals                          { $$ = node1(LOCAL, $2); }
    | LOCAL locals '=' expressions          { $$ = node2(LOCAL, $2, $4); }
    ;

branches
    : IF exp THEN block                     { $$ = node2(IF, $2, $4); }
    | branches ELSEIF exp THEN block        { $$ = node3(ELSEIF, $1, $3, $5); }
    ;

function_name
    : dotted_name
    | dotted_name ':' name                  { $$ = node2(':', $1, $3); }
    ;

dotted_name
    : name
    | dotted_name '.' name                  { $$ = node2('.', $1, $3); }
    ;

locals
    : local
    | locals ',' local                      { $$ = node2(N_LIST, $1, $3); }
    ;

local
    : name
    | name '<' name '>'                     { $$ = node2(N_PAIR, $1, $3); }
    ;

names
    : name
    | names ',' name                        { $$ = node2(N_LIST, $1, $3); }
    ;

name
    : NAME                                  { $$ = leaf(NAME, $1); }
    ;

variables
    : variable
    | variables ',' variable                { $$ = node2(N_LIST, $1, $3); }
    ;

expressions
    : exp
    | expressions ',' exp                   { $$ = node2(N_LIST, $1, $3); }
    ;

exp
    : NIL                                   { $$ = node0(NIL); }
    | FALSE                                 { $$ = node0(FALSE); }
    | TRUE                                  { $$ = node0(TRUE); }
    | DOTS                                  { $$ = node0(DOTS); }
    | NUMBER                                { $$ = leaf(NUMBER, $1); }
    | STRING                                { $$ = leaf(STRING, $1); }
    | FUNCTION body                         { $$ = $2; }
    | prefix %prec COMPLETE
    | table
    | exp OR exp                            { $$ = node2(OR, $1, $3); }
    | exp AND exp                           { $$ = node2(AND, $1, $3); }
    | exp '<' exp                           { $$ = node2('<', $1, $3); }
    | exp '>' exp                           { $$ = node2('>', $1, $3); }
    | exp LE exp                            { $$ = node2(LE, $1, $3); }
    | exp GE exp                            { $$ = node2(GE, $1, $3); }
    | exp NE exp                            { $$ = node2(NE, $1, $3); }
    | exp EQ exp                            { $$ = node2(EQ, $1, $3); }
    | exp '|' exp                           { $$ = node2('|', $1, $3); }
    | exp '~' exp                           { $$ = node2('~', $1, $3); }
    | exp '&' exp                           { $$ = node2('&', $1, $3); }
    | exp SHL exp                           { $$ = node2(SHL, $1, $3); }
    | exp SHR exp                           { $$ = node2(SHR, $1, $3); }
    | exp CONCAT exp                        { $$ = node2(CONCAT, $1, $3); }
    | exp '+' exp                           { $$ = node2('+', $1, $3); }
    | exp '-' exp                           { $$ = node2('-', $1, $3); }
    | exp '*' exp                           { $$ = node2('*', $1, $3); }
    | exp '/' exp                           { $$ = node2('/', $1, $3); }
    | exp IDIV exp                          { $$ = node2(IDIV, $1, $3); }
    | exp '%' exp                           { $$ = node2('%', $1, $3); }
    | exp '^' exp                           { $$ = node2('^', $1, $3); }
    | NOT exp                               { $$ = node1(NOT, $2); }
    | '#' exp                               { $$ = node1('#', $2); }
    | '-' exp %prec NOT                     { $$ = node1('-', $2); }
    | '~' exp %prec NOT                     { $$ = node1('~', $2); }
    ;

body
    : '(' parameters ')' block END          { $$ = node2(N_FUNCTION, $2, $4); }
    ;

parameters
    : /* empty */                           { $$ = NO_NODE; }
    | names
    | names ',' DOTS                        { $$ = node1(DOTS, $1); }
    | DOTS                                  { $$ = node0(DOTS); }
    ;

table
    : '{' '}'                               { $$ = node0('{'); }
    | '{' fields '}'                        { $$ = node1('{', $2); }
    | '{' fields separator '}'              { $$ = node1('{', $2); }
    /* recovery: | '{' error '}' { $$ = node0(N_ERROR); } */
    ;

fields
    : field
    | fields separator field                { $$ = node2(N_LIST, $1, $3); }
    ;

field
    : '[' exp ']' '=' exp                   { $$ = node2(N_INDEX, $2, $5); }
    | name '=' exp                          { $$ = node2(N_PAIR, $1, $3); }
    | exp
    ;

separator
    : ','
    | ';'
    ;
