/* The parser's file from top to bottom: the author's prologues around the interface, the tables,
 * the actions, the skeleton that ties them to the runtime, the runtime, and the epilogue. */
#include "emit/emit.h"

#include "eland.h"
#include "emit/actions.h"
#include "emit/fragments.h"
#include "emit/functions.h"
#include "emit/interface.h"
#include "emit/marks.h"
#include "emit/needs.h"
#include "emit/parameters.h"
#include "emit/symbols.h"
#include "emit/tables.h"
#include "emit/words.h"
#include "topdown/threading.h"

/* How many calls fit before that stack is first allocated: besides the margins, and at most. They
 * are on the native stack, and the margins can be as large as a grammar's depth times its width. */
enum { FIRST_CALLS = 200, FIRST_CALLS_LIMIT = 4096 };

struct parser {
    struct writer writer;
    struct features features;
    struct tables tables;
    struct marks marks;
    const struct layout *layout;  /* null without compiled functions */
    bool assumes_plain_locations; /* they skip the YYLLOC_DEFAULT of unit rules */
    int call_margin;
};

/* Functions switch on the token's code, and so cannot take all unknown codes for one token. */
static bool takes_undefined_token(const struct machine *machine)
{
    for (node_id id = 0; id < machine->nodes.count; id++)
        for (int i = 0; i < machine->nodes.items[id].arm_count; i++)
            if (machine->nodes.items[id].arms[i].token == SYMBOL_UNDEFINED)
                return true;
    return false;
}

static struct features features_choose(const struct emit_job *job, const struct machine *machine)
{
    const struct settings *settings = job->settings;
    bool repairs = settings->recovery == RECOVERY_REPAIR;
    bool peeks = machine && machine_lookahead(machine) > 1;
    /* A bottom-up parser lists the tokens that bison's would, unless it has to know better. */
    bool is_exact = settings->lac || repairs || settings->errors == ERRORS_RICH ||
                    (machine && settings->errors != ERRORS_SIMPLE);
    struct features features = {{
        [WITH_CUSTOM_ERRORS] = settings->errors == ERRORS_CUSTOM,
        [WITH_EXPECTED] = settings->errors != ERRORS_SIMPLE,
        [WITH_EXPECTED_IN_MESSAGES] = messages_name_symbols(settings),
        [WITH_FUNCTIONS] = machine && settings->style == STYLE_RECURSIVE && !settings->lac &&
                           settings->interface == INTERFACE_PULL && !takes_undefined_token(machine),
        [WITH_INITIAL_ACTION] = job->grammar->sections.initial_actions.count > 0,
        [WITH_LIBRARY] = settings->runtime == RUNTIME_SHARED,
        [WITH_LOCATIONS] = settings->locations,
        [WITH_PARAMETERS] = job->grammar->parse_parameters.count > 0,
        [WITH_PULL] = settings->interface != INTERFACE_PUSH,
        [WITH_PURITY] = settings->purity != PURITY_NONE,
        [WITH_PUSH] = settings->interface != INTERFACE_PULL,
        [WITH_QUEUE] = peeks,
        [WITH_REPAIR] = repairs,
        [WITH_RICH_ERRORS] = settings->errors == ERRORS_RICH,
        [WITH_TOP_DOWN] = machine != NULL,
        [WITH_TRACKED_READS] = is_exact,
        [WITH_WAITING_TOKENS] = peeks || repairs,
    }};
    return features;
}

/* The most calls that follow each other with no other step between. */
static int longest_call_chain(const struct machine *machine)
{
    int longest = 0;
    for (node_id start = 0; start < machine->nodes.count; start++) {
        int length = 0;
        for (node_id id = start; machine->nodes.items[id].operation == OP_CALL; length++)
            id = machine->nodes.items[id].callee;
        if (length > longest)
            longest = length;
    }
    return longest;
}

static void top_down_plan(struct parser *parser, const struct machine *machine)
{
    struct arena *arena = parser->writer.arena;
    const struct emit_job *job = parser->writer.job;
    bool *is_compiled = ARENA_ARRAY(arena, bool, machine->nodes.count);
    /* One more for the call that starts the parse, and one for the call being made. */
    parser->call_margin = longest_call_chain(machine) + 2;
    if (!parser->features.has[WITH_FUNCTIONS]) {
        /* Rich messages need the very frame at which a token is taken. */
        if (!parser->features.has[WITH_RICH_ERRORS])
            machine = machine_thread(arena, machine);
        parser->tables = tables_top_down(arena, job, machine, is_compiled);
        return;
    }

    const struct machine *compiled = machine;
    parser->assumes_plain_locations =
        job->settings->locations &&
        !word_occurs(range_of_source(job->grammar->source), "YYLLOC_DEFAULT");
    if (parser->assumes_plain_locations)
        compiled = machine_bypass(arena, machine, rules_idle_if_plainly_located(arena, job));
    parser->layout =
        layout_plan(arena, machine_thread(arena, compiled),
                    job->settings->locations + parser->features.has[WITH_TRACKED_READS]);
    for (int f = 0; f < parser->layout->functions.count; f++) {
        const struct function *function = &parser->layout->functions.items[f];
        is_compiled[function->nodes.items[0]] = function->is_compiled;
    }
    parser->tables = tables_top_down(arena, job, machine, is_compiled);
}

