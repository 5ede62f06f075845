#include "ide/layout.h"

#include "ide/commands.h"
#include "panes/paint.h"

enum { ROWS_FOR_STATUS = 2, ROWS_FOR_TABS = 5, ROWS_FOR_MENU = 8, ROWS_FOR_TWO_PANES = 12, TALLEST_NOTE = 3 };

// With the row of a title or of tabs.
enum { FEWEST_ROWS = 3, FEWEST_COLUMNS = 16 };

enum { ROWS_A_STEP = 2, COLUMNS_A_STEP = 6 };

static int clamp(int value, int lowest, int highest) {
    return larger(lowest, smaller(value, highest));
}

static Area cut_top(Area *room, int height) {
    Area top = {room->row, room->column, clamp(height, 0, room->height), room->width};
    room->row += top.height;
    room->height -= top.height;
    return top;
}

static Area cut_bottom(Area *room, int height) {
    height = clamp(height, 0, room->height);
    room->height -= height;
    return (Area){room->row + room->height, room->column, height, room->width};
}

static Area cut_left(Area *room, int width) {
    Area left = {room->row, room->column, room->height, width};
    room->column += width;
    room->width -= width;
    return left;
}

// ---- Shares

// With its tabs. The linked view is read as much as the source is.
static int usual_panel_rows(const Ide *ide, int rows) {
    return 1 + rows / (ide->panel == PANE_LINKED ? 2 : 3);
}

// Each gives the nearest value to the one wanted that leaves both sides their room.
static int possible_growth(const Ide *ide, int rows, int wanted) {
    int usual = usual_panel_rows(ide, rows);
    return clamp(usual + wanted, FEWEST_ROWS, rows - FEWEST_ROWS) - usual;
}

static int possible_shift(Split split, Area room, int wanted) {
    int size = split == SPLIT_STACKED ? room.height : room.width;
    int fewest = split == SPLIT_STACKED ? FEWEST_ROWS : FEWEST_COLUMNS;
    return clamp(size / 2 + wanted, fewest, size - fewest) - size / 2;
}

static int editors_height(const Ide *ide, int rows, int rows_beside_note) {
    const Arrangement *arrangement = &ide->arrangement;
    if (arrangement->is_zoomed || terminal_rows(ide->terminal) < ROWS_FOR_TWO_PANES)
        return ide->focus == PANE_EDITOR ? rows_beside_note : 0;
    if (arrangement->is_panel_hidden)
        return rows_beside_note - 1;
    // The note takes its rows from the panel, so that the editor keeps still.
    int height = rows - usual_panel_rows(ide, rows) - possible_growth(ide, rows, arrangement->panel_growth);
    return smaller(height, rows_beside_note - 2);
}

static Half titled(Area area) {
    Area title = cut_top(&area, 1);
    return (Half){title, area};
}

static void split_editors(const Arrangement *arrangement, Layout *layout) {
    Area room = layout->editors;
    Split split = arrangement->split;
    bool fits = split == SPLIT_STACKED ? room.height >= 2 * FEWEST_ROWS
                                       : room.height >= FEWEST_ROWS && room.width >= 2 * FEWEST_COLUMNS;
    if (split == SPLIT_NONE || arrangement->is_zoomed || !fits) {
        layout->current.text = room;
        return;
    }
    int shift = possible_shift(split, room, arrangement->split_shift);
    Half first = titled(split == SPLIT_STACKED ? cut_top(&room, room.height / 2 + shift)
                                               : cut_left(&room, room.width / 2 + shift));
    layout->divider = split == SPLIT_STACKED ? titled(room).title : cut_left(&room, 1);
    layout->current = arrangement->is_other_first ? titled(room) : first;
    layout->other = arrangement->is_other_first ? first : titled(room);
}

static bool is_panel_beside(const Ide *ide, Area room) {
    const Arrangement *arrangement = &ide->arrangement;
    return ide->panel == PANE_LINKED && ide->linked.is_beside && !arrangement->is_zoomed &&
           !arrangement->is_panel_hidden && room.height >= FEWEST_ROWS && room.width >= 2 * FEWEST_COLUMNS;
}

Layout layout_compute(const Ide *ide, const char *note) {
    int rows = terminal_rows(ide->terminal);
    Area room = {0, 0, rows, terminal_columns(ide->terminal)};
    Layout layout = {0};
    layout.status = cut_bottom(&room, rows >= ROWS_FOR_STATUS);
    layout.menu_bar = cut_top(&room, rows >= ROWS_FOR_MENU);
    layout.file_tabs = cut_top(&room, rows >= ROWS_FOR_TABS);
    int shared_rows = room.height;
    int note_height = note ? paragraph_height(note, larger(0, room.width - 2)) : 0;
    layout.note = cut_bottom(&room, smaller(note_height, smaller(TALLEST_NOTE, room.height / 2)));
    layout.panes = room;
    if (is_panel_beside(ide, room)) {
        layout.editors = cut_left(&room, room.width / 2);
        layout.panel_edge = cut_left(&room, 1);
    } else {
        layout.editors = cut_top(&room, editors_height(ide, shared_rows, room.height));
    }
    layout.panel_tabs = cut_top(&room, room.height > 1 || layout.editors.height > 0);
    layout.panel = room;
    split_editors(&ide->arrangement, &layout);
    return layout;
}

