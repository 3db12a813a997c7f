/* Looks up the words that options take as values. */
#include "cli/keywords.h"

#include "support/strings.h"
#include "support/text.h"

#include <string.h>

int keyword_find(struct arena *arena, const struct keyword *keywords, const char *word,
                 const char *option, struct diagnostics *diagnostics)
{
    int meaning = NO_KEYWORD;
    bool is_ambiguous = false;
    for (const struct keyword *keyword = keywords; *word && keyword->word; keyword++) {
        if (strcmp(keyword->word, word) == 0)
            return keyword->meaning;
        if (!string_starts_with(keyword->word, word))
            continue;
        is_ambiguous |= meaning != NO_KEYWORD && meaning != keyword->meaning;
        meaning = keyword->meaning;
    }
    if (meaning != NO_KEYWORD && !is_ambiguous)
        return meaning;

    struct text choices = {.arena = arena};
    for (const struct keyword *keyword = keywords; keyword->word; keyword++)
        if (!is_ambiguous || string_starts_with(keyword->word, word))
            text_format(&choices, "%s%s", choices.length > 0 ? ", " : "", keyword->word);
    report_error(diagnostics, (struct range){0}, "%s value '%s' for %s; choose from %s",
                 is_ambiguous ? "ambiguous" : "invalid", word, option, text_string(&choices));
    return NO_KEYWORD;
}

word_vector words_split(struct arena *arena, const char *list)
{
    word_vector words = {0};
    while (*list) {
        size_t length = strcspn(list, ",");
        if (length > 0)
            VECTOR_PUSH(arena, &words, arena_string(arena, list, length));
        list += length + (list[length] == ',');
    }
    return words;
}

bool word_strip(const char **word, const char *prefix)
{
    if (!string_starts_with(*word, prefix))
        return false;
    *word += strlen(prefix);
    return true;
}
