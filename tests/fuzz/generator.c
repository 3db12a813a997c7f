/* The fuzz target for the whole generator. An input is a grammar and then two bytes, which choose
 * the command line. For `eland parse`, the words of the sentence follow a form feed.
 *
 * It works in memory: whatever paths the grammar names, no file is written. */
#include "fuzz.h"

#include "cli/capture.h"
#include "cli/command.h"
#include "cli/command_options.h"
#include "cli/names.h"
#include "grammar/markers.h"
#include "pipeline/generate.h"
#include "pipeline/read.h"

#include <string.h>

enum { CHOICE_BYTES = 2 };

static const char *const methods[] = {"ll", "auto", "ll1", "llk", "lr0", "slr", "lalr", "lr1"};

/* Each bit of the first byte above the method adds one of these. */
static const char *const switches[] = {"--style=table", "--runtime=shared", "--verbose",
                                       "-Fparse.error=rich", "-Fparse.recovery=repair"};

struct use {
    const char *command; /* or null to generate */
    bool has_method;
    const char *options;
};

/* The second byte picks one of these. */
static const struct use uses[] = {
    {NULL, true, "-d"},
    {NULL, true, "-Weverything,--color=always"},
    {NULL, true, "-t,-k,--locations,-Wnone"},
    {NULL, true, "-y,-l,--lookahead=2"},
    {NULL, true, "-Werror"},
    {NULL, true, "-Fapi.push-pull=both,-Wnone"},
    {NULL, true, "-Flr.type=ielr,-Fparse.lac=full"},
    {NULL, true, "-Flr.default-reduction=accepting,-Wnone"},
    {"check", true, "--format=text"},
    {"check", false, "--format=json"},
    {"sets", false, "--steps"},
    {"sets", false, "--lookahead=2,--format=json"},
    {"table", true, "--format=text"},
    {"table", true, "--format=json"},
    {"table", true, "--format=dot"},
    {"parse", true, "--trace,--tree,--derivation,--max-steps=300"},
    {"parse", true, "--trace,--tree,--format=json,--max-steps=300"},
    {"parse", false, "--method=backtrack,--trace,--tree,--max-steps=300"},
    {"rewrite", false, "--format=text"},
    {"sample", false, "--count=3"},
    {"sample", false, "--cover,--format=json"},
    {"report", true, "--format=text"},
};

struct input {
    const struct use *use;
    word_vector words; /* the command line, after the command's name */
    const struct source *source;
};

struct outcome {
    bool has_failed; /* as the stages say by what they return */
    int error_count;
    struct text messages;
    struct text output;
};

static void words_add(struct arena *arena, word_vector *words, const char *list)
{
    word_vector more = words_split(arena, list);
    for (int i = 0; i < more.count; i++)
        VECTOR_PUSH(arena, words, more.items[i]);
}

/* There is always a word, or the command would read the standard input. */
static void sentence_add(struct arena *arena, word_vector *words, const char *text, size_t size)
{
    VECTOR_PUSH(arena, words, arena_string(arena, text, size));
}

static struct input input_decode(struct arena *arena, const uint8_t *bytes, size_t size)
{
    size -= CHOICE_BYTES;
    int choice = bytes[size];
    struct input input = {.use = &uses[bytes[size + 1] % COUNT_OF(uses)]};
    const char *command = input.use->command;
    words_add(arena, &input.words, input.use->options);
    if (input.use->has_method)
        words_add(arena, &input.words,
                  arena_format(arena, "--method=%s", methods[choice % COUNT_OF(methods)]));
    for (int i = 0; !command && i < COUNT_OF(switches); i++)
        if (choice / COUNT_OF(methods) >> i & 1)
            words_add(arena, &input.words, switches[i]);
    words_add(arena, &input.words, "--,fuzz.y");

    const char *text = (const char *)bytes;
    if (command && strcmp(command, "parse") == 0) {
        const char *mark = memchr(text, '\f', size);
        size_t length = mark ? (size_t)(mark - text) : size;
        sentence_add(arena, &input.words, text + length + (mark != NULL),
                     size - length - (mark != NULL));
        size = length;
    }
    input.source = source_from_bytes(arena, "fuzz.y", text, size);
    return input;
}

static void text_write(const struct text *text, FILE *out)
{
    if (text->length > 0)
        fwrite(text->bytes, 1, text->length, out);
}

static bool parser_make(struct arena *arena, const struct input *input, FILE *out,
                        struct diagnostics *diagnostics)
{
    struct options options = {0};
    fuzz_require(options_read(arena, input->words.count, (char *const *)input->words.items,
                              &options, diagnostics),
                 input->use->options, "the options are refused");
    struct settings *settings = &options.settings;
    const struct grammar *grammar = grammar_read(arena, input->source, settings, diagnostics);
    if (!grammar)
        return false;

