/* From a checked grammar to the text of its outputs. Nothing here touches a file. */
#ifndef ELAND_PIPELINE_GENERATE_H
#define ELAND_PIPELINE_GENERATE_H

#include "emit/emit.h"

struct generated {
    struct text parser;
    struct text header; /* if the job names a header */
    struct text report; /* if the settings ask for one */
    struct text dump;   /* likewise; it is for standard output */
    struct text graph;  /* these two are left to exhibits_make */
    struct text page;
    struct text location; /* these two if the job names a file for `location` */
    struct text position;
    struct text stack; /* for a C++ class with a header */
};

/* Fills in all of `generated`. Returns false if errors were reported. */
bool generate(struct arena *arena, const struct parser_job *job, struct diagnostics *diagnostics,
              struct generated *generated);

#endif
