/* flags: -p cfg_ */
%token cfg_parse
%%
s: cfg_parse;
