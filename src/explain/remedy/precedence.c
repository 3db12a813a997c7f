/* Precedence settles a conflict once both the token and the rule have one. What is missing is put
 * where the shift still wins, so that the parser stays as it is; only binary operators are made to
 * group to the left, as nearly all are meant to. Nothing is offered that overrules the precedence
 * which the author has given to the operators. */
#include "explain/remedy/precedence.h"

#include "explain/remedy/operators.h"
#include "explain/remedy/proof.h"
#include "support/text.h"

#include <string.h>

struct lines {
    rule_id rule;
    const int_vector *holders; /* if the rule's operators are exposed first; else null */
    struct bitset first;       /* the tokens of a line before all others */
    bool invents;              /* a new name gets that line instead, and the rule a %prec */
    struct bitset last;        /* the tokens of a line after all others */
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
    bool is_ranked = token_is_ranked(grammar, marker);
    int level = grammar->symbols[conflict.token].precedence;
    struct lines lines = {.rule = conflict.rules[1],
                          .first = bitset_new(inquiry->arena, grammar->token_count),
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
    /* To give a conflicting token the lowest precedence would turn other conflicts round. */
    bool is_conflicting = marker != NO_SYMBOL && !is_ranked &&
                          bitset_has(inquiry->conflicting, marker) && rule_mentions(rule, marker);
    lines.is_tie = is_missing && (bitset_has(inquiry->operators, marker) || !is_conflicting);
    lines.invents = !lines.is_tie && (marker == NO_SYMBOL || is_conflicting);
    if (!lines.is_tie && !is_ranked && !lines.invents)
        bitset_add(lines.first, marker);
    if (!lines.is_tie && !bitset_overlaps(lines.last, inquiry->operators))
        lines.associativity = ASSOC_PRECEDENCE;
    return lines;
}

/* Whether the rule is the cause's, or another form of that. */
static bool rule_is_loser(const struct edition *edition, rule_id id, rule_id loser)
{
    const struct rule *rules = edition->original->rules;
    rule_id origin = edition_origin(edition, id);
    return !edition->grammar.rules[id].is_useless &&
           (origin == loser || rules_share_text(&rules[origin], &rules[loser]));
}

/* The same for a rule whose operators the edition has exposed. Returns false if it has none, or if
 * they need a %prec, as a prefix operator does that is binary too. */
static bool exposed_lines_plan(const struct inquiry *inquiry, const struct edition *edition,
                               struct bitset tokens, struct lines *lines)
{
    const struct grammar *grammar = &edition->grammar;
    bool has_ranked = false;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        symbol_id marker = grammar->rules[id].precedence_token;
        if (marker == NO_SYMBOL || !rule_is_loser(edition, id, lines->rule))
            continue;
        if (token_is_ranked(grammar, marker))
            has_ranked = true;
        else
            bitset_add(lines->first, marker);
    }
    if (!has_ranked && bitset_is_empty(lines->first))
        return false;
    BITSET_EACH (token, tokens)
        if (!token_is_ranked(grammar, token))
            bitset_add(lines->last, token);
    lines->is_tie = bitset_overlaps(lines->first, inquiry->conflicting);
    if (lines->is_tie) {
        bitset_unite(lines->last, lines->first);
        bitset_clear(lines->first);
        return has_ranked ||
               rule_is_binary(inquiry->grammar, &inquiry->grammar->rules[lines->rule]);
    }
    if (!bitset_overlaps(lines->last, inquiry->operators))
        lines->associativity = ASSOC_PRECEDENCE;
    return true;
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
    for (rule_id id = 0; lines.invents && id < grammar->rule_count; id++)
        if (rules_share_text(rule, &grammar->rules[id]))
            grammar->rules[id].precedence_token = edition_marker(edition);
    grammar->symbols[edition_marker(edition)].precedence = 1;
    grammar->symbols[edition_marker(edition)].associativity = ASSOC_PRECEDENCE;
    BITSET_EACH (token, lines.first) {
        grammar->symbols[token].precedence = 1;
        grammar->symbols[token].associativity = ASSOC_PRECEDENCE;
    }
    BITSET_EACH (token, lines.last) {
        if (!lines.exists)
            grammar->symbols[token].precedence = last_level;
        grammar->symbols[token].associativity = lines.associativity;
    }
}

