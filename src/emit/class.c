/* The parts that the files of runtime/skeleton/class leave to the generator. */
#include "emit/class.h"

#include "emit/emit.h"
#include "emit/features.h"
#include "emit/interface.h"
#include "emit/symbols.h"
#include "emit/value_type.h"
#include "emit/variants.h"
#include "grammar/prefixes.h"
#include "support/strings.h"

#include <assert.h>
#include <string.h>

/* The macros that size a C parser's stacks mean nothing to a class, even if they are defined. */
const struct stand_in class_stand_ins[] = {{"yychar", "yye_kind_of{yyla}"},
                                           {"yylval", "yyla.value"},
                                           {"yylloc", "yyla.location"},
                                           {"yyval", "yylhs.value"},
                                           {"yyloc", "yylhs.location"},
                                           {"yynerrs", "yynerrs_"},
                                           {"yyerrstatus", "yyerrstatus_"},
                                           {"yydebug", "yydebug_"},
                                           {"yyparse", "parse"},
                                           {"yytname", "yye_class::yytname_"},
                                           {"yye_error_start", "yye_self->yye_start"},
                                           {"YYINITDEPTH", "1"},
                                           {"YYMAXDEPTH", "YYE_MOST_DEPTH"},
                                           {"YYMALLOC", "yye_allocate"},
                                           {"YYSTACK_ALLOC", "yye_allocate"},
                                           {"YYFREE", "yye_deallocate"},
                                           {"YYSTACK_FREE", "yye_deallocate"},
                                           {"yyoverflow", "YYE_NEVER_DEFINED"},
                                           {0}};

static const char *class_name(const struct writer *writer)
{
    return writer->settings->class_name ? writer->settings->class_name : "parser";
}

static const char *namespace_name(const struct writer *writer)
{
    const struct settings *settings = writer->settings;
    return settings->class_namespace ? settings->class_namespace
                                     : api_prefixes_of(writer->arena, settings).linked;
}

/* Before C++17 each name needs a `namespace` of its own. */
static void put_namespace(struct writer *writer)
{
    const char *rest = namespace_name(writer);
    for (const char *end; (end = strstr(rest, "::")); rest = end + 2)
        put(writer, "namespace %.*s { ", (int)(end - rest), rest);
    put(writer, "namespace %s {\n", rest);
}

static void put_namespace_end(struct writer *writer)
{
    for (const char *at = strstr(namespace_name(writer), "::"); at; at = strstr(at + 2, "::"))
        put(writer, "} ");
    put(writer, "}\n");
}

void put_class_alias(struct writer *writer)
{
    put(writer, "typedef ::%s::%s yye_class;\n#define YYE_SIGNATURE %s\n", namespace_name(writer),
        class_name(writer),
        c_string(writer->arena, arena_format(writer->arena, "virtual int %s::%s::parse()",
                                             namespace_name(writer), class_name(writer))));
    put(writer, "#define YYE_HAS_NAMES %s\n\n",
        names_are_for_traces(writer->settings) ? "YYE_DEBUG" : "1");
}

static const char *location_operand(const struct writer *writer)
{
    const struct settings *settings = writer->settings;
    if (settings->location_include)
        return settings->location_include;
    return arena_format(writer->arena, "\"%s\"",
                        settings->location_file ? settings->location_file : "location.hh");
}

static void put_requirements(struct writer *writer)
{
    put_codes(writer, &writer->grammar->sections.requires_code);
}

static void put_inclusions(struct writer *writer)
{
    if (writer->job->location_path)
        put(writer, "#include %s\n\n", location_operand(writer));
    put_debug_switch(writer);
}

static void put_provisions(struct writer *writer)
{
    put_codes(writer, &writer->grammar->sections.provides);
}

static void put_filename_type(struct writer *writer)
{
    put(writer, "    ");
    if (writer->settings->filename_type)
        put_typedef(writer, "api.filename.type", "", "filename_type");
    else
        put(writer, "typedef const std::string filename_type;\n");
}

static void put_location_type(struct writer *writer)
{
    put(writer, "    ");
    if (writer->settings->location_type)
        put_typedef(writer, "api.location.type", "", "location_type");
    else
        put(writer, "typedef ::%s::location location_type;\n", namespace_name(writer));
}

static const char enumerator_indent[] = "            ";

static void put_tokens(struct writer *writer)
{
    put(writer, "        enum token_kind_type {\n");
    put_token_constants(writer, enumerator_indent);
    put(writer, "        };\n");
}

static void put_kinds(struct writer *writer)
{
    put(writer, "        enum symbol_kind_type {\n%sYYNTOKENS = %d,\n", enumerator_indent,
        writer->grammar->token_count);
    put_kind_constants(writer, enumerator_indent);
    put(writer, "        };\n");
}

