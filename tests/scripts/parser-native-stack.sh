#!/bin/sh
# A thread whose stack holds bison's parser with 16 KiB to spare holds eland's, whatever the values,
# the actions and the compiler.

. "$top_srcdir/tests/lib.sh"
require bison gcc g++ clang clang++

# It paints the thread's stack, and prints how many bytes the parser has used.
cat >gauge.c <<'END'
#include <pthread.h>
#include <stdio.h>
#include <string.h>

int parse(void);
const char *input;
static int failures;
static _Alignas(4096) unsigned char stack[1 << 22];

void touch(void *bytes, unsigned long size)
{
    memset(bytes, 1, size);
}

static void *work(void *nothing)
{
    static const char *const shapes[][3] = {{"(", "x", ")"}, {"[x+x*", "x", "]"}, {"-(", "?", ")"}};
    static char text[9000];
    for (int shape = 0; shape < 3; shape++) {
        for (int depth = 1; depth < 1000; depth *= 3) {
            text[0] = '\0';
            for (int i = -depth; i <= depth; i++)
                strcat(text, shapes[shape][(i >= 0) + (i > 0)]);
            input = text;
            failures += parse();
        }
    }
    return nothing;
}

int main(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    size_t untouched = 0;
    memset(stack, 0xa5, sizeof stack);
    if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, stack, sizeof stack) ||
        pthread_create(&thread, &attributes, work, NULL) || pthread_join(thread, NULL))
        return 1;
    while (stack[untouched] == 0xa5)
        untouched++;
    printf("%zu\n", sizeof stack - untouched);
    return failures;
}
END
gcc -c gauge.c

cat >large.y <<'END'
%define parse.error verbose
%code requires { struct value { char bytes[VALUE_BYTES]; }; }
%define api.value.type {struct value}
%code {
#ifdef __cplusplus
extern "C" {
#endif
extern const char *input;
void touch(void *bytes, unsigned long size);
int parse(void) { return yyparse(); }
#ifdef __cplusplus
}
#endif
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; }
#define WORK(value) char array[ARRAY_BYTES]; touch(array, sizeof array); touch(&value, sizeof value)
}
%%
sum     : product | sum '+' product     { WORK($$); } ;
product : unary | product '*' unary     { WORK($$); } ;
unary   : primary | '-' unary           { WORK($$); } ;
primary : 'x'                           { WORK($$); }
        | '(' sum ')'                   { WORK($$); }
        | '[' { WORK($$); } sum ']'     { WORK($$); }
        | '(' error ')'
        ;
END
bison -Wnone -o bison.c large.y
"$ELAND" -o functions.c large.y
"$ELAND" -Deland.actions=inside -o sections.c large.y
{ echo '%initial-action { }' && cat large.y; } >nested.y
"$ELAND" -Deland.actions=apart -o nested.c nested.y

# bytes_used PARSER COMPILER
bytes_used() {
    $2 -c -o parser.o "$1.c" && "${2%% *}" -pthread -o gauge gauge.o parser.o && ./gauge
}

# compare COMPILER VALUE_BYTES ARRAY_BYTES [CFLAGS]
compare() {
    compiler="$1 -DVALUE_BYTES=$2 -DARRAY_BYTES=$3 ${4-}"
    allowed=$(bytes_used bison "$compiler")
    for form in functions sections nested; do
        used=$(bytes_used $form "$compiler")
        [ "$used" -le $((allowed + 16384)) ] ||
            fail "$compiler: as $form the parser takes $used bytes, and bison's $allowed"
    done
}

compare 'gcc -O2' 8 200
compare 'gcc -O2' 2000 3000
compare 'gcc -O0' 12000 20000
compare 'clang -O2' 12000 20000
compare 'clang++ -xc++ -O0' 18000 3000
