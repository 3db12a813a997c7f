/* flags: -Werror */
/* On by default in a .ll file, and then no error. */
%precedence ID
%precedence ')'
%token ID ARROW
%%
e: ID | '(' e ')' | '(' ID ')' ARROW e | '(' ID ',' ids ')' ARROW e;
ids: ID | ids ',' ID;
