#include "explain/obstacles.h"

#include "support/text.h"

enum { RULES_SHOWN = 4, SYMBOLS_SHOWN = 12 };

/* The obstacle's items, one for each nonterminal first, since those are the ones to tell apart. */
static int_vector rivals_choose(struct arena *arena, const struct automaton *automaton,
                                const struct obstacle *obstacle)
{
    const struct grammar *grammar = automaton->grammar;
    bool *is_named = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    int_vector rivals = {0};
    for (int i = 0; i < obstacle->items.count && rivals.count < RULES_SHOWN; i++) {
        symbol_id lhs = grammar->rules[automaton->items[obstacle->items.items[i]].rule].lhs;
        if (!is_named[lhs])
            VECTOR_PUSH(arena, &rivals, obstacle->items.items[i]);
        is_named[lhs] = true;
    }
    if (rivals.count == 1 && obstacle->items.count > 1)
        VECTOR_PUSH(arena, &rivals, obstacle->items.items[1]);
    return rivals;
}

static const char *rules_list(struct arena *arena, const struct automaton *automaton,
                              const int_vector *items)
{
    struct text text = {.arena = arena};
    for (int i = 0; i < items->count; i++) {
        if (i > 0)
            text_add(&text, i + 1 == items->count ? " and " : ", ");
        text_format(&text, "`%s`",
                    rule_display(arena, automaton->grammar, automaton->items[items->items[i]].rule,
                                 NO_DOT));
    }
    return text_string(&text);
}

static struct range item_range(const struct automaton *automaton, item_id item)
{
    return automaton->grammar->rules[automaton->items[item].rule].range;
}

static const char *symbols_list(struct arena *arena, const struct grammar *grammar,
                                const int_vector *symbols)
{
    struct text text = {.arena = arena};
    for (int i = 0; i < symbols->count && i < SYMBOLS_SHOWN; i++)
        text_format(&text, "%s ", symbol_display(grammar, symbols->items[i]));
    text_add(&text, "...");
    return text_string(&text);
}

void obstacle_refuse(struct arena *arena, const struct action_table *lalr,
                     const struct obstacle *obstacle, struct diagnostics *diagnostics)
{
    const struct automaton *automaton = lalr->automaton;
    const struct grammar *grammar = automaton->grammar;
    struct range whole = source_whole(grammar->source);
    int_vector rivals = rivals_choose(arena, automaton, obstacle);
    report_error(diagnostics, item_range(automaton, rivals.items[0]),
                 "the grammar is not top-down: %s cannot be told apart %s",
                 rules_list(arena, automaton, &rivals),
                 obstacle->is_size ? "without too many cases" : "before they nest");
    for (int i = 1; i < rivals.count; i++) {
        const struct item *item = &automaton->items[rivals.items[i]];
        report_note(diagnostics, item_range(automaton, rivals.items[i]), "it may as well be `%s`",
                    rule_display(arena, grammar, item->rule, item->dot));
    }
    if (obstacle->symbols.count > 0)
        report_note(diagnostics, whole, "the choice is still open after `%s`",
                    symbols_list(arena, grammar, &obstacle->symbols));

    int conflicts = lalr->conflicts.shift_reduce + lalr->conflicts.reduce_reduce;
    if (conflicts == 0)
        report_note(diagnostics, whole, "--method=lalr takes this grammar");
    else
        report_note(diagnostics, whole, "--method=lalr takes this grammar, with %d conflict%s",
                    conflicts, conflicts == 1 ? "" : "s");
}

void obstacle_remark(struct arena *arena, const struct automaton *automaton,
                     const struct obstacle *obstacle, struct diagnostics *diagnostics)
{
    int_vector rivals = rivals_choose(arena, automaton, obstacle);
    if (rivals.count > 2)
        rivals.count = 2;
    report_remark(diagnostics, item_range(automaton, rivals.items[0]),
                  "using LALR(1), as %s cannot be told apart top-down",
                  rules_list(arena, automaton, &rivals));
}

void endless_loop_report(struct arena *arena, const struct grammar *grammar,
                         struct endless_loop loop, bool is_error, struct diagnostics *diagnostics)
{
    struct range range = grammar->rules[loop.rule].range;
    const char *message = arena_format(
        arena, "before %s, the parser may reduce by `%s` forever, taking no token",
        symbol_display(grammar, loop.token), rule_display(arena, grammar, loop.rule, NO_DOT));
    if (is_error)
        report_error(diagnostics, range, "%s", message);
    else
        report_warning(diagnostics, WARNING_OTHER, range, "%s", message);
    report_note(diagnostics, source_whole(grammar->source),
                "a nonterminal can begin with itself after nothing but empty ones, or be just "
                "itself, and a conflict is settled that way");
}
