// The one table of everything that a user can ask for: the rows of all the features. The keys, the menus, the palette,
// the status line and the help are all read from it.
#ifndef CEIBA_IDE_COMMANDS_H
#define CEIBA_IDE_COMMANDS_H

#include "ide/state.h"

// In English.
extern const char *const menu_titles[MENU_COUNT];

// All zeros is before the first command.
typedef struct {
    size_t pane, feature, row;
} CommandWalk;

// Each gives null when there is no such command.
const Command *command_next(CommandWalk *walk);
const Command *command_at(size_t index);
const Command *command_for_key(const Ide *ide, Key key);
const Command *command_named(const char *name);

// Gives a command these keys in place of its own, and takes them from any other that could run at the same time.
// KEYCODE_NONE fills the places that are not used. Returns false when there is no such command.
bool command_bind(Ide *ide, const char *name, const Key keys[KEYS_PER_COMMAND]);

// The keys that a command has now.
const Key *command_keys(const Ide *ide, const Command *command);

// The name of its first key, which is empty when it has none.
const char *command_shortcut(const Ide *ide, const Command *command, char key_name[KEY_NAME_SIZE]);

// The name of the first key of a command that exists, or its title when it has no key.
const char *command_key_name(const Ide *ide, const char *name, char key_name[KEY_NAME_SIZE]);

void command_run(Ide *ide, const Command *command);

// Whether a command could run once the dialog is closed.
bool command_is_available(Ide *ide, const Command *command);

// Runs a command that the user chose by its title, or says that it cannot run now.
void command_choose(Ide *ide, const Command *command);

#endif
