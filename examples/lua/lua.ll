/* Lua 5.4, after "The Complete Syntax of Lua" in the reference manual, whose names it keeps.

   Nothing here is arranged for a top-down parser. `var` and `functioncall` are left-recursive
   through each other, a statement may start with either, and a field that starts with a name may
   be `name = exp` or an expression. eland sorts that out with one token of lookahead.

   There is no `error` rule either: the parser repairs what is wrong, and so reports every error in
   a file. The aliases in %nterm are what its messages call those symbols.

   Only syntax is checked: not that a goto has its label, a break its loop, and so on. */

%code requires {
#include "tree.h"

struct scanner;
}

%code provides {
int yylex(YYSTYPE *value, YYLTYPE *location, struct scanner *scanner);
}

%code {
#include "scanner.h"

static void yyerror(const YYLTYPE *location, struct scanner *scanner, struct tree *tree,
                    const char *message)
{
    (void)tree;
    scanner_complain(scanner, location->first_line, location->first_column, message);
}

/* NODE makes a node that starts at a location; ADD gives a node more children, up to the first
   that is absent, and returns it. */
#define NODE(kind, at) node_new(tree, kind, (at).first_line, (at).first_column)
#define ADD(parent, ...) node_add(parent, (struct node *[]){__VA_ARGS__, NULL})
#define LEAF(kind, at, text) node_set_text(NODE(kind, at), text)
}

%define api.pure full
%define api.token.prefix {TOKEN_}
%define parse.error rich
%define parse.recovery repair
%locations
%param {struct scanner *scanner}
%parse-param {struct tree *tree}

/* The tree owns every node from its birth, so there is no need for a %destructor. */
%union {
    struct span text;
    struct node *node;
}

%token <text> NAME "name" NUMERAL "numeral" STRING "string"
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif" END "end" FALSE "false"
%token FOR "for" FUNCTION "function" GOTO "goto" IF "if" IN "in" LOCAL "local" NIL "nil"
%token NOT "not" OR "or" REPEAT "repeat" RETURN "return" THEN "then" TRUE "true" UNTIL "until"
%token WHILE "while"
%token FLOOR_DIVIDE "//" SHIFT_LEFT "<<" SHIFT_RIGHT ">>" EQUAL "==" UNEQUAL "~=" AT_MOST "<="
%token AT_LEAST ">=" DOUBLE_COLON "::" CONCATENATE ".." ELLIPSIS "..."

%type <node> block stat retstat branches range attnamelist attname funcname
%type <node> varlist namelist explist exp var functioncall group index call args funcbody parlist
%type <node> tableconstructor field name string

%nterm stat "statement" retstat "return statement" branches "if statement" range "range"
%nterm exp "expression" args "arguments" funcbody "function" parlist "parameters"
%nterm tableconstructor "table" field "field"

%left "or"
%left "and"
%left '<' '>' "<=" ">=" "~=" "=="
%left '|'
%left '~'
%left '&'
%left "<<" ">>"
%right ".."
%left '+' '-'
%left '*' '/' "//" '%'
%precedence UNARY
%right '^'

/* In `a = b (f)()`, the parenthesis could start a new statement. Lua takes it for a call of b. */
%expect 4

%%

chunk
    : block                                 { tree->root = $1; }
    ;

block
    : <node>{ $$ = NODE("block", @$); }[all]
      (';' | stat                           { ADD($all, $stat); })*
      (retstat ';'?                         { ADD($all, $retstat); })?
    ;

stat
    : varlist '=' explist                   { $$ = ADD(NODE("assign", @$), $1, $3); }
    | functioncall
    | "::" NAME "::"                        { $$ = LEAF("label", @$, $2); }
    | "break"                               { $$ = NODE("break", @$); }
    | "goto" NAME                           { $$ = LEAF("goto", @$, $2); }
    | "do" block "end"                      { $$ = ADD(NODE("do", @$), $2); }
    | "while" exp "do" block "end"          { $$ = ADD(NODE("while", @$), $2, $4); }
    | "repeat" block "until" exp            { $$ = ADD(NODE("repeat", @$), $2, $4); }
    | branches preceded("else", block)? "end"
                                            { $$ = ADD($1, $2); }
    | "for" name '=' range "do" block "end" { $$ = ADD(NODE("for", @$), $2, $4, $6); }
    | "for" namelist "in" explist "do" block "end"
                                            { $$ = ADD(NODE("for-in", @$), $2, $4, $6); }
    | "function" funcname funcbody          { $$ = ADD(NODE("define", @$), $2, $3); }
    | "local" "function" name funcbody      { $$ = ADD(NODE("define-local", @$), $3, $4); }
    | "local" attnamelist preceded('=', explist)?
                                            { $$ = ADD(NODE("local", @$), $2, $3); }
    ;

retstat
    : "return" explist?                     { $$ = ADD(NODE("return", @$), $2); }
    ;

branches
    : "if" exp "then" block                 { $$ = ADD(NODE("if", @$), $2, $4); }
    | branches "elseif" exp "then" block    { $$ = ADD($1, $3, $5); }
    ;

range
    : exp ',' exp preceded(',', exp)?       { $$ = ADD(NODE("range", @$), $1, $3, $4); }
    ;

attnamelist
    : attname                               { $$ = ADD(NODE("names", @$), $1); }
    | attnamelist ',' attname               { $$ = ADD($1, $3); }
    ;

attname
    : name ('<' NAME '>'                    { ADD($name, LEAF("attribute", @2, $2)); })?
    ;

funcname
    : name ('.' NAME                        { $name = ADD(LEAF("field", @2, $2), $name); })*
      (':' NAME                             { $name = ADD(LEAF("method", @2, $2), $name); })?
    ;

