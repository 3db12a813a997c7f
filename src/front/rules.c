/* An action is final until something follows it; then it becomes a symbol of its own, a mid-rule
 * action. */
#include "front/rules.h"

#include "front/bootstrap/parser.h"
#include "front/directives.h"
#include "front/notation/terms.h"
#include "front/symbols.h"
#include "grammar/limits.h"

static void rule_count_check(struct reader *reader, struct range range)
{
    /* Rule 0 is yet to come. */
    if (reader->rules.count + reader->midrule_count + 1 > LIMIT_RULES)
        reader_refuse_excess(reader, range, LIMIT_RULES, "rules");
}

void rule_enter(struct reader *reader, struct draft_rule *rule)
{
    rule->notes.usage = USED_EVERYWHERE;
    VECTOR_PUSH(reader->arena, &reader->rules, rule);
    rule_count_check(reader, rule->opener);
}

struct draft_symbol *rule_define(struct reader *reader, struct lexeme name, bool is_template)
{
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (symbol->class == CLASS_TOKEN) {
        report_error(reader->diagnostics, name.range, "%s is a token, and cannot have rules",
                     symbol->symbol.name);
        if (symbol->class_range.source)
            report_note(reader->diagnostics, symbol->class_range, "it became one here");
        reader->is_broken |= is_template;
    } else if (!symbol->has_rules) {
        symbol_set_class(reader, symbol, CLASS_NONTERMINAL, name.range);
        symbol->has_rules = true;
        symbol->symbol.range = name.range;
    } else if ((is_template || symbol->template) &&
               reader_slip(reader, name.range, "%s cannot have both a %%rule and ordinary rules",
                           symbol->symbol.name)) {
        report_note(reader->diagnostics, symbol->symbol.range, "the first is here");
    }
    return symbol;
}

void rule_begin(struct reader *reader, struct lexeme name, struct lexeme label, struct lexeme colon)
{
    reader->lhs = (struct draft_item){.symbol = rule_define(reader, name, false),
                                      .range = name.range,
                                      .name = name.text,
                                      .label = label.text};
    rule_begin_alternative(reader, colon);
}

void rule_begin_alternative(struct reader *reader, struct lexeme bar)
{
    /* After an earlier slip, the left side may be what was dropped. */
    if (!reader->lhs.symbol && !reader->is_broken)
        reader_slip(reader, bar.range, "this '|' follows no rule");
    terms_close_all(reader);
    reader->open_rule = ARENA_NEW(reader->arena, struct draft_rule);
    *reader->open_rule = (struct draft_rule){.lhs = reader->lhs, .opener = bar.range};
    rule_enter(reader, reader->open_rule);
}

void rule_forget_left_side(struct reader *reader)
{
    reader->lhs.symbol = NULL;
}

static void item_add(struct reader *reader, struct draft_item item)
{
    struct draft_rule *rule = reader->open_rule;

    VECTOR_PUSH(reader->arena, &rule->items, item);
    if (rule->items.count > LIMIT_RULE_LENGTH)
        reader_refuse_excess(reader, item.range, LIMIT_RULE_LENGTH, "symbols in one rule");
}

void rule_make_midrule(struct reader *reader, struct draft_item *item)
{
    const char *name = arena_format(reader->arena, "$@%d", ++reader->midrule_count);

    item->symbol = symbol_new(reader, name, item->range);
    item->symbol->class = CLASS_NONTERMINAL;
    item->symbol->is_midrule = true;
    item->symbol->has_rules = true;
    symbol_set_tag(reader, item->symbol, item->tag.text, item->tag.range);
    rule_count_check(reader, item->range);
}

/* Turns the action so far, if there is one, into a mid-rule action. */
static void action_demote(struct reader *reader)
{
    struct draft_rule *rule = reader->open_rule;
    struct draft_item item = {.range = rule->action.range,
                              .label = rule->action_label,
                              .action = rule->action,
                              .tag = rule->action_tag,
                              .expectations = rule->expectations};

    if (!code_is_present(&rule->action))
        return;
    /* A term may be lowered many times, or never. */
    if (reader->open_terms.count == 0)
        rule_make_midrule(reader, &item);
    item_add(reader, item);
    rule->expectations = (struct draft_expectations){0};
    rule->action = (struct code){0};
    rule->action_tag = NO_LEXEME;
}

