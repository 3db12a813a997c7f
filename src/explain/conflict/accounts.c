/* An account is three or four notes: the rule that loses, the one that wins, the example, and what
 * to do. */
#include "explain/conflict/accounts.h"

#include "explain/remedy/advice.h"
#include "support/text.h"

#include <string.h>

enum { TOKENS_SHOWN = 6 };

struct account {
    struct arena *arena;
    struct inquiry *inquiry;
    const struct grammar *grammar;
    const struct cause *cause;
    struct example example;
    note_vector notes;
};

static void note_add(struct account *account, rule_id rule, const char *text)
{
    const struct grammar *grammar = account->grammar;
    struct range range = rule == NO_RULE || rule_accepts(grammar, rule)
                             ? source_whole(grammar->source)
                             : grammar->rules[rule].range;
    VECTOR_PUSH(account->arena, &account->notes, (struct note){range, text, NULL});
}

static const char *rule_text(const struct account *account, rule_id rule, int dot)
{
    const struct grammar *grammar = account->grammar;
    const struct rule *own = &grammar->rules[rule];
    if (rule_accepts(grammar, rule))
        return arena_format(account->arena, "a whole %s",
                            symbol_display(grammar, own->rhs[own->length - 2]));
    const char *text = rule_display(account->arena, grammar, rule, dot);
    bool is_action = grammar->rules[rule].host != NO_RULE;
    return arena_format(account->arena, "%s`%s`", is_action ? "the action in " : "", text);
}

static const char *tokens_text(const struct account *account)
{
    struct text text = {.arena = account->arena};
    int count = bitset_count(account->cause->tokens);
    int shown = 0;
    BITSET_EACH (token, account->cause->tokens) {
        if (shown == TOKENS_SHOWN && count > shown + 1) {
            text_format(&text, " and %d more", count - shown);
            break;
        }
        text_format(&text, "%s%s", shown++ ? ", " : "", token_display(account->grammar, token));
    }
    return text_string(&text);
}

/* The rule that takes the token, dotted before it: the example's, if that has one. */
static struct item shifted_item(const struct account *account)
{
    const struct reading *reading = &account->example.readings[0];
    int leaf = reading_next_leaf(reading);
    if (leaf != NO_BRANCH)
        return (struct item){reading->branches.items[reading->focus].move.rule,
                             reading->branches.items[leaf].position, NO_SYMBOL, false};
    const struct automaton *automaton = account->inquiry->table->automaton;
    struct conflict conflict = account->example.conflict;
    state_id target = state_next(&automaton->states.items[conflict.state], conflict.token);
    return automaton->items[automaton->states.items[target].kernel[0] - 1];
}

static void rivals_add(struct account *account)
{
    const struct cause *cause = account->cause;
    struct item winner = {cause->rival, NO_DOT, NO_SYMBOL, false};
    if (cause->rival == NO_RULE)
        winner = shifted_item(account);
    const char *name = rule_text(account, winner.rule, winner.dot);
    if (cause->rival == NO_RULE)
        name = arena_format(account->arena, "shifting, as in %s,", name);
    const char *loser = rule_text(account, cause->rule, NO_DOT);
    const struct rule *rules = account->grammar->rules;
    /* The notation's names leave out actions, and `a??` can be empty in two ways. */
    if (strcmp(name, loser) == 0 && account->grammar->symbols[rules[cause->rule].lhs].construct)
        loser = rules[winner.rule].lhs == rules[cause->rule].lhs
                    ? "a second way for it to match the same"
                    : "the one here, which matches the same but differs in its code or type";
    note_add(
        account, cause->rule,
        arena_format(account->arena, "on %s, %s wins over %s", tokens_text(account), name, loser));
    if (winner.rule != cause->rule && !rule_accepts(account->grammar, winner.rule))
        note_add(account, winner.rule, "the rule that wins is here");
}

note_vector cause_account(struct inquiry *inquiry, const struct cause *cause)
{
    static const char *const shift_labels[] = {"shift", "reduce"};
    static const char *const rule_labels[] = {"wins", "loses"};
    struct account account = {.arena = inquiry->arena,
                              .inquiry = inquiry,
                              .grammar = inquiry->grammar,
                              .cause = cause,
                              .example = cause_example(inquiry, cause)};
    rivals_add(&account);
    struct figure *figure = ARENA_NEW(account.arena, struct figure);
    *figure = example_figure(account.arena, account.grammar, &account.example,
                             cause->rival == NO_RULE ? shift_labels : rule_labels);
    note_add(&account, NO_RULE, figure_display(account.arena, account.grammar, figure));
    VECTOR_LAST(&account.notes).figure = figure;
    note_add(&account, NO_RULE, advice_find(inquiry, &account.example));
    return account.notes;
}
