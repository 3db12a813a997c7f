/* What is to be generated. */
#ifndef ELAND_PLAN_JOB_H
#define ELAND_PLAN_JOB_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* The paths are only quoted in the output, with --file-prefix-map already applied. */
struct parser_job {
    const struct grammar *grammar;
    const struct settings *settings;
    const char *grammar_path;
    const char *parser_path;
    const char *header_path; /* or null for no header */
    /* Of a C++ class: where `location` is defined, or null if with the class or nowhere. */
    const char *location_path;
    bool is_native; /* the grammar is a .ll file, and so was not written for bison */
};

#endif
