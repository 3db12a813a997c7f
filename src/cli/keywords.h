/* Option values that are words from a fixed list. As in bison, a word may be cut short while it
 * stays clear, and some options take several with commas between. */
#ifndef ELAND_CLI_KEYWORDS_H
#define ELAND_CLI_KEYWORDS_H

#include "support/diagnostics.h"

/* A list of these ends with a null word. */
struct keyword {
    const char *word;
    int meaning; /* not negative */
};

typedef VECTOR(const char *) word_vector;

enum { NO_KEYWORD = -1 };

/* The word's meaning, or NO_KEYWORD after an error that names `option` and the choices. */
int keyword_find(struct arena *arena, const struct keyword *keywords, const char *word,
                 const char *option, struct diagnostics *diagnostics);

/* The words between the commas, without empty ones. */
word_vector words_split(struct arena *arena, const char *list);

/* Whether `*word` starts with `prefix`; if so, moves past it. */
bool word_strip(const char **word, const char *prefix);

#endif
