/* The file grows in memory. Lines are counted so that #line can lead back from the author's code.
 */
#include "emit/writer.h"

#include "plan/words.h"
#include "support/utf8.h"

#include <string.h>

enum {
    ARRAY_LINE_WIDTH = 88,
    /* Code keeps its column, so that the compiler's messages point at the right place. */
    COLUMN_LIMIT = 160
};

struct writer writer_new(const struct parser_job *job, struct text *text, const char *path)
{
    return (struct writer){.arena = text->arena,
                           .grammar = job->grammar,
                           .settings = job->settings,
                           .job = job,
                           .text = text,
                           .path = path};
}

void put(struct writer *writer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vformat(writer->text, format, arguments);
    va_end(arguments);
}

static void put_line_directive(struct writer *writer, int line, const char *path)
{
    if (!writer->settings->no_lines)
        put(writer, "#line %d %s\n", line, c_string(writer->arena, path));
}

void put_code(struct writer *writer, const struct code *code, const struct translator *translator)
{
    const struct source *source = code->range.source;
    int line = source_line(source, code->range.begin);
    int column = code->range.begin - source_line_range(source, line).begin;
    struct line_name name = source_line_name(source, code->range.begin);
    put_line_directive(writer, name.line,
                       name.path ? path_map(writer->arena, writer->settings, name.path)
                                 : writer->job->grammar_path);
    if (column <= COLUMN_LIMIT && source->text[code->range.begin] != '\n')
        put(writer, "%*s", column, "");

    int done = code->range.begin;
    for (int i = 0; translator && i < code->references.count; i++) {
        const struct reference *reference = &code->references.items[i];
        text_add_bytes(writer->text, source->text + done, (size_t)(reference->range.begin - done));
        text_add(writer->text, translator->translate(translator, reference));
        done = reference->range.end;
    }
    text_add_bytes(writer->text, source->text + done, (size_t)(code->range.end - done));

    /* A last backslash must not join the next line to the author's. */
    struct text *text = writer->text;
    if (text->length > 0 && text->bytes[text->length - 1] != '\n')
        text_add_char(text, '\n');
    if (text->length > 1 && text->bytes[text->length - 2] == '\\')
        text_add_char(text, '\n');
    for (; writer->counted < text->length; writer->counted++)
        writer->lines += text->bytes[writer->counted] == '\n';
    put_line_directive(writer, writer->lines + 2, writer->path);
}

void put_codes(struct writer *writer, const code_vector *codes)
{
    for (int i = 0; i < codes->count; i++)
        put_code(writer, &codes->items[i], NULL);
}

/* The tables have many numbers, and printf would take most of the generator's time. */
static void text_add_number(struct text *text, int number)
{
    char digits[sizeof "2147483647"];
    size_t at = sizeof digits;
    do {
        digits[--at] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    text_add_bytes(text, digits + at, sizeof digits - at);
}

void put_array(struct writer *writer, const char *type, const char *name, const int *numbers,
               int count, int group)
{
    struct text *text = writer->text;
    put(writer, "static const %s %s[] = {", type, name);
    size_t line_end = 0;
    for (int i = 0; i < count; i++) {
        if (i % group == 0 && text->length >= line_end) {
            text_add(text, "\n   ");
            line_end = text->length + ARRAY_LINE_WIDTH;
        }
        text_add(text, group > 1 && i % group == 0 ? " {" : " ");
        text_add_number(text, numbers[i]);
        text_add(text, group > 1 && (i + 1) % group == 0 ? "}," : ",");
    }
    text_add(text, "\n};\n\n");
}

const char *c_string(struct arena *arena, const char *string)
{
    struct text text = {.arena = arena};
    size_t length = strlen(string);
    text_add_char(&text, '"');
    for (size_t i = 0; i < length;) {
        struct character character = utf8_decode(string + i, length - i);
        bool is_trigraph = string[i] == '?' && i > 0 && string[i - 1] == '?';
        if (!character_is_printable(character)) {
            text_format(&text, "\\%03o", (unsigned char)string[i++]);
            continue;
        }
        if (string[i] == '"' || string[i] == '\\' || is_trigraph)
            text_add_char(&text, '\\');
        text_add_bytes(&text, string + i, (size_t)character.size);
        i += (size_t)character.size;
    }
    text_add_char(&text, '"');
    return text_string(&text);
}

const char *c_comment(struct arena *arena, const char *string)
{
    struct text text = {.arena = arena};
    size_t length = strlen(string);
    for (size_t i = 0; i < length;) {
        struct character character = utf8_decode(string + i, length - i);
        if (i > 0 &&
            (strncmp(string + i - 1, "*/", 2) == 0 || strncmp(string + i - 1, "/*", 2) == 0 ||
             strncmp(string + i - 1, "??", 2) == 0))
            text_add_char(&text, '\\');
        if (character_is_printable(character))
            text_add_bytes(&text, string + i, (size_t)character.size);
        else
            text_add_char(&text, '.');
        i += (size_t)character.size;
    }
    return text_string(&text);
}
