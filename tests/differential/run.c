/* The probe that a running twin reports to. It feeds the input, records the trace, tells actions
 * which commands to run, and keeps the books on values and memory. Twins run in this process, as a
 * process for each of millions of inputs would be too slow. */
#include "run.h"

#include "support/random.h"

#include <dlfcn.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

/* Recovery can loop only while actions keep running commands, so those are limited. A rule that
 * reads the end of the input again and again is stopped by the limit on events. */
enum { COMMAND_LIMIT = 40, EVENT_LIMIT = 200000 };

enum { FIRST_CREATED_VALUE = 1000000 };
enum { TICK_MICROSECONDS = 250000, HANG_TICKS = 2, SIGNAL_STACK_SIZE = 1 << 17 };

enum ownership {
    OWNED,
    RELEASED,
    MAYBE_DROPPED, /* by yyclearin, which runs no destructor */
    UNOWNED
};

struct run {
    const struct variation *variation;
    const struct input *input;
    struct trace *trace;
    struct arena arena;
    struct random random;
    int commands_left;
    int eager_percent;
    int_vector tokens;  /* the ownership of each token read */
    int_vector created; /* and of each value that an action made */
    VECTOR(void *) blocks;
};

/* Signal handlers, YYMALLOC and YYFREE take no context. */
static struct run current;
static sigjmp_buf escape;
static volatile sig_atomic_t is_running;
static volatile sig_atomic_t ticks;
static volatile sig_atomic_t fatal_signal;

static void event_add(struct event event)
{
    VECTOR_PUSH(current.trace->texts->arena, &current.trace->events, event);
}

static int text_number(const char *text, size_t length)
{
    return intern_add(current.trace->texts, text, length);
}

static void fault_add(const char *text, int number)
{
    event_add((struct event){EVENT_FAULT, {text_number(text, strlen(text)), number}});
}

static int word_read(void)
{
    int position = current.tokens.count;
    const int_vector *words = &current.input->words;
    int word = position < words->count ? words->items[position] : SYMBOL_END;
    enum ownership ownership = OWNED;
    if (word <= SYMBOL_UNDEFINED || word >= current.variation->grammar->token_count)
        ownership = UNOWNED;
    else if (position == 0 && current.variation->interface != INTERFACE_PULL)
        ownership = MAYBE_DROPPED; /* it is pushed before the parser asks for it */
    VECTOR_PUSH(&current.arena, &current.tokens, (int)ownership);
    return word;
}

static void value_release(int value)
{
    if (!values_are_owned(current.variation))
        return;
    int *ownership = NULL;
    if (value >= 1 && value <= current.tokens.count)
        ownership = &current.tokens.items[value - 1];
    else if (value >= FIRST_CREATED_VALUE && value - FIRST_CREATED_VALUE < current.created.count)
        ownership = &current.created.items[value - FIRST_CREATED_VALUE];

    if (!ownership)
        fault_add("a value that nothing made is released", value);
    else if (*ownership == RELEASED)
        fault_add("a value is released twice", value);
    else if (*ownership != UNOWNED)
        *ownership = RELEASED;
}

/* A repair reads ahead, so the lookahead need not be the last token. */
static void lookahead_drop(void)
{
    int first = current.variation->repairs ? 0 : current.tokens.count - 1;
    for (int i = current.tokens.count - 1; i >= 0 && i >= first; i--)
        if (current.tokens.items[i] == OWNED)
            current.tokens.items[i] = MAYBE_DROPPED;
}

static bool command_decide(enum command command, bool is_eager)
{
    int percent = command == COMMAND_ERROR || command == COMMAND_BREAK ? 15 : 5;
    if (command >= COMMAND_QUIETEN)
        percent = command >= COMMAND_THROW ? 3 : 10;
    if (is_eager && command <= COMMAND_CLEARIN)
        percent = current.eager_percent;
    if (current.commands_left == 0 || !random_chance(&current.random, percent))
        return false;
    current.commands_left--;
    event_add((struct event){EVENT_COMMAND, {(int)command}});
    if (command == COMMAND_CLEARIN)
        lookahead_drop();
    return true;
}

static void expected_add(const char *list)
{
    event_add((struct event){EVENT_EXPECTED, {text_number(list, strlen(list))}});
}

static void error_add(const char *message, int parameter)
{
    const char *rest = strstr(message, ", expecting ");
    if (!rest)
        rest = message + strlen(message);
    int head = text_number(message, (size_t)(rest - message));
    event_add((struct event){EVENT_ERROR, {head, current.tokens.count, parameter}});
    expected_add(rest);
}

