/* Finds the labels and jumps in C text. It is not preprocessed, so this knows only the macros that
 * the grammar itself defines, and refuses nothing that stands under an #if. */
#include "front/jumps.h"

#include "front/scanner.h"
#include "support/strings.h"

#include <string.h>

/* A `goto`, or a use of YYBACKUP, which is a jump into yacc's parser too. */
struct jump {
    const char *label; /* null for YYBACKUP */
    struct range range;
    bool is_conditional;
};

/* What an action or the body of a macro holds. */
struct traffic {
    struct code *action;
    struct intern labels;
    VECTOR(struct jump) jumps;
};

struct survey {
    struct reader *reader;
    struct intern macro_names;
    VECTOR(struct traffic *) macros; /* by number in `macro_names` */
    VECTOR(struct traffic *) actions;
};

/* Where a walk through one stretch of code is. */
struct walk {
    const char *cursor;
    const char *end;
    const char *token; /* the last one read; it ends at the cursor */
    enum c_piece piece;
    bool starts_line;
    int conditionals; /* open #ifs */
    int parentheses;
    int colons_due; /* to a `?` or a `case` */
};

/* Whether white space ends a line that no backslash continues. */
static bool blank_breaks_line(const char *at, const char *end)
{
    bool is_spliced = false;

    for (; at < end && *at != '/'; at++) {
        if (*at == '\n' && !is_spliced)
            return true;
        is_spliced = *at == '\\' || (is_spliced && *at != '\n');
    }
    return false;
}

/* Moves to the next token, or fails at the end. */
static bool walk_step(struct walk *walk)
{
    walk->starts_line = walk->token == NULL;
    while (walk->cursor < walk->end) {
        walk->token = walk->cursor;
        walk->piece = scan_c(&walk->cursor);
        if (walk->piece != C_BLANK)
            return walk->piece != C_END;
        walk->starts_line |= blank_breaks_line(walk->token, walk->cursor);
    }
    return false;
}

static size_t token_length(const struct walk *walk)
{
    return (size_t)(walk->cursor - walk->token);
}

static bool token_is(const struct walk *walk, const char *text)
{
    return token_length(walk) == strlen(text) && memcmp(walk->token, text, strlen(text)) == 0;
}

/* A lone colon, not half of C++'s `::`. */
static bool token_is_colon(const struct walk *walk)
{
    return token_is(walk, ":") && walk->token[-1] != ':' && walk->token[1] != ':';
}

static struct traffic *traffic_new(struct arena *arena, struct code *action)
{
    struct traffic *traffic = ARENA_NEW(arena, struct traffic);

    *traffic = (struct traffic){.action = action, .labels.arena = arena};
    return traffic;
}

static bool traffic_has_label(const struct traffic *traffic, const char *label)
{
    return label && intern_find(&traffic->labels, label, strlen(label)) >= 0;
}

/* Reads the start of the directive after a `#`. Returns where the rest of its line is to be noted:
 * with the macro that it defines, or else nowhere that matters. */
static struct traffic *directive_read(struct survey *survey, struct walk *walk)
{
    struct reader *reader = survey->reader;
    struct traffic *body = traffic_new(reader->arena, NULL);

    if (!walk_step(walk))
        return body;
    if (token_is(walk, "if") || token_is(walk, "ifdef") || token_is(walk, "ifndef"))
        walk->conditionals++;
    if (token_is(walk, "endif") && walk->conditionals > 0)
        walk->conditionals--;
    if (!token_is(walk, "define") || !walk_step(walk))
        return body;

    if (token_is(walk, "yyoverflow") && walk->conditionals == 0)
        report_warning(
            reader->diagnostics, WARNING_OTHER, reader_range(reader, walk->token, walk->cursor),
            "yyoverflow is not supported; the stacks grow by YYMALLOC, up to YYMAXDEPTH");
    int number = intern_add(&survey->macro_names, walk->token, token_length(walk));
    if (number == survey->macros.count)
        VECTOR_PUSH(reader->arena, &survey->macros, body);
    survey->macros.items[number] = body;
    return body;
}

/* Notes what the name at hand does: it may jump, be a label, or be a macro that jumps. */
static void name_read(struct survey *survey, const struct walk *walk, struct traffic *traffic)
{
    /* Macros that each use the one before twice would otherwise double the list every time. */
    enum { JUMPS_PER_MACRO = 8 };
    struct reader *reader = survey->reader;
    struct jump jump = {.range = reader_range(reader, walk->token, walk->cursor),
                        .is_conditional = walk->conditionals > 0};
    int number = intern_find(&survey->macro_names, walk->token, token_length(walk));
    bool is_macro = number >= 0 && number < survey->macros.count;
    const struct traffic *macro = is_macro ? survey->macros.items[number] : NULL;
    struct walk next = *walk;

    if (macro) {
        for (int i = 0; macro != traffic && i < macro->jumps.count && i < JUMPS_PER_MACRO; i++) {
            struct jump inner = macro->jumps.items[i];

            inner.range = jump.range;
            inner.is_conditional |= jump.is_conditional;
            if (!traffic_has_label(macro, inner.label))
                VECTOR_PUSH(reader->arena, &traffic->jumps, inner);
        }
    } else if (token_is(walk, "YYBACKUP")) {
        VECTOR_PUSH(reader->arena, &traffic->jumps, jump);
    } else if (!walk_step(&next)) {
        return;
    } else if (token_is(walk, "goto") && next.piece == C_NAME) {
        jump.label = arena_string(reader->arena, next.token, token_length(&next));
        jump.range = reader_range(reader, walk->token, next.cursor);
        VECTOR_PUSH(reader->arena, &traffic->jumps, jump);
    } else if (token_is_colon(&next) && walk->colons_due == 0 && walk->parentheses == 0) {
        intern_add(&traffic->labels, walk->token, token_length(walk));
    }
}

