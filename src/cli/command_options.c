/* A command names the options that it takes. Those of generating keep their meaning, and are handed
 * to options.c; the rest become wishes. */
#include "cli/command_options.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

/* These start above the ids of options.c. */
enum own_id {
    OWN_COUNT = 1000,
    OWN_COVER,
    OWN_DERIVATION,
    OWN_FORMAT,
    OWN_MAX_LENGTH,
    OWN_MAX_STEPS,
    OWN_OUTPUT,
    OWN_PLAIN,
    OWN_SEED,
    OWN_START,
    OWN_STEPS,
    OWN_STRONG,
    OWN_TRACE,
    OWN_TREE
};

enum { NUMBER_LIMIT = 100000000 };

static const struct option own_options[] = {
    {OWN_COUNT, 0, "count", VALUE_REQUIRED, "N", "print N sentences (default 10)", NULL},
    {OWN_COVER, 0, "cover", VALUE_NONE, NULL, "print a small set that uses every rule", NULL},
    {OWN_DERIVATION, 0, "derivation", VALUE_NONE, NULL, "show the rules of the leftmost derivation",
     NULL},
    {OWN_FORMAT, 0, "format", VALUE_REQUIRED, "FORMAT",
     "text (the default) or json;\ndot for a tree or an automaton", NULL},
    {OWN_MAX_LENGTH, 0, "max-length", VALUE_REQUIRED, "N",
     "at most N tokens in a sentence\n(default 20 more than the shortest)", NULL},
    {OWN_MAX_STEPS, 0, "max-steps", VALUE_REQUIRED, "N", "give up after N steps (default 1000000)",
     NULL},
    {OWN_OUTPUT, 'o', "output", VALUE_REQUIRED, "FILE", "write to FILE, not the standard output",
     NULL},
    {OWN_PLAIN, 0, "plain", VALUE_NONE, NULL,
     "only turn groups, repetitions and\ntemplates into rules for yacc", NULL},
    {OWN_SEED, 0, "seed", VALUE_REQUIRED, "N", "the same N gives the same sentences (default 1)",
     NULL},
    {OWN_START, 0, "start", VALUE_REQUIRED, "SYMBOL",
     "which of several start symbols (default the first)", NULL},
    {OWN_STEPS, 0, "steps", VALUE_NONE, NULL, "show each round of the fixed points", NULL},
    {OWN_STRONG, 0, "strong", VALUE_NONE, NULL, "under llk, the table without contexts", NULL},
    {OWN_TRACE, 0, "trace", VALUE_NONE, NULL, "show each step, with the stack and the input", NULL},
    {OWN_TREE, 0, "tree", VALUE_NONE, NULL, "draw the parse tree", NULL},
};

static const char common_options[] = "output,define,force-define,warnings,color,feature,help";

static const struct keyword plain_formats[] = {{"text", FORMAT_TEXT}, {"json", FORMAT_JSON}, {0}};
static const struct keyword all_formats[] = {
    {"text", FORMAT_TEXT}, {"json", FORMAT_JSON}, {"dot", FORMAT_DOT}, {0}};

static const struct range nowhere = {0};

static const struct option *option_named(struct option_table table, const char *name)
{
    for (int i = 0; i < table.count; i++)
        if (table.options[i].name && strcmp(table.options[i].name, name) == 0)
            return &table.options[i];
    return NULL;
}

/* Where an option of generating means a little more or less to a command. */
static const char *help_adapt(struct arena *arena, const struct command *command,
                              const struct option *option)
{
    if (strcmp(option->name, "feature") == 0)
        return "no-caret: show no source lines";
    if (command == &parse_command && strcmp(option->name, "method") == 0)
        return arena_format(arena, "%s\nbacktrack: top-down, by trial and error", option->help);
    if (command == &sets_command && strcmp(option->name, "lookahead") == 0)
        return "the sets of K tokens (default 1)";
    return option->help;
}

struct option_table command_options_table(struct arena *arena, const struct command *command)
{
    word_vector names =
        words_split(arena, arena_format(arena, "%s,%s", command->options, common_options));
    struct option *options = ARENA_ARRAY(arena, struct option, names.count);
    for (int i = 0; i < names.count; i++) {
        const struct option *own =
            option_named((struct option_table){own_options, COUNT_OF(own_options)}, names.items[i]);
        options[i] = own ? *own : *option_named(options_table(), names.items[i]);
        options[i].help = help_adapt(arena, command, &options[i]);
        options[i].heading = i == 0 ? "Options" : NULL;
    }
    return (struct option_table){options, names.count};
}

