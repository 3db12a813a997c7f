%token ID
%rule pair(A, B): A B;
%rule idle: ID;
%%
s: pair (ID ID) | list (ID);
