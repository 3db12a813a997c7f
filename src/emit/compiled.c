/* The driver enters compiled code by the number of a callee's first step. */
#include "emit/compiled.h"

static const char *held_name(const struct function *function, int entry)
{
    if (function->held[entry] == HOLDS_NONE)
        return "YYE_NO_TOKEN";
    return function->held[entry] == HOLDS_TOKEN ? "YYE_TOKEN" : "YYE_EITHER";
}

void put_functions(struct writer *writer, const struct plan *plan)
{
    const struct layout *layout = plan->layout;
    const struct function *first = layout->functions.items;
    const struct function *end = first + layout->functions.count;
    for (const struct function *function = first; function < end; function++)
        if (function->is_compiled)
            put(writer, "YYE_FUNCTION(%s);\n", layout->names[function->nodes.items[0]]);
    put(writer, "\n");
    put_compiled_steps(writer, plan);

    put(writer, "static void yye_compiled(yye_state *yye_self, int yye_step)\n{\n"
                "    switch (yye_step) {\n");
    for (const struct function *function = first; function < end; function++) {
        node_id entry = function->nodes.items[0];
        if (function->is_compiled)
            put(writer, "    case %d: yye_enter(yye_self, %s, %d, %s); break;\n",
                step_number(entry), layout->names[entry], layout->machine->nodes.items[entry].depth,
                held_name(function, 0));
    }
    put(writer, "    default: break;\n    }\n}\n");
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

struct sites put_sections(struct writer *writer, const struct plan *plan)
{
    const struct layout *layout = plan->layout;
    put(writer, "    switch (yye_step) {\n");
    for (int f = 0; f < layout->functions.count; f++) {
        const struct function *function = &layout->functions.items[f];
        for (int n = 0; function->is_compiled && n < function->entry_count; n++)
            put(writer, "    case %d: YYE_ENTER(%s, %s);\n", step_number(function->nodes.items[n]),
                layout->names[function->nodes.items[n]], held_name(function, n));
    }
    put(writer, "    default: goto yye_run;\n    }\n");
    struct sites sites = put_compiled_steps(writer, plan);
    put_returns(writer, layout, &sites);
    return sites;
}
