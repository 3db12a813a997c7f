/* The page goes from the answer to the details: conflicts, islands, classes, each nonterminal,
 * the tokens, the table. Ids are made of numbers, so grammar text appears only as escaped content.
 */
#include "workbench/report/page.h"

#include "workbench/report/page_messages.h"
#include "workbench/report/page_table.h"
#include "workbench/report/railroad.h"
#include "workbench/report/style.h"
#include "workbench/show/escape.h"
#include "workbench/show/lr_table.h"

/* A set of more tokens than this is folded away. */
enum { OPEN_SET_LIMIT = 12 };

struct composer {
    const struct page *page;
    const struct view *view;
    const struct grammar *grammar;
    FILE *stream;
    const char **names; /* by symbol, escaped */
    int_vector *users;  /* by symbol: the nonterminals whose rules mention it */
};

static const char *escaped(const struct composer *composer, const char *string)
{
    return html_escape(composer->view->arena, string);
}

static int_vector *users_find(const struct view *view)
{
    const struct grammar *grammar = view->grammar;
    int_vector *users = ARENA_ARRAY(view->arena, int_vector, grammar->symbol_count);
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id user = view->nonterminals.items[n];
        const int_vector *rules = &grammar->symbols[user].rules;
        for (int r = 0; r < rules->count; r++) {
            const struct rule *rule = &grammar->rules[rules->items[r]];
            for (int i = 0; i < rule->length; i++) {
                int_vector *own = &users[rule->rhs[i]];
                if (own->count == 0 || VECTOR_LAST(own) != user)
                    VECTOR_PUSH(view->arena, own, user);
            }
        }
    }
    return users;
}

/* Each with a blank before it; nonterminals are links. */
static void symbols_write(const struct composer *composer, const symbol_id *symbols, int count)
{
    for (int i = 0; i < count; i++) {
        const char *name = composer->names[symbols[i]];
        if (symbol_is_token(composer->grammar, symbols[i]) ||
            composer->grammar->symbols[symbols[i]].marker != MARKER_NONE)
            fprintf(composer->stream, " %s", name);
        else
            fprintf(composer->stream, " <a href=\"#n%d\">%s</a>", symbols[i], name);
    }
}

static void set_write(const struct composer *composer, struct bitset set)
{
    int_vector tokens = view_members(composer->view, set);
    bool is_folded = tokens.count > OPEN_SET_LIMIT;
    if (is_folded)
        fprintf(composer->stream, "<details><summary>%d tokens</summary>", tokens.count);
    symbols_write(composer, tokens.items, tokens.count);
    fputs(tokens.count == 0 ? "-" : "", composer->stream);
    fputs(is_folded ? "</details>" : "", composer->stream);
}

static void head_write(const struct composer *composer)
{
    FILE *stream = composer->stream;
    fprintf(stream,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>%s</title>\n<style>\n",
            escaped(composer, composer->page->title));
    style_write(stream);
    fputs("</style>\n</head>\n<body>\n<nav><ul>\n"
          "<li><a href=\"#conflicts\">Conflicts</a></li>\n",
          stream);
    if (composer->page->islands.all.count > 0)
        fputs("<li><a href=\"#islands\">Islands</a></li>\n", stream);
    fputs("<li><a href=\"#classes\">Classes</a></li>\n"
          "<li><a href=\"#rules\">Rules</a></li>\n"
          "<li><a href=\"#tokens\">Tokens</a></li>\n"
          "<li><a href=\"#table\">Table</a></li>\n"
          "</ul><ul class=\"mono\">\n",
          stream);
    for (int n = 0; n < composer->view->nonterminals.count; n++) {
        symbol_id symbol = composer->view->nonterminals.items[n];
        if (!symbol_is_midrule(composer->grammar, symbol) &&
            !construct_is_transparent(composer->grammar->symbols[symbol].construct))
            fprintf(stream, "<li><a href=\"#n%d\">%s</a></li>\n", symbol, composer->names[symbol]);
    }
    fputs("</ul></nav>\n", stream);
}

