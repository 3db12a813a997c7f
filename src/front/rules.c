/* An action is final until something follows it; then it becomes a symbol of its own, a mid-rule
 * action. */
#include "front/rules.h"

#include "front/bootstrap/parser.h"
#include "front/directives.h"
#include "front/symbols.h"
#include "grammar/limits.h"

static struct draft_rule *rule_current(const struct reader *reader)
{
    return &VECTOR_LAST(&reader->rules);
}

static void rule_count_check(struct reader *reader, struct range range)
{
    /* Rule 0 is yet to come. */
    if (reader->rules.count + reader->midrule_count + 1 > LIMIT_RULES)
        reader_refuse_excess(reader, range, LIMIT_RULES, "rules");
}

void rule_begin(struct reader *reader, struct lexeme name, struct lexeme label, struct lexeme colon)
{
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (symbol->class == CLASS_TOKEN) {
        report_error(reader->diagnostics, name.range, "%s is a token, and cannot have rules",
                     symbol->symbol.name);
        if (symbol->class_range.source)
            report_note(reader->diagnostics, symbol->class_range, "it became one here");
    } else if (!symbol->has_rules) {
        symbol_set_class(reader, symbol, CLASS_NONTERMINAL, name.range);
        symbol->has_rules = true;
        symbol->symbol.range = name.range;
    }
    reader->lhs = (struct draft_item){
        .symbol = symbol, .range = name.range, .name = name.text, .label = label.text};
    rule_begin_alternative(reader, colon);
}

void rule_begin_alternative(struct reader *reader, struct lexeme bar)
{
    /* After an earlier slip, the left side may be what was dropped. */
    if (!reader->lhs.symbol && !reader->is_broken)
        reader_slip(reader, bar.range, "this '|' follows no rule");
    VECTOR_PUSH(reader->arena, &reader->rules,
                (struct draft_rule){.lhs = reader->lhs, .opener = bar.range});
    rule_count_check(reader, bar.range);
}

void rule_forget_left_side(struct reader *reader)
{
    reader->lhs.symbol = NULL;
}

static void item_add(struct reader *reader, struct draft_item item)
{
    struct draft_rule *rule = rule_current(reader);

    VECTOR_PUSH(reader->arena, &rule->items, item);
    if (rule->items.count > LIMIT_RULE_LENGTH)
        reader_refuse_excess(reader, item.range, LIMIT_RULE_LENGTH, "symbols in one rule");
}

/* Turns the action so far, if there is one, into a mid-rule action. */
static void action_demote(struct reader *reader)
{
    struct draft_rule *rule = rule_current(reader);
    struct range range = rule->action.range;

    if (!code_is_present(&rule->action))
        return;

    const char *name = arena_format(reader->arena, "$@%d", ++reader->midrule_count);
    struct draft_symbol *symbol = symbol_new(reader, name, range);
    symbol->class = CLASS_NONTERMINAL;
    symbol->is_midrule = true;
    symbol->has_rules = true;
    symbol_set_tag(reader, symbol, rule->action_tag.text, rule->action_tag.range);
    item_add(reader, (struct draft_item){.symbol = symbol,
                                         .range = range,
                                         .label = rule->action_label,
                                         .action = rule->action,
                                         .expectations = rule->expectations});
    rule->expectations = (struct draft_expectations){0};
    rule->action = (struct code){0};
    rule->action_tag = NO_LEXEME;
    rule_count_check(reader, range);
}

void rule_add_symbol(struct reader *reader, struct lexeme name, struct lexeme label)
{
    action_demote(reader);

    item_add(reader, (struct draft_item){.symbol = symbol_use(reader, name),
                                         .range = name.range,
                                         .name = name.token == TOKEN_IDENTIFIER ? name.text : NULL,
                                         .label = label.text});
}

void rule_add_action(struct reader *reader, struct lexeme tag, struct lexeme block,
                     struct lexeme label)
{
    struct draft_rule *rule = rule_current(reader);

    action_demote(reader);
    rule->action.range = block.range;
    rule->action_tag = tag;
    rule->action_label = label.text;
}

void rule_add_guard(struct reader *reader, struct lexeme block)
{
    struct draft_rule *rule = rule_current(reader);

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
    struct draft_rule *rule = rule_current(reader);

    if (rule->empty_range.source)
        repetition_report(reader, "%empty", directive.range, rule->empty_range);
    else
        rule->empty_range = directive.range;
}

void rule_set_precedence(struct reader *reader, struct lexeme name)
{
    struct draft_rule *rule = rule_current(reader);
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
    struct draft_rule *rule = rule_current(reader);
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
