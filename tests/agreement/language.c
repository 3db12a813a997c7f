/* The definition of a grammar's language, taken literally: a nonterminal derives what its right
 * sides do, and a right side the concatenations of what its symbols do. Repeat until nothing grows.
 */
#include "language.h"

#include <string.h>

static bool language_is_empty(const struct language *language)
{
    return !language->is_prefix[0];
}

static struct language concatenate(const struct language *left, const struct language *right)
{
    struct language result = {0};
    if (language_is_empty(left) || language_is_empty(right))
        return result;
    memcpy(result.is_prefix, left->is_prefix, sizeof result.is_prefix);
    for (int head = 0; head < WORD_COUNT; head++) {
        if (!left->is_sentence[head])
            continue;
        /* The `count` tails of one length start at `first`. */
        for (int first = 0, count = 1; head * count + first < WORD_COUNT;
             first += count, count *= LETTER_COUNT) {
            for (int tail = first; tail < first + count; tail++) {
                result.is_sentence[head * count + tail] |= right->is_sentence[tail];
                result.is_prefix[head * count + tail] |= right->is_prefix[tail];
            }
        }
    }
    return result;
}

static bool unite(struct language *language, const struct language *other)
{
    struct language before = *language;
    for (int word = 0; word < WORD_COUNT; word++) {
        language->is_sentence[word] |= other->is_sentence[word];
        language->is_prefix[word] |= other->is_prefix[word];
    }
    return memcmp(&before, language, sizeof before) != 0;
}

struct language language_find(const struct grammar *grammar)
{
    struct arena arena = {0};
    struct language *of = ARENA_ARRAY(&arena, struct language, grammar->symbol_count);
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        int letter = grammar->symbols[token].code;
        if (letter < 'a' || letter >= 'a' + LETTER_COUNT)
            continue;
        int word = word_append(0, letter);
        of[token].is_sentence[word] = of[token].is_prefix[word] = of[token].is_prefix[0] = true;
    }

    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (rule_id id = grammar->rule_count - 1; id > RULE_ACCEPT; id--) {
            const struct rule *rule = &grammar->rules[id];
            struct language side = {{true}, {true}};
            for (int i = 0; i < rule->length; i++)
                side = i == 0 ? of[rule->rhs[0]] : concatenate(&side, &of[rule->rhs[i]]);
            has_grown |= unite(&of[rule->lhs], &side);
        }
    }
    struct language language = of[grammar->start];
    arena_free(&arena);
    return language;
}
