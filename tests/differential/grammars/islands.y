/* Three pairs of rules that nest without being told apart, one inside another, with recovery in
 * each. */
%token NAME NUMBER ARROW
%left '|'
%nonassoc '<'
%left '+'
%%
lines: %empty | lines line ';' | lines error ';' ;
line: test | '[' names ']' '=' sum | '[' sums ']' ;
test: '(' test ')' | sum '<' sum | test '|' test | '(' error '|' ;
sum: '(' sum ')' | sum '+' sum | NUMBER | NAME | '{' left '}' '!' | '{' right '}' '?' ;
names: '*' NAME | '[' names ']' ;
sums: sum | sums ',' sum | '[' sums ']' | error ',' ;
left: '-' | '{' left '}' ARROW ;
right: '/' | '{' right '}' ;
