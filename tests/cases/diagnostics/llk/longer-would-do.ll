/* flags: --method=llk --lookahead=2 */
%token NAME
%%
statement : NAME '(' ')'
          | NAME '(' NAME ')'
          ;
