/* The %define variables: one table of their names and values, and the rules for who may set them,
 * shared by the grammar and the command line. */
#include "grammar/settings.h"

#include "grammar/limits.h"
#include "grammar/spelling.h"
#include "support/strings.h"
#include "support/text.h"

#include <string.h>

enum variable_id {
    API_FILENAME_TYPE,
    API_HEADER_INCLUDE,
    API_LOCATION_FILE,
    API_LOCATION_INCLUDE,
    API_LOCATION_TYPE,
    API_NAMESPACE,
    API_PARSER_CLASS,
    API_PREFIX,
    API_PURE,
    API_PUSH_PULL,
    API_SYMBOL_PREFIX,
    API_TOKEN_CONSTRUCTOR,
    API_TOKEN_PREFIX,
    API_TOKEN_RAW,
    API_VALUE_AUTOMOVE,
    API_VALUE_TYPE,
    API_VALUE_UNION_NAME,
    DEFINE_LOCATION_COMPARISON,
    ELAND_ACTIONS,
    ELAND_LOOKAHEAD,
    ELAND_METHOD,
    ELAND_RUNTIME,
    ELAND_STYLE,
    LOCATIONS,
    LR_DEFAULT_REDUCTION,
    LR_KEEP_UNREACHABLE_STATE,
    LR_TYPE,
    PARSE_ASSERT,
    PARSE_ERROR,
    PARSE_LAC,
    PARSE_LAC_ES_CAPACITY_INITIAL,
    PARSE_LAC_MEMORY_TRACE,
    PARSE_RECOVERY,
    PARSE_TRACE,
    VARIABLE_COUNT
};

/* What a variable takes. Values in another form work too, though some draw a warning. */
enum variable_kind {
    TAKES_FLAG,            /* true or false */
    TAKES_KEYWORD,         /* one of its keywords, bare */
    TAKES_KEYWORD_OR_CODE, /* the same, or C text in braces */
    TAKES_CODE,            /* C text, in braces */
    TAKES_TEXT             /* C text, in any form */
};

enum { NO_MEANING = -1 };

/* A list of these ends with a null word. The empty word stands for no value at all. */
struct keyword {
    const char *word;
    int meaning;
};

struct variable {
    const char *name;
    enum variable_kind kind;
    const struct keyword *keywords;
};

static const struct keyword flags[] = {{"", true}, {"true", true}, {"false", false}, {0}};
static const struct keyword purities[] = {
    {"", PURITY_PURE}, {"true", PURITY_PURE}, {"false", PURITY_NONE}, {"full", PURITY_FULL}, {0}};
static const struct keyword interfaces[] = {
    {"pull", INTERFACE_PULL}, {"push", INTERFACE_PUSH}, {"both", INTERFACE_BOTH}, {0}};
static const struct keyword value_types[] = {
    {"union", VALUE_TYPE_UNION},     {"union-directive", VALUE_TYPE_DEFAULT},
    {"yystype", VALUE_TYPE_DEFAULT}, {"variant", VALUE_TYPE_VARIANT},
    {"none", VALUE_TYPE_DEFAULT},    {0}};
static const struct keyword action_places[] = {
    {"auto", ACTIONS_AUTO}, {"inside", ACTIONS_INSIDE}, {"apart", ACTIONS_APART}, {0}};
static const struct keyword methods[] = {
    {"auto", METHOD_AUTO}, {"ll", METHOD_LL},   {"ll1", METHOD_LL1},
    {"llk", METHOD_LLK},   {"lr0", METHOD_LR0}, {"slr", METHOD_SLR},
    {"lalr", METHOD_LALR}, {"lr1", METHOD_LR1}, {0}};
static const struct keyword lookaheads[] = {{"1", 1}, {"2", 2}, {"3", 3}, {"4", 4}, {"5", 5},
                                            {"6", 6}, {"7", 7}, {"8", 8}, {0}};
_Static_assert(COUNT_OF(lookaheads) == LIMIT_LOOKAHEAD + 1, "a keyword for each length");
static const struct keyword runtimes[] = {
    {"embedded", RUNTIME_EMBEDDED}, {"shared", RUNTIME_SHARED}, {0}};
static const struct keyword styles[] = {
    {"recursive", STYLE_RECURSIVE}, {"table", STYLE_TABLE}, {0}};
