// Loads and saves buffers. A file that is loaded and saved keeps every byte: its encoding, byte-order mark and line
// endings. The caller owns the buffer that is loaded.
#ifndef CEIBA_TEXT_STORAGE_H
#define CEIBA_TEXT_STORAGE_H

#include "files/failure.h"
#include "text/buffer.h"

// Returns null and says why for a folder, a device, a file past the limit or one that cannot be read. For a file that
// does not exist, `failure->problem` is FILE_MISSING.
Buffer *buffer_load(const char *path, FileFailure *failure);

// Saves atomically and marks the buffer as saved. After FILE_UNENCODABLE, the caller may offer to
// buffer_set_encoding(CEIBA_UTF8) and save again.
bool buffer_save(Buffer *buffer, const char *path, FileFailure *failure);

#endif
