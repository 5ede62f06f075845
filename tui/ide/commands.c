#include "ide/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ide/build.h"
#include "ide/files.h"
#include "ide/language.h"
#include "ide/navigate.h"
#include "ide/optimize.h"
#include "ide/palette.h"
#include "ide/run.h"
#include "ide/scrollback.h"

// The main commands each have a key that gets through PuTTY, tmux and screen. Those swallow Ctrl-A, Ctrl-B and
// most modified arrows, and Alt with a character never arrives as one key.

static const Command commands[] = {
    {"previous-file",
     N_("Previous file"),
     MENU_FILE,
     {KEYCODE_F7, MOD_CTRL | KEYCODE_PAGE_UP},
     .run = navigate_previous_tab},
    {"next-file", N_("Next file"), MENU_FILE, {KEYCODE_F8, MOD_CTRL | KEYCODE_PAGE_DOWN}, .run = navigate_next_tab},
    {"quit", N_("Quit"), MENU_FILE, {MOD_CTRL | 'q'}, .run = files_quit},
    {"go-to-line", N_("Go to line"), MENU_MOVE, {MOD_CTRL | 'g'}, .run = navigate_go_to_line},
    {"compile", N_("Compile"), MENU_BUILD, {KEYCODE_F9}, .run = build_compile},
    {"run", N_("Run"), MENU_BUILD, {KEYCODE_F5}, .run = run_start},
    {"stop", N_("Stop"), MENU_BUILD, {MOD_CTRL | 'c'}, .run = run_stop, .sees_dialog = true, .applies = run_is_alive},
    {"compile-three-address",
     N_("Compile to three-address C"),
     MENU_BUILD,
     {MOD_SHIFT | KEYCODE_F9},
     .run = build_three_address},
    {"optimize", N_("Optimise"), MENU_BUILD, .run = optimize_current},
    {"find-in-console",
     N_("Find in the console"),
     MENU_SEARCH,
     {MOD_CTRL | 'f'},
     .run = scrollback_find,
     .applies = scrollback_has_focus,
     .runs_anywhere = true},
    {"find-next-in-console",
     N_("Find the next in the console"),
     MENU_SEARCH,
     {KEYCODE_ENTER},
     .run = scrollback_find_next,
     .applies = scrollback_is_searched},
    {"save-console",
     N_("Save the console"),
     MENU_BUILD,
     {KEYCODE_F12, MOD_CTRL | 'e'},
     .run = scrollback_save,
     .applies = scrollback_has_focus,
     .runs_anywhere = true},
    {"end-input", N_("End the input"), MENU_BUILD, {MOD_CTRL | 'd'}, .run = run_end_input, .applies = run_takes_input},
    {"next-pane", N_("Next pane"), MENU_VIEW, {KEYCODE_F6}, .run = navigate_next_pane},
    {"back", N_("Back to the editor"), MENU_VIEW, {KEYCODE_ESCAPE}, .run = navigate_back, .sees_dialog = true},
    {"help", N_("Help"), MENU_HELP, {KEYCODE_F1}, .run = help_toggle, .sees_dialog = true},
    {"reference", N_("Language reference"), MENU_HELP, {MOD_SHIFT | KEYCODE_F1}, .run = help_open_reference},
    {"palette", N_("Commands"), MENU_HELP, {MOD_CTRL | 'p'}, .run = palette_open},
    {"menu", N_("Menu"), MENU_HELP, {KEYCODE_F10}, .run = menu_toggle, .sees_dialog = true},
    {"redraw", N_("Redraw the screen"), MENU_VIEW, {MOD_CTRL | 'l'}, .run = navigate_redraw, .sees_dialog = true},
    {0},
};

static const Feature core_feature = {.commands = commands};

const Feature *const features[] = {
    &browsing_feature, &safety_feature, &editing_feature, &core_feature,      &layout_feature, &preferences_feature,
    &language_feature, &syntax_feature, &linked_feature,  &debugging_feature, &live_feature,   NULL,
};

const char *const menu_titles[MENU_COUNT] = {
    N_("File"), N_("Edit"), N_("Search"), N_("Move"), N_("Build"), N_("Debug"), N_("View"), N_("Options"), N_("Help"),
};

const Command *command_next(CommandWalk *walk) {
    if (walk->pane + 1 < PANE_COUNT)
        return &pane_rows[++walk->pane].command;
    for (; features[walk->feature]; walk->feature++, walk->row = 0)
        if (features[walk->feature]->commands && features[walk->feature]->commands[walk->row].name)
            return &features[walk->feature]->commands[walk->row++];
    return NULL;
}

