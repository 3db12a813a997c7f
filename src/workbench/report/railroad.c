/* A diagram is a fan of the nonterminal's alternatives. Those that begin with the nonterminal
 * itself form a second fan after it, with a way past and a way back: a loop. A group, option or
 * repetition is a fan or a loop within its track. Labels are in a monospaced font, so their sizes
 * are known without measuring. Mid-rule actions are left out. */
#include "workbench/report/railroad.h"

#include "grammar/notation.h"
#include "support/utf8.h"
#include "workbench/show/escape.h"

/* In pixels. */
enum {
    COLUMN = 8, /* of a label */
    PADDING = 10,
    HALF_BOX = 12,
    GAP = 14,     /* between boxes */
    LEADING = 10, /* between tracks */
    RADIUS = 8,
    BEND = 2 * RADIUS,
    MARGIN = 16,
    LOOP_CLEARANCE = 6
};

/* Once a diagram has so many figures, a construct is a box like any other symbol. */
enum { MOST_FIGURES = 400 };

enum figure_kind { FIGURE_BOX, FIGURE_TRACK, FIGURE_FAN, FIGURE_LOOP };

/* A line runs through it, with so much of it above and below. */
struct figure {
    enum figure_kind kind;
    symbol_id symbol;              /* of a box, as written */
    VECTOR(struct figure *) parts; /* a track's in a row; a fan's tracks; a loop's one fan */
    int width;
    int above;
    int below;
};

struct drawing {
    const struct view *view;
    const struct grammar *written;
    FILE *stream;
    int figure_count;
};

/* The view's symbol for one as written, or NO_SYMBOL if it has been written out everywhere. */
static symbol_id symbol_shown(const struct drawing *drawing, symbol_id symbol)
{
    const struct grammar *grammar = drawing->view->grammar;
    if (!grammar->written ||
        (symbol < grammar->symbol_count && grammar->symbols[symbol].origin == symbol))
        return symbol;
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].origin == symbol)
            return id;
    return NO_SYMBOL;
}

static const char *box_label(const struct drawing *drawing, symbol_id symbol)
{
    symbol_id shown = symbol_shown(drawing, symbol);
    return shown == NO_SYMBOL
               ? string_printable(drawing->view->arena, drawing->written->symbols[symbol].name)
               : drawing->view->names[shown];
}

static struct figure *figure_new(struct drawing *drawing, enum figure_kind kind, int width)
{
    struct figure *figure = ARENA_NEW(drawing->view->arena, struct figure);
    *figure = (struct figure){.kind = kind, .width = width, .above = HALF_BOX, .below = HALF_BOX};
    drawing->figure_count++;
    return figure;
}

static int greater(int left, int right)
{
    return left > right ? left : right;
}

static void track_add(const struct drawing *drawing, struct figure *track, struct figure *part)
{
    VECTOR_PUSH(drawing->view->arena, &track->parts, part);
    track->width += part->width + GAP;
    track->above = greater(track->above, part->above);
    track->below = greater(track->below, part->below);
}

static void fan_add(const struct drawing *drawing, struct figure *fan, struct figure *track)
{
    VECTOR_PUSH(drawing->view->arena, &fan->parts, track);
    if (fan->parts.count == 1) {
        fan->above = track->above;
        fan->below = track->below;
    } else {
        fan->below += LEADING + track->above + track->below;
    }
    fan->width += fan->parts.count == 2 ? 2 * BEND : 0;
    fan->width = greater(fan->width, track->width + (fan->parts.count > 1 ? 2 * BEND : 0));
}

static struct figure *loop_new(struct drawing *drawing, struct figure *fan)
{
    struct figure *loop = figure_new(drawing, FIGURE_LOOP, fan->width + 2 * RADIUS);
    VECTOR_PUSH(drawing->view->arena, &loop->parts, fan);
    loop->above = fan->above + LOOP_CLEARANCE + RADIUS / 2;
    loop->below = fan->below;
    return loop;
}

