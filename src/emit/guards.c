#include "emit/guards.h"

#include "emit/statements.h"
static void put_guard(struct writer *writer, const struct grammar *marked, rule_id id)
{
    const guard_vector *guards = &marked->rules[id].guards;
    struct range range = marked->rules[id].range;
    bool has_references = false;
    for (int i = 0; i < guards->count; i++)
        has_references |= guards->items[i].code.references.count > 0;

    put(writer, "    case %d: /* %s */\n%s    yye_holds = (\n", id,
        c_comment(writer->arena, symbol_display(marked, marked->rules[id].lhs)),
        has_references ? "    YYE_NEED_VALUES();\n" : "");
    for (int i = 0; i < guards->count; i++) {
        put_expression(writer, &guards->items[i].code, guards->items[i].position);
        put(writer, "%s", i + 1 < guards->count ? "    ) && (\n" : "    ) ? 1 : 0;\n");
    }
    put(writer, "    YYE_PRINT_VERDICT(%d);\n    break;\n\n",
        source_line_name(range.source, range.begin).line);
}

void put_guards(struct writer *writer, const struct plan *plan)
{
    put(writer, "    switch (yye_asked) {\n");
    for (rule_id id = writer->grammar->rule_count; id < plan->marked->rule_count; id++)
        if (plan->marked->rules[id].guards.count > 0)
            put_guard(writer, plan->marked, id);
    put(writer, "    default:\n    break;\n    }\n");
}

static void put_cases(struct writer *writer, const struct plan *plan, const int_vector *sites)
{
    for (rule_id id = writer->grammar->rule_count; sites && id < plan->marked->rule_count; id++)
        for (int i = 0; i < sites[id].count; i++)
            put(writer, "        case %d: goto yye_after_%d;\n", sites[id].items[i],
                sites[id].items[i]);
}

void put_guard_returns(struct writer *writer, const struct plan *plan, struct action_sites sites)
{
    put(writer, "        switch (yye_site) {\n%s", plan->safe ? "#if YYE_IS_QUICK\n" : "");
    put_cases(writer, plan, sites.quick);
    put(writer, "%s", plan->safe ? "#else\n" : "");
    put_cases(writer, plan, sites.safe);
    put(writer, "%s        default: break;\n        }\n", plan->safe ? "#endif\n" : "");
}
