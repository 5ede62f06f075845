// The files that were used last, newest first, as whole paths. A list owns its paths; all zeros is an empty one.
#ifndef CEIBA_FILES_RECENT_H
#define CEIBA_FILES_RECENT_H

#include <stdbool.h>
#include <stddef.h>

enum { RECENT_LIMIT = 30 };

typedef struct {
    char *paths[RECENT_LIMIT];
    size_t count;
} Recent;

// Puts a file first. Returns false when it is not a regular file, or cannot be listed.
bool recent_note(Recent *recent, const char *path);

// The files of `newer`, and then those of the stored list that still exist.
Recent recent_load(const Recent *newer);

// Adds the files to the stored list, which another IDE may have changed. A failure is not worth a message.
void recent_store(const Recent *newer);

void recent_clear(Recent *recent);

#endif
