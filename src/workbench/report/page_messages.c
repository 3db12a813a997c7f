/* A tree is nested lists, whose lines the style sheet draws. Only the nodes above the decision are
 * opened; any other shows just its tokens. */
#include "workbench/report/page_messages.h"

#include "explain/conflict/figure.h"
#include "support/utf8.h"
#include "workbench/show/escape.h"

#include <string.h>

/* Whether it is the middle of '`'. So many bytes of the text come before it. */
static bool backquote_is_token(const char *at, size_t before)
{
    return before > 0 && at[-1] == '\'' && at[1] == '\'';
}

/* What a message has in backquotes becomes code, and each of its lines a line. */
static void prose_write(const struct page *page, const char *text, FILE *stream)
{
    struct arena *arena = page->view->arena;
    bool is_code = false;
    for (;; text++) {
        size_t length = strcspn(text, "`\n");
        fputs(html_escape(arena, string_printable(arena, arena_string(arena, text, length))),
              stream);
        text += length;
        if (!*text)
            break;
        if (*text == '\n') {
            fputs("<br>", stream);
        } else if (backquote_is_token(text, length)) {
            fputc('`', stream);
        } else {
            is_code = !is_code;
            fputs(is_code ? "<code>" : "</code>", stream);
        }
    }
    fputs(is_code ? "</code>" : "", stream);
}

void answer_write(const struct page *page, FILE *stream)
{
    const struct overview *overview = &page->overview;
    struct arena *arena = page->view->arena;
    const char *mood = overview->concerns.count > 0 ? "warning" : "fine";
    fprintf(stream, "<section id=\"answer\" class=\"box %s\"><p><strong>%s</strong> %s</p>\n",
            overview->has_parser ? mood : "error", html_escape(arena, overview->headline),
            overview_lead(arena, overview));
    fputs(overview->concerns.count > 0 ? "<ul>\n" : "", stream);
    for (int i = 0; i < overview->concerns.count; i++) {
        struct concern concern = overview->concerns.items[i];
        if (concern.record == NO_RECORD)
            fprintf(stream, "<li>%s: ", html_escape(arena, concern.place));
        else
            fprintf(stream, "<li><a href=\"#m%d\">%s</a>: ", concern.record,
                    html_escape(arena, concern.place));
        prose_write(page, concern.text, stream);
        fputs("</li>\n", stream);
    }
    fputs(overview->concerns.count > 0 ? "</ul></section>\n" : "</section>\n", stream);
}

enum showing {
    SHOWING_HIDDEN,
    SHOWING_PASSED, /* a later link in a chain of unit rules; its child stands in its place */
    SHOWING_CLOSED,
    SHOWING_OPEN
};

static bool is_link(const struct grammar *grammar, const struct reading *reading, int id)
{
    return id != NO_BRANCH && grammar->rules[reading->branches.items[id].move.rule].length == 1;
}

static enum showing *showings_choose(struct arena *arena, const struct grammar *grammar,
                                     const struct reading *reading)
{
    const struct branch *branches = reading->branches.items;
    enum showing *showings = ARENA_ARRAY(arena, enum showing, reading->branches.count);
    int leaf = reading_next_leaf(reading);
    const int ends[] = {reading->focus, leaf == NO_BRANCH ? NO_BRANCH : branches[leaf].parent};
    for (int i = 0; i < COUNT_OF(ends); i++)
        for (int id = ends[i]; id != NO_BRANCH; id = branches[id].parent)
            showings[id] = SHOWING_OPEN;
    for (int id = reading->branches.count - 1; id >= 0; id--) {
        int parent = branches[id].parent;
        bool is_near = id == ends[0] || id == ends[1] || id == branches[ends[0]].parent;
        if (branches[id].move.token != NO_SYMBOL || showings[id] != SHOWING_OPEN) {
            bool is_seen = showings[parent] == SHOWING_OPEN || showings[parent] == SHOWING_PASSED;
            showings[id] = is_seen ? SHOWING_CLOSED : SHOWING_HIDDEN;
        } else if (!is_near && is_link(grammar, reading, id) && is_link(grammar, reading, parent)) {
            showings[id] = SHOWING_PASSED;
        }
    }
    return showings;
}

static void node_open(const struct view *view, const struct reading *reading, int id, FILE *stream)
{
    symbol_id lhs = view->grammar->rules[reading->branches.items[id].move.rule].lhs;
    fprintf(stream, "<li><span class=\"name%s\">%s</span><ul>",
            id == reading->focus ? " focus" : "", html_escape(view->arena, view->names[lhs]));
}