static int probe(int kind, const int *numbers, const char *message)
{
    if (current.trace->events.count >= EVENT_LIMIT)
        siglongjmp(escape, 1);
    switch (kind) {
    case EVENT_ERROR:
        error_add(message, numbers[0]);
        return 0;
    case EVENT_EXPECTED:
        expected_add(message);
        return 0;
    case EVENT_FAULT:
        fault_add(message, numbers[0]);
        return 0;
    case EVENT_COMMAND:
        return command_decide((enum command)numbers[0], numbers[1] != 0);
    case EVENT_CREATE:
        VECTOR_PUSH(&current.arena, &current.created, OWNED);
        return FIRST_CREATED_VALUE + current.created.count - 1;
    default:
        break;
    }
    struct event event = {kind == EVENT_CONSUME ? EVENT_VALUE : (enum event_kind)kind, {0}};
    memcpy(event.numbers, numbers, sizeof event.numbers);
    /* With LAC, bison counts an error twice if %nonassoc makes it. */
    if (kind == EVENT_STATE && current.variation->has_lac)
        event.numbers[0] = 0;
    event_add(event);
    if (kind == EVENT_CONSUME || kind == EVENT_DESTROY)
        value_release(numbers[1]);
    return kind == EVENT_LEX ? word_read() : 0;
}

/* New memory holds junk, so that a parser that counts on zeros is found out. */
static void *block_allocate(size_t size)
{
    void *block = malloc(size);
    if (block) {
        memset(block, 0x5a, size);
        VECTOR_PUSH(&current.arena, &current.blocks, block);
    }
    return block;
}

static void block_release(void *block)
{
    for (int i = 0; i < current.blocks.count; i++) {
        if (current.blocks.items[i] == block) {
            current.blocks.items[i] = current.blocks.items[--current.blocks.count];
            free(block);
            return;
        }
    }
    if (block)
        fault_add("YYFREE gets what YYMALLOC did not give", 0);
}

static void leaks_check(const int_vector *ownerships, int first_value)
{
    for (int i = 0; i < ownerships->count; i++)
        if (ownerships->items[i] == OWNED)
            fault_add("a value is neither consumed nor destroyed", first_value + i);
}

static void run_finish(int result)
{
    event_add((struct event){EVENT_RESULT, {result}});
    if (result == EARLY_RESULT) /* nothing is cleaned up */
        return;
    /* If an exception passes, a YYFREE that may need a parameter is not called. */
    if (current.blocks.count > 0 && !(result == THROWN_RESULT && current.variation->has_parameter))
        fault_add("blocks from YYMALLOC are not freed", current.blocks.count);
    if (values_are_owned(current.variation)) {
        leaks_check(&current.tokens, 1);
        leaks_check(&current.created, FIRST_CREATED_VALUE);
    }
}

static void run_abandon(struct parser *parser)
{
    if (fatal_signal == SIGVTALRM)
        event_add((struct event){EVENT_HANG, {0}});
    else if (fatal_signal != 0)
        fault_add("the parser dies of a signal", fatal_signal);
    else
        event_add((struct event){EVENT_CUT_OFF, {0}});
    /* Its static state is no longer to be trusted. */
    parser_unload(parser);
    if (parser_load(parser))
        abort();
}

static void signal_handle(int number)
{
    if (is_running && (number != SIGVTALRM || ++ticks >= HANG_TICKS)) {
        fatal_signal = number;
        siglongjmp(escape, 1);
    }
    if (number != SIGVTALRM) { /* the fault is this program's own */
        signal(number, SIG_DFL);
        raise(number);
    }
}

void runs_prepare(void)
{
    static const int signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGVTALRM};
    static char signal_stack[SIGNAL_STACK_SIZE];
    stack_t stack = {.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
    sigaltstack(&stack, NULL);
    /* With SA_NODEFER there is no signal mask to restore, which saves a system call in each run. */
    struct sigaction action = {.sa_flags = SA_ONSTACK | SA_NODEFER | SA_RESTART};
    action.sa_handler = signal_handle;
    sigemptyset(&action.sa_mask);
    for (int i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &action, NULL);
    struct itimerval timer = {{.tv_usec = TICK_MICROSECONDS}, {.tv_usec = TICK_MICROSECONDS}};
    setitimer(ITIMER_VIRTUAL, &timer, NULL);
}

const char *parser_load(struct parser *parser)
{
    parser->library = dlopen(parser->path, RTLD_LAZY | RTLD_LOCAL);
    void *entry = parser->library ? dlsym(parser->library, "twin_parse") : NULL;
    memcpy(&parser->entry, &entry, sizeof parser->entry);
    return entry ? NULL : dlerror();
}

void parser_unload(struct parser *parser)
{
    if (parser->library)
        dlclose(parser->library);
    parser->library = NULL;
}

void parser_run(struct parser *parser, const struct input *input, struct trace *trace)
{
    current = (struct run){
        .variation = parser->variation,
        .input = input,
        .trace = trace,
        .random = {input->whim},
        .commands_left = input->whim != 0 ? COMMAND_LIMIT : 0,
        .eager_percent = input->whim % 2 ? 100 : 50,
    };
    trace->events.count = 0;
    ticks = 0;
    fatal_signal = 0;
    if (sigsetjmp(escape, 0) == 0) {
        is_running = true;
        int result = parser->entry(probe, block_allocate, block_release);
        is_running = false;
        run_finish(result);
    } else {
        is_running = false;
        run_abandon(parser);
    }
    for (int i = 0; i < current.blocks.count; i++)
        free(current.blocks.items[i]);
    arena_free(&current.arena);
}
