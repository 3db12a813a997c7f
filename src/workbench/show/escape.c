/* Both escapes replace single bytes, so one loop serves. */
#include "workbench/show/escape.h"

#include "support/text.h"

#include <string.h>

static const char *bytes_replace(struct arena *arena, const char *string, const char *special,
                                 const char *const *replacements)
{
    if (!strpbrk(string, special))
        return string;
    struct text text = {.arena = arena};
    for (; *string; string++) {
        const char *found = strchr(special, *string);
        if (found)
            text_add(&text, replacements[found - special]);
        else
            text_add_char(&text, *string);
    }
    return text_string(&text);
}

const char *html_escape(struct arena *arena, const char *string)
{
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;"};
    return bytes_replace(arena, string, "&<>\"", entities);
}

/* Graphviz reads entities even in plain labels. */
const char *dot_escape(struct arena *arena, const char *string)
{
    static const char *const escapes[] = {"\\\\", "\\\"", "\\l", "&amp;"};
    return bytes_replace(arena, string, "\\\"\n&", escapes);
}
