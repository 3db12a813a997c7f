/* The state of yylex, over a source that is in memory as a whole. */
#ifndef LUA_SCANNER_H
#define LUA_SCANNER_H

#include <stddef.h>

struct complaint;

struct scanner {
    const char *name; /* for messages */
    const unsigned char *cursor;
    const unsigned char *end;
    const unsigned char *token; /* where the latest token starts */
    const unsigned char *line_start;
    int line;
    struct complaint *complaints; /* the last in the file first */
};

/* A NUL must follow the `length` bytes of `text`. */
struct scanner scanner_new(const char *name, const char *text, size_t length);

/* Notes an error. The parser reads ahead before it reports one, so errors do not come in order. */
void scanner_complain(struct scanner *scanner, int line, int column, const char *message);

/* Prints the errors in the order of the file, forgets them, and returns how many there were. */
int scanner_report(struct scanner *scanner);

#endif
