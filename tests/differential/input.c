/* Makes inputs, and damages them as people and broken scanners do. */
#include "input.h"

#include "support/random.h"
#include "twin.h"
#include "workbench/sample.h"

enum damage { DAMAGE_DELETE, DAMAGE_INSERT, DAMAGE_REPLACE, DAMAGE_SWAP, DAMAGE_TRUNCATE };

/* Tokens of the sentence itself are the likeliest to get far before they fail. */
static int word_draw(struct random *random, const struct grammar *grammar, const int_vector *words)
{
    if (random_chance(random, 12)) {
        int odd = random_below(random, SYMBOL_UNDEFINED + 1 + ODD_WORD_COUNT);
        return odd < ODD_WORD_COUNT ? grammar->token_count + odd : odd - ODD_WORD_COUNT;
    }
    if (words->count > 0 && random_chance(random, 40))
        return words->items[random_below(random, words->count)];
    return random_between(random, SYMBOL_UNDEFINED + 1, grammar->token_count - 1);
}

static void words_damage(struct arena *arena, struct random *random, const struct grammar *grammar,
                         int_vector *words)
{
    enum damage damage = (enum damage)(random_below(random, 9) / 2);
    int word = word_draw(random, grammar, words);
    if (damage == DAMAGE_INSERT || words->count == 0) {
        int at = random_between(random, 0, words->count);
        VECTOR_PUSH(arena, words, word);
        for (int i = words->count - 1; i > at; i--)
            words->items[i] = words->items[i - 1];
        words->items[at] = word;
        return;
    }
    int at = random_below(random, words->count);
    if (damage == DAMAGE_DELETE) {
        words->count--;
        for (int i = at; i < words->count; i++)
            words->items[i] = words->items[i + 1];
    } else if (damage == DAMAGE_SWAP && at > 0) {
        word = words->items[at];
        words->items[at] = words->items[at - 1];
        words->items[at - 1] = word;
    } else if (damage == DAMAGE_TRUNCATE) {
        words->count = at;
    } else {
        words->items[at] = word;
    }
}

input_vector inputs_make(struct arena *arena, const struct grammar *grammar, uint64_t seed,
                         int count, int max_length)
{
    struct random random = {seed};
    struct sampler *sampler = sampler_new(arena, grammar, random_next(&random));
    struct sample_cover cover = sampler_cover(sampler, max_length);
    input_vector inputs = {0};
    for (int i = 0; i < cover.sentences.count; i++)
        VECTOR_PUSH(arena, &inputs, (struct input){cover.sentences.items[i], 0});

    int shortest = sampler_shortest(sampler);
    for (int i = 0; i < count; i++) {
        struct input input = {0};
        /* If every sentence has `error`, damage is all there is. */
        bool is_sentence = sampler_random(sampler, shortest + max_length, &input.words);
        int blows = is_sentence ? 0 : random_between(&random, 1, max_length);
        if (i % 2 == 1)
            blows += random_chance(&random, 60) ? 1 : random_between(&random, 2, 6);
        for (; blows > 0; blows--)
            words_damage(arena, &random, grammar, &input.words);
        if (random_chance(&random, 50))
            input.whim = random_next(&random);
        VECTOR_PUSH(arena, &inputs, input);
    }
    return inputs;
}

void input_print(FILE *stream, const struct grammar *grammar, const struct input *input)
{
    static const char *const odd_names[ODD_WORD_COUNT] = {"(code 1)", "(code INT_MAX)", "(code -1)",
                                                          "(code -INT_MAX)"};
    for (int i = 0; i < input->words.count; i++) {
        int word = input->words.items[i];
        fprintf(stream, " %s",
                word < grammar->token_count ? grammar->symbols[word].name
                                            : odd_names[word - grammar->token_count]);
    }
    fputs(input->words.count > 0 ? "\n" : " (empty)\n", stream);
}
