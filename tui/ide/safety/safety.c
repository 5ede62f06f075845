#include "ide/safety/safety.h"

#include <stdlib.h>
#include <unistd.h>

#include "ide/files.h"
#include "ide/safety/keeping.h"
#include "ide/safety/recovery.h"

static void suspend(Ide *ide) {
    keeping_write_now(ide);
    terminal_suspend(ide->terminal);
}

static const Command commands[] = {
    {"save", N_("Save"), MENU_FILE, {MOD_CTRL | 's'}, .run = files_save},
    {"save-as", N_("Save as"), MENU_FILE, {KEYCODE_F12, MOD_CTRL | 'e'}, .run = files_save_as},
    {"reload", N_("Reload from disk"), MENU_FILE, {0}, .run = files_reload},
    {"recover", N_("Recover unsaved text"), MENU_FILE, {0}, .run = recovery_offer_all},
    {"close", N_("Close"), MENU_FILE, {MOD_CTRL | 'w'}, .run = files_close},
    {"suspend", N_("Suspend to the shell"), MENU_FILE, {0}, .run = suspend},
    {0},
};

static void prepare(Ide *ide) {
    ide->safety.folder = getcwd(NULL, 0);
}

static void release(Ide *ide) {
    shelf_release(&ide->safety.own);
    free(ide->safety.offered);
    free(ide->safety.folder);
}

const Feature safety_feature = {
    .commands = commands,
    .prepare = prepare,
    .start = recovery_offer_at_start,
    .after_event = keeping_after_event,
    .patience = keeping_patience,
    .tick = keeping_tick,
    .finish = keeping_finish,
    .release = release,
};
