/* The fuzz target for generated parsers. An input is three bytes, which choose the grammar,
 * YYMAXDEPTH and an allocation to fail, and then a byte for each token. All the grammar's parsers
 * read it: probe.c checks each alone, and here they are compared. */
#include "fuzz.h"
#include "probe.h"

#include <string.h>

enum { AT_GRAMMAR, AT_DEPTH, AT_FAILURE, AT_TOKENS };

/* In the bytes for the depth and the failure, this and above ask for nothing special. */
enum { BYTE_PLAIN = 'A' };

enum { BYTE_UNKNOWN = 253, BYTE_ERROR = 254, BYTE_NEGATIVE = 255 };
enum { CODE_ERROR = 256, CODE_NAMED = 258, CODE_LIMIT = 320, CODE_UNKNOWN = 100000 };
enum { LEAST_DEPTH = 8, USUAL_DEPTH = 10000, PARSER_LIMIT = 32, RESULT_EXHAUSTED = 2 };

/* The first parser of the grammar that has this initial, or else of one that the byte picks. */
static int grammar_choose(uint8_t byte)
{
    int count = 0;
    for (; parsers[count]; count++)
        if ((uint8_t)parsers[count]->grammar[0] == byte)
            return count;
    fuzz_require(count > 0 && count <= PARSER_LIMIT, "variants.txt", "too few or many parsers");
    int first = byte % count;
    while (first > 0 && strcmp(parsers[first - 1]->grammar, parsers[first]->grammar) == 0)
        first--;
    return first;
}

/* A character token stands for itself, and the named ones are A, B, C... Other bytes go round. */
static void codes_decode(const struct parser *parser, const uint8_t *bytes, int count, int *codes)
{
    int known[CODE_LIMIT];
    unsigned known_count = 0;
    for (int i = 0; i < CODE_LIMIT; i++) {
        int code = (CODE_NAMED + i) % CODE_LIMIT;
        if (code > 0 && code != CODE_ERROR && parser->has_token(code))
            known[known_count++] = code;
    }
    fuzz_require(known_count > 0, parser->name, "no tokens");
    for (int i = 0; i < count; i++) {
        if (bytes[i] >= BYTE_UNKNOWN)
            codes[i] = bytes[i] == BYTE_UNKNOWN ? CODE_UNKNOWN
                       : bytes[i] == BYTE_ERROR ? CODE_ERROR
                                                : -2;
        else if (bytes[i] > 0 && parser->has_token(bytes[i]))
            codes[i] = bytes[i];
        else
            codes[i] = known[(uint8_t)(bytes[i] - 'A') % known_count];
    }
}

static bool verdict_is_clean(const struct verdict *verdict)
{
    return verdict->result == 0 && verdict->message_count == 0;
}

static void verdicts_compare(const struct parser *parser, const struct verdict *one,
                             const struct verdict *other, bool are_kin, bool has_scanner_error)
{
    if (one->has_lacked_memory || other->has_lacked_memory)
        return;
    if (are_kin) {
        fuzz_require(one->result == other->result, parser->name, "its kin has another result");
        fuzz_require(one->trace == other->trace, parser->name, "its kin has another trace");
    } else if (one->result != RESULT_EXHAUSTED && other->result != RESULT_EXHAUSTED &&
               !has_scanner_error) {
        fuzz_require((one->message_count == 0) == (other->message_count == 0), parser->name,
                     "the parsers differ on whether there is an error");
        fuzz_require(!verdict_is_clean(one) || !verdict_is_clean(other) || one->tree == other->tree,
                     parser->name, "the parsers build different trees");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size < AT_TOKENS || size > AT_TOKENS + PROBE_TOKEN_LIMIT)
        return 0;
    int codes[PROBE_TOKEN_LIMIT];
    const struct parser *const *group = parsers + grammar_choose(bytes[AT_GRAMMAR]);
    const struct trial trial = {
        .codes = codes,
        .code_count = (int)size - AT_TOKENS,
        .depth_limit = bytes[AT_DEPTH] < BYTE_PLAIN ? LEAST_DEPTH + bytes[AT_DEPTH] : USUAL_DEPTH,
        .failing_allocation = bytes[AT_FAILURE] < BYTE_PLAIN ? bytes[AT_FAILURE] : 0,
        .shows_messages = fuzz_shows(),
    };
    codes_decode(group[0], bytes + AT_TOKENS, trial.code_count, codes);
    bool has_scanner_error = memchr(bytes + AT_TOKENS, BYTE_ERROR, size - AT_TOKENS) != NULL;

    struct verdict verdicts[PARSER_LIMIT];
    for (int i = 0; group[i] && strcmp(group[i]->grammar, group[0]->grammar) == 0; i++) {
        verdicts[i] = probe_run(group[i], &trial);
        if (fuzz_shows()) {
            printf("%s: %d, %d messages\n", group[i]->name, verdicts[i].result,
                   verdicts[i].message_count);
            fflush(stdout);
        }
        for (int earlier = 0; earlier < i; earlier++)
            verdicts_compare(group[i], &verdicts[i], &verdicts[earlier],
                             strcmp(group[i]->kin, group[earlier]->kin) == 0, has_scanner_error);
    }
    return 0;
}
