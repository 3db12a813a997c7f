/* Values and locations are found from the tops of their stacks. */
#include "emit/statements.h"

#include "emit/value_type.h"

#include <string.h>

struct action_context rule_context(const struct writer *writer, const struct rule *rule)
{
    return (struct action_context){.settings = writer->settings,
                                   .value = writer->grammar->is_class ? "yylhs.value" : "yyval",
                                   .location =
                                       writer->grammar->is_class ? "yylhs.location" : "yyloc",
                                   .visible = rule->visible};
}

const char *reference_object(struct arena *arena, const struct action_context *context,
                             const struct reference *reference)
{
    bool is_value = reference->kind == REFERENCE_VALUE;
    if (reference->is_result)
        return is_value ? context->value : context->location;
    if (reference->temporary)
        return arena_format(arena, "yye_%s%d", is_value ? "part" : "span", reference->temporary);
    return arena_format(arena, "%s[%d]", is_value ? "yyvsp" : "yylsp",
                        reference->index - context->visible);
}

static bool reference_is_assigned(const struct reference *reference)
{
    const char *rest = source_bare(reference->range.source)->text + reference->range.end;
    rest += strspn(rest, " \t\r\n");
    return rest[0] == '=' && rest[1] != '=';
}

static const char *action_translate(const struct translator *translator,
                                    const struct reference *reference)
{
    const struct action_context *context = translator->context;
    struct arena *arena = translator->arena;
    const char *object =
        context->objects ? context->objects[reference - context->code->references.items] : NULL;
    if (!object)
        object = reference_object(arena, context, reference);
    if (reference->tag && context->settings->value_type == VALUE_TYPE_VARIANT &&
        reference->is_result && reference_is_assigned(reference))
        return arena_format(arena, "(%s.yye_target< %s >())", object, reference->tag);
    if (reference->kind == REFERENCE_VALUE && reference->tag)
        object = arena_format(arena, "%s.%s", object,
                              value_member(arena, context->settings, reference->tag));
    return arena_format(arena, "%s(%s)",
                        reference_is_moved(context->settings, reference) ? "std::move" : "",
                        object);
}

/* In a loop that runs once, so that `break` leaves the action as it does in yacc's switch. */
void put_statement(struct writer *writer, const struct code *code, struct action_context context)
{
    context.code = code;
    put(writer, "    do\n");
    put_code(writer, code, &(struct translator){action_translate, writer->arena, &context});
    put(writer, "    while (0);\n");
}

void put_expression(struct writer *writer, const struct code *code, int visible)
{
    struct code inner = *code;
    inner.range.begin++;
    inner.range.end--;
    struct settings settings = *writer->settings;
    settings.automove = false;
    struct action_context context = {.settings = &settings, .visible = visible};
    put_code(writer, &inner, &(struct translator){action_translate, writer->arena, &context});
}
