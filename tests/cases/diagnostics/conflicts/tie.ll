/* flags: -Wno-precedence */
/* %precedence does not say how a token groups with itself. */
%precedence '^'
%%
exp: exp '^' exp | 'n';
