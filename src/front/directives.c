/* The directives that change a setting or hold code for the output. */
#include "front/directives.h"

#include "front/bootstrap/parser.h"
#include "front/parameters.h"
#include "grammar/skeletons.h"
#include "grammar/spelling.h"

#include <stdlib.h>
#include <string.h>

/* The release of bison whose grammars eland reads. */
enum { VERSION_PARTS = 4, DECIMAL = 10 };
static const long bison_level[VERSION_PARTS] = {3, 8, 2};

/* The text between the braces. The closing one may be the digraph `%>`. */
static struct range block_inside(const struct reader *reader, struct lexeme block)
{
    return range_inside(block.range, 1, reader->source->text[block.range.end - 1] == '}' ? 1 : 2);
}

static void define(struct reader *reader, struct definition definition)
{
    definition.origin = ORIGIN_GRAMMAR;
    settings_define(reader->arena, reader->settings, definition, reader->diagnostics);
}

static void outdated_report(struct reader *reader, struct lexeme directive, const char *successor)
{
    report_warning(reader->diagnostics, WARNING_DEPRECATED, directive.range,
                   "%s is deprecated; write %s", directive.directive->name, successor);
}

void directive_flag(struct reader *reader, struct lexeme directive)
{
    struct settings *settings = reader->settings;

    switch (directive.directive->id) {
    case DIRECTIVE_DEBUG:
        settings->trace = true;
        reader->debug_range = directive.range;
        break;
    case DIRECTIVE_DEFAULT_PREC:
    case DIRECTIVE_NO_DEFAULT_PREC:
        reader->no_default_precedence = directive.directive->id == DIRECTIVE_NO_DEFAULT_PREC;
        break;
    case DIRECTIVE_ERROR_VERBOSE:
        outdated_report(reader, directive, "%define parse.error verbose");
        define(reader, (struct definition){
                           .name = "parse.error", .value = "verbose", .range = directive.range});
        break;
    case DIRECTIVE_FIXED_OUTPUT_FILES:
        outdated_report(reader, directive, "%output \"y.tab.c\"");
        settings->output_path = "y.tab.c";
        break;
    case DIRECTIVE_LOCATIONS:
        settings->locations = true;
        reader->locations_range = directive.range;
        break;
    case DIRECTIVE_NO_LINES:
        settings->no_lines = true;
        break;
    case DIRECTIVE_PURE_PARSER:
        outdated_report(reader, directive, "%define api.pure");
        define(reader,
               (struct definition){.name = "api.pure", .value = "", .range = directive.range});
        break;
    case DIRECTIVE_TOKEN_TABLE:
        settings->token_table = true;
        break;
    case DIRECTIVE_VERBOSE:
        settings->report = true;
        break;
    default:
        settings->yacc = true;
        break;
    }
}

/* Reads `3.2` or `3.7.1`, and says whether the text is just that. */
static bool version_read(const char *text, long *parts)
{
    for (int i = 0; i < VERSION_PARTS && *text >= '0' && *text <= '9'; i++) {
        char *end = NULL;

        parts[i] = strtol(text, &end, DECIMAL);
        if (*end != '.')
            return !*end && i > 0;
        text = end + 1;
    }
    return false;
}

static void requirement_check(struct reader *reader, struct lexeme version)
{
    long parts[VERSION_PARTS] = {0};
    int i = 0;

    if (!version_read(version.text, parts)) {
        report_error(reader->diagnostics, version.range, "invalid version; write it like \"3.2\"");
        return;
    }
    reader->settings->drops_old_files |= parts[0] > 3 || (parts[0] == 3 && parts[1] >= 2);
    while (i < VERSION_PARTS - 1 && parts[i] == bison_level[i])
        i++;
    if (parts[i] <= bison_level[i])
        return;
    report_error(reader->diagnostics, version.range,
                 "the grammar needs bison %s, and eland reads those of %ld.%ld.%ld", version.text,
                 bison_level[0], bison_level[1], bison_level[2]);
    reader->settings->needs_newer_bison = true;
}

/* Whether this is the first directive of its kind; a later one is dropped, with a warning. */
static bool first_check(struct reader *reader, struct lexeme directive, struct range *first)
{
    if (!first->source) {
        *first = directive.range;
        return true;
    }
    report_warning(reader->diagnostics, WARNING_OTHER, directive.range,
                   "%s is given twice, and this one is ignored", directive.directive->name);
    report_note(reader->diagnostics, *first, "the first is here");
    return false;
}

static void repetition_check(struct reader *reader, struct lexeme directive, struct range *first)
{
    if (first->source)
        report_objection(
            reader->diagnostics, directive.range,
            arena_format(reader->arena, "%s is given twice", directive.directive->name));
    *first = directive.range;
}

static bool path_check(struct reader *reader, struct lexeme path)
{
    if (!*path.text)
        report_error(reader->diagnostics, path.range, "the file name is empty");
    return *path.text;
}

