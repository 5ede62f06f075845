#include "ide/commands.h"

#include <string.h>

#include "ide/build.h"
#include "ide/files.h"
#include "ide/navigate.h"
#include "ide/run.h"
#include "ide/scrollback.h"

// The main commands each have a key that gets through PuTTY, tmux and screen. Those swallow Ctrl-A, Ctrl-B and
// most modified arrows, and Alt with a character never arrives as one key.

static const Command file_commands[] = {
    {"new", N_("New"), {MOD_CTRL | 'n'}, .run = files_new},
    {"open", N_("Open"), {MOD_CTRL | 'o'}, .run = files_open},
    {"save", N_("Save"), {MOD_CTRL | 's'}, .run = files_save},
    {"save-as", N_("Save as"), {KEYCODE_F12, MOD_CTRL | 'e'}, .run = files_save_as},
    {"close", N_("Close"), {MOD_CTRL | 'w'}, .run = files_close},
    {"previous-file", N_("Previous file"), {KEYCODE_F7, MOD_CTRL | KEYCODE_PAGE_UP}, .run = navigate_previous_tab},
    {"next-file", N_("Next file"), {KEYCODE_F8, MOD_CTRL | KEYCODE_PAGE_DOWN}, .run = navigate_next_tab},
    {"quit", N_("Quit"), {MOD_CTRL | 'q'}, .run = files_quit},
    {0},
};

static const Command build_commands[] = {
    {"compile", N_("Compile"), {KEYCODE_F9}, .run = build_compile},
    {"run", N_("Run"), {KEYCODE_F5}, .run = run_start},
    {"stop", N_("Stop"), {MOD_CTRL | 'c'}, .run = run_stop, .sees_dialog = true, .applies = run_is_alive},
    {0},
};

static const Command console_commands[] = {
    {"find", N_("Find"), {MOD_CTRL | 'f'}, .run = scrollback_find},
    {"find-next", N_("Find the next"), {KEYCODE_ENTER}, .run = scrollback_find_next, .applies = scrollback_is_searched},
    {"save-console",
     N_("Save the console"),
     {KEYCODE_F12, MOD_CTRL | 'e'},
     .run = scrollback_save,
     .applies = scrollback_has_focus},
    {"end-input", N_("End the input"), {MOD_CTRL | 'd'}, .run = run_end_input, .applies = run_takes_input},
    {0},
};

static const Command view_commands[] = {
    {"errors", N_("Errors"), {KEYCODE_F2}, .run = navigate_errors},
    {"symbols", N_("Symbols"), {KEYCODE_F3}, .run = navigate_symbols},
    {"console", N_("Console"), {KEYCODE_F4}, .run = navigate_console},
    {"next-pane", N_("Next pane"), {KEYCODE_F6}, .run = navigate_next_pane},
    {"back", N_("Back to the editor"), {KEYCODE_ESCAPE}, .run = navigate_back, .sees_dialog = true},
    {"help", N_("Help"), {KEYCODE_F1}, .run = navigate_help, .sees_dialog = true},
    {"redraw", N_("Redraw the screen"), {MOD_CTRL | 'l'}, .run = navigate_redraw, .sees_dialog = true},
    {0},
};

static const Command edit_commands[] = {
    {"undo", N_("Undo"), {MOD_CTRL | 'z'}, .action = ACTION_UNDO},
    {"redo", N_("Redo"), {MOD_CTRL | 'y'}, .action = ACTION_REDO},
    {"enter", N_("New line, or go to a row's place"), {KEYCODE_ENTER}, .action = ACTION_ENTER},
    {"tab", N_("Indent, or complete a path"), {KEYCODE_TAB}, .action = ACTION_TAB},
    {"backspace", N_("Delete backwards"), {KEYCODE_BACKSPACE}, .action = ACTION_BACKSPACE},
    {"delete", N_("Delete forwards"), {KEYCODE_DELETE}, .action = ACTION_DELETE},
    {0},
};

static const Command move_commands[] = {
    {"go-to-line", N_("Go to line"), {MOD_CTRL | 'g'}, .run = navigate_go_to_line},
    {"top", N_("Start of the file"), {MOD_CTRL | KEYCODE_HOME}, .action = ACTION_TOP},
    {"bottom", N_("End of the file"), {MOD_CTRL | KEYCODE_END}, .action = ACTION_BOTTOM},
    {"home", N_("Start of the line"), {KEYCODE_HOME}, .action = ACTION_HOME},
    {"end", N_("End of the line"), {KEYCODE_END}, .action = ACTION_END},
    {"page-up", N_("Page up"), {KEYCODE_PAGE_UP}, .action = ACTION_PAGE_UP},
    {"page-down", N_("Page down"), {KEYCODE_PAGE_DOWN}, .action = ACTION_PAGE_DOWN},
    {"up", N_("Line up"), {KEYCODE_UP}, .action = ACTION_UP},
    {"down", N_("Line down"), {KEYCODE_DOWN}, .action = ACTION_DOWN},
    {"left", N_("Character left"), {KEYCODE_LEFT}, .action = ACTION_LEFT},
    {"right", N_("Character right"), {KEYCODE_RIGHT}, .action = ACTION_RIGHT},
    {0},
};

const CommandGroup command_groups[] = {
    {N_("File"), file_commands},
    {N_("Build"), build_commands},
    {N_("View"), view_commands},
    {N_("Console"), console_commands},
    {N_("Edit"), edit_commands},
    {N_("Move"), move_commands},
    {0},
};

static bool has_key(const Command *command, Key key) {
    for (int i = 0; i < KEYS_PER_COMMAND && command->keys[i]; i++)
        if (command->keys[i] == key)
            return true;
    return false;
}

const Command *command_for_key(const Ide *ide, Key key) {
    const Command *general = NULL;
    for (const CommandGroup *group = command_groups; group->title; group++)
        for (const Command *command = group->commands; command->name; command++) {
            if (!has_key(command, key))
                continue;
            if (!command->applies)
                general = command;
            else if (command->applies(ide))
                return command;
        }
    return general;
}

const Command *command_named(const char *name) {
    for (const CommandGroup *group = command_groups; group->title; group++)
        for (const Command *command = group->commands; command->name; command++)
            if (strcmp(command->name, name) == 0)
                return command;
    return NULL;
}

const char *command_key_name(const char *name, char key_name[KEY_NAME_SIZE]) {
    return key_format(command_named(name)->keys[0], key_name);
}
