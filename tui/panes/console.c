#include "panes/console.h"

#include <string.h>

#include "panes/paint.h"

enum { SIDEWAYS_STRIDE = 16 };

// ---- Output

void console_clear(Console *console) {
    transcript_clear(&console->transcript);
    console_init(console);
}

bool console_write(Console *console, Role role, const char *text, size_t size) {
    size_t first = console->transcript.first;
    console->hidden_lines = console->hidden_bytes = 0;
    bool is_written = transcript_write(&console->transcript, (uint8_t)role, text, size);
    // The lines that are being read stay where they are while older ones go.
    size_t dropped = console->transcript.first - first;
    console->scroll.top = console->scroll.top > dropped ? console->scroll.top - dropped : 0;
    return is_written;
}

static size_t end_line(const Console *console) {
    return console->transcript.end - console->hidden_lines;
}

static size_t line_count(const Console *console) {
    return end_line(console) - console->transcript.first;
}

static size_t shown_size(const Console *console, size_t number) {
    const TranscriptLine *line = transcript_line(&console->transcript, number);
    if (number + 1 == end_line(console) && console->hidden_bytes > 0)
        return line->size - console->hidden_bytes;
    return transcript_shown_size(line);
}

void console_hide_tail(Console *console, uint64_t bytes) {
    for (console->hidden_lines = 0; line_count(console) > 0; console->hidden_lines++) {
        size_t size = transcript_line(&console->transcript, end_line(console) - 1)->size;
        if (size > bytes)
            break;
        bytes -= size;
    }
    console->hidden_bytes = line_count(console) > 0 ? (size_t)bytes : 0;
    if (console->match_line + (console->hidden_bytes > 0) >= end_line(console))
        console->match = (Match){0};
}

// Where typing starts in its row: after the program's question when that leaves room, else at 0 in a row of its own.
static size_t input_cell(const Console *console) {
    const TranscriptLine *question = transcript_open_line(&console->transcript);
    size_t cells = question ? unicode_width(question->text, question->size) : 0;
    return cells + SIDEWAYS_STRIDE <= console->width ? cells : 0;
}

static size_t row_count(const Console *console) {
    return line_count(console) + (console->input.write && input_cell(console) == 0);
}

// ---- Searching

static bool has_match(const Console *console) {
    return console->match.end > 0 && console->match_line >= console->transcript.first;
}

static size_t cell_of(const TranscriptLine *line, size_t byte) {
    return unicode_seek(line->text, line->size, (Column){0}, BY_BYTE, byte).cell;
}

static void reveal_match(Console *console) {
    const TranscriptLine *line = transcript_line(&console->transcript, console->match_line);
    size_t row = console->match_line - console->transcript.first, above = console->scroll.height / 3;
    size_t start = cell_of(line, console->match.start);
    bool fits = cell_of(line, console->match.end) < console->width;
    console->left_cell = fits ? 0 : start - start % SIDEWAYS_STRIDE;
    console->scroll.top = row > above ? row - above : 0;
    console->follows = false;
}

bool console_find(Console *console, const char *wanted) {
    const Transcript *transcript = &console->transcript;
    size_t number = has_match(console) ? console->match_line : transcript->first;
    size_t from = has_match(console) ? console->match.end : 0;
    // One more than there are lines, for the part of the first that came before `from`.
    for (size_t tried = 0; line_count(console) > 0 && tried <= line_count(console); tried++, from = 0) {
        const TranscriptLine *line = transcript_line(transcript, number);
        if (search_line(line->text, shown_size(console, number), from, wanted, &console->match)) {
            console->match_line = number;
            reveal_match(console);
            return true;
        }
        number = number + 1 < end_line(console) ? number + 1 : transcript->first;
    }
    console->match = (Match){0};
    return false;
}

// ---- Drawing

static void draw_match(const Console *console, Terminal *terminal, Strip strip, const TranscriptLine *line) {
    size_t start = cell_of(line, console->match.start), end = cell_of(line, console->match.end);
    if (start < console->left_cell)
        start = console->left_cell;
    StyledLine styled = {.text = line->text, .size = line->size, .role = ROLE_SELECTED, .first_cell = start};
    draw_line(terminal, strip_take(strip_skip(strip, (int)(start - console->left_cell)), (int)end - (int)start),
              &styled);
}

