/* Each offer rests on a parser that was built, in an arena that is then let go. */
#include "explain/remedy/methods.h"

#include "analysis/llk.h"
#include "explain/loss/losses.h"
#include "support/text.h"

enum { LOOKAHEAD_WORK = 100000 };

int method_conflicts(struct rehearser rehearser, const struct grammar *grammar, enum method method,
                     int lookahead)
{
    struct arena scratch = {0};
    const struct action_table *table = NULL;
    int conflicts = METHOD_FAILS;
    if (rehearser.parser_make &&
        rehearser.parser_make(rehearser.context, &scratch, grammar, method, lookahead, &table) &&
        !(table && conflicts_lose_sentences(table)))
        conflicts = table ? table->conflicts.shift_reduce + table->conflicts.reduce_reduce : 0;
    arena_free(&scratch);
    return conflicts;
}

const char *method_offer(struct arena *arena, struct rehearser rehearser,
                         const struct grammar *grammar, enum method method)
{
    int conflicts = method_conflicts(rehearser, grammar, method, 0);
    if (conflicts == METHOD_FAILS)
        return NULL;
    return arena_format(arena, "--method=%s%s takes the grammar as it is written%s",
                        method_name(method), method == METHOD_AUTO ? ", the default," : "",
                        conflicts > 0 ? ", and settles its conflicts as yacc does" : "");
}

const char *method_offer_top_down(struct arena *arena, struct rehearser rehearser,
                                  const struct grammar *grammar)
{
    const char *offer = method_offer(arena, rehearser, grammar, METHOD_LL);
    return offer ? offer : method_offer(arena, rehearser, grammar, METHOD_AUTO);
}

const char *method_offer_llk(struct arena *arena, struct rehearser rehearser,
                             const struct grammar *grammar)
{
    struct arena scratch = {0};
    struct lookahead *lookahead = lookahead_new(&scratch, grammar, sets_compute(&scratch, grammar));
    phrases_spend(lookahead->store, PHRASE_WORK_LIMIT - LOOKAHEAD_WORK);
    struct llk_verdict verdict = llk_test(lookahead, LIMIT_LOOKAHEAD);
    arena_free(&scratch);
    if (verdict.answer != LLK_YES ||
        method_conflicts(rehearser, grammar, METHOD_LLK, verdict.k) == METHOD_FAILS)
        return NULL;
    return arena_format(arena, "--method=llk --lookahead=%d takes the grammar as it is written",
                        verdict.k);
}

const char *offers_join(struct arena *arena, const char *const *offers, int count)
{
    struct text text = {.arena = arena};
    for (int i = 0; i < count; i++)
        if (offers[i])
            text_format(&text, "%s%s", text.length > 0 ? "\nor, " : "", offers[i]);
    return text.length > 0 ? text_string(&text) : NULL;
}
