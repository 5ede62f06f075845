#include "ide/debugging/debugging.h"

static const Command commands[] = {
    {0},
};

const Feature debugging_feature = {.commands = commands};