static void summary_write(const struct composer *composer)
{
    const struct view *view = composer->view;
    FILE *stream = composer->stream;
    int rule_count = 0;
    for (int n = 0; n < view->nonterminals.count; n++)
        rule_count += composer->grammar->symbols[view->nonterminals.items[n]].rules.count;
    fprintf(stream, "<h1>%s</h1>\n", escaped(composer, composer->page->title));
    answer_write(composer->page, stream);
    fprintf(stream, "<p>Rules: %d. Nonterminals: %d. Tokens: %d. Start:<code>", rule_count,
            view->nonterminals.count, view->tokens.count - 1);
    symbols_write(composer, &composer->grammar->start, 1);
    fputs("</code>. In sets and tables, <code>$</code> is the end of input.</p>\n", stream);
}

static void classes_section_write(const struct composer *composer)
{
    const struct view *view = composer->view;
    FILE *stream = composer->stream;
    fputs("<section id=\"classes\"><h2>Classes</h2>\n<p>" CLASSES_LEAD "</p>\n<table>\n", stream);
    for (enum grammar_class which = 0; which < CLASS_COUNT; which++) {
        struct membership membership = composer->page->classes.of[which];
        fprintf(stream, "<tr><th>%s</th><td class=\"%s\">%s</td><td class=\"mono\">%s</td></tr>\n",
                class_title(which), membership.reason ? "no" : "yes",
                membership_answer(view->arena, membership),
                membership.reason ? escaped(composer, membership.reason) : "");
    }
    fputs("</table></section>\n", stream);
}

static void open_rule_write(const struct composer *composer, struct open_rule open)
{
    const struct rule *rule = &composer->grammar->rules[open.rule];
    FILE *stream = composer->stream;
    fprintf(stream, "<td class=\"number\"><a href=\"#r%d\">%d</a></td><td>%s:", open.rule,
            open.rule, composer->names[rule->lhs]);
    symbols_write(composer, rule->rhs, open.dot);
    fputs(" .", stream);
    symbols_write(composer, rule->rhs + open.dot, rule->length - open.dot);
    fprintf(stream, "</td><td class=\"faint\">%s</td>",
            escaped(composer, open_rule_place(composer->view, open)));
}

static void islands_section_write(const struct composer *composer)
{
    const struct island_accounts *islands = &composer->page->islands;
    FILE *stream = composer->stream;
    if (islands->all.count == 0)
        return;
    fprintf(stream,
            "<section id=\"islands\"><h2>Islands</h2>\n<p>%s</p>\n<div class=\"scroll\"><table "
            "class=\"mono\">\n",
            escaped(composer, islands->summary));
    for (int i = 0; i < islands->all.count; i++) {
        const struct island_account *account = &islands->all.items[i];
        fprintf(stream, "<tbody>\n<tr><th rowspan=\"%d\">island %d</th>", account->rules.count,
                i + 1);
        for (int n = 0; n < account->rules.count; n++) {
            fputs(n > 0 ? "<tr>" : "", stream);
            open_rule_write(composer, account->rules.items[n]);
            fputs("</tr>\n", stream);
        }
        fputs("</tbody>\n", stream);
    }
    fputs("</table></div></section>\n", stream);
}

static void rules_write(const struct composer *composer, symbol_id nonterminal)
{
    FILE *stream = composer->stream;
    const int_vector *rules = &composer->grammar->symbols[nonterminal].rules;
    fputs("<table class=\"mono\">\n"
          "<tr class=\"faint whole\"><td></td><td>rule</td><td>SELECT</td></tr>\n",
          stream);
    for (int r = 0; r < rules->count; r++) {
        rule_id id = rules->items[r];
        const struct rule *rule = &composer->grammar->rules[id];
        fprintf(stream, "<tr id=\"r%d\"><td class=\"number\">%d</td><td>%s:%s", id, id,
                composer->names[nonterminal], rule->length == 0 ? " %empty" : "");
        symbols_write(composer, rule->rhs, rule->length);
        fputs("</td><td class=\"faint\">", stream);
        set_write(composer, composer->page->sets->select[id]);
        fputs("</td></tr>\n", stream);
    }
    fputs("</table>\n", stream);
}

