// The user's settings, and the commands that change them.
#ifndef CEIBA_IDE_PREFERENCES_H
#define CEIBA_IDE_PREFERENCES_H

#include "files/stamp.h"
#include "ide/feature.h"
#include "settings/settings.h"

typedef struct Chooser Chooser;

typedef struct {
    Settings in_file; // as last read
    Settings in_use;  // differs where a flag or the environment says otherwise
    FileStamp settings_stamp, theme_stamp;
    FileStamp document_stamp; // of the current tab, to notice a save
    const Chooser *chooser;   // the one on the screen, or null
    char shown_theme[THEME_NAME_SIZE];
} Preferences;

extern const Feature preferences_feature;

#endif
