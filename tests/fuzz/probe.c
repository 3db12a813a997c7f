/* The ledger of one parse: each value must be consumed or destroyed once, each block released, and
 * the work must stay in proportion to the input. */
#include "probe.h"

#include "fuzz.h"

#include <string.h>

/* No grammar here makes so many values, or messages, for each token. */
enum { EVENTS_PER_TOKEN = 200, VALUE_LIMIT = EVENTS_PER_TOKEN * (PROBE_TOKEN_LIMIT + 2) };

enum { CODE_ERROR = 256, RESULT_EXHAUSTED = 2 };

struct entry {
    uint64_t hash; /* of the tree that the value stands for */
    bool is_live;
};

struct probe {
    const struct parser *parser;
    const struct trial *trial;
    struct verdict verdict;
    int position;
    int event_count;
    int value_count;
    int live_count;
    int allocation_count;
    int block_count;
    bool has_told_of_exhaustion;
};

static struct probe *current;
static struct entry ledger[VALUE_LIMIT + 1];

static uint64_t hash_add(uint64_t hash, uint64_t more)
{
    return ((hash << 23 | hash >> 41) ^ more) * 0x9E3779B97F4A7C15U + 1;
}

static void event_count(struct probe *probe)
{
    fuzz_require(++probe->event_count < EVENTS_PER_TOKEN * (probe->trial->code_count + 2),
                 probe->parser->name, "the parse does not end");
}

static void event_trace(struct probe *probe, uint64_t hash)
{
    probe->verdict.trace = hash_add(probe->verdict.trace, hash);
}

static int value_make(struct probe *probe, uint64_t hash)
{
    event_count(probe);
    probe->live_count++;
    ledger[++probe->value_count] = (struct entry){hash, true};
    return probe->value_count;
}

static uint64_t value_spend(struct probe *probe, int value)
{
    if (value == 0)
        return 0;
    fuzz_require(value > 0 && value <= probe->value_count, probe->parser->name,
                 "a value that nobody made");
    fuzz_require(ledger[value].is_live, probe->parser->name, "a value is spent twice");
    ledger[value].is_live = false;
    probe->live_count--;
    return ledger[value].hash;
}

int probe_scan(struct probe *probe, int *value, int *column)
{
    event_count(probe);
    *value = 0;
    *column = probe->position + 1;
    if (probe->position == probe->trial->code_count)
        return 0;
    int code = probe->trial->codes[probe->position];
    probe->position += code > 0;
    if (code > 0 && code != CODE_ERROR && probe->parser->has_token(code))
        *value = value_make(probe, hash_add((uint64_t)code, (uint64_t)probe->position));
    return code;
}

int probe_reduce(struct probe *probe, int rule, int column, int count, const int *values)
{
    uint64_t hash = hash_add((uint64_t)rule, (uint64_t)column);
    for (int i = 0; i < count; i++)
        hash = hash_add(hash, value_spend(probe, values[i]));
    event_trace(probe, hash);
    return value_make(probe, hash);
}

void probe_destroy(struct probe *probe, int value)
{
    probe->verdict.tree = value_spend(probe, value);
    event_trace(probe, probe->verdict.tree);
}

void probe_report(struct probe *probe, int column, const char *message)
{
    event_count(probe);
    if (probe->trial->shows_messages)
        printf("    %d: %s\n", column, message);
    fuzz_require(*message != '\0', probe->parser->name, "an empty message");
    probe->verdict.message_count++;
    probe->has_told_of_exhaustion |= strcmp(message, "memory exhausted") == 0;
    event_trace(probe, (uint64_t)column);
    for (; *message; message++)
        event_trace(probe, (unsigned char)*message);
}

int probe_depth_limit(void)
{
    return current->trial->depth_limit;
}

void *probe_allocate(size_t size)
{
    if (++current->allocation_count == current->trial->failing_allocation) {
        current->verdict.has_lacked_memory = true;
        return NULL;
    }
    current->block_count++;
    return malloc(size);
}

void probe_release(void *memory)
{
    current->block_count -= memory != NULL;
    free(memory);
}

struct verdict probe_run(const struct parser *parser, const struct trial *trial)
{
    struct probe probe = {.parser = parser, .trial = trial};
    current = &probe;
    int result = probe.verdict.result = parser->parse(&probe);
    current = NULL;
    fuzz_require(result >= 0 && result <= RESULT_EXHAUSTED, parser->name, "an unknown result");
    fuzz_require((result == RESULT_EXHAUSTED) == probe.has_told_of_exhaustion, parser->name,
                 "the result and the messages differ on whether memory ran out");
    fuzz_require(probe.live_count == 0, parser->name, "a value is lost");
    fuzz_require(probe.block_count == 0, parser->name, "a block is not released");
    return probe.verdict;
}
