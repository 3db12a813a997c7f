/* The grammar as the analyses see it. Each place with guards gets a marker: a nonterminal with one
 * empty rule, which the parser reduces only if the guards hold. With several start symbols there is
 * a rule of `$accept` for each, headed by a marker for the function that parses it:
 *
 *     %start a b                          $accept: yyparse_a a $end | yyparse_b b $end
 *     a: %if { p } X Y | X Z              a: M X Y | X Z;  M: %empty
 *
 * A marker has no value. Symbols and rules keep their numbers, and new ones come after them. */
#ifndef ELAND_GRAMMAR_MARKERS_H
#define ELAND_GRAMMAR_MARKERS_H

#include "grammar/grammar.h"

/* The grammar itself if it needs no marker, or has them already. The rule of a guard's marker has
 * the guards, and those rules are in the order in which they are tried. */
const struct grammar *grammar_with_markers(struct arena *arena, const struct grammar *grammar);

static inline const struct grammar *grammar_without_markers(const struct grammar *grammar)
{
    return grammar->unmarked ? grammar->unmarked : grammar;
}

/* The same grammar, without markers, for the sentences of one of its start symbols. */
const struct grammar *grammar_with_start(struct arena *arena, const struct grammar *grammar,
                                         int index);

static inline bool symbol_is_marker(const struct grammar *grammar, symbol_id symbol)
{
    return grammar->symbols[symbol].marker != MARKER_NONE;
}

static inline bool rule_is_marker(const struct grammar *grammar, rule_id rule)
{
    return symbol_is_marker(grammar, grammar->rules[rule].lhs);
}

/* The rule of the marker that the rule starts with, or NO_RULE. */
rule_id rule_first_marker(const struct grammar *grammar, rule_id rule);

typedef VECTOR(int_vector) rival_groups;

/* The nonterminal's rules by the marker that they start with, or by having none, in the order of
 * each group's first rule. Guards decide between groups, and lookahead must within one. */
rival_groups rules_group(struct arena *arena, const struct grammar *grammar, symbol_id nonterminal);

/* How many of the rule's first `dot` symbols have a value. */
int rule_values_before(const struct grammar *grammar, const struct rule *rule, int dot);

bool grammar_has_guards(const struct grammar *grammar);

#endif
