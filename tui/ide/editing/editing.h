// The commands that change text, search it and move through it.
#ifndef CEIBA_IDE_EDITING_H
#define CEIBA_IDE_EDITING_H

#include "ide/feature.h"

typedef struct {
    bool unused;
} Editing;

extern const Feature editing_feature;

#endif
