%token ID TYPE "type"
%fallback ID "type"
%%
stmt  : export %if { YYPEEK(1) == ID } "type" ID | ID '=' ID ;
export: %empty | '!' ;
