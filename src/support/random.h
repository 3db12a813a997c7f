/* Pseudo-random numbers that depend on the seed alone, whatever the platform: SplitMix64. Start
 * with `struct random random = {seed}`. C leaves the order of operands and arguments open, so draw
 * at most once between two sequence points. */
#ifndef ELAND_SUPPORT_RANDOM_H
#define ELAND_SUPPORT_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

struct random {
    uint64_t state;
};

static inline uint64_t random_next(struct random *random)
{
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* From 0 to `bound` - 1; 0 if there is no such number. */
static inline int random_below(struct random *random, int bound)
{
    return bound > 0 ? (int)(random_next(random) % (uint64_t)bound) : 0;
}

/* From `low` to `high`, both included. */
static inline int random_between(struct random *random, int low, int high)
{
    return low + random_below(random, high - low + 1);
}

static inline bool random_chance(struct random *random, int percent)
{
    return random_below(random, 100) < percent;
}

#endif
