%token ID
%%
a: ID [ ',' ID ];
b: [ID] ID;
c: * ID;
d: ID );
e: (ID, ID);
f: (ID | ID
g: ID;
pair(X): X X;
%rule h(X): X
i: ID;
