/* Errors, warnings and notes, each with its place, source line and caret. A stage reports all it
 * finds and goes on; whoever runs the stages looks at `error_count` between them. */
#ifndef ELAND_SUPPORT_DIAGNOSTICS_H
#define ELAND_SUPPORT_DIAGNOSTICS_H

#include "support/source.h"
#include "support/vector.h"

#include <stdbool.h>
#include <stdio.h>

/* The categories of -W, which are bison's, `lost-sentences` and `unused-token`. */
enum warning {
    WARNING_CONFLICTS_SR,
    WARNING_CONFLICTS_RR,
    WARNING_COUNTEREXAMPLES,
    WARNING_DANGLING_ALIAS,
    WARNING_DEPRECATED,
    WARNING_EMPTY_RULE,
    WARNING_LOST_SENTENCES,
    WARNING_MIDRULE_VALUES,
    WARNING_PRECEDENCE,
    WARNING_UNUSED_TOKEN,
    WARNING_YACC,
    WARNING_OTHER,
    WARNING_COUNT
};

/* Past so many errors, or so many warnings, the rest are counted but not shown. */
enum { MESSAGE_LIMIT = 100 };

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE };

/* A message that was shown, for those who present it in another way. */
struct record {
    enum severity severity;
    bool is_sequel; /* it is a note that adds to the message before it */
    struct range range;
    const char *place; /* as the message begins: the file, and maybe the line and column */
    const char *text;  /* printable, but for line breaks */
    const struct figure *figure; /* what a note draws, or null; see explain/conflict/figure.h */
};

struct journal {
    struct arena *arena;
    VECTOR(struct record) records;
};

/* One that begins with the records of `earlier`, unless that is null. */
struct journal *journal_new(struct arena *arena, const struct journal *earlier);

/* A zeroed one is silent: it only counts errors, and what would explain them is not looked for. */
struct diagnostics {
    FILE *stream;
    struct journal *journal; /* or null */
    bool colour;
    bool hide_source; /* no source lines and carets */
    bool as_bison;    /* no remarks, and no warnings that bison lacks */
    bool enabled[WARNING_COUNT];
    bool is_switched[WARNING_COUNT]; /* turned on or off by an option */
    bool is_error[WARNING_COUNT];
    bool muted;      /* the last message was not shown, so neither are its notes */
    int error_count; /* warnings made errors count here */
    int warning_count;
    int promoted_count; /* the errors that are warnings made errors */
};

static inline bool diagnostics_are_silent(const struct diagnostics *diagnostics)
{
    return !diagnostics->stream;
}

/* The errors that -Werror did not make. Only these need keep a later stage from running. */
static inline int diagnostics_fault_count(const struct diagnostics *diagnostics)
{
    return diagnostics->error_count - diagnostics->promoted_count;
}

/* The default warnings, and colour if `stream` is a terminal that wants it. */
void diagnostics_init(struct diagnostics *diagnostics, FILE *stream);

/* The category as -W spells it. */
const char *warning_name(enum warning warning);

/* The file, line and column, as a message begins with them. */
const char *place_display(struct arena *arena, struct range range);

/* A message has no final newline. Any byte may be in it: what is not printable is spelt out. */
void report_error(struct diagnostics *diagnostics, struct range range, const char *format, ...)
    PRINTF_LIKE(3, 4);
void report_warning(struct diagnostics *diagnostics, enum warning warning, struct range range,
                    const char *format, ...) PRINTF_LIKE(4, 5);

/* The same for a warning that bison would not give. */
void report_own_warning(struct diagnostics *diagnostics, enum warning warning, struct range range,
                        const char *format, ...) PRINTF_LIKE(4, 5);

/* A warning of the category `other` that -Werror leaves be, as it may concern a parser that works.
 */
void report_mild_warning(struct diagnostics *diagnostics, struct range range, const char *format,
                         ...) PRINTF_LIKE(3, 4);

/* For what bison refuses though a parser can be made of it: an error under `as_bison`, and
 * otherwise a mild warning. */
void report_objection(struct diagnostics *diagnostics, struct range range, const char *objection);

/* Adds to the message before it, and is shown only if that was. */
void report_note(struct diagnostics *diagnostics, struct range range, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* A note that stands alone, in one line. It is no warning, so -Werror leaves it be. It is not
 * shown under `as_bison`. */
void report_remark(struct diagnostics *diagnostics, struct range range, const char *format, ...)
    PRINTF_LIKE(3, 4);

#endif
