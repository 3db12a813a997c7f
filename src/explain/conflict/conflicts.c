/* Counts are reported as bison reports them, and each is followed by the accounts of its first few
 * causes. Nothing is searched for unless the count is shown. */
#include "explain/conflict/conflicts.h"

#include "explain/conflict/accounts.h"

/* Unless more is asked for, so many causes are shown, and fewer if their searches are long. */
enum { CAUSES_SHOWN = 4, SHOWN_STEPS = 2 * EXAMPLE_STEPS };

static bool cause_is_shown(const struct inquiry *inquiry, int earlier,
                           const struct diagnostics *diagnostics)
{
    if (diagnostics->enabled[WARNING_COUNTEREXAMPLES])
        return earlier < MESSAGE_LIMIT;
    return earlier == 0 || (earlier < CAUSES_SHOWN && inquiry->atlas->steps < SHOWN_STEPS);
}

static void causes_report(const struct action_table *table, const struct action_table *lalr,
                          enum warning kind, struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    struct inquiry inquiry = inquiry_new(&scratch, table, lalr);
    int shown = 0;
    int hidden = 0;
    for (int i = 0; i < inquiry.causes.count; i++) {
        const struct cause *cause = &inquiry.causes.items[i];
        if ((cause->rival == NO_RULE) != (kind == WARNING_CONFLICTS_SR))
            continue;
        if (!cause_is_shown(&inquiry, shown, diagnostics)) {
            hidden++;
            continue;
        }
        note_vector notes = cause_account(&inquiry, cause);
        for (int n = 0; n < notes.count; n++)
            report_note(diagnostics, notes.items[n].range, "%s", notes.items[n].text);
        shown++;
    }
    if (hidden > 0)
        report_note(diagnostics, source_whole(table->automaton->grammar->source),
                    "and %d more cause%s; -v explains them all", hidden, hidden == 1 ? "" : "s");
    arena_free(&scratch);
}

/* One kind of conflict. */
struct tally {
    enum warning kind;
    const char *name;
    struct expectation expected;
    int found;
    int found_by_lalr;
};

static void tally_report(const struct action_table *table, struct conflict_view view,
                         struct tally tally, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    int expected = tally.expected.count;
    if (expected == tally.found && expected != NOT_EXPECTED)
        return;
    if (expected != NOT_EXPECTED && expected != tally.found_by_lalr) {
        report_error(diagnostics, tally.expected.range, "%s conflicts: %d found, %d expected",
                     tally.name, tally.found_by_lalr, expected);
    } else if (expected == NOT_EXPECTED && tally.found > 0 && !view.only_expected) {
        report_warning(diagnostics, tally.kind, source_whole(grammar->source), "%d %s conflict%s",
                       tally.found, tally.name, tally.found == 1 ? "" : "s");
    } else {
        return;
    }
    if (!diagnostics->muted)
        causes_report(table, view.lalr, tally.kind, diagnostics);
}

void conflicts_report(const struct action_table *table, struct conflict_view view,
                      struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    struct tally tallies[] = {
        {WARNING_CONFLICTS_SR, "shift/reduce", grammar->shift_reduce, view.own.shift_reduce,
         view.lalr->conflicts.shift_reduce},
        {WARNING_CONFLICTS_RR, "reduce/reduce", grammar->reduce_reduce, view.own.reduce_reduce,
         view.lalr->conflicts.reduce_reduce},
    };
    for (int i = 0; i < COUNT_OF(tallies); i++) {
        /* To expect some of one kind is to expect none of the other. */
        struct tally tally = tallies[i];
        if (tally.expected.count == NOT_EXPECTED && tallies[1 - i].expected.count != NOT_EXPECTED)
            tally.expected = (struct expectation){0, tallies[1 - i].expected.range};
        /* A weaker method's own conflicts are news, whatever was expected of LALR. */
        if (view.is_weaker && tally.expected.count == tally.found_by_lalr &&
            tally.found > tally.found_by_lalr)
            tally.expected.count = NOT_EXPECTED;
        tally_report(table, view, tally, diagnostics);
    }
}
