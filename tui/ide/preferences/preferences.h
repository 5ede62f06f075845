// The user's settings, and the commands that change them.
#ifndef CEIBA_IDE_PREFERENCES_H
#define CEIBA_IDE_PREFERENCES_H

#include "ide/feature.h"

typedef struct {
    bool unused;
} Preferences;

extern const Feature preferences_feature;

#endif
