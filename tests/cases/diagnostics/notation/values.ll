%union { int number; char *text; }
%token <number> NUM
%token <text> ID
%%
s: ID* ';' { use($1); }
 | '(' separated_list(',', NUM)[all] ')' { use($all); }
 | '[' (ID | NUM) { use($2); }
 | '{' ('=' NUM)? { use($2); use($NUM); }
 | '<' NUM (',' { use($2); use($0); use($later); })* ID[later]
 | ID '=' NUM { set($1, $2); }
 ;
