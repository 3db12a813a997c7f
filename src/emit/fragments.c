/* A small preprocessor: it settles the conditions on features, and leaves all others to the
 * compiler. It also keeps the runtime's names out of the author's way. */
#include "emit/fragments.h"

#include "plan/words.h"
#include "support/strings.h"

#include <assert.h>
#include <string.h>

static const char *const feature_names[FEATURE_COUNT] = {
    [WITH_ASSERTIONS] = "YYE_WITH_ASSERTIONS",
    [WITH_BISON_MESSAGES] = "YYE_WITH_BISON_MESSAGES",
    [WITH_CLASS] = "YYE_WITH_CLASS",
    [WITH_COMPARISONS] = "YYE_WITH_COMPARISONS",
    [WITH_COMPILED] = "YYE_WITH_COMPILED",
    [WITH_CONTEXT] = "YYE_WITH_CONTEXT",
    [WITH_CUSTOM_ERRORS] = "YYE_WITH_CUSTOM_ERRORS",
    [WITH_DESTRUCTORS] = "YYE_WITH_DESTRUCTORS",
    [WITH_DISCARDS] = "YYE_WITH_DISCARDS",
    [WITH_ERROR_RULES] = "YYE_WITH_ERROR_RULES",
    [WITH_EXPECTED] = "YYE_WITH_EXPECTED",
    [WITH_EXPECTED_BY_STATE] = "YYE_WITH_EXPECTED_BY_STATE",
    [WITH_FALLBACKS] = "YYE_WITH_FALLBACKS",
    [WITH_FATES] = "YYE_WITH_FATES",
    [WITH_FRAMES] = "YYE_WITH_FRAMES",
    [WITH_FRESH_COUNT] = "YYE_WITH_FRESH_COUNT",
    [WITH_FUNCTIONS] = "YYE_WITH_FUNCTIONS",
    [WITH_GUARDS] = "YYE_WITH_GUARDS",
    [WITH_ISLANDS] = "YYE_WITH_ISLANDS",
    [WITH_NOTATION] = "YYE_WITH_NOTATION",
    [WITH_LAC] = "YYE_WITH_LAC",
    [WITH_LIBRARY] = "YYE_WITH_LIBRARY",
    [WITH_LOCATIONS] = "YYE_WITH_LOCATIONS",
    [WITH_MARKS] = "YYE_WITH_MARKS",
    [WITH_MESSAGE_BLOCK] = "YYE_WITH_MESSAGE_BLOCK",
    [WITH_NESTING] = "YYE_WITH_NESTING",
    [WITH_OWN_MESSAGES] = "YYE_WITH_OWN_MESSAGES",
    [WITH_PARAMETERS] = "YYE_WITH_PARAMETERS",
    [WITH_PEEKS] = "YYE_WITH_PEEKS",
    [WITH_POSITIONS] = "YYE_WITH_POSITIONS",
    [WITH_PULL] = "YYE_WITH_PULL",
    [WITH_PURITY] = "YYE_WITH_PURITY",
    [WITH_PUSH] = "YYE_WITH_PUSH",
    [WITH_QUEUE] = "YYE_WITH_QUEUE",
    [WITH_QUOTED_NAMES] = "YYE_WITH_QUOTED_NAMES",
    [WITH_REPAIR] = "YYE_WITH_REPAIR",
    [WITH_RICH_ERRORS] = "YYE_WITH_RICH_ERRORS",
    [WITH_SECTIONS] = "YYE_WITH_SECTIONS",
    [WITH_STARTS] = "YYE_WITH_STARTS",
    [WITH_TOP_DOWN] = "YYE_WITH_TOP_DOWN",
    [WITH_TRACKED_READS] = "YYE_WITH_TRACKED_READS",
    [WITH_VARIANTS] = "YYE_WITH_VARIANTS",
    [WITH_VERBOSE_ERRORS] = "YYE_WITH_VERBOSE_ERRORS",
    [WITH_WHOLE_TOKENS] = "YYE_WITH_WHOLE_TOKENS",
};

enum condition {
    CONDITION_HOLDS,
    CONDITION_FAILS,
    CONDITION_HELD, /* in an earlier branch */
    CONDITION_FOR_COMPILER
};

enum { NESTING_LIMIT = 16 };

/* Where the copying of one file is. */
struct fragment {
    struct copier *copier;
    bool is_skeleton;
    bool is_in_comment;
    enum condition open[NESTING_LIMIT];
    int depth;
};

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (byte_is_in_word(text[length]))
        length++;
    return length;
}

static bool word_is(const char *text, const char *word)
{
    return string_starts_with(text, word) && !byte_is_in_word(text[strlen(word)]);
}

static bool feature_holds(const struct copier *copier, const char *name)
{
    int feature = 0;
    while (feature < FEATURE_COUNT && !word_is(name, feature_names[feature]))
        feature++;
    assert(feature < FEATURE_COUNT);
    return feature < FEATURE_COUNT && copier->has[feature];
}

static enum condition condition_read(const struct copier *copier, const char *line)
{
    if (strcmp(line, "#ifndef ELAND_EMBEDDED") == 0)
        return CONDITION_FAILS;
    const char *name = strstr(line, "YYE_WITH_");
    if (!name)
        return CONDITION_FOR_COMPILER;
    bool wants_any = strstr(line, "||") != NULL;
    for (; name; name = strstr(name + 1, "YYE_WITH_"))
        if ((feature_holds(copier, name) != (name[-1] == '!')) == wants_any)
            return wants_any ? CONDITION_HOLDS : CONDITION_FAILS;
    return wants_any ? CONDITION_FAILS : CONDITION_HOLDS;
}

