/* A choice waits for later tokens if no rule has to end before them. Every change here takes away a
 * reduction, and none takes away a sentence:
 *
 *     item: ID { f(); } ':' ID         item: ID ':' ID { f(); }         the action moves
 *     e: '(' ID ')' ARROW e            e: '(' e ')' ARROW e             the rule is widened
 *     label: %empty; line: label ID    line: label ID | ID              the rule is unfolded
 */
#include "explain/remedy/rewriting.h"

#include "explain/remedy/methods.h"
#include "explain/remedy/proof.h"
#include "support/text.h"

/* How far an action is moved; how many rules are unfolded, and into how many; how many uses one
 * rule may have, as each doubles its copies; and how many rules a message lists. */
enum { MOVE_LIMIT = 6, UNFOLD_LIMIT = 5, COPY_LIMIT = 40, USE_LIMIT = 3, RULES_LISTED = 8 };

/* Moves the action so many symbols on. At the end of its rule it is no symbol any more. Returns
 * whether there was room for that. */
static bool action_move(struct edition *edition, rule_id action, int distance)
{
    const struct rule *empty = &edition->grammar.rules[action];
    struct rule *host = &edition->grammar.rules[empty->host];
    int from = empty->visible;
    int to = from + distance < host->length ? from + distance : host->length - 1;
    symbol_id *rhs = arena_copy(edition->arena, host->rhs, (size_t)host->length, sizeof *rhs);
    for (int i = from; i < to; i++)
        rhs[i] = rhs[i + 1];
    rhs[to] = empty->lhs;
    host->rhs = rhs;
    if (to == host->length - 1) {
        host->length--;
        edition_remove(edition, action);
    }
    return to == from + distance;
}

static void move_tell(struct text *text, const struct edition *edition, rule_id action)
{
    const struct rule *empty = &edition->grammar.rules[action];
    text_format(text, "%s`%s%s`", text->length > 0 ? " and " : "",
                rule_display(text->arena, &edition->grammar, empty->host, NO_DOT),
                empty->is_useless ? " {...}" : "");
}

static const char *move_remedy(struct inquiry *inquiry, const struct example *example,
                               struct arena *scratch)
{
    int_vector actions = {0};
    for (int i = 0; i < 2; i++) {
        rule_id rule = example->conflict.rules[i];
        if (rule != NO_RULE && inquiry->grammar->rules[rule].host != NO_RULE)
            VECTOR_PUSH(scratch, &actions, rule);
    }
    for (int distance = 1; distance <= MOVE_LIMIT; distance++) {
        struct edition *edition = edition_new(scratch, inquiry->grammar);
        struct text text = {.arena = inquiry->arena};
        bool has_moved = false;
        for (int i = 0; i < actions.count; i++) {
            const struct rule *empty = &inquiry->grammar->rules[actions.items[i]];
            if (!rule_is_plain(inquiry->grammar, empty->host))
                return NULL;
            has_moved |= action_move(edition, actions.items[i], distance);
            move_tell(&text, edition, actions.items[i]);
        }
        if (!has_moved)
            break;
        if (edition_works(inquiry, example, edition))
            return arena_format(inquiry->arena,
                                "move the mid-rule action%s to after the tokens that tell the "
                                "rules apart: %s",
                                actions.count > 1 ? "s" : "", text_string(&text));
    }
    return NULL;
}

static bool rule_can_be_copied(const struct grammar *grammar, rule_id id)
{
    const struct rule *rule = &grammar->rules[id];
    for (int i = 0; i < rule->length; i++)
        if (symbol_is_midrule(grammar, rule->rhs[i]))
            return false;
    return rule_is_plain(grammar, id);
}

/* Adds the rules that the edition has removed, or those that it has added. Returns how many. */
static int changes_list(struct text *text, const struct edition *edition, bool of_added)
{
    const struct grammar *original = edition->original;
    int count = 0;
    for (rule_id id = 0; id < edition->grammar.rule_count; id++) {
        bool is_there = !edition->grammar.rules[id].is_useless;
        bool was_there = id < original->rule_count && !original->rules[id].is_useless;
        if (is_there != was_there && is_there == of_added)
            text_format(text, "%s`%s`", count++ > 0 ? ", " : "",
                        edition_rule_display(text->arena, edition, id));
    }
    return count;
}

