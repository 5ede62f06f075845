#include "panes/table.h"

#include <stdio.h>
#include <string.h>

#include "panes/paint.h"

// The first gap holds the pointer to the selected row, and each may hold the mark of the sorted column.
enum { COLUMN_GAP = 2 };

enum { ROWS_FOR_FOOTER = 3, COUNT_TEXT_SIZE = 64 };

// ---- Drawing

static int total_width(const TableColumns *columns) {
    int width = 0;
    for (int i = 0; i < columns->count; i++)
        width += COLUMN_GAP + columns->items[i].width;
    return width;
}

bool table_fits(const Table *table, int width) {
    return total_width(&table->columns) <= width;
}

// The widest columns give way first.
static TableColumns squeeze(TableColumns columns, int width) {
    for (int excess = total_width(&columns) - width; excess > 0; excess--) {
        TableColumn *widest = &columns.items[0];
        for (int i = 1; i < columns.count; i++)
            if (columns.items[i].width > widest->width)
                widest = &columns.items[i];
        if (widest->width > 1)
            widest->width--;
    }
    return columns;
}

static Strip draw_cell(Terminal *terminal, Strip strip, Role role, const TableColumn *column, const char *text) {
    strip = strip_skip(strip, COLUMN_GAP);
    int padding = column->column->is_number ? column->width - label_width(text) : 0;
    draw_label(terminal, strip_skip(strip_take(strip, column->width), padding), role, text);
    return strip_skip(strip, column->width);
}

static bool is_sorted_by(const Table *table, const TableColumn *column) {
    return table->sorting.is_sorted && table->sorting.column == column->index;
}

static void draw_headings(const Table *table, Terminal *terminal, const TableColumns *columns) {
    Strip strip = area_row(table->headings, 0);
    draw_blank(terminal, strip, ROLE_HEADING);
    for (const TableColumn *column = columns->items; column < columns->items + columns->count; column++) {
        const char *heading = column->column->heading;
        if (is_sorted_by(table, column)) {
            int padding = column->column->is_number ? larger(0, column->width - label_width(heading)) : 0;
            paint_glyph(terminal, strip_skip(strip, COLUMN_GAP - 1 + padding), ROLE_HEADING,
                        table->sorting.is_descending ? GLYPH_DESCENDING : GLYPH_ASCENDING);
        }
        strip = draw_cell(terminal, strip, ROLE_HEADING, column, heading);
    }
}

static void draw_row(const Table *table, const Canvas *canvas, Strip strip, const TableColumns *columns, size_t row) {
    Role role = ROLE_TEXT;
    if (row == table->selected) {
        role = canvas->has_focus ? ROLE_SELECTED : ROLE_SELECTED_UNFOCUSED;
        draw_blank(canvas->terminal, strip, role);
        if (canvas->has_focus)
            paint_glyph(canvas->terminal, strip, role, GLYPH_POINTER);
    }
    for (int i = 0; i < columns->count; i++) {
        const char *text = ceiba_table_cell(table->findings->table, table->shown.items[row], columns->items[i].index);
        strip = draw_cell(canvas->terminal, strip, role, &columns->items[i], text);
    }
}

static void draw_filter(const Table *table, const Canvas *canvas, Strip strip) {
    Terminal *terminal = canvas->terminal;
    char count[COUNT_TEXT_SIZE];
    (void)snprintf(count, sizeof count, ceiba_translate(canvas->locale, N_(" %zu of %zu ")), table->shown.count,
                   table->findings->count);
    strip =
        draw_label(terminal, strip_skip(strip, COLUMN_GAP), ROLE_HINT, ceiba_translate(canvas->locale, N_("Filter: ")));
    Strip input = strip_take(strip, strip.width - label_width(count));
    draw_label(terminal, strip_skip(strip, input.width), ROLE_HINT, count);
    if (input.width == 0)
        return;
    draw_blank(terminal, input, ROLE_INPUT);
    int cursor = field_draw(&table->filter, terminal, input, ROLE_INPUT);
    if (canvas->has_focus)
        draw_cursor(terminal, input.row, cursor);
}

// The hint takes no row that a finding could have.
static void draw_footer(Table *table, const Canvas *canvas) {
    Strip strip = area_row(table->body, table->body.height - 1);
    if (table->filter.text[0] && canvas->area.height >= ROWS_FOR_FOOTER) {
        draw_filter(table, canvas, strip);
        table->body.height--;
    } else if (canvas->has_focus && table->shown.count > 0 && table->shown.count < (size_t)table->body.height) {
        const char *hint = N_("Type to filter. Left and Right sort, and Tab reverses.");
        draw_label(canvas->terminal, strip_skip(strip, COLUMN_GAP), ROLE_HINT, ceiba_translate(canvas->locale, hint));
    }
}

