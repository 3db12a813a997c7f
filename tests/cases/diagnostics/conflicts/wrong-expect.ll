/* A wrong %expect is an error, and is explained like the warning. */
%expect 0
%%
e: e '+' e | 'n';
