/* A place in a rule is counted as `$n` counts it: 1 is the first item, and mid-rule actions are
 * items. An action sees the places before its own, and its own value is `$$`. */
#include "front/references.h"

#include "front/scanner.h"
#include "front/symbols.h"
#include "grammar/limits.h"
#include "grammar/spelling.h"
#include "support/strings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DECIMAL = 10, NO_PLACE = -1 };

struct name_map {
    struct intern names;
    int_vector *places; /* by number in `names`, ascending */
};

/* The places in one rule by name. It is filled when the first name is looked up. */
struct name_index {
    struct name_map usable;
    struct name_map hidden; /* the symbols' own names, where a label hides them */
    int longest;
};

/* The code whose references are being resolved. */
struct scope {
    struct reader *reader;
    struct draft_rule *rule; /* null outside the rules, where there is only `$$` and `@$` */
    struct draft_item *own;  /* whose value `$$` is: the left side, or the mid-rule action; null
                                in a guard */
    int visible;             /* how many items precede the action */
    struct name_index *index;
};

/* A reference as it is written. */
struct mention {
    struct reference reference;
    enum target target;
    struct range target_range;
    const char *text;
};

/* Place 0 is the left side here. */
static struct draft_item *item_at(const struct scope *scope, int place)
{
    return place == 0 ? &scope->rule->lhs : &scope->rule->items.items[place - 1];
}

static bool place_is_visible(const struct scope *scope, int place)
{
    return item_at(scope, place) == scope->own || (place > 0 && place <= scope->visible);
}

/* A label hides the symbol's own name. */
static const char *item_name(const struct draft_item *item)
{
    return item->label ? item->label : item->name;
}

static bool name_equals(const char *name, const char *other)
{
    return name && strcmp(name, other) == 0;
}

static void name_enter(const struct scope *scope, struct name_map *map, const char *name, int place)
{
    if (!name)
        return;

    int length = (int)strlen(name);
    int number = intern_add(&map->names, name, (size_t)length);
    VECTOR_PUSH(scope->reader->arena, &map->places[number], place);
    if (length > scope->index->longest)
        scope->index->longest = length;
}

static void index_fill(const struct scope *scope)
{
    struct arena *arena = scope->reader->arena;
    struct name_index *index = scope->index;
    int count = scope->rule->items.count + 1;

    index->usable = (struct name_map){{.arena = arena}, ARENA_ARRAY(arena, int_vector, count)};
    index->hidden = (struct name_map){{.arena = arena}, ARENA_ARRAY(arena, int_vector, count)};
    for (int place = 0; place < count; place++) {
        const struct draft_item *item = item_at(scope, place);

        name_enter(scope, &index->usable, item_name(item), place);
        name_enter(scope, &index->hidden, item->label ? item->name : NULL, place);
    }
}

static int_vector name_places(const struct name_map *map, const char *name, int length)
{
    int number = intern_find(&map->names, name, (size_t)length);

    return number < 0 ? (int_vector){0} : map->places[number];
}

/* Notes on a name that nothing visible has. */
static void unknown_name_explain(const struct scope *scope, const struct mention *mention,
                                 const char *name)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    const char *written = scope->reader->source->text + mention->target_range.begin;
    struct spelling spelling = {.written = name};

    for (int place = 0; place <= scope->rule->items.count; place++) {
        const struct draft_item *item = item_at(scope, place);
        const char *known = item_name(item);

        if (!known)
            continue;
        if (name_equals(known, name)) {
            report_note(diagnostics, item->range, "%s cannot see %s",
                        scope->own ? "a mid-rule action" : "a guard",
                        place == 0 ? "the left side" : "what comes after it");
            return;
        }
        if (name_equals(item->name, name)) {
            report_note(diagnostics, item->range, "here %s is called '%s'", name, known);
            return;
        }
        if (strpbrk(known, ".-") && string_starts_with(written, known)) {
            report_note(diagnostics, item->range, "a name with '.' or '-' needs brackets: %c[%s]",
                        *mention->text, known);
            return;
        }
        if (place_is_visible(scope, place))
            spelling_offer(&spelling, known);
    }
    if (spelling.best)
        report_note(diagnostics, mention->reference.range, "did you mean '%s'?", spelling.best);
}

/* The first place of the name but the one that is meant, or NO_PLACE. */
static int rival_find(const struct name_map *map, const char *name, int length, int meant)
{
    int_vector places = name_places(map, name, length);

    for (int i = 0; i < places.count; i++)
        if (places.items[i] != meant)
            return places.items[i];
    return NO_PLACE;
}

/* Warns if a reader could take the name, which is not ended by a NUL, for another item's. */
static bool rival_report(const struct scope *scope, const struct mention *mention, const char *name,
                         int length, int meant)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    int usable = rival_find(&scope->index->usable, name, length, meant);
    int place =
        usable != NO_PLACE ? usable : rival_find(&scope->index->hidden, name, length, meant);
    if (place == NO_PLACE)
        return false;

    const struct draft_item *rival = item_at(scope, place);
    report_warning(diagnostics, WARNING_OTHER, mention->reference.range,
                   "%s is a misleading reference", mention->text);
    report_note(diagnostics, item_at(scope, meant)->range, "it means this");
    if (usable == NO_PLACE)
        report_note(diagnostics, rival->range, "not this, which is called '%s'", rival->label);
    else if (!place_is_visible(scope, place))
        report_note(diagnostics, rival->range, "not this, which a mid-rule action cannot see");
    else
        report_note(diagnostics, rival->range, "not this, which would be %c[%s]", *mention->text,
                    item_name(rival));
    return true;
}

