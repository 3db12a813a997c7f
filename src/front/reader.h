/* What the front end knows while it reads a file. The parser's actions collect drafts of symbols
 * and rules here; since a declaration may follow a use, nothing is numbered or checked against
 * the rest until the file ends. */
#ifndef ELAND_FRONT_READER_H
#define ELAND_FRONT_READER_H

#include "grammar/notation.h"
#include "grammar/settings.h"
#include "support/intern.h"

struct directive;
struct draft_construct;
struct instance;
struct template;
struct term;

/* A token of the grammar file. */
struct lexeme {
    int token;
    int number; /* of a number or a character literal */
    struct range range;
    const char *text; /* a name, number, label or tag without its brackets; a string's bytes */
    const struct directive *directive;
};

/* An optional part that was left out. */
#define NO_LEXEME ((struct lexeme){0})

static inline bool lexeme_is_present(struct lexeme lexeme)
{
    return lexeme.range.source != NULL;
}

enum symbol_class { CLASS_UNKNOWN, CLASS_TOKEN, CLASS_NONTERMINAL };
/* A handler is the code of a %destructor or %printer. */
enum handler_kind { HANDLER_DESTRUCTOR, HANDLER_PRINTER, HANDLER_KINDS };
enum { NO_CODE = -1 };

static inline const char *handler_directive(enum handler_kind kind)
{
    return kind == HANDLER_DESTRUCTOR ? "%destructor" : "%printer";
}

/* A symbol where a directive names it. */
struct symbol_mention {
    struct draft_symbol *symbol;
    struct range range;
};

/* Each `_range` is where that property was declared, or no place. */
struct draft_symbol {
    struct symbol symbol; /* as far as it is known */
    symbol_id id;         /* once the symbols are numbered */
    int serial;           /* before that */
    enum symbol_class class;
    struct draft_construct *construct; /* or null */
    struct template *template;         /* its %rule without parameters, or null */
    struct draft_symbol *owner; /* a string that became an alias: the token that it stands for */
    int alias_offset;           /* where its alias first appears */
    const struct code *handlers[HANDLER_KINDS];
    struct symbol_mention fallback; /* the range is that of this token in the %fallback */
    struct range start_range;
    struct range class_range;
    struct range tag_range;
    struct range declaration_range; /* in %token or %nterm */
    struct range use_range;         /* first on a right side */
    bool has_rules;
    bool is_builtin;
    bool is_midrule;
    bool is_in_notation; /* a construct, or a mid-rule action in one */
    bool carries_value;  /* a mid-rule action: its value is set or read */
};

/* The %destructor and %printer of a tag. `<*>` and `<>` are the tags "*" and "". */
struct draft_tag {
    const char *name;
    struct range range;
    const struct code *handlers[HANDLER_KINDS];
    bool is_chosen[HANDLER_KINDS]; /* some symbol gets the handler */
};

/* One token of a %fallback, and the token that it may be read as. */
struct draft_fallback {
    struct symbol_mention keyword;
    struct symbol_mention general;
};

/* The %expect and %expect-rr of one rule; each may be null. */
struct draft_expectations {
    const struct expectation *shift_reduce;
    const struct expectation *reduce_reduce;
};

/* The left side of a rule, or a symbol or mid-rule action on its right. */
struct draft_item {
    struct draft_symbol *symbol; /* for a term, or a mid-rule action in one, only once lowered */
    struct term *term;           /* or null */
    struct range range;
    const char *text;  /* in a construct: how it is shown; null for a mid-rule action */
    const char *name;  /* the identifier that it was written as, or null */
    const char *label; /* from `[label]`, or null */
    struct range label_range;
    struct code action;                     /* of a mid-rule action */
    struct lexeme tag;                      /* of a mid-rule action */
    struct draft_expectations expectations; /* of a mid-rule action */
    bool is_set;                            /* its own action mentions `$$` */
    bool is_read;                           /* a later action mentions its `$n` */
    bool is_named;                          /* some reference has its name or label */
    struct position_notes notes;
};

/* The place of a group: after so many items of a rule. */
struct enclosure {
    struct draft_rule *rule;
    int position;
};

/* One alternative. */
struct draft_rule {
    struct draft_item lhs;
    VECTOR(struct draft_item) items;
    guard_vector guards;
    struct range opener; /* the `:`, `|` or bracket */
    struct range empty_range;
    struct draft_symbol *precedence_token;
    struct range precedence_range;
    struct draft_expectations expectations;
    /* The last action so far. It moves to `items` if a symbol or an action follows. */
    struct code action;
    struct lexeme action_tag;
    const char *action_label;
    struct name_index *names; /* once a reference needs them */
    rule_id id;               /* once the grammar is assembled */

