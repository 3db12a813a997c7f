/* The LR classes are tested on the automaton's raw lookaheads, before any conflict is settled. One
 * LR(0) automaton serves for all but canonical LR(1), which is built only where it can differ. */
#include "workbench/show/classes.h"

#include "analysis/ll1.h"
#include "analysis/llk.h"
#include "bottomup/lookaheads.h"
#include "bottomup/split.h"
#include "grammar/markers.h"
#include "workbench/show/grid.h"

static const struct {
    const char *title;
    const char *key;
} class_names[CLASS_COUNT] = {
    [CLASS_LL1] = {"LL(1)", "ll1"},
    [CLASS_LLK] = {"LL(k)", "llk"},
    [CLASS_STRONG_LLK] = {"strong LL(k)", "strong_llk"},
    [CLASS_TOP_DOWN] = {"top-down", "top_down"},
    [CLASS_LR0] = {"LR(0)", "lr0"},
    [CLASS_SLR] = {"SLR(1)", "slr"},
    [CLASS_LALR] = {"LALR(1)", "lalr"},
    [CLASS_LR1] = {"LR(1)", "lr1"},
};

/* The end of the input is called what messages call it. */
static const char *token_words(const struct view *view, symbol_id token)
{
    return string_printable(view->arena, token_display(view->grammar, token));
}

const char *ll1_reason(const struct view *view, const struct sets *sets)
{
    rule_id recursive = left_recursion_find(view->grammar, sets);
    if (recursive != NO_RULE)
        return arena_format(view->arena, "rule `%s` is left-recursive",
                            view_rule(view, recursive, NO_DOT));
    struct ll1_conflict conflict = ll1_conflict_find(view->grammar, sets);
    if (conflict.rules[0] == NO_RULE)
        return NULL;
    return arena_format(view->arena, "rules `%s` and `%s` are both predicted by %s",
                        view_rule(view, conflict.rules[0], NO_DOT),
                        view_rule(view, conflict.rules[1], NO_DOT), view->names[conflict.token]);
}

static struct membership llk_membership(const struct view *view, struct llk_verdict verdict)
{
    if (verdict.answer == LLK_YES)
        return (struct membership){.k = verdict.k};
    return (struct membership){string_printable(view->arena, verdict.reason),
                               verdict.answer == LLK_TOO_LARGE, 0};
}

static const char *shift_reduce_reason(const struct view *view, const struct automaton *automaton)
{
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int r = 0; r < state->reduction_count; r++) {
            struct reduction reduction = state->reductions[r];
            if (rule_is_marker(view->grammar, reduction.rule))
                continue;
            for (int i = 0; i < state->shift_count; i++) {
                struct transition shift = state->transitions[i];
                if (!bitset_has(reduction.lookahead, shift.symbol))
                    continue;
                const struct item *item =
                    &automaton->items[automaton->states.items[shift.target].kernel[0] - 1];
                return arena_format(view->arena, "on %s, `%s` can shift and `%s` can be reduced",
                                    token_words(view, shift.symbol),
                                    view_rule(view, item->rule, item->dot),
                                    view_rule(view, reduction.rule, NO_DOT));
            }
        }
    }
    return NULL;
}

static const char *reduce_reduce_reason(const struct view *view, const struct automaton *automaton)
{
    struct bitset taken = bitset_new(view->arena, view->grammar->token_count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        bitset_clear(taken);
        for (int r = 0; r < state->reduction_count; r++) {
            struct reduction reduction = state->reductions[r];
            if (rule_is_marker(view->grammar, reduction.rule))
                continue;
            if (!bitset_overlaps(taken, reduction.lookahead)) {
                bitset_unite(taken, reduction.lookahead);
                continue;
            }
            bitset_intersect(taken, reduction.lookahead);
            symbol_id token = view_members(view, taken).items[0];
            const struct reduction *rival = state->reductions;
            while (!bitset_has(rival->lookahead, token))
                rival++;
            return arena_format(view->arena, "on %s, both `%s` and `%s` can be reduced",
                                token_words(view, token), view_rule(view, rival->rule, NO_DOT),
                                view_rule(view, reduction.rule, NO_DOT));
        }
    }
    return NULL;
}

