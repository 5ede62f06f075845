// What the user prefers in the IDE, as a plain value read from the settings file. docs/settings.md gives the format.
#ifndef CEIBA_SETTINGS_SETTINGS_H
#define CEIBA_SETTINGS_SETTINGS_H

#include "files/ini_file.h"

#define SETTINGS_FILE "settings.ini"

enum { THEME_NAME_SIZE = 64, LOCALE_OF_SYSTEM = -1 };

typedef struct {
    char theme[THEME_NAME_SIZE];
    int locale; // a CeibaLocale, or LOCALE_OF_SYSTEM
    bool mouse, checks_while_typing;
    const char *indent; // one level, for a text that shows none; static
    uint64_t memory;
    CeibaMarch march;
} Settings;

Settings settings_defaults(void);
bool settings_equal(const Settings *first, const Settings *second);

// What the text leaves out or gets wrong stays as it was. The entries of [keys] go to `bind_keys`.
Mistakes settings_parse(Settings *settings, const char *text, IniHandler bind_keys, void *context);

// Writes a file with the defaults, a comment on each, and `key_lines` under [keys], unless there is a file.
bool settings_create(CeibaLocale locale, const char *key_lines, FileFailure *failure);

// Changes one line of the file as it is now on disk, so that comments stay, and so does what another IDE has saved.
bool settings_save(const char *name, const char *value, FileFailure *failure);

#endif