static void nonterminal_write(const struct composer *composer, symbol_id symbol)
{
    const struct sets *sets = composer->page->sets;
    FILE *stream = composer->stream;
    fprintf(stream, "<article id=\"n%d\"><h3>%s</h3>\n", symbol, composer->names[symbol]);
    if (!symbol_is_midrule(composer->grammar, symbol)) {
        fputs("<div class=\"scroll\">", stream);
        railroad_write(composer->view, symbol, stream);
        fputs("</div>\n", stream);
    }
    rules_write(composer, symbol);
    fprintf(stream, "<dl class=\"mono\"><dt>nullable</dt><dd>%s</dd>\n<dt>FIRST</dt><dd>",
            sets->nullable[symbol] ? "yes" : "no");
    set_write(composer, sets->first[symbol]);
    fputs("</dd>\n<dt>FOLLOW</dt><dd>", stream);
    set_write(composer, sets->follow[symbol]);
    if (composer->users[symbol].count > 0) {
        fputs("</dd>\n<dt>used by</dt><dd>", stream);
        symbols_write(composer, composer->users[symbol].items, composer->users[symbol].count);
    }
    fputs("</dd></dl></article>\n", stream);
}

static void token_write(const struct composer *composer, symbol_id id)
{
    static const char *const associativities[] = {[ASSOC_UNSET] = "",
                                                  [ASSOC_LEFT] = "left",
                                                  [ASSOC_RIGHT] = "right",
                                                  [ASSOC_NONASSOC] = "nonassoc",
                                                  [ASSOC_PRECEDENCE] = ""};
    const struct symbol *token = &composer->page->written->symbols[id];
    bool has_alias = token->alias && token->name[0] != '"';
    fprintf(composer->stream, "<tr><th>%s</th><td>%s</td><td class=\"whole\">",
            escaped(composer, string_printable(composer->view->arena, token->name)),
            has_alias ? composer->names[id] : "");
    if (token->precedence > 0)
        fprintf(composer->stream, "%d %s", token->precedence,
                associativities[token->associativity]);
    fputs("</td><td>", composer->stream);
    symbols_write(composer, composer->users[id].items, composer->users[id].count);
    fputs("</td></tr>\n", composer->stream);
}

static void symbol_sections_write(const struct composer *composer)
{
    const struct view *view = composer->view;
    fputs("<section id=\"rules\"><h2>Rules</h2>\n", composer->stream);
    for (int n = 0; n < view->nonterminals.count; n++)
        nonterminal_write(composer, view->nonterminals.items[n]);
    fputs("</section>\n<section id=\"tokens\"><h2>Tokens</h2>\n"
          "<div class=\"scroll\"><table class=\"mono\">\n<tr class=\"faint whole\"><td>token</td>"
          "<td>alias</td><td>precedence</td><td>used by</td></tr>\n",
          composer->stream);
    for (int t = 0; t < view->tokens.count; t++)
        if (view->tokens.items[t] != SYMBOL_END)
            token_write(composer, view->tokens.items[t]);
    fputs("</table></div></section>\n", composer->stream);
}

const struct grammar *grammar_with_aliases(struct arena *arena, const struct grammar *grammar)
{
    struct grammar *copy = arena_copy(arena, grammar, 1, sizeof *grammar);
    copy->symbols =
        arena_copy(arena, grammar->symbols, (size_t)grammar->symbol_count, sizeof *copy->symbols);
    for (symbol_id token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++)
        if (grammar->symbols[token].alias)
            copy->symbols[token].name = grammar->symbols[token].alias;
    const struct grammar **const forms[] = {&copy->textbook, &copy->predictive};
    for (int i = 0; i < COUNT_OF(forms); i++)
        if (*forms[i])
            *forms[i] = *forms[i] == grammar ? copy : grammar_with_aliases(arena, *forms[i]);
    return copy;
}

void page_write(const struct page *page, FILE *stream)
{
    const struct view *view = page->view;
    const struct composer composer = {
        .page = page,
        .view = view,
        .grammar = view->grammar,
        .stream = stream,
        .names = ARENA_ARRAY(view->arena, const char *, view->grammar->symbol_count),
        .users = users_find(view),
    };
    for (symbol_id symbol = 0; symbol < view->grammar->symbol_count; symbol++)
        composer.names[symbol] = escaped(&composer, view->names[symbol]);
    struct sheet sheet = {.arena = view->arena, .corner = ""};
    if (page->ll)
        sheet = ll_table_sheet(page->ll);
    else if (page->states)
        sheet = lr_table_sheet(page->states);

    head_write(&composer);
    fputs("<main>\n", stream);
    summary_write(&composer);
    conflicts_section_write(page, &sheet, stream);
    islands_section_write(&composer);
    classes_section_write(&composer);
    symbol_sections_write(&composer);
    table_section_write(page, &sheet, stream);
    fputs("</main>\n</body>\n</html>\n", stream);
}