/* `$a.b-c` is a member of `$a`, less c, but looks like `a.b` or `a.b-c` if the rule has those. */
static void misleading_check(const struct scope *scope, const struct mention *mention,
                             struct range name_range, int meant)
{
    const char *name = name_range.source->text + name_range.begin;
    const char *end = name_range.source->text + name_range.end;

    while (!rival_report(scope, mention, name, (int)(end - name), meant) &&
           end - name < scope->index->longest && (*end == '.' || *end == '-')) {
        end++;
        while (isalnum((unsigned char)*end) || *end == '_')
            end++;
    }
}

static bool name_resolve(const struct scope *scope, struct mention *mention)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    struct reference *reference = &mention->reference;
    int bracket = mention->target == TARGET_BRACKETED;
    struct range name_range = range_inside(mention->target_range, bracket, bracket);
    const char *name = reader_text(scope->reader, name_range);
    int found = NO_PLACE;

    if (!scope->index->usable.places)
        index_fill(scope);

    int_vector places = name_places(&scope->index->usable, name, (int)strlen(name));
    for (int i = 0; i < places.count && places.items[i] <= scope->visible + 1; i++) {
        int place = places.items[i];
        const struct draft_item *item = item_at(scope, place);

        if (!place_is_visible(scope, place))
            continue;
        if (found != NO_PLACE) {
            report_error(diagnostics, reference->range,
                         "%s is ambiguous; tell the symbols apart with labels, as in %s[first]",
                         mention->text, name);
            report_note(diagnostics, item_at(scope, found)->range, "it may be this one");
            report_note(diagnostics, item->range, "or this one");
            return false;
        }
        found = place;
        reference->is_result = item == scope->own;
        reference->index = reference->is_result ? 0 : place;
    }
    if (found == NO_PLACE) {
        report_error(diagnostics, reference->range, "%s names nothing that this action can see",
                     mention->text);
        unknown_name_explain(scope, mention, name);
        return false;
    }
    misleading_check(scope, mention, name_range, found);
    return true;
}

static bool number_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    long index = strtol(reader->source->text + mention->target_range.begin, NULL, DECIMAL);

    if (index > scope->visible) {
        report_error(reader->diagnostics, mention->reference.range,
                     "%s is out of range: %d %s before this action", mention->text, scope->visible,
                     scope->visible == 1 ? "symbol comes" : "symbols come");
        return false;
    }
    if (index < -LIMIT_RULE_LENGTH) {
        report_error(reader->diagnostics, mention->reference.range,
                     "%s is out of range: the limit is -%d", mention->text, LIMIT_RULE_LENGTH);
        return false;
    }
    mention->reference.index = (int)index;
    return true;
}

/* `item` is null for a value below the rule. */
static void untyped_report(const struct scope *scope, const struct mention *mention,
                           const struct draft_item *item)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    struct range range = mention->reference.range;
    const struct draft_symbol *symbol = item ? symbol_resolve(item->symbol) : NULL;

    if (!symbol)
        report_error(diagnostics, range, "%s has no type, being outside the rule; write $<tag>%s",
                     mention->text, mention->text + 1);
    else if (symbol->is_midrule)
        report_error(diagnostics, range,
                     "%s has no type, being a mid-rule action's value; write $<tag>%s",
                     mention->text, mention->text + 1);
    else if (symbol->class != CLASS_UNKNOWN) /* else its being undefined is the fault */
        report_error(diagnostics, range, "%s has no type; declare one with %s <tag> %s",
                     mention->text,
                     symbol->class == CLASS_TOKEN && symbol->symbol.identifier ? "%token" : "%type",
                     symbol->symbol.name);
}

/* Marks the value as set or read, and finds its type. */
static void value_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    struct reference *reference = &mention->reference;
    struct draft_item *item = NULL;

    if (reference->is_result) {
        item = scope->own;
        item->is_set = true;
    } else if (reference->index > 0) {
        item = item_at(scope, reference->index);
        item->is_read |= scope->own != NULL; /* a guard only looks */
    }
    if (item) {
        item->symbol->carries_value = true;
        if (!reference->tag)
            reference->tag = symbol_resolve(item->symbol)->symbol.tag;
    }

    if (!reference->tag && reader->is_typed) {
        untyped_report(scope, mention, item);
    } else if (!reference->tag && !reader->first_untyped_reference.source) {
        reader->first_untyped_reference = reference->range;
    } else if (reference->tag && reader->first_untyped_reference.source) {
        report_error(reader->diagnostics, reference->range,
                     "%s has a type, in a grammar whose values have none", mention->text);
        report_note(reader->diagnostics, reader->first_untyped_reference, "this one has none");
    } else if (reference->tag) {
        reader->is_typed = true;
    }
}

