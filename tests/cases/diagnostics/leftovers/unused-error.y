/* flags: -Werror=unused-token */
/* Asked for by name, it does. */
%token NUM STRING
%%
exp: NUM;
