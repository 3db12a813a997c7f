/* A checked grammar: what every stage after the front end reads. Symbols, token codes and rules
 * are numbered as bison numbers them, except that useless ones keep their place unless
 * `as_bison` is set. */
#ifndef ELAND_GRAMMAR_GRAMMAR_H
#define ELAND_GRAMMAR_GRAMMAR_H

#include "grammar/code.h"

/* Tokens come first, then nonterminals, of which the first is `$accept`. */
typedef int symbol_id;
/* Rule 0 is `$accept: START $end`. The empty rule of a mid-rule action precedes its host. */
typedef int rule_id;

enum { NO_SYMBOL = -1, SYMBOL_END = 0, SYMBOL_ERROR = 1, SYMBOL_UNDEFINED = 2 };
enum { NO_RULE = -1, RULE_ACCEPT = 0 };
enum { NOT_EXPECTED = -1 };

enum associativity { ASSOC_UNSET, ASSOC_LEFT, ASSOC_RIGHT, ASSOC_NONASSOC, ASSOC_PRECEDENCE };

/* See markers.h. */
enum marker { MARKER_NONE, MARKER_GUARD, MARKER_START };

/* What a nonterminal stands for in the notation. Its name is then that notation: `(',' exp)*`. */
enum construct {
    CONSTRUCT_NONE,
    CONSTRUCT_GROUP,
    CONSTRUCT_OPTION,
    CONSTRUCT_STAR,
    CONSTRUCT_PLUS,
    CONSTRUCT_TEMPLATE,
    CONSTRUCT_INLINE
};

static inline bool construct_is_repetition(enum construct construct)
{
    return construct == CONSTRUCT_STAR || construct == CONSTRUCT_PLUS;
}

/* Whether it is only a part of the rule that it is written in, and no nonterminal to the author. */
static inline bool construct_is_transparent(enum construct construct)
{
    return construct != CONSTRUCT_NONE && construct != CONSTRUCT_TEMPLATE;
}

struct symbol {
    /* For messages, as the author writes it: NUM, '+', "a string with no name", exp. The built-in
     * ones are $end, error, $undefined and $accept; mid-rule actions are $@1, $@2, ..., under
     * `as_bison` without the $ if they have a value. */
    const char *name;
    /* Its name in C, before any prefix; null for a literal, `$accept`, a mid-rule action, or a name
     * that C would not take (a.b, a-b, or beyond ASCII). The built-in tokens have YYEOF (or the
     * author's name for code 0), YYerror and YYUNDEF. */
    const char *identifier;
    const char *alias;      /* with quotes and escapes as written, or null */
    const char *alias_text; /* the bytes that the alias stands for, or null */
    bool is_translatable;   /* the alias was written _("...") */
    const char *tag;        /* or null */
    struct range range;     /* its first rule's left side, else where it first appears */

    int code;       /* tokens: what yylex returns */
    int precedence; /* tokens: higher binds tighter; 0 for none */
    enum associativity associativity;
    struct range precedence_range; /* where it is given that */
    symbol_id fallback;            /* tokens: what %fallback lets it be read as, or NO_SYMBOL */
    bool is_inferred;              /* tokens: never declared; see `infers_tokens` in the settings */

    const struct code *destructor; /* chosen by symbol, then tag, then <*> or <>; or null */
    const struct code *printer;

    int_vector rules; /* nonterminals: the useful rules, ascending */
    bool is_useless;  /* nonterminals: unproductive or unreachable */
    enum marker marker;

    enum construct construct;
    symbol_id origin; /* constructs: its number in the grammar as `written` */
    bool may_be_zero; /* its value is zero where it is absent, and then no handler runs */
};

/* What %expect or %expect-rr promises. */
struct expectation {
    int count; /* or NOT_EXPECTED */
    struct range range;
};

/* A `%if { expression }`. */
struct guard {
    int position;     /* how many symbols of the rule precede it; its `$n` are among those */
    struct code code; /* with its braces */
};

typedef VECTOR(struct guard) guard_vector;

enum instruction_kind {
    INSTRUCTION_CLEAR,   /* `to` becomes zero */
    INSTRUCTION_PRESET,  /* `to` starts as `from`, as `$$` does as `$1` before an action */
    INSTRUCTION_MOVE,    /* `to` takes over the value of `from` */
    INSTRUCTION_PASS,    /* the same, but only once the rule's action has run */
    INSTRUCTION_LOCATE,  /* `to` becomes the location of `count` symbols, the first being `from` */
    INSTRUCTION_DESTROY, /* the value `from`, a `symbol`, is destroyed */
    INSTRUCTION_RUN      /* `code` runs: an %inline rule's action or %destructor */
};

struct instruction {
    enum instruction_kind kind;
    struct reference to;
    struct reference from;
    int count;
    symbol_id symbol;
    struct code code;
    /* It is done only if the last instruction without this, a RUN, says YYERROR or the like. */
    bool is_cleanup;
};

/* What a reduction does before its action, where the notation has been expanded. */
struct preamble {
    VECTOR(struct instruction) instructions;
    /* Each is a value or a location of something that is not on the stack. They count from 1. */
    VECTOR(struct reference) temporaries;
    /* `$$` is a value that the rule's action never sees, to be destroyed if that jumps. */
    bool owns_result;
};