static struct membership lr_membership(const struct view *view, const struct automaton *automaton)
{
    if (!automaton)
        return (struct membership){
            arena_format(view->arena, "the automaton has more than %d states or %d transitions",
                         STATE_LIMIT, TRANSITION_LIMIT),
            true, 0};
    const char *reason = shift_reduce_reason(view, automaton);
    return (struct membership){.reason = reason ? reason : reduce_reduce_reason(view, automaton)};
}

static void lr_classes_find(const struct view *view, const struct sets *sets, struct membership *of)
{
    struct arena scratch = {0};
    struct automaton *automaton = automaton_build(&scratch, view->grammar, sets);
    if (automaton) {
        lookaheads_lr0(&scratch, automaton);
        of[CLASS_LR0] = lr_membership(view, automaton);
        lookaheads_slr(automaton);
        of[CLASS_SLR] = lr_membership(view, automaton);
        lookaheads_lalr(&scratch, automaton);
        of[CLASS_LALR] = of[CLASS_LR1] = lr_membership(view, automaton);
        /* Merging states never makes a shift/reduce conflict. */
        if (of[CLASS_LALR].reason && !shift_reduce_reason(view, automaton))
            of[CLASS_LR1] = lr_membership(view, automaton_canonical(&scratch, automaton));
    } else {
        of[CLASS_LR0] = of[CLASS_SLR] = of[CLASS_LALR] = of[CLASS_LR1] = lr_membership(view, NULL);
    }
    arena_free(&scratch);
}

struct classes classes_find(const struct view *view, const struct sets *sets, int bound,
                            struct membership top_down)
{
    struct classes classes = {0};
    classes.of[CLASS_TOP_DOWN] = top_down;
    lr_classes_find(view, sets, classes.of);
    if (view->grammar->textbook) {
        view = view_new(view->arena, view->grammar->textbook);
        sets = sets_compute(view->arena, view->grammar);
    }
    classes.of[CLASS_LL1].reason = ll1_reason(view, sets);

    /* Each test has the whole limit on work to itself, as it has when a parser is made. */
    struct arena scratch = {0};
    classes.of[CLASS_LLK] =
        llk_membership(view, llk_test(lookahead_new(&scratch, view->grammar, sets), bound));
    arena_free(&scratch);
    classes.of[CLASS_STRONG_LLK] =
        llk_membership(view, llk_test_strong(lookahead_new(&scratch, view->grammar, sets), bound));
    arena_free(&scratch);
    return classes;
}

const char *class_title(enum grammar_class which)
{
    return class_names[which].title;
}

const char *membership_answer(struct arena *arena, struct membership membership)
{
    if (membership.reason)
        return membership.is_unknown ? "unknown" : "no";
    return membership.k > 0 ? arena_format(arena, "yes, k = %d", membership.k) : "yes";
}

void classes_write(const struct view *view, const struct classes *classes, FILE *stream)
{
    struct grid grid = {.arena = view->arena};
    for (enum grammar_class which = 0; which < CLASS_COUNT; which++) {
        struct membership membership = classes->of[which];
        const char *answer = membership_answer(view->arena, membership);
        GRID_ROW(&grid, class_title(which),
                 membership.reason ? arena_format(view->arena, "%s: %s", answer, membership.reason)
                                   : answer);
    }
    fprintf(stream, "\n%s\n", CLASSES_LEAD);
    grid_write(&grid, stream);
}

void classes_json(const struct classes *classes, struct json *json)
{
    for (enum grammar_class which = 0; which < CLASS_COUNT; which++) {
        struct membership membership = classes->of[which];
        if (which != CLASS_LLK && which != CLASS_STRONG_LLK)
            json_bool(json, class_names[which].key, !membership.reason);
        else if (membership.reason)
            json_null(json, class_names[which].key);
        else
            json_int(json, class_names[which].key, membership.k);
    }
    json_list(json, "unknown");
    for (enum grammar_class which = 0; which < CLASS_COUNT; which++)
        if (classes->of[which].is_unknown)
            json_string(json, NULL, class_names[which].key);
    json_end(json);
    json_object(json, "reasons");
    for (enum grammar_class which = 0; which < CLASS_COUNT; which++)
        if (classes->of[which].reason)
            json_string(json, class_names[which].key, classes->of[which].reason);
    json_end(json);
}
