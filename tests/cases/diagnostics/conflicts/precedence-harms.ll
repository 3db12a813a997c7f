/* An ambiguity, but the shift also takes the `else` that a `try` needs. */
%token IF TRY ELSE OTHER
%%
s: IF s | IF s ELSE s | TRY s ELSE s | OTHER;
