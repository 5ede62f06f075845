#include "panes/page.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "edit/indent.h"
#include "panes/paint.h"

// Bounds on the work of one frame, however long the lines and however slow the pattern.
enum { BRACKET_REACH_BYTES = 16384, MATCH_MARGIN_BYTES = 512, MATCH_MILLISECONDS = 30 };

// What is drawn over the syntax colours.
typedef struct {
    Pattern *sought;
    TextRange selected, partner;
    LineMarks marks; // of the line that is being drawn
} Overlays;

// The bytes of a line that are on the screen, and a Role for each.
typedef struct {
    size_t line, start, end;
    uint8_t *roles;
} Window;

// The gutter is the current line's pointer, an error's mark, the line number and a space.
enum { GUTTER_EXTRAS = 3, FEWEST_DIGITS = 3, NARROWEST_TEXT = 8 };

static int gutter_width(const Buffer *buffer, Area area) {
    int width = GUTTER_EXTRAS + larger(FEWEST_DIGITS, snprintf(NULL, 0, "%zu", buffer_line_count(buffer)));
    return area.width - width >= NARROWEST_TEXT ? width : 0;
}

Area page_beside_margin(Area area) {
    if (area.width < MARGIN_WIDTH + GUTTER_EXTRAS + FEWEST_DIGITS + NARROWEST_TEXT)
        return area;
    return (Area){area.row, area.column + MARGIN_WIDTH, area.height, area.width - MARGIN_WIDTH};
}

static void draw_margin(Terminal *terminal, Strip strip, const char *text) {
    draw_blank(terminal, strip, ROLE_TEXT);
    draw_label(terminal, strip_skip(strip, larger(0, strip.width - 1 - label_width(text))), ROLE_HINT, text);
}

static void draw_gutter(Terminal *terminal, Strip strip, const View *view, size_t line, const LineMarks *marks) {
    char number[24];
    int digits = snprintf(number, sizeof number, "%zu", line + 1);
    draw_blank(terminal, strip, ROLE_TEXT);
    // In the text's own colours, the pointer moves for a few bytes.
    if (marks->pointer.role)
        paint_glyph(terminal, strip, marks->pointer.role, marks->pointer.glyph);
    else if (line == view->cursor.line)
        paint_glyph(terminal, strip, ROLE_TEXT, GLYPH_POINTER);

    Role role = marks->number_role ? marks->number_role : ROLE_GUTTER;
    const Finding *finding = findings_worst_on_line(&view->document->errors, line);
    if (finding) {
        bool is_error = finding->severity == CEIBA_ERROR;
        role = is_error ? ROLE_GUTTER_ERROR : ROLE_GUTTER_WARNING;
        paint_glyph(terminal, strip_skip(strip, 1), role, is_error ? GLYPH_ERROR : GLYPH_WARNING);
    }
    if (marks->sign.role)
        paint_glyph(terminal, strip_skip(strip, 1), marks->sign.role, marks->sign.glyph);
    draw_label(terminal, strip_skip(strip, strip.width - 1 - digits), role, number);
}

static void overlay(const Window *window, TextRange range, Role role) {
    if (window->line < range.from.line || window->line > range.to.line)
        return;
    size_t start = range.from.line == window->line && range.from.byte > window->start ? range.from.byte : window->start;
    size_t end = range.to.line == window->line && range.to.byte < window->end ? range.to.byte : window->end;
    if (start < end)
        memset(window->roles + (start - window->start), (int)role, end - start);
}

static void overlay_matches(const Window *window, const char *text, size_t size, Pattern *sought) {
    size_t from = unicode_character_start(text, size, minus(window->start, MATCH_MARGIN_BYTES));
    if (window->end + MATCH_MARGIN_BYTES < size)
        size = unicode_character_start(text, size, window->end + MATCH_MARGIN_BYTES);
    for (Match match; pattern_find(sought, text, size, from, &match); from = pattern_resume(text, size, match))
        overlay(window, (TextRange){{window->line, match.start}, {window->line, match.end}}, ROLE_MATCH);
}

// Without memory, `roles` stays null and the line is plain.
static void colour(Window *window, Document *document, const Overlays *overlays) {
    size_t size, shown = window->end - window->start;
    const char *text = buffer_line(document->buffer, window->line, &size);
    window->roles = malloc(shown + 1);
    if (!window->roles)
        return;
    const uint8_t *styles = document_styles(document, window->line);
    const LineMarks *marks = &overlays->marks;
    if (styles && !marks->line_role)
        memcpy(window->roles, styles + window->start, shown);
    else
        memset(window->roles, (int)marks->line_role, shown);
    for (const Underline *under = marks->underlines; under < marks->underlines + marks->underline_count; under++)
        overlay(window, (TextRange){{window->line, under->start}, {window->line, under->end}}, under->role);
    overlay(window, overlays->partner, ROLE_BRACKET);
    if (overlays->sought)
        overlay_matches(window, text, size, overlays->sought);
    overlay(window, overlays->selected, ROLE_SELECTION);
}

