/* flags: -Wall -Werror */
%precedence ID
%precedence ')'
%token ID ARROW
%%
e: ID | '(' e ')' | '(' ID ')' ARROW e | '(' ID ',' ids ')' ARROW e;
ids: ID | ids ',' ID;
