/* A refusal names a few of the rules that stay open together, and shows two of them at work. */
#include "explain/conflict/obstacles.h"

#include "explain/conflict/figure.h"
#include "explain/conflict/nestings.h"
#include "explain/remedy/methods.h"
#include "explain/remedy/rewriting.h"
#include "support/text.h"

enum { RULES_SHOWN = 4, LOOP_TOKENS_TRIED = 3 };

static symbol_id item_lhs(const struct automaton *automaton, item_id item)
{
    return automaton->grammar->rules[automaton->items[item].rule].lhs;
}

int_vector rivals_choose(struct arena *arena, const struct automaton *automaton,
                         const item_id *items, int count)
{
    if (count > 1 && automaton->items[items[0]].accepts) {
        items++;
        count--;
    }
    int_vector rivals = {0};
    VECTOR_PUSH(arena, &rivals, items[0]);
    for (int i = 1; i < count && rivals.count < RULES_SHOWN; i++) {
        bool is_named = false;
        for (int n = 0; n < rivals.count; n++)
            is_named |= item_lhs(automaton, rivals.items[n]) == item_lhs(automaton, items[i]);
        if (!is_named)
            VECTOR_PUSH(arena, &rivals, items[i]);
    }
    if (rivals.count == 1 && count > 1)
        VECTOR_PUSH(arena, &rivals, items[1]);
    return rivals;
}

static const char *rules_list(struct arena *arena, const struct automaton *automaton,
                              const int_vector *items)
{
    /* A rule may be its own rival, at two places. */
    bool is_one_rule =
        automaton->items[items->items[0]].rule == automaton->items[VECTOR_LAST(items)].rule;
    struct text text = {.arena = arena};
    for (int i = 0; i < items->count; i++) {
        if (i > 0)
            text_add(&text, i + 1 == items->count ? " and " : ", ");
        const struct item *item = &automaton->items[items->items[i]];
        text_format(
            &text, "`%s`",
            rule_display(arena, automaton->grammar, item->rule, is_one_rule ? item->dot : NO_DOT));
    }
    return text_string(&text);
}

static struct range item_range(const struct automaton *automaton, item_id item)
{
    return automaton->grammar->rules[automaton->items[item].rule].range;
}

static struct figure nesting_figure(struct arena *arena, const struct grammar *grammar,
                                    const struct nesting *nesting)
{
    struct text text = {.arena = arena};
    text_format(&text, "example: %s\nthe choice is still open at the dot",
                input_display(arena, grammar, nesting->input, NO_SYMBOL));
    if (nesting->period > 0) {
        int_vector period = {nesting->input.items + nesting->input.count - nesting->period,
                             nesting->period, 0};
        text_format(&text, ", and %s can nest to any depth",
                    tokens_display(arena, grammar, period));
    }
    return (struct figure){text_string(&text),
                           {"first rule", "second rule"},
                           {nesting->readings[0], nesting->readings[1]}};
}

/* `merging` is in words, or null. */
static void ways_out_note(struct arena *arena, const struct grammar *grammar, const char *merging,
                          struct rehearser rehearser, struct diagnostics *diagnostics)
{
    const char *const offers[] = {method_offer(arena, rehearser, grammar, METHOD_AUTO), merging};
    const char *text = offers_join(arena, offers, COUNT_OF(offers));
    if (text)
        report_note(diagnostics, source_whole(grammar->source), "%s", text);
}

static const char *merging_offer(struct arena *arena, const struct automaton *automaton,
                                 const item_id pair[2], struct rehearser rehearser)
{
    const struct grammar *grammar = automaton->grammar;
    symbol_id first = item_lhs(automaton, pair[0]);
    symbol_id second = item_lhs(automaton, pair[1]);
    if (first == second || !merging_works(rehearser, grammar, first, second))
        return NULL;
    return arena_format(arena,
                        "to be top-down throughout, merge %s and %s into one nonterminal, and tell "
                        "them apart in the actions",
                        symbol_display(grammar, first), symbol_display(grammar, second));
}

