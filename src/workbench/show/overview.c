/* The commands take an undeclared name for a token, so no message says that it keeps the grammar
 * from having a parser. Those names come first, as a slip among them explains much of the rest. */
#include "workbench/show/overview.h"

#include "grammar/spelling.h"

#include <string.h>

/* So many undeclared names are listed in a line, and looked up for a slip; so many concerns are
 * written as text. */
enum { TOKENS_SHOWN = 20, SLIPS_SOUGHT = 200, CONCERNS_SHOWN = 10 };

int_vector undeclared_find(const struct view *view)
{
    int_vector tokens = {0};
    for (symbol_id token = 0; token < view->grammar->token_count; token++)
        if (view->grammar->symbols[token].is_inferred)
            VECTOR_PUSH(view->arena, &tokens, token);
    return tokens;
}

const char *undeclared_display(const struct view *view, int_vector tokens)
{
    bool is_cut = tokens.count > TOKENS_SHOWN;
    return arena_format(view->arena, "%s%s",
                        view_symbols(view, tokens.items, is_cut ? TOKENS_SHOWN : tokens.count),
                        is_cut ? " ..." : "");
}

/* As in `name: NAME`, where the likeness is no slip. */
static bool is_wrapper(const struct grammar *grammar, symbol_id symbol, symbol_id token)
{
    const int_vector *rules = &grammar->symbols[symbol].rules;
    for (int i = 0; i < rules->count; i++)
        if (grammar->rules[rules->items[i]].length == 1 &&
            grammar->rules[rules->items[i]].rhs[0] == token)
            return true;
    return false;
}

/* Null if no declared name is near. Textbooks have `a` beside `A`. */
static const char *name_meant(const struct view *view, symbol_id token)
{
    const struct grammar *grammar = view->grammar;
    struct spelling spelling = {.written = view->names[token]};
    if (strlen(spelling.written) == 1)
        return NULL;
    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++) {
        /* The view may call a token by its alias. */
        const struct symbol *symbol = &grammar->symbols[id];
        const char *name = symbol->identifier ? symbol->identifier : view->names[id];
        if (!symbol->is_inferred && !symbol->construct && id != grammar->token_count &&
            !is_wrapper(grammar, id, token))
            spelling_offer(&spelling, name);
    }
    return spelling.best;
}

static void concern_add(const struct view *view, struct overview *overview, symbol_id token,
                        const char *text)
{
    const char *place = place_display(view->arena, view->grammar->symbols[token].range);
    VECTOR_PUSH(view->arena, &overview->concerns, (struct concern){place, text, NO_RECORD});
}

static void undeclared_add(const struct view *view, struct overview *overview, int_vector tokens)
{
    int_vector others = {0};
    for (int i = 0; i < tokens.count; i++) {
        symbol_id token = tokens.items[i];
        const char *meant = i < SLIPS_SOUGHT ? name_meant(view, token) : NULL;
        if (meant)
            concern_add(view, overview, token,
                        arena_format(view->arena,
                                     "%s has no rules and is not declared; did you mean %s?",
                                     view->names[token], meant));
        else
            VECTOR_PUSH(view->arena, &others, token);
    }
    if (others.count > 0)
        concern_add(view, overview, others.items[0],
                    arena_format(view->arena,
                                 "a parser needs its tokens declared; add `%%token %s`",
                                 undeclared_display(view, others)));
}

struct overview overview_new(const struct view *view, const char *title, enum method method,
                             const char *kind, const struct journal *journal)
{
    struct arena *arena = view->arena;
    struct overview overview = {.kind = kind};
    int_vector undeclared = undeclared_find(view);
    undeclared_add(view, &overview, undeclared);
    for (int i = 0; i < journal->records.count; i++) {
        const struct record *record = &journal->records.items[i];
        const char *line = arena_string(arena, record->text, strcspn(record->text, "\n"));
        if (!record->is_sequel)
            VECTOR_PUSH(arena, &overview.concerns, (struct concern){record->place, line, i});
        if (record->severity == SEVERITY_ERROR)
            overview.kind = NULL;
    }
    overview.has_parser = overview.kind && undeclared.count == 0;
    if (overview.has_parser)
        overview.headline = arena_format(arena, "%s gives %s.", title, kind);
    else if (overview.kind)
        overview.headline = arena_format(
            arena, "%s gives no parser yet; with all its names declared it would give %s.", title,
            kind);
    else if (method == METHOD_DEFAULT)
        overview.headline = arena_format(arena, "%s gives no parser.", title);
    else
        overview.headline = arena_format(arena, "%s gives no parser under --method=%s.", title,
                                         method_name(method));
    return overview;
}

const char *overview_lead(struct arena *arena, const struct overview *overview)
{
    int count = overview->concerns.count;
    if (count == 0)
        return "Nothing needs attention.";
    return arena_format(arena, "%d %s attention:", count,
                        count == 1 ? "thing needs" : "things need");
}

void overview_write(const struct view *view, const struct overview *overview, FILE *stream)
{
    fprintf(stream, "%s\n%s\n", overview->headline, overview_lead(view->arena, overview));
    for (int i = 0; i < overview->concerns.count && i < CONCERNS_SHOWN; i++)
        fprintf(stream, "  %s: %s\n", overview->concerns.items[i].place,
                overview->concerns.items[i].text);
    if (overview->concerns.count > CONCERNS_SHOWN)
        fprintf(stream, "  and %d more\n", overview->concerns.count - CONCERNS_SHOWN);
}

void overview_json(const struct overview *overview, struct json *json)
{
    json_bool(json, "generates", overview->has_parser);
    if (overview->kind)
        json_string(json, "kind", overview->kind);
    else
        json_null(json, "kind");
    json_array(json, "attention");
    for (int i = 0; i < overview->concerns.count; i++) {
        json_object(json, NULL);
        json_string(json, "place", overview->concerns.items[i].place);
        json_string(json, "text", overview->concerns.items[i].text);
        json_end(json);
    }
    json_end(json);
}
