/* The parts come in the order of the header: switches, tokens, the value and location types, and
 * then the functions. */
#include "emit/interface.h"

#include "config.h"
#include "emit/class.h"
#include "emit/emit.h"
#include "emit/parameters.h"
#include "emit/starts.h"
#include "emit/value_type.h"
#include "grammar/prefixes.h"
#include "plan/words.h"
#include "support/strings.h"

#include <string.h>

static struct api_prefixes prefixes_of(const struct writer *writer)
{
    return api_prefixes_of(writer->arena, writer->settings);
}

/* The grammar's folder is left out, as it would tie the output to one build. */
void put_banner(struct writer *writer)
{
    put(writer, "/* Made by eland %s from %s. Edit that file, not this one. */\n\n",
        PACKAGE_VERSION, c_comment(writer->arena, path_base(writer->job->grammar_path)));
}

void put_renamings(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    struct api_prefixes prefixes = prefixes_of(writer);
    bool is_impure = settings->purity == PURITY_NONE;
    bool pushes = settings->interface != INTERFACE_PULL;
    const struct {
        const char *name;
        bool applies;
    } linked[] = {
        {"parse", true},        {"lex", true},
        {"error", true},        {"debug", true},
        {"nerrs", true},        {"lval", is_impure},
        {"char", is_impure},    {"lloc", is_impure && settings->locations},
        {"push_parse", pushes}, {"pull_parse", pushes},
        {"pstate_new", pushes}, {"pstate_delete", pushes},
        {"pstate", pushes},     {"pstate_clear", pushes},
    };
    if (writer->grammar->is_class) {
        if (strcmp(prefixes.linked, "yy") != 0)
            put(writer, "#define yylex %slex\n", prefixes.linked);
        return;
    }
    if (strcmp(prefixes.upper, "YY") != 0) {
        put(writer, "#define YYSTYPE %sSTYPE\n", prefixes.upper);
        if (settings->locations)
            put(writer, "#define YYLTYPE %sLTYPE\n", prefixes.upper);
    }
    if (strcmp(prefixes.linked, "yy") == 0)
        return;
    for (int i = 0; i < COUNT_OF(linked); i++)
        if (linked[i].applies)
            put(writer, "#define yy%s %s%s\n", linked[i].name, prefixes.linked, linked[i].name);

    /* The linker keeps one constructor for all structs of a name, whatever their members. */
    static const char *const structs[] = {"state", "waiting"};
    put(writer, "#ifdef __cplusplus\n");
    for (int i = 0; i < COUNT_OF(structs); i++)
        put(writer, "#define yye_%s %syye_%s\n", structs[i], prefixes.linked, structs[i]);
    put(writer, "#endif\n\n");
}

void put_switches(struct writer *writer)
{
    const char *upper = prefixes_of(writer).upper;
    put(writer, "#define YYE_DEBUG %sDEBUG\n", upper);
    if (writer->settings->locations && writer->grammar->is_class)
        put(writer, writer->settings->location_type
                        ? "#define YYE_STANDARD_LOCATIONS 0\n"
                        : "#define YYE_STANDARD_LOCATIONS YYE_PLAIN_LOCATIONS\n#define "
                          "YYE_HAS_POSITIONS\n");
    else if (writer->settings->locations)
        put(writer,
            "#if defined %sLTYPE_IS_TRIVIAL && %sLTYPE_IS_TRIVIAL\n"
            "#define YYE_TRIVIAL_LOCATION_TYPE\n#endif\n"
            "#ifdef YYE_DECLARES_%sLTYPE\n#define YYE_STANDARD_LOCATIONS YYE_PLAIN_LOCATIONS\n"
            "#else\n#define YYE_STANDARD_LOCATIONS 0\n#endif\n",
            upper, upper, upper);
    put(writer, "\n");
}

void put_debug_switch(struct writer *writer)
{
    const char *upper = prefixes_of(writer).upper;
    put(writer, "#ifndef %sDEBUG\n", upper);
    if (strcmp(upper, "YY") != 0)
        put(writer,
            "#if defined YYDEBUG\n#if YYDEBUG\n#define %sDEBUG 1\n#else\n#define %sDEBUG 0\n"
            "#endif\n#else\n",
            upper, upper);
    put(writer, "#define %sDEBUG %d\n", upper, writer->settings->trace);
    if (strcmp(upper, "YY") != 0)
        put(writer, "#endif\n");
    put(writer, "#endif\n");
}

