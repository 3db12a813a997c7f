/* An action is written once, as it may have labels or static variables. Where it serves several
 * rules, a switch first runs the preamble of the one at hand, and points at those values and
 * locations whose places differ. For `a? b { f($1, $2); }`:
 *
 *     switch (rule) {
 *     case 1:  yye_clear(&yye_part1); yye_at1 = &yye_part1; break;
 *     default: yye_at1 = &yyvsp[-1]; break;
 *     }
 *     f(*yye_at1, yyvsp[0]);
 */
#include "emit/reductions.h"

#include "emit/statements.h"
#include "emit/symbols.h"
#include "emit/variants.h"
#include "support/intern.h"

#include <string.h>

static const char *kind_type(enum reference_kind kind)
{
    return kind == REFERENCE_VALUE ? "yye_value" : "yye_location";
}

static void put_instruction(struct writer *writer, rule_id id,
                            const struct instruction *instruction)
{
    struct action_context context = rule_context(writer, &writer->grammar->rules[id]);
    const char *to = reference_object(writer->arena, &context, &instruction->to);
    const char *from = reference_object(writer->arena, &context, &instruction->from);
    int place = instruction->from.index - context.visible;
    if (writer->grammar->values == VALUES_VARIANTS && instruction->kind != INSTRUCTION_LOCATE &&
        instruction->kind != INSTRUCTION_RUN) {
        put_variant_instruction(writer, instruction, to, from);
        return;
    }
    switch (instruction->kind) {
    case INSTRUCTION_CLEAR:
        put(writer, "    yye_clear(&%s);\n", to);
        break;
    case INSTRUCTION_PRESET:
    case INSTRUCTION_MOVE:
        put(writer, "    %s = %s;\n", to, from);
        break;
    case INSTRUCTION_LOCATE:
        put(writer, "    %s = %s;\n    YYE_LOCATE_PART(%s, %d, %d, %d);\n", to, context.location,
            to, id, place - 1, instruction->count);
        break;
    case INSTRUCTION_DESTROY:
        put(writer, "    YYE_DROP(%s, %d);\n", kind_name(writer, instruction->symbol), place);
        break;
    default:
        put_statement(writer, &instruction->code, context);
        break;
    }
}

/* Before code whose jumps must pass a cleanup. `number` tells it from the rule's others. */
static void put_detour_start(struct writer *writer, rule_id id, int number)
{
    put(writer,
        "    {\n    enum yye_jump yye_way;\n#undef YYE_JUMP\n"
        "#define YYE_JUMP(yye_label) YYE_DETOUR(yye_label, yye_cleanup%d_%d)\n",
        id, number);
}

/* After that code, and before the cleanup. */
static void put_detour(struct writer *writer, rule_id id, int number)
{
    put(writer,
        "#undef YYE_JUMP\n#define YYE_JUMP(yye_label) goto yye_label\n"
        "    YYE_CLEANUP(yye_cleanup%d_%d)\n",
        id, number);
}

static void put_detour_end(struct writer *writer)
{
    put(writer, "    YYE_CLEANUP_END\n    }\n");
}

static bool cleanup_follows(const struct preamble *preamble, int index)
{
    return index + 1 < preamble->instructions.count &&
           preamble->instructions.items[index + 1].is_cleanup;
}

/* Those that come before the action, or the others. */
static void put_instructions(struct writer *writer, rule_id id, bool are_before)
{
    const struct preamble *preamble = &writer->grammar->rules[id].preamble;
    for (int i = 0; i < preamble->instructions.count; i++) {
        const struct instruction *instruction = &preamble->instructions.items[i];
        bool has_cleanup = !instruction->is_cleanup && cleanup_follows(preamble, i);
        if ((instruction->kind != INSTRUCTION_PASS) != are_before)
            continue;
        if (has_cleanup)
            put_detour_start(writer, id, i + 1);
        put_instruction(writer, id, instruction);
        if (has_cleanup)
            put_detour(writer, id, i + 1);
        if (instruction->is_cleanup && !cleanup_follows(preamble, i))
            put_detour_end(writer);
    }
}

static void put_case(struct writer *writer, int_vector rules, int index)
{
    if (index + 1 < rules.count)
        put(writer, "    case %d:\n", rules.items[index]);
    else
        put(writer, "    default:\n");
}

/* Has `put_part` write something for whichever of the rules is at hand. */
static void put_for_each(struct writer *writer, int_vector rules, const char *which,
                         void (*put_part)(struct writer *writer, rule_id id))
{
    if (rules.count == 1) {
        put_part(writer, rules.items[0]);
        return;
    }
    put(writer, "    switch (%s) {\n", which);
    for (int i = 0; i < rules.count; i++) {
        put_case(writer, rules, i);
        put_part(writer, rules.items[i]);
        put(writer, "    break;\n");
    }
    put(writer, "    }\n");
}

