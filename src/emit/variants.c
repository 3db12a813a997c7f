/* A type is written between blanks, so that none of its brackets joins one of ours. */
#include "emit/variants.h"

#include "emit/symbols.h"
#include "grammar/prefixes.h"
#include "plan/code_survey.h"
#include "plan/token_types.h"
#include "support/intern.h"

#include <string.h>

const char *token_type_name(const struct writer *writer, symbol_id type)
{
    if (type < 0)
        return type == NO_TYPE ? "void" : "yye_class::yye_any";
    return arena_format(writer->arena, "yye_class::yye_type%d", type);
}

void put_variant_types(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    const symbol_id *types = token_types(writer->arena, grammar);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (types[token] == token)
            put(writer, "    using yye_type%d = %s;\n", token, grammar->symbols[token].tag);

    /* An %inline rule has a type, though it may have left no symbol. */
    if (grammar->written)
        grammar = grammar->written;
    struct intern tags = {.arena = writer->arena};
    put(writer, "    union yye_any {\n        char yye_none;\n");
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const char *tag = grammar->symbols[id].tag;
        int count = tags.keys.count;
        if (tag && intern_add(&tags, tag, strlen(tag)) == count)
            put(writer, "        yye_room< %s > yye_room%d;\n", tag, id);
    }
    put(writer, "    };\n");
}

void put_visits(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    const symbol_id *types = token_types(writer->arena, grammar);
    int_vector *holders = ARENA_ARRAY(writer->arena, int_vector, grammar->token_count);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (types[token] != NO_TYPE)
            VECTOR_PUSH(writer->arena, &holders[types[token]], token);

    put(writer, "        switch (static_cast<int>(yykind)) {\n");
    for (symbol_id type = 0; type < grammar->token_count; type++) {
        for (int i = 0; i < holders[type].count; i++)
            put(writer, "        case %s:\n", kind_name(writer, holders[type].items[i]));
        if (holders[type].count > 0)
            put(writer, "            return yyvisit(static_cast<yye_type%d *>(nullptr));\n", type);
    }
    put(writer, "        default:\n            return yyvisit(static_cast<void *>(nullptr));\n"
                "        }\n");
}

/* What follows a token's code where a symbol is made: its value and location, if it has them. */
struct symbol_parts {
    const char *formals;
    const char *actuals; /* with a comma in front */
};

static struct symbol_parts symbol_parts_of(const struct writer *writer, symbol_id type)
{
    bool has_value = type != NO_TYPE;
    bool has_location = writer->settings->locations;
    return (struct symbol_parts){
        arena_format(writer->arena, "%s%s%s",
                     has_value ? arena_format(writer->arena, "yye_type%d yyv", type) : "",
                     has_value && has_location ? ", " : "",
                     has_location ? "location_type yyl" : ""),
        arena_format(writer->arena, "%s%s", has_value ? ", std::move(yyv)" : "",
                     has_location ? ", std::move(yyl)" : "")};
}

static void put_symbol_constructor(struct writer *writer, symbol_id type)
{
    struct symbol_parts parts = symbol_parts_of(writer, type);
    put(writer, "        symbol_type(int yycode%s%s) : super_type(yycode%s) {}\n",
        *parts.formals ? ", " : "", parts.formals, parts.actuals);
}

void put_symbol_constructors(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    const symbol_id *types = token_types(writer->arena, grammar);
    put_symbol_constructor(writer, NO_TYPE);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (grammar->values == VALUES_VARIANTS && types[token] == token)
            put_symbol_constructor(writer, token);
}

void put_makers(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    const symbol_id *types = token_types(writer->arena, grammar);
    struct api_prefixes prefixes = api_prefixes_of(writer->arena, writer->settings);
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const char *constant = api_token_name(writer->arena, grammar, prefixes, token);
        if (!constant)
            continue;
        struct symbol_parts parts = symbol_parts_of(writer, types[token]);
        put(writer,
            "    static symbol_type make_%s(%s)\n    {\n        return symbol_type(%d%s);\n    }\n",
            constant + strlen(prefixes.token), parts.formals, grammar->symbols[token].code,
            parts.actuals);
    }
}

void put_variant_instruction(struct writer *writer, const struct instruction *instruction,
                             const char *to, const char *from)
{
    const char *tag = instruction->to.tag;
    if (tag && (instruction->kind == INSTRUCTION_MOVE || instruction->kind == INSTRUCTION_PASS))
        put(writer, "    %s.as< %s >() = std::move(%s.as< %s >());\n", to, tag, from, tag);
    else if (tag && instruction->to.temporary)
        put(writer, "    %s.yye_make< %s >();\n", to, tag);
}

/* Whether `$n` has become the value of a construct, and so is not to meet its %destructor yet. */
static bool value_lives_on(const struct grammar *grammar, const struct rule *rule, int index)
{
    for (int i = 0; grammar->symbols[rule->lhs].construct && i < rule->preamble.instructions.count;
         i++) {
        const struct instruction *instruction = &rule->preamble.instructions.items[i];
        if (instruction->from.index == index &&
            (instruction->kind == INSTRUCTION_MOVE || instruction->kind == INSTRUCTION_PASS))
            return true;
    }
    return false;
}

/* With no action, `$1` stays where it is as the result, unless a %destructor is to see it go. */
static bool first_value_stays(const struct grammar *grammar, const struct rule *rule)
{
    return !code_is_present(&rule->action) && rule_passes_variant(grammar, rule) &&
           (!grammar->symbols[rule->rhs[0]].destructor || grammar->symbols[rule->lhs].construct);
}

void put_result_kind(struct writer *writer, const struct rule *rule)
{
    put(writer, "    yylhs.kind_ = %s;\n", kind_name(writer, rule->lhs));
}

void put_result_making(struct writer *writer, const struct rule *rule)
{
    const struct grammar *grammar = writer->grammar;
    const struct symbol *result = &grammar->symbols[rule->lhs];
    if (first_value_stays(grammar, rule))
        return;
    if (result->tag)
        put(writer,
            result->destructor ? "    if (yylhs.value.yye_start< %s >())\n    "
                               : "    yylhs.value.yye_start< %s >();\n",
            result->tag);
    put_result_kind(writer, rule);
    if (!code_is_present(&rule->action) && rule_passes_variant(grammar, rule))
        put(writer, "    yylhs.value.yye_target< %s >() = %s(yyvsp[%d].as< %s >());\n", result->tag,
            writer->settings->automove ? "std::move" : "yye_copy_or_move", 1 - rule->length,
            result->tag);
}

void put_values_replacing(struct writer *writer, const struct rule *rule)
{
    const struct grammar *grammar = writer->grammar;
    int kept = first_value_stays(grammar, rule);
    for (int i = rule->length - 1; i >= kept; i--) {
        const struct symbol *symbol = &grammar->symbols[rule->rhs[i]];
        int place = i + 1 - rule->length;
        if (symbol->destructor && !value_lives_on(grammar, rule, i + 1))
            put(writer, "    yye_destroy<yye_state>(%s, &yyvsp[%d] YYE_WHERE(&yylsp[%d]));\n",
                kind_name(writer, rule->rhs[i]), place, place);
        if (symbol->tag)
            put(writer, "    yyvsp[%d].destroy< %s >();\n", place, symbol->tag);
    }
    if (grammar->symbols[rule->lhs].tag && !kept)
        put(writer, "    yyvsp[%d].yye_take< %s >(yylhs.value);\n", 1 - rule->length,
            grammar->symbols[rule->lhs].tag);
}