const Command *command_at(size_t index) {
    CommandWalk walk = {0};
    while (index-- > 0)
        command_next(&walk);
    return command_next(&walk);
}

const Command *command_named(const char *name) {
    CommandWalk walk = {0};
    const Command *command = command_next(&walk);
    while (command && strcmp(command->name, name) != 0)
        command = command_next(&walk);
    return command;
}

// ---- Keys

const Key *command_keys(const Ide *ide, const Command *command) {
    for (size_t i = 0; i < ide->binding_count; i++)
        if (ide->bindings[i].command == command)
            return ide->bindings[i].keys;
    return command->keys;
}

static bool has_key(const Key keys[KEYS_PER_COMMAND], Key key) {
    for (int i = 0; i < KEYS_PER_COMMAND && keys[i]; i++)
        if (keys[i] == key)
            return true;
    return false;
}

const Command *command_for_key(const Ide *ide, Key key) {
    const Command *general = NULL;
    CommandWalk walk = {0};
    for (const Command *command; (command = command_next(&walk));) {
        if (!has_key(command_keys(ide, command), key))
            continue;
        if (!command->applies)
            general = command;
        else if (command->applies(ide))
            return command;
    }
    return general;
}

static bool set_keys(Ide *ide, const Command *command, const Key keys[KEYS_PER_COMMAND]) {
    size_t index = 0;
    while (index < ide->binding_count && ide->bindings[index].command != command)
        index++;
    if (index == ide->binding_count) {
        Binding *bindings = reallocarray(ide->bindings, index + 1, sizeof *bindings);
        if (!bindings)
            return false;
        ide->bindings = bindings;
        ide->binding_count++;
    }
    ide->bindings[index].command = command;
    memcpy(ide->bindings[index].keys, keys, sizeof ide->bindings[index].keys);
    return true;
}

static void take_keys(Ide *ide, const Command *command, const Key taken[KEYS_PER_COMMAND]) {
    const Key *keys = command_keys(ide, command);
    Key kept[KEYS_PER_COMMAND] = {0};
    for (int i = 0, count = 0; i < KEYS_PER_COMMAND; i++)
        if (!has_key(taken, keys[i]))
            kept[count++] = keys[i];
    if (memcmp(kept, keys, sizeof kept) != 0)
        set_keys(ide, command, kept);
}

bool command_bind(Ide *ide, const char *name, const Key keys[KEYS_PER_COMMAND]) {
    const Command *command = command_named(name), *other;
    if (!command)
        return false;
    for (CommandWalk walk = {0}; (other = command_next(&walk));)
        if (other->applies == command->applies)
            take_keys(ide, other, keys);
    return set_keys(ide, command, keys);
}

const char *command_shortcut(const Ide *ide, const Command *command, char key_name[KEY_NAME_SIZE]) {
    Key key = command_keys(ide, command)[0];
    key_name[0] = '\0';
    return key ? key_format(key, key_name) : key_name;
}

const char *command_key_name(const Ide *ide, const char *name, char key_name[KEY_NAME_SIZE]) {
    const Command *command = command_named(name);
    if (!*command_shortcut(ide, command, key_name))
        (void)snprintf(key_name, KEY_NAME_SIZE, "%s", ide_translate(ide, command->title));
    return key_name;
}

// ---- Running

void command_run(Ide *ide, const Command *command) {
    for (PaneId id = 0; id < PANE_COUNT; id++)
        if (command == &pane_rows[id].command) {
            ide_close_dialog(ide);
            ide_focus(ide, id);
            return;
        }
    if (!command->run) {
        Pane *pane = ide_listening_pane(ide);
        ide_take_reply(ide, pane->operations->act(pane, command->action));
        return;
    }
    if (!command->sees_dialog)
        ide_close_dialog(ide);
    command->run(ide);
}

bool command_is_available(Ide *ide, const Command *command) {
    Pane *dialog = ide->dialog.pane;
    ide->dialog.pane = NULL;
    bool is_available = !command->applies || command->runs_anywhere || command->applies(ide);
    ide->dialog.pane = dialog;
    return is_available;
}

void command_choose(Ide *ide, const Command *command) {
    if (command_is_available(ide, command))
        command_run(ide, command);
    else
        ide_say(ide, ROLE_HINT, N_("'%s' has nothing to act on here."), ide_translate(ide, command->title));
}
