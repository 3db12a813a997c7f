/* flags: --method=ll1 -Werror */
/* The same warning stops the run under -Werror. */
%token IF THEN ELSE OTHER EXPR
%%
S: IF E THEN S S2 | OTHER;
S2: ELSE S
  | %empty;
E: EXPR;
