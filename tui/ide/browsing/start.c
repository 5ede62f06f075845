#include "ide/browsing/start.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/array.h"
#include "ide/files.h"

enum { RECENT_ON_START_SCREEN = 5 };

// ---- Examples

extern const CeibaEmbeddedFile example_files[];

static const char *describe(const CeibaEmbeddedFile *example) {
    static const struct {
        const char *name, *description;
    } descriptions[] = {
        {"hello.oak", N_("The smallest program")},
        {"sort.oak", N_("Arrays and loops")},
        {"hanoi.oak", N_("Recursion")},
        {"matrices.oak", N_("Multiplying matrices")},
        {"library.oak", N_("Structs inside structs")},
        {"mandelbrot.oak", N_("A picture made with floats")},
        {"mistakes.oak", N_("Three errors to find")},
        {"primes.swift", N_("Vectors, guard and inout")},
        {"inventory.swift", N_("Structs with methods")},
        {"grades.ci", N_("Vectors and named arguments")},
        {"gradebook.qtz", N_("Structs and interpolation")},
    };
    for (size_t i = 0; i < COUNT_OF(descriptions); i++)
        if (strcmp(descriptions[i].name, example->name) == 0)
            return descriptions[i].description;
    return NULL;
}

static void open_example(Ide *ide, const CeibaEmbeddedFile *example) {
    for (Tab *tab = ide->first_tab; tab; tab = tab->next)
        if (!tab->document->has_file && strcmp(tab->document->path, example->name) == 0) {
            ide_select_tab(ide, tab);
            return;
        }
    Buffer *buffer = buffer_from_text(example->text, example->size);
    files_show(ide, document_new(buffer, example->name, false, ceiba_language_for_path(example->name)), NULL);
}

static void open_picked_example(Ide *ide) {
    open_example(ide, &example_files[picker_selected(&ide->dialog.picker)->value]);
}

void start_pick_example(Ide *ide) {
    Picker *picker = ide_pick(ide, N_("Examples"), open_picked_example, NULL);
    for (size_t i = 0; example_files[i].name; i++) {
        const char *english = describe(&example_files[i]);
        const char *description = english ? ide_translate(ide, english) : NULL;
        if (!picker_add(picker, example_files[i].name, description, description, i))
            ide_say_out_of_memory(ide);
    }
}

// ---- Recent files

// The end of a whole path that is enough from the working folder.
static const char *shortened(const char *path) {
    char folder[PATH_MAX];
    size_t size = getcwd(folder, sizeof folder) ? strlen(folder) : 0;
    return size > 0 && strncmp(path, folder, size) == 0 && path[size] == '/' ? path + size + 1 : path;
}

void start_note_file(Ide *ide, const Document *document) {
    Browsing *browsing = &ide->browsing;
    if (!document->has_file || (browsing->noted_path && strcmp(browsing->noted_path, document->path) == 0))
        return;
    if (!recent_note(&browsing->used, document->path))
        return;
    free(browsing->noted_path);
    browsing->noted_path = strdup(document->path);
}

static void open_picked_recent(Ide *ide) {
    files_open_path(ide, picker_selected(&ide->dialog.picker)->label);
}

void start_pick_recent(Ide *ide) {
    Recent recent = recent_load(&ide->browsing.used);
    if (recent.count == 0) {
        ide_say(ide, ROLE_HINT, N_("There are no recent files yet."));
        return;
    }
    Picker *picker = ide_pick(ide, N_("Recent files"), open_picked_recent, NULL);
    for (size_t i = 0; i < recent.count; i++)
        if (!picker_add(picker, shortened(recent.paths[i]), NULL, NULL, i))
            ide_say_out_of_memory(ide);
    recent_clear(&recent);
}

// ---- The start screen

// The value of a row is 0 for a file, and counts the examples from 1.
static void fill_welcome(Ide *ide) {
    Browsing *browsing = &ide->browsing;
    Welcome *welcome = &browsing->welcome;
    Recent *offered = &browsing->offered;
    welcome_open(welcome, &ide->editor.pane);
    recent_clear(offered);
    *offered = recent_load(&browsing->used);
    if (offered->count > 0)
        welcome_add(welcome, (WelcomeRow){N_("Recent files"), .is_heading = true});
    for (size_t i = 0; i < offered->count && i < RECENT_ON_START_SCREEN; i++)
        welcome_add(welcome, (WelcomeRow){.label = shortened(offered->paths[i])});
    welcome_add(welcome, (WelcomeRow){N_("Examples"), .is_heading = true});
    for (size_t i = 0; example_files[i].name; i++)
        welcome_add(welcome, (WelcomeRow){example_files[i].name, describe(&example_files[i]), .value = i + 1});
}

void start_update(Ide *ide) {
    start_note_file(ide, ide->tab->document);
    bool was_welcoming = ide->browsing.is_welcoming;
    ide->browsing.is_welcoming = files_is_placeholder(ide->tab);
    if (ide->browsing.is_welcoming && !was_welcoming)
        fill_welcome(ide);
}

void start_open_chosen(Ide *ide) {
    const Welcome *welcome = &ide->browsing.welcome;
    const WelcomeRow *row = &welcome->rows[welcome->selected];
    if (row->value)
        open_example(ide, &example_files[row->value - 1]);
    else
        files_open_path(ide, row->label);
}
