/* Counts are reported as bison reports them, and each is followed by the accounts of its first few
 * causes. Nothing is searched for unless the count is shown. */
#include "explain/conflict/conflicts.h"

#include "explain/conflict/accounts.h"
#include "support/intern.h"

/* Unless more is asked for, so many causes are shown, and fewer if their searches are long. */
enum { CAUSES_SHOWN = 4, SHOWN_STEPS = 2 * EXAMPLE_STEPS };

static bool cause_is_shown(const struct inquiry *inquiry, int earlier,
                           const struct diagnostics *diagnostics)
{
    if (diagnostics->enabled[WARNING_COUNTEREXAMPLES])
        return earlier < MESSAGE_LIMIT;
    return earlier == 0 || (earlier < CAUSES_SHOWN && inquiry->lr_index->steps < SHOWN_STEPS);
}

static enum warning cause_kind(const struct cause *cause)
{
    return cause->rival == NO_RULE ? WARNING_CONFLICTS_SR : WARNING_CONFLICTS_RR;
}

static const char *kind_name(enum warning kind)
{
    return kind == WARNING_CONFLICTS_SR ? "shift/reduce" : "reduce/reduce";
}

static int kind_count(enum warning kind, struct conflict_counts counts)
{
    return kind == WARNING_CONFLICTS_SR ? counts.shift_reduce : counts.reduce_reduce;
}

static void cause_report(struct inquiry *inquiry, const struct cause *cause,
                         struct diagnostics *diagnostics)
{
    note_vector notes = cause_account(inquiry, cause);
    for (int i = 0; i < notes.count; i++) {
        if (notes.items[i].figure)
            figure_report(inquiry->grammar, notes.items[i].figure, diagnostics);
        else
            report_note(diagnostics, notes.items[i].range, "%s", notes.items[i].text);
    }
}

static void causes_report(const struct conflict_view *view, enum warning kind,
                          struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    struct inquiry inquiry = inquiry_new(&scratch, view->table, view->lalr, view->rehearser);
    int shown = 0;
    int hidden = 0;
    for (int i = 0; i < inquiry.causes.count; i++) {
        const struct cause *cause = &inquiry.causes.items[i];
        if (cause_kind(cause) != kind)
            continue;
        if (!cause_is_shown(&inquiry, shown, diagnostics)) {
            hidden++;
            continue;
        }
        cause_report(&inquiry, cause, diagnostics);
        shown++;
    }
    if (hidden > 0)
        report_note(diagnostics, source_whole(view->table->automaton->grammar->source),
                    "and %d more cause%s; -v explains them all", hidden, hidden == 1 ? "" : "s");
    arena_free(&scratch);
}

/* In bison a counterexample is a warning of its own, given for expected conflicts too. */
static void counterexamples_report(const struct conflict_view *view,
                                   struct diagnostics *diagnostics)
{
    const struct grammar *grammar = view->table->automaton->grammar;
    struct arena scratch = {0};
    struct inquiry inquiry = inquiry_new(&scratch, view->table, view->lalr, view->rehearser);
    for (int i = 0; i < inquiry.causes.count; i++) {
        const struct cause *cause = &inquiry.causes.items[i];
        report_warning(diagnostics, WARNING_COUNTEREXAMPLES, source_whole(grammar->source),
                       "%s conflict on %s", kind_name(cause_kind(cause)),
                       token_display(grammar, bitset_next(cause->tokens, 0)));
        if (!diagnostics->muted)
            cause_report(&inquiry, cause, diagnostics);
    }
    arena_free(&scratch);
}

/* To expect some of one kind is to expect none of the other. Either may be null. */
static struct expectation expectation_of(enum warning kind, const struct expectation *shift_reduce,
                                         const struct expectation *reduce_reduce)
{
    const struct expectation *same = kind == WARNING_CONFLICTS_SR ? shift_reduce : reduce_reduce;
    const struct expectation *other = kind == WARNING_CONFLICTS_SR ? reduce_reduce : shift_reduce;
    if (same && same->count != NOT_EXPECTED)
        return *same;
    if (other && other->count != NOT_EXPECTED)
        return (struct expectation){0, other->range};
    return (struct expectation){.count = NOT_EXPECTED};
}

