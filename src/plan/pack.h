/* Overlays sparse rows in one array, so that a row at `r` has its entry for key `k` at `r + k`. */
#ifndef ELAND_PLAN_PACK_H
#define ELAND_PLAN_PACK_H

#include "support/intern.h"

/* Start with `struct packer packer = {.rows = {.arena = arena}}`. */
struct packer {
    struct intern rows;
    int_vector entries; /* of the row being added: key, value, key, value, ... */
    int_vector spans;   /* by row */
};

/* Adds an entry to the next row. Keys ascend. */
void packer_add(struct packer *packer, int key, int value);

/* Ends a row that will be asked for keys below `span`, and returns its number. Equal rows get the
 * same. */
int packer_end_row(struct packer *packer, int span);

struct packed {
    const int *starts; /* by row; no two are equal, so a key tells whose entry it is */
    int *slots; /* key, value, key, value, ...; an unused slot has a key that none asks for */
    int slot_count;
};

struct packed packer_finish(struct packer *packer);

#endif
