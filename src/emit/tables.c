/* runtime/eland.h gives the format of what the runtime reads. */
#include "emit/tables.h"

#include "eland.h"
#include "plan/words.h"

#include <string.h>

/* There is room for so many calls, with those set aside, before that stack is first allocated. They
 * are on the native stack, where a parser should take little more than bison's. */
enum { FIRST_CALLS = 1024 };

static bool has_token(const struct grammar *grammar, const char *name)
{
    for (symbol_id id = 0; id < grammar->token_count; id++)
        if (strcmp(grammar->symbols[id].name, name) == 0)
            return true;
    return false;
}

void put_embedding(struct writer *writer, const struct plan *plan)
{
    const struct marks *marks = &plan->needs.marks;
    /* Actions that were written for eland may count on this header. */
    if (!writer->settings->as_bison && !has_token(writer->grammar, "NULL") &&
        !has_token(writer->grammar, "offsetof"))
        put(writer, "#include <stddef.h>\n");
    put(writer, "#define ELAND_API static\n#define ELAND_PRIVATE static\n");
    put(writer, "#define ELAND_LANGUAGE(yye_core) ((void)(yye_core), &yye_language)\n");
    put(writer, "#define ELAND_METHOD(yye_core, yye_name) eland_%s_##yye_name\n",
        plan->is_top_down ? "topdown" : "bottomup");
    if (tables_are_narrow(&plan->quick.tables) &&
        (!plan->safe || tables_are_narrow(&plan->safe->tables)) &&
        marks->lists.count <= NARROW_LIMIT)
        put(writer, "#define ELAND_INDEX unsigned short\n");
    else if (numbers_are_narrow(&plan->quick.tables.slots) &&
             (!plan->safe || numbers_are_narrow(&plan->safe->tables.slots)))
        put(writer, "#define ELAND_SLOT_FIELD unsigned short\n");
    put(writer, "\n");
}

static void put_constants(struct writer *writer, const struct plan *plan)
{
    const struct grammar *grammar = writer->grammar;
    const struct needs *needs = &plan->needs;
    /* A class has a member of that name. */
    put(writer, grammar->is_class ? "static const int YYNTOKENS = %d;\n" : "#define YYNTOKENS %d\n",
        grammar->token_count);
    put(writer, "#define YYNNTS %d\n#define YYNRULES %d\n",
        grammar->symbol_count - grammar->token_count, grammar->rule_count);
    put(writer, "#define YYMAXUTOK %d\n", plan->quick.tables.symbols.count - 1);
    put(writer,
        "#define YYTRANSLATE(yye_code) \\\n    (0 <= (yye_code) && (yye_code) <= YYMAXUTOK ? "
        "YYE_KIND(yye_symbols[+(yye_code)]) : YYE_KIND(2))\n");
    put(writer, "#define YYERRCODE %d /* an old name for YYUNDEF */\n",
        token_key(grammar, SYMBOL_UNDEFINED));
    put(writer, "#define YYE_ERROR_CODE %d\n", token_key(grammar, SYMBOL_ERROR));
    const char *state = plan->state_count <= INT16_MAX ? "yytype_int16" : "int";
    put(writer, "typedef %s yy_state_t;\n",
        plan->state_count > 0 && plan->state_count - 1 <= INT8_MAX ? "yytype_int8" : state);

    if (plan->is_top_down || grammar->is_class)
        put(writer, "#define YYE_FIRST_CALLS (%d / YYE_CALL_HALVES)\n", FIRST_CALLS);
    else
        put(writer, "#define YYE_FIRST_CALLS (YYINITDEPTH)\n");
    put(writer, "#define YYE_CALL_HALVES %d\n", needs->tracks_reads ? 2 : 1);
    if (plan->lookahead > 1 || plan->has_guards)
        put(writer, "#define YYE_RING_SIZE %d\n",
            plan->lookahead <= 4 && !plan->has_guards ? 4 : 8);
    if (plan->safe)
        put(writer, "#define YYE_IS_QUICK (%s && %s)\n",
            needs->quick_skips_copies ? "YYELAND_OPTIMIZE" : "1",
            needs->quick_skips_locating ? "YYE_STANDARD_LOCATIONS" : "1");
    else if (plan->placement.form == CODE_SECTIONS)
        put(writer, "#define YYE_IS_QUICK 1\n");
    put(writer, "\n");
}

static void put_numbers(struct writer *writer, const char *type, const char *name,
                        const int_vector *numbers, int group)
{
    if (numbers->count > 0)
        put_array(writer, type, name, numbers->items, numbers->count, group);
    else
        put(writer, "#define %s YY_NULLPTR\n\n", name);
}

