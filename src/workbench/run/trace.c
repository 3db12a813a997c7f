/* A stack is shown with its top on the right. The machine's has `A[` where an A is being parsed,
 * and an LR parser's has a state after each symbol. */
#include "workbench/run/trace.h"

#include "support/utf8.h"

/* In columns of a terminal. One symbol is shown however wide it is. */
enum { STACK_WIDTH = 56, INPUT_WIDTH = 36 };

struct tracer {
    const struct view *view;
    const struct states *states;
    const struct run *run;
    struct arena *arena;
};

static const char *const step_names[] = {
    [STEP_PREDICT] = "predict", [STEP_MATCH] = "match",   [STEP_FINISH] = "finish",
    [STEP_SHIFT] = "shift",     [STEP_REDUCE] = "reduce", [STEP_RETREAT] = "retreat",
    [STEP_ACCEPT] = "accept",   [STEP_REJECT] = "reject"};

static bool slot_is_shown(struct slot slot)
{
    return slot.kind != SLOT_SAME_GOAL && slot.kind != SLOT_ISLAND;
}

static const char *slot_text(const struct tracer *tracer, struct arena *arena, struct slot slot)
{
    const char *name = slot.symbol == NO_SYMBOL ? "" : tracer->view->names[slot.symbol];
    if (slot.kind == SLOT_STATE)
        return arena_format(arena, "%s%s%d", name, *name ? " " : "",
                            states_number(tracer->states, slot.detail));
    return slot.kind == SLOT_GOAL ? arena_format(arena, "%s[", name) : name;
}

static const char *stack_text(const struct tracer *tracer, int stack)
{
    const struct slot *slots = tracer->run->slots.items;
    struct arena scratch = {0};
    string_vector parts = {0};
    for (int width = 0; stack != NO_SLOT; stack = slots[stack].below) {
        if (!slot_is_shown(slots[stack]))
            continue;
        const char *part = slot_text(tracer, &scratch, slots[stack]);
        width += utf8_width(part) + 1;
        if (width > STACK_WIDTH && parts.count > 0)
            break;
        VECTOR_PUSH(&scratch, &parts, part);
    }
    struct text text = {.arena = &scratch};
    text_add(&text, stack == NO_SLOT ? "" : "... ");
    for (int i = parts.count - 1; i >= 0; i--)
        text_format(&text, "%s%s", parts.items[i], i > 0 ? " " : "");
    const char *result = arena_string(tracer->arena, text_string(&text), text.length);
    arena_free(&scratch);
    return result;
}

static const char *input_text(const struct tracer *tracer, int position)
{
    const int_vector *input = &tracer->run->input;
    struct text text = {.arena = tracer->arena};
    for (int width = 0; position < input->count; position++) {
        const char *name = tracer->view->names[input->items[position]];
        width += utf8_width(name) + 1;
        if (width > INPUT_WIDTH && text.length > 0)
            break;
        text_format(&text, "%s ", name);
    }
    text_add(&text, position < input->count ? "..." : "$");
    return text_string(&text);
}

static bool step_has_rule(const struct step *step)
{
    return step->kind == STEP_FINISH || step->kind == STEP_REDUCE || step->kind == STEP_RETREAT ||
           (step->kind == STEP_PREDICT && step->rule != NO_RULE);
}

static bool step_has_symbol(const struct step *step)
{
    return step->kind == STEP_PREDICT || step->kind == STEP_MATCH || step->kind == STEP_SHIFT;
}

static const char *step_text(const struct tracer *tracer, const struct step *step)
{
    const char *name = step_names[step->kind];
    if (step->kind == STEP_RETREAT)
        return arena_format(tracer->arena, "%s from %d", name, step->rule);
    if (step_has_rule(step))
        return arena_format(tracer->arena, "%s %d%s", name, step->rule,
                            step->is_default ? " by default" : "");
    if (step_has_symbol(step))
        return arena_format(tracer->arena, "%s %s", name, tracer->view->names[step->symbol]);
    return name;
}

void trace_write(const struct view *view, const struct states *states, const struct run *run,
                 FILE *stream)
{
    const struct tracer tracer = {view, states, run, view->arena};
    const char **rules = ARENA_ARRAY(view->arena, const char *, view->grammar->rule_count);
    const char **inputs = ARENA_ARRAY(view->arena, const char *, run->input.count + 1);
    struct grid grid = {.arena = view->arena};
    GRID_ROW(&grid, "stack", "input", "step");
    for (int i = 0; i < run->steps.count; i++) {
        const struct step *step = &run->steps.items[i];
        if (!inputs[step->position])
            inputs[step->position] = input_text(&tracer, step->position);
        GRID_ROW(&grid, stack_text(&tracer, step->stack), inputs[step->position],
                 step_text(&tracer, step));
        if (!step_has_rule(step))
            continue;
        if (!rules[step->rule])
            rules[step->rule] = view_rule(view, step->rule, NO_DOT);
        grid_cell(&grid, rules[step->rule]);
    }
    grid_write(&grid, stream);
}

/* `order` is room to work in. */
static void stack_json(const struct tracer *tracer, struct json *json, int stack, int_vector *order)
{
    const struct slot *slots = tracer->run->slots.items;
    order->count = 0;
    for (; stack != NO_SLOT; stack = slots[stack].below)
        if (slot_is_shown(slots[stack]))
            VECTOR_PUSH(tracer->arena, order, stack);
    json_list(json, "stack");
    for (int i = order->count - 1; i >= 0; i--) {
        struct slot slot = slots[order->items[i]];
        json_object(json, NULL);
        if (slot.symbol != NO_SYMBOL)
            json_string(json, slot.kind == SLOT_GOAL ? "goal" : "symbol",
                        tracer->view->names[slot.symbol]);
        if (slot.kind == SLOT_STATE)
            json_int(json, "state", states_number(tracer->states, slot.detail));
        json_end(json);
    }
    json_end(json);
}

void trace_json(const struct view *view, const struct states *states, const struct run *run,
                struct json *json)
{
    const struct tracer tracer = {view, states, run, view->arena};
    int_vector order = {0};
    json_array(json, "trace");
    for (int i = 0; i < run->steps.count; i++) {
        const struct step *step = &run->steps.items[i];
        json_object(json, NULL);
        json_string(json, "step", step_names[step->kind]);
        if (step_has_symbol(step))
            json_string(json, "symbol", view->names[step->symbol]);
        if (step_has_rule(step))
            json_int(json, "rule", step->rule);
        if (step->kind == STEP_SHIFT || step->kind == STEP_REDUCE)
            json_int(json, "state", states_number(states, step->state));
        json_int(json, "position", step->position + 1);
        stack_json(&tracer, json, step->stack, &order);
        json_end(json);
    }
    json_end(json);
}
