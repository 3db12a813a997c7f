/* A step with one way into it is written where that way is, so a rule reads from top to bottom. A
 * step with several gets a label. */
#include "emit/steps.h"

#include "emit/actions.h"
#include "emit/coder.h"
#include "emit/variants.h"
#include "plan/code_survey.h"
#include "plan/token_types.h"

#include <stdarg.h>

enum { NESTING_LIMIT = 5 };

enum { TOP_IS_NOTED = INT32_MIN }; /* by the island that has returned to this one */

void put_line(struct coder *coder, const char *format, ...)
{
    va_list arguments;
    for (int i = 0; i < coder->level * INDENT; i++)
        text_add_char(coder->writer->text, ' ');
    va_start(arguments, format);
    text_vformat(coder->writer->text, format, arguments);
    va_end(arguments);
    text_add_char(coder->writer->text, '\n');
}

/* Hands the step to the driver. `indent` is extra, for the body of an `if`. */
static void put_stop(struct coder *coder, node_id id, int indent)
{
    put_line(coder, "%*sYYE_STOP(%d);", indent, "", step_number(id));
}

static void put_read(struct coder *coder, node_id id, enum held held)
{
    if (held != HOLDS_NONE) {
        put_line(coder, "if (yye_token == ELAND_EMPTY) {");
        coder->level++;
    }
    put_line(coder, "YYE_READ(%d);", step_number(id));
    if (coder->plan->has_fates && step_may_pass_token(coder->machine, id)) {
        put_line(coder, "if (YYE_IS_REFUSED(%d))", step_number(id));
        put_stop(coder, id, INDENT);
    } else if (!step_stops_special_codes(coder->machine, id)) {
        put_line(coder, "if (YYE_IS_SPECIAL)");
        put_stop(coder, id, INDENT);
    }
    if (held != HOLDS_NONE) {
        coder->level--;
        put_line(coder, "}");
    }
}

/* Checks the depth, if that is due before going to the callee. */
static void put_depth_check(struct coder *coder, const struct function *callee, node_id id)
{
    if (!call_checks_depth(coder->function, callee))
        return;
    put_line(coder, "if (YYE_IS_DEEP(%d))", node_at(coder, id)->depth);
    put_stop(coder, id, INDENT);
}

/* The number of the function being written. */
static int function_number(const struct coder *coder)
{
    return (int)(coder->function - coder->layout->functions.items);
}

/* Before a call overwrites those that were open when the token was read, they are set aside. */
static void put_keeping(struct coder *coder, node_id id)
{
    if (coder->plan->needs.tracks_reads && coder->uses[id].follows_return)
        put_line(coder, "YYE_KEEP_CALLS();");
}

/* Ends this function in the one that starts at the node. */
static void put_continuation(struct coder *coder, node_id entry)
{
    put_depth_check(coder, layout_function(coder->layout, entry), entry);
    put_line(coder, "YYE_GO_ON_IN(%s);", coder->layout->names[entry]);
    graph_add_edge(&coder->sites->continues, coder->layout->function_of[entry],
                   function_number(coder));
}

static bool label_is_entry(const struct coder *coder, struct label label)
{
    return coder->layout->form == CODE_SECTIONS && label.approach == BY_STEP &&
           coder->layout->names[label.node];
}

const char *step_label(struct arena *arena, const struct layout *layout, node_id id)
{
    if (layout->form == CODE_SECTIONS && layout->names[id])
        return layout->names[id];
    return arena_format(arena, "yye_step%d", step_number(id));
}

static const char *label_name(const struct coder *coder, struct label label)
{
    if (label.approach == BY_STEP)
        return step_label(coder->writer->arena, coder->layout, label.node);
    return arena_format(coder->writer->arena, "yye_shift%d", step_number(label.node));
}

static const char *entry_description(const struct coder *coder, node_id id);

