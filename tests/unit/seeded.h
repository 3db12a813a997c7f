/* Random numbers for property tests: the same on every machine, from the seed that starts them. */
#ifndef ELAND_TESTS_UNIT_SEEDED_H
#define ELAND_TESTS_UNIT_SEEDED_H

#include <stdint.h>

/* A number from 0 up to `bound`, without it. */
static inline int seeded_below(uint64_t *state, int bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) % (uint64_t)bound);
}

#endif
