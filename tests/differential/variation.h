/* The seeded choices that make one twin of a grammar differ from another. eland optimises by what
 * it sees in the actions, so a twin in which every action reads everything tests just one path. */
#ifndef ELAND_DIFFERENTIAL_VARIATION_H
#define ELAND_DIFFERENTIAL_VARIATION_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

#include <stdint.h>

/* Which rules have actions. Consecutive seeds take these in turn. */
enum coverage {
    COVERAGE_OWNING,  /* all; each consumes its values and makes one, and all have destructors */
    COVERAGE_WRITTEN, /* those that have one in the grammar */
    COVERAGE_MOST,
    COVERAGE_FEW,
    COVERAGE_COUNT
};

enum action_kind {
    ACTION_NONE,
    ACTION_COPY,       /* just `$$ = $n` */
    ACTION_OBSERVE,    /* traces, and leaves `$$` alone */
    ACTION_SET_BEFORE, /* sets `$$`, then traces */
    ACTION_SET_AFTER
};

enum destructors { DESTRUCTORS_NONE, DESTRUCTORS_DEFAULT, DESTRUCTORS_BY_SYMBOL };
enum locations { LOCATIONS_NONE, LOCATIONS_DEFAULT, LOCATIONS_OWN_MACRO, LOCATIONS_OWN_TYPE };

/* How the macro of a hidden action gets at values and locations. */
enum access {
    ACCESS_ARGUMENTS,
    ACCESS_NEIGHBOURS, /* it is given one of each, and finds the others beside that */
    ACCESS_VARIABLES,  /* it is given none, and names yyvsp and the like */
    ACCESS_COUNT
};

/* What a hidden yylex expands to. */
enum lex_shape {
    LEX_EXPRESSION,
    LEX_BLOCK,      /* a statement expression, with commands before the call */
    LEX_STATEMENTS, /* the call, a semicolon, and commands */
    LEX_SHAPE_COUNT
};

/* The members of the %union. Without one, all is MEMBER_INT. */
enum member { MEMBER_INT, MEMBER_LONG, MEMBER_DOUBLE, MEMBER_COUNT, MEMBER_UNKNOWN = MEMBER_COUNT };

/* `$0` and `$-1` */
enum { BELOW_COUNT = 2 };

struct symbol_plan {
    enum member member;
    bool is_typed;   /* declared with its tag; if not, it uses MEMBER_INT */
    bool is_defined; /* its value is never garbage, so it may be traced */
    bool has_destructor;
    /* For the rules of a nonterminal: the member that `$0` and `$-1` are sure to hold. */
    enum member below[BELOW_COUNT];
};

struct rule_plan {
    enum action_kind action;
    int copied;        /* the n of ACTION_COPY */
    unsigned commands; /* bit c: it asks whether to run command c */
    uint64_t seed;     /* for the details of its action */
    enum access access;
    bool shadows; /* it has a local with the parameter's name */
};

/* What the command line asks of all twins. */
struct demands {
    bool is_hidden;
    bool lists_tokens; /* parse.error is never simple */
    bool nests;        /* of random grammars */
    bool pushes;
    bool has_lac;
    bool is_class;
    bool throws; /* a class always does */
    /* Bison has neither of these. */
    bool is_rich;
    bool repairs;
};

struct variation {
    const struct grammar *grammar;
    enum coverage coverage;
    int read_percent;  /* of the `$n` and `@n` that a tracing action could read */
    int peek_percent;  /* of the tracing actions: they look at yychar, or yynerrs */
    int write_percent; /* of the tracing actions: they assign to a `$n`, or `@$` */
    bool hides_macros; /* yychar and the commands occur only inside macros */

    bool has_union;
    bool has_wide_union;
    bool has_initial_action;
    bool has_parameter;
    bool has_sparse_codes;
    bool has_named_end;
    enum destructors destructors;
    enum locations locations;
    enum purity purity;
    enum interface interface;
    enum error_style errors;
    bool has_lac;
    bool repairs;
    int initial_depth; /* or 0 for the default */
    int maximum_depth;

    /* In C++. Variants are an int, and two classes that count their objects. */
    bool throws;
    bool is_class;
    bool has_variants;
    bool has_token_constructors;
    bool automoves; /* and then those classes cannot be copied */
    bool asserts;

    /* For eland's parser alone. */
    bool is_optimised; /* it is told so, and then runs compiled code in spite of `$$ = $1;` */
    enum action_place actions;

    /* All the C but the epilogue is in a header, the actions, yylex and yyerror as macros. */
    bool is_hidden;
    bool admits_location_macro; /* a comment in the grammar names YYLLOC_DEFAULT */
    enum lex_shape lex_shape;
    unsigned initial_commands;
    unsigned lex_commands;
    unsigned error_commands;

    struct symbol_plan *symbols;
    struct rule_plan *rules;
};

const struct variation *variation_choose(struct arena *arena, const struct grammar *grammar,
                                         struct demands demands, uint64_t seed);

/* Among variants, a symbol with no type has no value. */
static inline bool symbol_has_value(const struct variation *variation, symbol_id symbol)
{
    return !variation->has_variants || variation->symbols[symbol].is_typed;
}

/* Whether each value must be consumed by an action or given to a %destructor, and just once. */
static inline bool values_are_owned(const struct variation *variation)
{
    return variation->coverage == COVERAGE_OWNING && !variation->has_variants;
}

#endif
