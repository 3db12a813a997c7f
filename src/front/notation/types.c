/* An alternative that passes a value on has a say in the type. One that computes `$$` has a say
 * only if none passes anything on, and then takes `$$` to be like `$1`. Empty alternatives and
 * `error` give zero, which is of any type. */
#include "front/notation/types.h"

#include "front/notation/constructs.h"
#include "front/scanner.h"
#include "front/symbols.h"
#include "grammar/limits.h"

#include <stdlib.h>
#include <string.h>

enum { DECIMAL = 10 };

struct opinion {
    enum value_kind kind;
    const char *tag;
};

/* A piece of C text that is not blank. A `$` comes with what it refers to. */
struct word {
    const char *begin;
    int length;
    enum target target;
};

static struct word word_read(const char **cursor)
{
    struct word word = {.begin = *cursor};
    enum c_piece piece = scan_c(cursor);

    for (; piece == C_BLANK; piece = scan_c(cursor))
        word.begin = *cursor;
    if (piece == C_DOLLAR) {
        const char *after = *cursor + 1;

        if (**cursor == '<' && scan_tag(&after, "$@{}%\"'\n"))
            *cursor = after;
        word.target = scan_target(cursor);
    }
    word.length = (int)(*cursor - word.begin);
    return word;
}

static bool word_is(struct word word, const char *text)
{
    return strncmp(word.begin, text, (size_t)word.length) == 0 && !text[word.length];
}

/* Whether what follows is `= ...;` with no `$$` in it. */
static bool assignment_follows(const char *cursor, const char *end)
{
    if (!word_is(word_read(&cursor), "=") || *cursor == '=')
        return false;
    for (struct word word = word_read(&cursor); cursor < end; word = word_read(&cursor))
        if (word.target == TARGET_RESULT || word_is(word, ";"))
            return word.target != TARGET_RESULT;
    return false;
}

static void result_survey(struct draft_rule *rule)
{
    struct range range = rule->action.range;
    const char *cursor = range.source->text + range.begin;
    const char *end = range.source->text + range.end;
    const char *name = rule->lhs.label ? rule->lhs.label : rule->lhs.name;
    bool starts_statement = false;

    for (int depth = 0; cursor < end;) {
        struct word word = word_read(&cursor);
        struct word rest = {word.begin + 1, word.length - 1, TARGET_NONE};

        if (word.target == TARGET_RESULT ||
            (word.target == TARGET_NAME && name && word_is(rest, name))) {
            rule->notes.sets_result = true;
            rule->overwrites_result =
                depth == 1 && starts_statement && assignment_follows(cursor, end);
            return;
        }
        depth += word_is(word, "{") - word_is(word, "}");
        starts_statement = word_is(word, "{") || word_is(word, "}") || word_is(word, ";");
    }
}

/* The one position that `$n` or `$name` stands for, or 0. */
static int position_find(const struct draft_rule *rule, struct word word)
{
    struct word name = {word.begin + 1, word.length - 1, TARGET_NONE};
    int found = 0;

    if (word.target == TARGET_NUMBER) {
        long number = strtol(name.begin, NULL, DECIMAL);

        return number > 0 && number <= rule->items.count ? (int)number : 0;
    }
    for (int i = 0; word.target == TARGET_NAME && i < rule->items.count; i++) {
        const struct draft_item *item = &rule->items.items[i];
        const char *known = item->label ? item->label : item->name;

        if (known && word_is(name, known)) {
            if (found)
                return 0;
            found = i + 1;
        }
    }
    return found;
}

/* The n of an action that is `{ $$ = $n; }`, or 0. */
static int copy_find(const struct draft_rule *rule)
{
    const char *cursor = rule->action.range.source->text + rule->action.range.begin + 1;

    if (!word_is(word_read(&cursor), "$$") || !word_is(word_read(&cursor), "="))
        return 0;

    int position = position_find(rule, word_read(&cursor));
    return position && word_is(word_read(&cursor), ";") && word_is(word_read(&cursor), "}")
               ? position
               : 0;
}

int rule_default_source(const struct draft_rule *rule)
{
    if (rule->copied != 0)
        return rule->copied > 0 ? rule->copied : 0;
    return rule->items.count > 0;
}

static struct opinion item_opinion(const struct draft_item *item)
{
    const struct draft_symbol *symbol = symbol_resolve(item->symbol);

    if (symbol->construct)
        return (struct opinion){symbol->construct->value, symbol->symbol.tag};
    if (symbol->is_builtin && !symbol->symbol.tag)
        return (struct opinion){VALUE_ZERO, NULL};
    return (struct opinion){VALUE_TYPED, symbol->symbol.tag};
}

