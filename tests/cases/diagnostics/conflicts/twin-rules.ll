/* Two rules for the same input. */
%token ID
%%
argument: type | variable;
type: ID;
variable: ID;
