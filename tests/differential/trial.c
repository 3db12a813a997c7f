/* Builds the parsers of a trial, picks the right oracle for each of eland's, and reports. Bison's
 * parsers are built only once they are needed. */
#include "trial.h"

#include "judge.h"
#include "support/random.h"
#include "workshop.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* In seconds of processor time. */
enum { ELAND_TIME_LIMIT = 60, TOOL_TIME_LIMIT = 900 };

/* A longer twin is only named in a report. */
enum { SHOWN_RULE_LIMIT = 60 };

enum { LR_TYPE_COUNT = LR_TYPE_CANONICAL + 1 };
static const char *const lr_type_names[LR_TYPE_COUNT] = {"lalr", "ielr", "canonical-lr"};

struct conflicts {
    int shift_reduce;
    int reduce_reduce;
};

struct trial {
    const struct plan *plan;
    const struct variation *variation;
    const char *selector;
    uint64_t seed;
    struct tally *tally;

    struct arena *arena;
    struct workshop workshop;
    const char *twin;
    const char *twin_path;
    input_vector inputs;
    struct parser oracles[LR_TYPE_COUNT][2]; /* by lr.type, then without and with parse.lac */

    /* The side being tried. */
    struct side side;
    int side_number;
    bool is_top_down;
    struct conflicts conflicts; /* as bison counts them */
};

const char *outcome_name(enum outcome outcome)
{
    static const char *const names[OUTCOME_COUNT] = {
        "same as bison",   "same as bison's IELR only",  "refused as not top-down",
        "looping forever", "outside the method's class", "FAILED",
    };
    return names[outcome];
}

static bool method_is(const struct trial *trial, const char *method)
{
    return strcmp(trial->side.method, method) == 0;
}

static const char *method_option(const struct trial *trial)
{
    return method_is(trial, "bison")
               ? "--as-bison"
               : arena_format(trial->arena, "--method=%s", trial->side.method);
}

/* The options for what bison lacks, and the twin therefore does not say. */
static const char *own_options(const struct trial *trial)
{
    return arena_format(trial->arena, "%s%s",
                        trial->variation->errors == ERRORS_RICH ? " -Dparse.error=rich" : "",
                        trial->variation->repairs ? " -Dparse.recovery=repair" : "");
}

static bool oracle_is_bison(const struct trial *trial)
{
    return own_options(trial)[0] == '\0';
}

static void failure_begin(const struct trial *trial, const char *what)
{
    printf("\nFAILED: %s\nseed: %" PRIu64 "\neland: %s --style=%s --runtime=%s\n", what,
           trial->seed, method_option(trial), trial->side.style, trial->side.runtime);
    printf("repeat: %s --seed=%" PRIu64 " %s\ntwin: %s\n", trial->plan->command, trial->seed,
           trial->selector, trial->twin_path);
    if (trial->variation->grammar->rule_count <= SHOWN_RULE_LIMIT) {
        /* Its declarations and rules, without the C around them. */
        const char *begin = strstr(trial->twin, "%define");
        const char *end = strstr(strstr(begin, "\n%%\n") + 1, "\n%%\n");
        printf("%.*s\n", (int)(end - begin), begin);
    }
}

static enum outcome command_fail(const struct trial *trial, const char *what)
{
    failure_begin(trial, what);
    printf("$ %s\n%s", trial->workshop.command, trial->workshop.output);
    return OUTCOME_FAILED;
}

/* Compiles and loads `stem`.c. */
static bool parser_build(struct trial *trial, const char *stem, const char *options,
                         struct parser *parser)
{
    parser->variation = trial->variation;
    parser->path = arena_format(trial->arena, "%s.so", stem);
    if (workshop_run(&trial->workshop, TOOL_TIME_LIMIT,
                     "%s -w -pipe -fPIC -shared ${TWIN_CFLAGS-} -o %s %s.c %s",
                     trial->variation->throws ? "${CXX:-c++} -x c++ -fvisibility=hidden"
                                              : "${CC:-cc}",
                     parser->path, stem, options) != 0) {
        command_fail(trial, "a parser does not compile");
        return false;
    }
    const char *problem = parser_load(parser);
    if (problem) {
        failure_begin(trial, problem);
        parser_unload(parser);
    }
    return !problem;
}

/* Given useless nonterminals, bison 3.8.2 loses lookaheads in its IELR and canonical parsers, which
 * then reject valid input. */
static const char *oracle_source(const struct trial *trial, enum lr_type type)
{
    if (type == LR_TYPE_LALR)
        return trial->twin_path;
    return workshop_write(&trial->workshop, "useful.y",
                          twin_write(trial->arena, trial->variation, false));
}

