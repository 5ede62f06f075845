#include "ide/editing/editing.h"

#include <stdlib.h>

#include "ide/commands.h"
#include "ide/editing/searching.h"

static bool is_in_editor(const Ide *ide) {
    return ide->focus == PANE_EDITOR && !ide->dialog.pane;
}

static bool is_selecting(const Ide *ide) {
    return is_in_editor(ide) && ide->editor.view->selection != SELECTION_NONE;
}

static void unselect(Ide *ide) {
    ide->editor.view->selection = SELECTION_NONE;
}

static void toggle_mark(Ide *ide) {
    ide_focus(ide, PANE_EDITOR);
    view_toggle_mark(ide->editor.view);
    char copy[KEY_NAME_SIZE], cut[KEY_NAME_SIZE], drop[KEY_NAME_SIZE];
    if (is_selecting(ide))
        ide_say(ide, ROLE_HINT, N_("Moving now selects. %s copies, %s cuts and %s cancels."),
                command_key_name(ide, "copy", copy), command_key_name(ide, "cut", cut),
                command_key_name(ide, "unselect", drop));
}

bool editing_select(Ide *ide, const Command *command) {
    return is_in_editor(ide) && editor_select(&ide->editor, command->action);
}

static void release(Ide *ide) {
    free(ide->editing.clipboard.text);
    searcher_release(&ide->editing.searcher);
}

static const Command commands[] = {
    {"undo", N_("Undo"), MENU_EDIT, {MOD_CTRL | 'z'}, .action = ACTION_UNDO},
    {"redo", N_("Redo"), MENU_EDIT, {MOD_CTRL | 'y'}, .action = ACTION_REDO},
    {"cut", N_("Cut"), MENU_EDIT, {MOD_CTRL | 'x'}, .run = clipboard_cut},
    {"copy", N_("Copy"), MENU_EDIT, {MOD_CTRL | 'c'}, .run = clipboard_copy},
    {"paste", N_("Paste"), MENU_EDIT, {MOD_CTRL | 'v'}, .run = clipboard_paste, .sees_dialog = true},
    {"mark", N_("Start or end a selection"), MENU_EDIT, {MOD_CTRL | ' ', MOD_CTRL | '^'}, .run = toggle_mark},
    {"select-all", N_("Select all"), MENU_EDIT, {MOD_CTRL | 'a'}, .action = ACTION_SELECT_ALL},
    {"unselect", N_("Drop the selection"), MENU_EDIT, {KEYCODE_ESCAPE}, .run = unselect, .applies = is_selecting},
    {"indent", N_("Indent the lines"), MENU_EDIT, {0}, .action = ACTION_INDENT},
    {"outdent", N_("Outdent the lines"), MENU_EDIT, {MOD_SHIFT | KEYCODE_TAB}, .action = ACTION_OUTDENT},
    {"comment", N_("Comment or uncomment"), MENU_EDIT, {MOD_CTRL | '/'}, .action = ACTION_COMMENT},
    {"duplicate", N_("Duplicate the lines"), MENU_EDIT, {MOD_CTRL | 'd'}, .action = ACTION_DUPLICATE},
    {"delete-lines", N_("Delete the lines"), MENU_EDIT, {MOD_CTRL | 'k'}, .action = ACTION_DELETE_LINES},
    {"lines-up", N_("Move the lines up"), MENU_EDIT, {MOD_ALT | KEYCODE_UP}, .action = ACTION_LINES_UP},
    {"lines-down", N_("Move the lines down"), MENU_EDIT, {MOD_ALT | KEYCODE_DOWN}, .action = ACTION_LINES_DOWN},
    {"delete-word-left",
     N_("Delete the word before"),
     MENU_EDIT,
     {MOD_CTRL | 'u', MOD_CTRL | KEYCODE_BACKSPACE},
     .action = ACTION_DELETE_WORD_LEFT},
    {"delete-word-right",
     N_("Delete the word after"),
     MENU_EDIT,
     {MOD_CTRL | KEYCODE_DELETE},
     .action = ACTION_DELETE_WORD_RIGHT},
    {"enter", N_("New line, or go to a row's place"), MENU_EDIT, {KEYCODE_ENTER}, .action = ACTION_ENTER},
    {"tab", N_("Indent, or complete a path"), MENU_EDIT, {KEYCODE_TAB}, .action = ACTION_TAB},
    {"backspace", N_("Delete backwards"), MENU_EDIT, {KEYCODE_BACKSPACE}, .action = ACTION_BACKSPACE},
    {"delete", N_("Delete forwards"), MENU_EDIT, {KEYCODE_DELETE}, .action = ACTION_DELETE},
    {"find", N_("Find"), MENU_SEARCH, {MOD_CTRL | 'f'}, .run = searching_find, .sees_dialog = true},
    {"find-next",
     N_("Find the next"),
     MENU_SEARCH,
     {MOD_SHIFT | KEYCODE_F3},
     .run = searching_next,
     .sees_dialog = true},
    {"find-previous",
     N_("Find the previous"),
     MENU_SEARCH,
     {MOD_SHIFT | KEYCODE_F2},
     .run = searching_previous,
     .sees_dialog = true},
    {"replace", N_("Replace"), MENU_SEARCH, {MOD_CTRL | 'r'}, .run = searching_replace},
    {"match-case",
     N_("Match the case"),
     MENU_SEARCH,
     {0},
     .run = searching_toggle_case,
     .sees_dialog = true,
     .is_on = searching_has_case},
    {"whole-word",
     N_("Whole words only"),
     MENU_SEARCH,
     {0},
     .run = searching_toggle_whole_word,
     .sees_dialog = true,
     .is_on = searching_has_whole_word},
    {"regex",
     N_("Regular expression"),
     MENU_SEARCH,
     {0},
     .run = searching_toggle_regex,
     .sees_dialog = true,
     .is_on = searching_has_regex},
    {"bracket", N_("Matching bracket"), MENU_MOVE, {MOD_CTRL | ']'}, .action = ACTION_BRACKET},
    {"word-left",
     N_("Word left"),
     MENU_MOVE,
     {MOD_CTRL | KEYCODE_LEFT, MOD_ALT | KEYCODE_LEFT},
     .action = ACTION_WORD_LEFT},
    {"word-right",
     N_("Word right"),
     MENU_MOVE,
     {MOD_CTRL | KEYCODE_RIGHT, MOD_ALT | KEYCODE_RIGHT},
     .action = ACTION_WORD_RIGHT},
    {"paragraph-up", N_("Paragraph up"), MENU_MOVE, {MOD_CTRL | KEYCODE_UP}, .action = ACTION_PARAGRAPH_UP},
    {"paragraph-down", N_("Paragraph down"), MENU_MOVE, {MOD_CTRL | KEYCODE_DOWN}, .action = ACTION_PARAGRAPH_DOWN},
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

const Feature editing_feature = {.commands = commands, .release = release};
