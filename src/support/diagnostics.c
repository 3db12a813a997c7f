/* Lays out a message as compilers do, so that editors can jump to it:
 *
 *     calc.ll:12:9: warning: the message [-Wother]
 *        12 | exp: exp PLUS exp
 *           |          ^~~~
 *
 * Each goes out in one write, so that the messages of a parallel build do not mingle. */
#include "support/diagnostics.h"

#include "support/excerpt.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A message can quote a name of any length; past this many bytes its middle is left out. */
enum { MESSAGE_SIZE_LIMIT = 4000, GUTTER_WIDTH = 5 };

static const struct {
    const char *name;
    bool is_default;
} warnings[WARNING_COUNT] = {
    [WARNING_CONFLICTS_SR] = {"conflicts-sr", true},
    [WARNING_CONFLICTS_RR] = {"conflicts-rr", true},
    [WARNING_COUNTEREXAMPLES] = {"counterexamples", false},
    [WARNING_DANGLING_ALIAS] = {"dangling-alias", false},
    [WARNING_DEPRECATED] = {"deprecated", true},
    [WARNING_EMPTY_RULE] = {"empty-rule", false},
    [WARNING_LOST_SENTENCES] = {"lost-sentences", false},
    [WARNING_MIDRULE_VALUES] = {"midrule-values", false},
    [WARNING_PRECEDENCE] = {"precedence", false},
    [WARNING_UNUSED_TOKEN] = {"unused-token", false},
    [WARNING_YACC] = {"yacc", false},
    [WARNING_OTHER] = {"other", true},
};

static const struct {
    const char *label;
    const char *colour;
} severities[] = {
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
};

struct message {
    enum severity severity;
    struct range range;
    const char *category; /* of a warning, also of one made an error; else null */
    bool is_one_line;
};

/* The escape sequences for one message; all empty without colour. */
struct palette {
    const char *bold;
    const char *accent;
    const char *plain;
};

const char *warning_name(enum warning warning)
{
    return warnings[warning].name;
}

static bool stream_wants_colour(FILE *stream)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if ((refusal && *refusal) || !terminal || !*terminal || strcmp(terminal, "dumb") == 0)
        return false;
    return isatty(fileno(stream)) == 1;
}

void diagnostics_init(struct diagnostics *diagnostics, FILE *stream)
{
    *diagnostics = (struct diagnostics){.stream = stream, .colour = stream_wants_colour(stream)};
    for (int i = 0; i < WARNING_COUNT; i++)
        diagnostics->enabled[i] = warnings[i].is_default;
}

static bool range_has_line(struct range range)
{
    return range.source && range.begin >= 0;
}

static void place_add(struct text *out, struct range range)
{
    const char *path = range.source ? range.source->path : "eland";
    if (!range_has_line(range)) {
        text_add_printable(out, path, strlen(path));
        return;
    }

    struct line_name name = source_line_name(range.source, range.begin);
    if (name.path)
        path = name.path;
    text_add_printable(out, path, strlen(path));
    text_format(out, ":%d:%d", name.line, source_position(range.source, range.begin).column);
}

const char *place_display(struct arena *arena, struct range range)
{
    struct text place = {.arena = arena};
    place_add(&place, range);
    return text_string(&place);
}

/* Lines after the first are indented, so that none can pass for a message of its own. */
static void lines_add(struct text *out, const char *bytes, size_t length)
{
    for (const char *end = memchr(bytes, '\n', length); end; end = memchr(bytes, '\n', length)) {
        size_t size = (size_t)(end - bytes);
        text_add_printable(out, bytes, size);
        text_add(out, "\n  ");
        bytes += size + 1;
        length -= size + 1;
    }
    text_add_printable(out, bytes, length);
}

