/* flags: -Wall -Werror */
/* Bison passes this too, so the warning that it lacks does not stop the build. */
%token NUM STRING
%%
exp: NUM;
