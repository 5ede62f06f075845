// The one table of everything that a user can ask for. The keys, the status line and the help are all read from it.
#ifndef CEIBA_IDE_COMMANDS_H
#define CEIBA_IDE_COMMANDS_H

#include "ide/state.h"

enum { KEYS_PER_COMMAND = 2 };

typedef struct {
    const char *name;                // the same in every locale
    const char *title;               // in English
    Key keys[KEYS_PER_COMMAND];      // the first is the one that hints show
    Step run;                        // either this,
    Action action;                   // or an action for the pane that has the focus
    bool sees_dialog;                // other commands close an open dialog before they run
    bool (*applies)(const Ide *ide); // null for always. While it holds, the command comes first for its keys
} Command;

typedef struct {
    const char *title;       // in English
    const Command *commands; // up to one with no name
} CommandGroup;

// Up to one with no title.
extern const CommandGroup command_groups[];

// Both give null when there is no such command.
const Command *command_for_key(const Ide *ide, Key key);
const Command *command_named(const char *name);

// The name of the first key of a command that exists.
const char *command_key_name(const char *name, char key_name[KEY_NAME_SIZE]);

#endif
