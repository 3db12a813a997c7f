/* The end of the input is no symbol of the author's. */
%%
s: a | %empty;
a: 'a' | %empty;
