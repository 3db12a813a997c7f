/* The two outer levels have a member on each line, and what lies deeper stays on that line: one
 * rule, state or step to a line suits both readers and diff. */
#include "workbench/show/json.h"

#include "support/utf8.h"

#include <assert.h>
#include <string.h>

enum { FORMAT_VERSION = 1, SPREAD_DEPTH = 2, INDENT = 2 };

/* `<` is escaped too, so that the text is safe inside a page's script element. */
static void string_write(FILE *stream, const char *string)
{
    fputc('"', stream);
    for (size_t left = strlen(string); left > 0;) {
        struct character character = utf8_decode(string, left);
        if (!character.is_valid)
            fputs("\\ufffd", stream);
        else if (character.code == '"' || character.code == '\\')
            fprintf(stream, "\\%c", *string);
        else if (character.code == '\n')
            fputs("\\n", stream);
        else if (character.code < ' ' || character.code == '<')
            fprintf(stream, "\\u%04x", (unsigned)character.code);
        else
            fwrite(string, 1, (size_t)character.size, stream);
        string += character.size;
        left -= (size_t)character.size;
    }
    fputc('"', stream);
}

static void member_begin(struct json *json, const char *key)
{
    struct json_level *level = &json->levels[json->depth - 1];
    if (level->has_members)
        fputs(level->is_one_line ? ", " : ",", json->stream);
    if (!level->is_one_line)
        fprintf(json->stream, "\n%*s", json->depth * INDENT, "");
    level->has_members = true;
    if (key) {
        string_write(json->stream, key);
        fputs(": ", json->stream);
    }
}

static void level_open(struct json *json, const char *brackets, bool is_one_line)
{
    assert(json->depth < JSON_DEPTH_LIMIT);
    fputc(brackets[0], json->stream);
    json->levels[json->depth] =
        (struct json_level){brackets[1], false, is_one_line || json->depth >= SPREAD_DEPTH};
    json->depth++;
}

struct json json_begin(FILE *stream)
{
    struct json json = {.stream = stream};
    level_open(&json, "{}", false);
    json_int(&json, "version", FORMAT_VERSION);
    return json;
}

void json_object(struct json *json, const char *key)
{
    member_begin(json, key);
    level_open(json, "{}", false);
}

void json_array(struct json *json, const char *key)
{
    member_begin(json, key);
    level_open(json, "[]", false);
}

void json_list(struct json *json, const char *key)
{
    member_begin(json, key);
    level_open(json, "[]", true);
}

void json_end(struct json *json)
{
    const struct json_level *level = &json->levels[--json->depth];
    if (level->has_members && !level->is_one_line)
        fprintf(json->stream, "\n%*s", json->depth * INDENT, "");
    fputc(level->closer, json->stream);
    if (json->depth == 0)
        fputc('\n', json->stream);
}

void json_string(struct json *json, const char *key, const char *value)
{
    member_begin(json, key);
    if (value)
        string_write(json->stream, value);
    else
        fputs("null", json->stream);
}

void json_int(struct json *json, const char *key, long long value)
{
    member_begin(json, key);
    fprintf(json->stream, "%lld", value);
}

void json_ints(struct json *json, const char *key, const int *values, int count)
{
    json_list(json, key);
    for (int i = 0; i < count; i++)
        json_int(json, NULL, values[i]);
    json_end(json);
}

void json_bool(struct json *json, const char *key, bool value)
{
    member_begin(json, key);
    fputs(value ? "true" : "false", json->stream);
}

void json_null(struct json *json, const char *key)
{
    json_string(json, key, NULL);
}
