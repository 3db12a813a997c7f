/* The stages after the front end, and the choice between the methods. Every method but LL(k) starts
 * from the LALR(1) table, since that is what a yacc grammar means. */
#include "pipeline/build.h"

#include "bottomup/contextual.h"
#include "bottomup/split.h"
#include "explain/conflict/conflicts.h"
#include "explain/conflict/lookahead.h"
#include "explain/conflict/merging.h"
#include "explain/conflict/obstacles.h"
#include "explain/conflict/predictions.h"
#include "explain/leftovers.h"
#include "explain/loss/warning.h"
#include "grammar/markers.h"
#include "pipeline/lr_tables.h"
#include "pipeline/rehearsal.h"
#include "pipeline/support.h"
#include "plan/code_survey.h"
#include "plan/placement.h"
#include "topdown/predictive.h"

/* With no method chosen, a lookahead asks for llk, if that makes a parser. */
static bool lookahead_is_followed(const struct build *build)
{
    const struct settings *settings = build->job->settings;
    if (settings->method != METHOD_DEFAULT || settings->lookahead < 2 || settings->as_bison)
        return false;
    if (build_would_work(build, METHOD_LLK))
        return true;
    report_mild_warning(build->diagnostics, source_whole(build->job->grammar->source),
                        "a lookahead of %d has no effect, as --method=llk refuses this grammar",
                        settings->lookahead);
    return false;
}

static enum method method_choose(const struct build *build)
{
    const struct settings *settings = build->job->settings;
    if (lookahead_is_followed(build))
        return METHOD_LLK;
    enum method method = settings->method == METHOD_DEFAULT ? METHOD_AUTO : settings->method;
    bool is_open = (method == METHOD_AUTO && !build->is_meant_top_down) || method == METHOD_LALR;
    return is_open && settings->lr_type == LR_TYPE_CANONICAL ? METHOD_LR1 : method;
}

static bool method_is_top_down(enum method method)
{
    return method == METHOD_AUTO || method == METHOD_LL || method == METHOD_LL1;
}

/* Canonical LR(1) can be too large, so it is built only for a parser that is to follow it. */
static enum lr_type type_choose(const struct build *build)
{
    const struct settings *settings = build->job->settings;
    bool is_followed = build->method == METHOD_LR1 || settings->as_bison;
    return settings->lr_type != LR_TYPE_CANONICAL || is_followed ? settings->lr_type : LR_TYPE_LALR;
}

/* Whether a top-down parser follows the grammar wherever LALR(1) merges states to its harm, rather
 * than the table of lr.type. */
static bool top_down_unmerges(const struct build *build)
{
    const struct settings *settings = build->job->settings;
    if (build->method == METHOD_LL1)
        return true;
    return !settings->as_bison &&
           (!settings_definition(settings, "lr.type") || settings->lr_type == LR_TYPE_CANONICAL);
}

/* Whether the table is free of endless loops. A bottom-up parser loops only on the input that leads
 * there, as yacc's does; nothing else could be built or checked ahead. */
static bool loops_check(const struct build *build, bool is_error)
{
    struct endless_loop loop = endless_loop_find(build->table);
    if (loop.rule != NO_RULE)
        endless_loop_report(build->arena, build->table, loop, is_error, build->diagnostics);
    return loop.rule == NO_RULE;
}

/* Notes what the parser must keep, and gives that for its machine. */
static struct derive_options needs_note(struct build *build, enum control control)
{
    build->control = control;
    build->needs = needs_find(build->arena, build->job, build->marked, build->table, control);
    struct derive_options options = build->needs.derive;
    if (build->keeps_unit_rules)
        options.is_skipped = ARENA_ARRAY(build->arena, bool, build->job->grammar->rule_count);
    return options;
}

/* Under `auto` a machine with islands does just what the LR table does, and can be compiled. */
static bool islands_are_wanted(const struct build *build)
{
    return build->method == METHOD_AUTO && !build->backup.source &&
           build->job->settings->style == STYLE_RECURSIVE;
}

/* Returns false if the machine would get no compiled code, and so be slower than the LR table,
 * unless the bottom-up driver could not run that. */
static bool islands_build(struct build *build)
{
    struct islands islands = {0};
    const struct machine *machine = machine_derive_with_islands(
        build->arena, build->table, needs_note(build, CONTROL_ISLANDS), &islands);
    if (!grammar_is_contextual(build->marked) &&
        placement_choose(build->arena, build->job, machine).form == CODE_NONE)
        return false;
    build->machine = machine;
    build->islands = islands;
    return true;
}

