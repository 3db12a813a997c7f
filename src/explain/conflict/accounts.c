/* An account is three or four notes: the rule that loses, the one that wins, the example, and what
 * to do. */
#include "explain/conflict/accounts.h"

#include "explain/conflict/remedies.h"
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
    struct range range = rule == NO_RULE || rule == RULE_ACCEPT ? source_whole(grammar->source)
                                                                : grammar->rules[rule].range;
    VECTOR_PUSH(account->arena, &account->notes, (struct note){range, text});
}

static const char *rule_text(const struct account *account, rule_id rule, int dot)
{
    const struct grammar *grammar = account->grammar;
    if (rule == RULE_ACCEPT)
        return arena_format(account->arena, "a whole %s", symbol_display(grammar, grammar->start));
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
                             reading->branches.items[leaf].position, NO_SYMBOL};
    const struct automaton *automaton = account->inquiry->table->automaton;
    struct conflict conflict = account->example.conflict;
    state_id target = state_next(&automaton->states.items[conflict.state], conflict.token);
    return automaton->items[automaton->states.items[target].kernel[0] - 1];
}

static void rivals_add(struct account *account)
{
    const struct cause *cause = account->cause;
    struct item winner = {cause->rival, NO_DOT, NO_SYMBOL};
    if (cause->rival == NO_RULE)
        winner = shifted_item(account);
    const char *name = rule_text(account, winner.rule, winner.dot);
    if (cause->rival == NO_RULE)
        name = arena_format(account->arena, "shifting, as in %s,", name);
    note_add(account, cause->rule,
             arena_format(account->arena, "on %s, %s wins over %s", tokens_text(account), name,
                          rule_text(account, cause->rule, NO_DOT)));
    if (winner.rule != cause->rule && winner.rule != RULE_ACCEPT)
        note_add(account, winner.rule, "the rule that wins is here");
}

static const char *nature_text(const struct example *example)
{
    if (example->nature == NATURE_AMBIGUOUS)
        return "the grammar is ambiguous, as this sentence has two trees:";
    if (example->nature == NATURE_APART)
        return "no one input can go on both ways, so this is no ambiguity";
    if (example->has_pair)
        return "no sentence with two trees was found; later tokens tell these apart:";
    return "no sentence with two trees was found";
}

const char *example_display(struct arena *arena, const struct grammar *grammar,
                            const struct example *example, const char *const labels[2])
{
    if (!example->has_input)
        return "a limited search found no input that gets there";
    struct text text = {.arena = arena};
    text_format(&text, "example: %s",
                input_display(arena, grammar, example->input, example->conflict.token));
    for (int i = 0; i < example->conflict.later.count; i++)
        text_format(&text, " %s", word_display(arena, grammar, example->conflict.later.items[i]));
    if (example->is_shadowed)
        text_add(&text, "\nit gets there only if an earlier conflict is settled the other way");
    text_format(&text, "\n%s", nature_text(example));
    /* Two rules of one nonterminal can take the same tokens, and differ only further down. */
    bool look_alike = example->has_pair &&
                      strcmp(reading_display(arena, grammar, &example->readings[0], false),
                             reading_display(arena, grammar, &example->readings[1], false)) == 0;
    size_t width = strlen(labels[strlen(labels[1]) > strlen(labels[0])]);
    for (int i = 0; i < 2; i++) {
        const struct reading *reading = &example->readings[i];
        text_format(&text, "\n%s:%*s %s", labels[i], (int)(width - strlen(labels[i])), "",
                    reading->branches.count > 0
                        ? reading_display(arena, grammar, reading, look_alike)
                        : "no sentence was found that goes on this way");
    }
    return text_string(&text);
}

/* Null if precedence cannot help. */
static const char *precedence_advice(const struct account *account)
{
    struct remedy remedy =
        remedy_find(account->inquiry, account->cause, account->example.conflict.token);
    if (remedy.tied_token)
        return arena_format(account->arena,
                            "change the %%precedence of %s to %%right to keep the shift, or to "
                            "%%left to reduce",
                            remedy.tied_token);
    if (remedy.groups_left)
        return arena_format(account->arena,
                            "add `%s` to group to the left, or %%right for the right; a token on "
                            "a later line binds tighter",
                            remedy.last_line);
    if (!remedy.first_line && !remedy.last_line)
        return NULL;
    struct text text = {.arena = account->arena};
    text_add(&text, "to keep the shift, add");
    if (remedy.mark)
        text_format(&text, " `%s` to the rule that loses%s", remedy.mark,
                    remedy.last_line ? "," : " and");
    if (remedy.first_line)
        text_format(&text, " `%s` as the first precedence line%s", remedy.first_line,
                    remedy.last_line ? " and" : "");
    if (remedy.last_line)
        text_format(&text, " `%s` as the last%s", remedy.last_line,
                    remedy.first_line ? "" : " precedence line");
    return text_string(&text);
}

