// Saving files, and keeping unsaved text from being lost.
#ifndef CEIBA_IDE_SAFETY_H
#define CEIBA_IDE_SAFETY_H

#include "ide/feature.h"

typedef struct {
    bool unused;
} Safety;

extern const Feature safety_feature;

#endif
