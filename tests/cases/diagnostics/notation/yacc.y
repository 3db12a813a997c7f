/* flags: -Wyacc */
%rule twice(X): X X;
%%
s: 'a'? ('b' | 'c')+ twice('d');
