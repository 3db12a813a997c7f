/* The differential test: holds eland's parsers against bison's. See docs/testing.md. */
#include "invent.h"
#include "run.h"
#include "trial.h"

#include "pipeline/read.h"
#include "workbench/rewrite/plain.h"

#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: differential [OPTION]... [GRAMMAR]...\n"
    "Compares the parsers that eland and bison write for twins of each grammar.\n"
    "\n"
    "  --random=N        also try N random grammars, one twin of each\n"
    "  --seed=N          the first seed; each further twin takes the next (0)\n"
    "  --twins=N         twins of each GRAMMAR (1)\n"
    "  --sentences=N     random inputs for each twin, half of them damaged (300)\n"
    "  --length=N        tokens that a sentence may have beyond the shortest (30)\n"
    "  --side=METHOD[,STYLE[,RUNTIME]]\n"
    "                    a way to run eland; may be repeated (auto,recursive,embedded).\n"
    "                    Of a list such as recursive/table, each twin takes one.\n"
    "                    The method bison stands for eland --as-bison\n"
    "  --hidden          hide the actions, yylex and yyerror behind macros in a header\n"
    "  --messages        have every twin list the expected tokens\n"
    "  --nested          make the random grammars nest, so that they need islands\n"
    "  --push            make every twin a push parser\n"
    "  --lac             give every twin parse.lac full\n"
    "  --throws          compile it as C++, and throw from actions, yylex and yyerror\n"
    "  --class           make it a C++ class, which throws too\n"
    "  --rich            give it parse.error rich\n"
    "  --repair          give it parse.recovery repair. With this or --rich, eland's own\n"
    "                    bottom-up parser stands in for bison's\n"
    "  --min-compared=N  fail unless N percent of the attempts get as far as comparing (0)\n"
    "  --keep            keep the files of twins that pass, too\n"
    "  --verbose         print the outcome of every attempt\n"
    "\n"
    "It runs $ELAND, $BISON, and $CC or $CXX with $TWIN_CFLAGS, in new folders under the\n"
    "current one. The status is 0 if all agree, 1 if not, and 2 if it cannot tell.\n";

struct options {
    struct plan plan;
    VECTOR(const char *) files;
    int random_count;
    int seed;
    int twin_count;
    int min_compared;
};

static const char *option_value(const char *argument, const char *name)
{
    size_t length = strlen(name);
    bool matches = strncmp(argument, name, length) == 0 && argument[length] == '=';
    return matches ? argument + length + 1 : NULL;
}

static bool number_read(const char *argument, const char *name, int *number)
{
    const char *digits = option_value(argument, name);
    size_t length = digits ? strspn(digits, "0123456789") : 0;
    if (length == 0 || length > 9 || digits[length] != '\0')
        return false;
    *number = (int)strtol(digits, NULL, 10);
    return true;
}

static bool side_read(struct arena *arena, const char *argument, struct plan *plan)
{
    const char *at = option_value(argument, "--side");
    if (!at || at[strspn(at, "abcdefghijklmnopqrstuvwxyz01,/")] != '\0')
        return false;
    const char *fields[] = {"auto", "recursive", "embedded"};
    for (int i = 0; i < COUNT_OF(fields) && *at; i++) {
        size_t length = strcspn(at, ",");
        fields[i] = arena_string(arena, at, length);
        at += length + (at[length] == ',');
    }
    VECTOR_PUSH(arena, &plan->sides, (struct side){fields[0], fields[1], fields[2]});
    return *at == '\0';
}

static bool flag_read(const char *argument, const char *name, bool *flag)
{
    bool matches = strcmp(argument, name) == 0;
    *flag |= matches;
    return matches;
}

static bool options_read(struct arena *arena, int count, char **arguments, struct options *options)
{
    struct plan *plan = &options->plan;
    struct text command = {.arena = arena};
    text_add(&command, arguments[0]);
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i];
        if (argument[0] != '-')
            VECTOR_PUSH(arena, &options->files, argument);
        else if (side_read(arena, argument, plan) ||
                 flag_read(argument, "--hidden", &plan->demands.is_hidden) ||
                 flag_read(argument, "--messages", &plan->demands.lists_tokens) ||
                 flag_read(argument, "--nested", &plan->demands.nests) ||
                 flag_read(argument, "--push", &plan->demands.pushes) ||
                 flag_read(argument, "--lac", &plan->demands.has_lac) ||
                 flag_read(argument, "--throws", &plan->demands.throws) ||
                 flag_read(argument, "--class", &plan->demands.is_class) ||
                 flag_read(argument, "--rich", &plan->demands.is_rich) ||
                 flag_read(argument, "--repair", &plan->demands.repairs) ||
                 number_read(argument, "--sentences", &plan->sentence_count) ||
                 number_read(argument, "--length", &plan->max_length))
            text_format(&command, " %s", argument);
        else if (!flag_read(argument, "--keep", &plan->keeps_files) &&
                 !flag_read(argument, "--verbose", &plan->is_verbose) &&
                 !number_read(argument, "--random", &options->random_count) &&
                 !number_read(argument, "--seed", &options->seed) &&
                 !number_read(argument, "--twins", &options->twin_count) &&
                 !number_read(argument, "--min-compared", &options->min_compared))
            return false;
    }
    if (plan->sides.count == 0)
        side_read(arena, "--side=auto", plan);
    plan->command = text_string(&command);
    return options->random_count > 0 || (options->files.count > 0 && options->twin_count > 0);
}

