/* A grammar in the terms of a textbook: `$` is the end of the input and comes last, and rules count
 * from 1. Every name here is printable UTF-8, so only a format's own syntax needs escaping. */
#ifndef ELAND_WORKBENCH_SHOW_VIEW_H
#define ELAND_WORKBENCH_SHOW_VIEW_H

#include "grammar/grammar.h"
#include "support/bitset.h"
#include "workbench/show/json.h"

struct view {
    struct arena *arena;
    const struct grammar *grammar;
    const char **names;      /* by symbol; mid-rule actions are {action1}, {action2}, ... */
    int_vector tokens;       /* soft keywords and those of useful rules, then `$` */
    int_vector nonterminals; /* the useful ones, without `$accept` and the markers */
    int_vector markers;
    int rule_count; /* without those that come with the markers */
};

const struct view *view_new(struct arena *arena, const struct grammar *grammar);

/* The string with all that a terminal would obey spelt out. */
const char *string_printable(struct arena *arena, const char *string);

/* `exp: exp '+' exp` or `list: %empty`, with a dot before the symbol at `dot` unless NO_DOT. */
const char *view_rule(const struct view *view, rule_id rule, int dot);

/* The names, with a space between them. */
const char *view_symbols(const struct view *view, const symbol_id *symbols, int count);

/* The members of a set of tokens, with `$` last. */
int_vector view_members(const struct view *view, struct bitset tokens);

/* `a`, `a or b`, `a, b or c`, with `$` in words. */
const char *view_choices(const struct view *view, int_vector tokens);

/* The useful rules, a line each, with their numbers. */
void view_rules_write(const struct view *view, FILE *stream);

void view_symbols_json(const struct view *view, struct json *json, const char *key,
                       const symbol_id *symbols, int count);

/* The members "start", "starts" if there are several, "tokens", "nonterminals" and "rules". */
void view_grammar_json(const struct view *view, struct json *json);

#endif