    struct names names = names_choose(arena, options.grammar_path, settings);
    struct parser_job job = {.grammar = grammar,
                             .settings = settings,
                             .grammar_path = options.grammar_path,
                             .parser_path = names.parser,
                             .header_path = names.header,
                             .location_path = names.location,
                             .is_native = path_is_native(options.grammar_path, settings)};
    struct generated generated;
    bool is_made = generate(arena, &job, diagnostics, &generated);
    fuzz_require(is_made == (generated.parser.length > 0), "generate",
                 "its result does not say whether there is a parser");
    text_write(&generated.parser, out);
    text_write(&generated.header, out);
    text_write(&generated.report, out);
    return is_made;
}

/* What `eland rewrite` prints must be a grammar. */
static void rewriting_check(struct arena *arena, const struct text *text)
{
    struct capture capture;
    struct diagnostics diagnostics;
    struct settings settings = {0};
    diagnostics_init(&diagnostics, capture_begin(&capture));
    const struct source *source =
        source_from_bytes(arena, "rewritten.y", text->bytes, text->length);
    bool is_grammar = grammar_read(arena, source, &settings, &diagnostics) != NULL;
    struct text messages = capture_end(&capture, arena);
    fuzz_require(is_grammar, "the rewritten grammar is refused", text_string(&messages));
}

static bool command_serve(struct arena *arena, const struct input *input, FILE *out,
                          struct diagnostics *diagnostics)
{
    const struct command *command = command_find(input->use->command);
    struct request request = {.arena = arena, .diagnostics = diagnostics, .out = out};
    enum task task = TASK_GENERATE;
    fuzz_require(command_options_read(command, input->words.count,
                                      (char *const *)input->words.items, &request, &task),
                 input->use->options, "the options are refused");
    diagnostics->journal = journal_new(arena, NULL);
    request.settings.infers_tokens = true;
    const struct grammar *grammar =
        grammar_read(arena, input->source, &request.settings, diagnostics);
    if (!grammar)
        return false;
    request_set_grammar(&request, command->is_for_one_start ? grammar_with_start(arena, grammar, 0)
                                                            : grammar_with_markers(arena, grammar));
    return command->run(&request) && diagnostics->error_count == 0;
}

static struct outcome input_run(struct arena *arena, const struct input *input)
{
    struct capture messages;
    struct capture output;
    struct diagnostics diagnostics;
    diagnostics_init(&diagnostics, capture_begin(&messages));
    FILE *out = capture_begin(&output);
    bool is_done = input->use->command ? command_serve(arena, input, out, &diagnostics)
                                       : parser_make(arena, input, out, &diagnostics);
    return (struct outcome){!is_done, diagnostics.error_count, capture_end(&messages, arena),
                            capture_end(&output, arena)};
}

static bool texts_match(const struct text *one, const struct text *other)
{
    return one->length == other->length &&
           (one->length == 0 || memcmp(one->bytes, other->bytes, one->length) == 0);
}

static void outcome_check(struct arena *arena, const struct input *input, struct outcome *outcome)
{
    const char *name = input->use->command ? input->use->command : "generate";
    fuzz_require(outcome->has_failed == (outcome->error_count > 0), name,
                 "a failure without an error, or an error without a failure");
    fuzz_require(!outcome->has_failed || strstr(text_string(&outcome->messages), "error:"), name,
                 "no message tells of the failure");
    if (outcome->has_failed)
        return;
    fuzz_require(outcome->output.length > 0, name, "a success without output");
    if (strcmp(name, "rewrite") == 0)
        rewriting_check(arena, &outcome->output);
}

static void input_show(const struct input *input)
{
    printf("eland%s%s", input->use->command ? " " : "",
           input->use->command ? input->use->command : "");
    for (int i = 0; i < input->words.count; i++)
        printf(" %s", input->words.items[i]);
    putchar('\n');
    fflush(stdout);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (size < CHOICE_BYTES)
        return 0;
    struct arena arena = {0};
    struct input input = input_decode(&arena, bytes, size);
    if (fuzz_shows())
        input_show(&input);
    struct outcome first = input_run(&arena, &input);
    if (fuzz_shows())
        printf("%s, %d errors\n", first.has_failed ? "failed" : "done", first.error_count);
    outcome_check(&arena, &input, &first);

    /* A second run has other addresses. As it doubles the cost, only some inputs get one. */
    if (size % 4 == 0) {
        struct outcome second = input_run(&arena, &input);
        fuzz_require(texts_match(&first.output, &second.output) &&
                         texts_match(&first.messages, &second.messages),
                     input.use->options, "a second run gives other bytes");
    }
    arena_free(&arena);
    return 0;
}
