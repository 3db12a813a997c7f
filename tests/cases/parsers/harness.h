/* For programs that parse a few strings and print a line for each: the input, what happened, and
 * what yyparse returned. Valid as C and as C++. */
#ifndef ELAND_TESTS_HARNESS_H
#define ELAND_TESTS_HARNESS_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TRACE(...) (putchar(' '), printf(__VA_ARGS__))

/* Parses `text` with the given call, or with yyparse(). */
#define PARSE_WITH(text, call) (input_start(text), input_finish(call))
#define PARSE(text) PARSE_WITH(text, yyparse())

static const char *input_text;
static int input_offset;

static inline void input_set(const char *text)
{
    input_text = text;
    input_offset = 0;
}

static inline void input_start(const char *text)
{
    input_set(text);
    if (strlen(text) <= 60)
        printf("\"%s\":", text);
    else
        printf("\"%.10s...\" (%d bytes):", text, (int)strlen(text));
}

static inline void input_finish(int status)
{
    printf(" -> %d\n", status);
}

/* The next character other than a blank, or 0. input_offset is then its column. */
static inline int input_next(void)
{
    while (input_text[input_offset] == ' ')
        input_offset++;
    return input_text[input_offset] ? input_text[input_offset++] : 0;
}

/* `before` `count` times, `middle`, then `after` `count` times; valid until the next call. */
static inline const char *input_nested(int count, const char *before, const char *middle,
                                       const char *after)
{
    static char text[1 << 21];
    size_t length = 0;
    for (int i = -count; i <= count; i++) {
        const char *piece = i < 0 ? before : after;
        for (piece = i == 0 ? middle : piece; *piece; piece++) {
            if (length + 1 == sizeof text)
                abort();
            text[length++] = *piece;
        }
    }
    text[length] = '\0';
    return text;
}

#endif
