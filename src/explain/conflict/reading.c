/* A bottom-up parser's moves are its tree in postorder, so a branch has the index of its move. */
#include "explain/conflict/reading.h"

#include "support/text.h"

/* A longer run of tokens keeps this many at each end. */
enum { RUN_EDGE = 10 };

struct reading reading_new(struct arena *arena, const struct grammar *grammar, move_vector moves,
                           int point)
{
    moves.count -= VECTOR_LAST(&moves).token == SYMBOL_END;
    struct reading reading = {
        .tokens = moves_tokens(arena, moves), .point = point, .focus = moves.count - 1};
    int_vector stack = {0};
    int read = 0;
    for (int id = 0; id < moves.count; id++) {
        struct branch branch = {moves.items[id], NO_BRANCH, 0, id, read, read};
        if (branch.move.token != NO_SYMBOL)
            branch.end = ++read;
        int length = branch.move.token == NO_SYMBOL ? grammar->rules[branch.move.rule].length : 0;
        for (; length > 0 && stack.count > 0; length--) {
            struct branch *child = &reading.branches.items[stack.items[--stack.count]];
            child->parent = id;
            child->position = length - 1;
            branch.first = child->first;
            branch.begin = child->begin;
        }
        VECTOR_PUSH(arena, &stack, id);
        VECTOR_PUSH(arena, &reading.branches, branch);
    }
    return reading;
}

int reading_next_leaf(const struct reading *reading)
{
    for (int id = 0; id < reading->branches.count; id++)
        if (reading->branches.items[id].end > reading->point)
            return id;
    return NO_BRANCH;
}

void moves_append(struct arena *arena, move_vector *moves, move_vector more)
{
    for (int i = 0; i < more.count; i++)
        VECTOR_PUSH(arena, moves, more.items[i]);
}

int_vector moves_tokens(struct arena *arena, move_vector moves)
{
    int_vector tokens = {0};
    for (int i = 0; i < moves.count; i++)
        if (moves.items[i].token != NO_SYMBOL)
            VECTOR_PUSH(arena, &tokens, moves.items[i].token);
    return tokens;
}

/* A line of words. Tokens are held back until a mark ends their run. */
struct line {
    struct text text;
    const struct grammar *grammar;
    int_vector tokens;
    int written;
};

static void word_add(struct line *line, const char *word)
{
    text_format(&line->text, "%s%s", line->text.length > 0 ? " " : "", word);
}

static void tokens_flush(struct line *line, int end)
{
    for (int begin = line->written; line->written < end; line->written++) {
        if (line->written == begin + RUN_EDGE && end - line->written > RUN_EDGE + 1) {
            word_add(line, "...");
            line->written = end - RUN_EDGE;
        }
        word_add(line, token_display(line->grammar, line->tokens.items[line->written]));
    }
}

const char *tokens_display(struct arena *arena, const struct grammar *grammar, int_vector tokens)
{
    struct line line = {{.arena = arena}, grammar, tokens, 0};
    tokens_flush(&line, tokens.count);
    return text_string(&line.text);
}

const char *sentence_display(struct arena *arena, const struct grammar *grammar, int_vector tokens)
{
    if (tokens.count == 0)
        return "the empty input";
    return arena_format(arena, "`%s`", tokens_display(arena, grammar, tokens));
}

const char *input_display(struct arena *arena, const struct grammar *grammar, int_vector tokens,
                          symbol_id next)
{
    struct line line = {{.arena = arena}, grammar, tokens, 0};
    tokens_flush(&line, tokens.count);
    word_add(&line, ".");
    if (next != NO_SYMBOL)
        word_add(&line, word_display(arena, grammar, next));
    return text_string(&line.text);
}

/* The focus, the rule that takes the next token, and the smallest that reaches over the point. */
static bool *brackets_choose(struct arena *arena, const struct reading *reading, bool opens_focus)
{
    const struct branch *branches = reading->branches.items;
    bool *is_shown = ARENA_ARRAY(arena, bool, reading->branches.count);
    for (int id = 0; opens_focus && id < reading->focus; id++)
        is_shown[id] = branches[id].parent == reading->focus && branches[id].move.rule != NO_RULE;
    is_shown[reading->focus] = true;
    int leaf = reading_next_leaf(reading);
    if (leaf == NO_BRANCH)
        return is_shown;
    if (branches[reading->focus].end <= reading->point)
        is_shown[branches[leaf].parent] = true;
    int outer = reading->focus;
    while (branches[outer].end <= reading->point ||
           (branches[outer].begin == reading->point && reading->point > 0))
        outer = branches[outer].parent;
    is_shown[outer] = true;
    return is_shown;
}

const char *reading_display(struct arena *arena, const struct grammar *grammar,
                            const struct reading *reading, bool opens_focus)
{
    const struct branch *branches = reading->branches.items;
    const bool *is_shown = brackets_choose(arena, reading, opens_focus);
    int_vector shown = {0}; /* outermost first */
    for (int id = reading->branches.count - 1; id >= 0; id--)
        if (is_shown[id])
            VECTOR_PUSH(arena, &shown, id);

    struct line line = {{.arena = arena}, grammar, reading->tokens, 0};
    bool has_dot = false;
    for (int id = 0; id < reading->branches.count; id++) {
        bool opens = false;
        for (int i = 0; i < shown.count; i++)
            opens |= branches[shown.items[i]].first == id;
        if (!has_dot && branches[id].begin == reading->point &&
            (opens || branches[id].end > reading->point)) {
            tokens_flush(&line, reading->point);
            word_add(&line, ".");
            has_dot = true;
        }
        for (int i = 0; i < shown.count; i++) {
            const struct branch *branch = &branches[shown.items[i]];
            if (branch->first != id)
                continue;
            tokens_flush(&line, branch->begin);
            symbol_id lhs = grammar->rules[branch->move.rule].lhs;
            word_add(&line, arena_format(arena, "[%s%s", symbol_display(grammar, lhs),
                                         symbol_is_midrule(grammar, lhs) ? "" : ":"));
        }
        if (is_shown[id]) {
            tokens_flush(&line, branches[id].end);
            text_add_char(&line.text, ']');
        }
    }
    tokens_flush(&line, reading->tokens.count);
    if (!has_dot)
        word_add(&line, ".");
    return text_string(&line.text);
}
