/* `reader->open_terms` is the way from the outermost group to the innermost. The use of a template
 * is on it together with the group for its last argument. */
#include "front/notation/terms.h"

#include "front/bootstrap/parser.h"
#include "front/rules.h"
#include "front/symbols.h"
#include "grammar/limits.h"

#include <string.h>

static struct term *term_new(struct reader *reader, enum term_kind kind, struct range range)
{
    struct term *term = ARENA_NEW(reader->arena, struct term);

    term->kind = kind;
    term->range = range;
    return term;
}

static void height_raise(struct reader *reader, struct term *term, const struct term *inner)
{
    if (inner && inner->height >= term->height)
        term->height = inner->height + (term->kind != TERM_USE);
    if (term->height > LIMIT_NESTING)
        reader_refuse_excess(reader, term->range, LIMIT_NESTING, "levels of nesting in one item");
}

void term_add_alternative(struct reader *reader, struct lexeme bar)
{
    struct draft_rule *rule = ARENA_NEW(reader->arena, struct draft_rule);
    struct term *group = VECTOR_LAST(&reader->open_terms);

    rule->opener = bar.range;
    VECTOR_PUSH(reader->arena, &group->alternatives, rule);
    reader->open_rule = rule;
    if (++reader->pattern_count > LIMIT_RULES)
        reader_refuse_excess(reader, bar.range, LIMIT_RULES, "rules");
}

static void group_open(struct reader *reader, struct term *group, struct lexeme opener)
{
    group->height = 1;
    VECTOR_PUSH(reader->arena, &reader->open_terms, group);
    term_add_alternative(reader, opener);
}

void term_open_group(struct reader *reader, struct lexeme tag, struct lexeme bracket)
{
    struct term *group = term_new(reader, TERM_GROUP, bracket.range);

    reader_note_extension(reader, bracket.range, "groups");
    group->tag = tag;
    reader->is_typed |= lexeme_is_present(tag);
    rule_add_term(reader, group, NULL);
    group_open(reader, group, bracket);
}

static void argument_open(struct reader *reader, struct lexeme opener)
{
    struct term *use = VECTOR_LAST(&reader->open_terms);
    struct term *group = term_new(reader, TERM_GROUP, opener.range);

    group->range.begin = opener.range.end;
    VECTOR_PUSH(reader->arena, &use->operands, group);
    group_open(reader, group, opener);
}

void term_open_use(struct reader *reader, struct lexeme name)
{
    struct term *use = term_new(reader, TERM_USE, name.range);

    reader_note_extension(reader, name.range, "templates");
    use->name = name;
    use->name.range.end--;
    rule_add_term(reader, use, name.text);
    VECTOR_PUSH(reader->arena, &reader->open_terms, use);
    argument_open(reader, name);
}

static struct term *group_close(struct reader *reader, int end)
{
    struct term *group = reader->open_terms.items[--reader->open_terms.count];

    group->range.end = end;
    for (int i = 0; i < group->alternatives.count; i++) {
        const struct draft_rule *rule = group->alternatives.items[i];

        for (int j = 0; j < rule->items.count; j++)
            height_raise(reader, group, rule->items.items[j].term);
    }
    return group;
}

static void argument_close(struct reader *reader, struct lexeme closer)
{
    const struct term *group = group_close(reader, closer.range.begin);

    height_raise(reader, VECTOR_LAST(&reader->open_terms), group);
}

void term_add_argument(struct reader *reader, struct lexeme comma)
{
    argument_close(reader, comma);
    argument_open(reader, comma);
}

void term_close(struct reader *reader, struct lexeme bracket)
{
    int count = reader->open_terms.count;
    struct term *term = NULL;

    if (count > 1 && reader->open_terms.items[count - 2]->kind == TERM_USE) {
        argument_close(reader, bracket);
        term = reader->open_terms.items[--reader->open_terms.count];
        term->range.end = bracket.range.end;
    } else {
        term = group_close(reader, bracket.range.end);
    }
    reader->open_rule = reader->open_terms.count > 0
                            ? VECTOR_LAST(&VECTOR_LAST(&reader->open_terms)->alternatives)
                            : VECTOR_LAST(&reader->rules);
    VECTOR_LAST(&reader->open_rule->items).range = term->range;
}

void term_add_suffix(struct reader *reader, struct lexeme suffix)
{
    struct draft_item *item = &VECTOR_LAST(&reader->open_rule->items);
    struct term *term = term_new(reader, TERM_SUFFIX, range_join(item->range, suffix.range));
    struct term *operand = item->term;

    reader_note_extension(reader, suffix.range, suffix.token == '?' ? "options" : "repetitions");
    if (!operand) {
        operand = term_new(reader, TERM_SYMBOL, item->range);
        operand->symbol = item->symbol;
    }
    term->construct = suffix.token == '?'   ? CONSTRUCT_OPTION
                      : suffix.token == '*' ? CONSTRUCT_STAR
                                            : CONSTRUCT_PLUS;
    VECTOR_PUSH(reader->arena, &term->operands, operand);
    height_raise(reader, term, operand);
    item->term = term;
    item->range = term->range;
}

struct term *term_of_parameter(struct reader *reader, struct lexeme name)
{
    if (!reader->open_template || name.token != TOKEN_IDENTIFIER)
        return NULL;

    int index = intern_find(&reader->open_template->parameters, name.text, strlen(name.text));
    if (index < 0)
        return NULL;

    struct term *term = term_new(reader, TERM_PARAMETER, name.range);
    term->parameter = index;
    return term;
}

struct template *template_find(const struct reader *reader, const char *name)
{
    int number = intern_find(&reader->template_names, name, strlen(name));

    return number < 0 ? NULL : reader->templates.items[number];
}

void template_begin(struct reader *reader, struct lexeme inlining, struct lexeme name)
{
    struct template *template = ARENA_NEW(reader->arena, struct template);
    const struct template *earlier = template_find(reader, name.text);

    terms_close_all(reader);
    name.range.end -= name.token == TOKEN_TEMPLATE;
    *template = (struct template){
        .name = name, .is_inline = lexeme_is_present(inlining), .parameters.arena = reader->arena};
    reader->open_template = template;
    if (earlier) {
        report_error(reader->diagnostics, name.range,
                     "%s is defined twice; give one %%rule all its alternatives", name.text);
        report_note(reader->diagnostics, earlier->name.range, "the first is here");
        return;
    }
    intern_add(&reader->template_names, name.text, strlen(name.text));
    VECTOR_PUSH(reader->arena, &reader->templates, template);
}

void template_add_parameter(struct reader *reader, struct lexeme name)
{
    struct intern *parameters = &reader->open_template->parameters;
    int count = parameters->keys.count;

    if (intern_add(parameters, name.text, strlen(name.text)) < count)
        reader_slip(reader, name.range, "two parameters are called %s", name.text);
}

void template_open(struct reader *reader, struct lexeme tag, struct lexeme colon)
{
    struct template *template = reader->open_template;

    template->body = term_new(reader, TERM_GROUP, template->name.range);
    template->body->tag = tag;
    reader->is_typed |= lexeme_is_present(tag);
    if (template->parameters.keys.count == 0 &&
        template_find(reader, template->name.text) == template) {
        template->symbol = rule_define(reader, template->name, true);
        template->symbol->template = template;
        symbol_set_tag(reader, template->symbol, tag.text, tag.range);
    }
    group_open(reader, template->body, colon);
}

void terms_close_all(struct reader *reader)
{
    reader->open_terms.count = 0;
    reader->open_template = NULL;
}