/* What only compiled code, and the way out of it, needs. */
static void put_layout(struct writer *writer, const struct layout *layout)
{
    const struct machine *machine = layout->machine;
    put(writer,
        "#define YYE_HAS_CODE 1\n#define YYE_REACH_VALUES %d\n#define YYE_REACH_CALLS %d\n\n",
        layout->reach.values, layout->reach.calls);
    if (layout->dispatches.sets.count > 0)
        put_numbers(writer, "YYE_UNUSED unsigned char", "yye_sets", &layout->dispatches.sets, 1);
    if (layout->form == CODE_SECTIONS)
        return;
    put(writer, "#define YYE_CALLS_PER_VALUE %d\n#define YYE_MAY_INLINE%s\n\n",
        layout->calls_per_value, layout->inlines ? " YYE_INLINE" : "");
    int *depths = ARENA_ARRAY(writer->arena, int, step_number(machine->nodes.count));
    for (node_id id = 0; id < machine->nodes.count; id++)
        depths[step_number(id)] = machine->nodes.items[id].depth;
    put(writer, "/* By step: how many values its call has on the stack. */\n");
    put_array(writer,
              layout->reach.values <= UINT8_MAX ? "YYE_UNUSED unsigned char" : "YYE_UNUSED int",
              "yye_depths", depths, step_number(machine->nodes.count), 1);
}

static void put_variant(struct writer *writer, const struct plan *plan,
                        const struct variant *variant)
{
    const struct tables *tables = &variant->tables;
    put(writer, "#define YYE_START %d\n#define YYE_CALL_MARGIN %d\n\n", tables->start,
        tables->call_margin);
    put_numbers(writer, "eland_step", "yye_steps", &tables->steps, STEP_SIZE);
    put_numbers(writer, "eland_slot", "yye_slots", &tables->slots, PAIR_SIZE);
    put_numbers(writer, "eland_frame", "yye_frames", &tables->frames, FRAME_SIZE);
    if (plan->has_guards)
        put_numbers(writer, "eland_index", "yye_tops", &tables->tops, 1);
    if (plan->has_fates)
        put_numbers(writer, "eland_index", "yye_fates", &tables->fates.rows, 1);
    if (plan->has_fates && variant->layout && variant->layout->form != CODE_SECTIONS) {
        put_numbers(writer, "YYE_UNUSED unsigned", "yye_masks", &tables->fates.masks, 1);
        put_numbers(writer, "YYE_UNUSED unsigned", "yye_bits", &tables->fates.bits, 1);
    }
    if (variant->layout)
        put_layout(writer, variant->layout);
    else if (plan->placement.form != CODE_NONE)
        put(writer,
            "#define YYE_HAS_CODE 0\n#define YYE_REACH_VALUES 0\n#define YYE_REACH_CALLS 0\n");
}

static void put_marks(struct writer *writer, const struct marks *marks)
{
    put(writer, "/* For messages; see eland_mark and eland_wording. */\n\n");
    put_numbers(writer, "eland_mark", "yye_marks", &marks->marks, MARK_SIZE);
    put_numbers(writer, "eland_index", "yye_lists", &marks->lists, 1);
    if (marks->firsts.count == 0)
        return;
    put_numbers(writer, "eland_index", "yye_firsts", &marks->firsts, 1);
    put_numbers(writer, "eland_index", "yye_closers", &marks->closers, 1);
}

static void put_trace_tables(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    int *lines = ARENA_ARRAY(writer->arena, int, grammar->rule_count);
    int *starts = ARENA_ARRAY(writer->arena, int, grammar->rule_count);
    int_vector symbols = {0};
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        lines[id] =
            id == RULE_ACCEPT ? 0 : source_line_name(rule->range.source, rule->range.begin).line;
        starts[id] = symbols.count;
        VECTOR_PUSH(writer->arena, &symbols, rule->lhs);
        for (int i = 0; i < rule->length; i++)
            VECTOR_PUSH(writer->arena, &symbols, rule->rhs[i]);
    }
    put(writer,
        "#if YYE_DEBUG\n/* By rule: its line, and where its left and right sides are. */\n");
    put_array(writer, "int", "yye_rule_lines", lines, grammar->rule_count, 1);
    put_array(writer, "int", "yye_rule_starts", starts, grammar->rule_count, 1);
    put_array(writer, "int", "yye_rule_symbols", symbols.items, symbols.count, 1);
    put(writer, "#endif\n\n");
}

/* Bison's tables of each rule's left side and length, which count the rules from 1 as `yyn` does.
 */
static void put_rule_tables(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    int *sides = ARENA_ARRAY(writer->arena, int, grammar->rule_count + 1);
    int *lengths = ARENA_ARRAY(writer->arena, int, grammar->rule_count + 1);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        sides[id + 1] = grammar->rules[id].lhs;
        lengths[id + 1] = grammar->rules[id].length;
    }
    put(writer, "#if !YYE_PLAIN_LOCATIONS\n");
    put_array(writer, "YYE_UNUSED yytype_int16", "yyr1", sides, grammar->rule_count + 1, 1);
    put_array(writer, "YYE_UNUSED yytype_int16", "yyr2", lengths, grammar->rule_count + 1, 1);
    put(writer, "#endif\n\n");
}

