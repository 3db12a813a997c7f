/* The table of options, and what each does. Those that shape messages are applied first, so that
 * they hold for messages about the others, wherever they stand. */
#include "cli/options.h"

#include "cli/keywords.h"
#include "cli/names.h"
#include "cli/warnings.h"
#include "grammar/skeletons.h"

#include <string.h>

enum option_id {
    OPTION_AS_BISON,
    OPTION_COLOR,
    OPTION_DEBUG,
    OPTION_DEFINE,
    OPTION_DUMP,
    OPTION_FEATURE,
    OPTION_FILE_PREFIX,
    OPTION_FILE_PREFIX_MAP,
    OPTION_FIXED_OUTPUT_FILES,
    OPTION_FORCE_DEFINE,
    OPTION_GRAPH,
    OPTION_HEADER,
    OPTION_HELP,
    OPTION_HTML,
    OPTION_LANGUAGE,
    OPTION_LOCATIONS,
    OPTION_LOOKAHEAD,
    OPTION_METHOD,
    OPTION_NAME_PREFIX,
    OPTION_NO_LINES,
    OPTION_OUTPUT,
    OPTION_REFUSED, /* bison has it, and eland does not */
    OPTION_REPORT,
    OPTION_REPORT_FILE,
    OPTION_RUNTIME,
    OPTION_SKELETON,
    OPTION_STYLE,
    OPTION_TOKEN_TABLE,
    OPTION_TRACE,
    OPTION_VERBOSE,
    OPTION_VERSION,
    OPTION_WARNINGS,
    OPTION_YACC
};

