#include "settings/themes.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files/private.h"

#define FOLDER "themes"
#define EXTENSION ".ini"

typedef struct {
    char text[sizeof FOLDER "/" EXTENSION + THEME_NAME_SIZE];
} FileName;

static FileName file_name(const char *name) {
    FileName file;
    (void)snprintf(file.text, sizeof file.text, FOLDER "/%s" EXTENSION, name);
    return file;
}

const char *themes_find(const ThemeNames *list, const char *name) {
    for (int i = 0; i < list->count; i++)
        if (strcasecmp(list->names[i], name) == 0)
            return list->names[i];
    return NULL;
}

// A name that a line of the settings could not hold is left out.
static void add_file(ThemeNames *list, const char *file) {
    const char *extension = strrchr(file, '.');
    if (!extension || strcmp(extension, EXTENSION) != 0 || extension - file >= THEME_NAME_SIZE ||
        strchr(". ", file[0]) || strpbrk(file, ";#\"'\r\n") || list->count == MAX_THEMES)
        return;
    char *name = list->names[list->count];
    (void)snprintf(name, THEME_NAME_SIZE, "%.*s", (int)(extension - file), file);
    list->count += !themes_find(list, name);
}

void themes_list(ThemeNames *list) {
    list->count = 0;
    for (const CeibaEmbeddedFile *file = theme_files; file->name; file++)
        add_file(list, file->name);
    char *folder = private_path(FOLDER_CONFIG, FOLDER);
    struct dirent **entries = NULL;
    int count = folder ? scandir(folder, &entries, NULL, alphasort) : 0;
    for (int i = 0; i < count; i++) {
        add_file(list, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
    free(folder);
}

char *themes_path(const char *name) {
    return private_path(FOLDER_CONFIG, file_name(name).text);
}

static const char *built_in_text(const char *name) {
    FileName wanted = file_name(name);
    for (const CeibaEmbeddedFile *file = theme_files; file->name; file++)
        if (strcmp(file->name, wanted.text + strlen(FOLDER "/")) == 0)
            return file->text;
    return NULL;
}

bool themes_load(Theme *theme, const char *name, Mistakes *mistakes, FileFailure *failure) {
    char *path = themes_path(name);
    bool is_own = path && access(path, F_OK) == 0;
    file_fail(failure, ENOENT);
    char *own_text = is_own ? ini_file_load(path, NULL, failure) : NULL;
    const char *text = is_own ? own_text : built_in_text(name);
    bool is_found = text != NULL;
    *mistakes = theme_parse(theme, is_found ? text : theme_files[0].text);
    free(own_text);
    free(path);
    return is_found;
}

bool themes_copy(const char *name, FileFailure *failure) {
    char *path = themes_path(name);
    bool exists = path && access(path, F_OK) == 0;
    free(path);
    const char *text = built_in_text(name);
    if (exists || !text)
        return exists || file_fail(failure, ENOENT);
    return private_write(FOLDER_CONFIG, file_name(name).text, text, strlen(text), failure);
}
