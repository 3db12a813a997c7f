/* A word is a run of ASCII letters, digits and underscores. */
#include "plan/words.h"

#include "support/text.h"
#include "support/utf8.h"

#include <string.h>

bool byte_is_in_word(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || byte == '_';
}

bool range_starts_with(struct range range, const char *prefix)
{
    size_t length = strlen(prefix);
    return (size_t)(range.end - range.begin) >= length &&
           memcmp(range.source->text + range.begin, prefix, length) == 0;
}

bool range_ends_with(struct range range, const char *suffix)
{
    int begin = range.end - (int)strlen(suffix);
    return begin >= range.begin &&
           range_starts_with((struct range){range.source, begin, range.end}, suffix);
}

struct range word_find(struct range range, const char *word)
{
    range = range_bare(range);
    while (range.source && range.begin < range.end) {
        const char *text = range.source->text;
        const char *at = memchr(text + range.begin, word[0], (size_t)(range.end - range.begin));
        if (!at)
            break;
        range.begin = (int)(at - text);
        if (range_starts_with(range, word) && (at == text || !byte_is_in_word(at[-1])) &&
            !byte_is_in_word(at[strlen(word)]))
            return (struct range){range.source, range.begin + (int)strlen(word), range.end};
        range.begin++;
    }
    return (struct range){0};
}

struct range range_trim(struct range range)
{
    while (range.begin < range.end && range.source->text[range.begin] != '\0' &&
           strchr(" \t\n\f\v", range.source->text[range.begin]))
        range.begin++;
    return range;
}

struct range macro_first(const struct source *source)
{
    return macro_next((struct range){source, 0, 0});
}

struct range macro_next(struct range name)
{
    name.end = name.source->length;
    name = range_trim(word_find(name, "define"));
    name.end = name.begin;
    while (name.source && byte_is_in_word(name.source->text[name.end]))
        name.end++;
    return name;
}

struct range range_of_source(const struct source *source)
{
    return (struct range){source, 0, source->length};
}

const char *c_identifier(struct arena *arena, const char *name)
{
    struct text text = {.arena = arena};
    size_t length = strlen(name);
    bool is_notation = strpbrk(name, "(?*+") != NULL;
    for (size_t i = 0; i < length;) {
        struct character character = utf8_decode(name + i, length - i);
        bool is_gap = character.code <= '\x7f' && !byte_is_in_word(name[i]);
        if (character.code > '\x7f')
            text_format(&text, "u%04x", (unsigned)character.code);
        else if (!is_gap || !is_notation || (i > 0 && byte_is_in_word(name[i - 1])))
            text_add_bytes(&text, is_gap ? "_" : &name[i], 1);
        i += (size_t)character.size;
    }
    if (is_notation)
        text_add(&text, "part");
    return text_string(&text);
}