/* Null after a failure, which it reports. */
static struct parser *oracle_get(struct trial *trial, enum lr_type type, bool is_exact)
{
    struct parser *oracle = &trial->oracles[type][is_exact];
    if (oracle->library)
        return oracle;
    const char *stem = arena_format(trial->arena, "%s/bison-%s%s", trial->workshop.folder,
                                    lr_type_names[type], is_exact ? "-lac" : "");
    if (workshop_run(&trial->workshop, TOOL_TIME_LIMIT,
                     "%s%s -Wnone -Dlr.type=%s -Dlr.default-reduction=most%s -o %s.c %s",
                     oracle_is_bison(trial) ? "${BISON:-bison}"
                                            : "\"${ELAND:-eland}\" --method=lalr",
                     own_options(trial), lr_type_names[type], is_exact ? " -Dparse.lac=full" : "",
                     stem, oracle_source(trial, type)) != 0) {
        command_fail(trial, "bison refuses the twin");
        return NULL;
    }
    return parser_build(trial, stem, oracle_is_bison(trial) ? "-DTWIN_IS_ORACLE" : "", oracle)
               ? oracle
               : NULL;
}

/* The number just before `phrase`, or 0 if that does not occur. */
static int count_before(const char *output, const char *phrase)
{
    const char *digits = strstr(output, phrase);
    if (!digits)
        return 0;
    while (digits > output && isdigit((unsigned char)digits[-1]))
        digits--;
    return (int)strtol(digits, NULL, 10);
}

static bool conflicts_count(struct trial *trial, enum lr_type type)
{
    int status = workshop_run(&trial->workshop, TOOL_TIME_LIMIT,
                              "env LC_ALL=C ${BISON:-bison} -fsyntax-only -Wnone -Wconflicts-sr "
                              "-Wconflicts-rr -Dlr.type=%s %s",
                              lr_type_names[type], oracle_source(trial, type));
    trial->conflicts.shift_reduce = count_before(trial->workshop.output, " shift/reduce conflict");
    trial->conflicts.reduce_reduce =
        count_before(trial->workshop.output, " reduce/reduce conflict");
    return status == 0;
}

static const char *subject_stem(const struct trial *trial)
{
    return arena_format(trial->arena, "%s/eland-%d", trial->workshop.folder, trial->side_number);
}

/* Runs eland on the twin, which promises these conflicts, and returns its status. Bison's own
 * `%expect` cannot promise every number. */
static int eland_run(struct trial *trial, const char *options, struct conflicts promised)
{
    static const char *const places[] = {[ACTIONS_AUTO] = "",
                                         [ACTIONS_INSIDE] = " -Deland.actions=inside",
                                         [ACTIONS_APART] = " -Deland.actions=apart"};
    const char *text =
        method_is(trial, "bison")
            ? trial->twin
            : arena_format(trial->arena, "%%expect %d %%expect-rr %d %s", promised.shift_reduce,
                           promised.reduce_reduce, trial->twin);
    const char *name = arena_format(trial->arena, "eland-%d.y", trial->side_number);
    const char *path = workshop_write(&trial->workshop, name, text);
    return workshop_run(&trial->workshop, ELAND_TIME_LIMIT,
                        "\"${ELAND:-eland}\" %s %s --style=%s --runtime=%s%s%s "
                        "-o %s.c %s",
                        method_is(trial, "bison") ? "-Wnone" : "-Wno-other", options,
                        trial->side.style, trial->side.runtime, places[trial->variation->actions],
                        own_options(trial), subject_stem(trial), path);
}

static bool precedence_is_declared(const struct grammar *grammar)
{
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence != 0)
            return true;
    return false;
}

/* What it means that eland has ended with a status other than 0. */
static enum outcome refusal_classify(const struct trial *trial, int status)
{
    const char *output = trial->workshop.output;
    if (status != 1)
        return command_fail(trial, "eland crashes, hangs or cannot be run");
    if (strstr(output, "forever"))
        return OUTCOME_LOOPS;
    if (method_is(trial, "ll") &&
        (strstr(output, "not top-down") || strstr(output, "whether the grammar is top-down")))
        return OUTCOME_NOT_TOP_DOWN;
    if (method_is(trial, "llk") && strstr(output, "not LL("))
        return OUTCOME_OUTSIDE_CLASS;
    if (method_is(trial, "ll1") || (method_is(trial, "lr1") && strstr(output, " states")))
        return OUTCOME_OUTSIDE_CLASS;
    return command_fail(trial, "eland refuses the twin");
}

