/* A recogniser that shares nothing with eland's analysis: it lists all short sentences. */
#ifndef ELAND_TESTS_AGREEMENT_LANGUAGE_H
#define ELAND_TESTS_AGREEMENT_LANGUAGE_H

#include "grammar/grammar.h"
#include "words.h"

/* By word. */
struct language {
    bool is_sentence[WORD_COUNT];
    bool is_prefix[WORD_COUNT]; /* of a sentence, however long that is */
};

/* The tokens that the rules mention are among 'a', 'b' and 'c'. */
struct language language_find(const struct grammar *grammar);

#endif
