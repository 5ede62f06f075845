#include "ide/screen.h"

#include "ide/bars.h"
#include "panes/paint.h"

enum { ROWS_FOR_STATUS = 2, ROWS_FOR_TABS = 5, ROWS_FOR_TWO_PANES = 12, TALLEST_NOTE = 3 };

// The rows just above the status line.
typedef struct {
    const char *text; // null when there is nothing to say
    Role role;
} Note;

// Top to bottom. What has no room is 0 rows high.
typedef struct {
    Area file_tabs, editor, panel_tabs, panel, note, status;
} Layout;

static const Finding *finding_in_hand(const Ide *ide) {
    const Tab *tab = ide->tab;
    const Finding *selected = table_selected(&ide->errors);
    if (ide->focus == PANE_ERRORS)
        return table_fits(&ide->errors, terminal_columns(ide->terminal)) ? NULL : selected;
    if (ide->focus != PANE_EDITOR)
        return NULL;
    if (selected && position_compare(selected->place, tab->view.cursor) == 0)
        return selected;
    return findings_worst_on_line(&tab->document->errors, tab->view.cursor.line);
}

// The last command's message, or else the whole text of the error that the user is on.
static Note current_note(const Ide *ide) {
    if (ide->message)
        return (Note){ide->message, ide->message_role};
    const Finding *finding = finding_in_hand(ide);
    if (!finding)
        return (Note){0};
    return (Note){finding->message, finding->severity == CEIBA_ERROR ? ROLE_ERROR : ROLE_WARNING};
}

static Area cut_top(Area *room, int height) {
    Area top = {room->row, room->column, larger(0, smaller(height, room->height)), room->width};
    room->row += top.height;
    room->height -= top.height;
    return top;
}

static Area cut_bottom(Area *room, int height) {
    height = larger(0, smaller(height, room->height));
    room->height -= height;
    return (Area){room->row + room->height, room->column, height, room->width};
}

static Area without_margins(Area area) {
    return (Area){area.row, area.column + 1, area.height, larger(0, area.width - 2)};
}

static Layout lay_out(const Ide *ide, Note note) {
    int rows = terminal_rows(ide->terminal);
    Area room = {0, 0, rows, terminal_columns(ide->terminal)};
    Layout layout = {0};
    layout.status = cut_bottom(&room, rows >= ROWS_FOR_STATUS);
    layout.file_tabs = cut_top(&room, rows >= ROWS_FOR_TABS);
    // The note takes its rows from the panel, so that the editor keeps still.
    int editor_height = room.height - 1 - room.height / 3;
    int note_height = note.text ? paragraph_height(note.text, without_margins(room).width) : 0;
    layout.note = cut_bottom(&room, smaller(note_height, smaller(TALLEST_NOTE, room.height / 2)));
    if (rows < ROWS_FOR_TWO_PANES)
        editor_height = ide->focus == PANE_EDITOR ? room.height : 0;
    layout.editor = cut_top(&room, editor_height);
    layout.panel_tabs = cut_top(&room, room.height > 1);
    layout.panel = room;
    return layout;
}

static void draw_pane(Ide *ide, Pane *pane, Area area, bool has_focus) {
    if (area.height > 0)
        pane->operations->draw(pane, &(Canvas){ide->terminal, ide->options->locale, area, has_focus});
}

void screen_draw(Ide *ide) {
    Note note = current_note(ide);
    Layout layout = lay_out(ide, note);
    Pane *dialog = ide->dialog.pane;

    bars_draw_files(ide, area_row(layout.file_tabs, 0));
    draw_pane(ide, ide_pane(ide, PANE_EDITOR), layout.editor, !dialog && ide->focus == PANE_EDITOR);
    bars_draw_panel(ide, area_row(layout.panel_tabs, 0));
    draw_pane(ide, ide_pane(ide, ide->panel), layout.panel, !dialog && ide->focus == ide->panel);
    if (note.text) {
        paint_blank(ide->terminal, layout.note, ROLE_TEXT);
        paint_paragraph(ide->terminal, without_margins(layout.note), note.role, note.text);
    }
    bars_draw_status(ide, area_row(layout.status, 0));
    if (dialog) {
        Area panes = layout.editor;
        panes.height += layout.panel_tabs.height + layout.panel.height;
        draw_pane(ide, dialog, panes, true);
    }
    draw_present(ide->terminal);
}