/* Follows the line if it is part of a conditional, and says whether it belongs in the output. */
static bool line_is_kept(struct fragment *fragment, const char *line)
{
    bool is_ours = false;
    if (string_starts_with(line, "#if")) {
        assert(fragment->depth < NESTING_LIMIT);
        fragment->open[fragment->depth++] = condition_read(fragment->copier, line);
        is_ours = fragment->open[fragment->depth - 1] != CONDITION_FOR_COMPILER;
    } else if (fragment->depth > 0 &&
               (string_starts_with(line, "#el") || string_starts_with(line, "#endif"))) {
        enum condition *innermost = &fragment->open[fragment->depth - 1];
        is_ours = *innermost != CONDITION_FOR_COMPILER;
        if (*innermost == CONDITION_HOLDS)
            *innermost = CONDITION_HELD;
        else if (*innermost == CONDITION_FAILS)
            *innermost = string_starts_with(line, "#elif") ? condition_read(fragment->copier, line)
                                                           : CONDITION_HOLDS;
        fragment->depth -= string_starts_with(line, "#endif");
    }
    for (int i = 0; i < fragment->depth; i++)
        if (fragment->open[i] == CONDITION_FAILS || fragment->open[i] == CONDITION_HELD)
            return false;
    return !is_ours;
}

/* Whether the word is a name of the runtime's own: any `yy` name there, or a member in the
 * skeleton, but for those that bison's parsers have too. */
static bool word_is_private(const struct fragment *fragment, const char *line, const char *word)
{
    if (!string_starts_with(word, "yy") || string_starts_with(word, "yye_"))
        return false;
    bool is_member = word > line && (word[-1] == '.' || word[-1] == '>');
    return !fragment->is_skeleton || (is_member && !word_is(word, "yynerrs") &&
                                      !word_is(word, "yylloc") && !word_is(word, "yytoken"));
}

/* Authors have macros and variables such as `yyline`, so a private name gets a `_` where the
 * runtime is embedded. The names from <stddef.h> may be their tokens. */
static void word_copy(const struct fragment *fragment, const char *line, const char *word)
{
    static const struct stand_in in_runtime[] = {{"NULL", "YY_NULLPTR"},
                                                 {"inline", "YYE_INLINE"},
                                                 {"ptrdiff_t", "yye_count"},
                                                 {"size_t", "yye_size"},
                                                 {0}};
    struct text *text = fragment->copier->writer->text;
    const struct stand_in *entry = fragment->is_skeleton ? fragment->copier->stand_ins : in_runtime;
    for (; entry && entry->word; entry++) {
        if (word_is(word, entry->word)) {
            text_add(text, entry->text);
            return;
        }
    }
    text_add_bytes(text, word, word_length(word));
    if (!fragment->copier->has[WITH_LIBRARY] && word_is_private(fragment, line, word))
        text_add_char(text, '_');
}

static void line_copy(struct fragment *fragment, const char *line)
{
    struct text *text = fragment->copier->writer->text;
    for (const char *at = line; *at;) {
        if (string_starts_with(at, fragment->is_in_comment ? "*/" : "/*"))
            fragment->is_in_comment = !fragment->is_in_comment;
        if (fragment->is_in_comment || !byte_is_in_word(*at)) {
            text_add_char(text, *at++);
        } else {
            word_copy(fragment, line, at);
            at += word_length(at);
        }
    }
    text_add_char(text, '\n');
}

static bool follows_blank(const struct text *text)
{
    return text->length < 2 || text->bytes[text->length - 2] == '\n';
}

/* What stands between the marks, if the line starts with the first after any blanks; or null. */
static const char *line_operand(struct arena *arena, const char *line, const char *start,
                                const char *end)
{
    line += strspn(line, " ");
    if (!string_starts_with(line, start))
        return NULL;
    line += strlen(start);
    return arena_string(arena, line, strcspn(line, end));
}

static const char *const *fragment_find(const char *path)
{
    const char *const *line = fragment_lines;
    while (**line != '\f' || strcmp(*line + strlen("\fruntime/"), path) != 0)
        line++;
    return line + 1;
}

static void fragment_copy(struct copier *copier, const char *path, const char *const *line)
{
    struct writer *writer = copier->writer;
    struct fragment fragment = {.copier = copier,
                                .is_skeleton = string_starts_with(path, "skeleton/")};
    /* A part of yyparse has braces around it only so that it is laid out as statements. */
    bool is_part = string_starts_with(path, "skeleton/body/");
    for (; *line && **line != '\f'; line++) {
        if (is_part && (**line == '{' || **line == '}'))
            continue;
        if (!line_is_kept(&fragment, *line) || (!**line && follows_blank(writer->text)))
            continue;
        const char *included = line_operand(writer->arena, *line, "#include \"", "\"");
        const char *part = line_operand(writer->arena, *line, "YYE_GENERATED(", ")");
        if (part) {
            copier->generate(copier, part);
        } else if (!included) {
            line_copy(&fragment, *line);
        } else if (fragment.is_skeleton) {
            if (!follows_blank(writer->text))
                text_add_char(writer->text, '\n');
            fragment_copy(copier, included, fragment_find(included));
        }
    }
}

void put_skeleton(struct copier *copier, const char *path)
{
    /* Its opening comment is about the skeleton, not the parser. */
    const char *const *line = fragment_find(path);
    while (**line)
        line++;
    fragment_copy(copier, path, line);
}
