#include "panes/listing.h"

#include <stdio.h>

#include "edit/view.h"
#include "panes/paint.h"

// Before a row's text: the pointer, the number of its source line, and the bar of the line that is followed.
enum { NUMBER_WIDTH = 5, TITLE_ROWS = 1, ROWS_ABOVE_JUMP = 1, CELLS_A_STEP = 8, FARTHEST_CELL = 4096, WHEEL_ROWS = 3 };

Role listing_link_role(size_t source_line) {
    return ROLE_LINK_1 + source_line % (ROLE_LINK_4 - ROLE_LINK_1 + 1);
}

static void draw_row(const ListingPane *listing, const Canvas *canvas, Strip strip, size_t index) {
    Terminal *terminal = canvas->terminal;
    const CeibaListingLine *row = &listing->rows[index];
    bool is_followed = row->source_line && row->source_line == listing->source_line;
    Role link = listing_link_role(row->source_line), role = is_followed ? link : ROLE_TEXT;
    if (index == listing->selected)
        paint_glyph(terminal, strip, ROLE_TEXT, canvas->has_focus ? GLYPH_POINTER : GLYPH_MORE_RIGHT);
    if (index == listing->selected && canvas->has_focus)
        role = ROLE_SELECTED;
    strip = strip_skip(strip, 1);

    char number[16];
    int width = larger(NUMBER_WIDTH, snprintf(number, sizeof number, "%*u", NUMBER_WIDTH, row->source_line));
    if (row->source_line)
        draw_label(terminal, strip, link, number);
    strip = strip_skip(strip, width);
    if (is_followed)
        paint_glyph(terminal, strip, link, GLYPH_VERTICAL);

    uint8_t styles[LONGEST_HIGHLIGHTED_LINE];
    bool is_styled = role == ROLE_TEXT && listing->language && row->size <= sizeof styles;
    if (is_styled)
        ceiba_highlight_line(listing->language, 0, row->text, row->size, styles);
    draw_line(terminal, strip_skip(strip, 1),
              &(StyledLine){.text = row->text,
                            .size = row->size,
                            .roles = is_styled ? styles : NULL,
                            .role = role,
                            .first_cell = listing->left_cell});
}

static void draw(Pane *pane, const Canvas *canvas) {
    ListingPane *listing = (ListingPane *)pane;
    Canvas list = *canvas;
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    draw_label(canvas->terminal, strip_skip(area_row(canvas->area, 0), 1), ROLE_HEADING, listing->title);
    list.area.row += TITLE_ROWS;
    list.area.height -= TITLE_ROWS;
    if (list.area.height <= 0)
        return;
    if (listing->count == 0) {
        paint_placeholder(&list, listing->when_empty);
        return;
    }
    // Rows that are in the upper half already stay where they are, which spares a slow link.
    Scroll *scroll = &listing->scroll;
    if (listing->has_jumped &&
        (listing->selected < scroll->top || listing->selected >= scroll->top + (size_t)list.area.height / 2))
        scroll->top = minus(listing->selected, ROWS_ABOVE_JUMP);
    listing->has_jumped = false;
    scroll_fit(scroll, list.area.height, listing->count);
    scroll_reveal(scroll, listing->selected);
    size_t index = scroll->top;
    for (int row = 0; row < list.area.height && index < listing->count; row++)
        draw_row(listing, canvas, area_row(list.area, row), index++);
}

static Reply act(Pane *pane, Action action) {
    ListingPane *listing = (ListingPane *)pane;
    if (listing->count == 0)
        return (Reply){0};
    if (action == ACTION_LEFT)
        listing->left_cell = minus(listing->left_cell, CELLS_A_STEP);
    else if (action == ACTION_RIGHT)
        listing->left_cell += listing->left_cell < FARTHEST_CELL ? CELLS_A_STEP : 0;
    else
        listing->selected = scroll_step(&listing->scroll, action, listing->selected, listing->count - 1);
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

static Reply point(Pane *pane, const Pointer *pointer) {
    ListingPane *listing = (ListingPane *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        for (int i = 0; i < WHEEL_ROWS; i++)
            act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    int row = pointer->row - pointer->area.row - TITLE_ROWS;
    if (pointer->kind != POINTER_PRESS || row < 0 || listing->scroll.top + (size_t)row >= listing->count)
        return (Reply){0};
    listing->selected = listing->scroll.top + (size_t)row;
    return (Reply){.has_chosen = pointer->clicks > 1};
}

void listing_pane_show(ListingPane *listing, const CeibaListingLine *rows, size_t count,
                       const CeibaLanguage *language) {
    static const PaneOperations operations = {.draw = draw, .act = act, .mouse = point};
    listing->pane.operations = &operations;
    listing->rows = rows;
    listing->count = count;
    listing->language = language;
    if (listing->selected >= count)
        listing->selected = minus(count, 1);
}

void listing_pane_follow(ListingPane *listing, uint32_t source_line) {
    uint32_t nearest = UINT32_MAX;
    for (size_t i = 0; i < listing->count && nearest != source_line; i++) {
        uint32_t line = listing->rows[i].source_line;
        if (line >= source_line && line < nearest) {
            nearest = line;
            listing->selected = i;
        }
    }
    listing->source_line = source_line;
    listing->has_jumped = true;
}