static const struct option table[] = {
    {OPTION_METHOD, 0, "method", VALUE_REQUIRED, "METHOD",
     "auto: top-down wherever it can be (the default)\n"
     "ll: top-down throughout, or else an error\n"
     "ll1: LL(1), the grammar as written\n"
     "llk: full LL(k), the grammar as written\n"
     "lr0, slr, lalr, lr1: bottom-up",
     "The parser"},
    {OPTION_LOOKAHEAD, 0, "lookahead", VALUE_REQUIRED, "K",
     "the most tokens for llk: 1 to 8 (default 3);\n"
     "with no method chosen, 2 or more asks for llk",
     NULL},
    {OPTION_STYLE, 0, "style", VALUE_REQUIRED, "STYLE", "recursive (the default) or table", NULL},
    {OPTION_RUNTIME, 0, "runtime", VALUE_REQUIRED, "RUNTIME",
     "embedded (the default), or shared: link libeland", NULL},
    {OPTION_DEFINE, 'D', "define", VALUE_REQUIRED, "NAME[=VALUE]", "as '%define NAME VALUE'", NULL},
    {OPTION_FORCE_DEFINE, 'F', "force-define", VALUE_REQUIRED, "NAME[=VALUE]",
     "the same, but overrule the grammar", NULL},
    {OPTION_NAME_PREFIX, 'p', "name-prefix", VALUE_REQUIRED, "PREFIX",
     "put PREFIX for 'yy' in external names", NULL},
    {OPTION_DEBUG, 't', "debug", VALUE_NONE, NULL, "compile in the trace that yydebug turns on",
     NULL},
    {OPTION_LOCATIONS, 0, "locations", VALUE_NONE, NULL, "keep track of locations", NULL},
    {OPTION_TOKEN_TABLE, 'k', "token-table", VALUE_NONE, NULL, "include the table of token names",
     NULL},
    {OPTION_NO_LINES, 'l', "no-lines", VALUE_NONE, NULL, "write no #line directives", NULL},
    {OPTION_YACC, 'y', "yacc", VALUE_NONE, NULL, "act as POSIX yacc: write y.tab.c", NULL},
    {OPTION_AS_BISON, 0, "as-bison", VALUE_NONE, NULL, "be bison to the letter, as eland-bison is",
     NULL},
    {OPTION_LANGUAGE, 'L', "language", VALUE_REQUIRED, "LANGUAGE", "c, or c++ for a parser class",
     NULL},
    {OPTION_SKELETON, 'S', "skeleton", VALUE_REQUIRED, "NAME",
     "the interface: yacc.c, or lalr1.cc for a C++ class", NULL},

    {OPTION_OUTPUT, 'o', "output", VALUE_REQUIRED, "FILE", "write the parser to FILE",
     "Output files"},
    {OPTION_OUTPUT, 0, "output-file", VALUE_REQUIRED, "FILE", "the same", NULL},
    {OPTION_FILE_PREFIX, 'b', "file-prefix", VALUE_REQUIRED, "PREFIX",
     "name the outputs PREFIX.tab.c and so on", NULL},
    {OPTION_HEADER, 'd', NULL, VALUE_NONE, NULL, "write a header too; a .ll file always gets one",
     NULL},
    {OPTION_HEADER, 'H', "header", VALUE_OPTIONAL, "FILE", "the same, to FILE", NULL},
    {OPTION_HEADER, 0, "defines", VALUE_OPTIONAL, "FILE", "the same", NULL},
    {OPTION_VERBOSE, 'v', "verbose", VALUE_NONE, NULL, "write a report on the parser too", NULL},
    {OPTION_REPORT, 'r', "report", VALUE_REQUIRED, "THINGS",
     "the same for states, itemsets, lookaheads, solved,\n"
     "counterexamples, cex or all; none for no report",
     NULL},
    {OPTION_REPORT_FILE, 0, "report-file", VALUE_REQUIRED, "FILE",
     "write the report, if there is one, to FILE", NULL},
    {OPTION_GRAPH, 'g', "graph", VALUE_OPTIONAL, "FILE", "write the automaton for Graphviz too",
     NULL},
    {OPTION_HTML, 0, "html", VALUE_OPTIONAL, "FILE", "write the page of 'eland report' too", NULL},
    {OPTION_DUMP, 0, "dump", VALUE_REQUIRED, "PASS", "print the table, the machine or the plan too",
     NULL},
    {OPTION_FILE_PREFIX_MAP, 'M', "file-prefix-map", VALUE_REQUIRED, "OLD=NEW",
     "in the outputs, start paths with NEW, not OLD", NULL},

    {OPTION_WARNINGS, 'W', "warnings", VALUE_OPTIONAL, "LIST",
     "turn on conflicts-sr, conflicts-rr, deprecated,\n"
     "other (these four are on), lost-sentences,\n"
     "precedence, unused-token (on in a .ll file),\n"
     "empty-rule, midrule-values, all (these nine),\n"
     "dangling-alias (on in a .ll file), yacc, cex,\n"
     "counterexamples or everything;\n"
     "no-X and none turn off;\n"
     "error and error=X make errors of warnings",
     "Messages"},
    {OPTION_COLOR, 0, "color", VALUE_OPTIONAL, "WHEN", "always, never, or auto (the default)",
     NULL},
    {OPTION_FEATURE, 'f', "feature", VALUE_OPTIONAL, "LIST",
     "no-caret: show no source lines\n"
     "syntax-only: write no file",
     NULL},
    {OPTION_HELP, 'h', "help", VALUE_NONE, NULL, "show this help", NULL},
    {OPTION_VERSION, 'V', "version", VALUE_NONE, NULL, "show the version", NULL},

    {OPTION_FIXED_OUTPUT_FILES, 0, "fixed-output-files", VALUE_NONE, NULL, NULL, NULL},
    {OPTION_REFUSED, 0, "print-datadir", VALUE_NONE, NULL, NULL, NULL},
    {OPTION_REFUSED, 0, "print-localedir", VALUE_NONE, NULL, NULL, NULL},
    {OPTION_TRACE, 'T', "trace", VALUE_OPTIONAL, NULL, NULL, NULL},
    {OPTION_REFUSED, 'u', "update", VALUE_NONE, NULL, NULL, NULL},
    {OPTION_REFUSED, 'x', "xml", VALUE_OPTIONAL, NULL, NULL, NULL},
};

enum colour_time { COLOUR_NEVER, COLOUR_ALWAYS, COLOUR_AUTO };

static const struct keyword colour_times[] = {{"always", COLOUR_ALWAYS},
                                              {"yes", COLOUR_ALWAYS},
                                              {"never", COLOUR_NEVER},
                                              {"no", COLOUR_NEVER},
                                              {"auto", COLOUR_AUTO},
                                              {"tty", COLOUR_AUTO},
                                              {0}};

