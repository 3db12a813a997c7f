#include "explain/conflicts.h"

#include "support/intern.h"
#include "support/text.h"

/* So many causes of each kind of conflict are spelt out, with so many tokens each. */
enum { CAUSES_SHOWN = 8, TOKENS_SHOWN = 6 };

/* The conflicts in which one rule loses to one rival, or to shifts. */
struct cause {
    rule_id rule;
    rule_id rival;
    item_id shifted; /* an item that takes the first of the tokens */
    struct bitset tokens;
};

typedef VECTOR(struct cause) cause_vector;

static cause_vector causes_find(struct arena *arena, const struct action_table *table,
                                enum warning kind)
{
    const struct automaton *automaton = table->automaton;
    struct intern keys = {.arena = arena};
    cause_vector causes = {0};
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        for (int i = 0; row->is_reachable && i < row->contests.count; i++) {
            struct contest contest = row->contests.items[i];
            bool is_shift = contest.rival == NO_RULE;
            if (contest.verdict != VERDICT_NONE || is_shift != (kind == WARNING_CONFLICTS_SR))
                continue;
            const int key[] = {contest.rule, contest.rival};
            int number = intern_ints(&keys, key, COUNT_OF(key));
            if (number == causes.count) {
                struct cause cause = {contest.rule, contest.rival, 0,
                                      bitset_new(arena, automaton->grammar->token_count)};
                if (is_shift) {
                    state_id target = state_next(&automaton->states.items[id], contest.token);
                    cause.shifted = automaton->states.items[target].kernel[0] - 1;
                }
                VECTOR_PUSH(arena, &causes, cause);
            }
            bitset_add(causes.items[number].tokens, contest.token);
        }
    }
    return causes;
}

static const char *tokens_display(struct arena *arena, const struct grammar *grammar,
                                  struct bitset tokens)
{
    struct text text = {.arena = arena};
    int count = bitset_count(tokens);
    int shown = 0;
    BITSET_EACH (token, tokens) {
        if (shown == TOKENS_SHOWN) {
            text_format(&text, " and %d more", count - shown);
            break;
        }
        text_format(&text, "%s%s", shown++ ? ", " : "", symbol_display(grammar, token));
    }
    return text_string(&text);
}

static void causes_report(struct arena *arena, const struct action_table *table, enum warning kind,
                          struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    cause_vector causes = causes_find(arena, table, kind);
    for (int i = 0; i < causes.count && i < CAUSES_SHOWN; i++) {
        const struct cause *cause = &causes.items[i];
        const struct item *shifted = &table->automaton->items[cause->shifted];
        const char *winner =
            cause->rival == NO_RULE
                ? arena_format(arena, "shifting, as in `%s`,",
                               rule_display(arena, grammar, shifted->rule, shifted->dot))
                : arena_format(arena, "`%s`", rule_display(arena, grammar, cause->rival, NO_DOT));
        report_note(diagnostics, grammar->rules[cause->rule].range, "on %s, %s wins over `%s`",
                    tokens_display(arena, grammar, cause->tokens), winner,
                    rule_display(arena, grammar, cause->rule, NO_DOT));
    }
    if (causes.count > CAUSES_SHOWN)
        report_note(diagnostics, source_whole(grammar->source), "and %d more; -v lists them all",
                    causes.count - CAUSES_SHOWN);
}

/* One kind of conflict. */
struct tally {
    enum warning kind;
    const char *name;
    struct expectation expected;
    int found;
    int found_by_lalr;
};

static void tally_report(struct arena *arena, const struct action_table *table, struct tally tally,
                         bool only_expected, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    int expected = tally.expected.count;
    if (expected == tally.found && expected != NOT_EXPECTED)
        return;
    if (expected != NOT_EXPECTED && expected != tally.found_by_lalr) {
        report_error(diagnostics, tally.expected.range, "%s conflicts: %d found, %d expected",
                     tally.name, tally.found_by_lalr, expected);
    } else if (expected == NOT_EXPECTED && tally.found > 0 && !only_expected) {
        report_warning(diagnostics, tally.kind, source_whole(grammar->source), "%d %s conflict%s",
                       tally.found, tally.name, tally.found == 1 ? "" : "s");
    } else {
        return;
    }
    causes_report(arena, table, tally.kind, diagnostics);
}

void conflicts_report(struct arena *arena, const struct action_table *table,
                      struct conflict_view view, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    struct tally tallies[] = {
        {WARNING_CONFLICTS_SR, "shift/reduce", grammar->shift_reduce, view.own.shift_reduce,
         view.lalr.shift_reduce},
        {WARNING_CONFLICTS_RR, "reduce/reduce", grammar->reduce_reduce, view.own.reduce_reduce,
         view.lalr.reduce_reduce},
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
        tally_report(arena, table, tally, view.only_expected, diagnostics);
    }
}

static void unused_rules_report(struct arena *arena, const struct action_table *table,
                                struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *is_reduced = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        if (row->is_reachable && row->fallback != NO_RULE)
            is_reduced[row->fallback] = true;
        for (int i = 0; row->is_reachable && i < row->action_count; i++)
            if (row->actions[i].kind == ACTION_REDUCE)
                is_reduced[row->actions[i].target] = true;
    }
    for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++)
        if (!is_reduced[id] && !grammar->rules[id].is_useless)
            report_warning(diagnostics, WARNING_OTHER, grammar->rules[id].range,
                           "`%s` can never be chosen: the conflicts are settled against it",
                           rule_display(arena, grammar, id, NO_DOT));
}

static void unused_precedences_report(struct arena *arena, const struct action_table *table,
                                      struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *ranks = ARENA_ARRAY(arena, bool, grammar->token_count);
    bool *associates = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        for (int i = 0; i < table->rows[id].contests.count; i++) {
            struct contest contest = table->rows[id].contests.items[i];
            symbol_id marker = grammar->rules[contest.rule].precedence_token;
            if (contest.verdict == VERDICT_NONE)
                continue;
            bool is_tie =
                grammar->symbols[marker].precedence == grammar->symbols[contest.token].precedence;
            bool *used = is_tie ? associates : ranks;
            used[marker] = used[contest.token] = true;
        }
    }
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const struct symbol *symbol = &grammar->symbols[token];
        if (symbol->precedence == 0 || associates[token])
            continue;
        if (!ranks[token])
            report_warning(diagnostics, WARNING_PRECEDENCE, symbol->range,
                           "the precedence of %s settles no conflict", symbol->name);
        else if (symbol->associativity != ASSOC_PRECEDENCE)
            report_warning(diagnostics, WARNING_PRECEDENCE, symbol->range,
                           "the associativity of %s settles no conflict; %%precedence would do",
                           symbol->name);
    }
}

void leftovers_report(struct arena *arena, const struct action_table *table,
                      struct diagnostics *diagnostics)
{
    unused_rules_report(arena, table, diagnostics);
    unused_precedences_report(arena, table, diagnostics);
}
