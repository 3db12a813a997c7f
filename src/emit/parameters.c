/* Actions are functions of their own, yet must see each %parse-param as yyparse's variable. So the
 * arguments are kept in a struct, and each function starts by declaring them afresh: in C++ as
 * references, in C as copies, which are stored back if the grammar may have changed them. */
#include "emit/parameters.h"

#include "emit/prototypes.h"
#include "emit/words.h"
#include "support/strings.h"

#include <string.h>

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

/* Declares a name for the parameter's type. One that is an array or function is a pointer. */
static void put_parameter_type(struct writer *writer, const struct parameter *parameter)
{
    const char *start = parameter->declaration;
    const char *name = start + parameter->name_offset;
    const char *rest = name + strlen(parameter->name);
    if (string_starts_with(start, "register "))
        start += strlen("register ");
    rest += strspn(rest, " ");
    bool decays = *rest == '[' || *rest == '(';
    if (*rest == '[' && strchr(rest, ']'))
        rest = strchr(rest, ']') + 1;
    put(writer, "typedef %.*s%syye_type_of_%s%s%s;\n", (int)(name - start), start,
        decays ? "(*" : "", parameter->name, decays ? ")" : "", rest);
}

static bool is_constant(const struct parameter *parameter)
{
    const char *last_pointer = parameter->declaration;
    for (int i = 0; i < parameter->name_offset; i++)
        if (parameter->declaration[i] == '*')
            last_pointer = parameter->declaration + i;
    const char *qualifier = strstr(last_pointer, "const ");
    return qualifier && qualifier < parameter->declaration + parameter->name_offset &&
           !strchr(parameter->declaration + parameter->name_offset, '[');
}

/* Whether anything but a read through `->` or a plain operand may be done with the name. */
static bool may_change(const struct source *source, const struct parameter *parameter)
{
    static const char *const changes[] = {
        "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", ".", "[", ")", "<<=", ">>="};
    if (is_constant(parameter))
        return false;
    for (struct range rest = word_find(range_of_source(source), parameter->name); rest.source;
         rest = word_find(rest, parameter->name)) {
        struct range after = range_trim(rest);
        int before = rest.begin - (int)strlen(parameter->name) - 1;
        while (before > 0 && source->text[before] == ' ')
            before--;
        if (range_starts_with(after, "->"))
            continue;
        if ((before >= 0 && source->text[before] && strchr("&+-", source->text[before])) ||
            (range_starts_with(after, "=") && !range_starts_with(after, "==")))
            return true;
        for (int i = 0; i < COUNT_OF(changes); i++)
            if (range_starts_with(after, changes[i]))
                return true;
    }
    return false;
}

static void put_arguments(struct writer *writer)
{
    const parameter_vector *parameters = &writer->grammar->parse_parameters;
    const char *plain_outcome = "#define YYE_OUTCOME(yyoutcome) (yyoutcome)\n";
    if (parameters->count == 0) {
        put(writer, "#define YYE_ARGUMENTS (void)yyself\n%s", plain_outcome);
        return;
    }
    for (int i = 0; i < parameters->count; i++)
        put_parameter_type(writer, &parameters->items[i]);
    put(writer, "struct yye_arguments {\n");
    for (int i = 0; i < parameters->count; i++)
        put(writer, "    YYE_AS_PASSED(yye_type_of_%s) %s;\n", parameters->items[i].name,
            parameters->items[i].name);
    put(writer, "};\n\n#ifdef __cplusplus\n#define YYE_ARGUMENTS");
    for (int i = 0; i < parameters->count; i++)
        put(writer, "%s \\\n    YYE_UNUSED auto &%s = yyself->yyarguments->%s", i > 0 ? ";" : "",
            parameters->items[i].name, parameters->items[i].name);
    put(writer, "\n%s#else\n#define YYE_ARGUMENTS", plain_outcome);
    for (int i = 0; i < parameters->count; i++)
        put(writer,
            "%s \\\n    YYE_UNUSED YYE_AS_PASSED(yye_type_of_%s) %s = yyself->yyarguments->%s",
            i > 0 ? ";" : "", parameters->items[i].name, parameters->items[i].name,
            parameters->items[i].name);
    put(writer, "\n#define YYE_OUTCOME(yyoutcome) (");
    for (int i = 0; i < parameters->count; i++)
        if (may_change(writer->grammar->source, &parameters->items[i]))
            put(writer, "yyself->yyarguments->%s = %s, ", parameters->items[i].name,
                parameters->items[i].name);
    put(writer, "yyoutcome)\n#endif\n");
}

void put_linkage(struct writer *writer)
{
    struct arena *arena = writer->arena;
    const struct settings *settings = writer->settings;
    const parameter_vector *parse = &writer->grammar->parse_parameters;
    const parameter_vector *lex = &writer->grammar->lex_parameters;
    bool is_pure = settings->purity != PURITY_NONE;
    bool lex_has_place = is_pure && settings->locations;
    bool error_has_place = lex_has_place && (settings->purity == PURITY_FULL || parse->count > 0);
    enum list_form lex_form = is_pure ? LIST_CONTINUED : LIST_WHOLE;
    const char *formals = parameters_list(arena, parse, LIST_DECLARATIONS, LIST_WHOLE);
    const char *actuals = parameters_list(arena, parse, LIST_NAMES, LIST_WHOLE);
    const char *comma = parse->count > 0 ? ", " : "";

    put(writer, "/* The author's parameters, and the calls that take them. */\n\n");
    if (settings->interface != INTERFACE_PUSH)
        put_missing_prototype(
            writer, "int", "lex",
            arena_format(arena, "%s%s%s", is_pure ? "YYSTYPE *" : "",
                         lex_has_place ? ", YYLTYPE *" : "",
                         parameters_list(arena, lex, LIST_DECLARATIONS, lex_form)));
    put_missing_prototype(writer, "void", "error",
                          arena_format(arena, "%s%s%sconst char *",
                                       error_has_place ? "YYLTYPE *, " : "",
                                       parse->count > 0 ? formals : "", comma));
    put_arguments(writer);
    put(writer, "#define YYE_FORMALS %s\n#define YYE_ACTUALS %s\n", formals, actuals);
    put(writer, "#define YYE_MORE_FORMALS %s\n#define YYE_MORE_ACTUALS %s\n",
        parameters_list(arena, parse, LIST_DECLARATIONS, LIST_CONTINUED),
        parameters_list(arena, parse, LIST_NAMES, LIST_CONTINUED));
    put(writer, "#define YYE_CALL_YYLEX(yyvalue, yylocation) yylex(%s%s%s)\n",
        is_pure ? "yyvalue" : "", lex_has_place ? ", yylocation" : "",
        parameters_list(arena, lex, LIST_NAMES, lex_form));
    put(writer, "#define YYE_CALL_YYERROR(yymessage) yyerror(%s%s%syymessage)\n\n",
        error_has_place ? "&yylloc, " : "", actuals, comma);
}