    struct enclosure enclosure;      /* in a group: where that is; else zeroed */
    const struct instance *instance; /* the use of the template that it is written in, or null */
    bool is_implied;                 /* by a suffix or a built-in template, and so not written */
    int copied;                      /* the n of `{ $$ = $n; }` in a construct, or 0 */
    bool overwrites_result;          /* its action sets `$$` without looking at it */
    struct rule_notes notes;
};

typedef VECTOR(struct draft_rule *) draft_rule_vector;

/* The directive whose list is being read. */
struct declaration {
    struct lexeme directive;
    struct lexeme tag;
    struct code *handler;
    struct symbol_mention fallback;
};

struct reader {
    struct arena *arena;
    struct source *source; /* its marks are added as they are read */
    char *bare_text;       /* of `source->bare`; comments are blanked as they are read */
    struct settings *settings;
    struct diagnostics *diagnostics;
    struct grammar *grammar; /* the sections and parameters go straight in */

    const char *cursor;
    int section_marks;              /* how many `%%` were passed */
    struct lexeme last;             /* the token that the parser looks at */
    int previous_token;             /* the one before it */
    bool is_excused;                /* a slip was reported at that token or just before it */
    bool is_broken;                 /* text was dropped, so the drafts cannot be trusted */
    bool is_abandoned;              /* no more tokens are read, and no more slips reported */
    bool is_in_template;            /* between a %rule and its `;` */
    VECTOR(struct lexeme) brackets; /* those that are not yet closed */

    struct intern symbol_names;
    VECTOR(struct draft_symbol *) symbols_by_name; /* by number in `symbol_names` */
    VECTOR(struct draft_symbol *) symbols;
    struct intern tag_names;
    VECTOR(struct draft_tag) tags; /* by number in `tag_names` */
    VECTOR(struct code *) handlers;
    struct declaration declaration;
    int precedence_level;
    int midrule_count;
    int reference_count;

    draft_rule_vector rules;
    struct draft_rule *open_rule; /* the alternative at hand, which may be in a term */
    struct draft_item lhs;        /* what a `|` goes on with; its symbol is null if nothing */
    VECTOR(struct draft_symbol *) starts;
    VECTOR(struct draft_fallback) fallbacks;
    bool no_default_precedence;
    bool is_typed;            /* there is a %union, or a tag on some symbol or reference */
    bool has_typed_reference; /* some code reads a member of YYSTYPE */
    struct range first_untyped_reference;

    VECTOR(struct term *) open_terms;
    struct template *open_template;
    int pattern_count; /* the alternatives in terms and templates */
    struct intern template_names;
    VECTOR(struct template *) templates; /* by number in `template_names` */
    int own_rule_count;                  /* the rules of constructs come after so many */
    VECTOR(struct draft_symbol *) constructs;
    struct intern construct_keys;
    VECTOR(struct draft_symbol *) constructs_by_key;
    struct intern binders;

    /* Where the grammar set these. */
    struct range union_range;
    struct range name_prefix_range;
    struct range file_prefix_range;
    struct range language_range;
    struct range skeleton_range;
    struct range debug_range;
    struct range locations_range; /* %locations, or else an `@` */
};

/* The stretch of the source between two pointers into its text. */
struct range reader_range(const struct reader *reader, const char *begin, const char *end);

/* A copy of the source's text in the range. */
const char *reader_text(const struct reader *reader, struct range range);

/* The same without white space at either end, and with no line break inside. */
const char *reader_trimmed_text(const struct reader *reader, struct range range);

/* Reports text that cannot be read as written. Returns false if something else was reported in
 * its place, or nothing, so that notes on it would be astray. */
bool reader_slip(struct reader *reader, struct range range, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Reports that there are more than `limit` of `what`, and stops the reading. */
void reader_refuse_excess(struct reader *reader, struct range range, int limit, const char *what);

/* Whether further errors would not be shown, so that looking for them is wasted. */
static inline bool reader_has_said_enough(const struct reader *reader)
{
    return diagnostics_fault_count(reader->diagnostics) > MESSAGE_LIMIT;
}

/* Once the file is lowered. A group of one symbol leaves no construct. */
static inline bool reader_has_notation(const struct reader *reader)
{
    return reader->constructs.count > 0 || reader->pattern_count > 0;
}

/* Warns under -Wyacc. */
void reader_note_extension(struct reader *reader, struct range range, const char *what);

static inline struct range range_join(struct range first, struct range last)
{
    return (struct range){first.source, first.begin, last.end};
}

/* The range without its first `before` and its last `after` bytes. */
static inline struct range range_inside(struct range range, int before, int after)
{
    return (struct range){range.source, range.begin + before, range.end - after};
}

#endif
