/* flags: --method=ll1 */
/* Two alternatives that can both be empty. */
%%
call: arguments ')';
arguments: names | numbers;
names: %empty | 'a' names;
numbers: %empty | '1' numbers;