void put_token_constants(struct writer *writer, const char *indent)
{
    const struct grammar *grammar = writer->grammar;
    struct api_prefixes prefixes = prefixes_of(writer);
    put(writer, "%s%s%sEMPTY = -2", indent, prefixes.token, prefixes.upper);
    /* Scripts read these lines, and expect the comma before the comment. */
    const char *comment = "";
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const struct symbol *symbol = &grammar->symbols[token];
        const char *constant = api_token_name(writer->arena, grammar, prefixes, token);
        if (!constant)
            continue;
        put(writer, ",%s\n%s%s = %d", comment, indent, constant, symbol->code);
        comment = symbol->alias ? arena_format(writer->arena, " /* %s */",
                                               c_comment(writer->arena, symbol->alias))
                                : "";
    }
    put(writer, "%s\n", comment);
}

static void put_tokens(struct writer *writer, struct api_prefixes prefixes)
{
    const struct grammar *grammar = writer->grammar;
    put(writer, "#ifndef %sTOKENTYPE\n#define %sTOKENTYPE\nenum %stokentype {\n", prefixes.upper,
        prefixes.upper, prefixes.lower);
    put_token_constants(writer, "    ");
    put(writer, "};\ntypedef enum %stokentype %stoken_kind_t;\n#endif\n\n", prefixes.lower,
        prefixes.lower);

    /* POSIX wants macros. */
    if (!writer->settings->yacc)
        return;
    put(writer, "#define %s%sEMPTY -2\n", prefixes.token, prefixes.upper);
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const char *constant = api_token_name(writer->arena, grammar, prefixes, token);
        if (constant)
            put(writer, "#define %s %d\n", constant, grammar->symbols[token].code);
    }
    put(writer, "\n");
}

static void put_location_type(struct writer *writer, const char *upper)
{
    if (writer->settings->location_type) {
        put_typedef(writer, "api.location.type", upper, "LTYPE");
        put(writer, "\n");
        return;
    }
    put(writer, "#if !defined %sLTYPE && !defined %sLTYPE_IS_DECLARED\n", upper, upper);
    put(writer,
        "typedef struct %sLTYPE %sLTYPE;\nstruct %sLTYPE {\n    int first_line;\n"
        "    int first_column;\n    int last_line;\n    int last_column;\n};\n",
        upper, upper, upper);
    put(writer,
        "#define %sLTYPE_IS_DECLARED 1\n#define %sLTYPE_IS_TRIVIAL 1\n#define "
        "YYE_DECLARES_%sLTYPE\n#endif\n\n",
        upper, upper, upper);
}

static void put_push_functions(struct writer *writer, struct api_prefixes prefixes)
{
    const struct settings *settings = writer->settings;
    const char *yy = prefixes.linked;
    const char *more = parameters_list(writer->arena, &writer->grammar->parse_parameters,
                                       LIST_DECLARATIONS, LIST_CONTINUED);
    put(writer, "#ifndef YYPUSH_MORE_DEFINED\n#define YYPUSH_MORE_DEFINED\n"
                "enum { YYPUSH_MORE = 4 };\n#endif\n\n");
    put(writer, "typedef struct %spstate %spstate;\n\n", yy, yy);
    put(writer, "%spstate *%spstate_new(void);\nvoid %spstate_delete(%spstate *);\n", yy, yy, yy,
        yy);
    put(writer, "int %spush_parse(%spstate *", yy, yy);
    if (settings->purity != PURITY_NONE)
        put(writer, ", int, %sSTYPE const *", prefixes.upper);
    if (settings->purity != PURITY_NONE && settings->locations)
        put(writer, ", %sLTYPE *", prefixes.upper);
    put(writer, "%s);\n", more);
    if (settings->interface == INTERFACE_BOTH)
        put(writer, "int %spull_parse(%spstate *%s);\n", yy, yy, more);
}