void obstacle_refuse(struct arena *arena, const struct action_table *table,
                     const struct obstacle *obstacle, struct rehearser rehearser,
                     struct diagnostics *diagnostics)
{
    const struct automaton *automaton = table->automaton;
    const struct grammar *grammar = automaton->grammar;
    int_vector rivals =
        rivals_choose(arena, automaton, obstacle->items.items, obstacle->items.count);
    if (rivals.count < 2 && obstacle->is_size) {
        report_error(diagnostics, source_whole(grammar->source),
                     HEADING_UNDECIDED "eland gave up at its limit on work");
        ways_out_note(arena, grammar, NULL, rehearser, diagnostics);
        return;
    }
    struct range range = item_range(automaton, rivals.items[0]);
    const char *rules = rules_list(arena, automaton, &rivals);
    if (obstacle->is_size)
        report_error(diagnostics, range,
                     HEADING_UNDECIDED "eland gave up at its limit on work, among the cases of %s",
                     rules);
    else
        report_error(diagnostics, range,
                     HEADING_NOT_TOP_DOWN "%s cannot be told apart before they nest", rules);
    if (diagnostics->muted)
        return;
    for (int i = 1; i < rivals.count; i++) {
        const struct item *item = &automaton->items[rivals.items[i]];
        report_note(diagnostics, item_range(automaton, rivals.items[i]), "it may as well be `%s`",
                    rule_display(arena, grammar, item->rule, item->dot));
    }
    const item_id pair[] = {rivals.items[0], rivals.items[rivals.count > 1]};
    struct nesting nesting = nesting_find(arena, table, obstacle, pair);
    if (nesting.has_input) {
        struct figure figure = nesting_figure(arena, grammar, &nesting);
        figure_report(grammar, &figure, diagnostics);
    }
    ways_out_note(arena, grammar,
                  obstacle->is_size ? NULL : merging_offer(arena, automaton, pair, rehearser),
                  rehearser, diagnostics);
}

/* A raw conflict whose outcome can depend on the context; one between two rules if there is any. */
static struct raw_conflict context_dependent_raw_conflict(const struct action_table *table)
{
    struct raw_conflict best = {.rule = NO_RULE};
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        for (int i = 0; i < table->rows[id].raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = table->rows[id].raw_conflicts.items[i];
            if (raw_conflict.rival != NO_RULE)
                return raw_conflict;
            if (best.rule == NO_RULE || raw_conflict.verdict == VERDICT_REDUCE ||
                raw_conflict.verdict == VERDICT_ERROR)
                best = raw_conflict;
        }
    }
    return best;
}

void splitting_report(struct arena *arena, const struct action_table *lalr, bool is_error,
                      struct rehearser rehearser, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = lalr->automaton->grammar;
    struct raw_conflict raw_conflict = context_dependent_raw_conflict(lalr);
    struct range range = grammar->rules[raw_conflict.rule].range;
    const char *reason = arena_format(
        arena,
        "choices such as that between %s and `%s` on %s depend on more contexts than eland's limit "
        "on split states allows",
        raw_conflict.rival == NO_RULE
            ? "shifting"
            : arena_format(arena, "`%s`", rule_display(arena, grammar, raw_conflict.rival, NO_DOT)),
        rule_display(arena, grammar, raw_conflict.rule, NO_DOT),
        token_display(grammar, raw_conflict.token));
    if (!is_error) {
        report_remark(diagnostics, range, "using LALR(1), as %s", reason);
        return;
    }
    report_error(diagnostics, range, HEADING_UNDECIDED "eland gave up, as %s", reason);
    ways_out_note(arena, grammar, NULL, rehearser, diagnostics);
}

/* Looks for an input first with a few tokens that belong after the rule, since those tell more. */
static bool loop_show(struct arena *arena, const struct action_table *table,
                      struct endless_loop *loop, int_vector *input)
{
    const struct automaton *automaton = table->automaton;
    int tried = 0;
    BITSET_EACH (token, automaton->sets->follow[automaton->grammar->rules[loop->rule].lhs]) {
        if (token == SYMBOL_ERROR || tried++ >= LOOP_TOKENS_TRIED ||
            !loop_input_find(arena, table, (struct endless_loop){loop->rule, token}, input))
            continue;
        loop->token = token;
        return true;
    }
    return loop_input_find(arena, table, *loop, input);
}

void endless_loop_report(struct arena *arena, const struct action_table *table,
                         struct endless_loop loop, bool is_error, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    struct range whole = source_whole(grammar->source);
    struct range range = grammar->rules[loop.rule].range;
    int_vector input = {0};
    bool has_input =
        (is_error || diagnostics->enabled[WARNING_OTHER]) && loop_show(arena, table, &loop, &input);
    const char *message = arena_format(
        arena, "before %s, the parser may reduce by `%s` forever, taking no token",
        token_display(grammar, loop.token), rule_display(arena, grammar, loop.rule, NO_DOT));
    if (is_error)
        report_error(diagnostics, range, "%s", message);
    else
        report_own_warning(diagnostics, WARNING_OTHER, range, "%s", message);
    if (has_input)
        report_note(diagnostics, whole, "example: %s",
                    input_display(arena, grammar, input, loop.token));
    report_note(diagnostics, whole,
                "a nonterminal can begin with itself after nothing but empty ones, or be just "
                "itself, and a conflict is settled that way\n"
                "put a token before the recursion, or remove the rule that closes the circle%s",
                is_error ? "; --method=lalr does not cure it" : "");
}
