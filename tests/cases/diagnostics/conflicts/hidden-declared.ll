/* One %prec would overrule the declared precedence of the operators. */
%token NUM
%nonassoc '<'
%left '+'
%left '*'
%%
e: e op e | NUM;
op: relation | '+' | '*';
relation: '<';
