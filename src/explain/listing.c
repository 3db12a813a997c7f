/* The sections come in the order: summary, causes of conflicts, islands, rules, symbols, states,
 * steps. */
#include "explain/listing.h"

#include "explain/conflict/accounts.h"
#include "explain/islands.h"
#include "explain/summary.h"
#include "grammar/markers.h"
#include "support/columns.h"
#include "support/intern.h"
#include "support/utf8.h"
#include "topdown/display.h"

enum { LINE_WIDTH = 100 };

/* A set of more tokens is listed once, under a number. */
enum { SHORT_SET_LIMIT = 100 };

struct listing {
    struct text *text;
    struct arena *arena;
    const struct grammar *grammar;
    const struct action_table *table;
    struct inquiry *inquiry;  /* null if no examples are wanted */
    const int *numbers;       /* by state */
    struct intern *long_sets; /* those listed so far */
};

static void tokens_add(const struct listing *listing, const char *title, struct bitset tokens)
{
    text_format(listing->text, "        %s", title);
    size_t line_start = listing->text->length;
    if (bitset_count(tokens) > SHORT_SET_LIMIT) {
        int listed = listing->long_sets->keys.count;
        int number = intern_add(listing->long_sets, tokens.words,
                                (size_t)tokens.word_count * sizeof *tokens.words);
        if (number < listed) {
            text_format(listing->text, " (as set %d)\n", number + 1);
            return;
        }
        text_format(listing->text, " (set %d)", number + 1);
    }
    BITSET_EACH (token, tokens) {
        if (listing->text->length - line_start > LINE_WIDTH * 3 / 4) {
            text_add(listing->text, "\n           ");
            line_start = listing->text->length;
        }
        text_format(listing->text, " %s", symbol_display(listing->grammar, token));
    }
    text_add_char(listing->text, '\n');
}

static void note_add(const struct listing *listing, struct note note)
{
    text_add(listing->text, "    ");
    if (note.range.begin >= 0)
        text_format(listing->text,
                    "line %d: ", source_line_name(note.range.source, note.range.begin).line);
    for (const char *at = note.text; *at; at++) {
        text_add_char(listing->text, *at);
        if (*at == '\n')
            text_add(listing->text, "      ");
    }
    text_add_char(listing->text, '\n');
}

static void causes_add(const struct listing *listing)
{
    struct inquiry *inquiry = listing->inquiry;
    if (inquiry->causes.count > 0)
        text_add(listing->text, "\n\nCauses of the conflicts\n");
    for (int i = 0; i < inquiry->causes.count; i++) {
        note_vector notes = cause_account(inquiry, &inquiry->causes.items[i]);
        text_add_char(listing->text, '\n');
        for (int n = 0; n < notes.count; n++)
            note_add(listing, notes.items[n]);
    }
}

static void islands_add(const struct listing *listing, struct islands islands)
{
    struct island_accounts accounts = islands_account(listing->arena, listing->table, islands);
    if (accounts.all.count > 0)
        text_format(listing->text, "\n\nIslands\n\n    %s\n", accounts.summary);
    for (int i = 0; i < accounts.all.count; i++) {
        text_add_char(listing->text, '\n');
        for (int n = 0; n < accounts.all.items[i].rules.count; n++) {
            struct open_rule open = accounts.all.items[i].rules.items[n];
            text_format(listing->text, "    line %d: %s\n", open.position.line,
                        rule_display(listing->arena, listing->grammar, open.rule, open.dot));
        }
    }
}

