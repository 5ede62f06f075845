#include "ide/linked/linked.h"

static const Command commands[] = {
    {0},
};

const Feature linked_feature = {.commands = commands};
