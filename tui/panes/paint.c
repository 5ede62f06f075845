#include "panes/paint.h"

#include <string.h>

enum { LONGEST_LABEL_BYTES = 8192, BOX_SIDE = 2 };

Strip area_row(Area area, int row) {
    return (Strip){area.row + row, area.column, row >= 0 && row < area.height ? area.width : 0};
}

Strip strip_take(Strip strip, int cells) {
    return (Strip){strip.row, strip.column, larger(0, smaller(cells, strip.width))};
}

Strip strip_skip(Strip strip, int cells) {
    cells = strip_take(strip, cells).width;
    return (Strip){strip.row, strip.column + cells, strip.width - cells};
}

int label_width(const char *text) {
    return (int)unicode_width(text, strnlen(text, LONGEST_LABEL_BYTES));
}

void paint_blank(Terminal *terminal, Area area, Role role) {
    for (int row = 0; row < area.height; row++)
        draw_blank(terminal, area_row(area, row), role);
}

Strip paint_glyph(Terminal *terminal, Strip strip, Role role, Glyph glyph) {
    return draw_label(terminal, strip, role, draw_glyph(terminal, glyph));
}

size_t paragraph_row_size(const char *text, int width) {
    size_t size = strnlen(text, LONGEST_LABEL_BYTES);
    size_t fits = unicode_seek(text, size, (Column){0}, BY_CELL, (size_t)larger(width, 0)).byte;
    if (fits == size)
        return size;
    const char *space = memrchr(text, ' ', fits + 1);
    if (space)
        return (size_t)(space - text) + 1;
    return fits ? fits : unicode_next(text, size, 0);
}

int paragraph_height(const char *text, int width) {
    int height = 0;
    for (; *text; text += paragraph_row_size(text, width))
        height++;
    return height;
}

void paint_paragraph(Terminal *terminal, Area area, Role role, const char *text) {
    for (int row = 0; row < area.height - 1; row++) {
        size_t size = paragraph_row_size(text, area.width);
        draw_text(terminal, area_row(area, row), role, text, size);
        text += size;
    }
    draw_label(terminal, area_row(area, area.height - 1), role, text);
}

void paint_placeholder(const Canvas *canvas, const char *english) {
    Area area = canvas->area;
    paint_blank(canvas->terminal, area, ROLE_TEXT);
    area.column++;
    area.width = larger(0, area.width - 2);
    paint_paragraph(canvas->terminal, area, ROLE_HINT, ceiba_translate(canvas->locale, english));
}

static void paint_edge(Terminal *terminal, Strip strip, Glyph left, Glyph right, const char *caption) {
    draw_rule(terminal, strip, ROLE_DIALOG, GLYPH_HORIZONTAL);
    paint_glyph(terminal, strip, ROLE_DIALOG, left);
    paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_DIALOG, right);
    if (!caption)
        return;
    strip = draw_label(terminal, strip_skip(strip_take(strip, strip.width - 1), 1), ROLE_DIALOG, " ");
    draw_label(terminal, draw_label(terminal, strip, ROLE_DIALOG_KEY, caption), ROLE_DIALOG, " ");
}

int box_width(const Canvas *canvas, int wanted) {
    return larger(1, smaller(wanted, canvas->area.width - 2 * BOX_SIDE));
}

Area paint_box(const Canvas *canvas, int height, int width, const char *title, const char *footer) {
    Terminal *terminal = canvas->terminal;
    Area room = canvas->area;
    if (room.height < 4 || room.width <= 2 * BOX_SIDE) {
        paint_blank(terminal, room, ROLE_DIALOG);
        return room;
    }
    Area box = {.height = smaller(height + 2, room.height), .width = box_width(canvas, width) + 2 * BOX_SIDE};
    box.row = room.row + (room.height - box.height) / 3;
    box.column = room.column + (room.width - box.width) / 2;
    paint_blank(terminal, box, ROLE_DIALOG);
    paint_edge(terminal, area_row(box, 0), GLYPH_TOP_LEFT, GLYPH_TOP_RIGHT, title);
    for (int row = 1; row < box.height - 1; row++) {
        paint_glyph(terminal, area_row(box, row), ROLE_DIALOG, GLYPH_VERTICAL);
        paint_glyph(terminal, strip_skip(area_row(box, row), box.width - 1), ROLE_DIALOG, GLYPH_VERTICAL);
    }
    paint_edge(terminal, area_row(box, box.height - 1), GLYPH_BOTTOM_LEFT, GLYPH_BOTTOM_RIGHT, footer);
    return (Area){box.row + 1, box.column + BOX_SIDE, box.height - 2, box.width - 2 * BOX_SIDE};
}
