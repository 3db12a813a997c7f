/* flags: -Wdangling-alias */
%token LE "<="
%%
s: "<=" | "=<" ;
