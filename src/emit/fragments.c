/* A small preprocessor: it settles the conditions on features, and leaves all others to the
 * compiler. */
#include "emit/fragments.h"

#include "support/strings.h"

#include <assert.h>
#include <string.h>

static const char *const feature_names[FEATURE_COUNT] = {
    [WITH_CUSTOM_ERRORS] = "YYE_WITH_CUSTOM_ERRORS",
    [WITH_EXPECTED] = "YYE_WITH_EXPECTED",
    [WITH_EXPECTED_IN_MESSAGES] = "YYE_WITH_EXPECTED_IN_MESSAGES",
    [WITH_FUNCTIONS] = "YYE_WITH_FUNCTIONS",
    [WITH_INITIAL_ACTION] = "YYE_WITH_INITIAL_ACTION",
    [WITH_LIBRARY] = "YYE_WITH_LIBRARY",
    [WITH_LOCATIONS] = "YYE_WITH_LOCATIONS",
    [WITH_PARAMETERS] = "YYE_WITH_PARAMETERS",
    [WITH_PULL] = "YYE_WITH_PULL",
    [WITH_PURITY] = "YYE_WITH_PURITY",
    [WITH_PUSH] = "YYE_WITH_PUSH",
    [WITH_QUEUE] = "YYE_WITH_QUEUE",
    [WITH_REPAIR] = "YYE_WITH_REPAIR",
    [WITH_RICH_ERRORS] = "YYE_WITH_RICH_ERRORS",
    [WITH_WAITING_TOKENS] = "YYE_WITH_WAITING_TOKENS",
    [WITH_TOP_DOWN] = "YYE_WITH_TOP_DOWN",
    [WITH_TRACKED_READS] = "YYE_WITH_TRACKED_READS",
};

enum condition { CONDITION_HOLDS, CONDITION_FAILS, CONDITION_FOR_COMPILER };

enum { NESTING_LIMIT = 16 };

static enum condition condition_read(const struct features *features, const char *line)
{
    bool is_negated = string_starts_with(line, "#if !");
    const char *name = line + strlen("#if ") + is_negated;
    for (int feature = 0; feature < FEATURE_COUNT; feature++)
        if (strcmp(name, feature_names[feature]) == 0)
            return features->has[feature] != is_negated ? CONDITION_HOLDS : CONDITION_FAILS;
    assert(!string_starts_with(name, "YYE_WITH_"));
    return CONDITION_FOR_COMPILER;
}

/* The conditionals that are open at some line. */
struct nesting {
    enum condition open[NESTING_LIMIT];
    int depth;
};

/* Follows the line if it is part of a conditional, and says whether it belongs in the output. */
static bool line_is_kept(struct nesting *nesting, const struct features *features, const char *line)
{
    bool is_ours = string_starts_with(line, "#include \"");
    if (string_starts_with(line, "#if")) {
        assert(nesting->depth < NESTING_LIMIT);
        nesting->open[nesting->depth++] = condition_read(features, line);
        is_ours = nesting->open[nesting->depth - 1] != CONDITION_FOR_COMPILER;
    } else if (nesting->depth > 0 &&
               (string_starts_with(line, "#else") || string_starts_with(line, "#endif"))) {
        enum condition *innermost = &nesting->open[nesting->depth - 1];
        is_ours = *innermost != CONDITION_FOR_COMPILER;
        if (is_ours)
            *innermost = *innermost == CONDITION_HOLDS ? CONDITION_FAILS : CONDITION_HOLDS;
        nesting->depth -= string_starts_with(line, "#endif");
    }
    for (int i = 0; i < nesting->depth; i++)
        if (nesting->open[i] == CONDITION_FAILS)
            return false;
    return !is_ours;
}

void put_fragment(struct writer *writer, const struct features *features, const char *path)
{
    const char *const *line = fragment_lines;
    while (**line != '\f' || strcmp(*line + strlen("\fruntime/"), path) != 0)
        line++;

    struct nesting nesting = {0};
    bool follows_blank = true;
    for (line++; *line && **line != '\f'; line++) {
        if (!line_is_kept(&nesting, features, *line) || (follows_blank && !**line))
            continue;
        follows_blank = !**line;
        text_add(writer->text, *line);
        text_add_char(writer->text, '\n');
    }
    if (!follows_blank)
        text_add_char(writer->text, '\n');
}
