/* Actions and macros lead to the names in them, and one is bound if it leads to a bound name. */
#include "plan/frame_bound.h"

#include "front/scanner.h"
#include "plan/code_survey.h"
#include "plan/words.h"
#include "support/graph.h"
#include "support/intern.h"

#include <string.h>

/* A rule's vertex is its number, and the names' come after those. */
struct mentions {
    struct arena *arena;
    int rule_count;
    struct intern names;
    int_vector edges;   /* pairs of vertices */
    int_vector last_in; /* by name: the last vertex to have it as a label */
    int_vector bound;
};

static int name_number(struct mentions *mentions, const char *name, size_t length)
{
    int number = intern_add(&mentions->names, name, length);
    if (number == mentions->last_in.count)
        VECTOR_PUSH(mentions->arena, &mentions->last_in, -1);
    return number;
}

static void edge_add(struct mentions *mentions, int vertex, int name)
{
    VECTOR_PUSH(mentions->arena, &mentions->edges, vertex);
    VECTOR_PUSH(mentions->arena, &mentions->edges, mentions->rule_count + name);
}

static void code_read(struct mentions *mentions, int vertex, struct range code)
{
    int_vector targets = {0};
    bool follows_goto = false;
    code = range_bare(code);
    const char *cursor = code.source->text + code.begin;
    while (cursor < code.source->text + code.end && *cursor) {
        const char *start = cursor;
        if (scan_c(&cursor) != C_NAME)
            continue;
        int name = name_number(mentions, start, (size_t)(cursor - start));
        edge_add(mentions, vertex, name);
        if (follows_goto)
            VECTOR_PUSH(mentions->arena, &targets, name);
        else if (cursor[strspn(cursor, " \t\r\n")] == ':')
            mentions->last_in.items[name] = vertex;
        follows_goto = strcmp(mentions->names.keys.items[name].bytes, "goto") == 0;
    }
    for (int i = 0; i < targets.count; i++)
        if (mentions->last_in.items[targets.items[i]] != vertex)
            VECTOR_PUSH(mentions->arena, &mentions->bound, targets.items[i]);
}

/* Where the line ends that no backslash continues. */
static int line_end(const struct source *source, int at)
{
    const char *text = source->text;
    for (; text[at] && text[at] != '\n'; at++)
        if (text[at] == '\\' && text[at + 1])
            at += text[at + 1] == '\r' && text[at + 2] ? 2 : 1;
    return at;
}

static void macros_read(struct mentions *mentions, const struct source *source)
{
    struct range body = {source, 0, 0};
    for (struct range name = macro_first(source); name.source; name = macro_next(name)) {
        if (name.begin < body.end)
            continue;
        body = (struct range){name.source, name.end, line_end(name.source, name.end)};
        int macro =
            name_number(mentions, source->text + name.begin, (size_t)(name.end - name.begin));
        code_read(mentions, mentions->rule_count + macro, body);
        if (range_ends_with(name, "lex") || range_ends_with(name, "YYLLOC_DEFAULT"))
            edge_add(mentions, RULE_ACCEPT, macro);
    }
}

static bool code_sets_macros(const struct code *code)
{
    return code_is_present(code) &&
           (word_occurs(code->range, "define") || word_occurs(code->range, "undef") ||
            word_occurs(code->range, "include"));
}

/* Functions come before all code that is bound, which must not change what a macro means there. */
static bool order_matters(const struct grammar *grammar, const bool *is_bound)
{
    for (int i = 0; i < grammar->sections.initial_actions.count; i++)
        if (code_sets_macros(&grammar->sections.initial_actions.items[i]))
            return true;
    bool some_are_bound = false;
    bool some_set_macros = false;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        some_are_bound |= is_bound[id];
        for (int i = 0; rule_code(&grammar->rules[id], i); i++)
            some_set_macros |= code_sets_macros(rule_code(&grammar->rules[id], i));
    }
    return some_are_bound && some_set_macros;
}

const bool *actions_bound_to_frame(struct arena *arena, const struct grammar *grammar)
{
    struct mentions mentions = {
        .arena = arena, .rule_count = grammar->rule_count, .names = {.arena = arena}};
    for (const char *const *name = frame_names; *name; name++)
        if (!grammar->is_class || strcmp(*name, "decltype") != 0) /* its parameters are members */
            VECTOR_PUSH(arena, &mentions.bound, name_number(&mentions, *name, strlen(*name)));
    macros_read(&mentions, grammar->source);
    for (rule_id id = 0; id < grammar->rule_count; id++)
        for (int i = 0; rule_code(&grammar->rules[id], i); i++)
            if (code_is_present(rule_code(&grammar->rules[id], i)))
                code_read(&mentions, id, rule_code(&grammar->rules[id], i)->range);
    const code_vector *initial = &grammar->sections.initial_actions;
    for (int i = 0; i < initial->count; i++)
        code_read(&mentions, RULE_ACCEPT, initial->items[i].range);

    struct graph leads = graph_new(arena, grammar->rule_count + mentions.names.keys.count);
    for (int i = 0; i < mentions.edges.count; i += 2)
        graph_add_edge(&leads, mentions.edges.items[i], mentions.edges.items[i + 1]);
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].sibling != RULE_ACCEPT)
            graph_add_edge(&leads, id, grammar->rules[id].sibling);
    bool *is_bound = ARENA_ARRAY(arena, bool, leads.vertex_count);
    for (int i = 0; i < mentions.bound.count; i++)
        is_bound[grammar->rule_count + mentions.bound.items[i]] = true;

    bool *result = arena_copy(arena, graph_reaching(&leads, is_bound), (size_t)grammar->rule_count,
                              sizeof *result);
    result[RULE_ACCEPT] |= order_matters(grammar, result);
    return result;
}
