/* The state of yylex, over a text that is in memory as a whole. */
#ifndef JSON_SCANNER_H
#define JSON_SCANNER_H

#include <stddef.h>

struct scanner {
    const char *name; /* for messages */
    const unsigned char *cursor;
    const unsigned char *end;
    const unsigned char *token; /* where the latest token starts */
    const unsigned char *line_start;
    long line;
};

/* A NUL must follow the `length` bytes of `text`. */
struct scanner scanner_new(const char *name, const char *text, size_t length);

/* Prints the message with the place of the latest token. */
void scanner_complain(const struct scanner *scanner, const char *message);

#endif