/* No message carries a fix-it, so asking for them to be shown changes nothing. */
enum feature {
    FEATURE_NONE = 0,
    FEATURE_CARET = 1,
    FEATURE_FIXIT = 2,
    FEATURE_SYNTAX_ONLY = 4,
    FEATURE_ALL = 7
};

static const struct keyword features[] = {{"caret", FEATURE_CARET},
                                          {"diagnostics-show-caret", FEATURE_CARET},
                                          {"fixit", FEATURE_FIXIT},
                                          {"diagnostics-parseable-fixits", FEATURE_FIXIT},
                                          {"syntax-only", FEATURE_SYNTAX_ONLY},
                                          {"all", FEATURE_ALL},
                                          {"none", FEATURE_NONE},
                                          {0}};

/* There is one report, with all there is to tell; the words only say whether it is wanted. */
static const struct keyword report_things[] = {
    {"states", true}, {"itemsets", true},        {"lookaheads", true},
    {"solved", true}, {"counterexamples", true}, {"cex", true},
    {"all", true},    {"none", false},           {0}};

struct reader {
    struct arena *arena;
    struct options *options;
    struct diagnostics *diagnostics;
    struct warning_choices warnings;
    bool terminal_has_colour;
};

static const struct range nowhere = {0};

struct option_table options_table(void)
{
    return (struct option_table){table, COUNT_OF(table)};
}

static bool colour_choose(const struct reader *reader, struct option_use use)
{
    int time = keyword_find(reader->arena, colour_times, use.value ? use.value : "always",
                            use.spelling, reader->diagnostics);
    reader->diagnostics->colour =
        time == COLOUR_AUTO ? reader->terminal_has_colour : time == COLOUR_ALWAYS;
    return time != NO_KEYWORD;
}

static bool features_choose(const struct reader *reader, struct option_use use)
{
    word_vector words = words_split(reader->arena, use.value ? use.value : "all");
    for (int i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        bool on = !word_strip(&word, "no-");
        int set = keyword_find(reader->arena, features, word, use.spelling, reader->diagnostics);
        if (set == NO_KEYWORD)
            return false;
        if (set == FEATURE_NONE) {
            set = FEATURE_ALL;
            on = !on;
        }
        if (set & FEATURE_CARET)
            reader->diagnostics->hide_source = !on;
        if (set & FEATURE_SYNTAX_ONLY)
            reader->options->syntax_only = on;
    }
    return true;
}

static bool message_option_apply(struct reader *reader, struct option_use use)
{
    switch (use.option->id) {
    case OPTION_COLOR:
        return colour_choose(reader, use);
    case OPTION_FEATURE:
        return features_choose(reader, use);
    case OPTION_WARNINGS:
        return warnings_choose(reader->arena, &reader->warnings, use.value ? use.value : "all",
                               reader->diagnostics);
    case OPTION_YACC:
        reader->diagnostics->enabled[WARNING_YACC] = true;
        return true;
    default:
        return true;
    }
}

static bool dump_choose(const struct reader *reader, struct option_use use)
{
    static const struct keyword passes[] = {
        {"table", DUMP_TABLE}, {"machine", DUMP_MACHINE}, {"plan", DUMP_PLAN}, {0}};
    int pass = keyword_find(reader->arena, passes, use.value, use.spelling, reader->diagnostics);
    if (pass != NO_KEYWORD)
        reader->options->settings.dump = (enum dump)pass;
    return pass != NO_KEYWORD;
}

static bool report_choose(const struct reader *reader, struct option_use use)
{
    word_vector words = words_split(reader->arena, use.value);
    for (int i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        bool on = !word_strip(&word, "no-");
        int wanted =
            keyword_find(reader->arena, report_things, word, use.spelling, reader->diagnostics);
        if (wanted == NO_KEYWORD)
            return false;
        if (on)
            reader->options->settings.report = wanted;
    }
    return true;
}

