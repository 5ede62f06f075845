#include "ide/safety/safety.h"

#include "ide/files.h"
#include "ide/state.h"

static const Command commands[] = {
    {"save", N_("Save"), MENU_FILE, {MOD_CTRL | 's'}, .run = files_save},
    {"save-as", N_("Save as"), MENU_FILE, {KEYCODE_F12, MOD_CTRL | 'e'}, .run = files_save_as},
    {"close", N_("Close"), MENU_FILE, {MOD_CTRL | 'w'}, .run = files_close},
    {0},
};

const Feature safety_feature = {.commands = commands};
