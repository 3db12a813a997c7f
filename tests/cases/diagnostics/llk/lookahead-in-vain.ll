/* flags: --lookahead=2 -Werror */
%%
list: list 'i' | 'i';