bool type_fits(const struct draft_item *item, const struct draft_symbol *symbol)
{
    struct opinion opinion = item_opinion(item);

    return opinion.kind == VALUE_TYPED && tags_equal(opinion.tag, symbol->symbol.tag);
}

static struct opinion opinions_join(struct opinion left, struct opinion right)
{
    if (left.kind == VALUE_TYPED && right.kind == VALUE_TYPED && !tags_equal(left.tag, right.tag))
        return (struct opinion){VALUE_CLASHING, NULL};
    return left.kind >= right.kind ? left : right;
}

static struct opinion construct_opinion(const struct draft_symbol *symbol)
{
    const struct draft_construct *construct = symbol->construct;
    struct opinion passed = {VALUE_ZERO, NULL};
    struct opinion guessed = {VALUE_ZERO, NULL};
    bool computes = false;

    if (construct->is_list || construct_is_repetition(symbol->symbol.construct))
        return (struct opinion){VALUE_NONE, NULL};
    for (int i = 0; i < construct->rules.count; i++) {
        const struct draft_rule *rule = construct->rules.items[i];
        int source = rule_default_source(rule);
        bool is_computed = rule->notes.sets_result && !rule->copied;
        struct opinion *opinion = is_computed ? &guessed : &passed;

        computes |= is_computed;
        if (source > 0)
            *opinion = opinions_join(*opinion, item_opinion(&rule->items.items[source - 1]));
    }
    if (!computes || passed.kind >= VALUE_TYPED)
        return passed;
    return (struct opinion){VALUE_TYPED, guessed.tag};
}

/* Constructs that hold each other take several passes. */
static void tags_settle(struct reader *reader)
{
    struct draft_symbol **ordered = constructs_in_order(reader);
    int count = 0;

    for (int i = 0; i < reader->constructs.count; i++) {
        if (ordered[i]->symbol.tag)
            ordered[i]->construct->value = VALUE_TYPED;
        else
            ordered[count++] = ordered[i];
    }

    bool has_changed = true;
    for (int pass = 0; has_changed && pass < LIMIT_NESTING; pass++) {
        has_changed = false;
        for (int i = 0; i < count; i++) {
            struct draft_symbol *symbol = ordered[i];
            struct opinion opinion = construct_opinion(symbol);

            has_changed |= opinion.kind != symbol->construct->value ||
                           !tags_equal(opinion.tag, symbol->symbol.tag);
            symbol->construct->value = opinion.kind;
            symbol->symbol.tag = opinion.tag;
        }
    }
}

/* An action that converts the value, or that draws an error, has to stay. */
static void copy_settle(struct draft_rule *rule)
{
    if (!type_fits(&rule->items.items[rule->copied - 1], rule->lhs.symbol)) {
        rule->copied = 0;
        return;
    }
    rule->action = (struct code){0};
    rule->notes.sets_result = rule->overwrites_result = false;
}

void types_infer(struct reader *reader)
{
    if (!reader_has_notation(reader))
        return;
    for (int i = 0; i < reader->rules.count; i++) {
        struct draft_rule *rule = reader->rules.items[i];

        if (!code_is_present(&rule->action))
            continue;
        result_survey(rule);
        if (rule->lhs.symbol->construct)
            rule->copied = copy_find(rule);
    }
    tags_settle(reader);
    for (int i = reader->own_rule_count; i < reader->rules.count; i++)
        if (reader->rules.items[i]->copied > 0 && code_is_present(&reader->rules.items[i]->action))
            copy_settle(reader->rules.items[i]);
}

void construct_untyped_report(struct reader *reader, const struct draft_symbol *symbol,
                              struct range range)
{
    struct diagnostics *diagnostics = reader->diagnostics;
    const char *text = reader_text(reader, range);
    const char *name = symbol->symbol.name;

    if (symbol->construct->value == VALUE_NONE) {
        report_error(diagnostics, range, "%s is %s, and a repetition has no value", text, name);
        report_note(diagnostics, range,
                    "let each round add to a value on its left: "
                    "`first[all] (next { $all = add($all, $1); })*`");
        return;
    }
    report_error(diagnostics, range, "%s has no type, as %s", text,
                 arena_format(reader->arena,
                              symbol->construct->value == VALUE_CLASHING
                                  ? "the alternatives of %s differ in theirs"
                                  : "none follows from what %s starts with",
                              name));
    if (symbol->symbol.construct == CONSTRUCT_TEMPLATE ||
        symbol->symbol.construct == CONSTRUCT_INLINE)
        report_note(diagnostics, range,
                    "state one before the colon: `%%rule name(X) <tag>: ... ;`");
    else
        report_note(diagnostics, range,
                    "state one in front of a group that sets it: `<tag>( ... { $$ = ...; })`");
}
