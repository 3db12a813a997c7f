/* flags: -Werror */
/* Under auto the same grammar gets one note, which is no warning. */
%token ID NUM
%%
statement: pattern '=' value | value;
pattern: '(' pattern ')' | ID;
value: '(' value ')' | NUM;
