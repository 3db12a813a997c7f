/* flags: --method=llk */
/* Neither %expect nor a preference for the token settles a conflict. */
%token IF ELSE OTHER
%expect 1
%%
statement : IF statement tail | OTHER ;
tail      : ELSE statement | %empty ;
