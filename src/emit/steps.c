/* A step with one way into it is written where that way is, so a rule reads from top to bottom. A
 * step with several gets a label. */
#include "emit/steps.h"

#include "emit/actions.h"
#include "emit/labels.h"
#include "plan/code_survey.h"

#include <stdarg.h>

enum { INDENT = 4, NESTING_LIMIT = 5 };

struct label {
    node_id node;
    enum approach approach;
};

struct coder {
    struct writer *writer;
    const struct layout *layout;
    const struct machine *machine;
    bool tracks_reads;
    bool driver_locates; /* every reduction goes through it, for the author's YYLLOC_DEFAULT */
    struct sites *sites;
    const struct function *function;
    struct node_use *uses;       /* by node */
    VECTOR(struct label) labels; /* jumped to, and perhaps not written yet */
    int level;
};

static void line(struct coder *coder, const char *format, ...) PRINTF_LIKE(2, 3);

static void line(struct coder *coder, const char *format, ...)
{
    va_list arguments;
    for (int i = 0; i < coder->level * INDENT; i++)
        text_add_char(coder->writer->text, ' ');
    va_start(arguments, format);
    text_vformat(coder->writer->text, format, arguments);
    va_end(arguments);
    text_add_char(coder->writer->text, '\n');
}

static const struct node *node_at(const struct coder *coder, node_id id)
{
    return &coder->machine->nodes.items[id];
}

/* Hands the step to the driver. `indent` is extra, for the body of an `if`. */
static void put_stop(struct coder *coder, node_id id, int indent)
{
    line(coder, "%*sYYE_STOP%s(%d);", indent, "",
         node_needs_token(coder->machine, id) ? "_AT_TOKEN" : "", step_number(id));
}

/* Whether a negative code, taken for an unknown token, gets to a stop with nothing done that the
 * end of the input would not have done. The driver then sees to it, and to the error token. */
static bool special_codes_stop(const struct machine *machine, node_id id)
{
    const struct node *node = node_first_step(machine, id);
    while (node->operation == OP_BRANCH && node->next != NO_NODE &&
           node_arm(node, SYMBOL_END).target == node->next && !node_arm(node, SYMBOL_END).shifts)
        node = node_first_step(machine, node->next);
    return node->operation == OP_BRANCH && node->next == NO_NODE;
}

static void put_read(struct coder *coder, node_id id, enum held held)
{
    if (held == HOLDS_TOKEN || !node_needs_token(coder->machine, id))
        return;
    if (held != HOLDS_NONE) {
        line(coder, "if (yye_token == ELAND_EMPTY) {");
        coder->level++;
    }
    line(coder, "YYE_READ(%d);", step_number(id));
    if (!special_codes_stop(coder->machine, id)) {
        line(coder, "if (YYE_IS_SPECIAL)");
        put_stop(coder, id, INDENT);
    }
    if (held != HOLDS_NONE) {
        coder->level--;
        line(coder, "}");
    }
}

/* Checks the depth, if that is due before going to the callee. */
static void put_depth_check(struct coder *coder, const struct function *callee, node_id id)
{
    if (!call_checks_depth(coder->function, callee))
        return;
    line(coder, "if (YYE_IS_DEEP)");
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
    if (coder->tracks_reads && coder->uses[id].follows_return)
        line(coder, "YYE_KEEP_CALLS();");
}

/* Ends this function in the one that starts at the node. */
static void put_continuation(struct coder *coder, node_id entry)
{
    if (!layout_function(coder->layout, entry)->is_compiled) {
        put_stop(coder, entry, 0);
        return;
    }
    put_depth_check(coder, layout_function(coder->layout, entry), entry);
    line(coder, "YYE_GO_ON_IN(%s);", coder->layout->names[entry]);
    graph_add_edge(&coder->sites->continues, coder->layout->function_of[entry],
                   function_number(coder));
}

static bool label_is_entry(const struct coder *coder, struct label label)
{
    return coder->layout->form == CODE_SECTIONS && label.approach == BY_STEP &&
           coder->layout->names[label.node];
}

static const char *label_name(const struct coder *coder, struct label label)
{
    if (label_is_entry(coder, label))
        return coder->layout->names[label.node];
    return arena_format(coder->writer->arena, "yye_%s%d",
                        label.approach == BY_STEP ? "step" : "shift", step_number(label.node));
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
    line(coder, "goto %s;", label_name(coder, label));
    VECTOR_PUSH(coder->writer->arena, &coder->labels, label);
    return true;
}

