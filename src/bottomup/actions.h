/* The action table: an automaton after yacc's rules have settled its conflicts. It fixes all that
 * a parser does, down to when it reads a token and what it reduces before it sees an error. */
#ifndef ELAND_BOTTOMUP_ACTIONS_H
#define ELAND_BOTTOMUP_ACTIONS_H

#include "bottomup/automaton.h"
#include "grammar/settings.h"

enum action_kind { ACTION_ERROR, ACTION_SHIFT, ACTION_REDUCE };

struct action {
    symbol_id token;
    enum action_kind kind;
    int target; /* the state to shift to, or the rule to reduce */
};

enum verdict { VERDICT_NONE, VERDICT_SHIFT, VERDICT_REDUCE, VERDICT_ERROR };

/* A reduction that competes for a token, before precedence is applied. */
struct raw_conflict {
    symbol_id token;
    rule_id rule;
    rule_id rival;        /* the earlier rule that took the token, or NO_RULE for a shift */
    enum verdict verdict; /* of precedence; VERDICT_NONE leaves a conflict */
};

struct conflict_counts {
    int shift_reduce;
    int reduce_reduce;
};

/* On a token that guards decide, a row's action is the reduction to the first one's marker. */
struct guarded {
    int_vector guards;       /* the rules of their markers, in the order that they are tried */
    struct action otherwise; /* if none holds; its token is NO_SYMBOL if the row reads none */
};

/* A soft keyword that is read as its fallback has the same action: a shift is then to the state
 * after the fallback. */
struct row {
    const struct action *actions; /* by ascending token; none does what `default_rule` does */
    int action_count;
    rule_id default_rule; /* reduced on any other token; NO_RULE makes that an error */
    bool is_reachable;
    bool is_kept; /* it is counted and reported: it is reachable, or the policy keeps all */
    VECTOR(struct guarded) guarded; /* by ascending token */
    VECTOR(struct raw_conflict) raw_conflicts;
    struct conflict_counts conflicts;
};

struct action_policy {
    enum default_reductions default_reductions;
    bool follows_ll1; /* between two reductions, take the one that the LL(1) table leads to */
    bool keeps_unreachable_states;
    bool as_bison; /* the table is to be reported in bison's terms */
};

struct action_table {
    const struct automaton *automaton;
    struct action_policy policy;
    struct row *rows;                 /* by state */
    struct conflict_counts conflicts; /* in the kept states, counted as bison counts */
};

const struct action_table *actions_resolve(struct arena *arena, const struct automaton *automaton,
                                           struct action_policy policy);

/* By rule: the shifts, and the other reductions, that it is in conflict with in the kept states. */
const struct conflict_counts *conflicts_by_rule(struct arena *arena,
                                                const struct action_table *table);

/* Whether the rule and the token both have a precedence. */
bool precedence_applies(const struct grammar *grammar, rule_id rule, symbol_id token);

/* What precedence says of reducing the rule rather than shifting the token. */
enum verdict precedence_verdict(const struct grammar *grammar, rule_id rule, symbol_id token);

/* What the row does on the token, its default reduction included. */
struct action row_action(const struct row *row, symbol_id token);

/* The guards that the row asks on the token, or null. */
const struct guarded *row_guarded(const struct row *row, symbol_id token);

/* What the row does on the token if no guard holds. */
struct action row_unguarded(const struct row *row, symbol_id token);

/* Whether the row reduces by the rule on the token, for some verdicts of its guards. */
bool row_may_reduce(const struct row *row, symbol_id token, rule_id rule);

/* The token that a shift takes its own token for. */
static inline symbol_id shift_symbol(const struct automaton *automaton, struct action shift)
{
    return automaton->states.items[shift.target].symbol;
}

/* A row with one way to go takes it without a lookahead. */
static inline bool row_reads(const struct row *row)
{
    return row->action_count > 0;
}

#endif
