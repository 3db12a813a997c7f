%rule %inline a: 'x' | b;
%rule %inline b: 'y' a;
%%
s: a;
