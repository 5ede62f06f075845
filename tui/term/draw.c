#include "term/draw.h"

#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#include "term/screen.h"

static const struct {
    const char *utf8, *ascii;
} glyphs[] = {
    [GLYPH_MODIFIED] = {"●", "*"},     [GLYPH_ERROR] = {"✗", "x"},       [GLYPH_WARNING] = {"!", "!"},
    [GLYPH_POINTER] = {"▶", ">"},      [GLYPH_ELLIPSIS] = {"…", "~"},    [GLYPH_MORE_LEFT] = {"‹", "<"},
    [GLYPH_MORE_RIGHT] = {"›", ">"},   [GLYPH_HORIZONTAL] = {"─", "-"},  [GLYPH_VERTICAL] = {"│", "|"},
    [GLYPH_TOP_LEFT] = {"┌", "+"},     [GLYPH_TOP_RIGHT] = {"┐", "+"},   [GLYPH_BOTTOM_LEFT] = {"└", "+"},
    [GLYPH_BOTTOM_RIGHT] = {"┘", "+"}, [GLYPH_UNPRINTABLE] = {"�", "?"}, [GLYPH_ASCENDING] = {"▲", "^"},
    [GLYPH_DESCENDING] = {"▼", "v"},   [GLYPH_BREAKPOINT] = {"●", "o"},  [GLYPH_CONDITIONAL] = {"◆", "?"},
    [GLYPH_EXECUTING] = {"→", "="},
};

enum { BATCH_CELLS = 256, MAX_DECOMPOSITION = 4 };

// Writes along a strip. What falls outside the strip or the screen is passed over.
typedef struct {
    Terminal *terminal;
    const Screen *screen;
    int row;
    long column, left, right;
    cchar_t batch[BATCH_CELLS]; // curses takes a run of cells much faster than one at a time
    int batch_size, batch_column;
} Pen;

const char *draw_glyph(const Terminal *terminal, Glyph glyph) {
    return terminal_screen(terminal)->is_utf8 ? glyphs[glyph].utf8 : glyphs[glyph].ascii;
}

static void pen_start(Pen *pen, Terminal *terminal, Strip strip) {
    pen->terminal = terminal;
    pen->screen = terminal_screen(terminal);
    pen->row = strip.row;
    pen->column = strip.column;
    pen->left = strip.column > 0 ? strip.column : 0;
    pen->right = (long)strip.column + strip.width;
    if (pen->right > terminal_columns(terminal))
        pen->right = terminal_columns(terminal);
    pen->batch_size = 0;
}

static void pen_flush(Pen *pen) {
    if (pen->batch_size > 0 && move(pen->row, pen->batch_column) == OK)
        add_wchnstr(pen->batch, pen->batch_size);
    pen->batch_size = 0;
}

static void pen_add(Pen *pen, const cchar_t *cell, int width) {
    if (pen->column >= pen->left && pen->column < pen->right) {
        if (pen->batch_size == BATCH_CELLS)
            pen_flush(pen);
        if (pen->batch_size == 0)
            pen->batch_column = (int)pen->column;
        pen->batch[pen->batch_size++] = *cell;
    }
    pen->column += width;
}

static void put_blanks(Pen *pen, Role role, long count) {
    for (; count > 0; count--)
        pen_add(pen, &pen->screen->blanks[role], 1);
}

// `characters` is one that takes room, and the accents on it.
static void put_cell(Pen *pen, Role role, const wchar_t *characters, int width) {
    if (pen->column < pen->left || pen->column + width > pen->right) {
        put_blanks(pen, role, width);
        return;
    }
    cchar_t cell = pen->screen->blanks[role];
    for (size_t i = 0; characters[i]; i++)
        cell.chars[i] = characters[i];
    pen_add(pen, &cell, width);
}

static void put_character(Pen *pen, Role role, int32_t character) {
    put_cell(pen, role, (wchar_t[]){character, 0}, 1);
}

static void put_glyph(Pen *pen, Role role, Glyph glyph) {
    const char *text = draw_glyph(pen->terminal, glyph);
    int32_t character;
    unicode_decode(text, strlen(text), &character);
    put_character(pen, role, character);
}

// For a character that the locale lacks: a letter without its accent, or else a mark.
static void put_stand_in(Pen *pen, Role role, int32_t character, int width) {
    int32_t parts[MAX_DECOMPOSITION] = {0};
    utf8proc_decompose_char(character, parts, MAX_DECOMPOSITION, UTF8PROC_DECOMPOSE, NULL);
    if (parts[0] > ' ' && parts[0] <= '~')
        put_character(pen, role, parts[0]);
    else
        put_glyph(pen, role, GLYPH_UNPRINTABLE);
    put_blanks(pen, role, width - 1);
}

// Joiners and variation selectors are left out, since terminals disagree on what they do to the width.
static bool is_accent(int32_t character) {
    const utf8proc_property_t *property = utf8proc_get_property(character);
    return wcwidth(character) == 0 && !property->ignorable && property->category != UTF8PROC_CATEGORY_CF;
}

