#include "plan/display.h"

#include "topdown/display.h"

static void rules_add(struct text *text, const struct grammar *grammar, const char *title,
                      const bool *is_listed)
{
    for (rule_id id = 0; is_listed && id < grammar->rule_count; id++)
        if (is_listed[id])
            text_format(text, "%s: %s\n", title, rule_display(text->arena, grammar, id, NO_DOT));
}

static const char *held_display(enum held held)
{
    static const char *const words[] = {[HOLDS_UNKNOWN] = "in no case",
                                        [HOLDS_NONE] = "without a lookahead",
                                        [HOLDS_TOKEN] = "with a lookahead",
                                        [HOLDS_EITHER] = "with or without a lookahead"};
    return words[held];
}

static void function_add(struct text *text, const struct layout *layout,
                         const struct function *function)
{
    text_add_char(text, '\n');
    for (int i = 0; i < function->entry_count; i++)
        text_format(text, "%s starts at %d, %s\n", layout->names[function->nodes.items[i]],
                    step_number(function->nodes.items[i]), held_display(function->held[i]));
    if (function->on_return != HOLDS_UNKNOWN)
        text_format(text, "It returns %s.\n", held_display(function->on_return));
    if (function->is_entered)
        text_add(text, "The driver can enter it.\n");
    for (int i = 0; i < function->nodes.count; i++)
        step_display(text, layout->machine, function->nodes.items[i]);
}

void plan_display(struct text *text, const struct plan *plan)
{
    static const char *const forms[] = {[CODE_NONE] = "none",
                                        [CODE_SECTIONS] = "sections of yyparse",
                                        [CODE_FUNCTIONS] = "functions",
                                        [CODE_NESTED] = "nested functions"};
    const struct tables *tables = &plan->quick.tables;
    const struct layout *layout = plan->quick.layout;
    text_format(text, "Tables: %d %s, %d slots, %d frames\n", tables->steps.count / STEP_SIZE,
                plan->is_top_down ? "steps" : "states", tables->slots.count / PAIR_SIZE,
                tables->frames.count / FRAME_SIZE);
    text_format(text, "Compiled code: %s\n", forms[plan->placement.form]);
    rules_add(text, plan->job->grammar, "Skipped", plan->needs.quick.is_skipped);
    rules_add(text, plan->job->grammar, "Left in yyparse", plan->placement.stays_inside);
    for (int i = 0; layout && i < layout->functions.count; i++)
        function_add(text, layout, &layout->functions.items[i]);
}
