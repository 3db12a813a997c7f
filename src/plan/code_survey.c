/* The text is cut into C's tokens, but not preprocessed. */
#include "plan/code_survey.h"

#include "front/scanner.h"
#include "plan/words.h"
#include "support/graph.h"
#include "support/strings.h"

#include <string.h>

/* Whether the text from `begin` to `end` is the given characters, with any white space between. */
static bool text_spells(const struct source *source, int begin, int end, const char *characters)
{
    struct range rest = range_trim(range_bare((struct range){source, begin, end}));
    for (; *characters; characters++) {
        if (rest.begin == rest.end || rest.source->text[rest.begin] != *characters)
            return false;
        rest.begin++;
        rest = range_trim(rest);
    }
    return rest.begin == rest.end;
}

static enum effect action_effect(const struct rule *rule)
{
    struct range range = rule->action.range;
    if (rule->preamble.instructions.count > 0)
        return EFFECT_ANY;
    if (!code_is_present(&rule->action) || text_spells(range.source, range.begin, range.end, "{}"))
        return EFFECT_NONE;
    if (rule->action.references.count != 2 || rule->length == 0)
        return EFFECT_ANY;
    const struct reference *result = &rule->action.references.items[0];
    const struct reference *first = &rule->action.references.items[1];
    bool copies = result->kind == REFERENCE_VALUE && result->is_result &&
                  first->kind == REFERENCE_VALUE && !first->is_result && first->index == 1 &&
                  tags_equal(result->tag, first->tag) &&
                  text_spells(range.source, range.begin, result->range.begin, "{") &&
                  text_spells(range.source, result->range.end, first->range.begin, "=") &&
                  text_spells(range.source, first->range.end, range.end, ";}");
    return copies ? EFFECT_COPY : EFFECT_ANY;
}

bool rule_passes_variant(const struct grammar *grammar, const struct rule *rule)
{
    const struct symbol *first = rule->length > 0 ? &grammar->symbols[rule->rhs[0]] : NULL;
    for (int i = 0; i < rule->preamble.instructions.count; i++)
        if (rule->preamble.instructions.items[i].to.is_result)
            return false;
    return first && first->tag && tags_equal(first->tag, grammar->symbols[rule->lhs].tag) &&
           (!code_is_present(&rule->action) || action_effect(rule) == EFFECT_COPY);
}

/* Whether the reduction makes or ends the life of an object, whatever its action does. */
static bool rule_handles_objects(const struct grammar *grammar, const struct rule *rule)
{
    if (grammar->values != VALUES_VARIANTS)
        return grammar->values == VALUES_EXPIRE && rule->length > 1;
    bool passes = rule_passes_variant(grammar, rule);
    for (int i = 0; i < rule->length; i++) {
        const struct symbol *symbol = &grammar->symbols[rule->rhs[i]];
        if (symbol->destructor || (symbol->tag && !(i == 0 && passes)))
            return true;
    }
    return grammar->symbols[rule->lhs].tag && !passes;
}

enum effect rule_effect(const struct grammar *grammar, rule_id id)
{
    const struct rule *rule = &grammar->rules[id];
    return id != RULE_ACCEPT && rule_handles_objects(grammar, rule) ? EFFECT_ANY
                                                                    : action_effect(rule);
}

static struct range names_find_in(const struct code *code, const char *const *names)
{
    if (!code_is_present(code))
        return (struct range){0};
    const char *text = code->range.source->text;
    for (const char *cursor = text + code->range.begin; cursor < text + code->range.end;) {
        const char *start = cursor;
        enum c_piece piece = scan_c(&cursor);
        size_t length = (size_t)(cursor - start);
        if (piece == C_END)
            break;
        for (int i = 0; piece == C_NAME && names[i]; i++)
            if (strncmp(start, names[i], length) == 0 && !names[i][length])
                return (struct range){code->range.source, (int)(start - text),
                                      (int)(cursor - text)};
    }
    return (struct range){0};
}

static struct range names_find(const struct grammar *grammar, const char *const *names)
{
    const struct code_sections *sections = &grammar->sections;
    struct range found = {0};
    for (rule_id id = 0; id < grammar->rule_count && !found.source; id++)
        for (int i = 0; rule_code(&grammar->rules[id], i) && !found.source; i++)
            found = names_find_in(rule_code(&grammar->rules[id], i), names);
    for (int i = 0; prologue_block(sections, i) && !found.source; i++)
        found = names_find_in(prologue_block(sections, i), names);
    for (int i = 0; i < sections->unions.count && !found.source; i++)
        found = names_find_in(&sections->unions.items[i], names);
    for (int i = 0; i < sections->initial_actions.count && !found.source; i++)
        found = names_find_in(&sections->initial_actions.items[i], names);
    return found;
}

struct range code_find_name(const struct grammar *grammar, const char *name)
{
    return names_find(grammar, (const char *const[]){name, NULL});
}

/* Whether the path ends as `.cc` and `.ypp` do, given the first letter in both cases. */
static bool extension_is_cxx(const char *path, const char *letters)
{
    const char *dot = strrchr(path_base(path), '.');
    return dot &&
           (dot[1] == letters[1] || (dot[1] == letters[0] && dot[2] && strchr("cypx+", dot[2])));
}