static void put_passing(struct writer *writer, rule_id id)
{
    put_instructions(writer, id, false);
}

static void put_replacing(struct writer *writer, rule_id id)
{
    put_values_replacing(writer, &writer->grammar->rules[id]);
}

static void put_temporaries(struct writer *writer, int_vector rules)
{
    struct intern names = {.arena = writer->arena};
    for (int i = 0; i < rules.count; i++) {
        const struct rule *rule = &writer->grammar->rules[rules.items[i]];
        struct action_context context = rule_context(writer, rule);
        for (int j = 0; j < rule->preamble.temporaries.count; j++) {
            const struct reference *temporary = &rule->preamble.temporaries.items[j];
            const char *name = reference_object(writer->arena, &context, temporary);
            int count = names.keys.count;
            if (intern_add(&names, name, strlen(name)) == count)
                put(writer, "    YYE_UNUSED %s %s;\n", kind_type(temporary->kind), name);
        }
    }
}

/* The C for what the action's reference with this index is to, in the rule. */
static const char *object_in(const struct writer *writer, rule_id id, int index)
{
    const struct rule *rule = &writer->grammar->rules[id];
    struct action_context context = rule_context(writer, rule);
    return reference_object(writer->arena, &context, &rule->action.references.items[index]);
}

/* Declares a pointer for each thing whose place differs among the rules, and fills `objects` for
 * the references to those. Returns for each pointer the index of one such reference. */
static int_vector pointers_declare(struct writer *writer, int_vector rules, const char **objects)
{
    const struct code *action = &writer->grammar->rules[rules.items[0]].action;
    struct intern keys = {.arena = writer->arena};
    struct text key = {.arena = writer->arena};
    int_vector pointed = {0};
    for (int i = 0; i < action->references.count; i++) {
        const char *first = object_in(writer, rules.items[0], i);
        bool differs = false;
        key.length = 0;
        for (int j = 0; j < rules.count; j++) {
            const char *object = object_in(writer, rules.items[j], i);
            differs |= strcmp(object, first) != 0;
            text_format(&key, "%s ", object);
        }
        if (!differs)
            continue;
        int number = intern_add(&keys, key.bytes, key.length);
        if (number == pointed.count) {
            VECTOR_PUSH(writer->arena, &pointed, i);
            put(writer, "    %s *yye_at%d;\n", kind_type(action->references.items[i].kind),
                number + 1);
        }
        objects[i] = arena_format(writer->arena, "(*yye_at%d)", number + 1);
    }
    return pointed;
}

static void put_switch(struct writer *writer, int_vector rules, const char *which,
                       const char **objects)
{
    int_vector pointed = pointers_declare(writer, rules, objects);
    put(writer, "    switch (%s) {\n", which);
    for (int i = 0; i < rules.count; i++) {
        put_case(writer, rules, i);
        put_instructions(writer, rules.items[i], true);
        for (int j = 0; j < pointed.count; j++)
            put(writer, "    yye_at%d = &%s;\n", j + 1,
                object_in(writer, rules.items[i], pointed.items[j]));
        put(writer, "    break;\n");
    }
    put(writer, "    }\n");
}

void put_reduction_statements(struct writer *writer, int_vector rules, const char *which)
{
    const struct rule *rule = &writer->grammar->rules[rules.items[0]];
    struct action_context context = rule_context(writer, rule);
    bool has_block = rules.count > 1 || rule->preamble.temporaries.count > 0;
    if (has_block) {
        put(writer, "    {\n");
        put_temporaries(writer, rules);
    }
    if (writer->grammar->values == VALUES_VARIANTS)
        put_result_making(writer, rule);
    else if (writer->grammar->is_class)
        put_result_kind(writer, rule);
    if (rules.count > 1) {
        const char **objects =
            ARENA_ARRAY(writer->arena, const char *, rule->action.references.count);
        put_switch(writer, rules, which, objects);
        context.objects = objects;
    } else {
        put_instructions(writer, rules.items[0], true);
    }
    if (rule->preamble.owns_result)
        put_detour_start(writer, rules.items[0], 0);
    if (code_is_present(&rule->action))
        put_statement(writer, &rule->action, context);
    if (rule->preamble.owns_result) {
        put_detour(writer, rules.items[0], 0);
        put(writer, "    YYE_DROP_RESULT(%s);\n", kind_name(writer, rule->lhs));
        put_detour_end(writer);
    }
    if (writer->grammar->values == VALUES_VARIANTS && writer->grammar->symbols[rule->lhs].construct)
        put_for_each(writer, rules, which, put_passing);
    if (has_block)
        put(writer, "    }\n");
}

void put_reduction_ending(struct writer *writer, int_vector rules, const char *which)
{
    if (writer->grammar->values == VALUES_VARIANTS)
        put_for_each(writer, rules, which, put_replacing);
}
