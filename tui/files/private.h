// Ceiba's own folders in the user's home, which nobody else may read.
#ifndef CEIBA_FILES_PRIVATE_H
#define CEIBA_FILES_PRIVATE_H

#include "files/failure.h"

typedef enum {
    FOLDER_CONFIG, // $XDG_CONFIG_HOME/ceiba, or ~/.config/ceiba
    FOLDER_STATE,  // $XDG_STATE_HOME/ceiba, or ~/.local/state/ceiba
} PrivateFolder;

// The path of `name`, which may have folders of its own. It creates nothing. The caller frees the result, which is null
// when there is no home folder or no memory.
char *private_path(PrivateFolder folder, const char *name);

// Creates the folders that `path` lies in.
bool private_make_folders(const char *path, FileFailure *failure);

// Creates the folders and writes the file as write_file_atomically does. A new file is for the user alone.
bool private_write(PrivateFolder folder, const char *name, const char *bytes, size_t size, FileFailure *failure);

#endif
