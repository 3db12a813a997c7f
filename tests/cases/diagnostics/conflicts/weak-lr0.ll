/* flags: --method=lr0 */
/* Without any lookahead, a list does not know where it ends. */
%%
list: 'a' list | 'a';
