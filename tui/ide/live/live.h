// What the checker tells while the user types.
#ifndef CEIBA_IDE_LIVE_H
#define CEIBA_IDE_LIVE_H

#include "ide/feature.h"

typedef struct {
    bool is_on;
} Live;

extern const Feature live_feature;

#endif
