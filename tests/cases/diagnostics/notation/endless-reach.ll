%rule all(X): X | X all(X);
%%
s: 'n'[count] all(('x' { $count++; }));