static void grammar_add(const struct listing *listing, const struct sets *sets)
{
    const struct grammar *grammar = listing->grammar;
    text_add(listing->text, "\n\nGrammar\n\n");
    for (rule_id id = 0; id < grammar->rule_count; id++)
        text_format(listing->text, "%5d  %s%s\n", id,
                    rule_display(listing->arena, grammar, id, NO_DOT),
                    grammar->rules[id].is_useless ? "  (useless)" : "");

    int width = 0;
    for (symbol_id id = 0; id < grammar->token_count; id++)
        width = column_widen(width, grammar->symbols[id].name);
    text_add(listing->text, "\n\nTerminals, with their codes\n\n");
    for (symbol_id id = 0; id < grammar->token_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        column_add(listing->text, symbol->name, width);
        text_format(listing->text, "%d%s%s\n", symbol->code, symbol->alias ? "  " : "",
                    symbol->alias ? symbol->alias : "");
    }

    text_add(listing->text, "\n\nNonterminals\n\n");
    for (symbol_id id = grammar->token_count + 1; id < grammar->symbol_count; id++) {
        if (grammar->symbols[id].is_useless || symbol_is_midrule(grammar, id) ||
            symbol_is_marker(grammar, id))
            continue;
        text_format(listing->text, "    %s%s\n", grammar->symbols[id].name,
                    sets->nullable[id] ? ", nullable" : "");
        tokens_add(listing, "FIRST: ", sets->first[id]);
        tokens_add(listing, "FOLLOW:", sets->follow[id]);
    }
}

static void item_add(const struct listing *listing, rule_id rule, int dot)
{
    text_format(listing->text, "%5d  %s\n", rule,
                rule_display(listing->arena, listing->grammar, rule, dot));
}

static void items_add(const struct listing *listing, const struct state *state)
{
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &listing->table->automaton->items[state->kernel[i]];
        if (item->next != NO_SYMBOL)
            item_add(listing, item->rule, item->dot);
    }
    for (int i = 0; i < state->reduction_count; i++) {
        rule_id rule = state->reductions[i].rule;
        item_add(listing, rule, listing->grammar->rules[rule].length);
        if (!rule_accepts(listing->grammar, rule))
            tokens_add(listing, "lookahead:", state->reductions[i].lookahead);
    }
}

static void input_add(const struct listing *listing, state_id state,
                      struct raw_conflict raw_conflict)
{
    if (!listing->inquiry)
        return;
    struct conflict conflict = {
        state, raw_conflict.token, {raw_conflict.rival, raw_conflict.rule}, {0}};
    struct example example = conflict_example(listing->inquiry, conflict);
    if (example.has_input && !example.is_shadowed)
        text_format(
            listing->text, "        example: %s\n",
            input_display(listing->arena, listing->grammar, example.input, raw_conflict.token));
}

static void raw_conflicts_add(const struct listing *listing, state_id state)
{
    const struct row *row = &listing->table->rows[state];
    static const char *const outcomes[] = {
        [VERDICT_SHIFT] = "shift", [VERDICT_REDUCE] = "reduce", [VERDICT_ERROR] = "an error"};
    for (int i = 0; i < row->raw_conflicts.count; i++) {
        struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
        const char *token = symbol_display(listing->grammar, raw_conflict.token);
        text_add(listing->text, i == 0 ? "\n    " : "    ");
        if (raw_conflict.verdict != VERDICT_NONE)
            text_format(listing->text, "Precedence settles rule %d against %s as %s.\n",
                        raw_conflict.rule, token, outcomes[raw_conflict.verdict]);
        else if (raw_conflict.rival == NO_RULE)
            text_format(listing->text, "Conflict on %s: shift wins over rule %d.\n", token,
                        raw_conflict.rule);
        else
            text_format(listing->text, "Conflict on %s: rule %d wins over rule %d.\n", token,
                        raw_conflict.rival, raw_conflict.rule);
        if (raw_conflict.verdict == VERDICT_NONE)
            input_add(listing, state, raw_conflict);
    }
}

static void action_add(const struct listing *listing, const struct row *row, const char *name,
                       int width, struct action action)
{
    const struct guarded *guarded = row_guarded(row, action.token);
    column_add(listing->text, name, width);
    for (int i = 0; guarded && i < guarded->guards.count; i++)
        text_format(listing->text, "pass %s; or else ",
                    symbol_display(listing->grammar,
                                   listing->grammar->rules[guarded->guards.items[i]].lhs));
    action = row_unguarded(row, action.token);
    if (action.kind == ACTION_SHIFT &&
        shift_symbol(listing->table->automaton, action) != action.token)
        text_format(
            listing->text, "as %s, ",
            symbol_display(listing->grammar, shift_symbol(listing->table->automaton, action)));
    if (action.kind == ACTION_SHIFT)
        text_format(listing->text, "shift, and go to state %d\n", listing->numbers[action.target]);
    else if (action.kind == ACTION_ERROR)
        text_add(listing->text, "error\n");
    else if (rule_accepts(listing->grammar, action.target))
        text_add(listing->text, "accept\n");
    else
        text_format(listing->text, "reduce by rule %d\n", action.target);
}

