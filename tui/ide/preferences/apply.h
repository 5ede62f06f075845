// Puts the settings and the theme into effect, and tells the user of their mistakes.
#ifndef CEIBA_IDE_PREFERENCES_APPLY_H
#define CEIBA_IDE_PREFERENCES_APPLY_H

#include "ide/state.h"

// Reads the settings before the terminal opens, and applies the rest of them once it has.
void apply_prepare(Ide *ide);
void apply_start(Ide *ide);

// Follows a save of the settings or of the theme, and gives new documents their indentation.
void apply_follow(Ide *ide);

// Shows a theme without choosing it.
void apply_show_theme(Ide *ide, const char *name);

// Changes a setting, and saves it if it can.
void apply_change(Ide *ide, const char *name, const char *value);

// Makes sure that there is a settings file.
bool apply_create_file(Ide *ide, FileFailure *failure);

#endif