void directive_text(struct reader *reader, struct lexeme directive, struct lexeme string)
{
    struct settings *settings = reader->settings;

    switch (directive.directive->id) {
    case DIRECTIVE_FILE_PREFIX:
        if (first_check(reader, directive, &reader->file_prefix_range))
            settings->file_prefix = string.text;
        break;
    case DIRECTIVE_NAME_PREFIX:
        if (!first_check(reader, directive, &reader->name_prefix_range))
            break;
        outdated_report(reader, directive,
                        arena_format(reader->arena, "%%define api.prefix {%s}", string.text));
        if (!name_is_c(string.text))
            report_error(reader->diagnostics, string.range, "the prefix is no C name");
        settings->name_prefix = string.text;
        break;
    case DIRECTIVE_OUTPUT:
        if (path_check(reader, string))
            settings->output_path = string.text;
        break;
    case DIRECTIVE_LANGUAGE:
        if (settings->has_language)
            break;
        repetition_check(reader, directive, &reader->language_range);
        language_choose(settings, string.text, string.range, reader->diagnostics);
        break;
    case DIRECTIVE_SKELETON:
        if (settings->has_skeleton)
            break;
        repetition_check(reader, directive, &reader->skeleton_range);
        skeleton_choose(settings, string.text, string.range, reader->diagnostics);
        break;
    default:
        requirement_check(reader, string);
        break;
    }
}

void directive_header(struct reader *reader, struct lexeme path)
{
    reader->settings->header = true;
    if (lexeme_is_present(path) && path_check(reader, path))
        reader->settings->header_path = path.text;
}

void directive_define(struct reader *reader, struct lexeme directive, struct lexeme name,
                      struct lexeme value)
{
    struct definition definition = {
        .name = name.text,
        .value = value.text ? value.text : "",
        .form = value.token == TOKEN_STRING ? FORM_STRING : FORM_KEYWORD,
        .range = range_join(directive.range, lexeme_is_present(value) ? value.range : name.range)};

    if (value.token == TOKEN_BLOCK) {
        definition.form = FORM_BRACES;
        definition.value_range = block_inside(reader, value);
        definition.value = c_text_flatten(reader, definition.value_range);
    } else if (value.token == TOKEN_IDENTIFIER) {
        definition.value_range = value.range;
    }
    define(reader, definition);
}

void directive_expect(struct reader *reader, struct lexeme directive, struct lexeme count)
{
    struct expectation expectation = {count.number, range_join(directive.range, count.range)};

    if (directive.directive->id == DIRECTIVE_EXPECT)
        reader->grammar->shift_reduce = expectation;
    else
        reader->grammar->reduce_reduce = expectation;
}

static void section_add(struct reader *reader, code_vector *section, struct range range)
{
    VECTOR_PUSH(reader->arena, section, (struct code){.range = range});
}

void directive_prologue(struct reader *reader, struct lexeme prologue)
{
    struct code_sections *sections = &reader->grammar->sections;

    section_add(reader,
                sections->unions.count > 0 ? &sections->late_prologue : &sections->early_prologue,
                range_inside(prologue.range, 2, 2));
}

void directive_epilogue(struct reader *reader, struct lexeme epilogue)
{
    reader->grammar->sections.epilogue.range = range_inside(epilogue.range, 2, 0);
}

void directive_code(struct reader *reader, struct lexeme qualifier, struct lexeme block)
{
    struct code_sections *sections = &reader->grammar->sections;
    const struct {
        const char *qualifier;
        code_vector *section;
    } places[] = {{"", &sections->plain},
                  {"top", &sections->top},
                  {"requires", &sections->requires_code},
                  {"provides", &sections->provides},
                  {"pre-printer", &sections->pre_printer},
                  {"post-printer", &sections->post_printer}};
    struct spelling spelling = {.written = qualifier.text ? qualifier.text : ""};

    for (int i = 0; i < COUNT_OF(places); i++) {
        if (strcmp(places[i].qualifier, spelling.written) == 0) {
            section_add(reader, places[i].section, block_inside(reader, block));
            return;
        }
        spelling_offer(&spelling, places[i].qualifier);
    }
    report_error(reader->diagnostics, qualifier.range,
                 "%%code %s is not supported; it may be top, requires, provides, "
                 "pre-printer or post-printer",
                 spelling.written);
    if (spelling.best)
        report_note(reader->diagnostics, qualifier.range, "did you mean '%s'?", spelling.best);
}

void directive_union(struct reader *reader, struct lexeme directive, struct lexeme name,
                     struct lexeme block)
{
    if (lexeme_is_present(name))
        define(reader, (struct definition){.name = "api.value.union.name",
                                           .value = name.text,
                                           .range = name.range,
                                           .value_range = name.range});
    section_add(reader, &reader->grammar->sections.unions, block.range);
    reader->union_range = directive.range;
    reader->is_typed = true;
}

void directive_initial_action(struct reader *reader, struct lexeme block)
{
    section_add(reader, &reader->grammar->sections.initial_actions, block.range);
}

void directive_parameter(struct reader *reader, struct lexeme block)
{
    enum directive_id id = reader->declaration.directive.directive->id;
    struct parameter parameter = parameter_read(reader, block_inside(reader, block));

    if (!parameter.name) {
        report_error(reader->diagnostics, block.range, "this parameter has no name");
        return;
    }
    if (id != DIRECTIVE_LEX_PARAM)
        VECTOR_PUSH(reader->arena, &reader->grammar->parse_parameters, parameter);
    if (id != DIRECTIVE_PARSE_PARAM)
        VECTOR_PUSH(reader->arena, &reader->grammar->lex_parameters, parameter);
}