static void put_printable(Pen *pen, Role role, const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        int32_t base;
        at += unicode_decode(text + at, size - at, &base);
        wchar_t characters[CCHARW_MAX + 1] = {base};
        for (size_t count = 1; at < size;) {
            int32_t next;
            size_t bytes = unicode_decode(text + at, size - at, &next);
            if (utf8proc_charwidth(next) > 0)
                break;
            if (count < CCHARW_MAX && is_accent(next))
                characters[count++] = next;
            at += bytes;
        }
        int width = utf8proc_charwidth(base);
        if (wcwidth(base) == width)
            put_cell(pen, role, characters, width);
        else
            put_stand_in(pen, role, base, width);
    }
}

static void put_grapheme(Pen *pen, Role role, Role mark_role, const char *text, Grapheme grapheme) {
    switch (grapheme.kind) {
    case GRAPHEME_PRINTABLE:
        if (grapheme.bytes == 1)
            put_character(pen, role, text[0]);
        else
            put_printable(pen, role, text, grapheme.bytes);
        break;
    case GRAPHEME_TAB: put_blanks(pen, role, (long)grapheme.cells); break;
    case GRAPHEME_CONTROL:
        put_character(pen, mark_role, '^');
        put_character(pen, mark_role, text[0] ^ '@');
        break;
    case GRAPHEME_UNPRINTABLE: put_glyph(pen, mark_role, GLYPH_UNPRINTABLE); break;
    }
}

// Returns the column that it reached.
static long put_line(Pen *pen, const StyledLine *line, Role mark_role) {
    Column at = unicode_seek(line->text, line->size, line->start, BY_CELL, line->first_cell);
    if (at.byte < line->size)
        pen->column -= (long)(line->first_cell - at.cell);
    while (at.byte < line->size && pen->column < pen->right) {
        Grapheme grapheme = unicode_grapheme(line->text + at.byte, line->size - at.byte, at.cell);
        put_grapheme(pen, line->roles ? (Role)line->roles[at.byte] : line->role, mark_role, line->text + at.byte,
                     grapheme);
        at.byte += grapheme.bytes;
        at.cell += grapheme.cells;
    }
    return pen->column;
}

void draw_line(Terminal *terminal, Strip strip, const StyledLine *line) {
    Pen pen;
    pen_start(&pen, terminal, strip);
    long reached = put_line(&pen, line, ROLE_UNPRINTABLE);
    put_blanks(&pen, line->role, pen.right - reached);
    pen_flush(&pen);
}

void draw_blank(Terminal *terminal, Strip strip, Role role) {
    draw_line(terminal, strip, &(StyledLine){.text = "", .role = role});
}

void draw_rule(Terminal *terminal, Strip strip, Role role, Glyph glyph) {
    Pen pen;
    pen_start(&pen, terminal, strip);
    while (pen.column < pen.right)
        put_glyph(&pen, role, glyph);
    pen_flush(&pen);
}

Strip draw_text(Terminal *terminal, Strip strip, Role role, const char *text, size_t size) {
    if (strip.width <= 0)
        return strip;
    Pen pen;
    pen_start(&pen, terminal, strip);
    long used = put_line(&pen, &(StyledLine){.text = text, .size = size, .role = role}, role) - strip.column;
    pen_flush(&pen);
    if (used > strip.width)
        used = strip.width;
    return (Strip){strip.row, strip.column + (int)used, strip.width - (int)used};
}

Strip draw_label(Terminal *terminal, Strip strip, Role role, const char *text) {
    size_t size = strlen(text);
    if (strip.width <= 0 || unicode_seek(text, size, (Column){0}, BY_CELL, (size_t)strip.width).byte == size)
        return draw_text(terminal, strip, role, text, size);
    strip.width--;
    draw_text(terminal, strip, role, text, size);
    const char *ellipsis = draw_glyph(terminal, GLYPH_ELLIPSIS);
    return draw_text(terminal, (Strip){strip.row, strip.column + strip.width, 1}, role, ellipsis, strlen(ellipsis));
}

void draw_cursor(Terminal *terminal, int row, int column) {
    Screen *screen = terminal_screen(terminal);
    screen->cursor_wanted = true;
    screen->cursor_row = row;
    screen->cursor_column = column;
}

void draw_present(Terminal *terminal) {
    Screen *screen = terminal_screen(terminal);
    bool shown = screen->cursor_wanted && move(screen->cursor_row, screen->cursor_column) == OK;
    if (screen->cursor_shown && !shown)
        curs_set(0);
    leaveok(stdscr, !shown);
    refresh();
    if (shown && !screen->cursor_shown)
        curs_set(1);
    screen->cursor_shown = shown;
    screen->cursor_wanted = false;
}

void draw_invalidate(Terminal *terminal) {
    (void)terminal;
    clearok(curscr, true);
}
