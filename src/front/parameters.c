/* A parameter's name is the last identifier outside all brackets. The parentheses of `(*name)`
 * do not count as brackets, so `int (*compare)(int a, int b)` and `char row[WIDTH]` come out
 * right. */
#include "front/parameters.h"

#include "front/scanner.h"
#include "support/strings.h"
#include "support/text.h"

#include <string.h>

const char *c_text_flatten(struct reader *reader, struct range range)
{
    const char *cursor = reader->source->text + range.begin;
    const char *end = reader->source->text + range.end;
    struct text text = {.arena = reader->arena};
    bool after_blank = false;

    while (cursor < end) {
        const char *begin = cursor;
        bool is_blank = scan_c(&cursor) == C_BLANK;

        if (!is_blank) {
            if (after_blank && text.length > 0)
                text_add_char(&text, ' ');
            text_add_bytes(&text, begin, (size_t)((cursor < end ? cursor : end) - begin));
        }
        after_blank = is_blank;
    }
    return text_string(&text);
}

static bool opens_declarator(const char *after_parenthesis)
{
    char next = after_parenthesis[*after_parenthesis == ' '];

    return next == '*' || next == '&';
}

struct parameter parameter_read(struct reader *reader, struct range range)
{
    static const char attribute[] = "__attribute__";
    struct parameter parameter = {.declaration = c_text_flatten(reader, range)};
    const char *cursor = parameter.declaration;
    int depth = 0;

    while (*cursor) {
        const char *begin = cursor;
        enum c_piece piece = scan_c(&cursor);

        if (piece == C_NAME && depth == 0 && !string_starts_with(begin, attribute)) {
            parameter.name = arena_string(reader->arena, begin, (size_t)(cursor - begin));
            parameter.name_offset = (int)(begin - parameter.declaration);
        } else if (*begin == '(') {
            depth += depth > 0 || !opens_declarator(cursor);
        } else if (*begin == '[' || *begin == '<') {
            depth++;
        } else if (depth > 0 && strchr(")]>", *begin)) {
            depth--;
        }
    }
    return parameter;
}
