/* flags: --lookahead=2 */
/* With no method chosen, that asks for llk, which has no conflict here. */
%%
line: label 'i' '=' 'i';
label: 'i' ':' | %empty;
