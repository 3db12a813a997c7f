/* Tokens as a person types them: by name, by alias, or as a bare character. */
#ifndef ELAND_WORKBENCH_RUN_LEXICON_H
#define ELAND_WORKBENCH_RUN_LEXICON_H

#include "support/diagnostics.h"
#include "support/intern.h"
#include "workbench/show/view.h"

struct lexicon {
    const struct view *view;
    struct intern spellings;
    int_vector tokens;    /* by spelling */
    size_t longest;       /* of the spellings */
    const char **typings; /* by token: the plainest word that is read as it */
};

const struct lexicon *lexicon_new(const struct view *view);

/* Adds the tokens of the text. Blanks part them, and may be left out where nothing else could be
 * meant, as in `(a,a)`. Returns false after reporting a word that is no token. */
bool lexicon_read(const struct lexicon *lexicon, const char *text, size_t length,
                  int_vector *tokens, struct diagnostics *diagnostics);

/* The token that the whole word spells, blanks and all, or NO_SYMBOL. */
symbol_id lexicon_find(const struct lexicon *lexicon, const char *word);

#endif