static const struct keyword default_reductions[] = {{"most", DEFAULT_REDUCTIONS_MOST},
                                                    {"consistent", DEFAULT_REDUCTIONS_CONSISTENT},
                                                    {"accepting", DEFAULT_REDUCTIONS_ACCEPTING},
                                                    {0}};
static const struct keyword lr_types[] = {
    {"lalr", LR_TYPE_LALR}, {"ielr", LR_TYPE_IELR}, {"canonical-lr", LR_TYPE_CANONICAL}, {0}};
static const struct keyword error_styles[] = {
    {"simple", ERRORS_SIMPLE}, {"verbose", ERRORS_VERBOSE}, {"detailed", ERRORS_DETAILED},
    {"custom", ERRORS_CUSTOM}, {"rich", ERRORS_RICH},       {0}};
static const struct keyword recoveries[] = {
    {"rules", RECOVERY_RULES}, {"repair", RECOVERY_REPAIR}, {0}};
static const struct keyword lacs[] = {{"none", false}, {"full", true}, {0}};
static const struct keyword memory_traces[] = {{"failures", false}, {"full", true}, {0}};

static const struct variable variables[VARIABLE_COUNT] = {
    [API_FILENAME_TYPE] = {"api.filename.type", TAKES_CODE, NULL},
    [API_HEADER_INCLUDE] = {"api.header.include", TAKES_TEXT, NULL},
    [API_LOCATION_FILE] = {"api.location.file", TAKES_TEXT, NULL},
    [API_LOCATION_INCLUDE] = {"api.location.include", TAKES_TEXT, NULL},
    [API_LOCATION_TYPE] = {"api.location.type", TAKES_CODE, NULL},
    [API_NAMESPACE] = {"api.namespace", TAKES_CODE, NULL},
    [API_PARSER_CLASS] = {"api.parser.class", TAKES_CODE, NULL},
    [API_PREFIX] = {"api.prefix", TAKES_CODE, NULL},
    [API_PURE] = {"api.pure", TAKES_KEYWORD, purities},
    [API_PUSH_PULL] = {"api.push-pull", TAKES_KEYWORD, interfaces},
    [API_SYMBOL_PREFIX] = {"api.symbol.prefix", TAKES_TEXT, NULL},
    [API_TOKEN_CONSTRUCTOR] = {"api.token.constructor", TAKES_FLAG, flags},
    [API_TOKEN_PREFIX] = {"api.token.prefix", TAKES_CODE, NULL},
    [API_TOKEN_RAW] = {"api.token.raw", TAKES_FLAG, flags},
    [API_VALUE_AUTOMOVE] = {"api.value.automove", TAKES_FLAG, flags},
    [API_VALUE_TYPE] = {"api.value.type", TAKES_KEYWORD_OR_CODE, value_types},
    [API_VALUE_UNION_NAME] = {"api.value.union.name", TAKES_TEXT, NULL},
    [DEFINE_LOCATION_COMPARISON] = {"define_location_comparison", TAKES_FLAG, flags},
    [ELAND_ACTIONS] = {"eland.actions", TAKES_KEYWORD, action_places},
    [ELAND_LOOKAHEAD] = {"eland.lookahead", TAKES_KEYWORD, lookaheads},
    [ELAND_METHOD] = {"eland.method", TAKES_KEYWORD, methods},
    [ELAND_RUNTIME] = {"eland.runtime", TAKES_KEYWORD, runtimes},
    [ELAND_STYLE] = {"eland.style", TAKES_KEYWORD, styles},
    [LOCATIONS] = {"locations", TAKES_FLAG, flags},
    [LR_DEFAULT_REDUCTION] = {"lr.default-reduction", TAKES_KEYWORD, default_reductions},
    [LR_KEEP_UNREACHABLE_STATE] = {"lr.keep-unreachable-state", TAKES_FLAG, flags},
    [LR_TYPE] = {"lr.type", TAKES_KEYWORD, lr_types},
    [PARSE_ASSERT] = {"parse.assert", TAKES_FLAG, flags},
    [PARSE_ERROR] = {"parse.error", TAKES_KEYWORD, error_styles},
    [PARSE_LAC] = {"parse.lac", TAKES_KEYWORD, lacs},
    [PARSE_LAC_ES_CAPACITY_INITIAL] = {"parse.lac.es-capacity-initial", TAKES_TEXT, NULL},
    [PARSE_LAC_MEMORY_TRACE] = {"parse.lac.memory-trace", TAKES_KEYWORD, memory_traces},
    [PARSE_RECOVERY] = {"parse.recovery", TAKES_KEYWORD, recoveries},
    [PARSE_TRACE] = {"parse.trace", TAKES_FLAG, flags},
};

