%token ID
%rule pair(A, B): A B;
%rule plain: ID;
%%
s: pairs(ID, ID) | pair(ID) | list() | separated_list(ID) | s(ID) | plain(ID) | tuple(ID);
