/* Precedence makes the empty rule win, again and again. */
%precedence 'y'
%precedence HIGH
%%
s: nothing s 'x' | 'y';
nothing: %empty %prec HIGH;
