/* flags: --as-bison */
%%
s: 'a' { $.n = @.first_line; };
