/* An option of an option is empty in two ways. */
%token A B
%%
s: A?? B;
