/* usage: agreement FIRST_SEED COUNT
 *
 * Makes random grammars, and holds eland to the recogniser of language.c on every short input. Each
 * grammar is rewritten. Each method that has no conflict with it runs it, and must also give a true
 * derivation, or the exact place of the error and the exact expected tokens.
 *
 * For the generated parsers it writes batches: NAME.ll joins many grammars, each after a token of
 * its own, and NAME.expected is what driver.c must print. It ends with a tally for each batch. */
#include "language.h"

#include "cli/dry_run.h"
#include "front/front.h"
#include "support/random.h"
#include "workbench/rewrite/rewrite.h"
#include "workbench/run/run.h"

#include <stdlib.h>
#include <string.h>

enum { BATCH_SIZE = 60, FIRST_SELECTOR = 1000, LEAST_SENTENCES = 3 };

struct contestant {
    const char *name;
    enum method method;       /* METHOD_DEFAULT for backtracking */
    enum grammar_class needs; /* to be free of conflicts */
};

static const struct contestant contestants[] = {{"ll", METHOD_LL, CLASS_LR1},
                                                {"auto", METHOD_AUTO, CLASS_LALR},
                                                {"ll1", METHOD_LL1, CLASS_LL1},
                                                {"llk", METHOD_LLK, CLASS_LLK},
                                                {"lr0", METHOD_LR0, CLASS_LR0},
                                                {"slr", METHOD_SLR, CLASS_SLR},
                                                {"lalr", METHOD_LALR, CLASS_LALR},
                                                {"lr1", METHOD_LR1, CLASS_LR1},
                                                {"backtrack", METHOD_DEFAULT, CLASS_LR1}};

enum { BATCH_REWRITTEN = COUNT_OF(contestants), BATCH_COUNT };

struct batch {
    int tried;
    int size;
    struct text rules;
    struct text expected;
    int seeds[BATCH_SIZE];
};

struct specimen {
    int seed;
    const char *rules;
    struct request request;
    struct language language;
};

static void require(bool holds, const struct specimen *specimen, const char *who, const char *what,
                    const char *input)
{
    if (holds)
        return;
    fprintf(stderr, "seed %d: %s: %s, on '%s'\n%s", specimen->seed, who, what, input,
            specimen->rules);
    exit(EXIT_FAILURE);
}

/* The start symbol is `A` and the seed. */
static const char *rules_invent(struct arena *arena, int seed)
{
    struct random random = {(uint64_t)seed};
    struct text text = {.arena = arena};
    int nonterminal_count = random_between(&random, 1, 4);
    int token_percent = random_between(&random, 45, 70);
    for (int n = 0; n < nonterminal_count; n++) {
        text_format(&text, "%c%d:", 'A' + n, seed);
        for (int rules = random_between(&random, 1, 3); rules > 0; rules--) {
            int length = random_chance(&random, 15) ? 0 : random_between(&random, 1, 4);
            for (; length > 0; length--) {
                if (random_chance(&random, token_percent))
                    text_format(&text, " '%c'", 'a' + random_below(&random, LETTER_COUNT));
                else
                    text_format(&text, " %c%d", 'A' + random_below(&random, nonterminal_count),
                                seed);
            }
            text_add(&text, rules > 1 ? " |" : ";\n");
        }
    }
    return text_string(&text);
}

/* Returns false if the grammar has errors: a random one may have no sentence. */
static bool request_make(struct request *request, struct arena *arena, const char *text)
{
    struct diagnostics *diagnostics = ARENA_NEW(arena, struct diagnostics);
    diagnostics->stream = fopen("/dev/null", "w");
    if (!diagnostics->stream)
        exit(EXIT_FAILURE);
    *request = (struct request){.arena = arena, .diagnostics = diagnostics, .path = "g.ll"};
    request->grammar = front_read(arena, source_from_bytes(arena, "g.ll", text, strlen(text)),
                                  &request->settings, diagnostics);
    fclose(diagnostics->stream);
    diagnostics->stream = stderr;
    if (!request->grammar)
        return false;
    request->sets = sets_compute(arena, request->grammar);
    request->view = view_new(arena, request->grammar);
    return true;
}

static void batch_add(struct batch *batch, const struct specimen *specimen, const char *rules)
{
    int sentences = 0;
    for (int word = 0; word < INPUT_COUNT; word++)
        sentences += specimen->language.is_sentence[word];
    batch->tried++;
    if (batch->size == BATCH_SIZE || sentences < LEAST_SENTENCES)
        return;
    text_add(&batch->rules, rules);
    text_format(&batch->expected, "%d ", FIRST_SELECTOR + batch->size);
    for (int word = 0; word < INPUT_COUNT; word++)
        text_add_char(&batch->expected, specimen->language.is_sentence[word] ? '1' : '0');
    text_add_char(&batch->expected, '\n');
    batch->seeds[batch->size++] = specimen->seed;
}