static void bottom_up_build(struct build *build, const struct lr_job *job)
{
    const struct settings *settings = build->job->settings;
    if (build->method == METHOD_AUTO && settings->lr_type == LR_TYPE_CANONICAL) {
        build->method = METHOD_LR1;
        build->typed = lr_table_of_type(job, build->lalr, LR_TYPE_CANONICAL);
    }
    if (build->method == METHOD_LR0 || build->method == METHOD_SLR)
        build->table = lr_table_weaker(job, build->lalr, build->method);
    else if (build->method == METHOD_LR1 && settings->lr_type != LR_TYPE_CANONICAL)
        build->table = lr_table_of_type(job, build->lalr, LR_TYPE_CANONICAL);
    else
        build->table = build->typed;
    if (!build->table)
        return;
    /* Only a machine asks guards, tells soft keywords apart, and has several starts. */
    bool needs_machine = grammar_is_contextual(build->marked);
    bool is_loop_free = loops_check(build, needs_machine || build->is_meant_top_down ||
                                               parser_tries_tokens(settings));
    if (!is_loop_free || !(needs_machine || islands_are_wanted(build)) || !islands_build(build))
        needs_note(build, CONTROL_BOTTOM_UP);
}

static void backup_check(const struct build *build)
{
    if (build->backup.source)
        report_mild_warning(build->diagnostics, build->backup,
                            "YYBACKUP does not compile in a top-down parser; use --method=lalr");
}

/* Returns false if `auto` should go on to the parser of the LR table. */
static bool top_down_build(struct build *build)
{
    struct arena *arena = build->arena;
    bool may_fall_back = build->method == METHOD_AUTO;
    bool may_leave_machine = may_fall_back && !build->is_meant_top_down;
    if (may_leave_machine &&
        (build->backup.source || parser_lists_between_tokens(build->job->settings)))
        return false;
    const struct action_table *table =
        top_down_unmerges(build) ? actions_unmerge(arena, build->lalr) : build->typed;
    if (!table) {
        splitting_report(arena, build->lalr, !may_fall_back, build_rehearser(build),
                         build->diagnostics);
        build->table = build->lalr;
        build->has_given_up = true;
        return !may_fall_back;
    }
    build->table = table;
    if (may_leave_machine ? endless_loop_find(table).rule != NO_RULE : !loops_check(build, true))
        return !may_leave_machine;

    struct obstacle obstacle;
    build->machine = machine_derive(arena, table, needs_note(build, CONTROL_TOP_DOWN), &obstacle);
    build->has_given_up = !build->machine && obstacle.is_size;
    if (build->machine || !may_fall_back)
        backup_check(build);
    if (!build->machine && !may_fall_back)
        obstacle_refuse(arena, table, &obstacle, build_rehearser(build), build->diagnostics);
    return build->machine || !may_fall_back;
}

/* LL(k) needs no LR table: it takes only grammars that have one meaning. */
static bool predictive_build(struct build *build, const struct sets *sets)
{
    struct arena *arena = build->arena;
    const struct grammar *grammar = build->marked;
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
        llk_refuse(lookahead, &verdict, build_rehearser(build), build->diagnostics);
        /* In a new store, as looking for a remedy may have spent this one. */
        if (verdict.conflicts.count > 0)
            build->llk = llk_table_build(lookahead_new(arena, grammar, sets), LLK_LEAN, bound);
        return false;
    }

    const struct llk_table *table = build->llk = llk_table_build(lookahead, LLK_LEAN, verdict.k);
    backup_check(build);
    build->machine =
        table ? machine_predict(arena, table, needs_note(build, CONTROL_TOP_DOWN)) : NULL;
    if (!build->machine)
        llk_size_refuse(grammar,
                        table && !phrases_are_spent(lookahead->store)
                            ? arena_format(arena,
                                           "the LL(%d) parser has more than %d steps and cases",
                                           verdict.k, PREDICTIVE_SIZE_LIMIT)
                            : llk_limit_display(lookahead, verdict.k),
                        build_rehearser(build), build->diagnostics);
    return build->diagnostics->error_count == 0;
}

static bool build_is_top_down(const struct build *build)
{
    return build->machine && build->control == CONTROL_TOP_DOWN;
}

/* Plain eland lets %expect state the counts of the tables that it uses where lr.type is not set. */
static void other_tables_add(const struct build *build, struct conflict_view *view)
{
    const struct settings *settings = build->job->settings;
    const struct grammar *grammar = build->job->grammar;
    if (settings->as_bison || (grammar->shift_reduce.count == NOT_EXPECTED &&
                               grammar->reduce_reduce.count == NOT_EXPECTED))
        return;
    view->others[0] = build->lalr;
    if (settings->lr_type == LR_TYPE_IELR && !build_is_top_down(build))
        view->others[1] = actions_unmerge(build->arena, build->lalr);
}

