// Reads a whole file into memory that the caller frees.
#ifndef CEIBA_FILES_LOAD_H
#define CEIBA_FILES_LOAD_H

#include "files/failure.h"

// Returns null for anything but a readable regular file of at most `limit` bytes. It never opens a device or a pipe.
char *read_regular_file(const char *path, size_t limit, size_t *size, FileFailure *failure);

#endif
