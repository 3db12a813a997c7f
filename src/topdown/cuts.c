/* Fewer islands make a quicker parser, so each choice of cuts is tried only if the last has failed.
 */
#include "topdown/cuts.h"

enum {
    /* A machine with more steps than so many, and so many for each state, repeats itself in many
     * contexts. Cutting its deep stacks may spare the C compiler most of them. */
    LEAN_STEPS = 2000,
    LEAN_STEPS_PER_STATE = 4
};

/* Null if the work runs out; `heads_island` still keeps what was learnt. */
static const struct machine *machine_cut(struct arena *arena, const struct action_table *table,
                                         struct derive_options options, struct cutting cutting,
                                         struct islands *islands)
{
    struct cut_result result = machine_derive_cut(arena, table, options, cutting);
    /* A second run cuts the stacks from their start where the first found that it had to. */
    cutting.is_last = true;
    if (!result.machine && !result.is_spent)
        result = machine_derive_cut(arena, table, options, cutting);
    if (result.machine)
        *islands = (struct islands){result.heads, cutting.cuts > CUTS_REPEATED};
    return result.machine;
}

/* Tries each choice of cuts from `first` on, until one gives a machine of reasonable size. */
static const struct machine *machine_cut_from(struct arena *arena, const struct action_table *table,
                                              struct derive_options options, enum cuts first,
                                              struct islands *islands)
{
    struct arena shared = {0};
    struct cutting cutting = {
        .openings = openings_new(&shared, table),
        .heads_island = ARENA_ARRAY(&shared, bool, table->automaton->states.count),
    };
    const struct machine *machine = NULL;
    for (cutting.cuts = first; !machine; cutting.cuts++)
        machine = machine_cut(arena, table, options, cutting, islands);
    if (cutting.cuts == CUTS_DEEP &&
        machine->nodes.count > LEAN_STEPS + LEAN_STEPS_PER_STATE * table->automaton->states.count) {
        struct islands more = {0};
        const struct machine *cut = machine_cut(arena, table, options, cutting, &more);
        if (cut && cut->nodes.count < machine->nodes.count / 2) {
            machine = cut;
            *islands = more;
        }
    }
    arena_free(&shared);
    return machine;
}

const struct machine *machine_derive_with_islands(struct arena *arena,
                                                  const struct action_table *table,
                                                  struct derive_options options,
                                                  struct islands *islands)
{
    return machine_cut_from(arena, table, options, CUTS_REPEATED, islands);
}

const struct machine *machine_derive_ascent(struct arena *arena, const struct action_table *table,
                                            struct derive_options options, struct islands *islands)
{
    return machine_cut_from(arena, table, options, CUTS_EVERYWHERE, islands);
}
