/* Writes a run's output files, all or none. A reader, or a second run in parallel, sees each file
 * either old or new, and never half written. */
#ifndef ELAND_SUPPORT_OUTPUT_H
#define ELAND_SUPPORT_OUTPUT_H

#include "support/diagnostics.h"
#include "support/text.h"

struct output {
    const char *role; /* for messages: "parser", "header" */
    const char *path;
    const struct text *text; /* or null to leave the file as it is, safe from the other outputs */
};

/* Returns false, with the reason reported and the files as they were, if an output cannot be
 * written, is the file at `input_path`, or is another output. Devices, pipes and streams such as
 * /dev/stdout cannot be taken back; they are written first, and outputs may share them. */
bool outputs_write(const struct output *outputs, int count, const char *input_path,
                   struct diagnostics *diagnostics);

#endif