static void draw(Pane *pane, const Canvas *canvas) {
    Table *table = (Table *)pane;
    table->headings = table->body = (Area){0};
    if (!table->findings->table) {
        paint_placeholder(canvas,
                          table->when_unfilled ? table->when_unfilled : N_("Compile this file to fill the table."));
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    TableColumns columns = squeeze(table->columns, canvas->area.width);
    table->headings = table->body = canvas->area;
    table->headings.height = canvas->area.height > 1;
    table->body.row += table->headings.height;
    table->body.height -= table->headings.height;
    draw_headings(table, canvas->terminal, &columns);
    draw_footer(table, canvas);
    if (table->shown.count == 0) {
        Canvas body = *canvas;
        body.area = table->body;
        paint_placeholder(&body, table->findings->count ? N_("No row has that text.") : table->when_empty);
    }

    scroll_fit(&table->scroll, table->body.height, table->shown.count);
    scroll_reveal(&table->scroll, table->selected);
    size_t index = table->scroll.top;
    for (int row = 0; row < table->body.height && index < table->shown.count; row++)
        draw_row(table, canvas, area_row(table->body, row), &columns, index++);
}

// ---- Sorting and filtering

static void arrange(Table *table) {
    rows_arrange(&table->shown, table->findings->table, table->filter.text, table->sorting);
    table->selected = 0;
}

static void arrange_keeping_selection(Table *table) {
    size_t row = table->shown.count ? table->shown.items[table->selected] : SIZE_MAX;
    arrange(table);
    for (size_t i = 0; i < table->shown.count; i++)
        if (table->shown.items[i] == row)
            table->selected = i;
}

// The same column again turns the order round.
static void sort_by(Table *table, const TableColumn *column) {
    bool is_descending = is_sorted_by(table, column) && !table->sorting.is_descending;
    table->sorting = (Sorting){true, is_descending, column->index};
    arrange(table);
}

// Past the last column and before the first comes the report's own order.
static void sort_by_neighbour(Table *table, int step) {
    int count = table->columns.count, at = 0;
    while (at < count && !is_sorted_by(table, &table->columns.items[at]))
        at++;
    at = (at + step + count + 1) % (count + 1);
    table->sorting = at < count ? (Sorting){true, false, table->columns.items[at].index} : (Sorting){0};
    arrange(table);
}

static void reverse(Table *table) {
    if (!table->sorting.is_sorted)
        sort_by_neighbour(table, 1);
    table->sorting.is_descending = !table->sorting.is_descending;
    arrange(table);
}

static Reply act(Pane *pane, Action action) {
    Table *table = (Table *)pane;
    if (table->findings->count == 0)
        return (Reply){0};
    switch (action) {
    case ACTION_LEFT: sort_by_neighbour(table, -1); break;
    case ACTION_RIGHT: sort_by_neighbour(table, 1); break;
    case ACTION_TAB: reverse(table); break;
    case ACTION_BACKSPACE:
        field_act(&table->filter, action);
        arrange_keeping_selection(table);
        break;
    default:
        if (table->shown.count > 0)
            table->selected = scroll_step(&table->scroll, action, table->selected, table->shown.count - 1);
        break;
    }
    return (Reply){.has_chosen = action == ACTION_ENTER && table->shown.count > 0};
}

static Reply add_to_filter(Pane *pane, const char *text, size_t size) {
    Table *table = (Table *)pane;
    if (table->findings->count == 0)
        return (Reply){.problem = N_("There are no rows to filter. To edit the text, go back to the editor.")};
    size_t end = strlen(table->filter.text);
    Reply reply = field_splice(&table->filter, end, end, text, field_line_size(text, size));
    arrange(table);
    return reply;
}

void table_clear_filter(Table *table) {
    table->filter = (Field){0};
    arrange_keeping_selection(table);
}

// ---- The mouse

static void click_heading(Table *table, int cell) {
    TableColumns columns = squeeze(table->columns, table->headings.width);
    for (int i = 0; i < columns.count; i++) {
        cell -= COLUMN_GAP + columns.items[i].width;
        if (cell < 0) {
            sort_by(table, &columns.items[i]);
            return;
        }
    }
}

static Reply point(Pane *pane, const Pointer *pointer) {
    Table *table = (Table *)pane;
    if (pointer->kind == POINTER_WHEEL_UP || pointer->kind == POINTER_WHEEL_DOWN)
        return act(pane, pointer->kind == POINTER_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    if (pointer->kind != POINTER_PRESS)
        return (Reply){0};
    if (area_contains(table->headings, pointer->row, pointer->column))
        click_heading(table, pointer->column - table->headings.column);
    size_t row = table->scroll.top + (size_t)(pointer->row - table->body.row);
    if (!area_contains(table->body, pointer->row, pointer->column) || row >= table->shown.count)
        return (Reply){0};
    table->selected = row;
    return (Reply){.has_chosen = pointer->clicks > 1};
}

// ---- The report

static TableColumns measure(const CeibaTable *report) {
    TableColumns shown = {0};
    size_t count, rows = ceiba_table_row_count(report);
    const CeibaColumn *columns = ceiba_table_columns(report, &count);
    for (size_t index = 0; index < count && shown.count < TABLE_MAX_COLUMNS; index++) {
        if (!columns[index].on_screen)
            continue;
        int width = label_width(columns[index].heading);
        for (size_t row = 0; row < rows; row++)
            width = larger(width, label_width(ceiba_table_cell(report, row, index)));
        shown.items[shown.count++] = (TableColumn){index, &columns[index], width};
    }
    return shown;
}

void table_refresh(Table *table) {
    if (table->findings->table)
        table->columns = measure(table->findings->table);
    arrange_keeping_selection(table);
}

void table_show(Table *table, const Findings *findings, const char *when_empty) {
    static const PaneOperations operations = {
        .draw = draw, .act = act, .type = add_to_filter, .paste = add_to_filter, .mouse = point};
    Sorting sorting = table->sorting;
    table_close(table);
    *table = (Table){.pane = {&operations}, .findings = findings, .when_empty = when_empty, .sorting = sorting};
    table_refresh(table);
}

void table_close(Table *table) {
    rows_clear(&table->shown);
}

const Finding *table_selected(const Table *table) {
    return table->shown.count ? &table->findings->rows[table->shown.items[table->selected]] : NULL;
}
