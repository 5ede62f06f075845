#include "files/save.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "files/load.h"

enum { MAX_LINKS = 40, MAX_TEMPORARY_NAMES = 1000, NEW_FILE_MODE = 0666, PRIVATE_MODE = 0600, WRITE_BITS = 0222 };

// Each static function that returns an int gives 0, or an errno value.

static size_t folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

// Puts `name` after the first `kept` bytes of `path`.
static int replace_tail(char path[PATH_MAX], size_t kept, const char *name) {
    size_t size = strlen(name) + 1;
    if (kept + size > PATH_MAX)
        return ENAMETOOLONG;
    memcpy(path + kept, name, size);
    return 0;
}

static int name_sibling(const char *path, const char *name, char sibling[PATH_MAX]) {
    memcpy(sibling, path, folder_length(path));
    return replace_tail(sibling, folder_length(path), name);
}

// Not realpath: the file at the end of the links need not exist yet.
static int follow_links(const char *path, char target[PATH_MAX]) {
    int error = replace_tail(target, 0, path);
    for (int links = 0; !error; links++) {
        char link[PATH_MAX];
        ssize_t size = readlink(target, link, sizeof link - 1);
        if (size < 0)
            return 0;
        link[size] = '\0';
        error = links == MAX_LINKS ? ELOOP : replace_tail(target, link[0] == '/' ? 0 : folder_length(target), link);
    }
    return error;
}

static int write_range(int file, const char *bytes, size_t start, size_t end) {
    while (start < end) {
        ssize_t written = pwrite(file, bytes + start, end - start, (off_t)start);
        if (written > 0)
            start += (size_t)written;
        else if (written == 0 || errno != EINTR)
            return written == 0 ? EIO : errno;
    }
    return 0;
}

static int flush_to_disk(int file) {
    return fsync(file) == 0 || errno == EINVAL ? 0 : errno;
}

// ---- By renaming a new file

static int create_temporary(const char *target, mode_t mode, char temporary[PATH_MAX], int *file) {
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < MAX_TEMPORARY_NAMES; attempt++) {
        char name[NAME_MAX];
        (void)snprintf(name, sizeof name, ".ceiba-%ld-%d", (long)getpid(), attempt);
        error = name_sibling(target, name, temporary);
        if (error)
            break;
        *file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        error = *file < 0 ? errno : 0;
    }
    return error;
}

// Access control lists are among them. Those that only the system may set are left to it.
static void copy_attributes(const char *from, int file) {
    (void)fremovexattr(file, "system.posix_acl_access"); // inherited from the folder
    char names[XATTR_LIST_MAX];
    char value[XATTR_SIZE_MAX];
    ssize_t names_size = listxattr(from, names, sizeof names);
    for (ssize_t at = 0; at < names_size; at += (ssize_t)strlen(names + at) + 1) {
        ssize_t size = getxattr(from, names + at, value, sizeof value);
        if (size >= 0)
            (void)fsetxattr(file, names + at, value, (size_t)size, 0);
    }
}

static int copy_identity(const char *from, const struct stat *old, int file) {
    struct stat fresh;
    if (fstat(file, &fresh) != 0)
        return errno;
    if ((fresh.st_uid != old->st_uid || fresh.st_gid != old->st_gid) && fchown(file, old->st_uid, old->st_gid) != 0)
        return EPERM;
    copy_attributes(from, file);
    return fchmod(file, old->st_mode & ALLPERMS) == 0 ? 0 : EPERM;
}

// Makes the rename outlast a power cut. The file is saved even where this is not possible.
static void flush_folder(const char *target) {
    char path[PATH_MAX];
    int folder = name_sibling(target, ".", path) == 0 ? open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    if (folder >= 0) {
        flush_to_disk(folder);
        close(folder);
    }
}

// `old` is null for a new file.
static int replace_by_rename(const char *target, const struct stat *old, const char *bytes, size_t size) {
    char temporary[PATH_MAX];
    int file = -1;
    int error = create_temporary(target, old ? PRIVATE_MODE : NEW_FILE_MODE, temporary, &file);
    if (error)
        return error;
    error = write_range(file, bytes, 0, size);
    if (!error && old)
        error = copy_identity(target, old, file);
    if (!error)
        error = flush_to_disk(file);
    if (close(file) != 0 && !error)
        error = errno;
    if (!error && rename(temporary, target) != 0)
        error = errno;
    if (error)
        unlink(temporary);
    else
        flush_folder(target);
    return error;
}

// ---- In place

// What grows the file is written first, so that a full disk shows before any old byte is touched.
static int overwrite(int file, size_t old_size, const char *bytes, size_t size) {
    size_t shared = size < old_size ? size : old_size;
    int error = write_range(file, bytes, shared, size);
    if (!error)
        error = write_range(file, bytes, 0, shared);
    if (!error && ftruncate(file, (off_t)size) != 0)
        error = errno;
    return error ? error : flush_to_disk(file);
}

static bool rewrite_in_place(const char *target, const char *bytes, size_t size, FileFailure *failure) {
    size_t old_size;
    char *old_bytes = read_regular_file(target, SIZE_MAX, &old_size, failure);
    if (!old_bytes)
        return false;
    int file = open(target, O_WRONLY | O_CLOEXEC);
    int error = file < 0 ? errno : overwrite(file, old_size, bytes, size);
    if (file >= 0) {
        if (error)
            overwrite(file, old_size, old_bytes, old_size);
        close(file);
    }
    free(old_bytes);
    return !error || file_fail(failure, error);
}

// ---- Choosing between the two

static bool create_file(const char *target, const char *bytes, size_t size, FileFailure *failure) {
    int error = replace_by_rename(target, NULL, bytes, size);
    return !error || file_fail(failure, error == ENOENT ? ENOTDIR : error);
}

static bool write_file(const char *path, const char *bytes, size_t size, FileFailure *failure) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return file_fail(failure, errno);
    if (exists && !file_check_regular(old.st_mode, failure))
        return false;
    char target[PATH_MAX];
    int error = follow_links(path, target);
    if (error)
        return file_fail(failure, error);
    if (!exists)
        return create_file(target, bytes, size, failure);

    // A rename would go through whatever the file's own mode says, and so would root.
    if (!(old.st_mode & WRITE_BITS))
        return file_fail(failure, EROFS);
    if (access(target, W_OK) != 0)
        return file_fail(failure, errno);
    if (old.st_nlink > 1)
        return rewrite_in_place(target, bytes, size, failure);
    error = replace_by_rename(target, &old, bytes, size);
    if (error == EACCES || error == EPERM || error == EBUSY)
        return rewrite_in_place(target, bytes, size, failure);
    return !error || file_fail(failure, error);
}

bool write_file_atomically(const char *path, const char *bytes, size_t size, FileFailure *failure) {
    // Otherwise a limit on the size of files would end the process, and the text with it.
    struct sigaction previous;
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, &previous);
    bool written = write_file(path, bytes, size, failure);
    sigaction(SIGXFSZ, &previous, NULL);
    return written;
}

bool file_is_read_only(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && (!(status.st_mode & WRITE_BITS) || access(path, W_OK) != 0);
}
