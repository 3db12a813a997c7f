/* The nature of the example says which kinds of remedy are worth a try. */
#include "explain/remedy/advice.h"

#include "explain/remedy/guards.h"
#include "explain/remedy/methods.h"
#include "explain/remedy/precedence.h"
#include "explain/remedy/proof.h"
#include "explain/remedy/rewriting.h"

static const char *offer_get(struct inquiry *inquiry, enum offer offer)
{
    struct arena *arena = inquiry->arena;
    if (!inquiry->offers[offer].is_known)
        inquiry->offers[offer].text =
            offer == OFFER_LLK ? method_offer_llk(arena, inquiry->rehearser, inquiry->grammar)
                               : method_offer(arena, inquiry->rehearser, inquiry->grammar,
                                              offer == OFFER_LALR ? METHOD_LALR : METHOD_LR1);
    inquiry->offers[offer].is_known = true;
    return inquiry->offers[offer].text;
}

/* No stack allows both moves, so a method that keeps such stacks apart does not have the conflict.
 */
static const char *finer_method(struct inquiry *inquiry, const struct example *example)
{
    bool is_weak = conflict_is_weak(inquiry, example->conflict);
    const char *offer = offer_get(inquiry, is_weak ? OFFER_LALR : OFFER_LR1);
    return arena_format(inquiry->arena, "%s%s%s",
                        is_weak ? "this method looks ahead too coarsely"
                                : "the conflict comes only from LALR's merging of states",
                        offer ? "; " : "", offer ? offer : "");
}

/* Precedence if that is safe. If not, the author may still mean what the parser does. */
static const char *ambiguity_advice(struct inquiry *inquiry, const struct example *example)
{
    inquiry->harm = NULL;
    const char *lines = precedence_remedy(inquiry, example);
    const char *remedies[3] = {lines};
    if (!lines && inquiry->harm)
        remedies[0] = arena_format(inquiry->arena,
                                   "the parser rejects %s, which precedence would only hide; if "
                                   "that is meant, state the conflict with %%expect",
                                   inquiry->harm);
    remedies[1] = rewriting_remedy(inquiry, example);
    remedies[2] = lines ? NULL : guard_remedy(inquiry, example);
    return offers_join(inquiry->arena, remedies, COUNT_OF(remedies));
}

static const char *lookahead_advice(struct inquiry *inquiry, const struct example *example)
{
    const char *remedies[3] = {guard_remedy(inquiry, example)};
    remedies[1] = rewriting_remedy(inquiry, example);
    remedies[2] = offer_get(inquiry, OFFER_LLK);
    return offers_join(inquiry->arena, remedies, COUNT_OF(remedies));
}

const char *advice_find(struct inquiry *inquiry, const struct example *example)
{
    if (example->nature == NATURE_APART)
        return finer_method(inquiry, example);
    bool is_ambiguous = example->nature == NATURE_AMBIGUOUS;
    const char *advice = (is_ambiguous ? ambiguity_advice : lookahead_advice)(inquiry, example);
    if (advice)
        return advice;
    if (proofs_are_spent(inquiry))
        return "eland has reached its limit on trying remedies; settle the earlier causes first";
    if (is_ambiguous)
        return "no remedy that eland tried is safe; only one of the rules should match such input";
    return "no remedy that eland tried removes the conflict and keeps both sentences";
}
