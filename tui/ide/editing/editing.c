#include "ide/editing/editing.h"

#include "ide/state.h"

static const Command commands[] = {
    {"undo", N_("Undo"), MENU_EDIT, {MOD_CTRL | 'z'}, .action = ACTION_UNDO},
    {"redo", N_("Redo"), MENU_EDIT, {MOD_CTRL | 'y'}, .action = ACTION_REDO},
    {"enter", N_("New line, or go to a row's place"), MENU_EDIT, {KEYCODE_ENTER}, .action = ACTION_ENTER},
    {"tab", N_("Indent, or complete a path"), MENU_EDIT, {KEYCODE_TAB}, .action = ACTION_TAB},
    {"backspace", N_("Delete backwards"), MENU_EDIT, {KEYCODE_BACKSPACE}, .action = ACTION_BACKSPACE},
    {"delete", N_("Delete forwards"), MENU_EDIT, {KEYCODE_DELETE}, .action = ACTION_DELETE},
    {"top", N_("Start of the file"), MENU_MOVE, {MOD_CTRL | KEYCODE_HOME}, .action = ACTION_TOP},
    {"bottom", N_("End of the file"), MENU_MOVE, {MOD_CTRL | KEYCODE_END}, .action = ACTION_BOTTOM},
    {"home", N_("Start of the line"), MENU_MOVE, {KEYCODE_HOME}, .action = ACTION_HOME},
    {"end", N_("End of the line"), MENU_MOVE, {KEYCODE_END}, .action = ACTION_END},
    {"page-up", N_("Page up"), MENU_MOVE, {KEYCODE_PAGE_UP}, .action = ACTION_PAGE_UP},
    {"page-down", N_("Page down"), MENU_MOVE, {KEYCODE_PAGE_DOWN}, .action = ACTION_PAGE_DOWN},
    {"up", N_("Line up"), MENU_MOVE, {KEYCODE_UP}, .action = ACTION_UP},
    {"down", N_("Line down"), MENU_MOVE, {KEYCODE_DOWN}, .action = ACTION_DOWN},
    {"left", N_("Character left"), MENU_MOVE, {KEYCODE_LEFT}, .action = ACTION_LEFT},
    {"right", N_("Character right"), MENU_MOVE, {KEYCODE_RIGHT}, .action = ACTION_RIGHT},
    {0},
};

const Feature editing_feature = {.commands = commands};