// The strip's last cell is kept for the sign that the line goes on.
static void draw_code(Terminal *terminal, Strip strip, const View *view, size_t line, const Overlays *overlays) {
    size_t size;
    const char *text = buffer_line(view->document->buffer, line, &size);
    Column left = buffer_column(view->document->buffer, line, BY_CELL, view->left_cell);
    Column right = unicode_seek(text, size, left, BY_CELL, view->left_cell + (size_t)strip.width);
    Window window = {line, left.byte, unicode_next(text, size, right.byte), NULL};
    colour(&window, view->document, overlays);
    draw_line(terminal, strip,
              &(StyledLine){.text = text + window.start,
                            .size = window.end - window.start,
                            .roles = window.roles,
                            .role = overlays->marks.line_role,
                            .first_cell = view->left_cell,
                            .start = {.cell = left.cell}});
    free(window.roles);

    bool is_ending_selected = line >= overlays->selected.from.line && line < overlays->selected.to.line;
    if (right.byte < size)
        paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_HINT, GLYPH_MORE_RIGHT);
    else if (is_ending_selected && right.cell >= view->left_cell)
        draw_blank(terminal, strip_take(strip_skip(strip, (int)(right.cell - view->left_cell)), 1), ROLE_SELECTION);
}

static bool shows_cursor(const View *view) {
    return view->cursor.line >= view->top_line && view->cursor.line < view->top_line + view->rows;
}

// The cursor shows its own bracket, and colouring only the other halves the bytes that are sent.
static TextRange partner_in_sight(const View *view) {
    Reach reach = {view->top_line, view->top_line + view->rows - 1, BRACKET_REACH_BYTES};
    TextPosition partner;
    if (!indent_find_partner(view->document, view->cursor, reach, &partner))
        return (TextRange){0};
    return (TextRange){partner, {partner.line, partner.byte + 1}};
}

void page_draw(View *view, Pattern *sought, const Marker *marker, const Canvas *canvas, int margin) {
    const Buffer *buffer = view->document->buffer;
    Area area = canvas->area;
    int gutter = gutter_width(buffer, area);
    view_reveal_cursor(view, (size_t)area.height, (size_t)larger(0, area.width - gutter - 1));
    Overlays overlays = {.sought = sought, .selected = view_selected(view)};
    if (canvas->has_focus)
        overlays.partner = partner_in_sight(view);
    if (sought)
        pattern_allow(sought, MATCH_MILLISECONDS);

    for (int row = 0; row < area.height; row++) {
        Strip strip = area_row(area, row);
        size_t line = view->top_line + (size_t)row;
        overlays.marks = (LineMarks){0};
        if (marker->mark && line < buffer_line_count(buffer))
            marker->mark(marker->context, view->document, line, &overlays.marks);
        if (margin > 0)
            draw_margin(canvas->terminal, (Strip){strip.row, strip.column - margin, margin}, overlays.marks.margin);
        if (line >= buffer_line_count(buffer)) {
            draw_blank(canvas->terminal, strip, ROLE_TEXT);
            continue;
        }
        draw_gutter(canvas->terminal, strip_take(strip, gutter), view, line, &overlays.marks);
        draw_code(canvas->terminal, strip_skip(strip, gutter), view, line, &overlays);
        if (gutter > 0 && view->left_cell > 0 && buffer_line_end(buffer, line).byte > 0)
            paint_glyph(canvas->terminal, strip_skip(strip, gutter - 1), ROLE_HINT, GLYPH_MORE_LEFT);
    }
    if (canvas->has_focus && shows_cursor(view))
        draw_cursor(canvas->terminal, area.row + (int)(view->cursor.line - view->top_line),
                    area.column + gutter + (int)(view_cursor_column(view).cell - view->left_cell));
}

static size_t shifted(size_t start, int distance) {
    return distance < 0 ? minus(start, (size_t)-distance) : start + (size_t)distance;
}

static int cells_into_text(const View *view, const Pointer *pointer) {
    return pointer->column - pointer->area.column - gutter_width(view->document->buffer, pointer->area);
}

TextPosition page_position(const View *view, const Pointer *pointer) {
    Buffer *buffer = view->document->buffer;
    size_t line = shifted(view->top_line, pointer->row - pointer->area.row);
    size_t cell = shifted(view->left_cell, cells_into_text(view, pointer));
    return buffer_clamp(buffer, (TextPosition){line, buffer_column(buffer, line, BY_CELL, cell).byte});
}

bool page_is_in_gutter(const View *view, const Pointer *pointer) {
    return cells_into_text(view, pointer) < 0;
}
