/* Collects the rules, one alternative after another. Each `add`, `mark` or `set` is for the
 * alternative that was begun last. */
#ifndef ELAND_FRONT_RULES_H
#define ELAND_FRONT_RULES_H

#include "front/reader.h"

/* The nonterminal that the name heads a rule or a %rule of. */
struct draft_symbol *rule_define(struct reader *reader, struct lexeme name, bool is_template);

void rule_begin(struct reader *reader, struct lexeme name, struct lexeme label,
                struct lexeme colon);
void rule_begin_alternative(struct reader *reader, struct lexeme bar);
/* After this, a `|` is an error until the next rule_begin. */
void rule_forget_left_side(struct reader *reader);

void rule_add_symbol(struct reader *reader, struct lexeme name);
/* `name` is what references may call it, or null. */
void rule_add_term(struct reader *reader, struct term *term, const char *name);
/* For the last symbol or term. */
void rule_add_label(struct reader *reader, struct lexeme label);
void rule_add_action(struct reader *reader, struct lexeme tag, struct lexeme block,
                     struct lexeme label);
void rule_add_guard(struct reader *reader, struct lexeme block);
void rule_mark_empty(struct reader *reader, struct lexeme directive);
void rule_set_precedence(struct reader *reader, struct lexeme name);
/* A %expect or %expect-rr. It is for the next action to become a mid-rule action, if one does. */
void rule_expect(struct reader *reader, struct lexeme directive, struct lexeme count);
/* A directive that only a GLR parser would heed. */
void rule_ignore_glr(struct reader *reader, struct lexeme directive);

/* Makes it one of the grammar's rules. */
void rule_enter(struct reader *reader, struct draft_rule *rule);

/* Gives the item of a mid-rule action its symbol. */
void rule_make_midrule(struct reader *reader, struct draft_item *item);

/* The right side without the final action; for an empty one, where it would stand. */
struct range rule_range(const struct draft_rule *rule);

#endif
