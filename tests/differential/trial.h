/* A trial: one twin of one grammar, built by bison and by eland, and compared on many inputs. */
#ifndef ELAND_DIFFERENTIAL_TRIAL_H
#define ELAND_DIFFERENTIAL_TRIAL_H

#include "variation.h"

#include <stdint.h>

/* One way of running eland: the values of --method, --style and --runtime. Each may list several,
 * parted by `/`, of which a trial's seed picks one. The method `bison` stands for --as-bison. */
struct side {
    const char *method;
    const char *style;
    const char *runtime;
};

struct plan {
    VECTOR(struct side) sides;
    struct demands demands;
    int sentence_count;
    int max_length;
    bool keeps_files;
    bool is_verbose;
    const char *command; /* the program and its options, but for those that select trials */
};

enum outcome {
    OUTCOME_SAME,
    /* Merged states make bison's LALR parser differ from its IELR parser, and eland's top-down
     * parser keeps the contract with the latter. */
    OUTCOME_FOLLOWS_LR1,
    OUTCOME_NOT_TOP_DOWN,
    OUTCOME_LOOPS,
    OUTCOME_OUTSIDE_CLASS, /* of ll1, llk, lr0 or slr, or too large for lr1 */
    OUTCOME_FAILED,
    OUTCOME_COUNT
};

struct tally {
    int outcomes[OUTCOME_COUNT]; /* one for each side of each trial */
    int top_down;                /* of the parsers compared */
    long inputs;
    long valid_inputs;
    long messages; /* of syntax errors */
    long oracle_messages;
};

const char *outcome_name(enum outcome outcome);

/* Prints each failure in full. `selector` is what selects this grammar on the command line. */
void trial_run(const struct plan *plan, const struct grammar *grammar, const char *selector,
               uint64_t seed, struct tally *tally);

#endif
