// Writes a whole file so that a failure leaves the old contents. It keeps no memory.
#ifndef CEIBA_FILES_SAVE_H
#define CEIBA_FILES_SAVE_H

#include "files/failure.h"

// Creates or replaces the regular file at `path`, following symbolic links, and keeps its mode, owner and extended
// attributes. It refuses folders, devices and read-only files. The bytes go to a new file that is renamed over the
// old one. Where that would break a hard link or change the owner, or the folder takes no new files, the file is
// rewritten in place instead, and put back as it was if that fails.
bool write_file_atomically(const char *path, const char *bytes, size_t size, FileFailure *failure);

// Whether the file exists and write_file_atomically would refuse it for its permissions.
bool file_is_read_only(const char *path);

#endif