/* Null if there are too many. */
static const char *changes_display(struct arena *arena, const struct edition *edition)
{
    struct text removed = {.arena = arena};
    struct text added = {.arena = arena};
    if (changes_list(&removed, edition, false) + changes_list(&added, edition, true) > RULES_LISTED)
        return NULL;
    if (added.length == 0)
        return arena_format(arena, "remove %s", text_string(&removed));
    return arena_format(arena, "replace %s with %s", text_string(&removed), text_string(&added));
}

/* In each rule that shifts the token just after the loser's right side, puts its left side. */
static const char *widening_remedy(struct inquiry *inquiry, const struct example *example,
                                   struct arena *scratch)
{
    const struct automaton *automaton = inquiry->table->automaton;
    const struct grammar *grammar = inquiry->grammar;
    const struct conflict conflict = example->conflict;
    const struct rule *loser = &grammar->rules[conflict.rules[1]];
    const struct state *state = &automaton->states.items[conflict.state];
    if (conflict.rules[0] != NO_RULE || loser->length == 0 || example->nature == NATURE_AMBIGUOUS ||
        !rule_is_written(grammar, conflict.rules[1]))
        return NULL;
    struct edition *edition = edition_new(scratch, grammar);
    bool is_widened = false;
    for (int k = 0; k < state->kernel_count; k++) {
        struct item item = automaton->items[state->kernel[k]];
        const struct rule *rule = &grammar->rules[item.rule];
        if (item.next != conflict.token)
            continue;
        /* A rule that starts with its own left side would take far more than it needs. */
        if (item.dot < loser->length || !rule_can_be_copied(grammar, item.rule) ||
            (item.dot == loser->length && rule->lhs == loser->lhs))
            return NULL;
        int_vector rhs = {0};
        symbols_append(scratch, &rhs, rule->rhs, 0, item.dot - loser->length);
        VECTOR_PUSH(scratch, &rhs, loser->lhs);
        symbols_append(scratch, &rhs, rule->rhs, item.dot, rule->length);
        edition_remove(edition, item.rule);
        is_widened |= edition_add(edition, item.rule, rule->lhs, rhs);
    }
    const char *changes = changes_display(inquiry->arena, edition);
    if (!is_widened || !changes || !edition_works(inquiry, example, edition))
        return NULL;
    return arena_format(inquiry->arena, "%s, and let the action refuse all but `%s`", changes,
                        rule_display(inquiry->arena, grammar, conflict.rules[1], NO_DOT));
}

/* Adds the user once for each choice of the places at which the rule is written out. */
static bool copies_add(struct edition *edition, rule_id user, struct rule unfolded)
{
    const struct rule rule = edition->grammar.rules[user];
    int uses = 0;
    for (int i = 0; i < rule.length; i++)
        uses += rule.rhs[i] == unfolded.lhs;
    if (uses > USE_LIMIT || !rule_can_be_copied(&edition->grammar, user))
        return false;
    for (unsigned choice = 1; choice < 1U << uses; choice++) {
        int_vector rhs = {0};
        for (int i = 0, use = 0; i < rule.length; i++) {
            if (rule.rhs[i] == unfolded.lhs && (choice >> use++ & 1))
                symbols_append(edition->arena, &rhs, unfolded.rhs, 0, unfolded.length);
            else
                VECTOR_PUSH(edition->arena, &rhs, rule.rhs[i]);
        }
        edition_add(edition, user, rule.lhs, rhs);
    }
    return edition->grammar.rule_count <= edition->original->rule_count + COPY_LIMIT;
}

static bool rule_can_be_unfolded(const struct grammar *grammar, rule_id id)
{
    if (id == NO_RULE || !rule_can_be_copied(grammar, id))
        return false;
    symbol_id lhs = grammar->rules[id].lhs;
    for (int i = 0; i < grammar->starts.count; i++)
        if (grammar->starts.items[i].symbol == lhs)
            return false;
    return !rule_mentions(&grammar->rules[id], lhs);
}

/* Removes the rule, and lets each rule that uses its left side have its right side there too. */
static bool rule_unfold(struct edition *edition, rule_id id)
{
    const struct grammar *grammar = &edition->grammar;
    const struct rule unfolded = grammar->rules[id];
    edition_remove(edition, id);
    bool was_last = grammar->symbols[unfolded.lhs].is_useless;
    for (rule_id user = 0, end = grammar->rule_count; user < end; user++)
        if (!grammar->rules[user].is_useless &&
            rule_mentions(&grammar->rules[user], unfolded.lhs) &&
            !copies_add(edition, user, unfolded))
            return false;
    for (rule_id user = 0; was_last && user < grammar->rule_count; user++)
        if (!grammar->rules[user].is_useless && rule_mentions(&grammar->rules[user], unfolded.lhs))
            edition_remove(edition, user);
    return true;
}

