/* Statements and expressions, with `error` at several depths and every command of actions. */
%nonassoc '<'
%left '+' '-'
%right '^'
%precedence NEGATION
%precedence 'i'
%precedence 'e'
%%
statements
    : %empty
    | statements statement
    ;
statement
    : exp ';'
    | 'n' '=' exp ';'
    | 'i' '(' exp ')' statement %prec 'i'
    | 'i' '(' exp ')' statement 'e' statement
    | 'w' {} '(' exp ')' {} statement
    | '{' statements '}'
    | '{' statements error '}'
    | error ';'           { yyerrok; }
    | 'k' error           { CLEAR(); }
    | 'q' ';'             { GIVE_UP(YYACCEPT); }
    | 'x' ';'             { GIVE_UP(YYABORT); }
    | 'm' ';'             { GIVE_UP(YYNOMEM); }
    ;
exp
    : primary
    | exp '<' exp
    | exp '+' exp
    | exp '-' exp
    | exp '^' exp
    | '-' exp %prec NEGATION
    ;
primary
    : 'n'
    | '1'
    | '(' exp ')'
    | '(' error ')'
    | primary '[' arguments ']'
    | primary '!'         { GIVE_UP(YYERROR); }
    ;
arguments
    : %empty
    | list
    ;
list
    : exp
    | exp ',' list
    | error ',' list
    ;
