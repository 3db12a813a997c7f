/* The rules of comparison, and the shrinking of an input that breaks them. */
#include "judge.h"

#include <string.h>

enum { NO_ERROR = -1 };

struct judge judge_new(struct arena *arena, enum standard standard, struct parser *oracle,
                       struct parser *subject)
{
    struct intern *texts = ARENA_NEW(arena, struct intern);
    texts->arena = arena;
    return (struct judge){
        .standard = standard,
        .oracle = oracle,
        .subject = subject,
        .oracle_trace.texts = texts,
        .subject_trace.texts = texts,
        .exact_trace.texts = texts,
    };
}

static bool trace_has(const struct trace *trace, enum event_kind kind)
{
    return trace_find(trace, EVENT_BIT(kind)) < trace->events.count;
}

static bool error_is_exhaustion(const struct trace *trace, int at)
{
    int text = trace->events.items[at].numbers[0];
    return strcmp(trace->texts->keys.items[text].bytes, "memory exhausted") == 0;
}

/* The index of the first message, or of reading YYerror, which starts recovery without one. */
static int error_find(const struct trace *trace, const struct input *input)
{
    for (int at = 0; at < trace->events.count; at++) {
        const struct event *event = &trace->events.items[at];
        if (event->kind == EVENT_ERROR ||
            (event->kind == EVENT_LEX && event->numbers[0] < input->words.count &&
             input->words.items[event->numbers[0]] == SYMBOL_ERROR))
            return at;
    }
    return NO_ERROR;
}

/* How many tokens are read up to and with the event at `last`. */
static int lex_count(const struct trace *trace, int last)
{
    int count = 0;
    for (int at = 0; at <= last; at++)
        count += trace->events.items[at].kind == EVENT_LEX;
    return count;
}

static bool errors_coincide(const struct event *left, const struct event *right)
{
    return left->kind == right->kind && left->numbers[0] == right->numbers[0] &&
           left->numbers[1] == right->numbers[1];
}

static bool contract_holds(struct judge *judge, const struct input *input)
{
    const struct trace *oracle = &judge->oracle_trace;
    const struct trace *subject = &judge->subject_trace;
    int expected = error_find(oracle, input);
    int actual = error_find(subject, input);
    if (expected == NO_ERROR || actual == NO_ERROR) {
        unsigned ignored = EVENT_BIT(EVENT_LEX) | EVENT_BIT(EVENT_LOOKAHEAD) |
                           EVENT_BIT(EVENT_BLIND) | EVENT_BIT(EVENT_EXPECTED);
        /* Two traces are cut off at different points if what is ignored differs. */
        return traces_match(oracle, subject, ignored, judge->parting) ||
               (trace_has(oracle, EVENT_CUT_OFF) && trace_has(subject, EVENT_CUT_OFF));
    }
    judge->parting[0] = expected;
    judge->parting[1] = actual;
    /* If %nonassoc leaves a state without any action, bison does not read the offending token. */
    if (expected > 0 && oracle->events.items[expected - 1].kind == EVENT_BLIND &&
        lex_count(subject, actual) == oracle->events.items[expected].numbers[1] + 1)
        return true;
    /* A default reduction before the error may fill the stack of just one. */
    return errors_coincide(&oracle->events.items[expected], &subject->events.items[actual]) ||
           (oracle->events.items[expected].kind == EVENT_ERROR &&
            error_is_exhaustion(oracle, expected)) ||
           (subject->events.items[actual].kind == EVENT_ERROR &&
            error_is_exhaustion(subject, actual));
}

/* Two parsers may choose differently between repairs, and read more or fewer tokens to do so. */
static bool traces_match_until_repair(struct judge *judge, const struct input *input)
{
    const struct trace *oracle = &judge->oracle_trace;
    const struct trace *subject = &judge->subject_trace;
    int expected = error_find(oracle, input);
    int actual = error_find(subject, input);
    if (expected == NO_ERROR || actual == NO_ERROR)
        return traces_match(oracle, subject, EVENT_BIT(EVENT_BLIND), judge->parting);
    unsigned ignored = EVENT_BIT(EVENT_BLIND) | EVENT_BIT(EVENT_LEX) | EVENT_BIT(EVENT_LOOKAHEAD) |
                       EVENT_BIT(EVENT_EXPECTED);
    return traces_match(oracle, subject, ignored, judge->parting) ||
           (judge->parting[0] >= expected && judge->parting[1] >= actual &&
            !trace_has(subject, EVENT_HANG));
}

/* Once an exception is thrown, bison's C parser destroys nothing. */
static bool traces_part_at_throw(const struct judge *judge)
{
    const struct trace *oracle = &judge->oracle_trace;
    for (int at = 0; at < judge->parting[0]; at++)
        if (oracle->events.items[at].kind == EVENT_COMMAND &&
            oracle->events.items[at].numbers[0] == COMMAND_THROW)
            return !judge->subject->variation->is_class;
    return false;
}

