%union { int n; char *s; }
%token <s> NAME
%token <n> NUM
%type <n> value
%%
value: NUM | NAME | '(' value ')' | %empty ;