varlist
    : var                                   { $$ = ADD(NODE("targets", @$), $1); }
    | varlist ',' var                       { $$ = ADD($1, $3); }
    ;

namelist
    : name                                  { $$ = ADD(NODE("names", @$), $1); }
    | namelist ',' name                     { $$ = ADD($1, $3); }
    ;

explist
    : exp                                   { $$ = ADD(NODE("values", @$), $1); }
    | explist ',' exp                       { $$ = ADD($1, $3); }
    ;

exp
    : "nil"                                 { $$ = NODE("nil", @$); }
    | "false"                               { $$ = NODE("false", @$); }
    | "true"                                { $$ = NODE("true", @$); }
    | "..."                                 { $$ = NODE("...", @$); }
    | NUMERAL                               { $$ = LEAF("numeral", @$, $1); }
    | string
    | "function" funcbody                   { $$ = $2; }
    | tableconstructor
    | prefixexp
    | exp "or" exp                          { $$ = ADD(NODE("or", @2), $1, $3); }
    | exp "and" exp                         { $$ = ADD(NODE("and", @2), $1, $3); }
    | exp '<' exp                           { $$ = ADD(NODE("<", @2), $1, $3); }
    | exp '>' exp                           { $$ = ADD(NODE(">", @2), $1, $3); }
    | exp "<=" exp                          { $$ = ADD(NODE("<=", @2), $1, $3); }
    | exp ">=" exp                          { $$ = ADD(NODE(">=", @2), $1, $3); }
    | exp "~=" exp                          { $$ = ADD(NODE("~=", @2), $1, $3); }
    | exp "==" exp                          { $$ = ADD(NODE("==", @2), $1, $3); }
    | exp '|' exp                           { $$ = ADD(NODE("|", @2), $1, $3); }
    | exp '~' exp                           { $$ = ADD(NODE("~", @2), $1, $3); }
    | exp '&' exp                           { $$ = ADD(NODE("&", @2), $1, $3); }
    | exp "<<" exp                          { $$ = ADD(NODE("<<", @2), $1, $3); }
    | exp ">>" exp                          { $$ = ADD(NODE(">>", @2), $1, $3); }
    | exp ".." exp                          { $$ = ADD(NODE("..", @2), $1, $3); }
    | exp '+' exp                           { $$ = ADD(NODE("+", @2), $1, $3); }
    | exp '-' exp                           { $$ = ADD(NODE("-", @2), $1, $3); }
    | exp '*' exp                           { $$ = ADD(NODE("*", @2), $1, $3); }
    | exp '/' exp                           { $$ = ADD(NODE("/", @2), $1, $3); }
    | exp "//" exp                          { $$ = ADD(NODE("//", @2), $1, $3); }
    | exp '%' exp                           { $$ = ADD(NODE("%", @2), $1, $3); }
    | exp '^' exp                           { $$ = ADD(NODE("^", @2), $1, $3); }
    | "not" exp %prec UNARY                 { $$ = ADD(NODE("not", @1), $2); }
    | '#' exp %prec UNARY                   { $$ = ADD(NODE("#", @1), $2); }
    | '-' exp %prec UNARY                   { $$ = ADD(NODE("-", @1), $2); }
    | '~' exp %prec UNARY                   { $$ = ADD(NODE("~", @1), $2); }
    ;

/* As a nonterminal of its own, this would turn the ambiguity of '(' into a reduce/reduce conflict,
   which no shift would settle. */
%rule %inline prefixexp
    : var | functioncall | group
    ;

var
    : name
    | prefixexp index                       { $$ = node_add_first($2, $1); }
    ;

functioncall
    : prefixexp call                        { $$ = node_add_first($2, $1); }
    ;

/* The parentheses have a meaning: they cut a call's results down to one. */
group
    : '(' exp ')'                           { $$ = ADD(NODE("group", @$), $2); }
    ;

index
    : '[' exp ']'                           { $$ = ADD(NODE("index", @$), $2); }
    | '.' NAME                              { $$ = LEAF("field", @2, $2); }
    ;

call
    : args                                  { $$ = ADD(NODE("call", @$), $1); }
    | ':' NAME args                         { $$ = ADD(LEAF("call-method", @2, $2), $3); }
    ;

args
    : '(' ')'                               { $$ = NODE("values", @$); }
    | '(' explist ')'                       { $$ = $2; }
    | (tableconstructor | string)           { $$ = ADD(NODE("values", @$), $1); }
    ;

funcbody
    : '(' parlist ')' block "end"           { $$ = ADD(NODE("function", @$), $2, $4); }
    ;

parlist
    : %empty                                { $$ = NODE("names", @$); }
    | "..."                                 { $$ = ADD(NODE("names", @$), NODE("...", @1)); }
    | namelist
    | namelist ',' "..."                    { $$ = ADD($1, NODE("...", @3)); }
    ;

tableconstructor
    : '{' <node>{ $$ = NODE("table", @1); }[table]
      (separated_nonempty_list(fieldsep, field { ADD($table, $field); }) fieldsep?)?
      '}'                                   { $$ = $table; }
    ;

field
    : '[' exp ']' '=' exp                   { $$ = ADD(NODE("pair", @$), $2, $5); }
    | NAME '=' exp                          { $$ = ADD(LEAF("pair", @$, $1), $3); }
    | exp
    ;

fieldsep
    : ',' | ';'
    ;

name
    : NAME                                  { $$ = LEAF("name", @$, $1); }
    ;

string
    : STRING                                { $$ = LEAF("string", @$, $1); }
    ;