static struct figure *symbol_figure(struct drawing *drawing, symbol_id symbol);

static struct figure *track_new(struct drawing *drawing, const symbol_id *symbols, int count)
{
    struct figure *track = figure_new(drawing, FIGURE_TRACK, GAP);
    for (int i = 0; i < count; i++)
        if (!symbol_is_midrule(drawing->written, symbols[i]))
            track_add(drawing, track, symbol_figure(drawing, symbols[i]));
    return track;
}

/* Adds a track for each rule of the nonterminal; or one for the symbol, if that is not a group. */
static void alternatives_add(struct drawing *drawing, struct figure *fan, symbol_id symbol)
{
    const struct symbol *group = &drawing->written->symbols[symbol];
    if (group->construct != CONSTRUCT_GROUP && group->construct != CONSTRUCT_INLINE) {
        fan_add(drawing, fan, track_new(drawing, &symbol, 1));
        return;
    }
    for (int r = 0; r < group->rules.count; r++) {
        const struct rule *rule = &drawing->written->rules[group->rules.items[r]];
        fan_add(drawing, fan, track_new(drawing, rule->rhs, rule->length));
    }
}

static struct figure *symbol_figure(struct drawing *drawing, symbol_id symbol)
{
    enum construct construct = drawing->written->symbols[symbol].construct;
    if (!construct_is_transparent(construct) || drawing->figure_count > MOST_FIGURES) {
        struct figure *box = figure_new(
            drawing, FIGURE_BOX, utf8_width(box_label(drawing, symbol)) * COLUMN + 2 * PADDING);
        box->symbol = symbol;
        return box;
    }
    symbol_id operand = drawing->written->notation->symbols[symbol].operand;
    struct figure *fan = figure_new(drawing, FIGURE_FAN, 0);
    if (construct == CONSTRUCT_OPTION || construct == CONSTRUCT_STAR)
        fan_add(drawing, fan, track_new(drawing, NULL, 0));
    alternatives_add(drawing, fan, operand == NO_SYMBOL ? symbol : operand);
    return construct_is_repetition(construct) ? loop_new(drawing, fan) : fan;
}

static struct figure *nonterminal_figure(struct drawing *drawing, symbol_id nonterminal)
{
    const struct symbol *symbol = &drawing->written->symbols[nonterminal];
    if (construct_is_transparent(symbol->construct))
        return track_new(drawing, &nonterminal, 1);
    struct figure *starts = figure_new(drawing, FIGURE_FAN, 0);
    struct figure *rounds = figure_new(drawing, FIGURE_FAN, 0);
    fan_add(drawing, rounds, track_new(drawing, NULL, 0));
    for (int r = 0; r < symbol->rules.count; r++) {
        const struct rule *rule = &drawing->written->rules[symbol->rules.items[r]];
        int skipped = rule->length > 0 && rule->rhs[0] == nonterminal;
        fan_add(drawing, skipped ? rounds : starts,
                track_new(drawing, skipped ? rule->rhs + 1 : rule->rhs, rule->length - skipped));
    }
    struct figure *whole = figure_new(drawing, FIGURE_TRACK, GAP);
    track_add(drawing, whole, starts);
    if (rounds->parts.count > 1)
        track_add(drawing, whole, loop_new(drawing, rounds));
    return whole;
}

static void box_draw(const struct drawing *drawing, const struct figure *box, int x, int y)
{
    bool is_token = symbol_is_token(drawing->written, box->symbol);
    symbol_id target = is_token ? NO_SYMBOL : symbol_shown(drawing, box->symbol);
    if (target == NO_SYMBOL)
        fputs("<g>", drawing->stream);
    else
        fprintf(drawing->stream, "<a href=\"#n%d\">", target);
    fprintf(drawing->stream,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>"
            "<text x=\"%d\" y=\"%d\">%s</text>%s",
            x, y - HALF_BOX, box->width, 2 * HALF_BOX, is_token ? HALF_BOX : 2, x + box->width / 2,
            y, html_escape(drawing->view->arena, box_label(drawing, box->symbol)),
            target == NO_SYMBOL ? "</g>" : "</a>");
}

