/* cflags: -pthread */
/* Large values, many rules and arrays in actions all make for large frames. Deep input still fits
   a native stack of 256 KiB. */
%code top {
#define _POSIX_C_SOURCE 200809L
#define YYINITDEPTH 8
}
%code {
#define TOKEN_VALUE(c) (yylval.number = (c))
#include "plain.h"

#include <pthread.h>
}
%union { int number; char text[2048]; }
%type <number> exp
%left '+' '-'
%%
start : exp          { TRACE("%d", $1); } ;
exp   : exp '+' exp  { $$ = $1 + $3; }
      | exp '-' exp  { $$ = $1 - $3; }
      | 'n'          { $$ = 0; }
      | '(' exp ')'  { char digits[4096]; $$ = $2 + (sprintf(digits, "%d", $2) > 0); }
      ;
%%
static void *parse_all(void *unused)
{
    PARSE(input_nested(9000, "(", "n", ")"));
    PARSE(input_nested(3000, "(n+", "n", ")-(n)"));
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
