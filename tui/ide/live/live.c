#include "ide/live/live.h"

static const Command commands[] = {
    {0},
};

const Feature live_feature = {.commands = commands};
