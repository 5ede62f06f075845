// The commands that find a file to open, and those of the tables.
#ifndef CEIBA_IDE_BROWSING_H
#define CEIBA_IDE_BROWSING_H

#include "ide/feature.h"

typedef struct {
    bool unused;
} Browsing;

extern const Feature browsing_feature;

#endif
