/* A name is looked for in the code's own rule first, and then outwards. */
#include "front/scope.h"

#include "front/notation/lowering.h"
#include "front/symbols.h"
#include "grammar/spelling.h"
#include "support/strings.h"

#include <ctype.h>
#include <string.h>

enum { NO_PLACE = -1, SEVERAL_PLACES = -2 };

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

static bool place_is_visible(const struct scope *scope, int place)
{
    return scope_item(scope, place) == scope->own || (place > 0 && place <= scope->visible);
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
    if (length > scope->rule->names->longest)
        scope->rule->names->longest = length;
}

static void index_fill(const struct scope *scope)
{
    struct arena *arena = scope->reader->arena;
    struct name_index *index = scope->rule->names = ARENA_NEW(arena, struct name_index);
    int count = scope->rule->items.count + 1;

    index->usable = (struct name_map){{.arena = arena}, ARENA_ARRAY(arena, int_vector, count)};
    index->hidden = (struct name_map){{.arena = arena}, ARENA_ARRAY(arena, int_vector, count)};
    for (int place = 0; place < count; place++) {
        const struct draft_item *item = scope_item(scope, place);

        name_enter(scope, &index->usable, item_name(item), place);
        name_enter(scope, &index->hidden, item->label ? item->name : NULL, place);
    }
}

static int_vector name_places(const struct name_map *map, const char *name, int length)
{
    int number = intern_find(&map->names, name, (size_t)length);

    return number < 0 ? (int_vector){0} : map->places[number];
}

/* Its rule is null if the scope's is in no group. */
static struct scope scope_around(const struct scope *scope)
{
    struct enclosure enclosure = scope->rule->enclosure;

    return (struct scope){scope->reader, enclosure.rule, NULL, enclosure.position};
}

/* Says why the name is not that of an item of the scope's rule, if it nearly is. `seer` is the code
 * that has it. */
static bool near_name_explain(const struct scope *scope, const struct mention *mention,
                              const char *seer, struct spelling *spelling)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    const char *written = scope->reader->source->text + mention->target_range.begin;

    for (int place = 0; place <= scope->rule->items.count; place++) {
        const struct draft_item *item = scope_item(scope, place);
        const char *known = item_name(item);

        if (!known)
            continue;
        if (name_equals(known, spelling->written)) {
            report_note(diagnostics, item->range, "%s cannot see %s", seer,
                        place == 0 ? "the left side" : "what comes after it");
            return true;
        }
        if (name_equals(item->name, spelling->written)) {
            report_note(diagnostics, item->range, "here %s is called '%s'", item->name, known);
            return true;
        }
        if (strpbrk(known, ".-") && string_starts_with(written, known)) {
            report_note(diagnostics, item->range, "a name with '.' or '-' needs brackets: %c[%s]",
                        *mention->text, known);
            return true;
        }
        if (place_is_visible(scope, place))
            spelling_offer(spelling, known);
    }
    return false;
}

/* The item with the name in a group of the rule, or null. */
static const struct draft_item *inner_find(const struct draft_rule *rule, const char *name);

static const struct draft_item *term_search(const struct term *term, const char *name)
{
    const struct draft_item *found = NULL;

    for (int i = 0; term && !found && i < term->operands.count; i++)
        found = term_search(term->operands.items[i], name);
    for (int i = 0; term && !found && i < term->alternatives.count; i++)
        found = inner_find(term->alternatives.items[i], name);
    return found;
}

static const struct draft_item *inner_find(const struct draft_rule *rule, const char *name)
{
    const struct draft_item *found = NULL;

    for (int i = 0; !found && i < rule->items.count; i++) {
        if (name_equals(item_name(&rule->items.items[i]), name))
            return &rule->items.items[i];
        found = term_search(rule->items.items[i].term, name);
    }
    return found;
}