static bool has_common_prefix(const struct grammar *grammar)
{
    for (rule_id one = 0; one < grammar->rule_count; one++) {
        for (rule_id other = 0; other < one; other++) {
            const struct rule *left = &grammar->rules[one];
            const struct rule *right = &grammar->rules[other];
            if (left->lhs == right->lhs && (left->length ? left->rhs[0] : NO_SYMBOL) ==
                                               (right->length ? right->rhs[0] : NO_SYMBOL))
                return true;
        }
    }
    return false;
}

static void rewriting_check(const struct specimen *specimen, struct batch *batch)
{
    struct arena *arena = specimen->request.arena;
    const struct grammar *rewritten = grammar_rewrite(arena, specimen->request.grammar);
    require(rewritten, specimen, "rewrite", "it gives up", "");
    struct text text = {.arena = arena};
    grammar_print(rewritten, &text);
    const char *file = text_string(&text);

    struct request again;
    require(request_make(&again, arena, file), specimen, "rewrite", "it does not read back", file);
    struct language language = language_find(again.grammar);
    require(memcmp(&language, &specimen->language, sizeof language) == 0, specimen, "rewrite",
            "another language", file);
    require(left_recursion_find(again.grammar, again.sets) == NO_RULE, specimen, "rewrite",
            "left recursion is left", file);
    require(!has_common_prefix(again.grammar), specimen, "rewrite", "a common prefix is left",
            file);
    bool is_ll1 = !ll1_reason(again.view, again.sets);
    require(is_ll1 == !ll1_reason(view_new(arena, rewritten), sets_compute(arena, rewritten)),
            specimen, "rewrite", "the verdict on LL(1) does not hold for the file", file);
    if (is_ll1 && ll1_reason(specimen->request.view, specimen->request.sets))
        batch_add(batch, specimen, strstr(file, "%%\n") + strlen("%%\n"));
}

/* Whether the derivation, applied leftmost, yields just the input. */
static bool derivation_is_true(const struct run *run)
{
    int_vector stack = {0};
    int used = 0;
    int position = 0;
    VECTOR_PUSH(run->arena, &stack, run->grammar->start);
    while (stack.count > 0) {
        symbol_id symbol = stack.items[--stack.count];
        if (symbol_is_token(run->grammar, symbol)) {
            if (symbol != run_token(run, position++))
                return false;
            continue;
        }
        if (used == run->derivation.count)
            return false;
        const struct rule *rule = &run->grammar->rules[run->derivation.items[used++]];
        if (rule->lhs != symbol)
            return false;
        for (int i = rule->length - 1; i >= 0; i--)
            VECTOR_PUSH(run->arena, &stack, rule->rhs[i]);
    }
    return used == run->derivation.count && position == run->input.count;
}

static symbol_id token_of_letter(const struct grammar *grammar, int letter)
{
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].code == letter)
            return token;
    return SYMBOL_UNDEFINED;
}

static bool error_is_exact(const struct run *run, const struct language *language,
                           const char *letters)
{
    int good = 0;
    int word = 0;
    for (; letters[good] && language->is_prefix[word_append(word, letters[good])]; good++)
        word = word_append(word, letters[good]);
    bool is_exact = run->error_position == good &&
                    bitset_has(run->expected, SYMBOL_END) == language->is_sentence[word];
    for (int letter = 'a'; letter < 'a' + LETTER_COUNT; letter++)
        is_exact &= bitset_has(run->expected, token_of_letter(run->grammar, letter)) ==
                    language->is_prefix[word_append(word, letter)];
    return is_exact;
}

static void input_check(const struct specimen *specimen, const struct contestant *contestant,
                        const struct build *build, int word)
{
    char letters[WORD_LENGTH_LIMIT + 1] = "";
    struct arena arena = {0};
    struct run run = {
        .arena = &arena, .grammar = specimen->request.grammar, .step_limit = DEFAULT_STEP_LIMIT};
    for (int i = 0, length = word_spell(word, letters); i < length; i++)
        VECTOR_PUSH(&arena, &run.input, token_of_letter(run.grammar, letters[i]));
    if (contestant->method == METHOD_DEFAULT)
        run_backtrack(&run);
    else if (contestant->method == METHOD_LL1)
        run_ll1(&run, specimen->request.sets);
    else if (contestant->method == METHOD_LLK)
        run_llk(&run, build->llk);
    else if (build->machine)
        run_machine(&run, build->machine);
    else
        run_shift_reduce(&run, build->table);

    bool is_sentence = specimen->language.is_sentence[word];
    const char *name = contestant->name;
    require(run.outcome == (is_sentence ? OUTCOME_ACCEPTED : OUTCOME_REJECTED), specimen, name,
            "the wrong outcome", letters);
    if (is_sentence)
        require(derivation_is_true(&run), specimen, name, "a false derivation", letters);
    else
        require(error_is_exact(&run, &specimen->language, letters), specimen, name,
                "the wrong position or expected tokens", letters);
    arena_free(&arena);
}

