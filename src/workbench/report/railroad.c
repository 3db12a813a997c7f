/* A diagram is a fan of the nonterminal's alternatives. Those that begin with the nonterminal
 * itself form a second fan after it, with a way past and a way back: a loop. Labels are in a
 * monospaced font, so their sizes are known without measuring. Mid-rule actions are left out. */
#include "workbench/report/railroad.h"

#include "support/utf8.h"
#include "workbench/show/escape.h"

/* In pixels. */
enum {
    COLUMN = 8, /* of a label */
    PADDING = 10,
    BOX_HEIGHT = 24,
    GAP = 14,   /* between boxes */
    PITCH = 34, /* between tracks */
    RADIUS = 8,
    BEND = 2 * RADIUS,
    MARGIN = 16,
    LOOP_RISE = 18
};

/* A track holds the symbols of one alternative. */
typedef VECTOR(int_vector) track_vector;

struct drawing {
    const struct view *view;
    FILE *stream;
    int y; /* of the main line */
};

static int box_width(const struct view *view, symbol_id symbol)
{
    return utf8_width(view->names[symbol]) * COLUMN + 2 * PADDING;
}

static int fan_width(const struct view *view, track_vector tracks)
{
    int widest = 0;
    for (int t = 0; t < tracks.count; t++) {
        int width = GAP;
        for (int i = 0; i < tracks.items[t].count; i++)
            width += box_width(view, tracks.items[t].items[i]) + GAP;
        if (width > widest)
            widest = width;
    }
    return tracks.count > 1 ? widest + 2 * BEND : widest;
}

static void box_draw(const struct drawing *drawing, symbol_id symbol, int x, int y)
{
    const struct view *view = drawing->view;
    bool is_token = symbol_is_token(view->grammar, symbol);
    int width = box_width(view, symbol);
    if (is_token)
        fputs("<g>", drawing->stream);
    else
        fprintf(drawing->stream, "<a href=\"#n%d\">", symbol);
    fprintf(drawing->stream,
            "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>"
            "<text x=\"%d\" y=\"%d\">%s</text>%s",
            x, y - BOX_HEIGHT / 2, width, BOX_HEIGHT, is_token ? BOX_HEIGHT / 2 : 2, x + width / 2,
            y, html_escape(view->arena, view->names[symbol]), is_token ? "</g>" : "</a>");
}

/* A quarter circle, by `across` and `down` radii. */
static void turn_draw(FILE *stream, int across, int down, bool is_clockwise)
{
    fprintf(stream, "a%d %d 0 0 %d %d %d", RADIUS, RADIUS, is_clockwise, across * RADIUS,
            down * RADIUS);
}

/* Leaves the main line at `left`, runs along `y`, and joins it again at `right`. */
static void siding_draw(const struct drawing *drawing, int left, int right, int y)
{
    FILE *stream = drawing->stream;
    fprintf(stream, "<path d=\"M%d %d", left, drawing->y);
    turn_draw(stream, 1, 1, true);
    fprintf(stream, "V%d", y - RADIUS);
    turn_draw(stream, 1, 1, false);
    fprintf(stream, "H%d", right - BEND);
    turn_draw(stream, 1, -1, false);
    fprintf(stream, "V%d", drawing->y + RADIUS);
    turn_draw(stream, 1, -1, true);
    fputs("\"/>", stream);
}

static void fan_draw(const struct drawing *drawing, track_vector tracks, int left, int width)
{
    for (int t = 0; t < tracks.count; t++) {
        int y = drawing->y + t * PITCH;
        if (t > 0)
            siding_draw(drawing, left, left + width, y);
        int x = left + GAP + (tracks.count > 1 ? BEND : 0);
        for (int i = 0; i < tracks.items[t].count; i++) {
            box_draw(drawing, tracks.items[t].items[i], x, y);
            x += box_width(drawing->view, tracks.items[t].items[i]) + GAP;
        }
        fputc('\n', drawing->stream);
    }
}

/* From `right` back to `left`, above the main line, with an arrow. */
static void return_draw(const struct drawing *drawing, int left, int right)
{
    FILE *stream = drawing->stream;
    int y = drawing->y - LOOP_RISE;
    fprintf(stream, "<path d=\"M%d %d", right, drawing->y);
    turn_draw(stream, 1, -1, false);
    fprintf(stream, "V%d", y + RADIUS);
    turn_draw(stream, -1, -1, false);
    fprintf(stream, "H%d", left);
    turn_draw(stream, -1, 1, false);
    fprintf(stream, "V%d", drawing->y - RADIUS);
    turn_draw(stream, 1, 1, false);
    fprintf(stream, "M%d %dl-6 4l6 4\"/>", (left + right) / 2 + 3, y - 4);
}

static void tracks_collect(const struct view *view, symbol_id nonterminal, track_vector *starts,
                           track_vector *loops)
{
    const struct grammar *grammar = view->grammar;
    const int_vector *rules = &grammar->symbols[nonterminal].rules;
    VECTOR_PUSH(view->arena, loops, (int_vector){0});
    for (int r = 0; r < rules->count; r++) {
        const struct rule *rule = &grammar->rules[rules->items[r]];
        bool is_loop = rule->length > 0 && rule->rhs[0] == nonterminal;
        int_vector track = {0};
        for (int i = is_loop; i < rule->length; i++)
            if (!symbol_is_midrule(grammar, rule->rhs[i]))
                VECTOR_PUSH(view->arena, &track, rule->rhs[i]);
        VECTOR_PUSH(view->arena, is_loop ? loops : starts, track);
    }
    if (loops->count == 1)
        loops->count = 0;
}

void railroad_write(const struct view *view, symbol_id nonterminal, FILE *stream)
{
    track_vector starts = {0};
    track_vector loops = {0};
    tracks_collect(view, nonterminal, &starts, &loops);
    const struct drawing drawing = {view, stream, MARGIN + (loops.count > 0 ? RADIUS : 0)};
    int start_width = fan_width(view, starts);
    int loop_width = fan_width(view, loops);
    int loop_left = MARGIN + start_width + BEND;
    int width = MARGIN + (loops.count > 0 ? loop_left + loop_width + RADIUS : MARGIN + start_width);
    int track_count = starts.count > loops.count ? starts.count : loops.count;
    int height = drawing.y + (track_count - 1) * PITCH + MARGIN;

    /* The boxes are drawn over the lines. */
    fprintf(stream,
            "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" role=\"group\" "
            "aria-label=\"Diagram of %s\">"
            "<path d=\"M1 %dv12m4 -12v12m0 -6H%dm0 -6v12m4 -12v12\"/>\n",
            width, height, width, height, html_escape(view->arena, view->names[nonterminal]),
            drawing.y - 6, width - 5);
    fan_draw(&drawing, starts, MARGIN, start_width);
    if (loops.count > 0) {
        return_draw(&drawing, loop_left, loop_left + loop_width);
        fan_draw(&drawing, loops, loop_left, loop_width);
    }
    fputs("</svg>\n", stream);
}
