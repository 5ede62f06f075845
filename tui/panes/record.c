#include "panes/record.h"

#include "panes/paint.h"

enum { RECORD_WIDTH = 72, HEADING_GAP = 2 };

// Breaks the cells into lines beside their headings, draws those from `top` that fit, and returns how many there are.
static size_t lay_out(const Table *table, Terminal *terminal, Area area, size_t top) {
    if (table->shown.count == 0)
        return 0;
    const CeibaTable *report = table->findings->table;
    size_t count, line = 0;
    const CeibaColumn *columns = ceiba_table_columns(report, &count);
    int indent = 0;
    for (size_t i = 0; i < count; i++)
        indent = larger(indent, label_width(columns[i].heading) + HEADING_GAP);
    indent = smaller(indent, area.width / 2);

    for (size_t i = 0; i < count; i++) {
        const char *heading = columns[i].heading;
        for (const char *text = ceiba_table_cell(report, table->shown.items[table->selected], i); *text; line++) {
            size_t size = paragraph_row_size(text, area.width - indent);
            if (line >= top && line - top < (size_t)area.height) {
                Strip strip = area_row(area, (int)(line - top));
                draw_label(terminal, strip_take(strip, indent - 1), ROLE_DIALOG_KEY, heading);
                draw_text(terminal, strip_skip(strip, indent), ROLE_DIALOG, text, size);
            }
            heading = "";
            text += size;
        }
    }
    return line;
}

static void draw(Pane *pane, const Canvas *canvas) {
    Record *record = (Record *)pane;
    int width = box_width(canvas, RECORD_WIDTH);
    int height = (int)lay_out(record->table, canvas->terminal, (Area){.width = width}, 0);
    const char *footer = height + 2 > canvas->area.height ? N_("Arrows scroll, Enter goes there, Esc closes")
                                                          : N_("Enter goes there, Esc closes");
    Area inside = paint_box(canvas, height, width, NULL, ceiba_translate(canvas->locale, footer));
    scroll_fit(&record->scroll, inside.height, (size_t)height);
    record->line_count = lay_out(record->table, canvas->terminal, inside, record->scroll.top);
}

static Reply act(Pane *pane, Action action) {
    Record *record = (Record *)pane;
    scroll_pan(&record->scroll, action, record->line_count);
    return (Reply){.has_chosen = action == ACTION_ENTER && table_selected(record->table)};
}

void record_open(Record *record, const Table *table) {
    static const PaneOperations operations = {.draw = draw, .act = act};
    *record = (Record){.pane = {&operations}, .table = table};
}
