/* cflags: -pthread */
/* What bison can nest, eland can, on a native stack of 256 KiB and through a dozen levels of
   expression. Deeper input gets a clean refusal. */
%code top {
#define _POSIX_C_SOURCE 200809L
}
%code {
#include "plain.h"

#include <pthread.h>
}
%%
start      : comma                      { TRACE("%d", $1); } ;
comma      : assignment | comma ',' assignment ;
assignment : choice | unary '=' assignment { $$ = $3 + 1; } ;
choice     : either | either '?' comma ':' choice ;
either     : both | either 'o' both ;
both       : bit_or | both 'a' bit_or ;
bit_or     : bit_xor | bit_or '|' bit_xor ;
bit_xor    : bit_and | bit_xor '^' bit_and ;
bit_and    : relation | bit_and '&' relation ;
relation   : sum | relation '<' sum ;
sum        : product | sum '+' product  { $$ = $1 + $3; } ;
product    : unary | product '*' unary ;
unary      : postfix | '-' unary        { $$ = $2 + 1; } ;
postfix    : primary | postfix '[' comma ']' ;
primary    : 'n'                        { $$ = 0; }
           | '(' comma ')'              { $$ = $2 + 1; }
           | '{' error '}'              { $$ = 100000; }
           ;
%%
static void *parse_all(void *unused)
{
    PARSE(input_nested(9000, "(", "n", ")"));
    PARSE(input_nested(9000, "-", "n", ""));
    PARSE(input_nested(4500, "n=", "n", ""));
    PARSE(input_nested(3000, "(n+", "n", ")+(n)"));
    PARSE(input_nested(9000, "(", "n n", ")"));
    PARSE(input_nested(9000, "(", "{n}", ")"));
    PARSE(input_nested(500000, "(", "n", ")"));
    PARSE("(n)");
    return unused;
}

int main(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    return pthread_attr_init(&attributes) || pthread_attr_setstacksize(&attributes, 256 * 1024) ||
           pthread_create(&thread, &attributes, parse_all, NULL) || pthread_join(thread, NULL) ||
           pthread_attr_destroy(&attributes);
}
