#include "ide/preferences/preferences.h"

#include "ide/state.h"

static const Command commands[] = {
    {0},
};

const Feature preferences_feature = {.commands = commands};
