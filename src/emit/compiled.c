/* The driver enters compiled code by the number of a callee's first step. */
#include "emit/compiled.h"

static void put_entry(struct writer *writer, const struct layout *layout, node_id id,
                      enum held held)
{
    put(writer, "   ");
    if (held & HOLDS_NONE)
        put(writer, " case YYE_BEFORE_TOKEN(%d):", step_number(id));
    if (held & HOLDS_TOKEN)
        put(writer, " case YYE_AT_TOKEN(%d):", step_number(id));
    put(writer, " YYE_ENTER(%s);\n",
        layout->names[id] ? layout->names[id] : step_label(writer->arena, layout, id));
}

/* `reads` has more steps to enter at, with a token; some may be there twice. */
static void put_entries(struct writer *writer, const struct layout *layout, const int_vector *reads)
{
    bool *is_put = ARENA_ARRAY(writer->arena, bool, layout->machine->nodes.count);
    for (int f = 0; f < layout->functions.count; f++) {
        const struct function *function = &layout->functions.items[f];
        for (int n = 0; function->is_entered && n < function->entry_count; n++) {
            is_put[function->nodes.items[n]] = true;
            put_entry(writer, layout, function->nodes.items[n], function->held[n]);
        }
    }
    for (int i = 0; i < reads->count; i++) {
        if (!is_put[reads->items[i]])
            put_entry(writer, layout, reads->items[i], HOLDS_TOKEN);
        is_put[reads->items[i]] = true;
    }
}

static void put_variant_functions(struct writer *writer, const struct plan *plan,
                                  const struct variant *variant)
{
    const struct layout *layout = variant->layout;
    for (int f = 0; f < layout->functions.count; f++)
        put(writer, "YYE_DECLARE(%s)\n", layout->names[layout->functions.items[f].nodes.items[0]]);
    put(writer, "\n");
    put_compiled_steps(writer, plan, variant);
    put(writer, "YYE_ENTRIES\n{\n    switch (YYE_ENTRY) {\n");
    put_entries(writer, layout, &(int_vector){0});
    put(writer, "    default: return YYE_DECLINED;\n    }\n}\n");
}

void put_functions(struct writer *writer, const struct plan *plan)
{
    if (plan->safe)
        put(writer, "#if YYE_IS_QUICK\n");
    put_variant_functions(writer, plan, &plan->quick);
    if (plan->safe && plan->safe->layout) {
        put(writer, "#else\n");
        put_variant_functions(writer, plan, plan->safe);
    }
    if (plan->safe)
        put(writer, "#endif\n");
}

/* A section returns to the calls of it, and of those that go on in it. */
static void put_returns(struct writer *writer, const struct layout *layout,
                        const struct sites *sites)
{
    int count = layout->functions.count;
    struct bitset *callees = bitset_array(writer->arena, count, count);
    for (int f = 0; f < count; f++)
        bitset_add(callees[f], f);
    graph_propagate(&sites->continues, callees);
    struct bitset returning = bitset_new(writer->arena, count);
    for (int f = 0; f < count; f++)
        if (sites->returns[f])
            bitset_unite(returning, callees[f]);
    for (int f = 0; f < count; f++)
        for (int i = 0; !bitset_has(returning, f) && i < sites->calls[f].count; i++)
            put(writer, "    YYE_OFFER(yye_after_%d); /* that call never returns here */\n",
                sites->calls[f].items[i]);
    for (int f = 0; f < count; f++) {
        if (!sites->returns[f])
            continue;
        put(writer, "\nyye_return%d: /* from %s */\n    switch (*--yye_call) {\n", f,
            layout->names[layout->functions.items[f].nodes.items[0]]);
        BITSET_EACH (callee, callees[f])
            for (int i = 0; i < sites->calls[callee].count; i++)
                put(writer, "    case %d: goto yye_after_%d;\n", sites->calls[callee].items[i],
                    sites->calls[callee].items[i]);
        put(writer, "    default: goto yye_leave;\n    }\n");
    }
}

static const int_vector *put_variant_sections(struct writer *writer, const struct plan *plan,
                                              const struct variant *variant)
{
    put(writer, "    goto yye_find_section;\n");
    struct sites sites = put_compiled_steps(writer, plan, variant);
    put_returns(writer, variant->layout, &sites);
    put(writer, "\nyye_find_section:\n    switch (YYE_ENTRY) {\n");
    put_entries(writer, variant->layout, &sites.reads);
    put(writer, "    default: break;\n    }\n");
    return sites.reductions;
}

struct action_sites put_sections(struct writer *writer, const struct plan *plan)
{
    struct action_sites sites = {0};
    if (plan->safe)
        put(writer, "#if YYE_IS_QUICK\n");
    sites.quick = put_variant_sections(writer, plan, &plan->quick);
    if (plan->safe && plan->safe->layout) {
        put(writer, "#else\n");
        sites.safe = put_variant_sections(writer, plan, plan->safe);
    }
    if (plan->safe)
        put(writer, "#endif\n");
    return sites;
}