static bool number_read(const struct request *request, struct option_use use, uint64_t least,
                        uint64_t most, uint64_t *number)
{
    errno = 0;
    *number = strtoumax(use.value, NULL, 10);
    if (*use.value && !use.value[strspn(use.value, "0123456789")] && errno == 0 &&
        *number >= least && *number <= most)
        return true;
    report_error(request->diagnostics, nowhere,
                 "invalid value '%s' for %s; write a number from %" PRIu64 " to %" PRIu64,
                 use.value, use.spelling, least, most);
    return false;
}

static bool int_read(const struct request *request, struct option_use use, uint64_t least,
                     int *number)
{
    uint64_t wide = 0;
    if (!number_read(request, use, least, NUMBER_LIMIT, &wide))
        return false;
    *number = (int)wide;
    return true;
}

static bool format_choose(const struct command *command, struct request *request,
                          struct option_use use)
{
    int format = keyword_find(request->arena, command->has_dot ? all_formats : plain_formats,
                              use.value, use.spelling, request->diagnostics);
    if (format != NO_KEYWORD)
        request->wishes.format = (enum format)format;
    return format != NO_KEYWORD;
}

static bool wish_apply(const struct command *command, struct request *request,
                       struct option_use use)
{
    struct wishes *wishes = &request->wishes;
    switch ((enum own_id)use.option->id) {
    case OWN_COUNT:
        return int_read(request, use, 0, &wishes->count);
    case OWN_COVER:
        wishes->cover = true;
        break;
    case OWN_DERIVATION:
        wishes->derivation = true;
        break;
    case OWN_FORMAT:
        return format_choose(command, request, use);
    case OWN_MAX_LENGTH:
        return int_read(request, use, 0, &wishes->max_length);
    case OWN_MAX_STEPS:
        return int_read(request, use, 1, &wishes->max_steps);
    case OWN_OUTPUT:
        wishes->output_path = use.value;
        if (!*use.value)
            report_error(request->diagnostics, nowhere, "option '%s' needs a file name",
                         use.spelling);
        return *use.value != '\0';
    case OWN_PLAIN:
        wishes->plain = true;
        break;
    case OWN_SEED:
        return number_read(request, use, 0, UINT64_MAX, &wishes->seed);
    case OWN_START:
        wishes->start = use.value;
        break;
    case OWN_STEPS:
        wishes->steps = true;
        break;
    case OWN_STRONG:
        wishes->strong = true;
        break;
    case OWN_TRACE:
        wishes->trace = true;
        break;
    case OWN_TREE:
        wishes->tree = true;
        break;
    }
    return true;
}

/* Backtracking makes no parser, so it is no method to the settings. */
static bool use_is_shared(const struct command *command, struct wishes *wishes,
                          struct option_use use)
{
    if (command == &parse_command && strcmp(use.option->name, "method") == 0) {
        wishes->backtracks = strcmp(use.value, "backtrack") == 0;
        return !wishes->backtracks;
    }
    return use.option->id < OWN_COUNT;
}

bool command_options_read(const struct command *command, int count, char *const *words,
                          struct request *request, enum task *task)
{
    struct arena *arena = request->arena;
    struct wishes *wishes = &request->wishes;
    *wishes = (struct wishes){
        .max_steps = NOT_GIVEN, .count = NOT_GIVEN, .max_length = NOT_GIVEN, .seed = 1};
    struct arguments all = {0};
    if (!arguments_split(arena, command_options_table(arena, command), count, words, &all,
                         request->diagnostics))
        return false;

    struct arguments shared = {0};
    for (int i = 0; i < all.uses.count; i++)
        if (use_is_shared(command, wishes, all.uses.items[i]))
            VECTOR_PUSH(arena, &shared.uses, all.uses.items[i]);
    for (int i = 0; i < all.operands.count; i++) {
        if (i > 0 && command->more_operands)
            VECTOR_PUSH(arena, &request->words, all.operands.items[i]);
        else
            VECTOR_PUSH(arena, &shared.operands, all.operands.items[i]);
    }

    struct options options = {0};
    if (!options_apply(arena, &shared, &options, request->diagnostics))
        return false;
    *task = options.task;
    request->path = options.grammar_path;
    request->settings = options.settings;
    wishes->has_method = options.settings.method != METHOD_DEFAULT;
    wishes->has_lookahead = options.settings.lookahead > 0;
    for (int i = 0; i < all.uses.count && *task != TASK_HELP; i++)
        if (all.uses.items[i].option->id >= OWN_COUNT &&
            !wish_apply(command, request, all.uses.items[i]))
            return false;
    return true;
}