static void fragment(struct parser *parser, const char *path)
{
    put_fragment(&parser->writer, &parser->features, path);
}

static void put_opening(struct parser *parser)
{
    struct writer *writer = &parser->writer;
    const struct code_sections *sections = &writer->grammar->sections;
    const struct settings *settings = writer->settings;
    put_banner(writer);
    put(writer,
        "#define YYELAND 1\n#define YYBISON 30802 /* the level of bison that it matches */\n");
    put(writer, "#define YYBISON_VERSION \"3.8.2\"\n");
    put(writer, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n\n",
        (int)settings->purity, parser->features.has[WITH_PUSH], parser->features.has[WITH_PULL]);
    put_codes(writer, &sections->top);
    put(writer, "#ifdef __cplusplus\n#include <new>\n#endif\n\n");
    put_renamings(writer);
    put_codes(writer, &sections->early_prologue);
    if (settings->header_include && writer->job->header_path)
        put(writer, "#include %s\n", settings->header_include);
    else
        put_interface(writer);
    put(writer, "\n");
    put_symbol_kinds(writer);
    put_codes(writer, &sections->late_prologue);
    put_codes(writer, &sections->plain);
    put(writer, "\n");
    put_switches(writer);
    fragment(parser, "skeleton/basics.h");
}

static void put_runtime_header(struct parser *parser)
{
    if (parser->features.has[WITH_LIBRARY]) {
        put(&parser->writer,
            "#include <eland.h>\n#if ELAND_FORMAT < %d\n"
            "#error \"this parser needs the eland.h of a newer libeland\"\n#endif\n\n",
            ELAND_FORMAT);
        return;
    }
    put(&parser->writer, "#define ELAND_API static YYE_UNUSED\n");
    put(&parser->writer, "#define ELAND_WITHOUT_%s\n",
        parser->features.has[WITH_TOP_DOWN] ? "BOTTOMUP" : "TOPDOWN");
    if (tables_are_narrow(&parser->tables, parser->marks.lists.count))
        put(&parser->writer, "#define ELAND_INDEX unsigned short\n");
    put(&parser->writer, "\n");
    fragment(parser, "eland.h");
}

static void put_constants(struct parser *parser)
{
    struct writer *writer = &parser->writer;
    const struct grammar *grammar = writer->grammar;
    put(writer, "#define YYNTOKENS %d\n#define YYNNTS %d\n#define YYNRULES %d\n",
        grammar->token_count, grammar->symbol_count - grammar->token_count, grammar->rule_count);
    put(writer, "#define YYMAXUTOK %d\n", parser->tables.symbols.count - 1);
    put(writer, "#define YYTRANSLATE(yycode) \\\n    ((yysymbol_kind_t)(0 <= (yycode) && (yycode) "
                "<= YYMAXUTOK ? yye_symbols[(int)(yycode)] : 2))\n");
    put(writer, "#define YYERRCODE %d /* an old name for YYUNDEF */\n",
        grammar->symbols[SYMBOL_UNDEFINED].code);
    put(writer, "#define YYE_ERROR_CODE %d\n", grammar->symbols[SYMBOL_ERROR].code);
    struct reach reach = parser->layout ? parser->layout->reach : (struct reach){0};
    put(writer, "#define YYE_FUNCTION_VALUES %d\n#define YYE_FUNCTION_CALLS %d\n", reach.values,
        reach.calls);
    if (parser->layout)
        put(writer, "#define YYE_WINDOW %d\n#define YYE_FUNCTIONS_APPLY %s\n", reach.window,
            parser->assumes_plain_locations ? "YYE_PLAIN_LOCATIONS" : "1");
    int first_calls = FIRST_CALLS + parser->call_margin + reach.calls;
    if (parser->features.has[WITH_TOP_DOWN])
        put(writer, "#define YYE_FIRST_CALLS %d\n",
            first_calls < FIRST_CALLS_LIMIT ? first_calls : FIRST_CALLS_LIMIT);
    else
        put(writer, "#define YYE_FIRST_CALLS (YYINITDEPTH)\n");
    put(writer, "#define YYE_OPTIONS (((YYE_DEBUG) ? ELAND_TRACES : 0)%s%s%s%s)\n\n",
        parser->features.has[WITH_TRACKED_READS] ? " | ELAND_TRACKS_READS" : "",
        writer->settings->lac ? " | ELAND_CHECKS_AHEAD" : "",
        grammar_has_destructors(grammar) || writer->settings->trace ? " | ELAND_DISCARDS_VALUES"
                                                                    : "",
        parser->layout ? " | ELAND_HAS_FUNCTIONS" : "");
}