static void draw_row(Console *console, Terminal *terminal, Strip row, size_t number) {
    const TranscriptLine *line = transcript_line(&console->transcript, number);
    size_t size = shown_size(console, number);
    StyledLine styled = {.text = line->text, .size = size, .role = (Role)line->style, .first_cell = console->left_cell};
    if (console->left_cell > 0)
        paint_glyph(terminal, row, ROLE_HINT, GLYPH_MORE_LEFT);
    Strip strip = strip_skip(row, 1);
    Column end = unicode_seek(line->text, size, (Column){0}, BY_CELL, console->left_cell + (size_t)strip.width);
    // Only as far as the text goes, so that a role with a background does not fill the row.
    draw_line(terminal, strip_take(strip, (int)end.cell - (int)console->left_cell), &styled);
    if (has_match(console) && number == console->match_line) {
        paint_glyph(terminal, row, ROLE_TEXT, GLYPH_POINTER);
        draw_match(console, terminal, strip, line);
    }
    if (end.byte < size) {
        paint_glyph(terminal, strip_skip(strip, strip.width - 1), ROLE_HINT, GLYPH_MORE_RIGHT);
        console->is_cut = true;
    }
}

static void draw_input(const Console *console, const Canvas *canvas) {
    Strip strip = area_row(canvas->area, (int)(row_count(console) - 1 - console->scroll.top));
    strip = strip_skip(strip, 1 + (int)input_cell(console));
    if (strip.width == 0)
        return;
    int cursor = field_draw(&console->typed, canvas->terminal, strip, ROLE_TEXT);
    if (canvas->has_focus)
        draw_cursor(canvas->terminal, strip.row, cursor);
}

static void draw(Pane *pane, const Canvas *canvas) {
    Console *console = (Console *)pane;
    console->width = (size_t)larger(0, canvas->area.width - 1);
    size_t rows = row_count(console);
    if (console->follows)
        console->scroll.top = rows;
    scroll_fit(&console->scroll, canvas->area.height, rows);
    if (rows == 0) {
        paint_placeholder(canvas, console->when_empty);
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    console->is_cut = false;
    size_t number = console->transcript.first + console->scroll.top;
    for (int row = 0; row < canvas->area.height && number < end_line(console); row++)
        draw_row(console, canvas->terminal, area_row(canvas->area, row), number++);
    if (console->input.write)
        draw_input(console, canvas);
}

// ---- Scrolling

static void pan(Console *console, Action action) {
    size_t rows = row_count(console);
    if (console->follows)
        scroll_pan(&console->scroll, ACTION_BOTTOM, rows);
    scroll_pan(&console->scroll, action, rows);
    console->follows = console->scroll.top + console->scroll.height >= rows;
}

static Reply act(Pane *pane, Action action) {
    Console *console = (Console *)pane;
    if (action == ACTION_RIGHT && console->is_cut)
        console->left_cell += SIDEWAYS_STRIDE;
    else if (action == ACTION_LEFT && console->left_cell > 0)
        console->left_cell -= SIDEWAYS_STRIDE;
    else if (action == ACTION_HOME)
        console->left_cell = 0;
    pan(console, action);
    return (Reply){0};
}

// ---- Input

static void reveal_input(Console *console) {
    console->follows = true;
    console->left_cell = 0;
    console->match = (Match){0};
}

static Reply send(Console *console, const char *text, size_t size) {
    if (console_write(console, ROLE_TEXT, text, size) && console->input.write(console->input.context, text, size))
        return (Reply){0};
    return (Reply){.problem = N_("There is not enough memory for that.")};
}

Reply console_flush_input(Console *console) {
    Reply reply = send(console, console->typed.text, strlen(console->typed.text));
    console->typed = (Field){0};
    reveal_input(console);
    return reply;
}

static Reply send_line(Console *console) {
    Reply reply = console_flush_input(console);
    return reply.problem ? reply : send(console, "\n", 1);
}

// Left, Right, Home and End belong to the typed line only while it has text.
static Reply act_on_input(Pane *pane, Action action) {
    Console *console = (Console *)pane;
    if (action == ACTION_ENTER)
        return send_line(console);
    if (!console->typed.text[0] || !field_act(&console->typed, action))
        return act(pane, action);
    reveal_input(console);
    return (Reply){0};
}

// Each whole line of a paste is sent.
static Reply insert(Pane *pane, const char *text, size_t size) {
    Console *console = (Console *)pane;
    Field *typed = &console->typed;
    Reply reply = {0};
    reveal_input(console);
    for (size_t at = 0; at < size && !reply.problem; at++) {
        size_t taken = field_line_size(text + at, size - at);
        reply = field_splice(typed, typed->cursor, typed->cursor, text + at, taken);
        at += taken;
        if (!reply.problem && at < size && text[at] == '\n')
            reply = send_line(console);
    }
    return reply;
}

void console_open_input(Console *console, CeibaSink input) {
    static const PaneOperations operations = {.draw = draw, .act = act_on_input, .type = insert, .paste = insert};
    console->pane.operations = &operations;
    console->input = input;
    reveal_input(console);
}

void console_close_input(Console *console) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    console->pane.operations = &operations;
    console->input = (CeibaSink){0};
    console->typed = (Field){0};
}

void console_init(Console *console) {
    *console = (Console){.when_empty = N_("Run a program to see its output here, or compile it to see its assembly.")};
    console_close_input(console);
}