static bool expected_tokens_match(struct judge *judge, const struct input *input)
{
    const struct trace *subject = &judge->subject_trace;
    const struct trace *exact = &judge->exact_trace;
    /* The exact parser skips the default reductions before an error, and so their commands. */
    int actual = error_find(subject, input);
    if (actual == NO_ERROR || subject->events.items[actual].kind != EVENT_ERROR ||
        trace_find(subject, EVENT_BIT(EVENT_COMMAND)) < actual)
        return true;
    parser_run(judge->exact, input, &judge->exact_trace);
    int expected = error_find(exact, input);
    if (expected == NO_ERROR ||
        !errors_coincide(&exact->events.items[expected], &subject->events.items[actual]))
        return true;
    judge->evidence = exact;
    judge->parting[0] = expected + 1;
    judge->parting[1] = actual + 1;
    return exact->events.items[expected + 1].numbers[0] ==
           subject->events.items[actual + 1].numbers[0];
}

bool judge_accepts(struct judge *judge, const struct input *input)
{
    struct input given = {input->words, judge->standard == STANDARD_TRACE ? input->whim : 0};
    parser_run(judge->oracle, &given, &judge->oracle_trace);
    parser_run(judge->subject, &given, &judge->subject_trace);
    judge->evidence = &judge->oracle_trace;

    unsigned ignored = EVENT_BIT(EVENT_BLIND) | (judge->exact ? EVENT_BIT(EVENT_EXPECTED) : 0);
    bool agree;
    if (judge->standard == STANDARD_CONTRACT)
        agree = contract_holds(judge, &given);
    else if (judge->subject->variation->repairs)
        agree = traces_match_until_repair(judge, &given);
    else
        agree =
            traces_match(&judge->oracle_trace, &judge->subject_trace, ignored, judge->parting) ||
            traces_part_at_throw(judge);
    if (!agree)
        return false;
    if (trace_has(&judge->subject_trace, EVENT_FAULT)) {
        judge->parting[0] = trace_find(&judge->oracle_trace, EVENT_BIT(EVENT_FAULT));
        judge->parting[1] = trace_find(&judge->subject_trace, EVENT_BIT(EVENT_FAULT));
        return false;
    }
    return !judge->exact || expected_tokens_match(judge, &given);
}

bool judge_saw_valid(const struct judge *judge)
{
    const struct trace *trace = &judge->oracle_trace;
    int result = trace_find(trace, EVENT_BIT(EVENT_RESULT));
    return !trace_has(trace, EVENT_ERROR) && result < trace->events.count &&
           trace->events.items[result].numbers[0] == 0;
}

int messages_count(const struct trace *trace)
{
    int count = 0;
    for (int at = 0; at < trace->events.count; at++)
        count += trace->events.items[at].kind == EVENT_ERROR && !error_is_exhaustion(trace, at);
    return count;
}

bool judge_saw_hang(const struct judge *judge)
{
    return trace_has(&judge->oracle_trace, EVENT_HANG) &&
           trace_has(&judge->subject_trace, EVENT_HANG);
}

/* Drops runs of words, long ones first, for as long as the judge still objects. */
static struct input input_shrink(struct arena *arena, struct judge *judge, struct input input)
{
    if (!judge_accepts(judge, &(struct input){input.words, 0}))
        input.whim = 0;
    for (int width = input.words.count; width > 0; width = width > 8 ? width / 2 : width - 1) {
        for (int at = 0; at + width <= input.words.count;) {
            struct input shorter = {.whim = input.whim};
            for (int i = 0; i < input.words.count; i++)
                if (i < at || i >= at + width)
                    VECTOR_PUSH(arena, &shorter.words, input.words.items[i]);
            if (judge_accepts(judge, &shorter))
                at++;
            else
                input = shorter;
        }
    }
    return input;
}

void judge_explain(FILE *stream, struct judge *judge, const struct input *input)
{
    const struct grammar *grammar = judge->subject->variation->grammar;
    /* Each step would wait for the hang. */
    struct input small = trace_has(&judge->subject_trace, EVENT_HANG)
                             ? *input
                             : input_shrink(judge->oracle_trace.texts->arena, judge, *input);
    if (judge_accepts(judge, &small))
        fputs("The difference does not recur, so something uninitialized is read.\n", stream);
    fputs("input:", stream);
    input_print(stream, grammar, &small);
    const struct parser *oracle =
        judge->evidence == &judge->exact_trace ? judge->exact : judge->oracle;
    fprintf(stream, "%s:\n", oracle->path);
    trace_print(stream, judge->evidence, grammar, judge->parting[0]);
    fprintf(stream, "%s:\n", judge->subject->path);
    trace_print(stream, &judge->subject_trace, grammar, judge->parting[1]);
}
