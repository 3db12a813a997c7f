/* No ambiguity: the second token decides. */
%token ID
%%
line: label ID '=' ID;
label: ID ':'
     | %empty;