static const char *leaf_text(const struct view *view, const struct reading *reading, int id)
{
    struct branch branch = reading->branches.items[id];
    int_vector tokens = {reading->tokens.items + branch.begin, branch.end - branch.begin, 0};
    if (tokens.count == 0)
        return "%empty";
    return string_printable(view->arena, tokens_display(view->arena, view->grammar, tokens));
}

static void leaf_write(const struct view *view, const struct reading *reading, int id, FILE *stream)
{
    struct branch branch = reading->branches.items[id];
    const char *class = branch.begin == reading->point ? "token next" : "token";
    fprintf(stream, "<li><span class=\"%s\">%s</span></li>",
            branch.begin == branch.end ? "faint" : class,
            html_escape(view->arena, leaf_text(view, reading, id)));
}

/* Roughly how many characters wide the tree is drawn. */
static int tree_width(const struct view *view, const struct reading *reading,
                      const enum showing *showings)
{
    enum { GAP = 2, WIDEST_LEAF = 26 };
    int total = 0;
    for (int id = 0; id < reading->branches.count; id++) {
        struct branch branch = reading->branches.items[id];
        if (showings[id] != SHOWING_CLOSED && (showings[id] != SHOWING_OPEN || branch.first != id))
            continue;
        int width = utf8_width(leaf_text(view, reading, id));
        int name = branch.move.token == NO_SYMBOL
                       ? utf8_width(view->names[view->grammar->rules[branch.move.rule].lhs])
                       : 0;
        width = width < WIDEST_LEAF ? width : WIDEST_LEAF;
        total += GAP + (name > width ? name : width);
    }
    return total;
}

/* The branches are in postorder, so a node opens at its first descendant. */
static void tree_draw(const struct view *view, const struct reading *reading, FILE *stream)
{
    const struct branch *branches = reading->branches.items;
    const enum showing *showings = showings_choose(view->arena, view->grammar, reading);
    int_vector starting = {0};
    fprintf(stream, "<ul class=\"tree mono\" style=\"--columns: %d\">",
            tree_width(view, reading, showings));
    for (int id = 0; id < reading->branches.count; id++) {
        for (int up = id; up != NO_BRANCH && branches[up].first == id; up = branches[up].parent)
            if (showings[up] >= SHOWING_CLOSED && branches[up].move.token == NO_SYMBOL)
                VECTOR_PUSH(view->arena, &starting, up);
        while (starting.count > 0)
            node_open(view, reading, starting.items[--starting.count], stream);
        if (showings[id] < SHOWING_CLOSED)
            continue;
        if (showings[id] == SHOWING_CLOSED || branches[id].first == id)
            leaf_write(view, reading, id, stream);
        if (branches[id].move.token == NO_SYMBOL)
            fputs("</ul></li>", stream);
    }
    fputs("</ul>", stream);
}

static void figure_draw(const struct page *page, const struct figure *figure, FILE *stream)
{
    fputs("<p>", stream);
    prose_write(page, figure->caption, stream);
    fputs("</p>\n<div class=\"pair\">\n", stream);
    for (int i = 0; i < 2; i++) {
        fprintf(stream, "<figure><figcaption>%s</figcaption><div class=\"scroll\">",
                figure->labels[i]);
        if (figure->readings[i].branches.count > 0)
            tree_draw(page->view, &figure->readings[i], stream);
        else
            fputs("<p class=\"faint\">" NO_READING_TEXT "</p>", stream);
        fputs("</div></figure>\n", stream);
    }
    fputs("</div>\n", stream);
}

void messages_write(const struct page *page, FILE *stream)
{
    static const char *const moods[] = {
        [SEVERITY_ERROR] = "error", [SEVERITY_WARNING] = "warning", [SEVERITY_NOTE] = "note"};
    const struct journal *journal = page->journal;
    for (int i = 0; i < journal->records.count; i++) {
        const struct record *record = &journal->records.items[i];
        if (!record->is_sequel)
            fprintf(stream, "%s<div class=\"box %s\" id=\"m%d\">", i > 0 ? "</div>\n" : "",
                    moods[record->severity], i);
        if (record->figure) {
            figure_draw(page, record->figure, stream);
            continue;
        }
        fputs(record->is_sequel ? "<p>" : "<p class=\"lead\">", stream);
        if (record->range.source && record->range.begin >= 0)
            fprintf(stream, "<span class=\"faint\">%s</span> ",
                    html_escape(page->view->arena, record->place));
        prose_write(page, record->text, stream);
        fputs("</p>\n", stream);
    }
    fputs(journal->records.count > 0 ? "</div>\n" : "", stream);
}
