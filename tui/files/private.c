#include "files/private.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files/save.h"

static const struct {
    const char *variable, *under_home;
} folders[] = {
    [FOLDER_CONFIG] = {"XDG_CONFIG_HOME", "/.config"},
    [FOLDER_STATE] = {"XDG_STATE_HOME", "/.local/state"},
};

// The XDG specification has a relative path ignored.
static const char *absolute_variable(const char *name) {
    const char *value = getenv(name);
    return value && value[0] == '/' ? value : NULL;
}

char *private_path(PrivateFolder folder, const char *name) {
    const char *chosen = absolute_variable(folders[folder].variable);
    const char *base = chosen ? chosen : absolute_variable("HOME");
    char *path;
    if (!base || asprintf(&path, "%s%s/ceiba/%s", base, chosen ? "" : folders[folder].under_home, name) < 0)
        return NULL;
    return path;
}

bool private_make_folders(const char *path, FileFailure *failure) {
    char folder[PATH_MAX];
    if (snprintf(folder, sizeof folder, "%s", path) >= (int)sizeof folder)
        return file_fail(failure, ENAMETOOLONG);
    for (char *slash = strchr(folder + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        struct stat status;
        *slash = '\0';
        if (stat(folder, &status) != 0 && mkdir(folder, S_IRWXU) != 0 && errno != EEXIST)
            return file_fail(failure, errno);
        *slash = '/';
    }
    return true;
}

bool private_write(PrivateFolder folder, const char *name, const char *bytes, size_t size, FileFailure *failure) {
    char *path = private_path(folder, name);
    if (!path)
        return file_fail(failure, ENOTDIR);
    mode_t usual = umask(S_IRWXG | S_IRWXO);
    bool written = private_make_folders(path, failure) && write_file_atomically(path, bytes, size, failure);
    umask(usual);
    free(path);
    return written;
}
