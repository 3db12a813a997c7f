/* Sets of lookaheads, listed for showing: in the order of their tokens, with `$` last. */
#ifndef ELAND_WORKBENCH_SHOW_PHRASE_LIST_H
#define ELAND_WORKBENCH_SHOW_PHRASE_LIST_H

#include "analysis/phrases.h"
#include "workbench/show/view.h"

/* No command lists more phrases than this in all. */
enum { LISTED_PHRASE_LIMIT = 2000000 };

typedef VECTOR(struct phrase) phrase_list;

phrase_list phrase_list_of_tokens(const struct view *view, struct bitset tokens);

/* Without the empty phrase. It takes the count from `*room`, which starts at LISTED_PHRASE_LIMIT;
 * once that is negative, lists are empty. */
phrase_list phrase_list_of_set(const struct view *view, const struct phrases *store, phrase_set set,
                               int64_t *room);

/* Why there was no room, in one line. */
const char *phrase_list_refusal(struct arena *arena, int k);

/* For qsort, of phrases or of structs that start with one. */
int phrase_compare(const void *left, const void *right);

/* `a b $` for one token of lookahead, and `a b, b $` for more. */
const char *phrase_list_text(const struct view *view, phrase_list list, int k);

/* An array of arrays of tokens, whatever the k. */
void phrase_list_json(const struct view *view, struct json *json, const char *key,
                      phrase_list list);

#endif
