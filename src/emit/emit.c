/* The parser's file is runtime/skeleton/parser.h. Here are the features that choose among its
 * lines, and the parts that it leaves to the generator. */
#include "emit/emit.h"

#include "emit/actions.h"
#include "emit/compiled.h"
#include "emit/fragments.h"
#include "emit/interface.h"
#include "emit/parameters.h"
#include "emit/symbols.h"
#include "emit/tables.h"
#include "grammar/prefixes.h"

#include <assert.h>
#include <string.h>

struct emitter {
    struct copier copier; /* first, so that its callback can get to the rest */
    const struct plan *plan;
    struct action_sites sites; /* once the sections are written */
};

static void features_choose(const struct plan *plan, bool *has)
{
    const struct settings *settings = plan->job->settings;
    const struct needs *needs = &plan->needs;
    has[WITH_TOP_DOWN] = plan->is_top_down;
    has[WITH_COMPILED] = plan->placement.form != CODE_NONE;
    has[WITH_SECTIONS] = plan->placement.form == CODE_SECTIONS;
    has[WITH_NESTING] = plan->placement.form == CODE_NESTED;
    has[WITH_FUNCTIONS] = has[WITH_COMPILED] && !has[WITH_SECTIONS];
    has[WITH_ISLANDS] = plan->has_islands;
    has[WITH_LIBRARY] = settings->runtime == RUNTIME_SHARED;

    has[WITH_LOCATIONS] = settings->locations;
    has[WITH_PARAMETERS] = plan->job->grammar->parse_parameters.count > 0;
    has[WITH_PURITY] = settings->purity != PURITY_NONE;
    has[WITH_FRESH_COUNT] = plan->resets_error_count;
    has[WITH_PULL] = settings->interface != INTERFACE_PUSH;
    has[WITH_PUSH] = settings->interface != INTERFACE_PULL;

    has[WITH_FRAMES] = needs->derive.frame_symbols != NULL;
    has[WITH_MARKS] = needs->marks.marks.count > 0;
    has[WITH_DISCARDS] = grammar_has_destructors(plan->job->grammar) || settings->trace;
    has[WITH_TRACKED_READS] = needs->tracks_reads;
    has[WITH_LAC] = settings->lac;
    has[WITH_FATES] = plan->has_fates;
    has[WITH_PEEKS] = plan->lookahead > 1;
    has[WITH_REPAIR] = settings->recovery == RECOVERY_REPAIR;
    has[WITH_QUEUE] = has[WITH_PEEKS] || has[WITH_REPAIR];

    has[WITH_EXPECTED] = settings->errors != ERRORS_SIMPLE || needs->tracks_reads;
    has[WITH_EXPECTED_BY_STATE] = needs->lists_by_state;
    has[WITH_CUSTOM_ERRORS] = settings->errors == ERRORS_CUSTOM;
    has[WITH_RICH_ERRORS] = settings->errors == ERRORS_RICH;
    has[WITH_VERBOSE_ERRORS] = settings->errors == ERRORS_VERBOSE;
    has[WITH_OWN_MESSAGES] = messages_are_own(settings);
    has[WITH_BISON_MESSAGES] = !has[WITH_OWN_MESSAGES] &&
                               (has[WITH_VERBOSE_ERRORS] || settings->errors == ERRORS_DETAILED);
}

static void put_opening(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    put_banner(writer);
    put(writer,
        "#define YYELAND 1\n#define YYBISON 30802 /* the level of bison that it matches */\n");
    put(writer, "#define YYBISON_VERSION \"3.8.2\"\n#define YYSKELETON_NAME \"yacc.c\"\n");
    put(writer, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n\n",
        (int)settings->purity, settings->interface != INTERFACE_PULL,
        settings->interface != INTERFACE_PUSH);
    put_codes(writer, &writer->grammar->sections.top);
    put_renamings(writer);
    put_codes(writer, &writer->grammar->sections.early_prologue);
}

static void put_declarations(struct writer *writer)
{
    put(writer, "\n");
    if (writer->settings->header_include && writer->job->header_path)
        put(writer, "#include %s\n", writer->settings->header_include);
    else
        put_interface(writer);
    put(writer, "\n");
    put_symbol_kinds(writer);
    put_codes(writer, &writer->grammar->sections.late_prologue);
    put_codes(writer, &writer->grammar->sections.plain);
    put(writer, "\n");
    put_switches(writer);
}

/* A pure push parser's count is a member of its state, by the name that the prefix gives it. */
static void put_error_count_macro(struct writer *writer)
{
    const char *prefix = api_prefixes_of(writer->arena, writer->settings).linked;
    put(writer, "#define %snerrs yyps->%snerrs\n", prefix, prefix);
}

static void put_error_count_macro_end(struct writer *writer)
{
    put(writer, "#undef %snerrs\n", api_prefixes_of(writer->arena, writer->settings).linked);
}

static void put_epilogue(struct writer *writer)
{
    if (code_is_present(&writer->grammar->sections.epilogue))
        put_code(writer, &writer->grammar->sections.epilogue, NULL);
}

static void part_generate(struct copier *copier, const char *part)
{
    static const struct {
        const char *name;
        void (*put)(struct writer *writer);
    } from_grammar[] = {
        {"opening", put_opening},
        {"interface", put_declarations},
        {"yytname", put_yytname},
        {"names", put_symbol_names},
        {"linkage", put_linkage},
        {"printers", put_printers},
        {"destructors", put_destructors},
        {"sharing", put_sharing},
        {"error_count_macro", put_error_count_macro},
        {"initial_action", put_initial_actions},
        {"error_count_macro_end", put_error_count_macro_end},
        {"epilogue", put_epilogue},
    };
    struct emitter *emitter = (struct emitter *)copier;
    struct writer *writer = copier->writer;
    for (int i = 0; i < COUNT_OF(from_grammar); i++) {
        if (strcmp(part, from_grammar[i].name) == 0) {
            from_grammar[i].put(writer);
            return;
        }
    }
    if (strcmp(part, "embedding") == 0) {
        put_embedding(writer, emitter->plan);
    } else if (strcmp(part, "tables") == 0) {
        put_tables(writer, emitter->plan);
    } else if (strcmp(part, "action_functions") == 0) {
        put_action_functions(writer, emitter->plan);
    } else if (strcmp(part, "functions") == 0) {
        put_functions(writer, emitter->plan);
    } else if (strcmp(part, "sections") == 0) {
        emitter->sites = put_sections(writer, emitter->plan);
    } else {
        assert(strcmp(part, "action_switch") == 0);
        put_action_switch(writer, emitter->plan, emitter->sites);
    }
}

void emit_parser(const struct plan *plan, struct text *text)
{
    struct writer writer = writer_new(plan->job, text, plan->job->parser_path);
    struct emitter emitter = {.copier = {.writer = &writer, .generate = part_generate},
                              .plan = plan};
    features_choose(plan, emitter.copier.has);
    put_skeleton(&emitter.copier);
}
