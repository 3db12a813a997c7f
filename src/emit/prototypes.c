/* Authors declare yylex and yyerror in many ways, and a second declaration that differs is an
 * error. So in any doubt nothing is written, which is what bison always does. */
#include "emit/prototypes.h"

#include "front/scanner.h"
#include "plan/words.h"

#include <string.h>

/* Whether the text after `include` names a header of the C or C++ library. */
static bool header_is_standard(struct range name)
{
    static const char *const known[] = {"<assert.h>", "<ctype.h>",  "<errno.h>",   "<limits.h>",
                                        "<math.h>",   "<stdarg.h>", "<stdbool.h>", "<stddef.h>",
                                        "<stdint.h>", "<stdio.h>",  "<stdlib.h>",  "<string.h>"};
    for (int i = 0; i < COUNT_OF(known); i++)
        if (range_starts_with(name, known[i]))
            return true;
    if (!range_starts_with(name, "<"))
        return false;
    name.begin++;
    while (name.begin < name.end && byte_is_in_word(name.source->text[name.begin]))
        name.begin++;
    return range_starts_with(name, ">");
}

static bool includes_foreign_header(struct range code)
{
    for (struct range rest = word_find(code, "include"); rest.source;
         rest = word_find(rest, "include"))
        if (!header_is_standard(range_trim(rest)))
            return true;
    return false;
}

/* The author may write either name of a function that has a prefix. */
struct spellings {
    const char *plain;
    const char *prefixed;
};

static bool may_declare(struct range code, struct spellings names)
{
    return word_occurs(code, names.plain) || word_occurs(code, names.prefixed) ||
           includes_foreign_header(code);
}

static bool prologue_may_declare(const struct code_sections *sections, struct spellings names)
{
    for (int i = 0; prologue_block(sections, i); i++)
        if (may_declare(prologue_block(sections, i)->range, names))
            return true;
    return false;
}

/* Takes the word, and the white space after it, off the end of the range if it is there. */
static bool word_take_last(struct range *range, const char *word)
{
    const char *text = range->source->text;
    int end = range->end;
    while (end > range->begin && text[end - 1] && strchr(" \t\n", text[end - 1]))
        end--;
    int begin = end;
    while (begin > range->begin && byte_is_in_word(text[begin - 1]))
        begin--;
    if (end - begin != (int)strlen(word) || memcmp(text + begin, word, strlen(word)) != 0)
        return false;
    range->end = begin;
    return true;
}

/* Whether the list needs no type of the author's, which might be declared too late. */
static bool parameters_are_plain(struct range list)
{
    static const char *const types[] = {"void", "char", "int", "YYSTYPE", "YYLTYPE"};
    for (;;) {
        const char *start = list.source->text + list.begin;
        const char *comma = memchr(start, ',', (size_t)(list.end - list.begin));
        struct range one = {list.source, list.begin,
                            comma ? list.begin + (int)(comma - start) : list.end};
        bool is_plain = range_trim(one).begin == one.end;
        for (int i = 0; i < COUNT_OF(types); i++)
            is_plain |= word_occurs(one, types[i]);
        if (!is_plain || !comma)
            return is_plain;
        list.begin = one.end + 1;
    }
}

/* The text `[static] int|void NAME(...)` if it starts a line and heads the function's body. The
 * source is null unless the code has just one such. */
static struct range heading_find(struct range code, const char *name)
{
    struct range heading = {0};
    for (struct range rest = word_find(code, name); rest.source; rest = word_find(rest, name)) {
        const char *text = code.source->text;
        struct range before = {code.source, code.begin, rest.begin - (int)strlen(name)};
        struct range after = range_trim(rest);
        if (!range_starts_with(after, "(") ||
            !(word_take_last(&before, "int") || word_take_last(&before, "void")))
            continue;
        word_take_last(&before, "static");
        int open = after.begin + 1;
        int close = open + (int)strcspn(text + open, "()");
        if (heading.source || close >= code.end || text[close] != ')' ||
            (before.end > code.begin && text[before.end - 1] != '\n') ||
            !range_starts_with(range_trim((struct range){code.source, close + 1, code.end}), "{") ||
            !parameters_are_plain((struct range){code.source, open, close}))
            return (struct range){0};
        heading = (struct range){code.source, before.end, close + 1};
    }
    return heading;
}

static bool range_is(struct range range, const char *word)
{
    return range.end - range.begin == (int)strlen(word) && range_starts_with(range, word);
}

/* Whether an action passes the function some other number of arguments than the parser does, or
 * may: old grammars do so, to a function that they never declare. Calls can nest, so they are all
 * followed in one pass. */
static bool is_called_otherwise(struct arena *arena, struct range code, struct spellings names,
                                int commas)
{
    enum { NO_CALL = -1 };
    if (!word_occurs(code, names.plain) && !word_occurs(code, names.prefixed))
        return false;
    const char *text = code.source->text;
    int_vector open = {0}; /* by parenthesis: the commas that its call still lacks, or NO_CALL */
    bool follows_name = false;
    for (const char *cursor = text + code.begin; cursor < text + code.end;) {
        const char *start = cursor;
        enum c_piece piece = scan_c(&cursor);
        if (piece == C_END)
            break;
        if (piece == C_BLANK)
            continue;
        int lacking = open.count > 0 ? VECTOR_LAST(&open) : NO_CALL;
        if (*start == '(')
            VECTOR_PUSH(arena, &open, follows_name ? commas : NO_CALL);
        else if ((follows_name && commas > 0) || (*start == ')' && lacking > 0) ||
                 (*start == ',' && lacking == 0))
            return true;
        else if (*start == ',' && lacking > 0)
            VECTOR_LAST(&open)--;
        else if (*start == ')' && open.count > 0)
            open.count--;
        struct range word = {code.source, (int)(start - text), (int)(cursor - text)};
        follows_name = range_is(word, names.plain) || range_is(word, names.prefixed);
    }
    return open.count > 0 && VECTOR_LAST(&open) > 0;
}

static bool actions_call_otherwise(const struct writer *writer, struct spellings names,
                                   const char *parameters)
{
    int commas = 0;
    for (; *parameters; parameters++)
        commas += *parameters == ',';
    for (rule_id id = 0; id < writer->grammar->rule_count; id++)
        for (int i = 0; rule_code(&writer->grammar->rules[id], i); i++)
            if (is_called_otherwise(writer->arena, rule_code(&writer->grammar->rules[id], i)->range,
                                    names, commas))
                return true;
    return false;
}

void put_missing_prototype(struct writer *writer, const char *result, const char *stem,
                           const char *parameters)
{
    const struct settings *settings = writer->settings;
    const char *prefix = settings->name_prefix ? settings->name_prefix : settings->api_prefix;
    struct spellings names = {arena_format(writer->arena, "yy%s", stem),
                              arena_format(writer->arena, "%s%s", prefix ? prefix : "yy", stem)};
    struct range epilogue = range_bare(writer->grammar->sections.epilogue.range);
    if (prologue_may_declare(&writer->grammar->sections, names) ||
        actions_call_otherwise(writer, names, parameters))
        return;

    struct range heading = heading_find(epilogue, names.plain);
    if (!heading.source)
        heading = heading_find(epilogue, names.prefixed);
    if (heading.source)
        put(writer, "%.*s;\n", heading.end - heading.begin, heading.source->text + heading.begin);
    else if (!may_declare(epilogue, names))
        put(writer, "%s %s(%s);\n", result, names.plain, parameters);
}