static void conflicts_check(const struct build *build)
{
    struct conflict_view view = {
        .table = build->table,
        .lalr = build->lalr,
        .typed = build->typed,
        .own = build->table->conflicts,
        .rehearser = build_rehearser(build),
        .is_weaker = build->method == METHOD_LR0 || build->method == METHOD_SLR,
        .only_expected = build->method == METHOD_LL1,
    };
    other_tables_add(build, &view);
    /* Unmerging repeats conflicts; the author knows them by bison's count. */
    if (build_is_top_down(build) && view.own.shift_reduce > 0)
        view.own.shift_reduce = build->typed->conflicts.shift_reduce;
    if (build_is_top_down(build) && view.own.reduce_reduce > 0)
        view.own.reduce_reduce = build->typed->conflicts.reduce_reduce;
    conflicts_report(&view, build->diagnostics);
    losses_report(build->table, build->diagnostics);
    leftovers_report(build->arena, build->table, build->diagnostics);
}

/* An author who names the type of table, or asks for LL(1), has chosen what the parser takes.
 * Bison has no parser to compare with if there are guards or soft keywords. */
static void merging_check(const struct build *build)
{
    if (build_is_top_down(build) && build->table != build->typed && build->method != METHOD_LL1 &&
        !grammar_has_guards(build->marked) && !grammar_has_fallbacks(build->marked) &&
        !settings_definition(build->job->settings, "lr.type") &&
        build->diagnostics->enabled[WARNING_OTHER])
        merging_remark(build->table, build->lalr, build->diagnostics);
}

bool build_shows_machine(const struct build *build)
{
    return build_is_top_down(build) || (build->machine && build->is_meant_top_down);
}

const char *build_description(const struct build *build)
{
    if (build->islands.heads.count > 0 && build->method == METHOD_AUTO)
        return "top-down with bottom-up islands, taking the same decisions as the states below";
    if (build->machine && method_is_top_down(build->method))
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

static void undefined_token_check(const struct build *build)
{
    const struct grammar *grammar = build->job->grammar;
    for (rule_id id = 0; build->job->settings->lac && id < grammar->rule_count; id++) {
        if (!rule_mentions(&grammar->rules[id], SYMBOL_UNDEFINED))
            continue;
        report_mild_warning(
            build->diagnostics, grammar->rules[id].range,
            "under parse.lac, bison refuses YYUNDEF if a reduction must come first; "
            "this parser takes it");
        return;
    }
}

static bool textbook_check(const struct build *build, const struct sets *sets)
{
    const struct grammar *textbook = build->marked->textbook;
    return ll1_check_explained(build->arena, grammar_as_textbook(build->marked),
                               textbook ? sets_compute(build->arena, textbook) : sets,
                               build_rehearser(build), build->diagnostics);
}

/* Returns the grammar that the method's tables are to be of. */
static const struct grammar *grammar_choose(struct build *build)
{
    if (build->method != METHOD_LLK)
        return build->job->grammar;
    if (build->job->grammar->predictive) {
        struct parser_job *job = arena_copy(build->arena, build->job, 1, sizeof *job);
        job->grammar = job->grammar->predictive;
        build->job = job;
    }
    return grammar_as_textbook(build->job->grammar);
}

static const struct sets *grammar_mark(struct build *build)
{
    build->marked = grammar_with_markers(build->arena, grammar_choose(build));
    return sets_compute(build->arena, build->marked);
}

bool build_run(struct build *build)
{
    build->is_meant_top_down =
        build->job->is_native && build->job->settings->method == METHOD_DEFAULT;
    build->method = method_choose(build);
    const struct sets *sets = grammar_mark(build);
    /* The LL(1) parser asks guards that start a rule further down too, and so takes more. */
    if (build->method == METHOD_LLK && ll1_holds_by_guards(build->marked, sets)) {
        build->method = METHOD_LL1;
        sets = grammar_mark(build);
    }
    const struct grammar *grammar = build->marked;
    build->backup = code_find_name(build->job->grammar, "YYBACKUP");
    if (!support_check(build, sets))
        return false;
    if (build->method == METHOD_LLK)
        return predictive_build(build, sets);
    if (build->method == METHOD_LL1 && !textbook_check(build, sets))
        return false;

    const struct lr_job job = {build->arena, grammar, sets, lr_policy(build->job->settings),
                               build->diagnostics};
    build->lalr = lr_table_lalr(&job);
    if (!build->lalr)
        return false;
    build->typed = lr_table_of_type(&job, build->lalr, type_choose(build));
    if (!build->typed)
        return false;
    if (!method_is_top_down(build->method) || !top_down_build(build))
        bottom_up_build(build, &job);
    if (!build->table)
        return false;

    conflicts_check(build);
    merging_check(build);
    commitments_check(build, sets);
    undefined_token_check(build);
    return build->diagnostics->error_count == 0;
}