static bool path_choose(const struct reader *reader, struct option_use use, const char **path)
{
    if (!*use.value) {
        report_error(reader->diagnostics, nowhere, "option '%s' needs a file name", use.spelling);
        return false;
    }
    *path = use.value;
    return true;
}

static bool prefix_map_add(const struct reader *reader, struct option_use use)
{
    const char *equals = strchr(use.value, '=');
    if (!equals) {
        report_error(reader->diagnostics, nowhere, "invalid value '%s' for %s; write OLD=NEW",
                     use.value, use.spelling);
        return false;
    }
    struct prefix_map map = {arena_string(reader->arena, use.value, (size_t)(equals - use.value)),
                             equals + 1};
    VECTOR_PUSH(reader->arena, &reader->options->settings.prefix_maps, map);
    return true;
}

static bool name_prefix_choose(const struct reader *reader, struct option_use use)
{
    static const char letters[] =
        "_$abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    if (use.value[strspn(use.value, letters)] || (*use.value >= '0' && *use.value <= '9')) {
        report_error(reader->diagnostics, nowhere, "invalid value '%s' for %s; it is no C name",
                     use.value, use.spelling);
        return false;
    }
    reader->options->settings.name_prefix = use.value;
    return true;
}

static bool variable_define(const struct reader *reader, const char *definition, enum origin origin)
{
    return settings_define_option(reader->arena, &reader->options->settings, definition, origin,
                                  reader->diagnostics);
}

/* For the options that stand for an eland.* variable. */
static bool setting_force(const struct reader *reader, struct option_use use)
{
    if (use.option->id == OPTION_METHOD && strcmp(use.value, "backtrack") == 0) {
        report_error(reader->diagnostics, nowhere, "--method=backtrack is for 'eland parse' only");
        return false;
    }
    return variable_define(reader,
                           arena_format(reader->arena, "eland.%s=%s", use.option->name, use.value),
                           ORIGIN_FORCED);
}

/* Bison has a --style too, which names a sheet of colours for its messages. */
static bool style_choose(const struct reader *reader, struct option_use use)
{
    const char *extension = strrchr(use.value, '.');
    if (reader->options->settings.as_bison && extension && strcmp(extension, ".css") == 0)
        return true;
    return setting_force(reader, use);
}

static bool option_refuse(const struct reader *reader, struct option_use use)
{
    static const struct {
        const char *name;
        const char *reason;
    } reasons[] = {
        {"print-datadir", "eland has no folder of skeletons"},
        {"print-localedir", "eland has no translations"},
        {"trace", "'-v' reports on the parser, and '-t' makes it trace its steps"},
        {"update", "each warning says what to write instead"},
        {"xml", "'eland table --format=json' gives the tables to a program"},
    };
    report_error(reader->diagnostics, nowhere, "bison's option '--%s' is not supported",
                 use.option->name);
    for (int i = 0; i < COUNT_OF(reasons); i++)
        if (strcmp(reasons[i].name, use.option->name) == 0)
            report_note(reader->diagnostics, nowhere, "%s", reasons[i].reason);
    return false;
}

