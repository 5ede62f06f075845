#include "ide/browsing/browsing.h"

#include "ide/files.h"
#include "ide/state.h"

static const Command commands[] = {
    {"new", N_("New"), MENU_FILE, {MOD_CTRL | 'n'}, .run = files_new},
    {"open", N_("Open"), MENU_FILE, {MOD_CTRL | 'o'}, .run = files_open},
    {0},
};

const Feature browsing_feature = {.commands = commands};
