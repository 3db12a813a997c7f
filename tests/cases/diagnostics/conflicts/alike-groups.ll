/* Two groups have one name, as that leaves out their actions. */
%token A B C D
%%
s: A (B { f(); })* C
 | A (B { g(); })* D;