/* Each gives way to a macro of its name, as POSIX says, or to bison's macro for the purpose. */
static void put_posix_prototypes(struct writer *writer, struct api_prefixes prefixes)
{
    struct arena *arena = writer->arena;
    const struct settings *settings = writer->settings;
    const struct grammar *grammar = writer->grammar;
    const char *yy = prefixes.linked;
    const char *upper = prefixes.upper;
    bool is_pure = settings->purity != PURITY_NONE;

    if (settings->declares_error) {
        put(writer, "#if !defined %serror && !defined %sERROR_IS_DECLARED\nvoid %serror(", yy,
            upper, yy);
        if (yyerror_takes_location(writer))
            put(writer, "const %sLTYPE *, ", upper);
        for (int i = 0; i < grammar->parse_parameters.count; i++)
            put(writer, "%s, ", grammar->parse_parameters.items[i].declaration);
        put(writer, "const char *);\n#endif\n");
    }
    if (settings->declares_lex) {
        put(writer, "#if !defined %slex && !defined %sLEX_IS_DECLARED\nint %slex(", yy, upper, yy);
        if (is_pure)
            put(writer, "%sSTYPE *", upper);
        if (is_pure && settings->locations)
            put(writer, ", %sLTYPE *", upper);
        put(writer, "%s);\n#endif\n",
            parameters_list(arena, &grammar->lex_parameters, LIST_DECLARATIONS,
                            is_pure ? LIST_CONTINUED : LIST_WHOLE));
    }
}

/* Bison's guard has the header's folders too, and one `_` for each run of other characters. */
static const char *bison_guard_name(const struct writer *writer, const char *path)
{
    const char *words = arena_format(writer->arena, "%s_%s", prefixes_of(writer).linked, path);
    struct text name = {.arena = writer->arena};
    for (const char *at = words; *at; at++) {
        if (byte_is_in_word(*at) && *at != '_')
            text_add_char(&name, *at);
        else if (name.length == 0 || name.bytes[name.length - 1] != '_')
            text_add_char(&name, '_');
    }
    return arena_format(writer->arena, "YY_%s_INCLUDED", text_string(&name));
}

/* Every class has a location.hh, which only its folder tells from another's. */
void put_guard(struct writer *writer, const char *path)
{
    struct arena *arena = writer->arena;
    const char *guard = writer->settings->as_bison || writer->grammar->is_class
                            ? bison_guard_name(writer, path)
                            : arena_format(arena, "YY_%s_%s_INCLUDED", prefixes_of(writer).linked,
                                           c_identifier(arena, path_base(path)));
    guard = name_in_capitals(arena, guard);
    put(writer, "#ifndef %s\n#define %s\n\n", guard, guard);
}

static void put_function_interface(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    const struct grammar *grammar = writer->grammar;
    struct api_prefixes prefixes = prefixes_of(writer);
    put_debug_switch(writer);
    put(writer, "#if %sDEBUG\nextern int %sdebug;\n#endif\n\n", prefixes.upper, prefixes.linked);
    put_codes(writer, &grammar->sections.requires_code);
    put_tokens(writer, prefixes);
    put_value_type(writer);
    if (settings->locations)
        put_location_type(writer, prefixes.upper);

    if (settings->purity == PURITY_NONE)
        put(writer, "extern %sSTYPE %slval;\n", prefixes.upper, prefixes.linked);
    if (settings->purity == PURITY_NONE && settings->locations)
        put(writer, "extern %sLTYPE %slloc;\n", prefixes.upper, prefixes.linked);
    put_posix_prototypes(writer, prefixes);
    if (settings->interface != INTERFACE_PULL)
        put_push_functions(writer, prefixes);
    if (settings->interface != INTERFACE_PUSH)
        put(writer, "int %sparse(%s);\n", prefixes.linked,
            parameters_list(writer->arena, &grammar->parse_parameters, LIST_DECLARATIONS,
                            LIST_WHOLE));
    put_start_declarations(writer);
    put(writer, "\n");
    put_codes(writer, &grammar->sections.provides);
}

void put_interface(struct writer *writer)
{
    if (writer->job->header_path)
        put_guard(writer, writer->job->header_path);
    if (writer->grammar->is_class)
        put_class(writer);
    else
        put_function_interface(writer);
    if (writer->job->header_path)
        put(writer, "#endif\n");
}

void emit_header(const struct parser_job *job, struct text *text)
{
    struct writer writer = writer_new(job, text, job->header_path);
    put_banner(&writer);
    put_interface(&writer);
}