static void state_add(const struct listing *listing, state_id id)
{
    const struct grammar *grammar = listing->grammar;
    const struct state *state = &listing->table->automaton->states.items[id];
    const struct row *row = &listing->table->rows[id];
    text_format(listing->text, "\n\nState %d\n\n", listing->numbers[id]);
    items_add(listing, state);
    text_add_char(listing->text, '\n');

    int width = column_widen(0, "otherwise");
    for (int i = 0; i < row->action_count; i++)
        width = column_widen(width, symbol_display(grammar, row->actions[i].token));
    for (int i = state->shift_count; i < state->transition_count; i++)
        width = column_widen(width, symbol_display(grammar, state->transitions[i].symbol));
    for (int i = 0; i < row->action_count; i++)
        action_add(listing, row, symbol_display(grammar, row->actions[i].token), width,
                   row->actions[i]);
    if (row->default_rule != NO_RULE)
        action_add(listing, row, row_reads(row) ? "otherwise" : "always", width,
                   row_action(row, NO_SYMBOL));
    for (int i = state->shift_count; i < state->transition_count; i++) {
        column_add(listing->text, symbol_display(grammar, state->transitions[i].symbol), width);
        text_format(listing->text, "go to state %d\n",
                    listing->numbers[state->transitions[i].target]);
    }
    raw_conflicts_add(listing, id);
}

/* Bison closes the gaps that unreachable states leave. */
static const int *states_number(struct arena *arena, const struct action_table *table)
{
    int *numbers = ARENA_ARRAY(arena, int, table->automaton->states.count);
    for (state_id id = 1; id < table->automaton->states.count; id++)
        numbers[id] = numbers[id - 1] + (!table->policy.as_bison || table->rows[id].is_kept);
    return numbers;
}

static struct listing listing_new(struct arena *arena, struct text *text,
                                  const struct grammar *grammar, const struct action_table *table)
{
    struct intern *long_sets = ARENA_NEW(arena, struct intern);
    long_sets->arena = arena;
    return (struct listing){.text = text,
                            .arena = arena,
                            .grammar = grammar,
                            .table = table,
                            .numbers = table ? states_number(arena, table) : NULL,
                            .long_sets = long_sets};
}

static void states_add(const struct listing *listing)
{
    for (state_id id = 0; id < listing->table->automaton->states.count; id++)
        if (listing->table->rows[id].is_kept)
            state_add(listing, id);
}

void listing_write_states(struct text *text, const struct action_table *table)
{
    struct arena scratch = {0};
    struct listing listing = listing_new(&scratch, text, table->automaton->grammar, table);
    states_add(&listing);
    arena_free(&scratch);
}

void listing_write(struct text *text, const char *method, const struct action_table *table,
                   const struct action_table *lalr, const struct machine *machine,
                   struct islands islands, struct rehearser rehearser)
{
    struct arena scratch = {0};
    const struct grammar *grammar = table ? table->automaton->grammar : machine->marked;
    struct inquiry inquiry =
        table ? inquiry_new(&scratch, table, lalr, rehearser) : (struct inquiry){0};
    struct listing listing = listing_new(&scratch, text, grammar, table);
    listing.inquiry = &inquiry;
    if (table)
        text_format(text, "Method: %s\n", method);
    else
        text_format(text, "Method: LL(%d)\n", machine_lookahead(machine));
    if (table && table->policy.as_bison)
        summary_write_as_bison(text, table, listing.numbers);
    else if (table)
        summary_write(text, table);
    causes_add(&listing);
    islands_add(&listing, islands);
    grammar_add(&listing, table ? table->automaton->sets : sets_compute(&scratch, grammar));
    if (table)
        states_add(&listing);
    if (machine) {
        text_add(text, "\n\nTop-down steps, as the parser numbers them\n\n");
        machine_display(text, machine);
    }
    arena_free(&scratch);
}
