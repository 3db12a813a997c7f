%token A 1 2
%token B C D
%%
first: A B C ;
second A B ;
third: A B C
     | A <n> B
     | C D
     ;
