/* The rule is written out twice, so the guard is given by its place, and no rule is replaced. */
%token ID ARROW
%%
e: ID | '(' e ')' | '(' ID (',' ID)* ')' ARROW e;
