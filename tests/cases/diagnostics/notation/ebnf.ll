%token ID
%%
s: ID { ',' ID } | '(' { item } ')' | '<' ID [ item ] '>';
item: ID + ID | ( s );
