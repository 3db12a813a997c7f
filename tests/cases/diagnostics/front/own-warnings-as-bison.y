/* flags: --as-bison -Weverything -Werror -Werror=unused-token */
%token ECHO EOF UNUSED
%%
s: ECHO a | EOF b;
a: c | b;
c: 'x' c 'y' | 'x' 'y';
b: 'x' b 'z' | 'x' 'z';