static bool option_apply(const struct reader *reader, struct option_use use)
{
    struct settings *settings = &reader->options->settings;
    switch ((enum option_id)use.option->id) {
    case OPTION_AS_BISON:
    case OPTION_COLOR:
    case OPTION_FEATURE:
    case OPTION_WARNINGS:
        break;
    case OPTION_DEBUG:
        return variable_define(reader, "parse.trace",
                               settings->as_bison ? ORIGIN_OPTION : ORIGIN_FORCED);
    case OPTION_DEFINE:
        return variable_define(reader, use.value, ORIGIN_OPTION);
    case OPTION_FILE_PREFIX:
        settings->file_prefix = use.value;
        break;
    case OPTION_FILE_PREFIX_MAP:
        return prefix_map_add(reader, use);
    case OPTION_FIXED_OUTPUT_FILES:
        report_warning(reader->diagnostics, WARNING_DEPRECATED, nowhere,
                       "'%s' is an old option; write '-o y.tab.c'", use.spelling);
        settings->output_path = "y.tab.c";
        break;
    case OPTION_FORCE_DEFINE:
        return variable_define(reader, use.value, ORIGIN_FORCED);
    case OPTION_GRAPH:
        settings->graph = true;
        return !use.value || path_choose(reader, use, &settings->graph_path);
    case OPTION_HEADER:
        settings->header = true;
        return !use.value || path_choose(reader, use, &settings->header_path);
    case OPTION_HELP:
        reader->options->task = TASK_HELP;
        break;
    case OPTION_HTML:
        settings->page = true;
        return !use.value || path_choose(reader, use, &settings->page_path);
    case OPTION_LANGUAGE:
        settings->has_language = true;
        return language_choose(settings, use.value, nowhere, reader->diagnostics);
    case OPTION_LOCATIONS:
        settings->locations = true;
        break;
    case OPTION_NAME_PREFIX:
        return name_prefix_choose(reader, use);
    case OPTION_NO_LINES:
        settings->no_lines = true;
        break;
    case OPTION_OUTPUT:
        return path_choose(reader, use, &settings->output_path);
    case OPTION_LOOKAHEAD:
    case OPTION_METHOD:
    case OPTION_RUNTIME:
        return setting_force(reader, use);
    case OPTION_DUMP:
        return dump_choose(reader, use);
    case OPTION_REFUSED:
        return option_refuse(reader, use);
    case OPTION_REPORT:
        return report_choose(reader, use);
    case OPTION_REPORT_FILE:
        return path_choose(reader, use, &settings->report_path);
    case OPTION_SKELETON:
        settings->has_skeleton = true;
        return skeleton_choose(settings, use.value, nowhere, reader->diagnostics);
    case OPTION_STYLE:
        return style_choose(reader, use);
    case OPTION_TOKEN_TABLE:
        settings->token_table = true;
        break;
    case OPTION_TRACE:
        return (use.value && strcmp(use.value, "none") == 0) || option_refuse(reader, use);
    case OPTION_VERBOSE:
        settings->report = true;
        break;
    case OPTION_VERSION:
        reader->options->task = TASK_VERSION;
        break;
    case OPTION_YACC:
        settings->yacc = true;
        break;
    }
    return true;
}

static bool grammar_choose(const struct reader *reader, const struct arguments *arguments)
{
    if (arguments->operands.count == 0)
        report_error(reader->diagnostics, nowhere, "no grammar file is given");
    else if (arguments->operands.count > 1)
        report_error(reader->diagnostics, nowhere, "one grammar file at a time: '%s' or '%s'",
                     arguments->operands.items[0], arguments->operands.items[1]);
    if (arguments->operands.count != 1)
        return false;
    reader->options->grammar_path = arguments->operands.items[0];
    warnings_settle(&reader->warnings,
                    path_is_native(reader->options->grammar_path, &reader->options->settings),
                    reader->diagnostics);
    return true;
}

bool options_apply(struct arena *arena, const struct arguments *arguments, struct options *options,
                   struct diagnostics *diagnostics)
{
    struct reader reader = {.arena = arena,
                            .options = options,
                            .diagnostics = diagnostics,
                            .terminal_has_colour = diagnostics->colour};
    for (int i = 0; i < arguments->uses.count; i++)
        options->settings.as_bison |= arguments->uses.items[i].option->id == OPTION_AS_BISON;
    diagnostics->as_bison = options->settings.as_bison;
    for (int i = 0; i < arguments->uses.count; i++)
        if (!message_option_apply(&reader, arguments->uses.items[i]))
            return false;
    for (int i = 0; i < arguments->uses.count && options->task == TASK_GENERATE; i++)
        if (!option_apply(&reader, arguments->uses.items[i]))
            return false;
    return options->task != TASK_GENERATE || grammar_choose(&reader, arguments);
}

bool options_read(struct arena *arena, int count, char *const *words, struct options *options,
                  struct diagnostics *diagnostics)
{
    struct arguments arguments = {0};
    if (arguments_split(arena, options_table(), count, words, &arguments, diagnostics))
        return options_apply(arena, &arguments, options, diagnostics);

    /* The exit status depends on it, even if it stands after the fault. */
    for (int i = 0; i < count; i++)
        options->settings.as_bison |= strcmp(words[i], "--as-bison") == 0;
    return false;
}
