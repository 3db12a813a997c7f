%token id
%%
E : T E' ;
E': '+' T E' | %empty ;
T : F T';
T': '*' F T'|T'' '!'|%empty;
T'': '?';
F : '('E')' | id','id;
