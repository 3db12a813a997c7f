/* Small questions about a grammar, and its symbols and rules as messages show them: in the
 * author's terms, with no invented name. */
#include "grammar/grammar.h"

#include "support/strings.h"
#include "support/text.h"

bool symbol_is_midrule(const struct grammar *grammar, symbol_id symbol)
{
    const char *name = grammar->symbols[symbol].name;
    return name[0] == '@' || string_starts_with(name, "$@");
}

bool rule_mentions(const struct rule *rule, symbol_id symbol)
{
    for (int i = 0; i < rule->length; i++)
        if (rule->rhs[i] == symbol)
            return true;
    return false;
}

const struct code *rule_code(const struct rule *rule, int index)
{
    if (index > rule->preamble.instructions.count)
        return NULL;
    return index == 0 ? &rule->action : &rule->preamble.instructions.items[index - 1].code;
}

bool grammar_has_destructors(const struct grammar *grammar)
{
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].destructor)
            return true;
    return false;
}

bool grammar_has_fallbacks(const struct grammar *grammar)
{
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token_fallback(grammar, token) != NO_SYMBOL)
            return true;
    return false;
}

const char *symbol_spelling(const struct grammar *grammar, symbol_id symbol)
{
    const char *name = grammar->symbols[symbol].name;
    return name[0] == '$' ? grammar->symbols[symbol].identifier : name;
}

const char *symbol_display(const struct grammar *grammar, symbol_id symbol)
{
    return symbol_is_midrule(grammar, symbol) ? "{...}" : grammar->symbols[symbol].name;
}

const char *token_display(const struct grammar *grammar, symbol_id token)
{
    const char *name = symbol_display(grammar, token);
    if (name[0] != '$')
        return name;
    return token == SYMBOL_END ? "end of input" : "an unknown token";
}

const char *word_display(struct arena *arena, const struct grammar *grammar, symbol_id token)
{
    const char *name = token_display(grammar, token);
    return name == symbol_display(grammar, token) ? name : arena_format(arena, "(%s)", name);
}

const char *rule_display(struct arena *arena, const struct grammar *grammar, rule_id rule, int dot)
{
    const struct rule *shown = &grammar->rules[rule];
    struct text text = {.arena = arena};

    if (shown->host != NO_RULE) {
        dot = shown->visible + 1;
        shown = &grammar->rules[shown->host];
    }
    text_format(&text, "%s:", symbol_display(grammar, shown->lhs));
    if (shown->length == 0)
        text_add(&text, " %empty");
    for (int i = 0; i < shown->length; i++)
        text_format(&text, "%s %s", i == dot ? " ." : "", symbol_display(grammar, shown->rhs[i]));
    if (dot == shown->length)
        text_add(&text, " .");
    return text_string(&text);
}

const struct code *prologue_block(const struct code_sections *sections, int index)
{
    const code_vector *const parts[] = {&sections->top,           &sections->early_prologue,
                                        &sections->requires_code, &sections->provides,
                                        &sections->late_prologue, &sections->plain};
    for (int part = 0; part < COUNT_OF(parts); index -= parts[part++]->count)
        if (index < parts[part]->count)
            return &parts[part]->items[index];
    return NULL;
}
