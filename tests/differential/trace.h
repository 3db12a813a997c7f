/* What a parser did with one input, as a list of events. */
#ifndef ELAND_DIFFERENTIAL_TRACE_H
#define ELAND_DIFFERENTIAL_TRACE_H

#include "grammar/grammar.h"
#include "support/intern.h"

#include <stdio.h>

/* The comments name each event's numbers. */
enum event_kind {
    EVENT_LEX,       /* position, the lexer's parameter */
    EVENT_ACTION,    /* rule */
    EVENT_VALUE,     /* n or RESULT_INDEX, $n */
    EVENT_LOCATION,  /* n or RESULT_INDEX, the four fields of @n */
    EVENT_LOOKAHEAD, /* yychar */
    EVENT_STATE,     /* yynerrs, YYRECOVERING(), the parser's parameter */
    EVENT_COMMAND,   /* command */
    EVENT_BLIND,     /* the error that follows is found without a lookahead; only bison's tell */
    EVENT_ERROR,     /* the message up to ", expecting", tokens read, the parser's parameter */
    EVENT_EXPECTED,  /* the rest of the message, or a push parser's list between two tokens */
    EVENT_DESTROY,   /* symbol or NO_SYMBOL, value or 0, the parser's parameter */
    EVENT_RESULT,    /* what yyparse returns */
    EVENT_CUT_OFF,   /* the trace grew too long */
    EVENT_HANG,      /* the parser ran for long without an event */
    EVENT_FAULT,     /* a text, a number: wrong whatever the other parser does */
    /* A twin reports these too, but they leave no event. */
    EVENT_CREATE,  /* asks for a new value */
    EVENT_CONSUME, /* value */
    EVENT_KIND_COUNT
};

/* What an action may be told to do. */
enum command {
    COMMAND_ERROK,
    COMMAND_CLEARIN,
    COMMAND_ERROR,
    COMMAND_ABORT,
    COMMAND_ACCEPT,
    COMMAND_NOMEM,
    COMMAND_BREAK,
    /* Only hidden twins have these. */
    COMMAND_RETURN,
    COMMAND_QUIETEN, /* sets yyerrstatus */
    COMMAND_REPLACE, /* sets yychar */
    COMMAND_ASSIGN,  /* to the parameter */
    COMMAND_POINT,   /* the same, through a pointer */
    /* Only twins in C++ have these. */
    COMMAND_THROW, /* an exception that leaves the parser */
    COMMAND_RAISE, /* a syntax_error */
    COMMAND_COUNT
};

/* Sets of commands are masks. */
#define COMMAND_BIT(command) (1U << (command))

/* The results of COMMAND_RETURN and COMMAND_THROW. */
enum { EARLY_RESULT = 7, THROWN_RESULT = 8 };

enum { EVENT_NUMBER_COUNT = 5 };
enum { RESULT_INDEX = 1000000 };

struct event {
    enum event_kind kind;
    int numbers[EVENT_NUMBER_COUNT];
};

/* A text in an event is its number in `texts`, which traces share if they are to be compared. */
struct trace {
    struct intern *texts;
    VECTOR(struct event) events;
};

/* Sets of kinds are masks. */
#define EVENT_BIT(kind) (1U << (kind))

const char *event_name(enum event_kind kind);

/* The C statement, without its semicolon. */
const char *command_statement(enum command command);

/* The index of the first event of one of the kinds, or the number of events. */
int trace_find(const struct trace *trace, unsigned kinds);

/* Whether the traces are equal but for the `ignored` kinds. If not, and `parting` is not null, its
 * two items are set to where each trace leaves the other. */
bool traces_match(const struct trace *left, const struct trace *right, unsigned ignored,
                  int *parting);

/* Prints the events near the one at `focus`, and marks that one. */
void trace_print(FILE *stream, const struct trace *trace, const struct grammar *grammar, int focus);

#endif
