/* Precedence settles a conflict on 'c' that exists only in the inner `s`. LALR applies that to the
 * outer one too, and so rejects "b x c x"; a top-down parser takes it, as LR(1) does. */
%left 'c'
%%
s: 'b' s %prec 'c' {} | 'b' s 'c' s {} | 'x' {};
