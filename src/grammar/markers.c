/* One `%if` may be in several rules, where a group or a template was written out. Those share its
 * marker, so that they are still followed together once it holds. */
#include "grammar/markers.h"

#include "grammar/useless.h"
#include "support/intern.h"
#include "support/text.h"

#include <ctype.h>
#include <string.h>

/* A guard is shown with its expression, unless that is longer than this. */
enum { SHOWN_LENGTH = 32 };

struct marking {
    struct arena *arena;
    const struct grammar *plain;
    VECTOR(struct symbol) symbols;
    VECTOR(struct rule) rules;
    struct intern keys; /* by guard's marker */
    symbol_id first_guard;
};

static symbol_id marker_add(struct marking *marking, struct symbol symbol, struct rule rule)
{
    rule.lhs = marking->symbols.count;
    rule.range = symbol.range;
    symbol.fallback = NO_SYMBOL;
    VECTOR_PUSH(marking->arena, &symbol.rules, marking->rules.count);
    VECTOR_PUSH(marking->arena, &marking->symbols, symbol);
    VECTOR_PUSH(marking->arena, &marking->rules, rule);
    return rule.lhs;
}

static void guard_display(struct text *text, const struct guard *guard)
{
    struct range range = guard->code.range;
    struct text words = {.arena = text->arena};
    for (int i = range.begin; i < range.end && words.length <= SHOWN_LENGTH; i++)
        if (!isspace((unsigned char)range.source->text[i]))
            text_add_char(&words, range.source->text[i]);
        else if (!isspace((unsigned char)range.source->text[i - 1]))
            text_add_char(&words, ' ');
    text_format(text, "%s%%if %s", text->length > 0 ? " " : "",
                words.length <= SHOWN_LENGTH ? text_string(&words) : "{...}");
}

/* Adds what the guard's C will be. */
static void guard_describe(struct text *key, const struct guard *guard)
{
    text_format(key, "{%d", guard->code.range.begin);
    for (int i = 0; i < guard->code.references.count; i++) {
        const struct reference *reference = &guard->code.references.items[i];
        text_format(key, " %d<%s>", reference->index - guard->position,
                    reference->tag ? reference->tag : "");
    }
}

/* The marker for the guards, which follow `dot` symbols and markers of the host. At its end they
 * stand for its reduction, and so have its precedence. */
static symbol_id guards_mark(struct marking *marking, guard_vector guards, rule_id host, int dot)
{
    const struct rule *rule = &marking->plain->rules[host];
    symbol_id ranked =
        guards.items[0].position == rule->length ? rule->precedence_token : NO_SYMBOL;
    struct text key = {.arena = marking->arena};
    struct text name = {.arena = marking->arena};
    text_format(&key, "%d", ranked);
    for (int i = 0; i < guards.count; i++) {
        guard_describe(&key, &guards.items[i]);
        guard_display(&name, &guards.items[i]);
    }
    symbol_id marker = marking->first_guard + intern_add(&marking->keys, key.bytes, key.length);
    if (marker < marking->symbols.count)
        return marker;
    return marker_add(
        marking,
        (struct symbol){.name = text_string(&name),
                        .range = guards.items[0].code.range,
                        .marker = MARKER_GUARD},
        (struct rule){.precedence_token = ranked, .guards = guards, .visible = dot, .host = host});
}

/* The guards of the rule from `first` on that are at the position. */
static guard_vector guards_at(const struct rule *rule, int first, int position)
{
    guard_vector guards = {.items = rule->guards.items + first};
    while (first + guards.count < rule->guards.count &&
           guards.items[guards.count].position == position)
        guards.count++;
    return guards;
}

static void rule_mark(struct marking *marking, rule_id id)
{
    struct rule rule = marking->plain->rules[id];
    symbol_id *rhs = ARENA_ARRAY(marking->arena, symbol_id, rule.length + rule.guards.count);
    struct range *ranges =
        ARENA_ARRAY(marking->arena, struct range, rule.length + rule.guards.count);
    int length = 0;
    for (int position = 0, marked = 0; position <= rule.length; position++) {
        guard_vector guards = guards_at(&rule, marked, position);
        marked += guards.count;
        if (guards.count > 0) {
            rhs[length] = guards_mark(marking, guards, id, length);
            ranges[length++] = guards.items[0].code.range;
        }
        if (position == rule.length)
            break;
        const int_vector *own = &marking->plain->symbols[rule.rhs[position]].rules;
        if (own->count == 1 && marking->rules.items[own->items[0]].host == id)
            marking->rules.items[own->items[0]].visible = length;
        rhs[length] = rule.rhs[position];
        ranges[length++] = rule.rhs_ranges[position];
    }
    rule.rhs = rhs;
    rule.rhs_ranges = ranges;
    rule.length = rule.visible = length;
    rule.guards = (guard_vector){0};
    marking->rules.items[id] = rule;
}

static struct rule accept_rule_new(struct arena *arena, const struct grammar *plain,
                                   const symbol_id *rhs, int length)
{
    struct rule rule = plain->rules[RULE_ACCEPT];
    struct range *ranges = ARENA_ARRAY(arena, struct range, length);
    rule.range = plain->symbols[rhs[length - 2]].range;
    for (int i = 0; i < length; i++)
        ranges[i] = rule.range;
    rule.rhs = arena_copy(arena, rhs, (size_t)length, sizeof *rhs);
    rule.rhs_ranges = ranges;
    rule.length = rule.visible = length;
    return rule;
}