static void put_label(struct coder *coder, struct label label)
{
    coder->uses[label.node].is_written[label.approach] = true;
    if (label_is_entry(coder, label))
        put(coder->writer, "\n/* %s */\n", entry_description(coder, label.node));
    put(coder->writer, "%s:\n", label_name(coder, label));
}

/* Jumps to the label, unless its code can follow here. Says whether it did. */
static bool put_jump(struct coder *coder, struct label label)
{
    if (node_ends_function(node_at(coder, label.node)) ||
        layout_leaves(coder->layout, coder->function, label.node))
        return false;
    const struct node_use *use = &coder->uses[label.node];
    if (use->ways_in[label.approach] == 1 && coder->level <= NESTING_LIMIT)
        return false;
    if (coder->level == 1 && !use->is_written[label.approach]) {
        put_label(coder, label);
        return false;
    }
    put_line(coder, "goto %s;", label_name(coder, label));
    VECTOR_PUSH(coder->writer->arena, &coder->labels, label);
    return true;
}

/* A push parser returns for its token, and the driver jumps to the step's label with it. */
static void put_wait(struct coder *coder, node_id id, enum held held)
{
    struct label label = {id, BY_STEP};
    if (held != HOLDS_NONE) {
        put_line(coder, "if (yye_token != ELAND_EMPTY)");
        put_line(coder, "%*sgoto %s;", INDENT, "", label_name(coder, label));
    }
    put_line(coder, "YYE_WAIT(%d);", step_number(id));
    VECTOR_PUSH(coder->writer->arena, &coder->labels, label);
    VECTOR_PUSH(coder->writer->arena, &coder->sites->reads, id);
}

/* Goes to the node. Returns it if its code is to follow here, or else NO_NODE. */
static node_id put_edge(struct coder *coder, node_id id, enum held held)
{
    if (held != HOLDS_TOKEN && node_needs_token(coder->machine, id)) {
        if (coder->writer->settings->interface != INTERFACE_PULL) {
            put_wait(coder, id, held);
            return NO_NODE;
        }
        put_read(coder, id, held);
    }
    if (layout_leaves(coder->layout, coder->function, id)) {
        if (coder->plan->needs.tracks_reads && held != HOLDS_NONE)
            put_line(coder, "YYE_KEEP_CALLS();");
        put_continuation(coder, id);
        return NO_NODE;
    }
    return put_jump(coder, (struct label){id, BY_STEP}) ? NO_NODE : id;
}

/* The same, taking the token first. */
static node_id put_shift(struct coder *coder, node_id id)
{
    if (coder->shifted)
        put_line(coder, "YYE_SHIFT(%d, %s);", node_at(coder, id)->depth,
                 token_type_name(coder->writer, coder->shifted[id]));
    else
        put_line(coder, "YYE_SHIFT(%d);", node_at(coder, id)->depth);
    return put_edge(coder, id, HOLDS_NONE);
}

node_id put_arm(struct coder *coder, node_id id, struct arm arm)
{
    const struct node *node = node_at(coder, id);
    coder->top = node->operation == OP_EXIT ? TOP_IS_NOTED : node->depth;
    if (arm.target == NO_NODE) {
        put_stop(coder, id, 0);
        return NO_NODE;
    }
    if (!arm.shifts)
        return put_edge(coder, arm.target, coder->uses[id].held);
    return put_jump(coder, (struct label){arm.target, BY_SHIFT}) ? NO_NODE
                                                                 : put_shift(coder, arm.target);
}

bool driver_locates(const struct plan *plan, const struct variant *variant)
{
    return plan->job->settings->locations &&
           (variant == plan->safe || !plan->needs.quick_skips_locating);
}

