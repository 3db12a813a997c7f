/* A table is an automaton, its lookaheads, and yacc's rules for conflicts. What each step will cost
 * is checked before it is taken. */
#include "pipeline/lr_tables.h"

#include "bottomup/contextual.h"
#include "bottomup/extent.h"
#include "bottomup/flow.h"
#include "bottomup/ielr.h"
#include "bottomup/lookaheads.h"
#include "bottomup/split.h"
#include "grammar/markers.h"

struct action_policy lr_policy(const struct settings *settings)
{
    struct action_policy policy = {.default_reductions = settings->default_reductions,
                                   .follows_ll1 = settings->method == METHOD_LL1,
                                   .keeps_unreachable_states = settings->keeps_unreachable_states,
                                   .as_bison = settings->as_bison};
    if (policy.default_reductions == DEFAULT_REDUCTIONS_BY_TYPE)
        policy.default_reductions = settings->lr_type == LR_TYPE_CANONICAL
                                        ? DEFAULT_REDUCTIONS_ACCEPTING
                                        : DEFAULT_REDUCTIONS_MOST;
    return policy;
}

static const struct action_table *size_refuse(const struct lr_job *job, const char *what,
                                              const char *rest)
{
    report_error(job->diagnostics, source_whole(job->grammar->source),
                 "the %s automaton has more than %d states or %d transitions%s", what, STATE_LIMIT,
                 TRANSITION_LIMIT, rest);
    return NULL;
}

static const struct action_table *table_resolve(const struct lr_job *job,
                                                const struct automaton *automaton)
{
    if (extent_raw_conflicts(automaton) <= RAW_CONFLICT_LIMIT)
        return actions_resolve(job->arena, automaton, job->policy);
    report_error(job->diagnostics, source_whole(job->grammar->source),
                 "the parser has more than %d conflicts, counting those that precedence settles",
                 RAW_CONFLICT_LIMIT);
    return NULL;
}

/* The table of an automaton that has no lookaheads yet. */
static const struct action_table *table_look_ahead(const struct lr_job *job,
                                                   struct automaton *automaton)
{
    if (extent_lookahead_bits(automaton) > LOOKAHEAD_BIT_LIMIT) {
        report_error(
            job->diagnostics, source_whole(job->grammar->source),
            "too many tokens for so large an automaton: its lookaheads take more than %d bits",
            LOOKAHEAD_BIT_LIMIT);
        return NULL;
    }
    lookaheads_lalr(job->arena, automaton);
    return table_resolve(job, automaton);
}

const struct action_table *lr_table_lalr(const struct lr_job *job)
{
    struct automaton *automaton = automaton_build(job->arena, job->grammar, job->sets);
    if (!automaton)
        return size_refuse(job, "LR(0)", "");
    const struct action_table *table = table_look_ahead(job, automaton);
    if (!table || !grammar_is_contextual(job->grammar))
        return table;
    struct automaton *sharp = automaton_sharpen(job->arena, automaton);
    if (!sharp)
        return size_refuse(job, "LALR(1)", " once it is exact for %if and %fallback");
    return sharp->states.count > automaton->states.count ? table_look_ahead(job, sharp) : table;
}

static const struct action_table *table_ielr(const struct lr_job *job,
                                             const struct action_table *lalr)
{
    struct automaton *automaton = automaton_ielr(job->arena, lalr->automaton);
    if (automaton) {
        bool is_split = automaton->states.count > lalr->automaton->states.count;
        return is_split ? table_look_ahead(job, automaton) : lalr;
    }
    /* Unmerging gives a parser for the same sentences, and is quick on other grammars. */
    const struct action_table *unmerged =
        job->policy.as_bison ? NULL : actions_unmerge(job->arena, lalr);
    if (unmerged)
        return unmerged;
    return size_refuse(job, "IELR(1)",
                       arena_format(job->arena,
                                    ", or takes more than %d steps to find; `%%define lr.type "
                                    "lalr` needs far fewer",
                                    IELR_WORK_LIMIT));
}

const struct action_table *lr_table_of_type(const struct lr_job *job,
                                            const struct action_table *lalr, enum lr_type type)
{
    if (type == LR_TYPE_LALR)
        return lalr;
    if (type == LR_TYPE_IELR)
        return table_ielr(job, lalr);
    struct automaton *canonical = automaton_canonical(job->arena, lalr->automaton);
    return canonical ? table_resolve(job, canonical)
                     : size_refuse(job, "LR(1)", "; --method=lalr needs far fewer");
}

/* Gives guards and soft keywords the lookaheads that they have in `exact`, of the same states. */
static void lookaheads_keep_exact(struct arena *arena, const struct automaton *automaton,
                                  const struct automaton *exact)
{
    const struct grammar *grammar = automaton->grammar;
    struct bitset soft = bitset_new(arena, grammar->token_count);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token_fallback(grammar, token) != NO_SYMBOL)
            bitset_add(soft, token);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->reduction_count; i++) {
            struct bitset tokens = bitset_new(arena, grammar->token_count);
            if (!rule_is_marker(grammar, state->reductions[i].rule))
                bitset_assign(tokens, state->reductions[i].lookahead);
            bitset_subtract(tokens, soft);
            bitset_unite(tokens, exact->states.items[id].reductions[i].lookahead);
            state->reductions[i].lookahead = tokens;
        }
    }
}

const struct action_table *lr_table_weaker(const struct lr_job *job,
                                           const struct action_table *lalr, enum method method)
{
    struct automaton *automaton = isocores_new(job->arena, lalr->automaton);
    for (state_id id = 0; id < lalr->automaton->states.count; id++) {
        struct state state = lalr->automaton->states.items[id];
        isocore_detach(job->arena, automaton, &state);
        VECTOR_PUSH(job->arena, &automaton->states, state);
    }
    if (method == METHOD_LR0)
        lookaheads_lr0(job->arena, automaton);
    else
        lookaheads_slr(automaton);
    if (grammar_is_contextual(job->grammar))
        lookaheads_keep_exact(job->arena, automaton, lalr->automaton);
    return table_resolve(job, automaton);
}
