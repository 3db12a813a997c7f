/* flags: --method=llk */
/* The rules nest, so `ll` is no way out. */
%%
s: a '=' | b ';'; a: 'x' | '<' a '>'; b: 'y' | '<' b '>';
