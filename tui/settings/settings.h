// What the user prefers in the IDE, as a plain value read from the settings file. docs/settings.md gives the format.
#ifndef CEIBA_SETTINGS_SETTINGS_H
#define CEIBA_SETTINGS_SETTINGS_H

#include "settings/ini_file.h"

#define SETTINGS_FILE "settings.ini"

enum { THEME_NAME_SIZE = 64, LOCALE_OF_SYSTEM = -1 };

typedef struct {
    char theme[THEME_NAME_SIZE];
    int locale; // a CeibaLocale, or LOCALE_OF_SYSTEM
    bool mouse;
    const char *indent; // one level, for a text that shows none; static
    uint64_t memory;    // 0 for the machine's default
    CeibaMarch march;
} Settings;

// What only the IDE can judge. Each notes its own mistakes.
typedef struct {
    bool (*accept_theme)(void *context, const IniEntry *entry);
    IniHandler bind_keys;
    void *context;
} SettingsHost;

// What the text leaves out or gets wrong has its default.
Settings settings_parse(const char *text, const SettingsHost *host, Mistakes *mistakes);

// Changes one line of the file as it is now on disk, so that comments stay, and so does what another IDE has saved.
bool settings_save(const char *name, const char *value, CeibaLocale locale, FileFailure *failure);

// Writes a file with the defaults and a comment on each, unless there is a file.
bool settings_create(CeibaLocale locale, FileFailure *failure);

#endif
