/* Precedence settles a conflict once both the token and the rule have one. What is missing is put
 * where the shift still wins, so that the parser stays as it is; only binary operators are made to
 * group to the left, as nearly all are meant to. */
#include "explain/remedy/precedence.h"

#include "explain/remedy/proof.h"
#include "support/text.h"

#include <string.h>

enum lead {
    LEAD_NONE,
    LEAD_OWN,     /* the token that the rule takes its precedence from gets the first line */
    LEAD_INVENTED /* a new name does, and the rule gets a %prec */
};

struct lines {
    rule_id rule;
    enum lead lead;
    struct bitset last; /* the tokens of a line after all others */
    enum associativity associativity;
    bool is_tie; /* the rule and those tokens are on one line, so the associativity decides */
    bool exists; /* that is a %precedence line which is there already */
};

static const char *directive_name(enum associativity associativity)
{
    if (associativity == ASSOC_PRECEDENCE)
        return "%precedence";
    return associativity == ASSOC_LEFT ? "%left" : "%right";
}

/* A name that the grammar does not use, nor the remedy of a rule on another line. */
static const char *name_invent(const struct inquiry *inquiry, rule_id rule)
{
    const struct grammar *grammar = inquiry->grammar;
    const char *name = arena_format(inquiry->arena, "PREC_%d",
                                    source_line(grammar->source, grammar->rules[rule].range.begin));
    while (intern_find(&inquiry->names, name, strlen(name)) >= 0)
        name = arena_format(inquiry->arena, "%s_", name);
    return name;
}

/* The lines for the conflicts of the example's rule on `tokens`, of which the example's is one. */
static struct lines lines_plan(const struct inquiry *inquiry, struct conflict conflict,
                               struct bitset tokens)
{
    const struct grammar *grammar = inquiry->grammar;
    const struct rule *rule = &grammar->rules[conflict.rules[1]];
    symbol_id marker = rule->precedence_token;
    bool is_ranked = marker != NO_SYMBOL && grammar->symbols[marker].precedence > 0;
    int level = grammar->symbols[conflict.token].precedence;
    struct lines lines = {.rule = conflict.rules[1],
                          .last = bitset_new(inquiry->arena, grammar->token_count),
                          .associativity = ASSOC_LEFT};
    if (is_ranked && level > 0) {
        for (symbol_id token = 0; token < grammar->token_count; token++)
            if (grammar->symbols[token].precedence == level)
                bitset_add(lines.last, token);
        lines.is_tie = lines.exists = true;
        return lines;
    }

    BITSET_EACH (token, tokens)
        if (grammar->symbols[token].precedence == 0)
            bitset_add(lines.last, token);
    bool is_missing = marker != NO_SYMBOL && bitset_has(lines.last, marker);
    /* To give a contested token the lowest precedence would turn other conflicts round. */
    bool is_contested = marker != NO_SYMBOL && !is_ranked &&
                        bitset_has(inquiry->contested, marker) && rule_mentions(rule, marker);
    lines.is_tie = is_missing && (bitset_has(inquiry->operators, marker) || !is_contested);
    if (!lines.is_tie && !is_ranked)
        lines.lead = marker == NO_SYMBOL || is_contested ? LEAD_INVENTED : LEAD_OWN;
    if (!lines.is_tie && !bitset_overlaps(lines.last, inquiry->operators))
        lines.associativity = ASSOC_PRECEDENCE;
    return lines;
}

static void lines_apply(struct edition *edition, struct lines lines)
{
    struct grammar *grammar = &edition->grammar;
    int last_level = 2;
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        int *level = &grammar->symbols[token].precedence;
        *level += *level > 0;
        last_level = *level >= last_level ? *level + 1 : last_level;
    }
    struct rule *rule = &grammar->rules[lines.rule];
    for (rule_id id = 0; lines.lead == LEAD_INVENTED && id < grammar->rule_count; id++)
        if (rules_share_text(rule, &grammar->rules[id]))
            grammar->rules[id].precedence_token = edition_marker(edition);
    if (lines.lead != LEAD_NONE) {
        grammar->symbols[rule->precedence_token].precedence = 1;
        grammar->symbols[rule->precedence_token].associativity = ASSOC_PRECEDENCE;
    }
    BITSET_EACH (token, lines.last) {
        if (!lines.exists)
            grammar->symbols[token].precedence = last_level;
        grammar->symbols[token].associativity = lines.associativity;
    }
}