/* Goes to the node. Returns it if its code is to follow here, or else NO_NODE. */
static node_id put_edge(struct coder *coder, node_id id, enum held held)
{
    put_read(coder, id, held);
    if (layout_leaves(coder->layout, coder->function, id)) {
        if (coder->tracks_reads && held != HOLDS_NONE)
            line(coder, "YYE_KEEP_CALLS();");
        put_continuation(coder, id);
        return NO_NODE;
    }
    return put_jump(coder, (struct label){id, BY_STEP}) ? NO_NODE : id;
}

/* The same, taking the token first. */
static node_id put_shift(struct coder *coder, node_id id)
{
    line(coder, "YYE_SHIFT();");
    return put_edge(coder, id, HOLDS_NONE);
}

static void put_steps(struct coder *coder, node_id id);

static const char *token_code(const struct coder *coder, symbol_id token)
{
    const struct symbol *symbol = &coder->machine->grammar->symbols[token];
    struct arena *arena = coder->writer->arena;
    if (symbol->name[0] == '\'' && symbol->name[1] == symbol->code && symbol->code != '\\' &&
        symbol->code >= ' ' && symbol->code <= '~')
        return symbol->name;
    return arena_format(arena, "%d /* %s */", symbol->code, c_comment(arena, symbol->name));
}

/* Follows the arm, and returns the node whose code is to come next, if any. */
static node_id put_arm(struct coder *coder, node_id branch, struct arm arm)
{
    if (arm.target == NO_NODE) {
        put_stop(coder, branch, 0);
        return NO_NODE;
    }
    if (!arm.shifts)
        return put_edge(coder, arm.target, HOLDS_TOKEN);
    return put_jump(coder, (struct label){arm.target, BY_SHIFT}) ? NO_NODE
                                                                 : put_shift(coder, arm.target);
}

static node_id put_branch(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    if (node->arm_count == 1 && node->next == NO_NODE) {
        line(coder, "if (yye_token != %s)", token_code(coder, node->arms[0].token));
        put_stop(coder, id, INDENT);
        return put_arm(coder, id, node->arms[0]);
    }
    if (node->arm_count > 0 || node->operation == OP_PEEK) {
        bool *is_first;
        int *next = arms_group(coder->writer->arena, node, &is_first);
        if (node->operation == OP_PEEK)
            line(coder, "switch (YYE_PEEK(%d)) {", node->distance);
        else
            line(coder, "switch (yye_token) {");
        for (int i = 0; i < node->arm_count; i++) {
            if (!is_first[i])
                continue;
            for (int same = i; same >= 0; same = next[same])
                line(coder, "case %s:", token_code(coder, node->arms[same].token));
            coder->level++;
            put_steps(coder, put_arm(coder, id, node->arms[i]));
            coder->level--;
        }
        line(coder, "default:");
        if (node->operation == OP_PEEK)
            line(coder, "%*syye_refuse(yye_self, %d, %d);", INDENT, "", node->distance,
                 step_number(id));
        line(coder, "%*sbreak;", INDENT, "");
        line(coder, "}");
    }
    return put_arm(coder, id, (struct arm){NO_SYMBOL, false, node->next});
}

static node_id put_reduction(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    struct arena *arena = coder->writer->arena;
    const struct grammar *grammar = coder->machine->grammar;
    int length = grammar->rules[node->rule].length;
    line(coder, "/* %s */", c_comment(arena, rule_display(arena, grammar, node->rule, NO_DOT)));
    if (coder->driver_locates || rule_effect(grammar, node->rule) == EFFECT_ANY) {
        line(coder, "YYE_REDUCE(%s, %d, %d);",
             coder->driver_locates ? "yye_locate" : action_name(arena, grammar, node->rule), length,
             step_number(id));
        VECTOR_PUSH(arena, &coder->sites->reductions[node->rule], step_number(id));
    } else {
        line(coder, "YYE_JOIN(%d);", length);
    }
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
    if (!callee->is_compiled) {
        put_stop(coder, id, 0);
        return NO_NODE;
    }
    put_depth_check(coder, callee, id);
    line(coder, "YYE_CALL(%s, %d, %d);", coder->layout->names[node->callee],
         node_at(coder, node->callee)->depth, step_number(id));
    VECTOR_PUSH(coder->writer->arena,
                &coder->sites->calls[coder->layout->function_of[node->callee]], step_number(id));
    return put_edge(coder, node->next, callee->on_return);
}

