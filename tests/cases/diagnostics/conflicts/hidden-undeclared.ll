/* Operators behind a nonterminal need both %inline and their lines. */
%union { int code; }
%token NUM
%type <code> op
%%
e: e op e | NUM;
op: '+' { $$ = 1; } | '*' { $$ = 2; };
