/* With `unused` in the grammar, bison's canonical LR(1) parser rejects "a h ;". */
%%
s: 'a' head s tail | ';' {};
unused: %empty | unused {} head;
head: 'h' {} | '+' head head {};
tail: %empty {} | 'i' s;
