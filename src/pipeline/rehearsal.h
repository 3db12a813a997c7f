/* Lends the stages to the explanations, which try their advice before they give it. */
#ifndef ELAND_PIPELINE_REHEARSAL_H
#define ELAND_PIPELINE_REHEARSAL_H

#include "explain/remedy/rehearsal.h"
#include "pipeline/build.h"

/* It works with the build's settings, and lasts as long as the build does. A build that gives no
 * advice gets a zeroed one. */
struct rehearser build_rehearser(const struct build *build);

/* Whether the method makes a parser of the build's grammar. Nothing is shown. */
bool build_would_work(const struct build *build, enum method method);

#endif
