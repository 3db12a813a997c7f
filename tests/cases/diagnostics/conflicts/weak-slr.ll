/* flags: --method=slr */
/* '=' can follow a value, but not where a statement starts. */
%token ID
%%
statement: place '=' value | value;
place: '*' value | ID;
value: place;