static void starts_mark(struct marking *marking)
{
    const struct grammar *plain = marking->plain;
    int_vector accepting = {0};
    for (int i = 0; i < plain->starts.count; i++) {
        const symbol_id rhs[] = {marking->symbols.count + i, plain->starts.items[i].symbol,
                                 SYMBOL_END};
        struct rule rule = accept_rule_new(marking->arena, plain, rhs, COUNT_OF(rhs));
        VECTOR_PUSH(marking->arena, &accepting, i == 0 ? RULE_ACCEPT : marking->rules.count);
        if (i > 0)
            VECTOR_PUSH(marking->arena, &marking->rules, rule);
        else
            marking->rules.items[RULE_ACCEPT] = rule;
    }
    for (int i = 0; i < plain->starts.count; i++) {
        struct start start = plain->starts.items[i];
        const char *name =
            arena_format(marking->arena, "yyparse_%s", plain->symbols[start.symbol].name);
        marker_add(marking,
                   (struct symbol){.name = name, .range = start.range, .marker = MARKER_START},
                   (struct rule){.precedence_token = NO_SYMBOL, .host = accepting.items[i]});
    }
    marking->symbols.items[plain->token_count].rules = accepting;
}

/* With symbols and rules of its own. */
static struct grammar *grammar_copy(struct arena *arena, const struct grammar *grammar)
{
    struct grammar *copy = arena_copy(arena, grammar, 1, sizeof *grammar);
    copy->symbols =
        arena_copy(arena, copy->symbols, (size_t)copy->symbol_count, sizeof *copy->symbols);
    copy->rules = arena_copy(arena, copy->rules, (size_t)copy->rule_count, sizeof *copy->rules);
    return copy;
}

const struct grammar *grammar_with_markers(struct arena *arena, const struct grammar *grammar)
{
    if (grammar->unmarked || (grammar->starts.count <= 1 && !grammar_has_guards(grammar)))
        return grammar;
    struct grammar *marked = grammar_copy(arena, grammar);
    struct marking marking = {
        .arena = arena,
        .plain = grammar,
        .symbols = {.items = marked->symbols,
                    .count = marked->symbol_count,
                    .capacity = marked->symbol_count},
        .rules = {.items = marked->rules,
                  .count = marked->rule_count,
                  .capacity = marked->rule_count},
        .keys = {.arena = arena},
    };
    if (grammar->starts.count > 1)
        starts_mark(&marking);
    marking.first_guard = marking.symbols.count;
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].guards.count > 0 && !grammar->rules[id].is_useless)
            rule_mark(&marking, id);

    marked->unmarked = grammar;
    marked->symbols = marking.symbols.items;
    marked->symbol_count = marking.symbols.count;
    marked->rules = marking.rules.items;
    marked->rule_count = marking.rules.count;
    if (grammar->textbook)
        marked->textbook = grammar_with_markers(arena, grammar->textbook);
    return marked;
}

const struct grammar *grammar_with_start(struct arena *arena, const struct grammar *grammar,
                                         int index)
{
    const struct grammar *plain = grammar_without_markers(grammar);
    if (plain->starts.count <= 1)
        return plain;
    struct grammar *result = grammar_copy(arena, plain);
    result->starts.items += index;
    result->starts.count = result->starts.capacity = 1;
    result->start = result->starts.items[0].symbol;
    const symbol_id rhs[] = {result->start, SYMBOL_END};
    result->rules[RULE_ACCEPT] = accept_rule_new(arena, plain, rhs, COUNT_OF(rhs));

    for (symbol_id id = 0; id < plain->symbol_count; id++)
        result->symbols[id].rules = (int_vector){0};
    useless_mark(arena, result, ARENA_ARRAY(arena, bool, plain->symbol_count),
                 &(struct diagnostics){0});
    if (plain->textbook)
        result->textbook = grammar_with_start(arena, plain->textbook, index);
    return result;
}

rule_id rule_first_marker(const struct grammar *grammar, rule_id rule)
{
    const struct rule *own = &grammar->rules[rule];
    return own->length > 0 && symbol_is_marker(grammar, own->rhs[0])
               ? grammar->symbols[own->rhs[0]].rules.items[0]
               : NO_RULE;
}

rival_groups rules_group(struct arena *arena, const struct grammar *grammar, symbol_id nonterminal)
{
    const int_vector *rules = &grammar->symbols[nonterminal].rules;
    rival_groups groups = {0};
    if (!grammar->unmarked) {
        VECTOR_PUSH(arena, &groups, *rules);
        return groups;
    }
    struct intern markers = {.arena = arena};
    for (int i = 0; i < rules->count; i++) {
        rule_id marker = rule_first_marker(grammar, rules->items[i]);
        int group = intern_ints(&markers, &marker, 1);
        if (!groups.items || group == groups.count)
            VECTOR_PUSH(arena, &groups, (int_vector){0});
        VECTOR_PUSH(arena, &groups.items[group], rules->items[i]);
    }
    return groups;
}

int rule_values_before(const struct grammar *grammar, const struct rule *rule, int dot)
{
    int count = dot;
    for (int i = 0; grammar->unmarked && i < dot; i++)
        count -= symbol_is_marker(grammar, rule->rhs[i]);
    return count;
}

bool grammar_has_guards(const struct grammar *grammar)
{
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].guards.count > 0 && !grammar->rules[id].is_useless)
            return true;
    return false;
}
