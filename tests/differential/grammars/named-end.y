/* Rules that mention the end of the input, which yylex then returns again. */
%token END 0 "end of input"
%%
lines: %empty | lines line {};
line: words '\n' {} | words 'q' END {} | error '\n' {};
words: 'w' | words 'w' {};
