/* Looks for names in the author's code, but for its comments. It does not tell code from strings,
 * so use it only where finding too much is safe. */
#ifndef ELAND_PLAN_WORDS_H
#define ELAND_PLAN_WORDS_H

#include "support/source.h"

#include <stdbool.h>

bool byte_is_in_word(char byte);

/* The rest of the bare range after the first whole occurrence of the word; its source is null if
 * there is none. */
struct range word_find(struct range range, const char *word);

static inline bool word_occurs(struct range range, const char *word)
{
    return word_find(range, word).source != NULL;
}

/* The range without its leading white space. */
struct range range_trim(struct range range);

bool range_starts_with(struct range range, const char *prefix);
bool range_ends_with(struct range range, const char *suffix);

/* The word after each `define` in turn, which may be empty. The source is null after the last. */
struct range macro_first(const struct source *source);
struct range macro_next(struct range name);

/* All of the source. */
struct range range_of_source(const struct source *source);

/* The name in letters, digits and underscores; other characters become `_` or `uXXXX`. */
const char *c_identifier(struct arena *arena, const char *name);

#endif