static bool rules_are_alike(const struct rule *left, const struct rule *right)
{
    return left->length == right->length &&
           (left->length == 0 ||
            memcmp(left->rhs, right->rhs, (size_t)left->length * sizeof *left->rhs) == 0);
}

/* Where the reading's rule would have to be written out: up to the rule that takes the token. */
static const char *user_text(const struct account *account, const struct reading *reading)
{
    const struct branch *branches = reading->branches.items;
    if (reading->branches.count == 0 || branches[reading->focus].parent == NO_BRANCH)
        return "in the rules that use it";
    int user = branches[reading->focus].parent;
    while (branches[user].end <= reading->point && branches[user].parent != NO_BRANCH)
        user = branches[user].parent;
    return arena_format(account->arena, "%s %s",
                        user == branches[reading->focus].parent ? "in" : "as far up as",
                        rule_text(account, branches[user].move.rule, NO_DOT));
}

/* A choice waits for later tokens if no rule has to end before them. */
static const char *delay_advice(const struct account *account)
{
    const struct grammar *grammar = account->grammar;
    struct text text = {.arena = account->arena};
    const char *lead = "to let the choice wait, write out the alternatives";
    for (int i = 0; i < 2; i++) {
        rule_id rule = account->example.conflict.rules[i];
        if (rule == NO_RULE)
            continue;
        text_format(&text, "%s of %s %s", lead, symbol_display(grammar, grammar->rules[rule].lhs),
                    user_text(account, &account->example.readings[i]));
        lead = ", and";
    }
    return text_string(&text);
}

/* Null if precedence is the better way. */
static const char *rewriting_advice(const struct account *account)
{
    const struct grammar *grammar = account->grammar;
    const struct rule *loser = &grammar->rules[account->cause->rule];
    bool is_shift = account->cause->rival == NO_RULE;
    const struct rule *winner = is_shift ? loser : &grammar->rules[account->cause->rival];
    bool is_ambiguous = account->example.nature == NATURE_AMBIGUOUS;
    if (loser->host != NO_RULE || winner->host != NO_RULE)
        return is_ambiguous
                   ? "the mid-rule action forces the choice here, but moving it leaves the "
                     "ambiguity: let only one of the rules match such input"
                   : "move the mid-rule action to after the tokens that tell the rules "
                     "apart, or let both use one empty nonterminal that holds it";
    if (is_shift)
        return is_ambiguous ? NULL : delay_advice(account);
    if (rules_are_alike(winner, loser) && winner->lhs == loser->lhs)
        return "the two rules are the same; remove one";
    if (rules_are_alike(winner, loser) && (is_ambiguous || loser->length > 0))
        return arena_format(
            account->arena, "merge the two rules: %s, or use one nonterminal for both %s and %s",
            is_ambiguous ? "keep only one" : "write their right side where it is used",
            symbol_display(grammar, winner->lhs), symbol_display(grammar, loser->lhs));
    if (is_ambiguous)
        return "precedence cannot choose between two rules: let only one of them match such input, "
               "or put the one that should win first";
    return delay_advice(account);
}

static const char *method_advice(const struct account *account)
{
    if (conflict_is_weak(account->inquiry, account->example.conflict))
        return "this method looks ahead too coarsely; --method=lalr does not have this conflict";
    return "the conflict comes only from LALR's merging of states; --method=lr1 does not have it";
}

static void advice_add(struct account *account)
{
    if (account->example.nature == NATURE_APART) {
        note_add(account, NO_RULE, method_advice(account));
        return;
    }
    int k = account->example.nature == NATURE_AMBIGUOUS ? 0 : inquiry_lookahead(account->inquiry);
    const char *const ways[] = {
        k > 0 ? arena_format(account->arena,
                             "--method=llk --lookahead=%d takes the grammar as it is written", k)
              : NULL,
        rewriting_advice(account),
        k > 0 ? NULL : precedence_advice(account),
    };
    struct text text = {.arena = account->arena};
    for (int i = 0; i < COUNT_OF(ways); i++)
        if (ways[i])
            text_format(&text, "%s%s", text.length > 0 ? "\nor, " : "", ways[i]);
    if (text.length > 0)
        note_add(account, NO_RULE, text_string(&text));
}

note_vector cause_account(struct inquiry *inquiry, const struct cause *cause)
{
    static const char *const shift_labels[] = {"shift", "reduce"};
    static const char *const rule_labels[] = {"wins", "loses"};
    struct account account = {.arena = inquiry->arena,
                              .inquiry = inquiry,
                              .grammar = inquiry->table->automaton->grammar,
                              .cause = cause,
                              .example = cause_example(inquiry, cause)};
    rivals_add(&account);
    note_add(&account, NO_RULE,
             example_display(account.arena, account.grammar, &account.example,
                             cause->rival == NO_RULE ? shift_labels : rule_labels));
    advice_add(&account);
    return account.notes;
}
