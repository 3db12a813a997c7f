/* The program around a parser that recovers: `PROGRAM INPUT DRAW SEED COUNT`.
 *
 * It parses COUNT invalid documents, each a copy of one of the input's with one token deleted,
 * inserted or replaced. The document, the place and the kind of slip are drawn evenly. A new token
 * is drawn `by-frequency` from all the input's tokens, or `by-kind` from their distinct codes. A
 * copy that is still valid does not count. It prints a name and a figure on each line. */
#include "input.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int yyparse(void);

enum slip { SLIP_DELETE, SLIP_INSERT, SLIP_REPLACE, SLIP_KINDS };

struct score {
    long slips;
    long repaired;
    long one_message;
    long messages;
    long returned_0;
    double total_time;
    double worst_time;
    uint64_t hash; /* of which copies were invalid */
};

node_id parse_result;

static int message_count;
static int repair_count;

/* A repair reads "syntax error: missing X"; with none it is "syntax error, unexpected X". */
void yyerror(const char *message)
{
    static const char repair[] = "syntax error:";
    message_count++;
    repair_count += strncmp(message, repair, sizeof repair - 1) == 0;
}

static int random_below(uint64_t *state, int bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int)((*state >> 33) % (uint64_t)bound);
}

static double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Lists the codes to draw from, and returns how many there are. */
static int codes_list(const struct input *input, bool by_kind, int *codes)
{
    int count = 0;
    for (int i = 0; i < input->token_count + input->document_count; i++) {
        bool is_wanted = input->tokens[i].code > 0;
        for (int j = 0; by_kind && j < count; j++)
            is_wanted &= codes[j] != input->tokens[i].code;
        if (is_wanted)
            codes[count++] = input->tokens[i].code;
    }
    return count;
}

/* Copies a document with a slip in it, for which `code` is the new token if it needs one. */
static void document_damage(const struct input *input, uint64_t *random, int code,
                            struct token *copy)
{
    const struct document *document =
        &input->documents[random_below(random, input->document_count)];
    const struct token *tokens = input->tokens + document->first_token;
    int length = 0;
    while (tokens[length].code > 0)
        length++;
    enum slip slip = length == 0 ? SLIP_INSERT : (enum slip)random_below(random, SLIP_KINDS);
    int place = random_below(random, length + (slip == SLIP_INSERT));
    for (int i = 0; i <= length; i++) {
        if (i == place && slip != SLIP_DELETE)
            *copy++ = (struct token){code, tokens[i].lexeme};
        if (i != place || slip == SLIP_INSERT)
            *copy++ = tokens[i];
    }
}

/* Parses the copy, and adds it to the score if it is invalid. */
static void copy_score(const struct input *copy, struct score *score)
{
    message_count = repair_count = 0;
    input_seek(copy, &(struct document){0, 0});
    double start = cpu_seconds();
    int status = yyparse();
    double time = cpu_seconds() - start;

    score->hash = score->hash * 3 + (message_count > 0);
    if (message_count == 0)
        return;
    score->slips++;
    score->repaired += repair_count == message_count;
    score->one_message += message_count == 1;
    score->messages += message_count;
    score->returned_0 += status == 0;
    score->total_time += time;
    if (time > score->worst_time)
        score->worst_time = time;
}

static void score_print(const struct score *score)
{
    printf("result %016" PRIx64 "\nslips %ld\n", score->hash, score->slips);
    if (score->repaired > 0)
        printf("repaired %ld\n", score->repaired);
    printf("one-message %ld\nmessages %ld\n", score->one_message, score->messages);
    printf("returned-0 %ld\n", score->returned_0);
    printf("total-time %.6f\nworst-time %.6f\n", score->total_time, score->worst_time);
}

int main(int argc, char **argv)
{
    if (argc != 5) {
        fprintf(stderr, "usage: %s INPUT by-frequency|by-kind SEED COUNT\n", argv[0]);
        return 2;
    }
    uint64_t random = strtoull(argv[3], NULL, 10);
    long wanted = strtol(argv[4], NULL, 10);
    struct input input = input_read(argv[1]);
    struct input copy = input;
    copy.tokens = calloc((size_t)input.token_count + 2, sizeof *copy.tokens);
    int *codes = calloc((size_t)input.token_count + 1, sizeof *codes);
    int code_count =
        copy.tokens && codes ? codes_list(&input, strcmp(argv[2], "by-kind") == 0, codes) : 0;

    /* The bound on tries is for a parser that reports nothing. */
    struct score score = {0};
    for (long tries = 0; code_count > 0 && score.slips < wanted && tries < 100 * wanted; tries++) {
        document_damage(&input, &random, codes[random_below(&random, code_count)], copy.tokens);
        copy_score(&copy, &score);
    }
    score_print(&score);
    free(codes);
    free(copy.tokens);
    input_free(&input);
    return score.slips == wanted ? EXIT_SUCCESS : EXIT_FAILURE;
}
