/* flags: --method=ll1 */
/* A token against an empty alternative is only a warning. */
%token IF THEN ELSE OTHER EXPR
%%
S: IF E THEN S S2 | OTHER;
S2: ELSE S
  | %empty;
E: EXPR;
