/* getopt_long is not in POSIX, keeps its state in globals and knows nothing of the help, hence
 * this. It knows the syntax of options; what they mean is in options.c. */
#include "cli/arguments.h"

#include "support/strings.h"
#include "support/text.h"

#include <string.h>

enum { HELP_COLUMN = 30 };

struct splitter {
    struct arena *arena;
    struct option_table table;
    char *const *words;
    int count;
    int next;
    struct arguments *arguments;
    struct diagnostics *diagnostics;
};

static const struct range nowhere = {0};

/* Records the option, and takes the next word as its value if it still needs one. */
static bool use_add(struct splitter *splitter, struct option_use use)
{
    if (use.value && use.option->need == VALUE_NONE) {
        report_error(splitter->diagnostics, nowhere, "option '%s' takes no value", use.spelling);
        return false;
    }
    if (!use.value && use.option->need == VALUE_REQUIRED) {
        if (splitter->next == splitter->count) {
            report_error(splitter->diagnostics, nowhere, "option '%s' needs a value", use.spelling);
            return false;
        }
        use.value = splitter->words[splitter->next++];
    }
    VECTOR_PUSH(splitter->arena, &splitter->arguments->uses, use);
    return true;
}

static const struct option *long_find(const struct splitter *splitter, const char *name)
{
    const struct option *found = NULL;
    bool is_ambiguous = false;
    struct text candidates = {.arena = splitter->arena};
    for (int i = 0; *name && i < splitter->table.count; i++) {
        const struct option *option = &splitter->table.options[i];
        if (!option->name || !string_starts_with(option->name, name))
            continue;
        if (strcmp(option->name, name) == 0)
            return option;
        text_format(&candidates, "%s--%s", found ? ", " : "", option->name);
        if (!found)
            found = option;
        is_ambiguous |= found->id != option->id;
    }
    if (!found)
        report_error(splitter->diagnostics, nowhere, "unknown option '--%s'", name);
    else if (is_ambiguous)
        report_error(splitter->diagnostics, nowhere, "option '--%s' is ambiguous: %s", name,
                     text_string(&candidates));
    return is_ambiguous ? NULL : found;
}

static bool long_read(struct splitter *splitter, const char *text)
{
    size_t length = strcspn(text, "=");
    const struct option *option = long_find(splitter, arena_string(splitter->arena, text, length));
    if (!option)
        return false;
    return use_add(splitter,
                   (struct option_use){option, arena_format(splitter->arena, "--%s", option->name),
                                       text[length] ? text + length + 1 : NULL});
}

static const struct option *letter_find(struct option_table table, char letter)
{
    for (int i = 0; i < table.count; i++)
        if (table.options[i].letter == letter)
            return &table.options[i];
    return NULL;
}

static bool bundle_read(struct splitter *splitter, const char *letters)
{
    for (; *letters; letters++) {
        struct option_use use = {.option = letter_find(splitter->table, *letters),
                                 .spelling = arena_format(splitter->arena, "-%c", *letters)};
        if (!use.option) {
            report_error(splitter->diagnostics, nowhere, "unknown option '%s'", use.spelling);
            return false;
        }
        if (use.option->need != VALUE_NONE) {
            use.value = letters[1] ? letters + 1 : NULL;
            return use_add(splitter, use);
        }
        use_add(splitter, use);
    }
    return true;
}

bool arguments_split(struct arena *arena, struct option_table table, int count, char *const *words,
                     struct arguments *arguments, struct diagnostics *diagnostics)
{
    struct splitter splitter = {arena, table, words, count, 0, arguments, diagnostics};
    bool options_ended = false;
    while (splitter.next < count) {
        const char *word = words[splitter.next++];
        if (options_ended || word[0] != '-' || !word[1])
            VECTOR_PUSH(arena, &arguments->operands, word);
        else if (strcmp(word, "--") == 0)
            options_ended = true;
        else if (!(word[1] == '-' ? long_read(&splitter, word + 2)
                                  : bundle_read(&splitter, word + 1)))
            return false;
    }
    return true;
}

/* Prints `  -o, --output=FILE`, and returns its width. */
static int synopsis_print(const struct option *option, FILE *stream)
{
    int width = option->letter
                    ? fprintf(stream, "  -%c%s", option->letter, option->name ? ", " : "")
                    : fprintf(stream, "      ");
    if (option->name)
        width += fprintf(stream, "--%s", option->name);
    if (option->need != VALUE_NONE)
        width +=
            fprintf(stream, option->need == VALUE_OPTIONAL ? "[=%s]" : "=%s", option->value_name);
    return width;
}

void option_table_print(struct option_table table, FILE *stream)
{
    for (int i = 0; i < table.count; i++) {
        const struct option *option = &table.options[i];
        if (option->heading)
            fprintf(stream, "\n%s:\n", option->heading);
        if (!option->help)
            continue;
        int width = synopsis_print(option, stream);
        if (width >= HELP_COLUMN) {
            fputc('\n', stream);
            width = 0;
        }
        for (const char *line = option->help; line; width = 0) {
            int length = (int)strcspn(line, "\n");
            fprintf(stream, "%*s%.*s\n", HELP_COLUMN - width, "", length, line);
            line = line[length] ? line + length + 1 : NULL;
        }
    }
}
