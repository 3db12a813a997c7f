/* An empty list has to be chosen too early. */
%%
s: l 'y' | 'x' 'z'; l: %empty | l 'x';