void rule_add_symbol(struct reader *reader, struct lexeme name)
{
    struct term *parameter = term_of_parameter(reader, name);

    action_demote(reader);
    item_add(reader,
             (struct draft_item){
                 .symbol = parameter ? NULL : symbol_use(reader, name),
                 .term = parameter,
                 .range = name.range,
                 .text = reader->open_terms.count > 0 ? reader_text(reader, name.range) : NULL,
                 .name = name.token == TOKEN_IDENTIFIER ? name.text : NULL});
}

void rule_add_term(struct reader *reader, struct term *term, const char *name)
{
    action_demote(reader);
    item_add(reader, (struct draft_item){.term = term, .range = term->range, .name = name});
}

void rule_add_label(struct reader *reader, struct lexeme label)
{
    struct draft_item *item = &VECTOR_LAST(&reader->open_rule->items);

    if (item->label)
        reader_slip(reader, label.range, "this item already has a label; for an option, write %s?",
                    label.text);
    item->label = label.text;
    item->label_range = label.range;
}

void rule_add_action(struct reader *reader, struct lexeme tag, struct lexeme block,
                     struct lexeme label)
{
    struct draft_rule *rule = reader->open_rule;

    action_demote(reader);
    rule->action.range = block.range;
    rule->action_tag = tag;
    rule->action_label = label.text;
}

void rule_add_guard(struct reader *reader, struct lexeme block)
{
    struct draft_rule *rule = reader->open_rule;

    action_demote(reader);
    VECTOR_PUSH(reader->arena, &rule->guards,
                (struct guard){rule->items.count, {.range = block.range}});
}

static void repetition_report(struct reader *reader, const char *directive, struct range range,
                              struct range first)
{
    report_error(reader->diagnostics, range, "a rule can have only one %s", directive);
    report_note(reader->diagnostics, first, "the first is here");
}

void rule_mark_empty(struct reader *reader, struct lexeme directive)
{
    struct draft_rule *rule = reader->open_rule;

    if (rule->empty_range.source)
        repetition_report(reader, "%empty", directive.range, rule->empty_range);
    else
        rule->empty_range = directive.range;
}

void rule_set_precedence(struct reader *reader, struct lexeme name)
{
    struct draft_rule *rule = reader->open_rule;

    if (term_of_parameter(reader, name)) {
        report_error(reader->diagnostics, name.range, "%%prec needs a token, and %s is a parameter",
                     name.text);
        return;
    }

    struct draft_symbol *symbol = symbol_get(reader, name);
    if (rule->precedence_token) {
        repetition_report(reader, "%prec", name.range, rule->precedence_range);
    } else if (symbol_set_class(reader, symbol, CLASS_TOKEN, name.range)) {
        rule->precedence_token = symbol;
        rule->precedence_range = name.range;
    }
}

void rule_expect(struct reader *reader, struct lexeme directive, struct lexeme count)
{
    struct draft_rule *rule = reader->open_rule;
    struct expectation *expectation = ARENA_NEW(reader->arena, struct expectation);

    *expectation = (struct expectation){count.number, range_join(directive.range, count.range)};
    if (directive.directive->id == DIRECTIVE_EXPECT)
        rule->expectations.shift_reduce = expectation;
    else if (!reader->settings->as_bison)
        rule->expectations.reduce_reduce = expectation;
    else
        rule_ignore_glr(reader, directive);
}

void rule_ignore_glr(struct reader *reader, struct lexeme directive)
{
    report_warning(reader->diagnostics, WARNING_OTHER, directive.range,
                   "%s is ignored, as it is for GLR parsers only", directive.directive->name);
}

struct range rule_range(const struct draft_rule *rule)
{
    if (rule->is_implied)
        return rule->opener;
    if (rule->items.count > 0)
        return range_join(rule->items.items[0].range, VECTOR_LAST(&rule->items).range);
    if (rule->empty_range.source)
        return rule->empty_range;

    /* Traces give a rule's line, which to bison is that of the first thing written in it. */
    const struct source *source = rule->opener.source;
    struct range first = rule->action.range;
    if (rule->precedence_token && (!first.source || rule->precedence_range.begin < first.begin))
        first = rule->precedence_range;
    if (first.source && source_line(source, first.begin) > source_line(source, rule->opener.end))
        return (struct range){source, first.begin, first.begin};
    return (struct range){source, rule->opener.end, rule->opener.end};
}
