/* A rule without a token needs %prec. */
%token WORD
%%
phrase: phrase phrase
      | WORD;
