#include "panes/table.h"

#include "panes/paint.h"

// The first gap holds the pointer to the selected row.
enum { COLUMN_GAP = 2 };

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

static void draw_headings(Terminal *terminal, Strip strip, const TableColumns *columns) {
    draw_blank(terminal, strip, ROLE_HEADING);
    for (int i = 0; i < columns->count; i++)
        strip = draw_cell(terminal, strip, ROLE_HEADING, &columns->items[i], columns->items[i].column->heading);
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
        const char *text = ceiba_table_cell(table->findings->table, row, columns->items[i].index);
        strip = draw_cell(canvas->terminal, strip, role, &columns->items[i], text);
    }
}

static void draw(Pane *pane, const Canvas *canvas) {
    Table *table = (Table *)pane;
    if (!table->findings->table) {
        paint_placeholder(canvas, N_("Compile this file to fill the table."));
        return;
    }
    paint_blank(canvas->terminal, canvas->area, ROLE_TEXT);
    TableColumns columns = squeeze(table->columns, canvas->area.width);
    Canvas body = *canvas;
    if (body.area.height > 1) {
        draw_headings(canvas->terminal, area_row(body.area, 0), &columns);
        body.area.row++;
        body.area.height--;
    }
    if (table->findings->count == 0)
        paint_placeholder(&body, table->when_empty);

    scroll_fit(&table->scroll, body.area.height, table->findings->count);
    scroll_reveal(&table->scroll, table->selected);
    size_t index = table->scroll.top;
    for (int row = 0; row < body.area.height && index < table->findings->count; row++)
        draw_row(table, canvas, area_row(body.area, row), &columns, index++);
}

static Reply act(Pane *pane, Action action) {
    Table *table = (Table *)pane;
    if (table->findings->count == 0)
        return (Reply){0};
    table->selected = scroll_step(&table->scroll, action, table->selected, table->findings->count - 1);
    return (Reply){.has_chosen = action == ACTION_ENTER};
}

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
}

void table_show(Table *table, const Findings *findings, const char *when_empty) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *table = (Table){.pane = {&operations}, .findings = findings, .when_empty = when_empty};
    table_refresh(table);
}

const Finding *table_selected(const Table *table) {
    return table->findings->count ? &table->findings->rows[table->selected] : NULL;
}
