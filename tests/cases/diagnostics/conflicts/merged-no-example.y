/* The states that differ come after more tokens than an example may have. */
%%
s: d4 d4 'a' x 'c' | d4 d4 'a' y 'd' | d4 d4 'b' x 'd' | d4 d4 'b' y 'c';
x: 'e';
y: 'e';
d4: d3 d3 d3 d3 d3;
d3: d2 d2 d2 d2 d2;
d2: d1 d1 d1 d1 d1;
d1: 'z' 'z' 'z' 'z' 'z';