/* A copy can have the conflict again, so this goes on with whichever rule has it then. */
static const char *unfolding_remedy(struct inquiry *inquiry, const struct example *example,
                                    struct arena *scratch)
{
    struct edition *edition = edition_new(scratch, inquiry->grammar);
    struct text unfolded = {.arena = inquiry->arena};
    struct conflict flaw = example->conflict;
    const struct action_table *table = NULL;
    for (int count = 0; flaw.state != NO_STATE; count++) {
        /* The loser goes first, and then a rule of the author's before a copy. */
        int first = count == 0 || flaw.rules[1] < inquiry->grammar->rule_count;
        rule_id rule = flaw.rules[first];
        if (!rule_can_be_unfolded(&edition->grammar, rule))
            rule = flaw.rules[!first];
        if (count == UNFOLD_LIMIT || !rule_can_be_unfolded(&edition->grammar, rule) ||
            !rule_unfold(edition, rule))
            return NULL;
        text_format(&unfolded, "%s`%s`", count > 0 ? ", then " : "",
                    rule_display(inquiry->arena, &edition->grammar, rule, NO_DOT));
        table = proof_table(inquiry, edition);
        if (!table)
            return NULL;
        flaw = proof_flaw(inquiry, example, edition, table);
    }
    if (!proof_holds(inquiry, example, edition, table))
        return NULL;
    const char *changes = changes_display(inquiry->arena, edition);
    if (!changes)
        changes = arena_format(inquiry->arena,
                               "remove %s, and copy the rules that use each, with its right side "
                               "written out in each place and each combination of places",
                               text_string(&unfolded));
    return arena_format(inquiry->arena, "%s, %s",
                        example->nature == NATURE_AMBIGUOUS ? "to leave one tree"
                                                            : "to let the choice wait",
                        changes);
}

static const char *twin_remedy(struct inquiry *inquiry, const struct example *example,
                               struct arena *scratch)
{
    const rule_id *rules = example->conflict.rules;
    if (rules[0] == NO_RULE || !rule_can_be_copied(inquiry->grammar, rules[1]) ||
        !rules_are_alike(&inquiry->grammar->rules[rules[0]], &inquiry->grammar->rules[rules[1]]))
        return NULL;
    struct edition *edition = edition_new(scratch, inquiry->grammar);
    edition_remove(edition, rules[1]);
    return edition_works(inquiry, example, edition) ? "the two rules are the same; remove one"
                                                    : NULL;
}

const char *rewriting_remedy(struct inquiry *inquiry, const struct example *example)
{
    static const char *(*const ways[])(struct inquiry *, const struct example *, struct arena *) = {
        twin_remedy, move_remedy, widening_remedy, unfolding_remedy};
    const char *remedy = NULL;
    for (int i = 0; !remedy && i < COUNT_OF(ways); i++) {
        struct arena scratch = {0};
        remedy = ways[i](inquiry, example, &scratch);
        arena_free(&scratch);
    }
    return remedy;
}

bool merging_works(struct rehearser rehearser, const struct grammar *grammar, symbol_id kept,
                   symbol_id merged)
{
    struct arena scratch = {0};
    struct edition *edition = edition_new(&scratch, grammar);
    bool works = true;
    for (rule_id id = 0; works && id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless || (rule->lhs != merged && !rule_mentions(rule, merged)))
            continue;
        works = rule_can_be_copied(grammar, id);
        int_vector rhs = {0};
        for (int i = 0; i < rule->length; i++)
            VECTOR_PUSH(&scratch, &rhs, rule->rhs[i] == merged ? kept : rule->rhs[i]);
        symbol_id lhs = rule->lhs == merged ? kept : rule->lhs;
        edition_remove(edition, id);
        if (rhs.count != 1 || rhs.items[0] != lhs)
            edition_add(edition, id, lhs, rhs);
    }
    works = works && method_conflicts(rehearser, &edition->grammar, METHOD_LL, 0) == 0;
    arena_free(&scratch);
    return works;
}