/* What the declarations say of a rule with the precedence of `marker`, and the token. */
static enum verdict declared_verdict(const struct grammar *grammar, symbol_id marker,
                                     symbol_id token)
{
    struct rule rule = {.precedence_token = marker};
    struct grammar lone = *grammar;
    lone.rules = &rule;
    return precedence_verdict(&lone, 0, token);
}

/* Whether the edition settles one of the cause's conflicts against the declared precedence of the
 * operators that meet in it. */
static bool edition_overrules(const struct edition *edition, const struct cause *cause)
{
    const struct grammar *original = edition->original;
    for (rule_id id = 0; id < edition->grammar.rule_count; id++) {
        if (!rule_is_loser(edition, id, cause->rule))
            continue;
        const struct rule *rule =
            id < original->rule_count ? &original->rules[id] : &edition->grammar.rules[id];
        struct bitset markers = operators_declared(edition->arena, original, rule);
        BITSET_EACH (token, cause->tokens) {
            symbol_id peer = operator_peer(original, token);
            enum verdict verdict = precedence_verdict(&edition->grammar, id, token);
            if (peer == NO_SYMBOL || verdict == VERDICT_NONE)
                continue;
            BITSET_EACH (marker, markers) {
                enum verdict declared = declared_verdict(original, marker, peer);
                if (declared != VERDICT_NONE && declared != verdict)
                    return true;
            }
        }
    }
    return false;
}

static bool edition_is_safe(struct inquiry *inquiry, const struct example *example,
                            const struct edition *edition)
{
    return !edition_overrules(edition, inquiry_cause(inquiry, example->conflict)) &&
           edition_works(inquiry, example, edition);
}

static bool lines_work(struct inquiry *inquiry, const struct example *example, struct lines lines)
{
    struct arena scratch = {0};
    struct edition *edition = edition_new(&scratch, inquiry->grammar);
    bool works = !lines.holders || operators_expose(edition, *lines.holders);
    lines_apply(edition, lines);
    works = works && edition_is_safe(inquiry, example, edition);
    arena_free(&scratch);
    return works;
}

static const char *line_display(const struct inquiry *inquiry, enum associativity associativity,
                                struct bitset tokens)
{
    struct text text = {.arena = inquiry->arena};
    text_add(&text, directive_name(associativity));
    BITSET_EACH (token, tokens)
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
    return arena_format(
        inquiry->arena, "add `%s` to group to the %s%s; a token on a later line binds tighter",
        line_display(inquiry, goes_left ? ASSOC_LEFT : ASSOC_RIGHT, left.last),
        goes_left ? "left" : "right", goes_left && goes_right ? ", or %right for the right" : "");
}

static const char *shift_remedy(struct inquiry *inquiry, const struct example *example,
                                struct lines lines)
{
    if (!lines_work(inquiry, example, lines))
        return NULL;
    bool has_first = lines.invents || !bitset_is_empty(lines.first);
    bool has_last = !bitset_is_empty(lines.last);
    struct text text = {.arena = inquiry->arena};
    text_add(&text, "to keep the shift, add");
    if (lines.invents) {
        const char *name = name_invent(inquiry, lines.rule);
        text_format(&text, " `%%prec %s` to the rule that loses%s `%%precedence %s`", name,
                    has_last ? "," : " and", name);
    } else if (has_first) {
        text_format(&text, " `%s`", line_display(inquiry, ASSOC_PRECEDENCE, lines.first));
    }
    if (has_first)
        text_format(&text, " as the first precedence line%s", has_last ? " and" : "");
    if (has_last)
        text_format(&text, " `%s` as the last%s",
                    line_display(inquiry, lines.associativity, lines.last),
                    has_first ? "" : " precedence line");
    return text_string(&text);
}

static const char *lines_remedy(struct inquiry *inquiry, const struct example *example,
                                struct bitset tokens)
{
    struct lines lines = lines_plan(inquiry, example->conflict, tokens);
    if (lines.invents && !rule_is_written(inquiry->grammar, lines.rule))
        return NULL;
    return (lines.is_tie ? tie_remedy : shift_remedy)(inquiry, example, lines);
}

