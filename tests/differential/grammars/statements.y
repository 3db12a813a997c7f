/* The usual idioms of recovery, around operators of every kind. */
%token ID NUMBER "number" IF ELSE WHILE
%precedence THEN
%precedence ELSE
%right '='
%right '?' ':'
%nonassoc '<'
%left '+' '-'
%left '*'
%precedence NEGATE
%precedence '(' '!'
%%
program: %empty | program statement {} | program error '\n' {};
statement:
    expression ';' {}
  | IF '(' expression ')' statement %prec THEN {}
  | IF '(' expression ')' statement ELSE statement {}
  | WHILE {} '(' expression ')' {} statement {}
  | '{' program '}'
  | error ';' {}
  ;
expression:
    NUMBER | ID {}
  | ID '=' expression {}
  | expression '?' expression ':' expression {}
  | expression '<' expression {}
  | expression '+' expression {}
  | expression '-' expression {}
  | expression '*' expression {}
  | '-' expression %prec NEGATE {}
  | expression '!' {}
  | expression '(' arguments ')' {}
  | expression '(' arguments ',' ')' {}
  | '(' expression ')' {}
  | '(' error ')' {}
  ;
arguments: expression | arguments ',' expression {} | arguments error;