static const struct {
    const char *name;
    enum variable_id variable;
} old_names[] = {
    {"api.push_pull", API_PUSH_PULL},
    {"api.tokens.prefix", API_TOKEN_PREFIX},
    {"filename_type", API_FILENAME_TYPE},
    {"lex_symbol", API_TOKEN_CONSTRUCTOR},
    {"location_type", API_LOCATION_TYPE},
    {"lr.default-reductions", LR_DEFAULT_REDUCTION},
    {"lr.keep-unreachable-states", LR_KEEP_UNREACHABLE_STATE},
    {"lr.keep_unreachable_states", LR_KEEP_UNREACHABLE_STATE},
    {"namespace", API_NAMESPACE},
    {"parser_class_name", API_PARSER_CLASS},
};

const char *settings_variable_name(int index)
{
    return index < VARIABLE_COUNT ? variables[index].name : NULL;
}

const char *method_name(enum method method)
{
    const struct keyword *keyword = methods;

    while (keyword->word && keyword->meaning != (int)method)
        keyword++;
    return keyword->word;
}

static struct definition *definition_find(const struct settings *settings, const char *name)
{
    for (int i = 0; i < settings->definitions.count; i++)
        if (strcmp(settings->definitions.items[i].name, name) == 0)
            return &settings->definitions.items[i];
    return NULL;
}

const struct definition *settings_definition(const struct settings *settings, const char *name)
{
    return definition_find(settings, name);
}

bool settings_deny(const struct settings *settings, const char *name)
{
    const struct definition *definition = definition_find(settings, name);

    return definition && strcmp(definition->value, "false") == 0;
}

static const struct variable *variable_find(const struct definition *definition,
                                            struct diagnostics *diagnostics)
{
    struct spelling spelling = {.written = definition->name};

    for (int i = 0; i < VARIABLE_COUNT; i++) {
        if (strcmp(variables[i].name, definition->name) == 0)
            return &variables[i];
        spelling_offer(&spelling, variables[i].name);
    }
    for (int i = 0; i < COUNT_OF(old_names); i++) {
        if (strcmp(old_names[i].name, definition->name) == 0) {
            const struct variable *variable = &variables[old_names[i].variable];

            report_warning(diagnostics, WARNING_DEPRECATED, definition->range,
                           "'%s' is an old name; write '%s'", definition->name, variable->name);
            return variable;
        }
    }
    report_error(diagnostics, definition->range, "%%define variable '%s' is not supported",
                 definition->name);
    if (spelling.best)
        report_note(diagnostics, definition->range, "did you mean '%s'?", spelling.best);
    return NULL;
}

/* The keywords, as `a, b or c`. */
static const char *keywords_display(struct arena *arena, const struct keyword *keywords)
{
    struct text text = {.arena = arena};
    const char *last = NULL;

    for (const struct keyword *keyword = keywords; keyword->word; keyword++) {
        if (!*keyword->word)
            continue;
        if (last)
            text_format(&text, "%s%s", text.length ? ", " : "", last);
        last = keyword->word;
    }
    text_format(&text, "%s%s", text.length ? " or " : "", last ? last : "");
    return text_string(&text);
}

/* The meaning of the definition's keyword, or NO_MEANING after an error. */
static int keyword_read(struct arena *arena, const struct variable *variable,
                        const struct definition *definition, struct diagnostics *diagnostics)
{
    const struct keyword *keyword = variable->keywords;
    const char *value = definition->value;

    while (keyword->word && strcmp(keyword->word, value) != 0)
        keyword++;
    if (keyword->word)
        return keyword->meaning;

    const char *choices = arena_format(
        arena, "%s%s", variable->kind == TAKES_KEYWORD_OR_CODE ? "a type in braces, " : "",
        keywords_display(arena, variable->keywords));
    if (*value)
        report_error(diagnostics, definition->range, "invalid value '%s' for %s; it may be %s",
                     value, variable->name, choices);
    else
        report_error(diagnostics, definition->range, "%s needs a value: %s", variable->name,
                     choices);
    return NO_MEANING;
}