static void put_translation(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    int_vector kinds = {0};
    VECTOR_PUSH(writer->arena, &kinds, SYMBOL_END);
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        while (kinds.count <= grammar->symbols[token].code)
            VECTOR_PUSH(writer->arena, &kinds, SYMBOL_UNDEFINED);
        kinds.items[grammar->symbols[token].code] = token;
    }
    put(writer, "        ");
    put_array(writer, grammar->token_count <= INT16_MAX ? "short" : "int", "yykinds", kinds.items,
              kinds.count, 1);
}

/* The constructor's parameters are named apart from the members that they fill. */
static void put_constructor_head(struct writer *writer)
{
    const parameter_vector *parameters = &writer->grammar->parse_parameters;
    put(writer, "%s(", class_name(writer));
    for (int i = 0; i < parameters->count; i++) {
        const struct parameter *parameter = &parameters->items[i];
        int end = parameter->name_offset + (int)strlen(parameter->name);
        put(writer, "%s%.*s_yyarg%s", i > 0 ? ", " : "", end, parameter->declaration,
            parameter->declaration + end);
    }
    put(writer, ")");
}

static void put_constructor(struct writer *writer)
{
    put(writer, "    ");
    put_constructor_head(writer);
    put(writer, ";\n");
}

static void put_members(struct writer *writer)
{
    const parameter_vector *parameters = &writer->grammar->parse_parameters;
    for (int i = 0; i < parameters->count; i++)
        put(writer, "    %s;\n", parameters->items[i].declaration);
}

void put_class_construction(struct writer *writer)
{
    const parameter_vector *parameters = &writer->grammar->parse_parameters;
    put_namespace(writer);
    put(writer, "%s::", class_name(writer));
    put_constructor_head(writer);
    put(writer, "\n    : yycdebug_(&std::cerr), yydebug_(0)");
    for (int i = 0; i < parameters->count; i++) {
        const char *name = parameters->items[i].name;
        put(writer, ",\n      %s(std::forward<decltype(%s_yyarg)>(%s_yyarg))", name, name, name);
    }
    put(writer, "\n{\n}\n\n%s::~%s()\n{\n}\n", class_name(writer), class_name(writer));
    put_namespace_end(writer);
}

static void part_generate(struct copier *copier, const char *part)
{
    static const struct {
        const char *name;
        void (*put)(struct writer *writer);
    } parts[] = {
        {"requirements", put_requirements},
        {"inclusions", put_inclusions},
        {"namespace", put_namespace},
        {"filename_type", put_filename_type},
        {"types", put_variant_types},
        {"value_type", put_class_value_type},
        {"location_type", put_location_type},
        {"tokens", put_tokens},
        {"kinds", put_kinds},
        {"translation", put_translation},
        {"visits", put_visits},
        {"destructors", put_destructors},
        {"symbol_constructors", put_symbol_constructors},
        {"makers", put_makers},
        {"constructor", put_constructor},
        {"members", put_members},
        {"namespace_end", put_namespace_end},
        {"provisions", put_provisions},
    };
    int i = 0;
    while (i + 1 < COUNT_OF(parts) && strcmp(part, parts[i].name) != 0)
        i++;
    assert(strcmp(part, parts[i].name) == 0);
    parts[i].put(copier->writer);
}

static void put_class_skeleton(struct writer *writer, const char *path)
{
    const char *debug = arena_format(writer->arena, "%sDEBUG",
                                     api_prefixes_of(writer->arena, writer->settings).upper);
    const struct stand_in stand_ins[] = {
        {"YYE_CLASS", class_name(writer)},
        {"YYE_DEBUG", debug},
        {"YYE_HAS_NAMES", names_are_for_traces(writer->settings) ? debug : "1"},
        {0}};
    struct copier copier = {.writer = writer, .stand_ins = stand_ins, .generate = part_generate};
    features_of_job(writer->job, copier.has);
    put_skeleton(&copier, path);
}

void put_class(struct writer *writer)
{
    put_class_skeleton(writer, "skeleton/class/header.h");
}

void emit_location_headers(const struct parser_job *job, struct text *location,
                           struct text *position)
{
    const char *operand = job->settings->location_include;
    struct writer writer = writer_new(job, location, job->location_path);
    put_banner(&writer);
    /* The path may be that of a build's folder, which the name that others know it by is not. */
    put_guard(&writer, operand && strlen(operand) > 2
                           ? arena_string(writer.arena, operand + 1, strlen(operand) - 2)
                           : job->location_path);
    put_class_skeleton(&writer, "skeleton/class/location_header.h");
    put(&writer, "#endif\n");

    writer = writer_new(job, position, NULL);
    put_banner(&writer);
    put(&writer, "/* For older builds; with %%require \"3.2\" it is not written. */\n#include %s\n",
        location_operand(&writer));
}

void emit_stack_header(const struct parser_job *job, struct text *text)
{
    struct writer writer = writer_new(job, text, NULL);
    put_banner(&writer);
    put(&writer, "/* For older builds; with %%require \"3.2\" it is not written. */\n");
}
