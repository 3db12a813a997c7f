/* The readings stand under each other, with their labels padded so that they line up. */
#include "explain/conflict/figure.h"

#include "support/text.h"

#include <string.h>

static const char *nature_text(const struct example *example)
{
    if (example->nature == NATURE_AMBIGUOUS)
        return "the grammar is ambiguous, as this sentence has two trees:";
    if (example->nature == NATURE_APART)
        return "no one input can go on both ways, so this is no ambiguity";
    if (example->has_pair)
        return "no sentence with two trees was found; later tokens tell these apart:";
    return "no sentence with two trees was found";
}

struct figure example_figure(struct arena *arena, const struct grammar *grammar,
                             const struct example *example, const char *const labels[2])
{
    if (!example->has_input)
        return (struct figure){.caption = "a limited search found no input that gets there"};
    struct text text = {.arena = arena};
    text_format(&text, "example: %s",
                input_display(arena, grammar, example->input, example->conflict.token));
    for (int i = 0; i < example->conflict.later.count; i++)
        text_format(&text, " %s", word_display(arena, grammar, example->conflict.later.items[i]));
    if (example->is_shadowed)
        text_add(&text, "\nit gets there only if an earlier conflict is settled the other way");
    text_format(&text, "\n%s", nature_text(example));
    return (struct figure){
        text_string(&text), {labels[0], labels[1]}, {example->readings[0], example->readings[1]}};
}

static const char *way_display(struct arena *arena, const struct grammar *grammar,
                               const struct reading *reading, bool opens_focus)
{
    return reading->branches.count > 0 ? reading_display(arena, grammar, reading, opens_focus)
                                       : NO_READING_TEXT;
}

const char *figure_display(struct arena *arena, const struct grammar *grammar,
                           const struct figure *figure)
{
    const char *const *labels = figure->labels;
    if (!labels[0])
        return figure->caption;
    /* Two rules of one nonterminal can take the same tokens, and differ only further down. */
    bool look_alike = strcmp(way_display(arena, grammar, &figure->readings[0], false),
                             way_display(arena, grammar, &figure->readings[1], false)) == 0;
    size_t width = strlen(labels[strlen(labels[1]) > strlen(labels[0])]);
    struct text text = {.arena = arena};
    text_add(&text, figure->caption);
    const char *ways[2];
    for (int i = 0; i < 2; i++) {
        ways[i] = way_display(arena, grammar, &figure->readings[i], look_alike);
        text_format(&text, "\n%s:%*s %s", labels[i], (int)(width - strlen(labels[i])), "", ways[i]);
    }
    if (figure->readings[0].branches.count > 0 && strcmp(ways[0], ways[1]) == 0)
        text_add(&text,
                 "\nthey look alike, as they differ only in which rule takes the same tokens");
    return text_string(&text);
}

static const struct figure *figure_copy(struct arena *arena, const struct figure *figure)
{
    struct figure *copy = arena_copy(arena, figure, 1, sizeof *figure);
    copy->caption = arena_format(arena, "%s", figure->caption);
    for (int i = 0; i < 2; i++) {
        struct reading *reading = &copy->readings[i];
        reading->tokens.items =
            arena_copy(arena, reading->tokens.items, (size_t)reading->tokens.count, sizeof(int));
        reading->branches.items = arena_copy(
            arena, reading->branches.items, (size_t)reading->branches.count, sizeof(struct branch));
    }
    return copy;
}

void figure_report(const struct grammar *grammar, const struct figure *figure,
                   struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    report_note(diagnostics, source_whole(grammar->source), "%s",
                figure_display(&scratch, grammar, figure));
    arena_free(&scratch);
    struct journal *journal = diagnostics->journal;
    if (journal && !diagnostics->muted && figure->labels[0])
        VECTOR_LAST(&journal->records).figure = figure_copy(journal->arena, figure);
}