/* Whether C text fits where the variable puts it. */
static bool code_check(enum variable_id variable, const struct definition *definition,
                       struct diagnostics *diagnostics)
{
    bool is_prefix =
        variable == API_PREFIX || variable == API_TOKEN_PREFIX || variable == API_SYMBOL_PREFIX;

    if (!*definition->value && !is_prefix && variable != API_HEADER_INCLUDE) {
        report_error(diagnostics, definition->range, "%s needs a value", definition->name);
        return false;
    }
    if (variable == API_LOCATION_FILE && definition->form != FORM_STRING &&
        strcmp(definition->value, "none") != 0) {
        report_error(diagnostics, definition->range, "%s takes none, or a name in quotes",
                     definition->name);
        return false;
    }
    if ((is_prefix || variable == API_VALUE_UNION_NAME || variable == API_PARSER_CLASS) &&
        !name_is_c(definition->value)) {
        report_error(diagnostics, definition->range, "invalid value '%s' for %s; it is no C name",
                     definition->value, definition->name);
        return false;
    }
    return true;
}

static void form_check(const struct variable *variable, const struct definition *definition,
                       bool is_keyword, struct diagnostics *diagnostics)
{
    if (variable->kind == TAKES_CODE && definition->form != FORM_BRACES)
        report_warning(diagnostics, WARNING_DEPRECATED, definition->range,
                       "write the value of %s in braces: {%s}", variable->name, definition->value);
    if (is_keyword && variable->kind != TAKES_FLAG && definition->form != FORM_KEYWORD)
        report_warning(diagnostics, WARNING_DEPRECATED, definition->range,
                       "write the value of %s without %s", variable->name,
                       definition->form == FORM_STRING ? "quotes" : "braces");
}

static const char *include_operand(struct arena *arena, const struct definition *definition)
{
    const char *value = definition->value;

    if (!*value)
        return NULL;
    if (definition->form == FORM_BRACES || *value == '"' || *value == '<')
        return value;
    return arena_format(arena, "\"%s\"", value);
}

static void variable_store(struct arena *arena, struct settings *settings,
                           enum variable_id variable, const struct definition *definition,
                           int meaning)
{
    const char *value = definition->value;

    switch (variable) {
    case API_HEADER_INCLUDE:
        settings->header_include = include_operand(arena, definition);
        break;
    case API_FILENAME_TYPE:
        settings->filename_type = value;
        break;
    case API_LOCATION_FILE:
        settings->location_file = definition->form == FORM_STRING ? value : "";
        break;
    case API_LOCATION_INCLUDE:
        settings->location_include = include_operand(arena, definition);
        break;
    case API_LOCATION_TYPE:
        settings->location_type = value;
        break;
    case API_NAMESPACE:
        settings->class_namespace = value + (string_starts_with(value, "::") ? 2 : 0);
        break;
    case API_PARSER_CLASS:
        settings->class_name = value;
        break;
    case API_TOKEN_CONSTRUCTOR:
        settings->token_constructors = meaning;
        break;
    case API_VALUE_AUTOMOVE:
        settings->automove = meaning;
        break;
    case DEFINE_LOCATION_COMPARISON:
        settings->compares_locations = meaning;
        break;
    case PARSE_ASSERT:
        settings->asserts = meaning;
        break;
    case API_PREFIX:
        settings->api_prefix = value;
        break;
    case API_PURE:
        settings->purity = (enum purity)meaning;
        break;
    case API_PUSH_PULL:
        settings->interface = (enum interface)meaning;
        break;
    case API_SYMBOL_PREFIX:
        settings->symbol_prefix = value;
        break;
    case API_TOKEN_PREFIX:
        settings->token_prefix = value;
        break;
    case API_TOKEN_RAW:
        settings->raw_tokens = meaning;
        break;
    case API_VALUE_TYPE:
        settings->value_type_name = definition->form == FORM_BRACES ? value : NULL;
        settings->value_type =
            settings->value_type_name ? VALUE_TYPE_NAMED : (enum value_type)meaning;
        break;
    case API_VALUE_UNION_NAME:
        settings->union_name = value;
        break;
    case ELAND_ACTIONS:
        settings->actions = (enum action_place)meaning;
        break;
    case ELAND_LOOKAHEAD:
        settings->lookahead = meaning;
        break;
    case ELAND_METHOD:
        settings->method = (enum method)meaning;
        break;
    case ELAND_RUNTIME:
        settings->runtime = (enum runtime)meaning;
        break;
    case ELAND_STYLE:
        settings->style = (enum style)meaning;
        break;
    case LR_DEFAULT_REDUCTION:
        settings->default_reductions = (enum default_reductions)meaning;
        break;
    case LR_KEEP_UNREACHABLE_STATE:
        settings->keeps_unreachable_states = meaning;
        break;
    case LR_TYPE:
        settings->lr_type = (enum lr_type)meaning;
        break;
    case PARSE_ERROR:
        settings->errors = (enum error_style)meaning;
        break;
    case PARSE_RECOVERY:
        settings->recovery = (enum recovery)meaning;
        break;
    case PARSE_LAC:
        settings->lac = meaning;
        break;
    case PARSE_TRACE:
        settings->trace = meaning;
        break;
    default: /* it changes nothing, or the front end reads the definition itself */
        break;
    }
}