/* A quarter circle, by `across` and `down` radii. */
static void turn_draw(FILE *stream, int across, int down, bool is_clockwise)
{
    fprintf(stream, "a%d %d 0 0 %d %d %d", RADIUS, RADIUS, is_clockwise, across * RADIUS,
            down * RADIUS);
}

/* Leaves the line at `from` at `left`, runs along `y`, and joins it again at `right`. */
static void siding_draw(FILE *stream, int left, int right, int from, int y)
{
    fprintf(stream, "<path d=\"M%d %d", left, from);
    turn_draw(stream, 1, 1, true);
    fprintf(stream, "V%d", y - RADIUS);
    turn_draw(stream, 1, 1, false);
    fprintf(stream, "H%d", right - BEND);
    turn_draw(stream, 1, -1, false);
    fprintf(stream, "V%d", from + RADIUS);
    turn_draw(stream, 1, -1, true);
    fputs("\"/>", stream);
}

/* From `right` on the line at `from` back to `left`, along `y` above it, with an arrow. */
static void return_draw(FILE *stream, int left, int right, int from, int y)
{
    fprintf(stream, "<path d=\"M%d %d", right, from);
    turn_draw(stream, 1, -1, false);
    fprintf(stream, "V%d", y + RADIUS);
    turn_draw(stream, -1, -1, false);
    fprintf(stream, "H%d", left);
    turn_draw(stream, -1, 1, false);
    fprintf(stream, "V%d", from - RADIUS);
    turn_draw(stream, 1, 1, false);
    fprintf(stream, "M%d %dl-6 4l6 4\"/>", (left + right) / 2 + 3, y - 4);
}

/* The line at `y` is there already, and the boxes are drawn over it. */
static void figure_draw(const struct drawing *drawing, const struct figure *figure, int x, int y)
{
    int along = GAP;
    int down = 0;
    if (figure->kind == FIGURE_BOX)
        box_draw(drawing, figure, x, y);
    for (int i = 0; i < figure->parts.count; i++) {
        const struct figure *part = figure->parts.items[i];
        if (figure->kind == FIGURE_TRACK) {
            figure_draw(drawing, part, x + along, y);
            along += part->width + GAP;
        } else if (figure->kind == FIGURE_LOOP) {
            return_draw(drawing->stream, x + RADIUS, x + RADIUS + part->width, y,
                        y - part->above - LOOP_CLEARANCE);
            figure_draw(drawing, part, x + RADIUS, y);
        } else {
            if (i > 0) {
                down += figure->parts.items[i - 1]->below + LEADING + part->above;
                siding_draw(drawing->stream, x, x + figure->width, y, y + down);
            }
            figure_draw(drawing, part, x + (figure->parts.count > 1 ? BEND : 0), y + down);
            fputc('\n', drawing->stream);
        }
    }
}

void railroad_write(const struct view *view, symbol_id nonterminal, FILE *stream)
{
    const struct grammar *written = view->grammar->written;
    struct drawing drawing = {view, written ? written : view->grammar, stream, 0};
    const struct figure *figure = nonterminal_figure(
        &drawing, written ? view->grammar->symbols[nonterminal].origin : nonterminal);
    int inset = MARGIN - GAP;
    int y = figure->above + MARGIN - HALF_BOX;
    int width = figure->width + 2 * inset;
    int height = y + figure->below + MARGIN - HALF_BOX;

    fprintf(stream,
            "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" role=\"group\" "
            "aria-label=\"Diagram of %s\">"
            "<path d=\"M1 %dv12m4 -12v12m0 -6H%dm0 -6v12m4 -12v12\"/>\n",
            width, height, width, height, html_escape(view->arena, view->names[nonterminal]), y - 6,
            width - 5);
    figure_draw(&drawing, figure, inset, y);
    fputs("</svg>\n", stream);
}
