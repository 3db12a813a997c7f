/* Precedence settles a conflict once both the token and the rule have one. What is missing is put
 * where the shift still wins, so that the parser stays as it is; only binary operators are made to
 * group to the left, as nearly all are meant to. */
#include "explain/conflict/remedies.h"

#include "support/text.h"

#include <string.h>

static const char *line_write(struct arena *arena, const struct grammar *grammar,
                              const char *directive, struct bitset tokens)
{
    struct text text = {.arena = arena};
    text_add(&text, directive);
    BITSET_EACH (token, tokens)
        text_format(&text, " %s", symbol_spelling(grammar, token));
    return bitset_is_empty(tokens) ? NULL : text_string(&text);
}

/* A name that the grammar does not use, nor the remedy of another rule. */
static const char *name_invent(const struct inquiry *inquiry, rule_id rule)
{
    const struct grammar *grammar = inquiry->table->automaton->grammar;
    const char *name = arena_format(inquiry->arena, "PREC_%d",
                                    source_line(grammar->source, grammar->rules[rule].range.begin));
    while (intern_find(&inquiry->names, name, strlen(name)) >= 0)
        name = arena_format(inquiry->arena, "%s_", name);
    return name;
}

struct remedy remedy_find(const struct inquiry *inquiry, const struct cause *cause, symbol_id token)
{
    struct arena *arena = inquiry->arena;
    const struct grammar *grammar = inquiry->table->automaton->grammar;
    const struct rule *rule = &grammar->rules[cause->rule];
    struct remedy remedy = {.tokens = bitset_new(arena, grammar->token_count)};
    if (cause->rival != NO_RULE || rule->host != NO_RULE || cause->rule == RULE_ACCEPT)
        return remedy;

    symbol_id marker = rule->precedence_token;
    struct bitset missing = bitset_new(arena, grammar->token_count);
    bitset_assign(remedy.tokens, cause->tokens);
    BITSET_EACH (other, cause->tokens)
        if (grammar->symbols[other].precedence == 0)
            bitset_add(missing, other);
    if (marker != NO_SYMBOL && grammar->symbols[marker].precedence > 0) {
        if (!bitset_has(missing, token)) {
            remedy.tied_token = symbol_spelling(grammar, token);
            bitset_subtract(remedy.tokens, missing);
            return remedy;
        }
        bitset_assign(remedy.tokens, missing);
    }

    const char *directive = bitset_overlaps(missing, inquiry->operators) ? "%left" : "%precedence";
    if (marker != NO_SYMBOL && bitset_has(missing, marker) &&
        bitset_has(inquiry->operators, marker)) {
        remedy.groups_left = true;
    } else if (marker == NO_SYMBOL ||
               (grammar->symbols[marker].precedence == 0 &&
                bitset_has(inquiry->contested, marker) && rule_mentions(rule, marker))) {
        /* To give a contested token the lowest precedence would turn other conflicts round. */
        const char *name = name_invent(inquiry, cause->rule);
        remedy.first_line = arena_format(arena, "%%precedence %s", name);
        remedy.mark = arena_format(arena, "%%prec %s", name);
    } else if (bitset_has(missing, marker)) {
        remedy.groups_left = true;
        directive = "%left";
    } else if (grammar->symbols[marker].precedence == 0) {
        remedy.first_line =
            arena_format(arena, "%%precedence %s", symbol_spelling(grammar, marker));
    }
    remedy.last_line = line_write(arena, grammar, directive, missing);
    return remedy;
}