/* Whether the code takes the value's address, and so may get to its neighbours on the stack. */
static bool reference_escapes(const struct reference *reference)
{
    int before = reference->range.begin - 1;
    const char *text = source_bare(reference->range.source)->text;
    while (before > 0 && strchr(" \t\n(", text[before]))
        before--;
    return text[before] == '&' && text[before - 1] != '&';
}

/* In yyparse `$$` is one variable, which outlives the action. */
static bool result_escapes(const struct grammar *grammar)
{
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct code *action = &grammar->rules[id].action;
        for (int i = 0; i < action->references.count; i++)
            if (action->references.items[i].is_result &&
                reference_escapes(&action->references.items[i]))
                return true;
    }
    return false;
}

bool yyparse_is_redefined(const struct parser_job *job)
{
    const struct source *source = source_bare(job->grammar->source);
    int line_end = 0;
    for (struct range name = macro_first(source); name.source; name = macro_next(name)) {
        if (name.end < line_end || !range_ends_with(name, "parse"))
            continue;
        line_end = name.end + (int)strcspn(source->text + name.end, "(:\n");
        if (source->text[line_end] != '\n')
            return true;
    }
    return false;
}

const char *const frame_names[] = {
    /* What lasts as long as the function does. */
    "alloca", "_alloca", "__builtin_alloca", "strdupa", "strndupa", "setjmp", "_setjmp",
    "sigsetjmp", "__builtin_setjmp", "__builtin_frame_address", "__builtin_return_address",
    /* What only yyparse has, and what tells a parameter from a reference to it. */
    "yyvsp", "yyerrstatus", "yyresult", "__builtin_FUNCTION", "yymsg", "yymsgbuf", "yymsg_alloc",
    "decltype", NULL};

bool code_needs_yyparse(const struct parser_job *job)
{
    static const char *const signs[] = {
        /* What is local to it. */
        "goto", "yyval",
        /* In C++, a class in any header may make yyparse its friend. */
        "friend", "class", "namespace", "new", "std", NULL};
    return result_escapes(job->grammar) || extension_is_cxx(job->parser_path, "cC") ||
           extension_is_cxx(job->grammar_path, "yY") || names_find(job->grammar, signs).source ||
           names_find(job->grammar, frame_names).source;
}

/* Marks the symbols whose values the rule's action or guard reads. False if that cannot be told. */
static bool code_reads(const struct grammar *grammar, const struct rule *rule,
                       const struct code *code, const struct bitset *is_read)
{
    const struct rule *host = rule->host == NO_RULE ? rule : &grammar->rules[rule->host];
    for (int i = 0; i < code->references.count; i++) {
        const struct reference *reference = &code->references.items[i];
        if (reference->kind != REFERENCE_VALUE || reference->is_result || reference->temporary)
            continue;
        if (reference->index < 1)
            return false;
        bitset_add(is_read[host->rhs[reference->index - 1]], 0);
        for (int n = 0; reference_escapes(reference) && n < host->length; n++)
            bitset_add(is_read[host->rhs[n]], 0);
    }
    for (int i = 0; i < rule->preamble.instructions.count; i++) {
        enum instruction_kind kind = rule->preamble.instructions.items[i].kind;
        if (kind == INSTRUCTION_PRESET || kind == INSTRUCTION_MOVE || kind == INSTRUCTION_RUN)
            return false;
    }
    return true;
}

static bool mentions_result(const struct rule *rule)
{
    for (int i = 0; i < rule->action.references.count; i++)
        if (rule->action.references.items[i].is_result &&
            rule->action.references.items[i].kind == REFERENCE_VALUE)
            return true;
    return false;
}

const bool *values_read(struct arena *arena, const struct grammar *grammar)
{
    bool is_known =
        !code_find_name(grammar, "yyvsp").source && !code_find_name(grammar, "yyval").source;
    struct bitset *is_read = bitset_array(arena, grammar->symbol_count, 1);
    /* A rule's first value becomes its result unless the action says otherwise. */
    struct graph becomes = graph_new(arena, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        is_known &= code_reads(grammar, rule, &rule->action, is_read);
        for (int i = 0; i < rule->guards.count; i++)
            is_known &= code_reads(grammar, rule, &rule->guards.items[i].code, is_read);
        if (rule->length > 0 && !mentions_result(rule))
            graph_add_edge(&becomes, rule->rhs[0], rule->lhs);
    }
    bool has_types = false;
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        if (grammar->symbols[id].destructor)
            bitset_add(is_read[id], 0);
        has_types |= grammar->symbols[id].tag != NULL;
    }
    graph_propagate(&becomes, is_read);

    /* What `$0` is meant to be cannot be told, but in a typed grammar it is a symbol with a type.
     */
    bool *result = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        result[id] =
            bitset_has(is_read[id], 0) || grammar->symbols[id].tag || (!is_known && !has_types);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token_fallback(grammar, token) != NO_SYMBOL)
            result[token] |= result[token_fallback(grammar, token)];
    return result;
}
