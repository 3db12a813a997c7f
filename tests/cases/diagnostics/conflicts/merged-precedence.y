/* No conflict is left, yet LALR(1) would reduce after '[' too, where '+' cannot follow. */
%left '+' 'n'
%%
s: '(' t '+' | '[' t ']';
t: 'n' | 'n' '+' 'n';
