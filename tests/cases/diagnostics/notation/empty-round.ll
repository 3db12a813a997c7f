%%
s: ('a'?)* 'x' maybe+ 'y' list(('b'? 'c'*));
maybe: %empty | 'm';
