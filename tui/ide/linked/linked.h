// The source beside what it becomes.
#ifndef CEIBA_IDE_LINKED_H
#define CEIBA_IDE_LINKED_H

#include "ide/feature.h"

typedef struct {
    bool is_on;
} Linked;

extern const Feature linked_feature;

#endif
