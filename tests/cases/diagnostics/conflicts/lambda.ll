/* Later tokens decide, so precedence would lose a sentence, and is not offered. */
%token ID ARROW
%%
e: ID | '(' e ')' | '(' ID ')' ARROW e | '(' ID ',' ids ')' ARROW e;
ids: ID | ids ',' ID;
