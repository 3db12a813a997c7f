/* A step with one way into it is written where that way is, so a rule reads from top to bottom. A
 * step with several gets a label. */
#include "emit/functions.h"

#include "emit/actions.h"
#include "emit/spots.h"
#include "emit/tables.h"

#include <stdarg.h>

enum { INDENT = 4, NESTING_LIMIT = 5 };

struct label {
    node_id node;
    enum door door;
};

struct coder {
    struct writer *writer;
    const struct layout *layout;
    const struct machine *machine;
    const bool *keeps_value; /* by node: a token that is shifted to get there may be looked at */
    bool tracks_reads;
    const struct function *function;
    struct spot *spots;          /* by node */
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

static bool node_ends_function(const struct node *node)
{
    return node->operation == OP_RETURN || node->operation == OP_ACCEPT ||
           node->operation == OP_FAIL;
}

/* Hands the step to the driver. `indent` is extra, for the body of an `if`. */
static void put_stop(struct coder *coder, node_id id, int indent)
{
    line(coder, "%*sreturn YYE_STOP%s(%d, %d);", indent, "",
         node_needs_token(coder->machine, id) ? "_AT_TOKEN" : "", node_at(coder, id)->depth,
         step_number(id));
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

static void put_read(struct coder *coder, node_id id, enum holding holding)
{
    if (holding == HOLDS_TOKEN || !node_needs_token(coder->machine, id))
        return;
    if (holding != HOLDS_NONE) {
        line(coder, "if (yytoken == ELAND_EMPTY) {");
        coder->level++;
    }
    line(coder, "YYE_READ(%d);", step_number(id));
    if (!special_codes_stop(coder->machine, id)) {
        line(coder, "if (YYE_IS_SPECIAL)");
        put_stop(coder, id, INDENT);
    }
    if (holding != HOLDS_NONE) {
        coder->level--;
        line(coder, "}");
    }
}

/* Checks the depth, if that is due before going to the callee with `base` values below its own. */
static void put_depth_check(struct coder *coder, const struct function *callee, int base,
                            node_id id)
{
    if (!call_checks_depth(coder->function, callee))
        return;
    line(coder, "if (YYE_IS_DEEP(%d))", base);
    put_stop(coder, id, INDENT);
}

/* Before a call overwrites those that were open when the token was read, they are set aside. */
static void put_keeping(struct coder *coder, node_id id)
{
    if (coder->tracks_reads && coder->spots[id].follows_return)
        line(coder, "YYE_KEEP_CALLS();");
}

/* Ends this function in the one that starts at the node. */
static void put_continuation(struct coder *coder, node_id entry)
{
    if (!layout_function(coder->layout, entry)->is_compiled) {
        put_stop(coder, entry, 0);
        return;
    }
    put_depth_check(coder, layout_function(coder->layout, entry), 0, entry);
    line(coder, "return YYE_CONTINUE_IN(%s);", layout_function(coder->layout, entry)->name);
}

static const char *const door_names[DOOR_COUNT] = {"yystep", "yyshift"};

static void put_label(struct coder *coder, struct label label)
{
    coder->spots[label.node].is_written[label.door] = true;
    put(coder->writer, "%s%d:\n", door_names[label.door], step_number(label.node));
}

/* Jumps to the label, unless its code can follow here. Says whether it did. */
static bool put_jump(struct coder *coder, struct label label)
{
    if (node_ends_function(node_at(coder, label.node)) ||
        layout_leaves(coder->layout, coder->function, label.node))
        return false;
    const struct spot *spot = &coder->spots[label.node];
    if (spot->ways_in[label.door] == 1 && coder->level <= NESTING_LIMIT)
        return false;
    if (coder->level == 1 && !spot->is_written[label.door]) {
        put_label(coder, label);
        return false;
    }
    line(coder, "goto %s%d;", door_names[label.door], step_number(label.node));
    VECTOR_PUSH(coder->writer->arena, &coder->labels, label);
    return true;
}

/* Goes to the node. Returns it if its code is to follow here, or else NO_NODE. */
static node_id put_edge(struct coder *coder, node_id id, enum holding holding)
{
    put_read(coder, id, holding);
    if (layout_leaves(coder->layout, coder->function, id)) {
        if (coder->tracks_reads && holding != HOLDS_NONE)
            line(coder, "YYE_KEEP_CALLS();");
        put_continuation(coder, id);
        return NO_NODE;
    }
    return put_jump(coder, (struct label){id, DOOR_STEP}) ? NO_NODE : id;
}

/* The same, taking the token first. */
static node_id put_shift(struct coder *coder, node_id id)
{
    line(coder, "YYE_%s(%d);", coder->keeps_value[id] ? "SHIFT" : "SKIP",
         node_at(coder, id)->depth);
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
    return put_jump(coder, (struct label){arm.target, DOOR_SHIFT}) ? NO_NODE
                                                                   : put_shift(coder, arm.target);
}

static node_id put_branch(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    if (node->arm_count == 1 && node->next == NO_NODE) {
        line(coder, "if (yytoken != %s)", token_code(coder, node->arms[0].token));
        put_stop(coder, id, INDENT);
        return put_arm(coder, id, node->arms[0]);
    }
    if (node->arm_count > 0 || node->operation == OP_PEEK) {
        bool *is_first;
        int *next = arms_group(coder->writer->arena, node, &is_first);
        if (node->operation == OP_PEEK)
            line(coder, "switch (yychar = yytoken, yye_code_ahead(yyself, %d)) {", node->distance);
        else
            line(coder, "switch (yytoken) {");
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
            line(coder, "%*syye_refuse(yyself, %d, %d);", INDENT, "", node->distance,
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
    if (rule_acts(grammar, node->rule))
        line(coder, "YYE_REDUCE(%s, %d, %d, %d);", action_name(arena, grammar, node->rule), length,
             node->depth, step_number(id));
    else if (length == 0 || coder->writer->settings->locations)
        line(coder, "YYE_JOIN(%d, %d);", length, node->depth);
    return put_edge(coder, node->next, coder->spots[id].holding);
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
    int base = node->depth - node_at(coder, node->callee)->depth;
    put_depth_check(coder, callee, base, id);
    line(coder, "YYE_CALL(%s, %d, %d);", callee->name, base, step_number(id));
    return put_edge(coder, node->next, callee->on_return);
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
        case OP_RETURN:
            line(coder, "return yytoken;");
            return;
        default:
            put_stop(coder, id, 0);
            return;
        }
    }
}

/* Functions for one nonterminal differ in the tokens on which they go on to make a longer one. */
static const char *function_description(const struct coder *coder, const struct function *function)
{
    enum { TOKENS_SHOWN = 8 };
    const struct grammar *grammar = coder->machine->grammar;
    const struct node *entry = node_at(coder, function->nodes.items[0]);
    if (entry->goal == grammar->rules[RULE_ACCEPT].lhs)
        return "the input";
    struct bitset tokens = bitset_new(coder->writer->arena, grammar->token_count);
    for (int n = 0; n < function->nodes.count; n++) {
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
    node_id entry = function->nodes.items[0];
    coder->function = function;
    coder->labels.count = 0;
    spots_survey(coder->writer->arena, coder->layout, function, coder->spots);

    put(coder->writer, "/* %s */\nYYE_FUNCTION(%s)\n{\n", function_description(coder, function),
        function->name);
    line(coder, "YYE_PROLOGUE;");
    if (coder->spots[entry].ways_in[DOOR_STEP] > 1)
        put_label(coder, (struct label){entry, DOOR_STEP});
    put_steps(coder, entry);
    for (int i = 0; i < coder->labels.count; i++) {
        struct label label = coder->labels.items[i];
        if (coder->spots[label.node].is_written[label.door])
            continue;
        put_label(coder, label);
        put_steps(coder, label.door == DOOR_SHIFT ? put_shift(coder, label.node) : label.node);
    }
    put(coder->writer, "}\n\n");
}

static const char *premise_name(const struct layout *layout, const struct function *function)
{
    if (node_needs_token(layout->machine, function->nodes.items[0]))
        return "YYE_READS_FIRST";
    if (function->holdings[0] == HOLDS_NONE)
        return "YYE_NO_TOKEN";
    return function->holdings[0] == HOLDS_TOKEN ? "YYE_TOKEN" : "YYE_EITHER";
}

void put_functions(struct writer *writer, const struct layout *layout, bool tracks_reads)
{
    const struct machine *machine = layout->machine;
    struct coder coder = {.writer = writer,
                          .layout = layout,
                          .machine = machine,
                          .spots = ARENA_ARRAY(writer->arena, struct spot, machine->nodes.count),
                          .keeps_value = kept_values_find(writer->arena, machine),
                          .tracks_reads = tracks_reads,
                          .level = 1};
    const struct function *first = layout->functions.items;
    const struct function *end = first + layout->functions.count;
    for (const struct function *function = first; function < end; function++)
        if (function->is_compiled)
            put(writer, "YYE_FUNCTION(%s);\n", function->name);
    put(writer, "\n");
    for (const struct function *function = first; function < end; function++)
        if (function->is_compiled)
            put_function(&coder, function);

    put(writer, "static int yye_compiled(eland_parser *yycore, int yystep)\n{\n"
                "    switch (yystep) {\n");
    for (const struct function *function = first; function < end; function++)
        if (function->is_compiled)
            put(writer, "    case %d:\n        return yye_enter(YYE_STATE(yycore), %s, %d, %s);\n",
                step_number(function->nodes.items[0]), function->name,
                machine->nodes.items[function->nodes.items[0]].depth,
                premise_name(layout, function));
    put(writer, "    default:\n        return 1;\n    }\n}\n\n");
}
