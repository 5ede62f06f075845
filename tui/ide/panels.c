#include "ide/panels.h"

#include "ide/browsing/start.h"
#include "ide/navigate.h"

// As many as fit are shown, so the first matter most.
static const char *const editor_hints[] = {"help", "run",     "compile", "quit", "save", "menu",
                                           "open", "palette", "undo", NULL};
static const char *const table_hints[] = {"help", "back", "quit", "next-pane", "run", "compile", NULL};
static const char *const console_hints[] = {"help", "back", "quit", "find-in-console", "save-console", "run", NULL};

static size_t error_count(const Ide *ide) {
    return ide->tab->document->errors.count;
}

const PaneRow pane_rows[PANE_COUNT] = {
    [PANE_EDITOR] = {.member = offsetof(Ide, editor), editor_hints, start_open_chosen},
    [PANE_CONSOLE] = {{"console", N_("Console"), MENU_VIEW, .keys = {KEYCODE_F4}},
                      .member = offsetof(Ide, console), console_hints},
    [PANE_ERRORS] = {{"errors", N_("Errors"), MENU_VIEW, .keys = {KEYCODE_F2}},
                     .member = offsetof(Ide, errors), table_hints, navigate_to_finding, error_count},
    [PANE_SYMBOLS] = {{"symbols", N_("Symbols"), MENU_VIEW, .keys = {KEYCODE_F3}},
                      .member = offsetof(Ide, symbols), table_hints, navigate_to_finding},
};
