/* flags: --method=ll1 */
/* Carets stay under their rules after tabs and after wide and combining letters. */
%%
式:	項 '+' 式	| 項;
項:	όρος	| 項 '*' όρος;
όρος: '1';
