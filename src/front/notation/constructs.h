/* The nonterminals and rules that stand for constructs. Equal constructs without code are one. */
#ifndef ELAND_FRONT_NOTATION_CONSTRUCTS_H
#define ELAND_FRONT_NOTATION_CONSTRUCTS_H

#include "front/reader.h"

/* What is known of a construct's value. Each kind takes the place of those before it. */
enum value_kind {
    VALUE_ZERO,    /* nothing is known but that it may be absent */
    VALUE_NONE,    /* it is a repetition */
    VALUE_TYPED,   /* its alternatives agree on a tag, or on having none */
    VALUE_CLASHING /* they do not */
};

struct draft_construct {
    int number; /* in `reader->constructs` */
    draft_rule_vector rules;
    struct draft_symbol *operand; /* of `?`, `*` and `+` */
    struct draft_symbol *twin;
    bool is_list; /* a group that has no value, whatever it starts with */
    enum value_kind value;
    bool is_read; /* its value gets to some code, or to a symbol of the author's */
    bool has_mixed_destructors;
};

/* A symbol where it is an item or an argument. */
struct operand {
    struct draft_symbol *symbol;
    const char *text; /* as it was written */
    struct range range;
};

/* How a construct is shown: by `name`, or by its own notation if that is null. */
struct appearance {
    const char *name;
    struct range range;
};

struct operand operand_of(struct draft_symbol *symbol, struct range range);

/* Makes the nonterminal a construct that has no rules so far. */
void construct_enter(struct reader *reader, struct draft_symbol *symbol, enum construct kind);

/* The same with a new nonterminal. A very long name is cut short. */
struct draft_symbol *construct_new(struct reader *reader, enum construct kind, const char *name,
                                   struct range range);

/* Gives the construct the rule, whose items all have their symbols. */
void construct_add_rule(struct reader *reader, struct draft_symbol *symbol,
                        struct draft_rule *rule);

/* `x?`, `x*` or `x+`. */
struct operand construct_suffix(struct reader *reader, enum construct kind, struct operand operand,
                                struct appearance appearance);

/* A group of these rules, whose items all have their symbols and texts. */
struct operand construct_group(struct reader *reader, draft_rule_vector rules, const char *tag,
                               struct appearance appearance);

enum { SEQUENCE_IS_LIST = -1 };

/* A group of one alternative, with the value of the operand at `source`, from 1. */
struct operand construct_sequence(struct reader *reader, const struct operand *operands, int count,
                                  int source, struct appearance appearance);

/* The constructs, each after those that it holds, unless they also hold it. */
struct draft_symbol **constructs_in_order(const struct reader *reader);

#endif