/* Only errors are reported, to `stream`. */
static const struct grammar *grammar_load(struct arena *arena, const struct source *source,
                                          FILE *stream)
{
    struct settings settings = {0};
    struct diagnostics diagnostics = {.stream = stream};
    for (int warning = 0; warning < WARNING_COUNT; warning++)
        diagnostics.is_switched[warning] = true;
    const struct grammar *grammar = grammar_read(arena, source, &settings, &diagnostics);
    return grammar ? grammar_with_plain_names(arena, grammar) : NULL;
}

static bool file_try(const struct options *options, const char *path, uint64_t seed,
                     struct tally *tally)
{
    struct arena arena = {0};
    const char *problem = NULL;
    const struct source *source = source_read(&arena, path, &problem);
    if (!source)
        fprintf(stderr, "%s: %s\n", path, problem);
    const struct grammar *grammar = source ? grammar_load(&arena, source, stderr) : NULL;
    for (int i = 0; grammar && i < options->twin_count; i++)
        trial_run(&options->plan, grammar, path, seed + (uint64_t)i, tally);
    arena_free(&arena);
    return grammar != NULL;
}

/* A grammar without any sentence is an error, so it invents until it has one with some. */
static bool random_try(const struct plan *plan, uint64_t seed, FILE *sink, struct tally *tally)
{
    enum { ATTEMPT_LIMIT = 100 };
    struct arena arena = {0};
    struct random random = {seed << 32 | 1};
    const struct grammar *grammar = NULL;
    for (int attempt = 1; !grammar && attempt <= ATTEMPT_LIMIT; attempt++) {
        const char *text = grammar_invent(&arena, &random, plan->demands.nests);
        grammar = grammar_load(&arena, source_from_bytes(&arena, "random", text, strlen(text)),
                               attempt < ATTEMPT_LIMIT ? sink : stderr);
    }
    if (grammar)
        trial_run(plan, grammar, "--random=1", seed, tally);
    arena_free(&arena);
    return grammar != NULL;
}

static bool trials_run(const struct options *options, struct tally *tally)
{
    FILE *sink = fopen("/dev/null", "w");
    bool readable = sink != NULL;
    uint64_t seed = (uint64_t)options->seed;
    for (int i = 0; readable && i < options->random_count; i++)
        readable = random_try(&options->plan, seed++, sink, tally);
    for (int i = 0; i < options->files.count; i++, seed += (uint64_t)options->twin_count)
        readable &= file_try(options, options->files.items[i], seed, tally);
    if (sink)
        fclose(sink);
    return readable;
}

/* A poor repair shows as further errors. Ties may fall either way, hence the allowance. */
static bool repairs_report(const struct tally *tally)
{
    enum { ALLOWED_PERCENT = 102 };
    printf("%ld errors are reported, and %ld by the bottom-up parsers\n", tally->messages,
           tally->oracle_messages);
    bool passes = 100 * tally->messages <= ALLOWED_PERCENT * tally->oracle_messages;
    if (!passes)
        puts("FAILED: the repairs are worse");
    return passes;
}

/* Returns whether the tally passes. */
static bool tally_report(const struct tally *tally, int min_compared)
{
    long attempts = 0;
    for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        attempts += tally->outcomes[outcome];
        if (tally->outcomes[outcome] > 0)
            printf("%8d %s\n", tally->outcomes[outcome], outcome_name((enum outcome)outcome));
    }
    long compared = tally->outcomes[OUTCOME_SAME] + tally->outcomes[OUTCOME_FOLLOWS_LR1];
    printf("%ld parsers, %d of them top-down, agree on %ld inputs, %ld of them valid\n", compared,
           tally->top_down, tally->inputs, tally->valid_inputs);
    bool is_enough = 100 * compared >= min_compared * attempts;
    if (!is_enough)
        printf("FAILED: fewer than %d%% of the attempts were compared\n", min_compared);
    return is_enough && tally->outcomes[OUTCOME_FAILED] == 0;
}

int main(int count, char **arguments)
{
    struct arena arena = {0};
    struct options options = {.plan = {.sentence_count = 300, .max_length = 30}, .twin_count = 1};
    int status = 2;
    if (count == 2 && strcmp(arguments[1], "--help") == 0) {
        fputs(usage, stdout);
        status = 0;
    } else if (options_read(&arena, count, arguments, &options)) {
        struct tally tally = {0};
        runs_prepare();
        unsetenv("LD_PRELOAD"); /* a sanitizer for the twins is not for the tools */
        bool readable = trials_run(&options, &tally);
        bool passes = tally_report(&tally, options.min_compared);
        if (options.plan.demands.repairs)
            passes &= repairs_report(&tally);
        if (readable)
            status = passes ? 0 : 1;
    } else {
        fputs(usage, stderr);
    }
    arena_free(&arena);
    return status;
}
