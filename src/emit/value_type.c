#include "emit/value_type.h"

#include "grammar/prefixes.h"
#include "plan/words.h"
#include "support/intern.h"

#include <string.h>

const char *value_member(struct arena *arena, const struct settings *settings, const char *tag)
{
    if (settings->value_type == VALUE_TYPE_VARIANT)
        return arena_format(arena, "as< %s >()", tag);
    if (settings->value_type != VALUE_TYPE_UNION)
        return tag;
    /* The tag is a type. Spelling out its punctuation gives each a name of its own. */
    struct text text = {.arena = arena};
    text_add(&text, "yyas_");
    for (; *tag; tag++) {
        if (byte_is_in_word(*tag) && *tag != '_')
            text_add_char(&text, *tag);
        else
            text_format(&text, "_%02x", (unsigned char)*tag);
    }
    return text_string(&text);
}

static void put_type_member(struct writer *writer, struct intern *done, const char *tag)
{
    int count = done->keys.count;
    if (tag && intern_add(done, tag, strlen(tag)) == count)
        put(writer, "    %s %s;\n", tag, value_member(writer->arena, writer->settings, tag));
}

static void put_types_in_code(struct writer *writer, struct intern *done, const struct code *code)
{
    for (int i = 0; i < code->references.count; i++)
        put_type_member(writer, done, code->references.items[i].tag);
}

/* `seen` has the handlers that were read for an earlier symbol. */
static void put_types_in_handler(struct writer *writer, struct intern *done, struct intern *seen,
                                 const struct code *handler)
{
    int count = seen->keys.count;
    if (handler && intern_ints(seen, &handler->range.begin, 1) == count)
        put_types_in_code(writer, done, handler);
}

/* For `api.value.type union`: a member named after each typed symbol, for the scanner, and one for
 * each type, for the actions. */
static void put_members_by_type(struct writer *writer, struct api_prefixes prefixes)
{
    const struct grammar *grammar = writer->grammar;
    struct intern done = {.arena = writer->arena};
    struct intern seen = {.arena = writer->arena};
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        if (symbol->tag && symbol->identifier)
            put(writer, "    %s %s%s;\n", symbol->tag,
                symbol_is_token(grammar, id) ? prefixes.token : "", symbol->identifier);
    }
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        put_type_member(writer, &done, grammar->symbols[id].tag);
        put_types_in_handler(writer, &done, &seen, grammar->symbols[id].destructor);
        put_types_in_handler(writer, &done, &seen, grammar->symbols[id].printer);
    }
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        for (int i = 0; rule_code(&grammar->rules[id], i); i++)
            put_types_in_code(writer, &done, rule_code(&grammar->rules[id], i));
        for (int i = 0; i < grammar->rules[id].guards.count; i++)
            put_types_in_code(writer, &done, &grammar->rules[id].guards.items[i].code);
    }
    for (int i = 0; i < grammar->sections.initial_actions.count; i++)
        put_types_in_code(writer, &done, &grammar->sections.initial_actions.items[i]);
    if (done.keys.count == 0)
        put(writer, "    int yynone;\n");
}

static void put_union_members(struct writer *writer)
{
    const code_vector *unions = &writer->grammar->sections.unions;
    for (int i = 0; i < unions->count; i++) {
        struct code members = unions->items[i];
        members.range.begin++;
        members.range.end--;
        put_code(writer, &members, NULL);
    }
    if (writer->settings->value_type == VALUE_TYPE_UNION)
        put_members_by_type(writer, api_prefixes_of(writer->arena, writer->settings));
}

static void put_union(struct writer *writer, struct api_prefixes prefixes)
{
    const char *name = writer->settings->union_name;
    const struct definition *naming = settings_definition(writer->settings, "api.value.union.name");
    if (!name)
        name = arena_format(writer->arena, "%sSTYPE", prefixes.upper);
    if (naming && naming->value_range.source && !writer->settings->no_lines) {
        put(writer, "union\n");
        put_code(writer, &(struct code){.range = naming->value_range}, NULL);
        put(writer, "{\n");
    } else {
        put(writer, "union %s {\n", name);
    }
    put_union_members(writer);
    put(writer, "};\ntypedef union %s %sSTYPE;\n", name, prefixes.upper);
}

/* A definition keeps its value on one line, which would spoil a
 * preprocessor's directive in it, so any text that was changed for that is copied from the source.
 */
void put_typedef(struct writer *writer, const char *variable, const char *prefix, const char *name)
{
    const struct definition *definition = settings_definition(writer->settings, variable);
    struct range written = definition->value_range;
    if (written.source && !range_starts_with(range_trim(written), definition->value)) {
        put(writer, "typedef\n");
        put_code(writer, &(struct code){.range = written}, NULL);
    } else {
        put(writer, "typedef %s ", definition->value);
    }
    put(writer, "%s%s;\n", prefix, name);
}

static bool has_union(const struct writer *writer)
{
    return writer->settings->value_type == VALUE_TYPE_UNION ||
           writer->grammar->sections.unions.count > 0;
}

void put_value_type(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    struct api_prefixes prefixes = api_prefixes_of(writer->arena, settings);
    const char *upper = prefixes.upper;
    if (settings->leaves_value_type)
        return;
    put(writer, "#if !defined %sSTYPE && !defined %sSTYPE_IS_DECLARED\n", upper, upper);
    if (settings->value_type == VALUE_TYPE_NAMED)
        put_typedef(writer, "api.value.type", upper, "STYPE");
    else if (has_union(writer))
        put_union(writer, prefixes);
    else
        put(writer, "typedef int %sSTYPE;\n", upper);
    put(writer, "#define %sSTYPE_IS_TRIVIAL 1\n#define %sSTYPE_IS_DECLARED 1\n#endif\n\n", upper,
        upper);
}

void put_class_value_type(struct writer *writer)
{
    const char *upper = api_prefixes_of(writer->arena, writer->settings).upper;
    put(writer, "#ifdef %sSTYPE\n    typedef %sSTYPE value_type;\n#else\n    ", upper, upper);
    if (writer->settings->value_type == VALUE_TYPE_NAMED) {
        put_typedef(writer, "api.value.type", "", "value_type");
    } else if (has_union(writer)) {
        put(writer, "union value_type {\n");
        put_union_members(writer);
        put(writer, "    };\n");
    } else {
        put(writer, "typedef int value_type;\n");
    }
    put(writer, "#endif\n");
}