/* Past a wrong letter, one way to go on is as good as another. */
static bool word_is_telling(const struct language *language, int word)
{
    int shorter = (word - 1) / LETTER_COUNT;
    return word == 0 || language->is_prefix[shorter] ||
           language->is_prefix[(shorter - 1) / LETTER_COUNT];
}

static void contestant_check(const struct specimen *specimen, const struct classes *classes,
                             const struct contestant *contestant, struct batch *batch)
{
    const struct request *request = &specimen->request;
    struct dry_run dry_run = {0};
    if (classes->of[contestant->needs].reason ||
        (contestant->method == METHOD_LL && classes->of[CLASS_TOP_DOWN].reason))
        return;
    if (contestant->method != METHOD_DEFAULT) {
        dry_run = dry_run_make(request, contestant->method, DRY_RUN_QUIET | DRY_RUN_EVERY_RULE);
        require(dry_run.succeeds, specimen, contestant->name, "it refuses", dry_run.messages);
    } else if (left_recursion_find(request->grammar, request->sets) != NO_RULE) {
        return;
    }
    for (int word = 0; word < INPUT_COUNT; word++)
        if (word_is_telling(&specimen->language, word))
            input_check(specimen, contestant, &dry_run.build, word);
    batch_add(batch, specimen, specimen->rules);
}

static void hierarchy_check(const struct specimen *specimen, const struct classes *classes)
{
    static const enum grammar_class inclusions[][2] = {
        {CLASS_LL1, CLASS_STRONG_LLK}, {CLASS_STRONG_LLK, CLASS_LLK}, {CLASS_LL1, CLASS_TOP_DOWN},
        {CLASS_LL1, CLASS_LR1},        {CLASS_LR0, CLASS_SLR},        {CLASS_SLR, CLASS_LALR},
        {CLASS_LALR, CLASS_LR1}};
    for (int i = 0; i < COUNT_OF(inclusions); i++)
        require(classes->of[inclusions[i][0]].reason || !classes->of[inclusions[i][1]].reason,
                specimen, class_title(inclusions[i][0]), "not in the larger class", "");
}

static void specimen_check(int seed, struct batch *batches)
{
    struct arena arena = {0};
    struct specimen specimen = {.seed = seed, .rules = rules_invent(&arena, seed)};
    if (request_make(&specimen.request, &arena, arena_format(&arena, "%%%%\n%s", specimen.rules))) {
        specimen.language = language_find(specimen.request.grammar);
        struct classes classes = dry_run_classes(&specimen.request);
        hierarchy_check(&specimen, &classes);
        rewriting_check(&specimen, &batches[BATCH_REWRITTEN]);
        for (int i = 0; i < COUNT_OF(contestants); i++)
            contestant_check(&specimen, &classes, &contestants[i], &batches[i]);
    }
    arena_free(&arena);
}

static void file_write(const char *path, struct text *text)
{
    FILE *stream = fopen(path, "w");
    if (!stream || fputs(text_string(text), stream) == EOF || fclose(stream) != 0) {
        perror(path);
        exit(EXIT_FAILURE);
    }
}

static void batch_write(struct arena *arena, struct batch *batch, const char *name)
{
    struct text text = {.arena = arena};
    text_add(&text, "%code { int yylex(void); void yyerror(const char *message); }\n");
    for (int i = 0; i < batch->size; i++)
        text_format(&text, "%%token SEED%d %d\n", batch->seeds[i], FIRST_SELECTOR + i);
    text_add(&text, "%%\n");
    for (int i = 0; i < batch->size; i++)
        text_format(&text, "any: SEED%d A%d;\n", batch->seeds[i], batch->seeds[i]);
    text_add(&text, text_string(&batch->rules));
    file_write(arena_format(arena, "%s.ll", name), &text);
    file_write(arena_format(arena, "%s.expected", name), &batch->expected);
    printf("%s %d %d\n", name, batch->tried, batch->size);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: agreement FIRST_SEED COUNT\n", stderr);
        return 2;
    }
    int first = (int)strtol(argv[1], NULL, 10);
    int count = (int)strtol(argv[2], NULL, 10);
    struct arena arena = {0};
    struct batch batches[BATCH_COUNT] = {0};
    for (int i = 0; i < BATCH_COUNT; i++)
        batches[i].rules.arena = batches[i].expected.arena = &arena;
    for (int seed = first; seed < first + count; seed++)
        specimen_check(seed, batches);
    for (int i = 0; i < BATCH_COUNT; i++)
        batch_write(&arena, &batches[i], i == BATCH_REWRITTEN ? "rewritten" : contestants[i].name);
    arena_free(&arena);
    return EXIT_SUCCESS;
}
