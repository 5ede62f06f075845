#include "panes/completion.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "text/loose.h"
#include "text/unicode.h"

char *path_expand_home(const char *typed) {
    const char *home = getenv("HOME");
    if (!home || typed[0] != '~' || (typed[1] != '/' && typed[1] != '\0'))
        return strdup(typed);
    char *path;
    return asprintf(&path, "%s%s", home, typed + 1) < 0 ? NULL : path;
}

static bool path_status(const char *typed, size_t size, struct stat *status) {
    char *start = size ? strndup(typed, size) : strdup(".");
    char *path = start ? path_expand_home(start) : NULL;
    bool is_known = path && stat(path, status) == 0;
    free(path);
    free(start);
    return is_known;
}

bool path_is_folder(const char *typed) {
    struct stat status;
    return path_status(typed, strlen(typed), &status) && S_ISDIR(status.st_mode);
}

void path_drop_parent(char *typed) {
    size_t size = strlen(typed), tail = strlen("/" PARENT_FOLDER);
    if (size < tail || strcmp(typed + size - tail, "/" PARENT_FOLDER) != 0)
        return;
    const char *slash = memrchr(typed, '/', size - tail);
    size_t kept = slash ? (size_t)(slash - typed) + 1 : typed[0] == '/';
    struct stat whole, shortened;
    if (path_status(typed, size, &whole) && path_status(typed, kept, &shortened) && whole.st_dev == shortened.st_dev &&
        whole.st_ino == shortened.st_ino)
        typed[kept] = '\0';
}

void completion_clear(Completion *completion) {
    for (size_t i = 0; i < completion->count; i++)
        free(completion->names[i]);
    free((void *)completion->names);
    memset(completion, 0, sizeof *completion);
}

static DIR *open_folder(const char *typed, size_t size) {
    char *folder = size ? strndup(typed, size) : strdup(".");
    char *path = folder ? path_expand_home(folder) : NULL;
    DIR *stream = path ? opendir(path) : NULL;
    free(path);
    free(folder);
    return stream;
}

static bool is_folder_entry(DIR *folder, const struct dirent *entry) {
    if (entry->d_type != DT_LNK && entry->d_type != DT_UNKNOWN)
        return entry->d_type == DT_DIR;
    struct stat status;
    return fstatat(dirfd(folder), entry->d_name, &status, 0) == 0 && S_ISDIR(status.st_mode);
}

static bool could_finish(const char *name, const char *start) {
    if (strcmp(name, ".") == 0 || (name[0] == '.' && start[0] != '.'))
        return false;
    return strncmp(name, start, strlen(start)) == 0;
}

// When memory runs out the list is merely shorter.
static void add_name(Completion *completion, const char *name, bool is_folder) {
    if (completion->count == completion->capacity) {
        size_t capacity = 2 * (completion->capacity + 8);
        char **names = (char **)realloc((void *)completion->names, capacity * sizeof *names);
        if (!names)
            return;
        completion->names = names;
        completion->capacity = capacity;
    }
    if (asprintf(&completion->names[completion->count], "%s%s", name, is_folder ? "/" : "") >= 0)
        completion->count++;
}

static int rank_of(const char *name) {
    return strcmp(name, PARENT_FOLDER) == 0 ? 0 : strchr(name, '/') ? 1 : 2;
}

static int compare_names(const void *a, const void *b) {
    const char *first = *(char *const *)a, *second = *(char *const *)b;
    int order = rank_of(first) - rank_of(second);
    if (order == 0)
        order = loose_compare(first, second);
    return order ? order : strcmp(first, second);
}

void completion_find(Completion *completion, const char *typed) {
    completion_clear(completion);
    const char *slash = strrchr(typed, '/');
    const char *start = slash ? slash + 1 : typed;
    completion->folder_size = (size_t)(start - typed);
    DIR *folder = open_folder(typed, completion->folder_size);
    if (!folder) {
        completion->error_number = errno;
        return;
    }
    if (!*start && strcmp(typed, "/") != 0)
        add_name(completion, "..", true);
    completion->has_parent = completion->count > 0;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        if (could_finish(entry->d_name, start))
            add_name(completion, entry->d_name, is_folder_entry(folder, entry));
    closedir(folder);
    if (completion->count > 0)
        qsort((void *)completion->names, completion->count, sizeof *completion->names, compare_names);
}

size_t completion_shared_size(const Completion *completion) {
    const char *first = completion->names[completion->has_parent];
    size_t size = strlen(first);
    for (size_t i = completion->has_parent; i < completion->count; i++)
        while (strncmp(first, completion->names[i], size) != 0)
            size--;
    return unicode_seek(first, strlen(first), (Column){0}, BY_BYTE, size).byte;
}
