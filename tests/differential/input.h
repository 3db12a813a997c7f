/* The inputs of a trial: sentences of the grammar, whole or damaged. */
#ifndef ELAND_DIFFERENTIAL_INPUT_H
#define ELAND_DIFFERENTIAL_INPUT_H

#include "grammar/grammar.h"

#include <stdint.h>
#include <stdio.h>

struct input {
    int_vector words; /* see twin.h; the end of the input follows them, as often as it is read */
    uint64_t whim;    /* decides which commands the actions run; 0 for none */
};

typedef VECTOR(struct input) input_vector;

/* The sentences that cover the rules, then `count` random ones, half of them damaged. */
input_vector inputs_make(struct arena *arena, const struct grammar *grammar, uint64_t seed,
                         int count, int max_length);

void input_print(FILE *stream, const struct grammar *grammar, const struct input *input);

#endif
