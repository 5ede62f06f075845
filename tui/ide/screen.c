#include "ide/screen.h"

#include "ide/bars.h"
#include "panes/paint.h"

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

// The last command's message, or else the whole text of the error that the user is on, or else a feature's note.
static Note current_note(const Ide *ide) {
    if (ide->message)
        return (Note){ide->message, ide->message_role};
    const Finding *finding = finding_in_hand(ide);
    if (finding)
        return (Note){finding->message, finding->severity == CEIBA_ERROR ? ROLE_ERROR : ROLE_WARNING};
    Note note = {0};
    for (const Feature *const *feature = features; *feature && !note.text; feature++)
        if ((*feature)->note)
            note = (*feature)->note(ide);
    return note;
}

static Area without_margins(Area area) {
    return (Area){area.row, area.column + 1, area.height, larger(0, area.width - 2)};
}

Layout screen_layout(const Ide *ide) {
    return layout_compute(ide, current_note(ide).text);
}

static void draw_pane(Ide *ide, Pane *pane, Area area, bool has_focus) {
    if (area.height > 0)
        pane->operations->draw(pane, &(Canvas){ide->terminal, ide->options->locale, area, has_focus});
}

static void mark_line(void *ide, const Document *document, size_t line, LineMarks *marks) {
    for (const Feature *const *feature = features; *feature; feature++)
        if ((*feature)->mark_line)
            (*feature)->mark_line(ide, document, line, marks);
}

static Marker marker_for(Ide *ide, const Tab *tab) {
    return (Marker){mark_line, ide, counts_are_shown(ide, tab->document)};
}

static void draw_editors(Ide *ide, const Layout *layout) {
    Arrangement *arrangement = &ide->arrangement;
    ide->editor.marker = marker_for(ide, ide->tab);
    draw_pane(ide, ide_pane(ide, PANE_EDITOR), layout->current.text, !ide->dialog.pane && ide->focus == PANE_EDITOR);
    if (layout->other.text.height == 0)
        return;
    for (int row = 0; row < layout->divider.height; row++)
        paint_glyph(ide->terminal, area_row(layout->divider, row), ROLE_BORDER, GLYPH_VERTICAL);
    editor_show(&arrangement->other_editor, &arrangement->other_tab->view);
    arrangement->other_editor.marker = marker_for(ide, arrangement->other_tab);
    draw_pane(ide, &arrangement->other_editor.pane, layout->other.text, false);
    bars_draw_title(ide, area_row(layout->current.title, 0), ide->tab);
    bars_draw_title(ide, area_row(layout->other.title, 0), arrangement->other_tab);
}

void screen_draw(Ide *ide) {
    Note note = current_note(ide);
    Layout layout = layout_compute(ide, note.text);
    Pane *dialog = ide->dialog.pane;

    ide->mouse.target_count = 0;
    bars_draw_menu(ide, area_row(layout.menu_bar, 0));
    bars_draw_files(ide, area_row(layout.file_tabs, 0));
    draw_editors(ide, &layout);
    for (int row = 0; row < layout.panel_edge.height; row++)
        paint_glyph(ide->terminal, area_row(layout.panel_edge, row), ROLE_BORDER, GLYPH_VERTICAL);
    bars_draw_panel(ide, area_row(layout.panel_tabs, 0));
    draw_pane(ide, ide_pane(ide, ide->panel), layout.panel, !dialog && ide->focus == ide->panel);
    if (note.text) {
        paint_blank(ide->terminal, layout.note, ROLE_TEXT);
        paint_paragraph(ide->terminal, without_margins(layout.note), note.role, note.text);
    }
    bars_draw_status(ide, area_row(layout.status, 0));
    if (dialog)
        draw_pane(ide, dialog, layout.panes, true);
    draw_present(ide->terminal);
}
