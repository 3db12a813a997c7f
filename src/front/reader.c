/* Small services that all parts of the front end share. */
#include "front/reader.h"

#include "front/foreign.h"
#include "support/text.h"

#include <string.h>

struct range reader_range(const struct reader *reader, const char *begin, const char *end)
{
    const char *text = reader->source->text;

    return (struct range){reader->source, (int)(begin - text), (int)(end - text)};
}

const char *reader_text(const struct reader *reader, struct range range)
{
    return arena_string(reader->arena, reader->source->text + range.begin,
                        (size_t)(range.end - range.begin));
}

const char *reader_trimmed_text(const struct reader *reader, struct range range)
{
    static const char blanks[] = " \t\n\r\f\v";
    const char *text = reader->source->text;

    while (range.begin < range.end && strchr(blanks, text[range.begin]))
        range.begin++;
    while (range.begin < range.end && strchr(blanks, text[range.end - 1]))
        range.end--;

    char *copy = arena_string(reader->arena, text + range.begin, (size_t)(range.end - range.begin));
    for (char *at = copy; *at; at++)
        if (*at == '\n')
            *at = ' ';
    return copy;
}

bool reader_slip(struct reader *reader, struct range range, const char *format, ...)
{
    bool may_be_foreign = !reader->is_broken && reader->rules.count == 0;

    reader->is_broken = true;
    reader->is_excused = true;
    if (reader->is_abandoned)
        return false;

    const char *language = may_be_foreign ? foreign_language(reader->source->text) : NULL;
    if (language) {
        report_error(reader->diagnostics, range, "this looks like %s, not a grammar", language);
        reader->is_abandoned = true;
        return false;
    }

    struct text message = {.arena = reader->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    report_error(reader->diagnostics, range, "%s", text_string(&message));
    return true;
}

void reader_refuse_excess(struct reader *reader, struct range range, int limit, const char *what)
{
    if (!reader->is_abandoned)
        report_error(reader->diagnostics, range, "too many %s: the limit is %d", what, limit);
    reader->is_broken = true;
    reader->is_abandoned = true;
}

void reader_note_extension(struct reader *reader, struct range range, const char *what)
{
    report_warning(reader->diagnostics, WARNING_YACC, range, "POSIX yacc does not have %s", what);
}