/* Judges a definition in the grammar of a variable that already has one, which stays. */
static bool redefinition_check(const struct definition *earlier, const struct definition *later,
                               struct diagnostics *diagnostics)
{
    bool is_own = string_starts_with(later->name, "eland.");
    bool agrees = strcmp(earlier->value, later->value) == 0;

    if (earlier->origin == ORIGIN_FORCED || (earlier->origin == ORIGIN_OPTION && is_own))
        return true;
    if (agrees)
        report_warning(diagnostics, WARNING_OTHER, later->range, "%s is defined twice",
                       later->name);
    else
        report_error(diagnostics, later->range, "%s is defined twice, with different values",
                     later->name);
    if (earlier->origin == ORIGIN_GRAMMAR)
        report_note(diagnostics, earlier->range, "the first definition is here");
    else
        report_note(diagnostics, earlier->range,
                    "the first definition is on the command line; -F overrules the grammar");
    return agrees;
}

bool settings_define(struct arena *arena, struct settings *settings, struct definition definition,
                     struct diagnostics *diagnostics)
{
    if (strcmp(definition.name, "variant") == 0 && strcmp(definition.value, "false") != 0) {
        report_warning(diagnostics, WARNING_DEPRECATED, definition.range,
                       "'variant' is an old name; write 'api.value.type variant'");
        definition.name = "api.value.type";
        definition.value = "variant";
        definition.form = FORM_KEYWORD;
    }
    const struct variable *variable = variable_find(&definition, diagnostics);
    if (!variable)
        return false;
    definition.name = variable->name;

    enum variable_id id = (enum variable_id)(variable - variables);
    bool is_keyword = variable->keywords &&
                      !(variable->kind == TAKES_KEYWORD_OR_CODE && definition.form == FORM_BRACES);
    int meaning = is_keyword ? keyword_read(arena, variable, &definition, diagnostics) : 0;
    if (is_keyword ? meaning == NO_MEANING : !code_check(id, &definition, diagnostics))
        return false;

    struct definition *earlier = definition_find(settings, definition.name);
    if (earlier && definition.origin == ORIGIN_GRAMMAR)
        return redefinition_check(earlier, &definition, diagnostics);
    form_check(variable, &definition, is_keyword, diagnostics);
    if (earlier)
        *earlier = definition;
    else
        VECTOR_PUSH(arena, &settings->definitions, definition);
    variable_store(arena, settings, id, &definition, meaning);
    return true;
}

bool settings_define_option(struct arena *arena, struct settings *settings, const char *argument,
                            enum origin origin, struct diagnostics *diagnostics)
{
    size_t name_length = strcspn(argument, "=");
    const char *value = argument + name_length + (argument[name_length] == '=');
    size_t length = strlen(value);
    struct definition definition = {.name = arena_string(arena, argument, name_length),
                                    .origin = origin};

    if (length >= 2 && value[0] == '{' && value[length - 1] == '}')
        definition.form = FORM_BRACES;
    else if (length >= 2 && value[0] == '"' && value[length - 1] == '"')
        definition.form = FORM_STRING;
    definition.value = definition.form == FORM_KEYWORD ? arena_string(arena, value, length)
                                                       : arena_string(arena, value + 1, length - 2);
    return settings_define(arena, settings, definition, diagnostics);
}

const char *path_map(struct arena *arena, const struct settings *settings, const char *path)
{
    for (int i = 0; path && i < settings->prefix_maps.count; i++) {
        struct prefix_map map = settings->prefix_maps.items[i];
        if (string_starts_with(path, map.from))
            return arena_format(arena, "%s%s", map.to, path + strlen(map.from));
    }
    return path;
}
