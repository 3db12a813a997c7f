%token A B
s: A t ;
t: B ;
