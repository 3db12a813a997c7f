/* Removes left recursion by the left-corner transform, within each knot of nonterminals that can
 * begin with each other. With [A/X] for "the rest of an A, having seen an X":
 *
 *     A: b [A/B]        for each rule `B: b` that starts outside the knot
 *     [A/X]: b [A/B]    for each rule `B: X b`
 *     [A/A]: %empty
 *
 * For a knot of one this is the textbook's `A: b A_tail`. It fails where the recursion hides behind
 * what can be empty, or needs no token; such a grammar is first brought into a form with neither.
 */
#include "workbench/rewrite/sketch.h"

#include "analysis/sets.h"

struct knots {
    const struct grammar *grammar;
    const struct sets *sets;
    struct components components;
};

static struct knots knots_find(struct sketch *sketch)
{
    struct knots knots = {.grammar = sketch_settle(sketch)};
    knots.sets = sets_compute(sketch->arena, knots.grammar);
    struct graph corners = sets_corner_graph(sketch->arena, knots.grammar, knots.sets);
    knots.components = graph_components(&corners);
    return knots;
}

static bool symbol_is_knotted(const struct knots *knots, symbol_id symbol)
{
    return knots->components.cyclic[knots->components.of[symbol]];
}

static bool rule_starts_in_knot(const struct knots *knots, const struct rule *rule)
{
    return rule->length > 0 &&
           knots->components.of[rule->rhs[0]] == knots->components.of[rule->lhs];
}

/* By symbol: whether it is used other than at the start of a rule of its own knot. */
static bool *entries_find(struct arena *arena, const struct knots *knots)
{
    bool *is_entry = ARENA_ARRAY(arena, bool, knots->grammar->symbol_count);
    for (rule_id id = 0; id < knots->grammar->rule_count; id++) {
        const struct rule *rule = &knots->grammar->rules[id];
        for (int i = rule_starts_in_knot(knots, rule); i < rule->length; i++)
            is_entry[rule->rhs[i]] = true;
    }
    return is_entry;
}

/* `tails` is room to work in, by symbol. */
static void entry_transform(struct sketch *sketch, const struct knots *knots, symbol_id entry,
                            int_vector members, symbol_id *tails)
{
    const struct grammar *grammar = knots->grammar;
    tails[entry] = sketch_invent(sketch, entry, "_tail");
    for (int m = 0; m < members.count; m++)
        if (members.items[m] != entry)
            tails[members.items[m]] = sketch_invent(sketch, entry, "_tail");
    for (int m = 0; m < members.count; m++) {
        const int_vector *rules = &grammar->symbols[members.items[m]].rules;
        for (int i = 0; i < rules->count; i++) {
            const struct rule *rule = &grammar->rules[rules->items[i]];
            bool goes_on = rule_starts_in_knot(knots, rule);
            sketch_add(sketch, goes_on ? tails[rule->rhs[0]] : entry, NO_SYMBOL,
                       side_trim((struct side){rule->rhs, rule->length}, goes_on, 0),
                       tails[rule->lhs]);
        }
    }
    sketch_add(sketch, tails[entry], NO_SYMBOL, NO_SIDE, NO_SYMBOL);
}

static void corners_transform(struct sketch *sketch)
{
    struct knots knots = knots_find(sketch);
    int symbol_count = knots.grammar->symbol_count;
    const bool *is_entry = entries_find(sketch->arena, &knots);
    int_vector *members = ARENA_ARRAY(sketch->arena, int_vector, knots.components.count);
    for (symbol_id symbol = 0; symbol < symbol_count; symbol++)
        VECTOR_PUSH(sketch->arena, &members[knots.components.of[symbol]], symbol);

    symbol_id *tails = arena_ints(sketch->arena, symbol_count, NO_SYMBOL);
    for (symbol_id symbol = 0; symbol < symbol_count && sketch->room >= 0; symbol++) {
        if (!symbol_is_knotted(&knots, symbol))
            continue;
        sketch_take(sketch, symbol);
        if (is_entry[symbol])
            entry_transform(sketch, &knots, symbol, members[knots.components.of[symbol]], tails);
    }
}

/* A solid symbol derives all that another does, except the empty string. */
struct solids {
    struct sketch *sketch;
    const bool *nullable;
    symbol_id *of; /* by symbol; one that is not nullable is its own */
};

