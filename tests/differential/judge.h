/* Whether eland's parser does with an input what bison's does. */
#ifndef ELAND_DIFFERENTIAL_JUDGE_H
#define ELAND_DIFFERENTIAL_JUDGE_H

#include "run.h"

enum standard {
    /* Every event is the same. */
    STANDARD_TRACE,
    /* On valid input the actions and their values are the same; on invalid input, the token at
     * which the first error is found. Actions run no commands. */
    STANDARD_CONTRACT
};

struct judge {
    enum standard standard;
    struct parser *oracle;
    struct parser *subject;
    /* If not null, the subject lists the exact expected tokens. This parser, built with
     * `parse.lac full`, gives the list for the first message; later lists are not compared. */
    struct parser *exact;

    /* Of the last input. */
    struct trace oracle_trace;
    struct trace subject_trace;
    struct trace exact_trace;
    const struct trace *evidence; /* the trace that the subject's differs from */
    int parting[2];               /* where, in that and in the subject's */
};

struct judge judge_new(struct arena *arena, enum standard standard, struct parser *oracle,
                       struct parser *subject);

bool judge_accepts(struct judge *judge, const struct input *input);

/* Whether the oracle took the last input without any error. */
bool judge_saw_valid(const struct judge *judge);

/* Whether both parsers hung on the last input, as they may if the grammar has a cycle. */
bool judge_saw_hang(const struct judge *judge);

/* Shrinks an input that is not accepted, and prints it with both traces. */
void judge_explain(FILE *stream, struct judge *judge, const struct input *input);

/* How many syntax errors the trace reports. */
int messages_count(const struct trace *trace);

#endif
