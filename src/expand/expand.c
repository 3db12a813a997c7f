/* Each construct starts as a nonterminal, which is small, quick, and shows as it was written. It is
 * written out, as an author would by hand, only for a reason: %inline, a location or a destructor
 * (variants.c), or a conflict (clashes.c). plain.c then makes the rules, and preamble.c what lets
 * each action see its rule as it was written. */
#include "expand/expand.h"

#include "analysis/sets.h"
#include "expand/clashes.h"
#include "expand/plain.h"
#include "grammar/limits.h"
#include "grammar/pruning.h"

/* Of `x*` and `x+`, which come as a pair, the first is the one that was written. */
static void repetitions_check(const struct grammar *written, const bool *nullable,
                              struct diagnostics *diagnostics)
{
    symbol_id reported = NO_SYMBOL;

    for (symbol_id id = written->notation->first_construct; id < written->symbol_count; id++) {
        const struct symbol *symbol = &written->symbols[id];
        symbol_id operand = written->notation->symbols[id].operand;

        if (!construct_is_repetition(symbol->construct) || !nullable[operand] ||
            operand == reported)
            continue;
        reported = operand;
        report_error(diagnostics, symbol->range,
                     "%s repeats something that can be empty, and so would never end",
                     symbol->name);
        report_note(diagnostics, written->symbols[operand].range,
                    "%s can be empty; have each round take a token, as in `x*` for `(x?)*`, or "
                    "`(x | y)*` for `(x? y?)*`",
                    written->symbols[operand].name);
    }
}

static void inlines_check(struct arena *arena, const struct grammar *written,
                          struct diagnostics *diagnostics)
{
    struct graph holds = graph_new(arena, written->symbol_count);
    int *depths = ARENA_ARRAY(arena, int, written->symbol_count);

    for (const struct rule *rule = written->rules; rule < written->rules + written->rule_count;
         rule++)
        for (int i = 0; i < rule->length; i++)
            if (written->symbols[rule->lhs].construct == CONSTRUCT_INLINE &&
                written->symbols[rule->rhs[i]].construct == CONSTRUCT_INLINE)
                graph_add_edge(&holds, rule->lhs, rule->rhs[i]);

    struct components components = graph_components(&holds);
    for (int i = 0; i < written->symbol_count; i++) {
        symbol_id id = components.order[i];
        const struct symbol *symbol = &written->symbols[id];

        for (int j = 0; j < holds.edges[id].count; j++)
            if (depths[holds.edges[id].items[j]] >= depths[id])
                depths[id] = depths[holds.edges[id].items[j]] + 1;
        if (components.cyclic[components.of[id]])
            report_error(diagnostics, symbol->range,
                         "%s is %%inline and holds itself, so its expansion does not end",
                         symbol->name);
        else if (depths[id] >= LIMIT_NESTING)
            report_error(diagnostics, symbol->range,
                         "too many levels of %%inline rules in each other: the limit is %d",
                         LIMIT_NESTING);
        else
            continue;
        return;
    }
}

static const bool *repetition_enders_find(struct arena *arena, const struct grammar *written)
{
    struct graph ends = graph_new(arena, written->symbol_count);
    bool *repeats = ARENA_ARRAY(arena, bool, written->symbol_count);

    for (const struct rule *rule = written->rules; rule < written->rules + written->rule_count;
         rule++) {
        enum construct construct = written->symbols[rule->lhs].construct;

        repeats[rule->lhs] = construct_is_repetition(construct);
        if (construct_is_transparent(construct) && rule->length > 0)
            graph_add_edge(&ends, rule->lhs, rule->rhs[rule->length - 1]);
    }
    return graph_reaching(&ends, repeats);
}

/* Turns each `x*: x* x` into `x*: x x*`. */
static const struct grammar *loops_rotate(struct arena *arena, const struct grammar *grammar)
{
    struct grammar *rotated = arena_copy(arena, grammar, 1, sizeof *grammar);

    rotated->textbook = NULL;
    rotated->rules =
        arena_copy(arena, grammar->rules, (size_t)grammar->rule_count, sizeof *grammar->rules);
    for (struct rule *rule = rotated->rules; rule < rotated->rules + rotated->rule_count; rule++) {
        if (grammar->symbols[rule->lhs].construct != CONSTRUCT_STAR || rule->length == 0)
            continue;

        symbol_id *rhs = ARENA_ARRAY(arena, symbol_id, rule->length);
        for (int i = 0; i < rule->length; i++)
            rhs[i] = rule->rhs[(i + 1) % rule->length];
        rule->rhs = rhs;
    }
    return rotated;
}

/* An LL condition is about the grammar as it is written, whatever an LR table says. */
static struct grammar *plain_get(struct arena *arena, struct expansion expansion,
                                 const struct settings *settings, enum method method,
                                 struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    const struct grammar *grammar = NULL;

    expansion.arena = &scratch;
    expansion.usage = method == METHOD_LLK ? USED_BY_PREDICTION : USED_BY_TABLE;
    if (variants_begin(&expansion)) {
        if (method != METHOD_LLK && method != METHOD_LL1)
            clashes_resolve(&expansion, method);
        grammar = plain_make(arena, &scratch, &expansion).grammar;
    }
    if (!grammar)
        report_error(diagnostics, expansion.problem_range, "%s", expansion.problem);
    arena_free(&scratch);
    if (grammar && settings->as_bison)
        grammar = grammar_prune(arena, grammar);
    return grammar ? arena_copy(arena, grammar, 1, sizeof *grammar) : NULL;
}

const struct grammar *grammar_expand(struct arena *arena, const struct grammar *written,
                                     const struct settings *settings,
                                     struct diagnostics *diagnostics)
{
    int faults = diagnostics_fault_count(diagnostics);
    const struct expansion bare = {.written = written,
                                   .nullable = sets_compute(arena, written)->nullable,
                                   .reach = reach_find(arena, written)};
    struct expansion located = bare;

    repetitions_check(written, bare.nullable, diagnostics);
    inlines_check(arena, written, diagnostics);
    if (diagnostics_fault_count(diagnostics) > faults)
        return NULL;

    located.minds_locations = settings->locations;
    struct grammar *predictive = plain_get(arena, located, settings, METHOD_LLK, diagnostics);
    if (!predictive)
        return NULL;
    predictive->textbook = loops_rotate(arena, predictive);
    if (settings->method == METHOD_LLK)
        return predictive;

    if (settings->recovery == RECOVERY_REPAIR)
        located.ends_in_repetition = repetition_enders_find(arena, written);
    struct grammar *plain = plain_get(arena, located, settings, settings->method, diagnostics);
    const struct grammar *textbook = plain && settings->locations
                                         ? plain_get(arena, bare, settings, METHOD_LLK, diagnostics)
                                         : predictive;
    if (!plain || !textbook)
        return NULL;
    plain->predictive = predictive;
    plain->textbook = loops_rotate(arena, textbook);
    return plain;
}
