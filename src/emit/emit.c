/* The parser's file is runtime/skeleton/parser.h. Here are the parts that it leaves to the
 * generator. */
#include "emit/emit.h"

#include "emit/actions.h"
#include "emit/class.h"
#include "emit/compiled.h"
#include "emit/features.h"
#include "emit/guards.h"
#include "emit/interface.h"
#include "emit/parameters.h"
#include "emit/starts.h"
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

static void put_opening(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    put_banner(writer);
    put(writer,
        "#define YYELAND 1\n#define YYBISON 30802 /* the level of bison that it matches */\n");
    put(writer, "#define YYBISON_VERSION \"3.8.2\"\n#define YYSKELETON_NAME \"%s\"\n",
        writer->grammar->is_class ? "lalr1.cc" : "yacc.c");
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
    if (!writer->grammar->is_class)
        put_symbol_kinds(writer);
    put_codes(writer, &writer->grammar->sections.late_prologue);
    put_codes(writer, &writer->grammar->sections.plain);
    put(writer, "\n");
    put_switches(writer);
    if (writer->grammar->is_class)
        put_class_alias(writer);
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
        {"construction", put_class_construction},
        {"start_functions", put_start_functions},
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
    } else if (strcmp(part, "guards") == 0) {
        put_guards(writer, emitter->plan);
    } else if (strcmp(part, "guard_returns") == 0) {
        put_guard_returns(writer, emitter->plan, emitter->sites);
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
    features_of_plan(plan, emitter.copier.has);
    if (plan->job->grammar->is_class)
        emitter.copier.stand_ins = class_stand_ins;
    put_skeleton(&emitter.copier, "skeleton/parser.h");
}
