#!/bin/sh
# Whatever an author makes the stacks grow by, it is used as bison's parser uses it.

. "$top_srcdir/tests/lib.sh"
require bison

cat >stacks.y <<'END'
%code top {
#include <alloca.h>
#include "harness.h"

#define YYINITDEPTH 4
#define YYMAXDEPTH 100

#if defined BY_HOOK
static union { long aligned; char bytes[1 << 16]; } pool;
static size_t used;

static void *moved(const void *stack, long bytes)
{
    void *copy = memcpy(pool.bytes + used, stack, (size_t)bytes);
    used += 4096;
    return copy;
}

/* Gives up in both ways: by jumping, and by leaving the size as it is. */
#define GROW(message, values, value_bytes, size, more)                                             \
    do {                                                                                           \
        TRACE("%ld of %ld", (long)(value_bytes) / (long)sizeof **(values), (long)*(size));         \
        if (*(size) == 32 && *input_text == '[') {                                                 \
            yyerror(message);                                                                      \
            YYACCEPT;                                                                              \
        }                                                                                          \
        *(values) = moved(*(values), value_bytes);                                                 \
        more;                                                                                      \
        *(size) *= *(size) < 32 ? 2 : 1;                                                           \
    } while (0)
#ifdef LOCATED
#define yyoverflow(message, s, s_bytes, v, v_bytes, l, l_bytes, size)                              \
    GROW(message, v, v_bytes, size, (*(s) = moved(*(s), s_bytes), *(l) = moved(*(l), l_bytes)))
#else
#define yyoverflow(message, s, s_bytes, v, v_bytes, size)                                          \
    GROW(message, v, v_bytes, size, *(s) = moved(*(s), s_bytes))
#endif
#elif defined BY_YYMALLOC
#define YYMALLOC alloca
#define YYFREE(block) ((void)(block))
#else
#define YYSTACK_USE_ALLOCA 1
#define YYMALLOC(size) (TRACE("YYMALLOC"), malloc(size))
#endif
}
%code {
#ifdef LOCATED
#define TOKEN_VALUE(c) (yylval = yylloc.first_column = input_offset)
#define COLUMN(n) yylsp[n].first_column
#else
#define TOKEN_VALUE(c) (yylval = input_offset)
#define COLUMN(n) 0
#endif
#include "plain.h"

static int destroyed;
}
%destructor { destroyed += $$; } '(' '['
%%
all  : nest             { TRACE("sum %d", $1); } ;
nest : 'x'
     | '(' nest ')'     { $$ = $1 + $2 + COLUMN(-2); }
     | '[' a            { $$ = $1 + $2; }
     | '(' error ')'    { $$ = $1; }
     ;
a : b | 'a' ;
b : c | 'b' ;
c : nest ']' ;
%%
int main(void)
{
    for (int depth = 1; depth < 300; depth *= 3) {
        for (int shape = 0; shape < 3; shape++) {
#ifdef BY_HOOK
            used = 0;
#endif
            PARSE(input_nested(depth, shape ? "(" : "[", shape < 2 ? "x" : "?", shape ? ")" : "]"));
            printf("destroyed %d\n", destroyed);
        }
    }
    return 0;
}
END

# compare CFLAGS OPTIONS ELAND_OPTION...: each of the last gives a parser.
compare() {
    cflags="-I$top_srcdir/tests/cases/parsers $1" options=$2
    shift 2
    # shellcheck disable=SC2086 # lists of words
    bison -Wnone $options -o bison.c stacks.y && $CC -w $cflags -o bison bison.c
    ./bison >expected
    grep -q 'memory exhausted' expected || fail "with $cflags the stack is never full"
    for option; do
        # shellcheck disable=SC2086 # lists of words
        "$ELAND" $options "$option" -o eland.c stacks.y && compile_c $cflags -o eland eland.c
        ./eland >actual
        expect_same expected actual
    done
}

compare -DBY_HOOK '' --style=recursive --method=lalr
compare '-DBY_HOOK -DLOCATED' --locations --style=recursive
compare -DBY_YYMALLOC '' --style=recursive
compare -DLOCATED --locations --style=recursive --method=lalr
