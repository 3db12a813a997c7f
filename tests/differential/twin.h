/* A grammar's twin has the same tokens, precedence, rules and mid-rule actions, but actions of its
 * own, which report to a probe. Compiled, it is a shared object that exports `twin_parse`. */
#ifndef ELAND_DIFFERENTIAL_TWIN_H
#define ELAND_DIFFERENTIAL_TWIN_H

#include "support/text.h"
#include "variation.h"

/* Takes an event's kind and numbers, and the text of an EVENT_ERROR or EVENT_EXPECTED. It answers
 * EVENT_LEX with a word, EVENT_CREATE with a value, and EVENT_COMMAND with whether to run it. */
typedef int twin_probe(int kind, const int *numbers, const char *message);

typedef int twin_entry(twin_probe *probe, void *(*allocate)(size_t), void (*release)(void *));

/* A word of the input is a token's symbol, or `token_count` plus one of these. The value of the
 * word at position p, from 0, is p + 1. */
enum odd_word {
    WORD_LOW_UNKNOWN,
    WORD_HIGH_UNKNOWN,
    WORD_MINUS_ONE,
    WORD_NEGATIVE,
    ODD_WORD_COUNT
};

/* Whether it keeps the useless nonterminals and rules makes no difference to any trace. */
const char *twin_write(struct arena *arena, const struct variation *variation, bool keeps_useless);

/* The text of `twin.h`, which a hidden twin includes. */
const char *twin_write_header(struct arena *arena, const struct variation *variation);

/* The parts of those. */
void twin_add_action_macro(struct text *text, const struct variation *variation, rule_id rule);
void twin_add_action(struct text *text, const struct variation *variation, rule_id rule);
void twin_add_prologue(struct text *text, const struct variation *variation);
void twin_add_epilogue(struct text *text, const struct variation *variation);

/* The C++ that a class's twin has in place of the last two, and what it shares with those. */
void twin_add_class_prologue(struct text *text, const struct variation *variation);
void twin_add_class_epilogue(struct text *text, const struct variation *variation);
void twin_add_probe(struct text *text, const struct variation *variation);
void twin_add_words(struct text *text, const struct variation *variation);

const char *twin_symbol_name(struct arena *arena, const struct variation *variation,
                             symbol_id symbol);
char member_tag(enum member member);

#endif