/* The other methods take both their own numbers and LALR's, so a wrong one may be right. */
static bool wrong_promise_passes(struct trial *trial)
{
    if (!method_is(trial, "ll") && !method_is(trial, "auto") && !method_is(trial, "lalr"))
        return false;
    struct conflicts wrong = trial->conflicts;
    int *number = trial->seed % 2 ? &wrong.shift_reduce : &wrong.reduce_reduce;
    *number += *number > 1 && trial->seed % 3 == 0 ? -1 : 1;
    return eland_run(trial, method_option(trial), wrong) == 0;
}

/* Has eland write its parser. Returns OUTCOME_SAME if all is well so far. */
static enum outcome subject_generate(struct trial *trial, enum lr_type type)
{
    if (!method_is(trial, "bison") && !conflicts_count(trial, type))
        return command_fail(trial, "bison refuses the twin");
    if (wrong_promise_passes(trial))
        return command_fail(trial, "eland accepts a wrong number of conflicts");
    trial->is_top_down =
        method_is(trial, "ll") || method_is(trial, "ll1") || method_is(trial, "llk") ||
        (method_is(trial, "auto") && eland_run(trial, "--method=ll", trial->conflicts) == 0) ||
        (method_is(trial, "bison") &&
         eland_run(trial, "--as-bison --method=ll", trial->conflicts) == 0);

    int status = eland_run(trial, method_option(trial), trial->conflicts);
    if (status != 0)
        return refusal_classify(trial, status);
    const char *output = trial->workshop.output;
    /* These are comparable only without conflicts, and precedence would hide some. */
    if ((method_is(trial, "lr0") || method_is(trial, "slr") || method_is(trial, "llk")) &&
        (trial->conflicts.shift_reduce + trial->conflicts.reduce_reduce > 0 ||
         strstr(output, "[-Wconflicts-") || precedence_is_declared(trial->variation->grammar)))
        return OUTCOME_OUTSIDE_CLASS;
    bool may_remark = method_is(trial, "auto") && strstr(output, " limit on ");
    if (may_remark ? strstr(output, "warning:") != NULL : output[0] != '\0')
        return command_fail(trial, "eland is not silent");
    return OUTCOME_SAME;
}

/* The first input that the judge does not accept, or null. It gives up once both parsers hang. */
static const struct input *objection_find(const struct trial *trial, struct judge *judge)
{
    int valid_count = 0;
    for (int i = 0; i < trial->inputs.count; i++) {
        if (!judge_accepts(judge, &trial->inputs.items[i]))
            return &trial->inputs.items[i];
        if (judge_saw_hang(judge))
            return NULL;
        valid_count += judge_saw_valid(judge);
        trial->tally->oracle_messages += messages_count(&judge->oracle_trace);
        trial->tally->messages += messages_count(&judge->subject_trace);
    }
    trial->tally->inputs += trial->inputs.count;
    trial->tally->valid_inputs += valid_count;
    trial->tally->top_down += trial->is_top_down;
    return NULL;
}

/* Whether the parser may list other tokens than bison's, and part states that it merges. */
static bool subject_knows_better(const struct trial *trial)
{
    return trial->is_top_down && !method_is(trial, "bison");
}

static bool judge_appoint(struct trial *trial, enum standard standard, enum lr_type type,
                          struct parser *subject, struct judge *judge)
{
    *judge = judge_new(trial->arena, standard, oracle_get(trial, type, false), subject);
    if (!judge->oracle || !subject_knows_better(trial) ||
        trial->variation->errors == ERRORS_SIMPLE || trial->variation->has_lac ||
        !oracle_is_bison(trial))
        return judge->oracle != NULL;
    judge->exact = oracle_get(trial, type, true);
    return judge->exact != NULL;
}

/* Whether bison's IELR automaton differs from its LALR one, which it does just where merging states
 * changes the outcome of a conflict. */
static bool merging_matters(struct trial *trial)
{
    const char *folder = trial->workshop.folder;
    const char *source = oracle_source(trial, LR_TYPE_IELR);
    for (int type = LR_TYPE_LALR; type <= LR_TYPE_IELR; type++)
        if (workshop_run(&trial->workshop, TOOL_TIME_LIMIT,
                         "${BISON:-bison} -Wnone -Dlr.type=%s --report=state -o %s/%s.c %s",
                         lr_type_names[type], folder, lr_type_names[type], source) != 0)
            return false;
    return workshop_run(&trial->workshop, TOOL_TIME_LIMIT, "cmp %s/lalr.output %s/ielr.output",
                        folder, folder) == 1;
}

