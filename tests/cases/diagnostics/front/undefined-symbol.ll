%token NUMBER
%%
list: item | item ',' lsit ;
item: NUMBR | number | zebra ;
