/* A parameter is declared in the author's words wherever one is taken, and passed on by its name.
 */
#include "emit/parameters.h"

#include "emit/prototypes.h"
#include "grammar/prefixes.h"

const char *parameters_list(struct arena *arena, const parameter_vector *parameters,
                            enum list_items items, enum list_form form)
{
    if (parameters->count == 0 && items == LIST_DECLARATIONS && form == LIST_WHOLE)
        return "void";
    struct text text = {.arena = arena};
    for (int i = 0; i < parameters->count; i++) {
        const struct parameter *parameter = &parameters->items[i];
        text_format(&text, "%s%s", i > 0 || form == LIST_CONTINUED ? ", " : "",
                    items == LIST_NAMES ? parameter->name : parameter->declaration);
    }
    return text_string(&text);
}

bool yyerror_takes_location(const struct writer *writer)
{
    const struct settings *settings = writer->settings;
    return settings->locations && settings->purity != PURITY_NONE &&
           (settings->purity == PURITY_FULL || writer->grammar->parse_parameters.count > 0);
}

static void put_macro(struct writer *writer, const char *name, const char *body)
{
    put(writer, "#define %s%s%s\n", name, *body ? " " : "", body);
}

/* A class's parameters are members, so its functions pass on the parser in their place. */
static void put_class_linkage(struct writer *writer)
{
    const struct settings *settings = writer->settings;
    const parameter_vector *lex = &writer->grammar->lex_parameters;
    put(writer, "#define YYE_MORE_FORMALS , yye_class *yye_parser\n"
                "#define YYE_MORE_ACTUALS , yye_parser\n"
                "#define YYE_USE_PARAMETERS YY_USE(yye_parser)\n");
    if (settings->token_constructors)
        put(writer, "#define YYE_CALL_YYLEX yylex(%s)\n",
            parameters_list(writer->arena, lex, LIST_NAMES, LIST_WHOLE));
    else
        put(writer, "#define YYE_CALL_YYLEX yylex(&yyla.value%s%s)\n",
            settings->locations ? ", &yyla.location" : "",
            parameters_list(writer->arena, lex, LIST_NAMES, LIST_CONTINUED));
    put(writer, "#define YYE_CALL_YYERROR(yye_text) error(%syye_text)\n\n",
        settings->locations ? "yyla.location, " : "");
}

static void put_function_linkage(struct writer *writer)
{
    struct arena *arena = writer->arena;
    const struct settings *settings = writer->settings;
    const parameter_vector *parse = &writer->grammar->parse_parameters;
    const parameter_vector *lex = &writer->grammar->lex_parameters;
    bool is_pure = settings->purity != PURITY_NONE;
    bool lex_has_place = is_pure && settings->locations;
    bool error_has_place = yyerror_takes_location(writer);
    enum list_form lex_form = is_pure ? LIST_CONTINUED : LIST_WHOLE;
    const char *formals = parameters_list(arena, parse, LIST_DECLARATIONS, LIST_WHOLE);
    const char *actuals = parameters_list(arena, parse, LIST_NAMES, LIST_WHOLE);
    const char *comma = parse->count > 0 ? ", " : "";

    if (settings->interface != INTERFACE_PUSH && !settings->declares_lex)
        put_missing_prototype(
            writer, "int", "lex",
            arena_format(arena, "%s%s%s", is_pure ? "YYSTYPE *" : "",
                         lex_has_place ? ", YYLTYPE *" : "",
                         parameters_list(arena, lex, LIST_DECLARATIONS, lex_form)));
    if (!settings->declares_error)
        put_missing_prototype(writer, "void", "error",
                              arena_format(arena, "%s%s%sconst char *",
                                           error_has_place ? "YYLTYPE *, " : "",
                                           parse->count > 0 ? formals : "", comma));
    put_macro(writer, "YYE_FORMALS", formals);
    put_macro(writer, "YYE_MORE_FORMALS",
              parameters_list(arena, parse, LIST_DECLARATIONS, LIST_CONTINUED));
    put_macro(writer, "YYE_MORE_ACTUALS",
              parameters_list(arena, parse, LIST_NAMES, LIST_CONTINUED));
    put(writer, "#define YYE_USE_PARAMETERS (void)0");
    for (int i = 0; i < parse->count; i++)
        put(writer, ", YY_USE(%s)", parse->items[i].name);
    put(writer, "\n#define YYE_CALL_YYLEX yylex(%s%s%s)\n", is_pure ? "&yylval" : "",
        lex_has_place ? ", &yylloc" : "", parameters_list(arena, lex, LIST_NAMES, lex_form));
    put(writer, "#define YYE_CALL_YYERROR(yye_text) yyerror(%s%s%syye_text)\n\n",
        error_has_place ? "&yylloc, " : "", actuals, comma);
}

void put_linkage(struct writer *writer)
{
    put(writer, "/* The author's parameters, and the calls that take them. */\n\n");
    if (writer->grammar->is_class)
        put_class_linkage(writer);
    else
        put_function_linkage(writer);
}

void put_sharing(struct writer *writer)
{
    const parameter_vector *parameters = &writer->grammar->parse_parameters;
    put(writer, "#define YYE_EACH_PARAMETER(yye_do)");
    for (int i = 0; i < parameters->count; i++)
        put(writer, " yye_do(%s, %d)", parameters->items[i].name, i + 1);
    put(writer, "\n#ifdef %sparse\n#define YYE_MAY_BE_MEMBER\n#endif\n",
        api_prefixes_of(writer->arena, writer->settings).linked);
}
