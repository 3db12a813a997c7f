/* The stages after the front end, and the choice between the methods. Every method starts from the
 * LALR(1) table, since that is what a yacc grammar means and what %expect counts. */
#include "pipeline/build.h"

#include "bottomup/extent.h"
#include "bottomup/lookaheads.h"
#include "bottomup/split.h"
#include "explain/conflict/conflicts.h"
#include "explain/conflict/lookahead.h"
#include "explain/conflict/obstacles.h"
#include "explain/conflict/predictions.h"
#include "explain/leftovers.h"
#include "topdown/predictive.h"

static enum method method_choose(const struct settings *settings)
{
    bool is_open = settings->method == METHOD_AUTO || settings->method == METHOD_LALR;
    return is_open && settings->lr_type == LR_TYPE_CANONICAL ? METHOD_LR1 : settings->method;
}

static struct action_policy policy_choose(const struct settings *settings)
{
    struct action_policy policy = {settings->default_reductions, settings->method == METHOD_LL1};
    if (policy.default_reductions == DEFAULT_REDUCTIONS_BY_TYPE)
        policy.default_reductions = settings->lr_type == LR_TYPE_CANONICAL
                                        ? DEFAULT_REDUCTIONS_ACCEPTING
                                        : DEFAULT_REDUCTIONS_MOST;
    return policy;
}

static void size_refuse(const struct build *build, const char *what, const char *way_out)
{
    report_error(build->diagnostics, source_whole(build->job->grammar->source),
                 "the %s automaton has more than %d states or %d transitions%s", what, STATE_LIMIT,
                 TRANSITION_LIMIT, way_out);
}

/* Null after an error. */
static const struct action_table *table_resolve(const struct build *build,
                                                const struct automaton *automaton)
{
    if (extent_contests(automaton) <= CONTEST_LIMIT)
        return actions_resolve(build->arena, automaton, build->policy);
    report_error(build->diagnostics, source_whole(build->job->grammar->source),
                 "the parser has more than %d conflicts, counting those that precedence settles",
                 CONTEST_LIMIT);
    return NULL;
}

/* Whether the table can be used. A bottom-up parser loops only on the input that leads there, as
 * yacc's does; nothing else could be built or checked ahead. */
static bool loops_check(const struct build *build, const struct action_table *table, bool is_error)
{
    struct endless_loop loop = endless_loop_find(table);
    if (loop.rule != NO_RULE)
        endless_loop_report(build->arena, table, loop, is_error, build->diagnostics);
    return loop.rule == NO_RULE || !is_error;
}

/* Whether the parser runs through reductions on tokens that are not in its input. */
static bool tries_tokens_ahead(const struct settings *settings)
{
    return settings->lac || settings->errors == ERRORS_RICH ||
           settings->recovery == RECOVERY_REPAIR;
}

static void bottom_up_build(struct build *build, const struct sets *sets)
{
    static const char way_out[] = "; --method=lalr needs far fewer";
    struct arena *arena = build->arena;
    build->table = build->lalr;
    if (build->method == METHOD_LR1) {
        struct automaton *canonical = automaton_canonical(arena, build->lalr->automaton);
        build->table = canonical ? table_resolve(build, canonical) : NULL;
        if (!canonical)
            size_refuse(build, "LR(1)", way_out);
    } else if (build->method == METHOD_LR0 || build->method == METHOD_SLR) {
        struct automaton *automaton = automaton_build(arena, build->job->grammar, sets);
        if (build->method == METHOD_LR0)
            lookaheads_lr0(arena, automaton);
        else
            lookaheads_slr(automaton);
        build->table = table_resolve(build, automaton);
    } else if (build->job->settings->lr_type == LR_TYPE_IELR) {
        build->table = actions_unmerge(arena, build->lalr, build->policy);
        if (!build->table)
            size_refuse(build, "LR(1)", way_out);
    }
    if (build->table)
        loops_check(build, build->table, tries_tokens_ahead(build->job->settings));
}

static struct derive_options needs_find(const struct build *build)
{
    struct derive_options needs = emit_needs(build->arena, build->job, build->table);
    if (build->has_no_idle_rules)
        needs.is_idle = ARENA_ARRAY(build->arena, bool, build->job->grammar->rule_count);
    return needs;
}

/* Returns false if `auto` should go on to LALR(1). */
static bool top_down_build(struct build *build)
{
    struct arena *arena = build->arena;
    bool may_fall_back = build->method == METHOD_AUTO;
    const struct action_table *table = actions_unmerge(arena, build->lalr, build->policy);
    if (!table) {
        splitting_report(arena, build->lalr, !may_fall_back, build->diagnostics);
        build->table = build->lalr;
        return !may_fall_back;
    }
    build->table = table;
    if (may_fall_back ? endless_loop_find(table).rule != NO_RULE : !loops_check(build, table, true))
        return !may_fall_back;

    struct obstacle obstacle;
    build->machine = machine_derive(arena, table, needs_find(build), &obstacle);
    if (!build->machine && may_fall_back)
        obstacle_remark(arena, table->automaton, &obstacle, build->diagnostics);
    else if (!build->machine)
        obstacle_refuse(arena, table, build->lalr, &obstacle, build->diagnostics);
    return build->machine || !may_fall_back;
}

