/* Cuts text into pieces. Each function reads one piece at `*cursor` and moves the cursor past it.
 * They keep no state and report nothing; the text ends at its first NUL, which is never passed. */
#ifndef ELAND_FRONT_SCANNER_H
#define ELAND_FRONT_SCANNER_H

#include <stdbool.h>

enum piece {
    PIECE_END,
    PIECE_BLANK, /* white space or a comment */
    PIECE_LINE,  /* a #line, up to the end of its line */
    PIECE_IDENTIFIER,
    PIECE_NUMBER,
    PIECE_CHARACTER,
    PIECE_STRING,
    PIECE_TRANSLATABLE, /* _("...") */
    PIECE_LABEL,        /* [name] */
    PIECE_DIRECTIVE,
    PIECE_SECTION,
    PIECE_PROLOGUE,  /* only the %{ */
    PIECE_BRACE,     /* only the { */
    PIECE_PREDICATE, /* only the %?{ */
    PIECE_ANGLE,     /* only the < */
    PIECE_COLON,
    PIECE_BAR,
    PIECE_SEMICOLON,
    PIECE_COMMA,
    PIECE_OPEN,   /* ( */
    PIECE_CLOSE,  /* ) */
    PIECE_SUFFIX, /* ?, * or + */
    /* The rest are slips. */
    PIECE_EQUALS,
    PIECE_ARROW, /* what other notations write for a colon */
    PIECE_CURLY_QUOTES,
    PIECE_ODD_SPACE, /* looks like a space, or like nothing */
    PIECE_DIGIT_FIRST,
    PIECE_NOT_UTF8, /* one byte */
    PIECE_OPEN_COMMENT,
    PIECE_OPEN_QUOTE, /* up to the end of its line */
    PIECE_STRAY
};

enum piece scan_grammar(const char **cursor);

enum c_piece {
    C_END,
    C_BLANK, /* white space or a comment */
    C_NAME,
    C_OPEN_BRACE,
    C_CLOSE_BRACE,
    C_PROLOGUE_END,
    C_DOLLAR,
    C_AT,
    C_OTHER, /* a literal, an operator, or any other byte */
    C_OPEN_COMMENT,
    C_OPEN_QUOTE,
    C_OPEN_RAW_STRING
};

/* C or C++. */
enum c_piece scan_c(const char **cursor);

enum target { TARGET_NONE, TARGET_RESULT, TARGET_NUMBER, TARGET_NAME, TARGET_BRACKETED };

/* What follows `$`, `$<tag>` or `@`. With TARGET_NONE the cursor stays. */
enum target scan_target(const char **cursor);

/* The rest of a tag after its `<`, with any nested pairs. Fails at any byte of `stops`. */
bool scan_tag(const char **cursor, const char *stops);

#endif
