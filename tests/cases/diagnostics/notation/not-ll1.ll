/* flags: --method=ll1 */
%token ID
%%
s: ID? ID ';' | '[' ('+' ID | '+' '+')* ']';