static struct traffic *code_survey(struct survey *survey, struct code *code)
{
    const char *text = survey->reader->source->text;
    struct walk walk = {.cursor = text + code->range.begin, .end = text + code->range.end};
    struct traffic *own = traffic_new(survey->reader->arena, code);
    struct traffic *current = own;

    while (walk_step(&walk)) {
        if (walk.starts_line)
            current = own;
        if (token_is(&walk, "#") && current == own)
            current = directive_read(survey, &walk);
        else if (token_is(&walk, "?") || token_is(&walk, "case"))
            walk.colons_due++;
        else if (token_is_colon(&walk) && walk.colons_due > 0)
            walk.colons_due--;
        else if (token_is(&walk, "("))
            walk.parentheses++;
        else if (token_is(&walk, ")") && walk.parentheses > 0)
            walk.parentheses--;
        else if (walk.piece == C_NAME)
            name_read(survey, &walk, current);
    }
    return own;
}

static void macros_survey(struct survey *survey)
{
    struct code_sections *sections = &survey->reader->grammar->sections;
    code_vector *const in_order[] = {&sections->top,           &sections->early_prologue,
                                     &sections->requires_code, &sections->provides,
                                     &sections->late_prologue, &sections->plain};

    for (int i = 0; i < COUNT_OF(in_order); i++)
        for (int j = 0; j < in_order[i]->count; j++)
            code_survey(survey, &in_order[i]->items[j]);
}

static void action_survey(struct survey *survey, struct code *action)
{
    if (!code_is_present(action))
        return;

    struct traffic *traffic = code_survey(survey, action);
    if (traffic->jumps.count > 0 || traffic->labels.keys.count > 0)
        VECTOR_PUSH(survey->reader->arena, &survey->actions, traffic);
}

/* For a jump to no label of any action. Other than into yacc's parser, it is the compiler's to
 * judge: a macro from a header may hold the label. */
static void stray_jump_report(struct diagnostics *diagnostics, const struct jump *jump)
{
    static const struct {
        const char *label;
        const char *advice;
    } known[] = {
        {"yyabortlab", "YYABORT"},
        {"yyacceptlab", "YYACCEPT"},
        {"yyerrlab", "a call of yyerror and then YYERROR"},
        {"yyerrlab1", "YYERROR"},
        {"yyerrorlab", "YYERROR"},
        {"yyexhaustedlab", "YYNOMEM"},
        {"yyreturn", "YYACCEPT or YYABORT"},
        {"yyreturnlab", "YYACCEPT or YYABORT"},
    };

    if (jump->is_conditional || (jump->label && !string_starts_with(jump->label, "yy")))
        return;
    if (!jump->label) {
        report_error(diagnostics, jump->range, "YYBACKUP is not supported");
        report_note(diagnostics, jump->range,
                    "an action can set yychar and yylval to supply the token after its rule");
        return;
    }
    report_error(diagnostics, jump->range,
                 "goto %s is not supported: no action has that label, and the parser has none",
                 jump->label);
    for (int i = 0; i < COUNT_OF(known); i++)
        if (strcmp(jump->label, known[i].label) == 0)
            report_note(diagnostics, jump->range, "write %s", known[i].advice);
}

static void jumps_resolve(const struct survey *survey)
{
    struct arena *arena = survey->reader->arena;
    struct intern labels = {.arena = arena};
    VECTOR(struct code *) owners = {0}; /* by number in `labels` */

    for (int i = 0; i < survey->actions.count; i++) {
        const struct traffic *traffic = survey->actions.items[i];

        for (int j = 0; j < traffic->labels.keys.count; j++) {
            const struct intern_key *key = &traffic->labels.keys.items[j];

            if (intern_add(&labels, key->bytes, key->size) == owners.count)
                VECTOR_PUSH(arena, &owners, traffic->action);
        }
    }
    for (int i = 0; i < survey->actions.count; i++) {
        const struct traffic *traffic = survey->actions.items[i];

        for (int j = 0; j < traffic->jumps.count; j++) {
            const struct jump *jump = &traffic->jumps.items[j];
            int number = jump->label ? intern_find(&labels, jump->label, strlen(jump->label)) : -1;

            if (number < 0 && !reader_has_said_enough(survey->reader))
                stray_jump_report(survey->reader->diagnostics, jump);
            if (number >= 0 && number < owners.count && !traffic_has_label(traffic, jump->label))
                traffic->action->shares_labels = owners.items[number]->shares_labels = true;
        }
    }
}

void jumps_check(struct reader *reader)
{
    struct survey survey = {.reader = reader, .macro_names.arena = reader->arena};

    macros_survey(&survey);
    for (int i = 0; i < reader->rules.count; i++) {
        struct draft_rule *rule = &reader->rules.items[i];

        for (int j = 0; j < rule->items.count; j++)
            action_survey(&survey, &rule->items.items[j].action);
        action_survey(&survey, &rule->action);
    }
    jumps_resolve(&survey);
}
