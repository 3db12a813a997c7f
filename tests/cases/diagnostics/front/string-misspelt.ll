%token WHILE "while" DO "do"
%%
s: "while" 'x' "do" | "whlie" 'y' | "until";
