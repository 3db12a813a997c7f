/* Building, printing and freeing the tree. Recursion is safe here, because the parser refuses to
 * nest deeper than YYMAXDEPTH. */
#include "value.h"

#include <stdlib.h>

struct value *value_new(enum value_kind kind)
{
    struct value *value = calloc(1, sizeof *value);
    if (!value) {
        fputs("json: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    value->kind = kind;
    return value;
}

struct value *value_append(struct value *container, struct value *item)
{
    if (container->last)
        container->last->next = item;
    else
        container->first = item;
    container->last = item;
    return container;
}

static void line_start(int depth, FILE *out)
{
    fprintf(out, "\n%*s", 2 * depth, "");
}

static void value_print_at(const struct value *value, int depth, FILE *out)
{
    if (value->kind == VALUE_SCALAR) {
        fwrite(value->text.start, 1, value->text.length, out);
        return;
    }

    fputc(value->kind == VALUE_ARRAY ? '[' : '{', out);
    for (const struct value *item = value->first; item; item = item->next) {
        line_start(depth + 1, out);
        if (value->kind == VALUE_OBJECT) {
            fwrite(item->key.start, 1, item->key.length, out);
            fputs(": ", out);
        }
        value_print_at(item, depth + 1, out);
        if (item->next)
            fputc(',', out);
        else
            line_start(depth, out);
    }
    fputc(value->kind == VALUE_ARRAY ? ']' : '}', out);
}

void value_print(const struct value *value, FILE *out)
{
    value_print_at(value, 0, out);
    fputc('\n', out);
}

void value_free(struct value *value)
{
    while (value) {
        struct value *next = value->next;
        value_free(value->first);
        free(value);
        value = next;
    }
}
