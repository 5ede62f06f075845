#include "ide/browsing/finder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "common/array.h"
#include "common/clock.h"
#include "ide/commands.h"
#include "ide/files.h"

// A home folder on a network disk must not freeze the screen.
enum { MOST_FILES = 20000, LONGEST_SEARCH_MILLISECONDS = 1000 };

// Breadth first, so that what a limit leaves out is what lies deepest.
typedef struct {
    Picker *picker;
    char **folders; // each ends in a slash
    size_t count, capacity;
} Search;

// Following links could go round in circles, or out of the working folder.
static bool is_link(char *folder) {
    char *slash = strrchr(folder, '/');
    struct stat status;
    *slash = '\0';
    bool result = lstat(folder, &status) != 0 || S_ISLNK(status.st_mode);
    *slash = '/';
    return result;
}

// Both return false at a limit.
static bool add_entry(Search *search, const char *folder, const char *name) {
    char *path;
    if (search->picker->count == MOST_FILES || asprintf(&path, "%s%s", folder, name) < 0)
        return false;
    bool has_room = true;
    if (!strchr(name, '/')) {
        has_room = picker_add(search->picker, path, NULL, NULL, 0);
    } else if (!is_link(path)) {
        char **folders =
            (char **)grow_array((void *)search->folders, &search->capacity, search->count + 1, sizeof *folders);
        has_room = folders != NULL;
        if (folders) {
            search->folders = folders;
            folders[search->count++] = path;
            return true;
        }
    }
    free(path);
    return has_room;
}

static bool add_folder(Search *search, const char *folder) {
    Completion entries = {0};
    completion_find(&entries, folder);
    bool has_room = true;
    for (size_t i = entries.has_parent; i < entries.count && has_room; i++)
        has_room = add_entry(search, folder, entries.names[i]);
    completion_clear(&entries);
    return has_room;
}

static void open_picked(Ide *ide) {
    files_open_path(ide, picker_selected(&ide->dialog.picker)->label);
}

void finder_open(Ide *ide) {
    Search search = {.picker = ide_pick(ide, N_("Find a file"), open_picked, NULL)};
    int64_t deadline = clock_milliseconds() + LONGEST_SEARCH_MILLISECONDS;
    bool is_whole = add_folder(&search, "");
    for (size_t i = 0; i < search.count; i++) {
        is_whole = is_whole && clock_milliseconds() < deadline && add_folder(&search, search.folders[i]);
        free(search.folders[i]);
    }
    free((void *)search.folders);

    char key[KEY_NAME_SIZE];
    command_key_name(ide, "open", key);
    if (!is_whole) {
        ide_say(ide, ROLE_WARNING, N_("Only the nearest %zu files are listed. %s reaches the rest."),
                search.picker->count, key);
    } else if (search.picker->count == 0) {
        ide_close_dialog(ide);
        ide_say(ide, ROLE_HINT, N_("This folder has no files. %s looks in others."), key);
    }
}