static node_id put_exits(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    bool *is_first;
    int *next = arms_group(coder->writer->arena, node, &is_first);
    line(coder, node->arm_count > 0 ? "switch (YYE_EXIT()) {" : "YY_USE(YYE_EXIT());");
    for (int i = 0; i < node->arm_count; i++) {
        for (int same = i; is_first[i] && same >= 0; same = next[same])
            line(coder, "case %d:", node->arms[same].token);
        coder->level++;
        if (is_first[i])
            put_steps(coder, put_edge(coder, node->arms[i].target, coder->uses[id].held));
        coder->level--;
    }
    if (node->arm_count > 0) {
        line(coder, "default:");
        line(coder, "%*sbreak;", INDENT, "");
        line(coder, "}");
    }
    if (node->next != NO_NODE)
        return put_edge(coder, node->next, coder->uses[id].held);
    put_stop(coder, id, 0); /* the island only ever accepts */
    return NO_NODE;
}

static void put_return(struct coder *coder, node_id id)
{
    coder->sites->returns[function_number(coder)] = true;
    if (node_at(coder, id)->exit > 0)
        line(coder, "YYE_LEAVE_BY(%d);", node_at(coder, id)->exit);
    if (coder->layout->form == CODE_SECTIONS)
        line(coder, "goto yye_return%d;", function_number(coder));
    else
        line(coder, "return yye_token;");
}

static void put_steps(struct coder *coder, node_id id)
{
    while (id != NO_NODE) {
        switch (node_at(coder, id)->operation) {
        case OP_BRANCH:
        case OP_PEEK:
            id = put_branch(coder, id);
            break;
        case OP_REDUCE:
            id = put_reduction(coder, id);
            break;
        case OP_CALL:
            id = put_call(coder, id);
            break;
        case OP_EXIT:
            id = put_exits(coder, id);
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
    enum { TOKENS_SHOWN = 8 };
    const struct grammar *grammar = coder->machine->grammar;
    const struct node *entry = node_at(coder, id);
    if (entry->goal == grammar->rules[RULE_ACCEPT].lhs)
        return "the input";
    struct bitset tokens = bitset_new(coder->writer->arena, grammar->token_count);
    for (int n = 0; function->entry_count == 1 && n < function->nodes.count; n++) {
        const struct node *node = node_at(coder, function->nodes.items[n]);
        bool may_end = node->depth == 1 && node->next != NO_NODE &&
                       node_at(coder, node->next)->operation == OP_RETURN;
        for (int i = 0; may_end && i < node->arm_count; i++)
            bitset_add(tokens, node->arms[i].token);
    }

    struct text text = {.arena = coder->writer->arena};
    text_format(&text, "%s%s", entry->depth > 0 ? "the rest of " : "",
                symbol_display(grammar, entry->goal));
    int shown = 0;
    BITSET_EACH (token, tokens)
        if (shown++ < TOKENS_SHOWN)
            text_format(&text, "%s %s", shown == 1 ? ", going on at" : "",
                        symbol_display(grammar, token));
    if (shown > TOKENS_SHOWN)
        text_format(&text, " and %d more", shown - TOKENS_SHOWN);
    return c_comment(text.arena, text_string(&text));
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
        line(coder, "YYE_%sPROLOGUE(%d);", function->is_leaf ? "LEAF_" : "", step_number(entry));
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
        put(coder->writer, "}\n\n");
}

struct sites put_compiled_steps(struct writer *writer, const struct plan *plan)
{
    const struct layout *layout = plan->layout;
    struct arena *arena = writer->arena;
    struct sites sites = {
        .reductions = ARENA_ARRAY(arena, int_vector, writer->grammar->rule_count),
        .calls = ARENA_ARRAY(arena, int_vector, layout->functions.count),
        .returns = ARENA_ARRAY(arena, bool, layout->functions.count),
        .continues = graph_new(arena, layout->functions.count),
    };
    struct coder coder = {.writer = writer,
                          .layout = layout,
                          .machine = layout->machine,
                          .tracks_reads = plan->needs.tracks_reads,
                          .driver_locates = plan_driver_locates(plan),
                          .sites = &sites,
                          .uses = ARENA_ARRAY(arena, struct node_use, layout->machine->nodes.count),
                          .level = 1};
    for (int f = 0; f < layout->functions.count; f++)
        if (layout->functions.items[f].is_compiled)
            put_function(&coder, &layout->functions.items[f]);
    return sites;
}