/* A keyword: a soft one, or a token without a value that is not known to be punctuation. */
static bool token_is_word(const struct symbol *token, bool has_value)
{
    const char *text = token->alias_text ? token->alias_text : token->name;
    return token->fallback != NO_SYMBOL || (!has_value && byte_is_in_word(text[text[0] == '"']));
}

/* A class holds tokens by their kinds, and YYPEEK gives codes. */
static void put_token_codes(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    int *codes = ARENA_ARRAY(writer->arena, int, grammar->token_count);
    for (symbol_id id = 0; id < grammar->token_count; id++)
        codes[id] = grammar->symbols[id].code;
    put_array(writer, "YYE_UNUSED int", "yye_token_codes", codes, grammar->token_count, 1);
}

static void put_mender(struct writer *writer, const struct plan *plan)
{
    const struct grammar *grammar = writer->grammar;
    int *codes = ARENA_ARRAY(writer->arena, int, grammar->token_count);
    int *flags = ARENA_ARRAY(writer->arena, int, 2 * grammar->token_count);
    for (symbol_id id = 0; id < grammar->token_count; id++) {
        codes[id] = token_key(grammar, id);
        flags[id] = plan->has_value[id];
        flags[grammar->token_count + id] =
            token_is_word(&grammar->symbols[id], plan->has_value[id]);
    }
    put(writer, "/* By token, for repairs; see eland_mender. */\n\n");
    put_array(writer, "int", "yye_codes", codes, grammar->token_count, 1);
    put_array(writer, "unsigned char", "yye_has_value", flags, 2 * grammar->token_count, 1);
    put(writer,
        "static int yye_look_ahead(eland_parser *yye_core, int yye_position, int *yye_symbol);\n"
        "static const eland_mender yye_mender = {yye_has_value, yye_look_ahead%s};\n\n",
        writer->settings->runtime == RUNTIME_SHARED ? ", YY_NULLPTR, YY_NULLPTR" : "");
}

/* C++11 cannot name the members. The library's struct also has those of format 1. */
static void put_language(struct writer *writer, const struct plan *plan)
{
    /* A parser that needs nothing of format 4 is to run with an older library too. */
    enum { HOOK_COUNT = 12, FORMAT_WITHOUT_CONTEXT = 3 };
    bool is_shared = writer->settings->runtime == RUNTIME_SHARED;
    put(writer,
        "static const eland_language yye_language = {\n"
        "    /* format */ %d, /* options */ %s%s%s%s,\n"
        "    /* token count */ YYNTOKENS, /* largest code */ YYMAXUTOK, /* undefined code */ "
        "YYERRCODE,\n"
        "    YYE_START, YYE_CALL_MARGIN,%s\n"
        "    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,\n",
        plan->has_guards || plan->has_fallbacks ? ELAND_FORMAT : FORMAT_WITHOUT_CONTEXT,
        plan->needs.tracks_reads ? "ELAND_TRACKS_READS" : "0",
        /* By its number, as an older eland.h lacks the name. */
        plan->has_value ? arena_format(writer->arena, " + /* keywords */ %d", ELAND_KNOWS_KEYWORDS)
                        : "",
        plan->has_guards ? " + 0 + ELAND_HAS_GUARDS" : "",
        plan->has_fallbacks ? " + 0 + ELAND_HAS_FALLBACKS" : "",
        is_shared ? " /* format 1 */ 0, 0," : "");
    for (int i = 0; is_shared && i < HOOK_COUNT; i++)
        put(writer, "%s YY_NULLPTR,%s", i == 0 ? "    /* hooks */" : "",
            i + 1 == HOOK_COUNT ? "\n" : "");
    put(writer, "    /* mender */ %s%s\n};\n\n", plan->has_value ? "&yye_mender" : "YY_NULLPTR",
        is_shared ? ", /* reserved */ {YY_NULLPTR}" : "");
}

void put_tables(struct writer *writer, const struct plan *plan)
{
    put_constants(writer, plan);
    put(writer, "/* The tables; see eland_language. */\n\n");
    put_numbers(writer, "eland_index", "yye_symbols", &plan->quick.tables.symbols, 1);
    put_numbers(writer, "eland_index", "yye_lengths", &plan->quick.tables.lengths, 1);
    if (!plan->has_guards)
        put_numbers(writer, "eland_index", "yye_tops", &plan->quick.tables.tops, 1);
    if (plan->safe)
        put(writer, "#if YYE_IS_QUICK\n");
    put_variant(writer, plan, &plan->quick);
    if (plan->safe) {
        put(writer, "#else\n");
        put_variant(writer, plan, plan->safe);
        put(writer, "#endif\n\n");
    }
    if (plan->needs.marks.marks.count > 0)
        put_marks(writer, &plan->needs.marks);
    if (writer->settings->locations && !writer->grammar->is_class)
        put_rule_tables(writer);
    if (plan->has_guards && writer->grammar->is_class)
        put_token_codes(writer);
    if (plan->has_value)
        put_mender(writer, plan);
    put_trace_tables(writer);
    put_language(writer, plan);
}