static bool count_is_right(const struct conflict_view *view, enum warning kind, int count)
{
    for (int i = 0; i < OTHER_TABLES; i++)
        if (view->others[i] && count == kind_count(kind, view->others[i]->conflicts))
            return true;
    return count == kind_count(kind, view->typed->conflicts) ||
           count == kind_count(kind, view->own);
}

static void total_report(const struct conflict_view *view, enum warning kind,
                         struct diagnostics *diagnostics)
{
    const struct grammar *grammar = view->table->automaton->grammar;
    struct expectation expected =
        expectation_of(kind, &grammar->shift_reduce,
                       view->table->policy.as_bison ? NULL : &grammar->reduce_reduce);
    int found = kind_count(kind, view->own);
    bool is_expected = expected.count != NOT_EXPECTED;
    /* A weaker method's own conflicts are news, whatever was expected of LALR. */
    bool is_news = !is_expected || (view->is_weaker && found > expected.count);
    if (is_expected && !count_is_right(view, kind, expected.count))
        report_error(diagnostics, expected.range, "%s conflicts: %d found, %d expected",
                     kind_name(kind), kind_count(kind, view->typed->conflicts), expected.count);
    else if (is_news && found > 0 && !view->only_expected)
        report_warning(diagnostics, kind, source_whole(grammar->source), "%d %s conflict%s", found,
                       kind_name(kind), found == 1 ? "" : "s");
    else
        return;
    if (!diagnostics->muted && !view->table->policy.as_bison)
        causes_report(view, kind, diagnostics);
}

static struct expectation rule_expectation(enum warning kind, const struct rule *rule)
{
    return rule->is_useless ? (struct expectation){.count = NOT_EXPECTED}
                            : expectation_of(kind, rule->shift_reduce, rule->reduce_reduce);
}

/* One %expect counts for all the rules that its alternative was written out as. */
static void rules_report(const struct action_table *typed, enum warning kind,
                         struct diagnostics *diagnostics)
{
    const struct grammar *grammar = typed->automaton->grammar;
    struct arena scratch = {0};
    const struct conflict_counts *counts = NULL;
    struct intern places = {.arena = &scratch};
    int_vector firsts = {0}; /* by number in `places` */
    int *found = ARENA_ARRAY(&scratch, int, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        struct expectation expected = rule_expectation(kind, &grammar->rules[id]);
        if (expected.count == NOT_EXPECTED)
            continue;
        if (!counts)
            counts = conflicts_by_rule(&scratch, typed);
        int number = intern_ints(&places, &expected.range.begin, 1);
        if (number == firsts.count)
            VECTOR_PUSH(&scratch, &firsts, id);
        found[number] += kind_count(kind, counts[id]);
    }
    for (int i = 0; i < firsts.count; i++) {
        const struct rule *rule = &grammar->rules[firsts.items[i]];
        struct expectation expected = rule_expectation(kind, rule);
        if (found[i] != expected.count)
            report_error(
                diagnostics, expected.range, "%s conflicts of %s`%s`: %d found, %d expected",
                kind_name(kind), rule->host == NO_RULE ? "" : "the action in ",
                rule_display(&scratch, grammar, firsts.items[i], NO_DOT), found[i], expected.count);
    }
    arena_free(&scratch);
}

void conflicts_report(const struct conflict_view *view, struct diagnostics *diagnostics)
{
    static const enum warning kinds[] = {WARNING_CONFLICTS_SR, WARNING_CONFLICTS_RR};
    const struct grammar *grammar = view->table->automaton->grammar;
    if (view->table->policy.as_bison && grammar->reduce_reduce.count != NOT_EXPECTED)
        report_warning(diagnostics, WARNING_OTHER, grammar->reduce_reduce.range,
                       "%%expect-rr is ignored, as bison heeds it in GLR parsers only");
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        rules_report(view->typed, kinds[i], diagnostics);
        total_report(view, kinds[i], diagnostics);
    }
    if (view->table->policy.as_bison && diagnostics->enabled[WARNING_COUNTEREXAMPLES])
        counterexamples_report(view, diagnostics);
}
