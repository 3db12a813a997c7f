/* Shared by the check for names that clash and by the writing of the header. */
#include "grammar/prefixes.h"

#include "support/strings.h"

const char *name_in_capitals(struct arena *arena, const char *name)
{
    char *copy = arena_string(arena, name, strlen(name));

    for (char *at = copy; *at; at++)
        if (*at >= 'a' && *at <= 'z')
            *at = (char)(*at - 'a' + 'A');
    return copy;
}

struct api_prefixes api_prefixes_of(struct arena *arena, const struct settings *settings)
{
    const char *lower = settings->api_prefix ? settings->api_prefix : "yy";
    const char *symbol = settings_want_class(settings) ? "S_" : "YYSYMBOL_";

    return (struct api_prefixes){.linked = settings->name_prefix ? settings->name_prefix : lower,
                                 .lower = lower,
                                 .upper = name_in_capitals(arena, lower),
                                 .token = settings->token_prefix ? settings->token_prefix : "",
                                 .symbol =
                                     settings->symbol_prefix ? settings->symbol_prefix : symbol};
}

const char *api_token_name(struct arena *arena, const struct grammar *grammar,
                           struct api_prefixes prefixes, symbol_id token)
{
    const char *identifier = grammar->symbols[token].identifier;

    if (!identifier)
        return NULL;
    if (token <= SYMBOL_UNDEFINED && string_starts_with(identifier, "YY"))
        return arena_format(arena, "%s%s%s", prefixes.token, prefixes.upper, identifier + 2);
    return arena_format(arena, "%s%s", prefixes.token, identifier);
}
