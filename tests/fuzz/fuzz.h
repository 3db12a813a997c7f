/* What a fuzz target is to libFuzzer and to replay.c. */
#ifndef ELAND_TESTS_FUZZ_H
#define ELAND_TESTS_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* Tries one input, and aborts if anything is wrong. Returns 0. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Set FUZZ_SHOW in the environment to see what a target makes of its input. */
static inline int fuzz_shows(void)
{
    return getenv("FUZZ_SHOW") != NULL;
}

static inline void fuzz_require(int holds, const char *subject, const char *complaint)
{
    if (!holds) {
        fprintf(stderr, "fuzz: %s: %s\n", subject, complaint);
        abort();
    }
}

#endif