void layout_grow_panel(Ide *ide, int rows) {
    Arrangement *arrangement = &ide->arrangement;
    arrangement->is_panel_hidden = arrangement->is_zoomed = false;
    int shared = layout_compute(ide, NULL).panes.height;
    arrangement->panel_growth =
        possible_growth(ide, shared, possible_growth(ide, shared, arrangement->panel_growth) + rows);
}

void layout_shift_split(Ide *ide, int cells) {
    Arrangement *arrangement = &ide->arrangement;
    Area room = layout_compute(ide, NULL).editors;
    int shift = possible_shift(arrangement->split, room, arrangement->split_shift);
    arrangement->split_shift = possible_shift(arrangement->split, room, shift + cells);
}

// ---- Commands

static void resize(Ide *ide, int sign) {
    Arrangement *arrangement = &ide->arrangement;
    arrangement->is_zoomed = false;
    if (ide->focus == PANE_EDITOR && arrangement->split != SPLIT_NONE) {
        int step = arrangement->split == SPLIT_STACKED ? ROWS_A_STEP : COLUMNS_A_STEP;
        layout_shift_split(ide, arrangement->is_other_first ? -sign * step : sign * step);
    } else {
        layout_grow_panel(ide, ide->focus == PANE_EDITOR ? -sign * ROWS_A_STEP : sign * ROWS_A_STEP);
    }
}

static void grow(Ide *ide) {
    resize(ide, 1);
}

static void shrink(Ide *ide) {
    resize(ide, -1);
}

static bool is_zoomed(const Ide *ide) {
    return ide->arrangement.is_zoomed;
}

static void zoom(Ide *ide) {
    char key[KEY_NAME_SIZE];
    ide->arrangement.is_zoomed = !is_zoomed(ide);
    if (is_zoomed(ide))
        ide_say(ide, ROLE_HINT, N_("%s brings the other panes back."), command_key_name(ide, "zoom", key));
}

static bool is_panel_hidden(const Ide *ide) {
    return ide->arrangement.is_panel_hidden;
}

static void hide_panel(Ide *ide) {
    ide_focus(ide, PANE_EDITOR);
    ide->arrangement.is_panel_hidden = !is_panel_hidden(ide);
    ide->arrangement.is_zoomed = false;
}

void layout_show_beside(Ide *ide, Tab *tab) {
    Arrangement *arrangement = &ide->arrangement;
    arrangement->split = SPLIT_SIDE_BY_SIDE;
    arrangement->split_shift = 0;
    arrangement->other_tab = tab;
    arrangement->is_other_first = arrangement->is_zoomed = false;
}

void layout_unsplit(Ide *ide) {
    ide->arrangement.split = SPLIT_NONE;
    ide->arrangement.other_tab = NULL;
}

static void toggle_split(Ide *ide, Split split) {
    Arrangement *arrangement = &ide->arrangement;
    Tab *tab = ide->tab;
    char key[KEY_NAME_SIZE];
    if (arrangement->split == split) {
        layout_unsplit(ide);
        return;
    }
    if (!tab->next && !tab->previous) {
        ide_say(ide, ROLE_HINT, N_("A split shows two files: %s opens another."), command_key_name(ide, "open", key));
        return;
    }
    if (!arrangement->other_tab) {
        arrangement->other_tab = tab->next ? tab->next : tab->previous;
        arrangement->is_other_first = !tab->next;
    }
    arrangement->split = split;
    arrangement->split_shift = 0;
    arrangement->is_zoomed = false;
    ide_focus(ide, PANE_EDITOR);
    ide_say(ide, ROLE_HINT, N_("%s goes from pane to pane."), command_key_name(ide, "next-pane", key));
}

static bool is_stacked(const Ide *ide) {
    return ide->arrangement.split == SPLIT_STACKED;
}

static void split_stacked(Ide *ide) {
    toggle_split(ide, SPLIT_STACKED);
}

static bool is_side_by_side(const Ide *ide) {
    return ide->arrangement.split == SPLIT_SIDE_BY_SIDE;
}

static void split_side_by_side(Ide *ide) {
    toggle_split(ide, SPLIT_SIDE_BY_SIDE);
}

static const Command commands[] = {
    {"split-stacked",
     N_("Two files, stacked"),
     MENU_VIEW,
     {MOD_SHIFT | KEYCODE_F6},
     .run = split_stacked,
     .is_on = is_stacked},
    {"split-side-by-side",
     N_("Two files, side by side"),
     MENU_VIEW,
     {MOD_CTRL | '\\'},
     .run = split_side_by_side,
     .is_on = is_side_by_side},
    {"zoom", N_("Zoom the pane"), MENU_VIEW, {KEYCODE_F11}, .run = zoom, .is_on = is_zoomed},
    {"hide-panel",
     N_("Hide the panel"),
     MENU_VIEW,
     {MOD_SHIFT | KEYCODE_F11},
     .run = hide_panel,
     .is_on = is_panel_hidden},
    {"grow-pane", N_("Enlarge the pane"), MENU_VIEW, {MOD_SHIFT | KEYCODE_F8}, .run = grow},
    {"shrink-pane", N_("Shrink the pane"), MENU_VIEW, {MOD_SHIFT | KEYCODE_F7}, .run = shrink},
    {0},
};

const Feature layout_feature = {.commands = commands};
