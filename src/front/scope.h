/* What a piece of code can refer to. A place in a rule is counted as `$n` counts it: 1 is the first
 * item, and mid-rule actions are items. Code sees the places before its own, and by name also those
 * before each group that it is in. */
#ifndef ELAND_FRONT_SCOPE_H
#define ELAND_FRONT_SCOPE_H

#include "front/reader.h"
#include "front/scanner.h"

/* The code whose references are being resolved. */
struct scope {
    struct reader *reader;
    struct draft_rule *rule; /* null outside the rules, where there is only `$$` and `@$` */
    struct draft_item *own;  /* whose value `$$` is: the left side, or the mid-rule action; null
                                in a guard */
    int visible;             /* how many items precede the action */
};

/* A reference as it is written. */
struct mention {
    struct reference reference;
    enum target target;
    struct range target_range;
    const char *text;
    struct draft_item *item; /* what it refers to, once resolved; null if that is below the rule */
    int needed_at; /* how many items of that one's rule precede the code, or the group with it */
};

/* Place 0 is the left side here. */
static inline struct draft_item *scope_item(const struct scope *scope, int place)
{
    return place == 0 ? &scope->rule->lhs : &scope->rule->items.items[place - 1];
}

static inline const char *scope_code_name(const struct scope *scope)
{
    return scope->own ? "action" : "guard";
}

/* Finds what a `$name` or `@name` refers to, or reports why not and returns false. */
bool scope_resolve_name(const struct scope *scope, struct mention *mention);

#endif