static node_id put_reduction(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    struct arena *arena = coder->writer->arena;
    const struct grammar *grammar = coder->machine->grammar;
    const bool *stays_inside = coder->plan->placement.stays_inside;
    int length = grammar->rules[node->rule].length;
    bool is_section = coder->layout->form == CODE_SECTIONS;
    bool is_driven = is_section && driver_locates(coder->plan, coder->variant);
    enum effect skipped =
        coder->plan->safe && coder->variant != coder->plan->safe ? EFFECT_COPY : EFFECT_NONE;
    put_line(coder, "/* %s */", c_comment(arena, rule_display(arena, grammar, node->rule, NO_DOT)));
    if (stays_inside && stays_inside[node->rule]) {
        put_line(coder, "YYE_LEAVE_TO_DRIVER(%d);", step_number(id));
    } else if (is_driven || rule_effect(grammar, node->rule) > skipped) {
        put_line(coder, "YYE_REDUCE(%s, %d, %d);",
                 is_driven ? "yye_locate" : action_name(arena, grammar, node->rule),
                 is_section ? length : node->depth, step_number(id));
        VECTOR_PUSH(arena, &coder->sites->reductions[node->rule], step_number(id));
    } else if (is_section) {
        put_line(coder, "YYE_JOIN(%d);", length);
    } else if (coder->writer->settings->locations) {
        put_line(coder, "YYE_JOIN(%d, %d, %d);", node->rule, node->depth, step_number(id));
    } else if (length == 0) {
        put_line(coder, "YYE_CLEAR(%d);", node->depth + 1);
    }
    coder->top = node->depth + 1 - length;
    return put_edge(coder, node->next, coder->uses[id].held);
}

static node_id put_call(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    const struct function *callee = layout_function(coder->layout, node->callee);
    put_keeping(coder, id);
    /* The choice of a repair depends on the open calls, so they must be those of the driver. */
    if (node_is_tail_call(coder->machine, node) &&
        coder->writer->settings->recovery != RECOVERY_REPAIR) {
        put_continuation(coder, node->callee);
        return NO_NODE;
    }
    put_depth_check(coder, callee, id);
    put_line(coder, "YYE_CALL(%s, %d, %d);", coder->layout->names[node->callee],
             node->depth - node_at(coder, node->callee)->depth, step_number(id));
    VECTOR_PUSH(coder->writer->arena,
                &coder->sites->calls[coder->layout->function_of[node->callee]], step_number(id));
    return put_edge(coder, node->next, callee->on_return);
}

static void put_return(struct coder *coder, node_id id)
{
    coder->sites->returns[function_number(coder)] = true;
    if (node_at(coder, id)->exit > 0 && coder->layout->form != CODE_SECTIONS &&
        coder->top != TOP_IS_NOTED)
        put_line(coder, "YYE_NOTE_TOP(%d);", coder->top);
    if (node_at(coder, id)->exit > 0)
        put_line(coder, "YYE_LEAVE_BY(%d);", node_at(coder, id)->exit);
    if (coder->layout->form == CODE_SECTIONS)
        put_line(coder, "goto yye_return%d;", function_number(coder));
    else
        put_line(coder, "return yye_token;");
}

static node_id put_guard(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    const struct grammar *marked = coder->machine->marked;
    struct arena *arena = coder->writer->arena;
    put_line(coder, "/* %s */",
             c_comment(arena, symbol_display(marked, marked->rules[node->rule].lhs)));
    put_line(coder, "YYE_ASK(%d, %d, %d);", node->rule, node->depth, step_number(id));
    VECTOR_PUSH(arena, &coder->sites->reductions[node->rule], step_number(id));
    return put_branch(coder, id);
}

void put_steps(struct coder *coder, node_id id)
{
    while (id != NO_NODE) {
        switch (node_at(coder, id)->operation) {
        case OP_BRANCH:
        case OP_PEEK:
        case OP_EXIT:
            id = put_branch(coder, id);
            break;
        case OP_GUARD:
            id = put_guard(coder, id);
            break;
        case OP_REDUCE:
            id = put_reduction(coder, id);
            break;
        case OP_CALL:
            id = put_call(coder, id);
            break;
        case OP_RETURN:
            put_return(coder, id);
            return;
        default:
            put_stop(coder, id, 0);
            return;
        }
    }
}

