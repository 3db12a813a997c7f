/* The notation as it is read: a tree of terms for each item that is more than a symbol. The
 * alternatives of a group or a template are patterns, of which lowering.h makes rules. */
#ifndef ELAND_FRONT_NOTATION_TERMS_H
#define ELAND_FRONT_NOTATION_TERMS_H

#include "front/reader.h"

enum term_kind { TERM_SYMBOL, TERM_PARAMETER, TERM_GROUP, TERM_USE, TERM_SUFFIX };

struct term {
    enum term_kind kind;
    struct range range;
    int height; /* of the tree */

    struct draft_symbol *symbol;    /* TERM_SYMBOL */
    int parameter;                  /* TERM_PARAMETER: its index */
    draft_rule_vector alternatives; /* TERM_GROUP */
    struct lexeme tag;              /* TERM_GROUP */
    struct lexeme name;             /* TERM_USE */
    VECTOR(struct term *) operands; /* TERM_USE: a group for each argument; TERM_SUFFIX: one */
    enum construct construct;       /* TERM_SUFFIX */
};

/* A `%rule`. */
struct template
{
    struct lexeme name;
    bool is_inline;
    struct intern parameters;
    struct term *body;           /* a group */
    struct draft_symbol *symbol; /* if it has no parameters */
    bool is_used;
    bool has_failed; /* an instance drew an error, which the others would repeat */
};

/* Each of these adds an item to the alternative at hand. Until it is closed, rules.h adds to the
 * alternatives inside it. */
void term_open_group(struct reader *reader, struct lexeme tag, struct lexeme bracket);
void term_open_use(struct reader *reader, struct lexeme name);
void term_add_alternative(struct reader *reader, struct lexeme bar);
void term_add_argument(struct reader *reader, struct lexeme comma);
void term_close(struct reader *reader, struct lexeme bracket);

/* Applies `?`, `*` or `+` to the last item. */
void term_add_suffix(struct reader *reader, struct lexeme suffix);

/* The term for a name that is a parameter of the template being read, or null. */
struct term *term_of_parameter(struct reader *reader, struct lexeme name);

/* A template's head, in this order, and then its alternatives as in a group. */
void template_begin(struct reader *reader, struct lexeme inlining, struct lexeme name);
void template_add_parameter(struct reader *reader, struct lexeme name);
void template_open(struct reader *reader, struct lexeme tag, struct lexeme colon);

/* Ends the template, and whatever a slip has left open. */
void terms_close_all(struct reader *reader);

/* The template with this name, or null. */
struct template *template_find(const struct reader *reader, const char *name);

#endif
