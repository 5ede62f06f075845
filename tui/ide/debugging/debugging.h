// The debugger's commands and panes.
#ifndef CEIBA_IDE_DEBUGGING_H
#define CEIBA_IDE_DEBUGGING_H

#include "ide/feature.h"

typedef struct {
    bool is_on;
} Debugging;

extern const Feature debugging_feature;

#endif