/* Functions for one nonterminal differ in the tokens on which they go on to make a longer one. */
static const char *entry_description(const struct coder *coder, node_id id)
{
    const struct function *function = coder->function;
    const struct grammar *grammar = coder->machine->grammar;
    const struct node *entry = node_at(coder, id);
    if (entry->goal == grammar->rules[RULE_ACCEPT].lhs)
        return "the input";
    struct arena *arena = coder->writer->arena;
    int_vector tokens = {0};
    for (int n = 0; function->entry_count == 1 && n < function->nodes.count; n++) {
        const struct node *node = node_at(coder, function->nodes.items[n]);
        bool may_end = node->operation != OP_GUARD && node->depth == 1 && node->next != NO_NODE &&
                       node_at(coder, node->next)->operation == OP_RETURN;
        for (int i = 0; may_end && i < node->arm_count; i++)
            VECTOR_PUSH(arena, &tokens, node->arms[i].token);
    }

    ints_sort(tokens.items, tokens.count);
    int_vector list = {0};
    for (int i = 0; i < tokens.count; i++)
        if (i == 0 || tokens.items[i] != tokens.items[i - 1])
            VECTOR_PUSH(arena, &list, tokens.items[i]);
    return arena_format(arena, "%s%s%s%s", entry->depth > 0 ? "the rest of " : "",
                        c_comment(arena, symbol_display(grammar, entry->goal)),
                        list.count > 0 ? ", going on at " : "", tokens_comment(coder, &list));
}

static void put_function(struct coder *coder, const struct function *function)
{
    struct arena *arena = coder->writer->arena;
    bool is_section = coder->layout->form == CODE_SECTIONS;
    node_id entry = function->nodes.items[0];
    coder->function = function;
    coder->labels.count = 0;
    uses_survey(arena, coder->layout, function, coder->uses);

    for (int n = 0; is_section && n < function->entry_count; n++)
        VECTOR_PUSH(arena, &coder->labels, (struct label){function->nodes.items[n], BY_STEP});
    if (!is_section) {
        put(coder->writer, "/* %s */\nYYE_FUNCTION(%s)\n{\n", entry_description(coder, entry),
            coder->layout->names[entry]);
        put_line(coder, "YYE_PROLOGUE(%d);", step_number(entry));
        if (coder->uses[entry].ways_in[BY_STEP] > 1)
            put_label(coder, (struct label){entry, BY_STEP});
        put_steps(coder, entry);
    }
    for (int i = 0; i < coder->labels.count; i++) {
        struct label label = coder->labels.items[i];
        if (coder->uses[label.node].is_written[label.approach])
            continue;
        put_label(coder, label);
        put_steps(coder, label.approach == BY_SHIFT ? put_shift(coder, label.node) : label.node);
    }
    if (!is_section)
        put(coder->writer, "    YYE_EPILOGUE;\n}\n\n");
}

struct sites put_compiled_steps(struct writer *writer, const struct plan *plan,
                                const struct variant *variant)
{
    const struct layout *layout = variant->layout;
    struct arena *arena = writer->arena;
    struct sites sites = {
        .reductions = ARENA_ARRAY(arena, int_vector, plan->marked->rule_count),
        .calls = ARENA_ARRAY(arena, int_vector, layout->functions.count),
        .returns = ARENA_ARRAY(arena, bool, layout->functions.count),
        .continues = graph_new(arena, layout->functions.count),
    };
    struct coder coder = {.writer = writer,
                          .layout = layout,
                          .machine = layout->machine,
                          .plan = plan,
                          .variant = variant,
                          .sites = &sites,
                          .uses = ARENA_ARRAY(arena, struct node_use, layout->machine->nodes.count),
                          .level = 1};
    if (writer->grammar->values == VALUES_VARIANTS)
        coder.shifted = shifted_types(arena, layout->machine);
    for (int f = 0; f < layout->functions.count; f++)
        put_function(&coder, &layout->functions.items[f]);
    return sites;
}