static bool lines_work(struct inquiry *inquiry, const struct example *example, struct lines lines)
{
    struct arena scratch = {0};
    struct edition *edition = edition_new(&scratch, inquiry->grammar);
    lines_apply(edition, lines);
    bool works = proof_holds(inquiry, example, proof_table(inquiry, edition));
    arena_free(&scratch);
    return works;
}

static const char *last_line(const struct inquiry *inquiry, struct lines lines)
{
    struct text text = {.arena = inquiry->arena};
    text_add(&text, directive_name(lines.associativity));
    BITSET_EACH (token, lines.last)
        text_format(&text, " %s", symbol_spelling(inquiry->grammar, token));
    return text_string(&text);
}

static const char *tie_remedy(struct inquiry *inquiry, const struct example *example,
                              struct lines left)
{
    struct lines right = left;
    right.associativity = ASSOC_RIGHT;
    bool goes_left = lines_work(inquiry, example, left);
    bool goes_right = lines_work(inquiry, example, right);
    if (!goes_left && !goes_right)
        return NULL;
    if (left.exists)
        return arena_format(inquiry->arena, "change the %%precedence of %s %s%s%s",
                            symbol_spelling(inquiry->grammar, example->conflict.token),
                            goes_right ? "to %right to keep the shift" : "",
                            goes_right && goes_left ? ", or " : "",
                            goes_left ? "to %left to reduce" : "");
    return arena_format(inquiry->arena,
                        "add `%s` to group to the %s%s; a token on a later line binds tighter",
                        last_line(inquiry, goes_left ? left : right), goes_left ? "left" : "right",
                        goes_left && goes_right ? ", or %right for the right" : "");
}

static const char *shift_remedy(struct inquiry *inquiry, const struct example *example,
                                struct lines lines)
{
    if (!lines_work(inquiry, example, lines))
        return NULL;
    const struct grammar *grammar = inquiry->grammar;
    bool has_last = !bitset_is_empty(lines.last);
    struct text text = {.arena = inquiry->arena};
    text_add(&text, "to keep the shift, add");
    if (lines.lead != LEAD_NONE) {
        const char *name =
            lines.lead == LEAD_INVENTED
                ? name_invent(inquiry, lines.rule)
                : symbol_spelling(grammar, grammar->rules[lines.rule].precedence_token);
        if (lines.lead == LEAD_INVENTED)
            text_format(&text, " `%%prec %s` to the rule that loses%s", name,
                        has_last ? "," : " and");
        text_format(&text, " `%%precedence %s` as the first precedence line%s", name,
                    has_last ? " and" : "");
    }
    if (has_last)
        text_format(&text, " `%s` as the last%s", last_line(inquiry, lines),
                    lines.lead == LEAD_NONE ? " precedence line" : "");
    return text_string(&text);
}

static const char *tokens_remedy(struct inquiry *inquiry, const struct example *example,
                                 struct bitset tokens)
{
    struct lines lines = lines_plan(inquiry, example->conflict, tokens);
    if (lines.lead == LEAD_INVENTED && !rule_is_written(inquiry->grammar, lines.rule))
        return NULL;
    return (lines.is_tie ? tie_remedy : shift_remedy)(inquiry, example, lines);
}

/* The cause's other tokens may be no ambiguities, and are then left alone. */
const char *precedence_remedy(struct inquiry *inquiry, const struct example *example)
{
    const struct cause *cause = inquiry_cause(inquiry, example->conflict);
    if (example->nature != NATURE_AMBIGUOUS || cause->rival != NO_RULE)
        return NULL;
    const char *remedy = tokens_remedy(inquiry, example, cause->tokens);
    if (remedy || bitset_count(cause->tokens) == 1)
        return remedy;
    struct bitset token = bitset_new(inquiry->arena, inquiry->grammar->token_count);
    bitset_add(token, example->conflict.token);
    return tokens_remedy(inquiry, example, token);
}
