/* flags: -fno-caret */
/* Only the first few causes are explained. */
%%
e: e '+' e | e '-' e | e '*' e | e '/' e | e '%' e | e '^' e | 'n';
