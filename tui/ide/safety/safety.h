// Saving files, and keeping unsaved text from being lost.
#ifndef CEIBA_IDE_SAFETY_H
#define CEIBA_IDE_SAFETY_H

#include "ide/feature.h"
#include "ide/safety/shelf.h"

typedef struct {
    char *folder; // the working folder, or null when it is unknown

    HeldFile own;        // this IDE's recovery file
    bool is_behind;      // something has happened since that was written
    int64_t due, latest; // when to write it, and how far more keys may put that off
    bool has_failed;

    char *offered; // the path of the one that the user was last asked about
    bool offers_all;
} Safety;

extern const Feature safety_feature;

#endif
