// The folder of recovery files, which all of a user's IDEs share. Each IDE keeps one file there and holds a lock on it,
// which the kernel drops however the process ends. So a file that can be locked was left behind.
#ifndef CEIBA_IDE_SAFETY_SHELF_H
#define CEIBA_IDE_SAFETY_SHELF_H

#include <stdio.h>

#include "files/failure.h"

// A file that this process has locked. It owns its path. All zeros is none.
typedef struct {
    char *path;
    FILE *stream;
} HeldFile;

// Returns false, with errno set, when it could not write everything.
typedef bool ShelfWriter(FILE *stream, void *context);

// Creates the file or replaces it. After a failure it is as it was.
bool shelf_write(HeldFile *held, ShelfWriter *write, void *context, FileFailure *failure);

// The path of the newest file that was left behind and is older than the one at `before`, if that is not null. The
// caller frees it. Null when there is none.
char *shelf_find(const char *before, bool with_those_set_aside);

// False when it is gone, or another IDE holds it.
bool shelf_claim(HeldFile *held, const char *path);

// Each lets go of the file, if there is one. One that is set aside is deleted by the first search 30 days later.
void shelf_release(HeldFile *held);
void shelf_set_aside(HeldFile *held);
void shelf_delete(HeldFile *held);

#endif
