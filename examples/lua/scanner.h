/* The state of yylex, over a source that is in memory as a whole. */
#ifndef LUA_SCANNER_H
#define LUA_SCANNER_H

#include <stddef.h>

struct scanner {
    const char *name; /* for messages */
    const unsigned char *cursor;
    const unsigned char *end;
    const unsigned char *token; /* where the latest token starts */
    const unsigned char *line_start;
    int line;
    int error_count;
};

/* A NUL must follow the `length` bytes of `text`. */
struct scanner scanner_new(const char *name, const char *text, size_t length);

/* Prints and counts an error. */
void scanner_complain(struct scanner *scanner, int line, int column, const char *message);

#endif
