/* Random grammars with no design, for the property tests. */
#ifndef ELAND_TESTS_UNIT_INVENTION_H
#define ELAND_TESTS_UNIT_INVENTION_H

#include "support/random.h"
#include "support/text.h"

/* The tokens are 'a', 'b', ... and the nonterminals n0, n1, ... */
struct grammar_shape {
    const char *declarations;
    int token_count;
    int fewest_nonterminals;
    int most_nonterminals;
    int third_rule_percent; /* of the nonterminals; the rest have one rule or two */
    int longest_start_rule;
    int longest_rule;  /* of the other nonterminals */
    int token_percent; /* of the symbols in rules */
};

static inline const char *grammar_invent(struct arena *arena, struct random *random,
                                         const struct grammar_shape *shape)
{
    struct text text = {.arena = arena};
    int count = random_between(random, shape->fewest_nonterminals, shape->most_nonterminals);
    text_format(&text, "%s\n%%%%\n", shape->declarations);
    for (int lhs = 0; lhs < count; lhs++) {
        int longest = lhs == 0 ? shape->longest_start_rule : shape->longest_rule;
        bool has_third = random_chance(random, shape->third_rule_percent);
        for (int rules = has_third ? 3 : random_between(random, 1, 2); rules > 0; rules--) {
            text_format(&text, "n%d:", lhs);
            for (int length = random_between(random, 0, longest); length > 0; length--) {
                if (random_chance(random, shape->token_percent))
                    text_format(&text, " '%c'", 'a' + random_below(random, shape->token_count));
                else
                    text_format(&text, " n%d", random_below(random, count));
            }
            text_add(&text, ";\n");
        }
    }
    return text_string(&text);
}

#endif
