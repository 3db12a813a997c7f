/* `{ x }` is an action and `[ x ]` a label, in yacc as here. So they draw an error only where no C
 * compiler would take them, and otherwise a warning that -Werror leaves be. */
#include "front/notation/mistakes.h"

#include "front/notation/lowering.h"
#include "front/scanner.h"
#include "front/symbols.h"

#include <ctype.h>
#include <string.h>

/* Whether the text holds only what a right side may, with more than tokens that could be macros. */
static bool text_is_right_side(const struct reader *reader, struct range range)
{
    const char *cursor = range.source->text + range.begin;
    const char *end = range.source->text + range.end;
    bool is_telling = false;
    int count = 0;

    while (cursor < end) {
        const char *begin = cursor;
        enum piece piece = scan_grammar(&cursor);

        if (piece == PIECE_IDENTIFIER) {
            const struct draft_symbol *symbol = symbol_find_defined(
                reader, reader_text(reader, reader_range(reader, begin, cursor)));

            if (!symbol)
                return false;
            is_telling |= symbol->has_rules || count++ > 0;
        } else if (piece == PIECE_CHARACTER || piece == PIECE_STRING) {
            is_telling = true;
        } else if (piece != PIECE_BLANK && piece != PIECE_BAR && !strchr("{}[]", *begin) &&
                   piece != PIECE_LABEL) {
            return false;
        }
    }
    return is_telling;
}

static void braces_check(struct reader *reader, const struct code *action)
{
    if (!code_is_present(action) || !text_is_right_side(reader, range_inside(action->range, 1, 1)))
        return;

    const char *inside = reader_trimmed_text(reader, range_inside(action->range, 1, 1));
    const char *message = arena_format(
        reader->arena, "braces hold an action in C; for a repetition, write (%s)*", inside);
    if (strchr("'\"", *inside))
        report_error(reader->diagnostics, action->range, "%s", message);
    else
        report_mild_warning(reader->diagnostics, action->range, "%s", message);
}

static void label_check(struct reader *reader, const struct draft_item *item)
{
    struct range range = item->label_range;

    if (!range.source || item->is_named || !symbol_find_defined(reader, item->label))
        return;

    const unsigned char *text = (const unsigned char *)range.source->text + range.begin;
    if (isspace(text[-1]) || isspace(text[1]))
        report_mild_warning(reader->diagnostics, range,
                            "brackets name the item before them; for an option, write %s?",
                            item->label);
}

/* `exp + term` */
static void suffix_check(struct reader *reader, const struct draft_item *item)
{
    if (!item->term || item->term->kind != TERM_SUFFIX ||
        item->term->operands.items[0]->kind != TERM_SYMBOL)
        return;

    struct range sign = {item->range.source, item->range.end - 1, item->range.end};
    const char *text = sign.source->text + sign.begin;
    if (text[-1] == ' ' && text[1] == ' ')
        report_mild_warning(reader->diagnostics, sign,
                            "this %c applies to %s; as a token, it needs its quotes: '%c'", *text,
                            reader_text(reader, item->term->operands.items[0]->range), *text);
}

/* `factor: ( exp )` */
static void parentheses_check(struct reader *reader, const struct draft_rule *rule)
{
    const struct draft_item *item = rule->items.count == 1 ? &rule->items.items[0] : NULL;

    if (item && item->term && item->term->kind == TERM_GROUP && !item->symbol->construct &&
        item->symbol->has_rules)
        report_mild_warning(reader->diagnostics, item->range,
                            "these parentheses only group; as tokens, they need their quotes: "
                            "'(' %s ')'",
                            item->text);
}

static void rule_check(struct reader *reader, const struct draft_rule *rule)
{
    braces_check(reader, &rule->action);
    parentheses_check(reader, rule);
    for (int i = 0; i < rule->items.count; i++) {
        const struct draft_item *item = &rule->items.items[i];

        braces_check(reader, &item->action);
        label_check(reader, item);
        if (i + 1 < rule->items.count)
            suffix_check(reader, item);
    }
}

static void template_check(struct reader *reader, const struct template *template)
{
    const struct draft_symbol *symbol = template->symbol;

    if (symbol && symbol->start_range.source)
        report_error(reader->diagnostics, symbol->start_range,
                     "the start symbol %s needs ordinary rules, not a %%rule", template->name.text);
    else if (symbol ? !symbol->use_range.source : !template->is_used)
        report_warning(reader->diagnostics, WARNING_OTHER, template->name.range,
                       "the template %s is not used", template->name.text);
}

void mistakes_check(struct reader *reader)
{
    for (int i = 0; i < reader->rules.count && !reader->settings->as_bison; i++)
        rule_check(reader, reader->rules.items[i]);
    for (int i = 0; i < reader->templates.count; i++)
        template_check(reader, reader->templates.items[i]);
}
