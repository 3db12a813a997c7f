/* The stages in their order, and the result as a grammar file. */
#include "workbench/rewrite/rewrite.h"

#include "grammar/limits.h"
#include "support/utf8.h"
#include "workbench/rewrite/sketch.h"
#include "workbench/show/view.h"

enum { LINE_WIDTH = 100 };

static bool grammar_fits(const struct grammar *grammar)
{
    int symbol_count = 0;
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        symbol_count += !grammar->symbols[id].is_useless;
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].length > LIMIT_RULE_LENGTH)
            return false;
    return symbol_count < LIMIT_SYMBOLS && grammar->rule_count < LIMIT_RULES;
}

const struct grammar *grammar_rewrite(struct arena *arena, const struct grammar *grammar)
{
    void (*const stages[])(struct sketch *) = {operators_layer, recursion_remove, prefixes_factor};
    struct sketch sketch = sketch_new(arena, grammar);
    for (int i = 0; i < COUNT_OF(stages); i++) {
        stages[i](&sketch);
        if (sketch.room < 0)
            return NULL;
        grammar = sketch_settle(&sketch);
        if (!grammar_fits(grammar))
            return NULL;
    }
    return grammar;
}

/* The declaration's part after `%token`, or null for a token that needs none. */
static const char *token_declaration(struct arena *arena, const struct grammar *grammar,
                                     symbol_id id)
{
    const struct symbol *token = &grammar->symbols[id];
    bool is_literal = token->name[0] == '"' || (token->name[0] == '\'' && !token->alias);
    if (is_literal || id == SYMBOL_ERROR || token->name[0] == '$')
        return NULL;
    return arena_format(arena, " %s%s%s%s", token->name, id == SYMBOL_END ? " 0" : "",
                        token->alias ? " " : "", token->alias ? token->alias : "");
}

/* A token that only gave a precedence would draw a warning, and is left out. */
void tokens_print(const struct grammar *grammar, struct text *text)
{
    int_vector used = view_new(text->arena, grammar)->tokens;
    int width = 0;
    for (int i = 0; i < used.count; i++) {
        const char *declaration = token_declaration(text->arena, grammar, used.items[i]);
        if (!declaration)
            continue;
        if (width == 0 || width + utf8_width(declaration) > LINE_WIDTH) {
            text_add(text, width > 0 ? "\n%token" : "%token");
            width = utf8_width("%token");
        }
        text_add(text, declaration);
        width += utf8_width(declaration);
    }
    text_add(text, width > 0 ? "\n" : "");
}

void grammar_print(const struct grammar *grammar, struct text *text)
{
    tokens_print(grammar, text);
    if (grammar->rules[RULE_ACCEPT + 1].lhs != grammar->start)
        text_format(text, "%%start %s\n", grammar->symbols[grammar->start].name);
    text_add(text, "%%\n");
    for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        const struct symbol *lhs = &grammar->symbols[rule->lhs];
        if (id == lhs->rules.items[0])
            text_format(text, "%s:", lhs->name);
        else
            text_format(text, "%*s|", utf8_width(lhs->name), "");
        if (rule->length == 0)
            text_add(text, " %empty");
        for (int i = 0; i < rule->length; i++)
            text_format(text, " %s", symbol_spelling(grammar, rule->rhs[i]));
        text_add(text, id == VECTOR_LAST(&lhs->rules) ? ";\n" : "\n");
    }
}
