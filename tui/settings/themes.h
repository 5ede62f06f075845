// Finds themes by name: the user's own, in the folder themes/ beside the settings, and then those that are built in.
#ifndef CEIBA_SETTINGS_THEMES_H
#define CEIBA_SETTINGS_THEMES_H

#include "settings/settings.h"
#include "term/theme.h"

enum { MAX_THEMES = 128 };

// The built-in themes, and then the user's in order of name.
typedef struct {
    char names[MAX_THEMES][THEME_NAME_SIZE];
    int count;
} ThemeNames;

void themes_list(ThemeNames *list);

// The name as the list spells it, or null.
const char *themes_find(const ThemeNames *list, const char *name);

// Where the user's file for a theme is or would be. The caller frees it; null when there is no home or no memory.
char *themes_path(const char *name);

// When the theme cannot be read it gives the default, and returns false.
bool themes_load(Theme *theme, const char *name, Mistakes *mistakes, FileFailure *failure);

// Gives the user a file of a built-in theme to change, unless there is one.
bool themes_copy(const char *name, FileFailure *failure);

#endif
