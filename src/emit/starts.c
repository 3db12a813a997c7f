/* All of them call yye_parse_from, which is what yyparse is in any other parser. */
#include "emit/starts.h"

#include "emit/parameters.h"
#include "emit/value_type.h"
#include "grammar/prefixes.h"
#include "plan/words.h"

struct start_names {
    const char *parse; /* yyparse_exp */
    const char *push;  /* yypstate_start_exp */
    const char *tag;   /* or null */
};

static struct start_names names_of(const struct writer *writer, int index)
{
    struct arena *arena = writer->arena;
    const struct symbol *symbol =
        &writer->grammar->symbols[writer->grammar->starts.items[index].symbol];
    const char *yy = api_prefixes_of(arena, writer->settings).linked;
    const char *name = c_identifier(arena, symbol->name);
    return (struct start_names){arena_format(arena, "%sparse_%s", yy, name),
                                arena_format(arena, "%spstate_start_%s", yy, name), symbol->tag};
}

static const char *formals_of(const struct writer *writer)
{
    return parameters_list(writer->arena, &writer->grammar->parse_parameters, LIST_DECLARATIONS,
                           LIST_WHOLE);
}

/* Unless tags are types, only the compiler knows the type of a member. */
static void put_value_field(struct writer *writer, const char *tag)
{
    const char *upper = api_prefixes_of(writer->arena, writer->settings).upper;
    if (writer->settings->value_type == VALUE_TYPE_UNION)
        put(writer, "    %s yyvalue;\n", tag);
    else
        put(writer,
            "#if defined __cplusplus && __cplusplus >= 201103L\n"
            "    decltype(static_cast<%sSTYPE *>(nullptr)->%s) yyvalue;\n"
            "#else\n    __typeof__(((%sSTYPE *)0)->%s) yyvalue;\n#endif\n",
            upper, tag, upper, tag);
}

void put_start_declarations(struct writer *writer)
{
    const char *yy = api_prefixes_of(writer->arena, writer->settings).linked;
    for (int i = 0; writer->grammar->starts.count > 1 && i < writer->grammar->starts.count; i++) {
        struct start_names names = names_of(writer, i);
        put(writer, "\n");
        if (writer->settings->interface != INTERFACE_PULL)
            put(writer, "void %s(%spstate *);\n", names.push, yy);
        if (writer->settings->interface == INTERFACE_PUSH)
            continue;
        put(writer, "typedef struct {\n");
        if (names.tag)
            put_value_field(writer, names.tag);
        put(writer, "    int yystatus;\n    int yynerrs;\n} %s_t;\n%s_t %s(%s);\n", names.parse,
            names.parse, names.parse, formals_of(writer));
    }
}

static void put_pull_function(struct writer *writer, int index)
{
    struct start_names names = names_of(writer, index);
    put(writer, "\n%s_t %s(YYE_FORMALS)\n{\n    %s_t yye_result;\n", names.parse, names.parse,
        names.parse);
    if (names.tag)
        put(writer, "    yye_value yye_found;\n    yye_clear(&yye_found);\n");
    put(writer,
        "    yye_result.yynerrs = 0;\n"
        "    yye_result.yystatus = yye_parse_from(%d, %s, &yye_result.yynerrs YYE_MORE_ACTUALS);\n",
        index, names.tag ? "&yye_found" : "YY_NULLPTR");
    if (names.tag)
        put(writer, "    yye_result.yyvalue = YYE_MOVE(yye_value, yye_found).%s;\n",
            value_member(writer->arena, writer->settings, names.tag));
    put(writer, "    return yye_result;\n}\n");
}

void put_start_functions(struct writer *writer)
{
    enum interface interface = writer->settings->interface;
    if (interface != INTERFACE_PUSH)
        put(writer, "\nint yyparse(YYE_FORMALS)\n{\n    int yye_errors = 0;\n"
                    "    return yye_parse_from(0, YY_NULLPTR, &yye_errors YYE_MORE_ACTUALS);\n}\n");
    for (int i = 0; i < writer->grammar->starts.count; i++) {
        if (interface != INTERFACE_PUSH)
            put_pull_function(writer, i);
        if (interface != INTERFACE_PULL)
            put(writer,
                "\nvoid %s(yypstate *yyps)\n{\n    yyps->yye_start = %d;\n"
                "    if (!yyps->yye_is_started)\n        yye_begin(yyps);\n}\n",
                names_of(writer, i).push, i);
    }
}
