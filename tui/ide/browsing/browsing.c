#include "ide/browsing/browsing.h"

#include <stdlib.h>

#include "ide/browsing/finder.h"
#include "ide/browsing/start.h"
#include "ide/browsing/tables.h"
#include "ide/files.h"

static const Command commands[] = {
    {"new", N_("New"), MENU_FILE, {MOD_CTRL | 'n'}, .run = files_new},
    {"open", N_("Open"), MENU_FILE, {MOD_CTRL | 'o'}, .run = files_open},
    {"find-file", N_("Find a file"), MENU_FILE, {MOD_CTRL | 't'}, .run = finder_open},
    {"recent-files", N_("Recent files"), MENU_FILE, .run = start_pick_recent},
    {"examples", N_("Examples"), MENU_FILE, .run = start_pick_example},
    {"show-row",
     N_("Show the whole row"),
     MENU_VIEW,
     {MOD_CTRL | 'd'},
     .run = tables_show_row,
     .applies = tables_have_focus,
     .runs_anywhere = true},
    {"export-table",
     N_("Export the report"),
     MENU_BUILD,
     {KEYCODE_F12, MOD_CTRL | 'e'},
     .run = tables_export,
     .applies = reports_have_focus,
     .runs_anywhere = true},
    {0},
};

static void begin(Ide *ide) {
    for (const Tab *tab = ide->first_tab; tab; tab = tab->next)
        start_note_file(ide, tab->document);
    start_update(ide);
}

static void follow(Ide *ide) {
    start_update(ide);
    tables_update(ide);
}

static void release(Ide *ide) {
    Browsing *browsing = &ide->browsing;
    recent_store(&browsing->used);
    recent_clear(&browsing->used);
    recent_clear(&browsing->offered);
    free(browsing->noted_path);
    free(browsing->export_path);
    for (PaneId id = 0; id < PANE_COUNT; id++)
        if (ide_table(ide, id))
            table_close(ide_table(ide, id));
}

const Feature browsing_feature = {.commands = commands, .start = begin, .after_event = follow, .release = release};