static enum outcome subject_compare(struct trial *trial, enum lr_type type, struct parser *subject)
{
    bool is_weak = method_is(trial, "lr0") || method_is(trial, "slr") || method_is(trial, "ll1") ||
                   method_is(trial, "llk");
    struct judge judge;
    if (!judge_appoint(trial, is_weak ? STANDARD_CONTRACT : STANDARD_TRACE, type, subject, &judge))
        return OUTCOME_FAILED;
    const struct input *input = objection_find(trial, &judge);
    if (!input)
        return judge_saw_hang(&judge) ? OUTCOME_LOOPS : OUTCOME_SAME;
    if (subject_knows_better(trial) && merging_matters(trial)) {
        if (!judge_appoint(trial, STANDARD_CONTRACT, LR_TYPE_IELR, subject, &judge))
            return OUTCOME_FAILED;
        input = objection_find(trial, &judge);
        if (!input)
            return OUTCOME_FOLLOWS_LR1;
    }
    failure_begin(trial, "the parsers differ");
    judge_explain(stdout, &judge, input);
    return OUTCOME_FAILED;
}

static enum outcome side_try(struct trial *trial)
{
    enum lr_type type = method_is(trial, "lr1") ? LR_TYPE_CANONICAL : LR_TYPE_LALR;
    enum outcome outcome = subject_generate(trial, type);
    if (outcome != OUTCOME_SAME)
        return outcome;
    struct parser subject = {0};
    bool is_shared = strcmp(trial->side.runtime, "shared") == 0;
    const char *options = arena_format(trial->arena, "%s%s",
                                       trial->variation->is_optimised ? "-DYYELAND_OPTIMIZE=1" : "",
                                       is_shared ? " -leland" : "");
    if (!parser_build(trial, subject_stem(trial), options, &subject))
        return OUTCOME_FAILED;
    outcome = subject_compare(trial, type, &subject);
    parser_unload(&subject);
    return outcome;
}

static const char *choice_pick(struct arena *arena, struct random *random, const char *choices)
{
    int count = 1;
    for (const char *at = choices; *at; at++)
        count += *at == '/';
    for (int skipped = random_below(random, count); skipped > 0; skipped--)
        choices += strcspn(choices, "/") + 1;
    return arena_string(arena, choices, strcspn(choices, "/"));
}

void trial_run(const struct plan *plan, const struct grammar *grammar, const char *selector,
               uint64_t seed, struct tally *tally)
{
    struct arena arena = {0};
    struct random random = {~seed};
    struct trial trial = {
        .plan = plan,
        .variation = variation_choose(&arena, grammar, plan->demands, seed),
        .selector = selector,
        .seed = seed,
        .tally = tally,
        .arena = &arena,
        .workshop = workshop_open(&arena),
        .inputs = inputs_make(&arena, grammar, random_next(&random), plan->sentence_count,
                              plan->max_length),
    };
    trial.twin = twin_write(&arena, trial.variation, true);
    trial.twin_path = workshop_write(&trial.workshop, "twin.y", trial.twin);
    if (trial.variation->is_hidden)
        workshop_write(&trial.workshop, "twin.h", twin_write_header(&arena, trial.variation));
    workshop_write(&trial.workshop, "grammar.y", grammar->source->text);

    bool keeps_files = plan->keeps_files;
    for (; trial.side_number < plan->sides.count; trial.side_number++) {
        const struct side *side = &plan->sides.items[trial.side_number];
        trial.side.method = choice_pick(&arena, &random, side->method);
        trial.side.style = choice_pick(&arena, &random, side->style);
        trial.side.runtime = choice_pick(&arena, &random, side->runtime);
        trial.is_top_down = false;
        enum outcome outcome = side_try(&trial);
        tally->outcomes[outcome]++;
        keeps_files |= outcome == OUTCOME_FAILED;
        if (plan->is_verbose)
            printf("%s, seed %" PRIu64 ", %s,%s,%s%s: %s\n", grammar->source->path, seed,
                   trial.side.method, trial.side.style, trial.side.runtime,
                   trial.is_top_down ? " (top-down)" : "", outcome_name(outcome));
        fflush(stdout);
    }

    for (int type = 0; type < LR_TYPE_COUNT; type++) {
        parser_unload(&trial.oracles[type][false]);
        parser_unload(&trial.oracles[type][true]);
    }
    if (!keeps_files)
        workshop_clear(&trial.workshop);
    arena_free(&arena);
}