/* Notes on a name that nothing visible has. */
static void unknown_name_explain(const struct scope *scope, const struct mention *mention,
                                 const char *name)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    struct spelling spelling = {.written = name};
    const char *seer = scope->own ? "a mid-rule action" : "a guard";

    for (struct scope at = *scope; at.rule; at = scope_around(&at), seer = "code in a group")
        if (near_name_explain(&at, mention, seer, &spelling))
            return;

    const struct draft_item *inner = inner_find(scope->rule, name);
    if (inner)
        report_note(diagnostics, inner->range,
                    "this is inside brackets; use it in an action there, or make it their value");
    else if (spelling.best)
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
    int usable = rival_find(&scope->rule->names->usable, name, length, meant);
    int place =
        usable != NO_PLACE ? usable : rival_find(&scope->rule->names->hidden, name, length, meant);
    if (place == NO_PLACE)
        return false;

    const struct draft_item *rival = scope_item(scope, place);
    report_warning(diagnostics, WARNING_OTHER, mention->reference.range,
                   "%s is a misleading reference", mention->text);
    report_note(diagnostics, scope_item(scope, meant)->range, "it means this");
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
           end - name < scope->rule->names->longest && (*end == '.' || *end == '-')) {
        end++;
        while (isalnum((unsigned char)*end) || *end == '_')
            end++;
    }
}

/* The one visible place of the name, or NO_PLACE; SEVERAL_PLACES after an error. */
static int place_find(const struct scope *scope, const struct mention *mention, const char *name)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    int found = NO_PLACE;

    if (!scope->rule->names)
        index_fill(scope);

    int_vector places = name_places(&scope->rule->names->usable, name, (int)strlen(name));
    for (int i = 0; i < places.count && places.items[i] <= scope->visible + 1; i++) {
        int place = places.items[i];

        if (!place_is_visible(scope, place))
            continue;
        if (found != NO_PLACE) {
            report_error(diagnostics, mention->reference.range,
                         "%s is ambiguous; tell the symbols apart with labels, as in %s[first]",
                         mention->text, name);
            report_note(diagnostics, scope_item(scope, found)->range, "it may be this one");
            report_note(diagnostics, scope_item(scope, place)->range, "or this one");
            return SEVERAL_PLACES;
        }
        found = place;
    }
    return found;
}

/* Items with one name and type share a binder, so that equal groups can serve for each other. A
 * template's are its own, lest it capture a name in one of its arguments. */
static int binder_get(const struct scope *scope, const struct mention *mention, const char *name)
{
    struct reader *reader = scope->reader;
    const char *tag = symbol_resolve(mention->item->symbol)->symbol.tag;
    const char *key = arena_format(
        reader->arena, "%c%s %d %s", *mention->text, name,
        scope->rule->instance ? scope->rule->instance->symbol->serial : 0, tag ? tag : "");

    return intern_add(&reader->binders, key, strlen(key)) + 1;
}

bool scope_resolve_name(const struct scope *scope, struct mention *mention)
{
    struct reference *reference = &mention->reference;
    int bracket = mention->target == TARGET_BRACKETED;
    struct range name_range = range_inside(mention->target_range, bracket, bracket);
    const char *name = reader_text(scope->reader, name_range);

    for (struct scope at = *scope; at.rule; at = scope_around(&at)) {
        int place = place_find(&at, mention, name);

        if (place == SEVERAL_PLACES)
            return false;
        if (place == NO_PLACE)
            continue;
        mention->item = scope_item(&at, place);
        mention->item->is_named = true;
        mention->needed_at = at.visible;
        reference->is_result = mention->item == scope->own;
        if (at.rule != scope->rule) {
            reference->stays = true;
            reference->binder = binder_get(&at, mention, name);
            mention->item->notes.binders[reference->kind] = reference->binder;
        } else {
            reference->index = reference->is_result ? 0 : place;
            misleading_check(scope, mention, name_range, place);
        }
        return true;
    }
    report_error(scope->reader->diagnostics, reference->range,
                 "%s names nothing that this %s can see", mention->text, scope_code_name(scope));
    unknown_name_explain(scope, mention, name);
    return false;
}
