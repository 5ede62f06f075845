#include "panes/memory.h"

#include <inttypes.h>
#include <stdio.h>

#include "panes/paint.h"

enum { WORD_BYTES = 4, ROW_BYTES = 16, ROW_WORDS = ROW_BYTES / WORD_BYTES, TEXT_SIZE = 16 };

static Strip draw_word(const MemoryPane *memory, const Canvas *canvas, Strip strip, uint32_t address) {
    uint8_t bytes[WORD_BYTES];
    char text[TEXT_SIZE] = "--------";
    bool is_readable = ceiba_debug_memory(memory->debugger, address, bytes, sizeof bytes);
    if (is_readable)
        (void)snprintf(text, sizeof text, "%02x%02x%02x%02x", bytes[3], bytes[2], bytes[1], bytes[0]);
    Role role = is_readable ? ROLE_TEXT : ROLE_HINT;
    if (address == memory->selected) {
        role = canvas->has_focus ? ROLE_SELECTED : ROLE_SELECTED_UNFOCUSED;
        paint_glyph(canvas->terminal, strip_skip(strip, 1), ROLE_TEXT, GLYPH_POINTER);
    }
    return draw_label(canvas->terminal, strip_skip(strip, 2), role, text);
}

static void draw_row(const MemoryPane *memory, const Canvas *canvas, Strip strip, uint32_t address) {
    char text[TEXT_SIZE], characters[ROW_BYTES];
    (void)snprintf(text, sizeof text, " 0x%08" PRIx32, address);
    strip = draw_label(canvas->terminal, strip, ROLE_HINT, text);
    for (uint32_t word = 0; word < ROW_WORDS; word++)
        strip = draw_word(memory, canvas, strip, address + word * WORD_BYTES);
    for (uint32_t at = 0; at < ROW_BYTES; at++) {
        char *character = &characters[at];
        if (!ceiba_debug_memory(memory->debugger, address + at, character, 1) || *character < ' ' || *character > '~')
            *character = '.';
    }
    draw_text(canvas->terminal, strip_skip(strip, 3), ROLE_TEXT, characters, sizeof characters);
}

static uint32_t row_of(uint32_t address) {
    return address - address % ROW_BYTES;
}

// Addresses go round, so the window moves by the shorter way.
static void reveal_selected(MemoryPane *memory) {
    int32_t distance = (int32_t)(memory->selected - memory->top);
    if (distance < 0)
        memory->top = row_of(memory->selected);
    else if ((uint32_t)distance >= memory->page_bytes)
        memory->top = row_of(memory->selected) + ROW_BYTES - memory->page_bytes;
}

static void draw(Pane *pane, const Canvas *canvas) {
    MemoryPane *memory = (MemoryPane *)pane;
    if (!memory->debugger) {
        paint_placeholder(canvas, N_("This pane fills when the debugger stops a program."));
        return;
    }
    memory->page_bytes = (uint32_t)larger(1, canvas->area.height) * ROW_BYTES;
    reveal_selected(memory);
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    for (int row = 0; row < canvas->area.height; row++)
        draw_row(memory, canvas, area_row(canvas->area, row), memory->top + (uint32_t)row * ROW_BYTES);
}

static Reply act(Pane *pane, Action action) {
    MemoryPane *memory = (MemoryPane *)pane;
    if (!memory->debugger)
        return (Reply){0};
    int32_t page = (int32_t)memory->page_bytes;
    const int32_t strides[ACTION_COUNT] = {
        [ACTION_LEFT] = -WORD_BYTES, [ACTION_RIGHT] = WORD_BYTES, [ACTION_UP] = -ROW_BYTES,
        [ACTION_DOWN] = ROW_BYTES,   [ACTION_PAGE_UP] = -page,    [ACTION_PAGE_DOWN] = page,
    };
    memory->selected += (uint32_t)strides[action];
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

void memory_pane_init(MemoryPane *memory) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *memory = (MemoryPane){.pane = {&operations}};
}

void memory_pane_go(MemoryPane *memory, uint32_t address) {
    memory->selected = address - address % WORD_BYTES;
    memory->top = row_of(address);
}