/* A group needs only the lines, as eland writes it out once its tokens have a precedence. */
static const char *exposure_remedy(struct inquiry *inquiry, const struct example *example,
                                   struct bitset tokens)
{
    const struct grammar *grammar = inquiry->grammar;
    rule_id rule = example->conflict.rules[1];
    struct arena scratch = {0};
    int_vector holders = operator_holders(&scratch, grammar, rule);
    struct lines lines = {.rule = rule,
                          .holders = &holders,
                          .first = bitset_new(&scratch, grammar->token_count),
                          .last = bitset_new(&scratch, grammar->token_count),
                          .associativity = ASSOC_LEFT};
    struct edition *edition = edition_new(&scratch, grammar);
    const char *remedy = NULL;
    if ((holders.count > 0 || grammar->rules[rule].precedence_token == NO_SYMBOL) &&
        operators_expose(edition, holders) &&
        exposed_lines_plan(inquiry, edition, tokens, &lines)) {
        const char *exposure = exposure_display(inquiry->arena, grammar, holders);
        if (bitset_is_empty(lines.first) && bitset_is_empty(lines.last)) {
            remedy = edition_is_safe(inquiry, example, edition) ? exposure : NULL;
        } else {
            remedy = (lines.is_tie ? tie_remedy : shift_remedy)(inquiry, example, lines);
            if (remedy && exposure)
                remedy = arena_format(inquiry->arena, "%s\nand then, %s", exposure, remedy);
        }
    }
    arena_free(&scratch);
    return remedy;
}

/* The author has declared the operators, but not by the tokens that decide: the rule gets the
 * precedence of its operator, and the token that of the operator which it starts. */
static const char *borrowing_remedy(struct inquiry *inquiry, const struct example *example)
{
    const struct grammar *grammar = inquiry->grammar;
    rule_id loser = example->conflict.rules[1];
    symbol_id token = example->conflict.token;
    symbol_id peer = operator_peer(grammar, token);
    struct arena scratch = {0};
    struct text text = {.arena = inquiry->arena};
    struct edition *edition = edition_new(&scratch, grammar);
    symbol_id marker =
        bitset_next(operators_declared(&scratch, grammar, &grammar->rules[loser]), 0);
    if (marker >= 0 && marker != grammar->rules[loser].precedence_token &&
        rule_is_written(grammar, loser)) {
        for (rule_id id = 0; id < grammar->rule_count; id++)
            if (rule_is_loser(edition, id, loser))
                edition->grammar.rules[id].precedence_token = marker;
        text_format(&text, " `%%prec %s` to the rule that loses", symbol_spelling(grammar, marker));
    }
    if (peer != NO_SYMBOL && peer != token) {
        edition->grammar.symbols[token].precedence = grammar->symbols[peer].precedence;
        edition->grammar.symbols[token].associativity = grammar->symbols[peer].associativity;
        text_format(&text, "%s %s to the precedence line of %s", text.length > 0 ? " and" : "",
                    symbol_spelling(grammar, token), symbol_spelling(grammar, peer));
    }
    bool works = text.length > 0 && edition_is_safe(inquiry, example, edition);
    arena_free(&scratch);
    return works ? arena_format(inquiry->arena, "to follow the declared precedence, add%s",
                                text_string(&text))
                 : NULL;
}

/* A rule that has a token of its own is left as it is, if that can be. */
static const char *tokens_remedy(struct inquiry *inquiry, const struct example *example,
                                 struct bitset tokens)
{
    bool has_own =
        inquiry->grammar->rules[example->conflict.rules[1]].precedence_token != NO_SYMBOL;
    const char *remedy = (has_own ? lines_remedy : exposure_remedy)(inquiry, example, tokens);
    return remedy ? remedy : (has_own ? exposure_remedy : lines_remedy)(inquiry, example, tokens);
}

/* The cause's other tokens may be no ambiguities, and are then left alone. */
const char *precedence_remedy(struct inquiry *inquiry, const struct example *example)
{
    const struct cause *cause = inquiry_cause(inquiry, example->conflict);
    if (example->nature != NATURE_AMBIGUOUS || cause->rival != NO_RULE)
        return NULL;
    const char *remedy = tokens_remedy(inquiry, example, cause->tokens);
    if (!remedy && bitset_count(cause->tokens) > 1) {
        struct bitset token = bitset_new(inquiry->arena, inquiry->grammar->token_count);
        bitset_add(token, example->conflict.token);
        remedy = tokens_remedy(inquiry, example, token);
    }
    return remedy ? remedy : borrowing_remedy(inquiry, example);
}
