#include "panes/registers.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "panes/paint.h"

// A name, the mark of a change, and a value with a space after it.
enum { NAME_CELLS = 3, HEX_CELLS = 13, DECIMAL_CELLS = 16, FLOAT_CELLS = 26, TEXT_SIZE = 48 };

static void draw_cell(const Canvas *canvas, Strip strip, const char *name, bool has_changed, const char *value) {
    strip = draw_label(canvas->terminal, strip_skip(strip, NAME_CELLS - smaller(NAME_CELLS, label_width(name))),
                       ROLE_HINT, name);
    Role role = has_changed ? ROLE_CHANGED : ROLE_TEXT;
    draw_label(canvas->terminal, draw_label(canvas->terminal, strip, role, has_changed ? "*" : " "), role, value);
}

// The program counter takes the place of x0, which is always zero.
static void draw_integer(const RegistersPane *registers, const Canvas *canvas, Strip strip, size_t number) {
    uint32_t value = number ? registers->now.x[number] : registers->now.pc;
    char text[TEXT_SIZE];
    if (registers->is_decimal && number)
        (void)snprintf(text, sizeof text, "%" PRId32, (int32_t)value);
    else
        (void)snprintf(text, sizeof text, "%08" PRIx32, value);
    draw_cell(canvas, strip, number ? ceiba_register_name(number, false) : "pc",
              number && value != registers->before.x[number], text);
}

static double float_value(uint64_t bits) {
    double wide;
    float narrow;
    uint32_t low = (uint32_t)bits;
    memcpy(&wide, &bits, sizeof wide);
    memcpy(&narrow, &low, sizeof narrow);
    return bits >> 32 == UINT32_MAX ? (double)narrow : wide;
}

static void draw_float(const RegistersPane *registers, const Canvas *canvas, Strip strip, size_t number) {
    uint64_t bits = registers->now.f[number];
    char text[TEXT_SIZE];
    (void)snprintf(text, sizeof text, "%.*g", bits >> 32 == UINT32_MAX ? 7 : 13, float_value(bits));
    draw_cell(canvas, strip, ceiba_register_name(number, true), bits != registers->before.f[number], text);
}

// The strip of a register in a grid that starts at `first_row`. It is empty when out of sight.
static Strip grid_cell(const RegistersPane *registers, Area area, size_t first_row, int cells, size_t number) {
    size_t columns = (size_t)larger(1, (area.width - 1) / cells), row = first_row + number / columns;
    Strip strip = area_row(area, row < registers->scroll.top ? area.height : (int)(row - registers->scroll.top));
    return strip_take(strip_skip(strip, 1 + (int)(number % columns) * cells), cells);
}

static size_t grid_rows(Area area, int cells) {
    size_t columns = (size_t)larger(1, (area.width - 1) / cells);
    return (CEIBA_REGISTER_COUNT + columns - 1) / columns;
}

static void draw(Pane *pane, const Canvas *canvas) {
    RegistersPane *registers = (RegistersPane *)pane;
    if (!registers->is_filled) {
        paint_placeholder(canvas, N_("This pane fills when the debugger stops a program."));
        return;
    }
    Area area = canvas->area;
    int cells = registers->is_decimal ? DECIMAL_CELLS : HEX_CELLS;
    size_t integer_rows = grid_rows(area, cells);
    registers->row_count = integer_rows + (registers->now.has_floats ? grid_rows(area, FLOAT_CELLS) : 0);
    scroll_fit(&registers->scroll, area.height, registers->row_count);
    paint_blank(canvas->terminal, area, ROLE_TEXT);
    for (size_t number = 0; number < CEIBA_REGISTER_COUNT; number++) {
        draw_integer(registers, canvas, grid_cell(registers, area, 0, cells, number), number);
        if (registers->now.has_floats)
            draw_float(registers, canvas, grid_cell(registers, area, integer_rows, FLOAT_CELLS, number), number);
    }
}

static Reply act(Pane *pane, Action action) {
    RegistersPane *registers = (RegistersPane *)pane;
    if (action == ACTION_ENTER)
        registers->is_decimal = !registers->is_decimal;
    scroll_pan(&registers->scroll, action, registers->row_count);
    return (Reply){0};
}

void registers_pane_init(RegistersPane *registers) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *registers = (RegistersPane){.pane = {&operations}, .is_decimal = registers->is_decimal};
}

void registers_pane_show(RegistersPane *registers, CeibaRegisters now) {
    registers->before = registers->is_filled ? registers->now : now;
    registers->now = now;
    registers->is_filled = true;
}
