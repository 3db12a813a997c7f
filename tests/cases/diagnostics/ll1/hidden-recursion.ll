/* flags: --method=ll1 */
/* Recursion behind a nullable symbol. The echo of it in `sign` draws no warning. */
%%
item: sign item '!' | 'x';
sign: '-' | %empty;