/* Adds `owner: first rest` in forms whose second symbol is solid, or absent. */
static void rest_add(const struct solids *solids, symbol_id owner, symbol_id first,
                     struct side rest)
{
    struct sketch *sketch = solids->sketch;
    for (; rest.length > 0 && sketch->room >= 0; rest = side_trim(rest, 1, 0)) {
        symbol_id *symbols =
            arena_copy(sketch->arena, rest.symbols, (size_t)rest.length, sizeof *symbols);
        symbols[0] = solids->of[symbols[0]];
        sketch_add(sketch, owner, first, (struct side){symbols, rest.length}, NO_SYMBOL);
        if (!solids->nullable[rest.symbols[0]])
            return;
    }
    sketch_add(sketch, owner, first, NO_SIDE, NO_SYMBOL);
}

/* Adds the side once for each symbol that can be its first to derive a token. */
static void solid_side_add(const struct solids *solids, symbol_id owner, struct side side)
{
    for (int i = 0; i < side.length && (i == 0 || solids->nullable[side.symbols[i - 1]]); i++)
        rest_add(solids, owner, solids->of[side.symbols[i]], side_trim(side, i + 1, 0));
}

/* Makes the first two symbols of every rule in a knot solid. */
static void corners_solidify(struct sketch *sketch)
{
    struct knots knots = knots_find(sketch);
    const struct grammar *grammar = knots.grammar;
    struct solids solids = {sketch, knots.sets->nullable,
                            ARENA_ARRAY(sketch->arena, symbol_id, grammar->symbol_count)};
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++)
        solids.of[symbol] =
            solids.nullable[symbol] ? sketch_invent(sketch, symbol, "_nonempty") : symbol;

    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        bool is_knotted = symbol_is_knotted(&knots, symbol);
        if (!is_knotted && !solids.nullable[symbol])
            continue;
        side_vector sides =
            is_knotted ? sketch_take(sketch, symbol) : sketch->symbols.items[symbol].sides;
        for (int i = 0; i < sides.count; i++)
            solid_side_add(&solids, solids.of[symbol], sides.items[i]);
        if (is_knotted && solids.nullable[symbol]) {
            sketch_add(sketch, symbol, solids.of[symbol], NO_SIDE, NO_SYMBOL);
            sketch_add(sketch, symbol, NO_SYMBOL, NO_SIDE, NO_SYMBOL);
        }
    }
}

/* Nonterminals that can each be just the other derive the same, so the first takes their rules. */
static void circles_break(struct sketch *sketch)
{
    int symbol_count = sketch->symbols.count;
    struct graph units = graph_new(sketch->arena, symbol_count);
    for (symbol_id symbol = 0; symbol < symbol_count; symbol++) {
        const side_vector *sides = &sketch->symbols.items[symbol].sides;
        for (int i = 0; i < sides->count; i++)
            if (sides->items[i].length == 1)
                graph_add_edge(&units, symbol, side_first(sides->items[i]));
    }
    struct components circles = graph_components(&units);
    symbol_id *leaders = arena_ints(sketch->arena, circles.count, NO_SYMBOL);
    for (symbol_id symbol = 0; symbol < symbol_count; symbol++) {
        int circle = circles.of[symbol];
        if (!circles.cyclic[circle])
            continue;
        side_vector sides = sketch_take(sketch, symbol);
        if (leaders[circle] == NO_SYMBOL)
            leaders[circle] = symbol;
        else
            sketch_add(sketch, symbol, leaders[circle], NO_SIDE, NO_SYMBOL);
        for (int i = 0; i < sides.count; i++)
            if (sides.items[i].length != 1 || circles.of[side_first(sides.items[i])] != circle)
                sketch_add(sketch, leaders[circle], NO_SYMBOL, sides.items[i], NO_SYMBOL);
    }
}

void recursion_remove(struct sketch *sketch)
{
    struct sketch plain = sketch_copy(sketch);
    corners_transform(&plain);
    const struct grammar *result = plain.room < 0 ? NULL : sketch_settle(&plain);
    if (!result || left_recursion_find(result, sets_compute(sketch->arena, result)) == NO_RULE) {
        *sketch = plain;
        return;
    }
    corners_solidify(sketch);
    circles_break(sketch);
    if (sketch->room >= 0)
        corners_transform(sketch);
}
