/* Writes JSON as it goes. A `key` names a member of an object, and is null in an array. */
#ifndef ELAND_WORKBENCH_SHOW_JSON_H
#define ELAND_WORKBENCH_SHOW_JSON_H

#include <stdbool.h>
#include <stdio.h>

enum { JSON_DEPTH_LIMIT = 16 };

struct json {
    FILE *stream;
    int depth;
    struct json_level {
        char closer;
        bool has_members;
        bool is_one_line;
    } levels[JSON_DEPTH_LIMIT];
};

/* Opens the outermost object, with the version of the format as its first member. */
struct json json_begin(FILE *stream);

/* Each of these is closed by json_end. A list is an array that stays on one line. */
void json_object(struct json *json, const char *key);
void json_array(struct json *json, const char *key);
void json_list(struct json *json, const char *key);
void json_end(struct json *json);

/* A null `value` is JSON's null. */
void json_string(struct json *json, const char *key, const char *value);
void json_int(struct json *json, const char *key, long long value);
void json_ints(struct json *json, const char *key, const int *values, int count);
void json_bool(struct json *json, const char *key, bool value);
void json_null(struct json *json, const char *key);

#endif
