/* Bison decides from the directives alone, and so does eland-bison. Plain eland also looks at the
 * author's C, to spare a grammar that compiles the other way. Each of these choices only adds or
 * leaves out a declaration, so a wrong one is the compiler's error, never a wrong parser. */
#include "front/authors_code.h"

#include "front/scanner.h"
#include "grammar/prefixes.h"

#include <string.h>

/* A piece of C text. */
struct word {
    const char *begin;
    const char *end;
};

/* Where a name stands in C text, between the pieces that are not blank. */
struct occurrence {
    struct word before[2]; /* the nearest first */
    const char *rest;      /* what follows the name */
};

typedef VECTOR(struct occurrence) occurrence_vector;

static bool word_is(struct word word, const char *text)
{
    size_t length = strlen(text);

    return word.begin && (size_t)(word.end - word.begin) == length &&
           memcmp(word.begin, text, length) == 0;
}

/* The next piece that is not blank; empty at the end of the file. */
static struct word word_read(const char **cursor)
{
    const char *begin = *cursor;

    while (scan_c(cursor) == C_BLANK)
        begin = *cursor;
    return (struct word){begin, *cursor};
}

static void code_search(struct arena *arena, struct range code, const char *name,
                        const char *renamed, occurrence_vector *occurrences)
{
    if (!code.source)
        return;

    const char *end = code.source->text + code.end;
    struct occurrence here = {.rest = code.source->text + code.begin};
    for (struct word word = word_read(&here.rest); word.begin < end; word = word_read(&here.rest)) {
        if (word_is(word, name) || word_is(word, renamed))
            VECTOR_PUSH(arena, occurrences, here);
        here.before[1] = here.before[0];
        here.before[0] = word;
    }
}

/* In all the code outside the rules: the `yy` or `YY` name, also with the prefix for those two. */
static occurrence_vector occurrences_find(const struct reader *reader, const char *name,
                                          const char *prefix)
{
    const struct code_sections *sections = &reader->grammar->sections;
    const char *renamed = arena_format(reader->arena, "%s%s", prefix, name + 2);
    occurrence_vector occurrences = {0};

    for (int i = 0; prologue_block(sections, i); i++)
        code_search(reader->arena, prologue_block(sections, i)->range, name, renamed, &occurrences);
    code_search(reader->arena, sections->epilogue.range, name, renamed, &occurrences);
    return occurrences;
}

static bool macro_is_defined(const struct reader *reader, const char *name, const char *prefix)
{
    occurrence_vector occurrences = occurrences_find(reader, name, prefix);

    for (int i = 0; i < occurrences.count; i++)
        if (word_is(occurrences.items[i].before[0], "define"))
            return true;
    return false;
}

static bool type_is_declared(const struct reader *reader, const char *name, const char *prefix)
{
    occurrence_vector occurrences = occurrences_find(reader, name, prefix);

    for (int i = 0; i < occurrences.count; i++) {
        struct occurrence occurrence = occurrences.items[i];
        struct word next = word_read(&occurrence.rest);

        if (word_is(next, ";") || word_is(next, "{") || word_is(occurrence.before[0], "using"))
            return true;
    }
    return false;
}

static bool members_are_used(const struct reader *reader)
{
    const struct grammar *grammar = reader->grammar;

    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];

        if (symbol->tag && symbol->destructor && symbol->destructor->has_value)
            return true;
    }
    return reader->has_typed_reference;
}

/* With tags and no union, bison declares no YYSTYPE. An `int` serves where no member is used, and
 * lets other files include the header where the grammar's own type is a macro. */
static bool value_type_is_authors(const struct reader *reader, const char *prefix)
{
    const struct settings *settings = reader->settings;
    const struct definition *type = settings_definition(settings, "api.value.type");

    if (reader->union_range.source || settings->value_type != VALUE_TYPE_DEFAULT)
        return false;
    if (type ? strcmp(type->value, "union-directive") == 0
             : !reader->is_typed && !reader->has_typed_reference)
        return false;
    if (settings->as_bison || (type && strcmp(type->value, "none") == 0))
        return true;
    if (macro_is_defined(reader, "YYSTYPE", prefix) ||
        macro_is_defined(reader, "YYSTYPE_IS_DECLARED", prefix))
        return false;
    return members_are_used(reader) || type_is_declared(reader, "YYSTYPE", prefix);
}

static bool word_is_location_type(struct word word)
{
    static const char ending[] = "LTYPE";
    int length = (int)strlen(ending);

    return word.end - word.begin >= length &&
           word_is((struct word){word.end - length, word.end}, ending);
}

/* Whether the parameters, from just after their `(`, have the message and any location as `const`.
 * Moves the cursor over what it reads. */
static bool takes_constants(const char **cursor)
{
    bool is_constant = false;

    for (struct word word = word_read(cursor); word.begin < word.end && !word_is(word, ")");
         word = word_read(cursor)) {
        is_constant = word_is(word, "const") || (is_constant && !word_is(word, ","));
        if (word_is_location_type(word) && !is_constant)
            return false;
    }
    return is_constant;
}

/* Whether the code shows a declaration of the function that the prototype would contradict. */
static bool function_differs(const struct reader *reader, const char *name, const char *prefix)
{
    bool is_lex = strcmp(name, "yylex") == 0;
    occurrence_vector occurrences = occurrences_find(reader, name, prefix);
    struct word list = {reader->source->text, reader->source->text}; /* the last parameters read */

    for (int i = 0; i < occurrences.count; i++) {
        struct occurrence occurrence = occurrences.items[i];
        bool gives_int = word_is(occurrence.before[0], "int");

        if ((list.begin < occurrence.rest && occurrence.rest < list.end) ||
            !(gives_int || word_is(occurrence.before[0], "void")) ||
            !word_is(word_read(&occurrence.rest), "("))
            continue;
        list = (struct word){occurrence.rest, occurrence.rest};
        if (gives_int != is_lex || word_is(occurrence.before[1], "static") ||
            (!is_lex && !takes_constants(&list.end)))
            return true;
    }
    return false;
}

void authors_code_heed(struct reader *reader)
{
    struct settings *settings = reader->settings;
    struct api_prefixes prefixes = api_prefixes_of(reader->arena, settings);

    settings->leaves_value_type = value_type_is_authors(reader, prefixes.upper);
    if (!settings->is_posix || !settings->yacc)
        return;
    settings->declares_lex =
        settings->as_bison || !function_differs(reader, "yylex", prefixes.linked);
    settings->declares_error =
        settings->as_bison || !function_differs(reader, "yyerror", prefixes.linked);
}
