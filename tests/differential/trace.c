/* Comparing and printing traces. */
#include "trace.h"

#include <string.h>

enum { SHOWN_BEFORE = 40, SHOWN_AFTER = 12 };

const char *event_name(enum event_kind kind)
{
    static const char *const names[EVENT_KIND_COUNT] = {
        "lex",     "action", "value", "location", "lookahead", "state",
        "command", "blind",  "error", "expected", "destroy",   "result",
        "cut_off", "hang",   "fault", "create",   "consume",
    };
    return names[kind];
}

const char *command_statement(enum command command)
{
    static const char *const statements[COMMAND_COUNT] = {
        "yyerrok",
        "yyclearin",
        "YYERROR",
        "YYABORT",
        "YYACCEPT",
        "YYNOMEM",
        "break",
        "return early_result",
        "yyerrstatus = position & 3",
        "yychar = some_code()",
        "parameter += 3",
        "*kept += 5",
        "throw 0",
        "RAISE",
    };
    return statements[command];
}

static int trace_seek(const struct trace *trace, int from, unsigned kinds)
{
    while (from < trace->events.count && !(kinds & EVENT_BIT(trace->events.items[from].kind)))
        from++;
    return from;
}

int trace_find(const struct trace *trace, unsigned kinds)
{
    return trace_seek(trace, 0, kinds);
}

static bool events_equal(const struct event *left, const struct event *right)
{
    return left->kind == right->kind &&
           memcmp(left->numbers, right->numbers, sizeof left->numbers) == 0;
}

bool traces_match(const struct trace *left, const struct trace *right, unsigned ignored,
                  int *parting)
{
    int i = trace_seek(left, 0, ~ignored);
    int j = trace_seek(right, 0, ~ignored);
    while (i < left->events.count && j < right->events.count &&
           events_equal(&left->events.items[i], &right->events.items[j])) {
        i = trace_seek(left, i + 1, ~ignored);
        j = trace_seek(right, j + 1, ~ignored);
    }
    if (parting) {
        parting[0] = i;
        parting[1] = j;
    }
    return i == left->events.count && j == right->events.count;
}

static const char *trace_text(const struct trace *trace, int number)
{
    return trace->texts->keys.items[number].bytes;
}

static void reference_print(FILE *stream, char sigil, int index)
{
    if (index == RESULT_INDEX)
        fprintf(stream, "    %c$ = ", sigil);
    else
        fprintf(stream, "    %c%d = ", sigil, index);
}

static void event_print(FILE *stream, const struct trace *trace, const struct grammar *grammar,
                        const struct event *event)
{
    const int *n = event->numbers;
    struct arena arena = {0};
    switch (event->kind) {
    case EVENT_LEX:
        fprintf(stream, "yylex reads token %d (parameter %d)", n[0] + 1, n[1]);
        break;
    case EVENT_ACTION:
        fprintf(stream, "action %d, %s", n[0], rule_display(&arena, grammar, n[0], NO_DOT));
        break;
    case EVENT_VALUE:
        reference_print(stream, '$', n[0]);
        fprintf(stream, "%d", n[1]);
        break;
    case EVENT_LOCATION:
        reference_print(stream, '@', n[0]);
        fprintf(stream, "%d.%d-%d.%d", n[1], n[2], n[3], n[4]);
        break;
    case EVENT_LOOKAHEAD:
        fprintf(stream, "    yychar = %d", n[0]);
        break;
    case EVENT_STATE:
        fprintf(stream, "    yynerrs = %d, recovering = %d, parameter = %d", n[0], n[1], n[2]);
        break;
    case EVENT_COMMAND:
        fprintf(stream, "    %s", command_statement((enum command)n[0]));
        break;
    case EVENT_ERROR:
        fprintf(stream, "yyerror at token %d (parameter %d): %s", n[1], n[2],
                trace_text(trace, n[0]));
        break;
    case EVENT_EXPECTED:
        fprintf(stream, "    ...%s", trace_text(trace, n[0]));
        break;
    case EVENT_DESTROY:
        fprintf(stream, "destructor of %s, value %d (parameter %d)",
                n[0] == NO_SYMBOL ? "a symbol" : grammar->symbols[n[0]].name, n[1], n[2]);
        break;
    case EVENT_RESULT:
        fprintf(stream, "yyparse returns %d", n[0]);
        break;
    case EVENT_FAULT:
        fprintf(stream, "FAULT: %s (%d)", trace_text(trace, n[0]), n[1]);
        break;
    default:
        fputs(event_name(event->kind), stream);
        break;
    }
    arena_free(&arena);
}

void trace_print(FILE *stream, const struct trace *trace, const struct grammar *grammar, int focus)
{
    int first = focus > SHOWN_BEFORE ? focus - SHOWN_BEFORE : 0;
    if (first > 0)
        fprintf(stream, "    (%d earlier events)\n", first);
    int at = first;
    for (; at < trace->events.count && at <= focus + SHOWN_AFTER; at++) {
        fputs(at == focus ? " => " : "    ", stream);
        event_print(stream, trace, grammar, &trace->events.items[at]);
        fputc('\n', stream);
    }
    if (at < trace->events.count)
        fprintf(stream, "    (%d later events)\n", trace->events.count - at);
}
