#include "ide/mouse.h"

#include "ide/commands.h"
#include "ide/screen.h"

enum { ROWS_A_NOTCH = 3 };

static const PointerKind pointer_kinds[] = {
    [MOUSE_PRESS] = POINTER_PRESS,           [MOUSE_DRAG] = POINTER_DRAG,
    [MOUSE_RELEASE] = POINTER_RELEASE,       [MOUSE_WHEEL_UP] = POINTER_WHEEL_UP,
    [MOUSE_WHEEL_DOWN] = POINTER_WHEEL_DOWN,
};

void mouse_add_target(Ide *ide, Target target) {
    if (target.strip.width > 0 && ide->mouse.target_count < MOST_TARGETS)
        ide->mouse.targets[ide->mouse.target_count++] = target;
}

static bool is_over(Mouse mouse, Area area) {
    return area_contains(area, mouse.row, mouse.column);
}

static bool is_wheel(Mouse mouse) {
    return mouse.kind == MOUSE_WHEEL_UP || mouse.kind == MOUSE_WHEEL_DOWN;
}

static Reply tell_pane(Pane *pane, Area area, Mouse mouse) {
    if (area.height == 0)
        return (Reply){0};
    Pointer pointer = {pointer_kinds[mouse.kind],         mouse.row, mouse.column, area, mouse.clicks,
                       (mouse.modifiers & MOD_SHIFT) != 0};
    if (pane->operations->mouse)
        return pane->operations->mouse(pane, &pointer);
    for (int i = 0; is_wheel(mouse) && i < ROWS_A_NOTCH; i++)
        pane->operations->act(pane, mouse.kind == MOUSE_WHEEL_UP ? ACTION_UP : ACTION_DOWN);
    return (Reply){0};
}

static void tell_listening_pane(Ide *ide, const Layout *layout, Mouse mouse) {
    Area area = ide->focus == PANE_EDITOR ? layout->current.text : layout->panel;
    ide_take_reply(ide, tell_pane(ide_listening_pane(ide), ide->dialog.pane ? layout->panes : area, mouse));
}

// The wheel leaves the focus where it is.
static void turn_wheel(Ide *ide, const Layout *layout, Mouse mouse) {
    Arrangement *arrangement = &ide->arrangement;
    if (ide->dialog.pane) {
        tell_listening_pane(ide, layout, mouse);
    } else if (is_over(mouse, layout->current.text)) {
        tell_pane(ide_pane(ide, PANE_EDITOR), layout->current.text, mouse);
    } else if (is_over(mouse, layout->other.text)) {
        editor_show(&arrangement->other_editor, &arrangement->other_tab->view);
        tell_pane(&arrangement->other_editor.pane, layout->other.text, mouse);
    } else if (is_over(mouse, layout->panel)) {
        tell_pane(ide_pane(ide, ide->panel), layout->panel, mouse);
    }
}

static bool press_target(Ide *ide, Mouse mouse) {
    for (size_t i = 0; i < ide->mouse.target_count; i++) {
        Target target = ide->mouse.targets[i];
        if (!is_over(mouse, (Area){target.strip.row, target.strip.column, 1, target.strip.width}))
            continue;
        ide_close_dialog(ide);
        if (target.tab)
            ide_select_tab(ide, target.tab);
        else
            command_choose(ide, target.command);
        return true;
    }
    return false;
}

static void press_pane(Ide *ide, Area area, Mouse mouse) {
    Pane *pane = ide_listening_pane(ide);
    ide->mouse.grip = GRIP_PANE;
    ide->mouse.pressed = pane;
    if (ide->dialog.pane || is_over(mouse, area))
        ide_take_reply(ide, tell_pane(pane, area, mouse));
}

static void press(Ide *ide, Mouse mouse) {
    // Keys that came just before the click may have moved what is under it.
    screen_draw(ide);
    Layout layout = screen_layout(ide);
    ide_clear_message(ide);
    ide->mouse.grip = GRIP_NONE;
    if (is_over(mouse, layout.menu_bar) && menu_press_bar(ide, mouse.column))
        return;
    bool is_for_dialog = menu_is_open(ide) || (ide->dialog.pane && is_over(mouse, layout.panes));
    if (!is_for_dialog && press_target(ide, mouse))
        return;
    if (ide->dialog.pane) {
        press_pane(ide, layout.panes, mouse);
    } else if (is_over(mouse, layout.panel_tabs)) {
        ide->mouse.grip = GRIP_PANEL_EDGE;
    } else if (is_over(mouse, layout.divider)) {
        ide->mouse.grip = GRIP_DIVIDER;
    } else if (is_over(mouse, layout.panel)) {
        ide_focus(ide, ide->panel);
        press_pane(ide, layout.panel, mouse);
    } else if (is_over(mouse, layout.other.text) || is_over(mouse, layout.other.title)) {
        ide_select_tab(ide, ide->arrangement.other_tab);
        ide->editor.marker = ide->arrangement.other_editor.marker;
        press_pane(ide, layout.other.text, mouse);
    } else if (is_over(mouse, layout.editors)) {
        ide_focus(ide, PANE_EDITOR);
        press_pane(ide, layout.current.text, mouse);
    }
}

static void drag(Ide *ide, const Layout *layout, Mouse mouse) {
    switch (ide->mouse.grip) {
    case GRIP_NONE: break;
    case GRIP_PANE:
        if (ide->mouse.pressed == ide_listening_pane(ide))
            tell_listening_pane(ide, layout, mouse);
        break;
    case GRIP_PANEL_EDGE:
        if (mouse.kind == MOUSE_DRAG) {
            layout_grow_panel(ide, 0);
            layout_grow_panel(ide, screen_layout(ide).panel_tabs.row - mouse.row);
        }
        break;
    case GRIP_DIVIDER:
        layout_shift_split(ide, ide->arrangement.split == SPLIT_STACKED ? mouse.row - layout->divider.row
                                                                        : mouse.column - layout->divider.column);
        break;
    }
    if (mouse.kind == MOUSE_RELEASE)
        ide->mouse.grip = GRIP_NONE;
}

void mouse_handle(Ide *ide, Mouse mouse) {
    Layout layout = screen_layout(ide);
    if (mouse.kind == MOUSE_PRESS)
        press(ide, mouse);
    else if (is_wheel(mouse))
        turn_wheel(ide, &layout, mouse);
    else
        drag(ide, &layout, mouse);
}