static bool mention_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    struct reference *reference = &mention->reference;

    if (mention->target == TARGET_RESULT && scope->rule && !scope->own) {
        report_error(reader->diagnostics, reference->range,
                     "a guard has no %s; it can use the symbols to its left", mention->text);
        return false;
    }
    if (mention->target == TARGET_RESULT)
        reference->is_result = true;
    else if (!(mention->target == TARGET_NUMBER ? number_resolve : name_resolve)(scope, mention))
        return false;

    if (reference->kind == REFERENCE_LOCATION) {
        reader->settings->locations = true;
        if (!reader->locations_range.source)
            reader->locations_range = reference->range;
    } else if (scope->rule) {
        value_resolve(scope, mention);
    }
    reader->has_typed_reference |= reference->tag != NULL;
    return true;
}

/* Reads what starts at the `$` or `@` just before the cursor. If that is no reference, the target
 * is TARGET_NONE and the cursor stays. */
static struct mention mention_read(const struct scope *scope, const char **cursor)
{
    struct reader *reader = scope->reader;
    const char *begin = *cursor - 1;
    const char *at = *cursor;
    struct mention mention = {.reference.kind =
                                  *begin == '$' ? REFERENCE_VALUE : REFERENCE_LOCATION};

    if (*begin == '$' && *at == '<') {
        at++;
        if (!scan_tag(&at, "$@{}%\"'\n"))
            return mention;
        mention.reference.tag =
            reader_trimmed_text(reader, reader_range(reader, begin + 2, at - 1));
        if (!*mention.reference.tag)
            return mention;
    }

    const char *target_begin = at;
    enum target target = scan_target(&at);
    if (target == TARGET_NONE || (!scope->rule && target != TARGET_RESULT))
        return mention;
    mention.target = target;
    mention.target_range = reader_range(reader, target_begin, at);
    mention.reference.range = reader_range(reader, begin, at);
    mention.text = reader_text(reader, mention.reference.range);
    *cursor = at;
    return mention;
}

static void stray_report(const struct scope *scope, const char *sign)
{
    struct reader *reader = scope->reader;
    struct range range = reader_range(reader, sign, sign + 1);

    if (reader->settings->as_bison && scope->rule && sign[1] == '.')
        report_error(reader->diagnostics, range,
                     "'%c' needs a number, a name or '$' before the '.'", *sign);
    else
        report_warning(reader->diagnostics, WARNING_OTHER, range, "stray '%c' is copied as it is%s",
                       *sign, scope->rule ? "" : "; only $$ and @$ mean something here");
}

static void code_resolve(const struct scope *scope, struct code *code)
{
    static const char keyword[] = "static";
    struct reader *reader = scope->reader;
    const char *cursor = reader->source->text + code->range.begin;
    const char *end = reader->source->text + code->range.end;

    while (cursor < end && !reader->is_abandoned && !reader_has_said_enough(reader)) {
        const char *begin = cursor;
        enum c_piece piece = scan_c(&cursor);
        if (piece == C_NAME && cursor - begin == sizeof keyword - 1)
            code->has_static |= string_starts_with(begin, keyword);
        if (piece != C_DOLLAR && piece != C_AT)
            continue;

        struct mention mention = mention_read(scope, &cursor);
        if (mention.target == TARGET_NONE)
            stray_report(scope, cursor - 1);
        else if (++reader->reference_count > LIMIT_REFERENCES)
            reader_refuse_excess(reader, mention.reference.range, LIMIT_REFERENCES,
                                 "$ and @ references");
        else if (mention_resolve(scope, &mention))
            VECTOR_PUSH(reader->arena, &code->references, mention.reference);
        code->has_value |= mention.target != TARGET_NONE && piece == C_DOLLAR;
    }
}

static void rule_resolve(struct reader *reader, struct draft_rule *rule)
{
    struct name_index index = {0};

    for (int i = 0; i < rule->items.count; i++) {
        struct draft_item *item = &rule->items.items[i];

        if (code_is_present(&item->action))
            code_resolve(&(struct scope){reader, rule, item, i, &index}, &item->action);
    }
    for (int i = 0; i < rule->guards.count; i++) {
        struct guard *guard = &rule->guards.items[i];

        code_resolve(&(struct scope){reader, rule, NULL, guard->position, &index}, &guard->code);
    }
    if (code_is_present(&rule->action))
        code_resolve(&(struct scope){reader, rule, &rule->lhs, rule->items.count, &index},
                     &rule->action);
}

void references_resolve(struct reader *reader)
{
    const struct scope outside = {.reader = reader};
    code_vector *initial_actions = &reader->grammar->sections.initial_actions;

    for (int i = 0; i < initial_actions->count; i++)
        code_resolve(&outside, &initial_actions->items[i]);
    for (int i = 0; i < reader->handlers.count; i++)
        code_resolve(&outside, reader->handlers.items[i]);
    for (int i = 0; i < reader->rules.count; i++)
        rule_resolve(reader, &reader->rules.items[i]);
}
