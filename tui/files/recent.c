#include "files/recent.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files/load.h"
#include "files/private.h"

// After this line comes one path a line.
static const char header[] = "ceiba recent 1\n";
static const char file_name[] = "recent";

enum { LARGEST_FILE = sizeof header + (size_t)RECENT_LIMIT * PATH_MAX };

static bool is_regular(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

// The count when it is not there.
static size_t index_of(const Recent *recent, const char *path) {
    size_t index = 0;
    while (index < recent->count && strcmp(recent->paths[index], path) != 0)
        index++;
    return index;
}

bool recent_note(Recent *recent, const char *path) {
    char *whole = is_regular(path) ? realpath(path, NULL) : NULL;
    if (!whole || strchr(whole, '\n')) {
        free(whole);
        return false;
    }
    size_t index = index_of(recent, whole);
    if (index == RECENT_LIMIT)
        index--;
    if (index < recent->count)
        free(recent->paths[index]);
    else
        recent->count++;
    for (; index > 0; index--)
        recent->paths[index] = recent->paths[index - 1];
    recent->paths[0] = whole;
    return true;
}

static void append(Recent *recent, const char *text, size_t size) {
    char *path = recent->count < RECENT_LIMIT ? strndup(text, size) : NULL;
    if (path && path[0] == '/' && index_of(recent, path) == recent->count && is_regular(path))
        recent->paths[recent->count++] = path;
    else
        free(path);
}

Recent recent_load(const Recent *newer) {
    Recent recent = {0};
    for (size_t i = 0; i < newer->count; i++)
        append(&recent, newer->paths[i], strlen(newer->paths[i]));
    char *path = private_path(FOLDER_STATE, file_name);
    size_t size = 0, start = strlen(header);
    FileFailure failure;
    char *text = path ? read_regular_file(path, LARGEST_FILE, &size, &failure) : NULL;
    if (text && size >= start && memcmp(text, header, start) == 0)
        for (const char *end; (end = memchr(text + start, '\n', size - start)); start = (size_t)(end - text) + 1)
            append(&recent, text + start, (size_t)(end - text) - start);
    free(text);
    free(path);
    return recent;
}

void recent_store(const Recent *newer) {
    char *text = NULL;
    size_t size;
    FILE *stream = newer->count > 0 ? open_memstream(&text, &size) : NULL;
    if (!stream)
        return;
    Recent recent = recent_load(newer);
    bool is_whole = fputs(header, stream) >= 0;
    for (size_t i = 0; i < recent.count; i++)
        is_whole = is_whole && fprintf(stream, "%s\n", recent.paths[i]) >= 0;
    FileFailure failure;
    if (fclose(stream) == 0 && is_whole)
        private_write(FOLDER_STATE, file_name, text, size, &failure);
    free(text);
    recent_clear(&recent);
}

void recent_clear(Recent *recent) {
    while (recent->count > 0)
        free(recent->paths[--recent->count]);
}
