/* What the parsers under test call for their tokens, values, messages and memory. It keeps a
 * ledger of one parse, and aborts as soon as that is wrong. */
#ifndef ELAND_TESTS_FUZZ_PROBE_H
#define ELAND_TESTS_FUZZ_PROBE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PROBE_TOKEN_LIMIT = 2048 };

struct probe;

/* A generated parser; variants.txt tells what the names mean. */
struct parser {
    const char *name;
    const char *grammar;
    const char *kin;
    int (*parse)(struct probe *probe);
    bool (*has_token)(int code);
};

/* Written by `build`, with a null at the end. */
extern const struct parser *const parsers[];

struct trial {
    const int *codes;
    int code_count;
    int depth_limit;
    int failing_allocation; /* counted from 1; 0 for none */
    bool shows_messages;
};

struct verdict {
    int result;
    int message_count;
    bool has_lacked_memory; /* an allocation was made to fail */
    uint64_t tree;          /* a hash of the last value that was destroyed */
    uint64_t trace;         /* a hash of all actions, destructor calls and messages */
};

struct verdict probe_run(const struct parser *parser, const struct trial *trial);

/* A value is a number in the ledger. 0 is none: that of a token which is unknown or inserted. */
int probe_scan(struct probe *probe, int *value, int *column);
int probe_reduce(struct probe *probe, int rule, int column, int count, const int *values);
void probe_destroy(struct probe *probe, int value);
void probe_report(struct probe *probe, int column, const char *message);

/* These serve the parse in progress, as not every YYMALLOC sees the parameters. */
int probe_depth_limit(void);
void *probe_allocate(size_t size);
void probe_release(void *memory);

#endif
