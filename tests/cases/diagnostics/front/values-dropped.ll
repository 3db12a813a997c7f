%union { char *s; }
%token <s> NAME
%type <s> pair
%destructor { free($$); } <s>
%%
pair: 'a' NAME NAME { $$ = $2; }
    | 'b' NAME { use($2); }
    | NAME NAME
    ;