struct rule {
    symbol_id lhs;
    const symbol_id *rhs;
    int length;
    const struct range *rhs_ranges;
    struct range range;         /* the right side; for an empty one, where it would stand */
    symbol_id precedence_token; /* from %prec, else the last token; or NO_SYMBOL */
    struct code action;
    struct preamble preamble;
    /* Rules that were written as one have the same action, whose text must be in the parser once.
     * This is the next of them, in a ring; RULE_ACCEPT if there is no other. */
    rule_id sibling;
    guard_vector guards; /* ascending by position; several at one position must all be true */
    /* How many values lie on the stack for `$1`...`$n`: `length`, but for a mid-rule action the
     * number of symbols before it in its host. */
    int visible;
    rule_id host;    /* the rule that holds this mid-rule action, or NO_RULE */
    bool is_useless; /* it mentions a useless nonterminal */
    const struct expectation *shift_reduce; /* a %expect on this rule, or null */
    const struct expectation *reduce_reduce;
};

/* One %parse-param or %lex-param. */
struct parameter {
    const char *declaration; /* on one line, without comments: `struct tree **result` */
    const char *name;        /* `result` */
    int name_offset;         /* where the name is in the declaration */
};

typedef VECTOR(struct parameter) parameter_vector;

/* The author's code outside the rules, by where it goes. */
struct code_sections {
    code_vector top;            /* %code top */
    code_vector early_prologue; /* %{ %} before %union, or all of them if there is none */
    code_vector requires_code;  /* %code requires */
    code_vector unions;         /* each %union, to be joined */
    code_vector provides;       /* %code provides */
    code_vector late_prologue;  /* %{ %} after %union */
    code_vector plain;          /* %code */
    code_vector pre_printer;    /* %code pre-printer */
    code_vector post_printer;   /* %code post-printer */
    code_vector initial_actions;
    struct code epilogue;
};

/* The blocks of %{ %} and %code that come before the parser's functions, from 0; null past the
 * last.
 */
const struct code *prologue_block(const struct code_sections *sections, int index);

/* A symbol of %start, or the left side of the first rule. */
struct start {
    symbol_id symbol;
    struct range range;
};

/* What becomes of a value that is popped. */
enum value_life {
    VALUES_STAY,    /* nothing: it is overwritten sooner or later */
    VALUES_EXPIRE,  /* in a C++ class, it is of one type that may have a destructor */
    VALUES_VARIANTS /* it is an object of its symbol's type, and its %destructor runs too */
};

struct notation;

struct grammar {
    const struct source *source;
    struct symbol *symbols;
    int symbol_count;
    int token_count;
    struct rule *rules;
    int rule_count;
    symbol_id start; /* the first of `starts` */
    VECTOR(struct start) starts;
    const struct grammar *whole; /* if useless parts were pruned, the grammar with them; or null */
    const struct grammar *unmarked; /* if it has markers, the grammar without them; or null */

    bool is_class; /* the parser is a C++ class */
    enum value_life values;

    /* These are null if the grammar has no construct. */
    const struct notation *notation; /* only until it is expanded; see notation.h */
    const struct grammar *written;   /* the grammar before that */
    /* The same sentences for the LL conditions and tables, with each construct one nonterminal and
     * each repetition right-recursive. */
    const struct grammar *textbook;
    /* What an LL(k) parser is made of. Its own `textbook` has the same symbols and rules. */
    const struct grammar *predictive;

    struct code_sections sections;
    parameter_vector parse_parameters;
    parameter_vector lex_parameters;
    struct expectation shift_reduce;
    struct expectation reduce_reduce;
};

static inline bool symbol_is_token(const struct grammar *grammar, symbol_id symbol)
{
    return symbol < grammar->token_count;
}

/* What the parser holds for a lookahead that is the token. A class holds the symbol's number. */
static inline int token_key(const struct grammar *grammar, symbol_id token)
{
    return grammar->is_class ? token : grammar->symbols[token].code;
}

/* Whether it is a rule of `$accept`. Only a grammar with markers has more than one. */
static inline bool rule_accepts(const struct grammar *grammar, rule_id rule)
{
    return grammar->rules[rule].lhs == grammar->token_count;
}

/* What a soft keyword may be read as; NO_SYMBOL for any other token. */
static inline symbol_id token_fallback(const struct grammar *grammar, symbol_id token)
{
    symbol_id fallback = grammar->symbols[token].fallback;
    return fallback > SYMBOL_END ? fallback : NO_SYMBOL;
}

bool grammar_has_fallbacks(const struct grammar *grammar);

static inline const struct grammar *grammar_as_textbook(const struct grammar *grammar)
{
    return grammar->textbook ? grammar->textbook : grammar;
}

/* Whether the symbol stands for a mid-rule action. */
bool symbol_is_midrule(const struct grammar *grammar, symbol_id symbol);

bool rule_mentions(const struct rule *rule, symbol_id symbol);

/* The code that a reduction may run, from index 0: its action, and then that of each instruction of
 * its preamble. Any of them may be absent. Null past the last. */
const struct code *rule_code(const struct rule *rule, int index);

bool grammar_has_destructors(const struct grammar *grammar);

/* The symbol as a grammar file would have it: `$end` and `$undefined` by their names in C. */
const char *symbol_spelling(const struct grammar *grammar, symbol_id symbol);

/* The symbol for a message: its name, or `{...}` for a mid-rule action. */
const char *symbol_display(const struct grammar *grammar, symbol_id symbol);

/* The token's name, or words for a token that the author has not named. */
const char *token_display(const struct grammar *grammar, symbol_id token);

/* The same among other tokens, where those words need parentheses. */
const char *word_display(struct arena *arena, const struct grammar *grammar, symbol_id token);

enum { NO_DOT = -1 };

/* The rule for a message: `exp: exp '+' exp`, `list: %empty`, or with a dot before the symbol at
 * `dot`, `exp: exp . '+' exp`. A mid-rule action's own rule is shown as its host, dotted just
 * after the action. */
const char *rule_display(struct arena *arena, const struct grammar *grammar, rule_id rule, int dot);

#endif