static size_t character_start(const char *bytes, size_t offset)
{
    while (offset > 0 && ((unsigned char)bytes[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

static void wording_add(struct text *out, const char *bytes, size_t length)
{
    size_t rest = 0;
    if (length > MESSAGE_SIZE_LIMIT) {
        lines_add(out, bytes, character_start(bytes, MESSAGE_SIZE_LIMIT / 8));
        text_add(out, "...");
        rest = character_start(bytes, length - MESSAGE_SIZE_LIMIT / 8);
    }
    lines_add(out, bytes + rest, length - rest);
}

static void excerpt_add(struct text *out, struct range range, struct palette palette)
{
    struct excerpt excerpt = excerpt_make(out->arena, range);
    const char *number = arena_format(out->arena, "%*d", GUTTER_WIDTH,
                                      source_line_name(range.source, range.begin).line);
    text_format(out, "%s |%s%s\n", number, *excerpt.line ? " " : "", excerpt.line);
    text_format(out, "%*s | %*s%s^", (int)strlen(number), "", excerpt.indent, "", palette.accent);
    for (int i = 1; i < excerpt.width; i++)
        text_add_char(out, '~');
    text_format(out, "%s\n", palette.plain);
}

struct journal *journal_new(struct arena *arena, const struct journal *earlier)
{
    struct journal *journal = ARENA_NEW(arena, struct journal);
    journal->arena = arena;
    for (int i = 0; earlier && i < earlier->records.count; i++)
        VECTOR_PUSH(arena, &journal->records, earlier->records.items[i]);
    return journal;
}

static void message_record(struct journal *journal, struct message message, struct text *wording)
{
    struct text text = {.arena = journal->arena};
    wording_add(&text, text_string(wording), wording->length);
    VECTOR_PUSH(journal->arena, &journal->records,
                (struct record){message.severity,
                                message.severity == SEVERITY_NOTE && !message.is_one_line,
                                message.range, place_display(journal->arena, message.range),
                                text_string(&text), NULL});
}

PRINTF_LIKE(3, 0)
static void message_write(const struct diagnostics *diagnostics, struct message message,
                          const char *format, va_list arguments)
{
    if (diagnostics_are_silent(diagnostics))
        return;
    struct palette palette = {"", "", ""};
    if (diagnostics->colour)
        palette = (struct palette){"\033[1m", severities[message.severity].colour, "\033[0m"};

    struct arena scratch = {0};
    struct text wording = {.arena = &scratch};
    text_vformat(&wording, format, arguments);
    if (diagnostics->journal)
        message_record(diagnostics->journal, message, &wording);

    struct text out = {.arena = &scratch};
    text_add(&out, palette.bold);
    place_add(&out, message.range);
    text_format(&out, ":%s %s%s:%s ", palette.plain, palette.accent,
                severities[message.severity].label, palette.plain);
    wording_add(&out, text_string(&wording), wording.length);
    if (message.category)
        text_format(&out, " [%s-W%s%s%s]", palette.accent,
                    message.severity == SEVERITY_ERROR ? "error=" : "", message.category,
                    palette.plain);
    text_add_char(&out, '\n');
    if (range_has_line(message.range) && !message.is_one_line && !diagnostics->hide_source)
        excerpt_add(&out, message.range, palette);

    fwrite(out.bytes, 1, out.length, diagnostics->stream);
    fflush(diagnostics->stream);
    arena_free(&scratch);
}

PRINTF_LIKE(2, 3)
static void limit_note(const struct diagnostics *diagnostics, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_write(diagnostics, (struct message){.severity = SEVERITY_NOTE}, format, arguments);
    va_end(arguments);
}

/* Counts an error or a warning, and says whether to show it. Each kind has its own limit, so that
 * a flood of warnings hides no error. */
static bool message_admit(struct diagnostics *diagnostics, enum severity severity)
{
    int count =
        severity == SEVERITY_ERROR ? ++diagnostics->error_count : ++diagnostics->warning_count;
    if (count == MESSAGE_LIMIT + 1)
        limit_note(diagnostics, "more than %d %ss; the rest are not shown", MESSAGE_LIMIT,
                   severities[severity].label);
    diagnostics->muted = count > MESSAGE_LIMIT || diagnostics_are_silent(diagnostics);
    return !diagnostics->muted;
}

void report_error(struct diagnostics *diagnostics, struct range range, const char *format, ...)
{
    if (!message_admit(diagnostics, SEVERITY_ERROR))
        return;
    va_list arguments;
    va_start(arguments, format);
    message_write(diagnostics, (struct message){.severity = SEVERITY_ERROR, .range = range}, format,
                  arguments);
    va_end(arguments);
}

PRINTF_LIKE(4, 0)
static void warning_write(struct diagnostics *diagnostics, enum warning warning, struct range range,
                          const char *format, va_list arguments)
{
    if (!diagnostics->enabled[warning]) {
        diagnostics->muted = true;
        return;
    }
    struct message message = {
        .severity = diagnostics->is_error[warning] ? SEVERITY_ERROR : SEVERITY_WARNING,
        .range = range,
        .category = warning_name(warning),
    };
    diagnostics->promoted_count += diagnostics->is_error[warning];
    if (message_admit(diagnostics, message.severity))
        message_write(diagnostics, message, format, arguments);
}

void report_warning(struct diagnostics *diagnostics, enum warning warning, struct range range,
                    const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    warning_write(diagnostics, warning, range, format, arguments);
    va_end(arguments);
}

void report_own_warning(struct diagnostics *diagnostics, enum warning warning, struct range range,
                        const char *format, ...)
{
    if (diagnostics->as_bison) {
        diagnostics->muted = true;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    warning_write(diagnostics, warning, range, format, arguments);
    va_end(arguments);
}

void report_mild_warning(struct diagnostics *diagnostics, struct range range, const char *format,
                         ...)
{
    bool is_error = diagnostics->is_error[WARNING_OTHER];
    va_list arguments;
    va_start(arguments, format);
    diagnostics->is_error[WARNING_OTHER] = false;
    warning_write(diagnostics, WARNING_OTHER, range, format, arguments);
    diagnostics->is_error[WARNING_OTHER] = is_error;
    va_end(arguments);
}

void report_objection(struct diagnostics *diagnostics, struct range range, const char *objection)
{
    if (diagnostics->as_bison)
        report_error(diagnostics, range, "%s", objection);
    else
        report_mild_warning(diagnostics, range, "%s; bison refuses this", objection);
}

void report_note(struct diagnostics *diagnostics, struct range range, const char *format, ...)
{
    if (diagnostics->muted)
        return;
    va_list arguments;
    va_start(arguments, format);
    message_write(diagnostics, (struct message){.severity = SEVERITY_NOTE, .range = range}, format,
                  arguments);
    va_end(arguments);
}

void report_remark(struct diagnostics *diagnostics, struct range range, const char *format, ...)
{
    struct message message = {.severity = SEVERITY_NOTE, .range = range, .is_one_line = true};
    diagnostics->muted = diagnostics->as_bison;
    if (diagnostics->muted)
        return;
    va_list arguments;
    va_start(arguments, format);
    message_write(diagnostics, message, format, arguments);
    va_end(arguments);
}
