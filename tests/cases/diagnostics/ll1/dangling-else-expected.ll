/* flags: --method=ll1 */
/* %expect says that the author knows. */
%expect 1
%token IF THEN ELSE OTHER EXPR
%%
S: IF E THEN S S2 | OTHER;
S2: ELSE S
  | %empty;
E: EXPR;
