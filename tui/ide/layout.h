// Shares the terminal out among the bars and the panes, at any size, and the commands that change the shares.
#ifndef CEIBA_IDE_LAYOUT_H
#define CEIBA_IDE_LAYOUT_H

#include "ide/feature.h"
#include "panes/editor.h"

typedef enum { SPLIT_NONE, SPLIT_STACKED, SPLIT_SIDE_BY_SIDE } Split;

// What the user has asked for. All zeros is the usual layout.
typedef struct {
    int panel_growth; // rows more than its usual third
    bool is_panel_hidden;
    bool is_zoomed; // the pane that has the focus takes all the room

    Split split;
    int split_shift;       // cells from the middle to the divider
    struct Tab *other_tab; // in the half that is not the current tab's; null without a split
    bool is_other_first;
    Editor other_editor;
} Arrangement;

typedef struct {
    Area title, text;
} Half;

// What has no room is 0 rows high.
typedef struct {
    Area menu_bar, file_tabs, panel_tabs, panel, note, status;
    Half current, other;
    Area divider;    // between the halves; when they are stacked, it is the title of the second
    Area panel_edge; // at its left, when it is beside the editors
    Area editors;    // both halves
    Area panes;      // the editors and the panel
} Layout;

// `note` is the text above the status line, or null.
Layout layout_compute(const Ide *ide, const char *note);

// Both stop where a pane would become too small.
void layout_grow_panel(Ide *ide, int rows);
void layout_shift_split(Ide *ide, int cells);

// Shows a tab other than the current one at its right.
void layout_show_beside(Ide *ide, struct Tab *tab);
void layout_unsplit(Ide *ide);

extern const Feature layout_feature;

#endif
