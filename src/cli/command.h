/* The workbench: `eland COMMAND [OPTION]... GRAMMAR`. Each command has a file of its own, and gets
 * a request with its options read and its grammar checked. */
#ifndef ELAND_CLI_COMMAND_H
#define ELAND_CLI_COMMAND_H

#include "cli/capture.h"
#include "cli/keywords.h"
#include "pipeline/build.h"
#include "support/text.h"
#include "workbench/show/classes.h"

#include <stdint.h>

enum status {
    STATUS_SUCCESS = 0,
    STATUS_FAULT = 1,
    STATUS_USAGE = 2,
    STATUS_TOO_OLD = 63 /* bison's for %require, which Automake's `missing` knows */
};

enum format { FORMAT_TEXT, FORMAT_JSON, FORMAT_DOT };

enum { NOT_GIVEN = -1 };

/* What the options of the commands ask for. A number that is absent is NOT_GIVEN. */
struct wishes {
    enum format format;
    const char *start;       /* or null for the first */
    const char *output_path; /* or null for the standard output */
    bool has_method;         /* on the command line */
    bool has_lookahead;      /* on the command line */
    bool backtracks;
    bool steps;
    bool strong;
    bool trace;
    bool derivation;
    bool tree;
    bool cover;
    bool plain;
    int max_steps;
    int count;
    int max_length;
    uint64_t seed;
};

struct request {
    struct arena *arena;
    struct diagnostics *diagnostics; /* `check` needs them to keep a journal */
    FILE *out;
    struct wishes wishes;
    const char *path;
    word_vector words;             /* the operands after the grammar */
    struct settings settings;      /* the method is METHOD_DEFAULT unless it was chosen */
    int start;                     /* the index of the start symbol that is asked for */
    const struct grammar *grammar; /* with its markers, unless the command is for one start */
    const struct sets *sets;
    const struct view *view;
    struct capture *held; /* the messages so far, if they are being held back */
    FILE *message_stream; /* where they are then to go */
};

struct command {
    const char *name;
    const char *summary;
    const char *more_operands; /* for the help; null if the grammar is the only one */
    const char *options;       /* besides those that all take: long names between commas */
    bool has_dot;
    bool holds_messages;   /* until it releases them, or ends */
    bool is_for_one_start; /* and for the rules without their guards */
    /* Returns false for wrong usage. Any other failure is just a reported error. */
    bool (*run)(struct request *request);
};

/* Makes it the grammar of the request, with its sets and view. */
void request_set_grammar(struct request *request, const struct grammar *grammar);

extern const struct command check_command;
extern const struct command sets_command;
extern const struct command table_command;
extern const struct command parse_command;
extern const struct command rewrite_command;
extern const struct command sample_command;
extern const struct command report_command;

/* The same request for the form of its grammar that the LL conditions and tables are of. */
struct request request_for_textbook(const struct request *request);

/* Shows the messages that were held back, after the output so far. */
void messages_release(struct request *request);

/* Each command, from index 0; null past the last. */
const struct command *command_at(int index);

/* The command of that name, or null. */
const struct command *command_find(const char *name);

/* `words` are the `count` that follow the command's name. */
enum status command_run(const struct command *command, struct arena *arena, int count,
                        char *const *words, struct diagnostics *diagnostics);

#endif
