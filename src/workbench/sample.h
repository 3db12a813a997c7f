/* Sentences of a grammar: random ones, and a small set that uses every rule. They depend on the
 * grammar, the seed and the order of the calls alone.
 *
 * A sentence is a vector of tokens, without the final `$end`. It is derived from the rules as
 * written, so a parser may still reject it where precedence or a conflict cuts the language. Rules
 * that mention `error` are never used. */
#ifndef ELAND_WORKBENCH_SAMPLE_H
#define ELAND_WORKBENCH_SAMPLE_H

#include "grammar/grammar.h"

#include <stdint.h>

/* No sentence is longer; a larger `max_length` counts as this. */
enum { SAMPLE_MAX_LENGTH = 1000000 };
enum { SAMPLE_NONE = -1 };

struct sampler;

struct sample_cover {
    VECTOR(int_vector) sentences;
    int_vector missed; /* useful rules that only sentences with `error`, or too long ones, use */
};

struct sampler *sampler_new(struct arena *arena, const struct grammar *grammar, uint64_t seed);

/* The length of the shortest sentence, or SAMPLE_NONE if there is none. */
int sampler_shortest(const struct sampler *sampler);

/* Replaces `sentence` by a random one of at most `max_length` tokens, reusing its room in the
 * sampler's arena. Returns false if no sentence is that short. */
bool sampler_random(struct sampler *sampler, int max_length, int_vector *sentence);

/* Sentences that together use every rule that can be used. Each keeps to `max_length`, unless it is
 * the shortest that uses some rule. */
struct sample_cover sampler_cover(struct sampler *sampler, int max_length);

#endif
