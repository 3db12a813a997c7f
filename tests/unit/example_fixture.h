/* Grammars for the tests of examples, and checks that owe nothing to the searches. */
#ifndef ELAND_TESTS_UNIT_EXAMPLE_FIXTURE_H
#define ELAND_TESTS_UNIT_EXAMPLE_FIXTURE_H

#include "bottomup/actions.h"
#include "bottomup/lookaheads.h"
#include "explain/conflict/reading.h"
#include "front/front.h"
#include "support/random.h"
#include "support/text.h"

#include <check.h>
#include <string.h>

/* Check records every assertion that passes, which would take most of the time here. */
#define REQUIRE(grammar, condition)                                                                \
    ((condition) ? (void)0 : claim_fail(grammar, #condition, __LINE__))

static inline void claim_fail(const struct grammar *grammar, const char *claim, int line)
{
    ck_abort_msg("line %d: not `%s` in\n%.1500s", line, claim, grammar->source->text);
}

static const struct action_policy yacc_policy = {.default_reductions = DEFAULT_REDUCTIONS_MOST};

/* Counts errors, and shows nothing. */
static inline struct diagnostics diagnostics_silent(void)
{
    static FILE *sink;
    if (!sink)
        sink = fopen("/dev/null", "w");
    return (struct diagnostics){.stream = sink};
}

/* Null if the text has errors. */
static inline const struct grammar *grammar_parse(struct arena *arena, const char *text)
{
    struct diagnostics silent = diagnostics_silent();
    return front_read(arena, source_from_bytes(arena, "g", text, strlen(text)),
                      ARENA_NEW(arena, struct settings), &silent);
}

static inline struct automaton *cores_build(struct arena *arena, const struct grammar *grammar)
{
    return automaton_build(arena, grammar, sets_compute(arena, grammar));
}

static inline const struct action_table *lalr_build(struct arena *arena,
                                                    const struct grammar *grammar)
{
    struct automaton *automaton = cores_build(arena, grammar);
    lookaheads_lalr(arena, automaton);
    return actions_resolve(arena, automaton, yacc_policy);
}

/* A few short rules with no design, some with precedence, mid-rule actions or `error`. */
static inline const char *grammar_random(struct arena *arena, struct random *random)
{
    static const char *const directives[] = {"%left", "%right", "%nonassoc", "%precedence"};
    struct text text = {.arena = arena};
    int tokens = 2 + random_below(random, 4);
    int nonterminals = 1 + random_below(random, 4);
    for (int i = 0; i < tokens; i++)
        if (random_below(random, 4) == 0)
            text_format(&text, "%s '%c'\n", directives[random_below(random, 4)], 'a' + i);
    text_add(&text, "%%\n");
    for (int lhs = 0; lhs < nonterminals; lhs++) {
        for (int rules = 1 + random_below(random, 3); rules > 0; rules--) {
            int length = random_below(random, 8) == 0 ? 0 : 1 + random_below(random, 3);
            text_format(&text, "%c:%s", 'A' + lhs, length == 0 ? " %empty" : "");
            for (int i = 0; i < length; i++) {
                int kind = random_below(random, 50);
                if (kind == 0)
                    text_add(&text, " error");
                else if (kind == 1)
                    text_add(&text, " {} 'a'");
                else if (kind < 28)
                    text_format(&text, " '%c'", 'a' + random_below(random, tokens));
                else
                    text_format(&text, " %c", 'A' + random_below(random, nonterminals));
            }
            text_add(&text, ";\n");
        }
    }
    return text_string(&text);
}

static inline symbol_id token_at(int_vector tokens, int index, symbol_id after)
{
    return index < tokens.count ? tokens.items[index] : after;
}

static inline void move_make(struct arena *arena, const struct automaton *automaton,
                             int_vector *stack, struct move move)
{
    symbol_id symbol = move.token;
    if (symbol == NO_SYMBOL) {
        stack->count -= automaton->grammar->rules[move.rule].length;
        symbol = automaton->grammar->rules[move.rule].lhs;
    }
    state_id next = state_next(&automaton->states.items[VECTOR_LAST(stack)], symbol);
    REQUIRE(automaton->grammar, next != NO_STATE);
    VECTOR_PUSH(arena, stack, next);
}

enum { ENDLESS_MOVES = 5000 };

/* Runs the table on the input and then up to the token. Returns the states on top of the stack
 * while the token is ahead: none after a syntax error, and at most ENDLESS_MOVES. */
static inline int_vector table_run(struct arena *arena, const struct action_table *table,
                                   int_vector input, symbol_id token)
{
    int_vector stack = {0};
    int_vector tops = {0};
    VECTOR_PUSH(arena, &stack, 0);
    for (int read = 0; tops.count < ENDLESS_MOVES;) {
        struct action action =
            row_action(&table->rows[VECTOR_LAST(&stack)], token_at(input, read, token));
        if (read == input.count)
            VECTOR_PUSH(arena, &tops, VECTOR_LAST(&stack));
        if (action.kind == ACTION_REDUCE && action.target != RULE_ACCEPT)
            move_make(arena, table->automaton, &stack, (struct move){NO_SYMBOL, action.target});
        else if (action.kind == ACTION_SHIFT && read < input.count)
            move_make(arena, table->automaton, &stack, (struct move){input.items[read++], NO_RULE});
        else
            break;
    }
    return tops;
}

/* The reading is a tree of the start symbol, and its leaves are its tokens. */
static inline void tree_check(struct arena *arena, const struct grammar *grammar,
                              const struct reading *reading)
{
    int_vector symbols = {0};
    int read = 0;
    for (int id = 0; id < reading->branches.count; id++) {
        struct move move = reading->branches.items[id].move;
        if (move.token != NO_SYMBOL) {
            REQUIRE(grammar, move.token == token_at(reading->tokens, read++, NO_SYMBOL));
            VECTOR_PUSH(arena, &symbols, move.token);
            continue;
        }
        const struct rule *rule = &grammar->rules[move.rule];
        for (int i = rule->length - 1; i >= 0; i--)
            REQUIRE(grammar, symbols.count > 0 && symbols.items[--symbols.count] == rule->rhs[i]);
        VECTOR_PUSH(arena, &symbols, rule->lhs);
    }
    REQUIRE(grammar, read == reading->tokens.count);
    REQUIRE(grammar, symbols.count == 1 && symbols.items[0] == grammar->start);
    REQUIRE(grammar, !strchr(reading_display(arena, grammar, reading, true), '$'));
}

static inline bool tokens_agree(int_vector left, int_vector right, int count)
{
    for (int i = 0; i < count; i++)
        if (token_at(left, i, SYMBOL_END) != token_at(right, i, SYMBOL_END))
            return false;
    return true;
}

static inline void ambiguity_check(const struct grammar *grammar, const struct reading readings[2])
{
    int count = readings[0].tokens.count;
    REQUIRE(grammar, readings[0].branches.count > 0 && readings[1].tokens.count == count);
    REQUIRE(grammar, tokens_agree(readings[0].tokens, readings[1].tokens, count));
    bool differ = readings[0].branches.count != readings[1].branches.count;
    for (int id = 0; !differ && id < readings[0].branches.count; id++)
        differ =
            readings[0].branches.items[id].move.rule != readings[1].branches.items[id].move.rule;
    REQUIRE(grammar, differ);
}

#endif