static void put_language(struct parser *parser)
{
    put(&parser->writer,
        "static const eland_language yye_language = {\n"
        "    %d, YYE_OPTIONS, YYNTOKENS, YYMAXUTOK, %d, %d, %d,\n"
        "    YYE_FUNCTION_VALUES, YYE_FUNCTION_CALLS,\n"
        "    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,\n"
        "    YYE_HOOK(yye_read), YYE_HOOK(yye_shift), YYE_HOOK(yye_reduce), %s,\n"
        "    YYE_HOOK(yye_shift_error), YYE_HOOK(yye_discard), YYE_HOOK(yye_report),\n"
        "    YYE_HOOK(yye_resize), YYE_HOOK(yye_allocate), YYE_HOOK(yye_release),\n"
        "    YYE_TRACE_HOOK, %s, %s, {NULL}\n};\n\n",
        ELAND_FORMAT, parser->writer.grammar->symbols[SYMBOL_UNDEFINED].code, parser->tables.start,
        parser->call_margin, parser->layout ? "YYE_HOOK(yye_compiled)" : "NULL",
        parser->features.has[WITH_QUEUE] ? "YYE_HOOK(yye_peek)" : "NULL",
        parser->features.has[WITH_REPAIR] ? "&yye_mender" : "NULL");
}

static void put_runtime(struct parser *parser)
{
    fragment(parser, "steps.h");
    fragment(parser, "driver.h");
    fragment(parser, "stacks.c");
    fragment(parser, "parse.c");
    fragment(parser, "message.c");
    if (parser->features.has[WITH_RICH_ERRORS])
        fragment(parser, "rich.c");
    static const char *const repair[] = {"trial.h", "trial.c", "search.h", "search.c", "repair.c"};
    for (int i = 0; parser->features.has[WITH_REPAIR] && i < COUNT_OF(repair); i++)
        fragment(parser, repair[i]);
    fragment(parser, parser->features.has[WITH_TOP_DOWN] ? "topdown.c" : "bottomup.c");
}

void emit_parser(const struct emit_job *job, const struct action_table *table,
                 const struct machine *machine, struct text *text)
{
    struct parser parser = {.writer = writer_new(job, text, job->parser_path),
                            .features = features_choose(job, machine)};
    struct writer *writer = &parser.writer;
    if (machine)
        top_down_plan(&parser, machine);
    else
        parser.tables = tables_bottom_up(writer->arena, job, table);

    if (parser.features.has[WITH_RICH_ERRORS])
        parser.marks = marks_make(writer->arena, job->grammar, table);

    put_opening(&parser);
    put_runtime_header(&parser);
    put_constants(&parser);
    put_tables(writer, &parser.tables);
    if (parser.features.has[WITH_RICH_ERRORS])
        put_marks(writer, &parser.marks);
    if (parser.features.has[WITH_REPAIR])
        put_repair_tables(writer);
    put_trace_tables(writer);
    put_symbol_names(writer);
    put_linkage(writer);
    if (parser.features.has[WITH_QUEUE])
        put(writer, "#define YYE_LOOKAHEAD %d\n\n", machine_lookahead(machine));
    fragment(&parser, "skeleton/state.h");
    fragment(&parser, "skeleton/storage.h");
    put_symbol_handlers(writer);
    fragment(&parser, "skeleton/tracing.h");
    fragment(&parser, "skeleton/reporting.h");
    if (parser.features.has[WITH_QUEUE])
        fragment(&parser, "skeleton/queue.h");
    if (parser.features.has[WITH_REPAIR])
        fragment(&parser, "skeleton/mending.h");
    fragment(&parser, "skeleton/hooks.h");
    put_actions(writer);
    fragment(&parser, "skeleton/reduce.h");
    put_language(&parser);
    if (!parser.features.has[WITH_LIBRARY])
        put_runtime(&parser);
    if (parser.layout) {
        fragment(&parser, "skeleton/compiled.h");
        put_functions(writer, parser.layout, parser.features.has[WITH_TRACKED_READS]);
    }
    fragment(&parser, "skeleton/entry.h");
    if (code_is_present(&job->grammar->sections.epilogue))
        put_code(writer, &job->grammar->sections.epilogue, NULL);
}