/* LL(k) needs no LR table: it takes only grammars that have one meaning. */
static bool predictive_build(struct build *build, const struct sets *sets)
{
    struct arena *arena = build->arena;
    const struct grammar *grammar = build->job->grammar;
    if (build->job->settings->recovery == RECOVERY_REPAIR) {
        report_error(build->diagnostics,
                     settings_definition(build->job->settings, "parse.recovery")->range,
                     "parse.recovery repair is not supported under --method=llk");
        return false;
    }
    struct lookahead *lookahead = lookahead_new(arena, grammar, sets);
    int bound = settings_lookahead(build->job->settings);
    struct llk_verdict verdict = llk_test(lookahead, bound);
    if (verdict.answer != LLK_YES) {
        llk_refuse(lookahead, &verdict, build->diagnostics);
        /* In a new store, as looking for a remedy may have spent this one. */
        if (verdict.conflicts.count > 0)
            build->llk = llk_table_build(lookahead_new(arena, grammar, sets), LLK_LEAN, bound);
        return false;
    }

    const struct llk_table *table = build->llk = llk_table_build(lookahead, LLK_LEAN, verdict.k);
    build->machine = table ? machine_predict(arena, table, needs_find(build)) : NULL;
    if (!build->machine)
        llk_size_refuse(grammar,
                        table && !phrases_are_spent(lookahead->store)
                            ? arena_format(arena,
                                           "the LL(%d) parser has more than %d steps and cases",
                                           verdict.k, PREDICTIVE_SIZE_LIMIT)
                            : llk_limit_display(lookahead, verdict.k),
                        build->diagnostics);
    return build->diagnostics->error_count == 0;
}

static bool method_is_top_down(enum method method)
{
    return method == METHOD_AUTO || method == METHOD_LL || method == METHOD_LL1;
}

static void conflicts_check(const struct build *build)
{
    struct conflict_view view = {
        .own = build->table->conflicts,
        .lalr = build->lalr,
        .is_weaker = build->method == METHOD_LR0 || build->method == METHOD_SLR,
        .only_expected = build->method == METHOD_LL1,
    };
    /* Splitting states repeats their conflicts; the author knows them by bison's count. */
    if (build->machine && view.own.shift_reduce > 0)
        view.own.shift_reduce = view.lalr->conflicts.shift_reduce;
    if (build->machine && view.own.reduce_reduce > 0)
        view.own.reduce_reduce = view.lalr->conflicts.reduce_reduce;
    conflicts_report(build->table, view, build->diagnostics);
    leftovers_report(build->arena, build->table, build->diagnostics);
}

const char *build_description(const struct build *build)
{
    if (build->machine)
        return "top-down, taking the same decisions as the states below";
    switch (build->method) {
    case METHOD_LR0:
        return "LR(0)";
    case METHOD_SLR:
        return "SLR(1)";
    case METHOD_LR1:
        return "canonical LR(1)";
    default:
        return build->table == build->lalr ? "LALR(1)" : "LALR(1), with states split as in LR(1)";
    }
}

bool build_run(struct build *build)
{
    struct arena *arena = build->arena;
    const struct grammar *grammar = build->job->grammar;
    build->method = method_choose(build->job->settings);
    build->policy = policy_choose(build->job->settings);
    const struct sets *sets = sets_compute(arena, grammar);
    if (build->method == METHOD_LLK)
        return predictive_build(build, sets);
    if (build->method == METHOD_LL1 &&
        !ll1_check_explained(arena, grammar, sets, build->diagnostics))
        return false;

    struct automaton *automaton = automaton_build(arena, grammar, sets);
    if (!automaton) {
        size_refuse(build, "LR(0)", "");
        return false;
    }
    if (extent_lookahead_bits(automaton) > LOOKAHEAD_BIT_LIMIT) {
        report_error(
            build->diagnostics, source_whole(grammar->source),
            "too many tokens for so large an automaton: its lookaheads take more than %d bits",
            LOOKAHEAD_BIT_LIMIT);
        return false;
    }
    lookaheads_lalr(arena, automaton);
    build->lalr = table_resolve(build, automaton);
    if (!build->lalr)
        return false;
    if (!method_is_top_down(build->method) || !top_down_build(build))
        bottom_up_build(build, sets);

    if (build->table)
        conflicts_check(build);
    return build->diagnostics->error_count == 0;
}
