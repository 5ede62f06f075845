#include "ide/safety/shelf.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

#include "files/private.h"

enum { SET_ASIDE_SECONDS = 30 * 24 * 60 * 60 };

static const char folder_name[] = "recovery/";
static const char whole[] = ".txt", unfinished[] = ".new", set_aside[] = ".old";

static bool ends_in(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && strcmp(dot, extension) == 0;
}

static int stem_size(const char *path) {
    return (int)(strrchr(path, '.') - path);
}

static const char *with_extension(const char *path, const char *extension, char other[PATH_MAX]) {
    (void)snprintf(other, PATH_MAX, "%.*s%s", stem_size(path), path, extension);
    return other;
}

// Where the file system has no locks, it is better to offer a text twice than never.
static FILE *open_locked(const char *path, int flags) {
    int file = open(path, flags | O_RDWR | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, S_IRUSR | S_IWUSR);
    if (file < 0)
        return NULL;
    FILE *stream = flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK ? fdopen(file, "r+") : NULL;
    if (!stream)
        close(file);
    return stream;
}

// ---- This IDE's own file

// Names sort by age.
static char *new_path(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    char name[NAME_MAX];
    (void)snprintf(name, sizeof name, "%s%011lld-%09ld-%ld%s", folder_name, (long long)now.tv_sec, now.tv_nsec,
                   (long)getpid(), whole);
    return private_path(FOLDER_STATE, name);
}

// The new file is locked before it takes the name, so the name is never free while the IDE lives.
static bool replace(HeldFile *held, ShelfWriter *write, void *context, FileFailure *failure) {
    char temporary[PATH_MAX];
    FILE *stream = open_locked(with_extension(held->path, unfinished, temporary), O_CREAT | O_TRUNC);
    if (!stream)
        return file_fail(failure, errno);
    if (!write(stream, context) || fflush(stream) != 0 || ferror(stream) ||
        (fdatasync(fileno(stream)) != 0 && errno != EINVAL) || rename(temporary, held->path) != 0) {
        file_fail(failure, errno);
        unlink(temporary);
        (void)fclose(stream);
        return false;
    }
    if (held->stream)
        (void)fclose(held->stream);
    held->stream = stream;
    return true;
}

bool shelf_write(HeldFile *held, ShelfWriter *write, void *context, FileFailure *failure) {
    if (!held->path)
        held->path = new_path();
    if (!held->path)
        return file_fail(failure, ENOTDIR);
    // Otherwise a limit on the size of files would end the process.
    struct sigaction previous;
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = SIG_IGN}, &previous);
    bool written = private_make_folders(held->path, failure) && replace(held, write, context, failure);
    sigaction(SIGXFSZ, &previous, NULL);
    return written;
}

// ---- Those left behind

bool shelf_claim(HeldFile *held, const char *path) {
    *held = (HeldFile){strdup(path), open_locked(path, 0)};
    // Its owner may have put a newer file in its place between the opening and the locking.
    struct stat locked, named;
    bool is_claimed = held->path && held->stream && fstat(fileno(held->stream), &locked) == 0 &&
                      stat(path, &named) == 0 && locked.st_ino == named.st_ino && S_ISREG(locked.st_mode);
    if (!is_claimed)
        shelf_release(held);
    return is_claimed;
}

static bool is_left_behind(const char *path) {
    HeldFile held;
    bool is_free = shelf_claim(&held, path);
    shelf_release(&held);
    return is_free;
}

static void delete_if_expired(const char *path) {
    struct stat status;
    if ((ends_in(path, set_aside) || ends_in(path, unfinished)) && lstat(path, &status) == 0 &&
        status.st_mtime < time(NULL) - SET_ASIDE_SECONDS)
        unlink(path);
}

char *shelf_find(const char *before, bool with_those_set_aside) {
    char *folder = private_path(FOLDER_STATE, folder_name);
    DIR *listing = folder ? opendir(folder) : NULL;
    char newest[PATH_MAX] = "";
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        char path[PATH_MAX];
        if (snprintf(path, sizeof path, "%s%s", folder, entry->d_name) >= (int)sizeof path)
            continue;
        delete_if_expired(path);
        bool is_wanted = ends_in(path, whole) || (with_those_set_aside && ends_in(path, set_aside));
        bool is_older = !before || strncmp(path, before, (size_t)stem_size(before)) < 0;
        if (is_wanted && is_older && strcmp(path, newest) > 0 && is_left_behind(path))
            memcpy(newest, path, sizeof newest);
    }
    if (listing)
        closedir(listing);
    free(folder);
    return *newest ? strdup(newest) : NULL;
}

// ---- Letting go

void shelf_release(HeldFile *held) {
    if (held->stream)
        (void)fclose(held->stream);
    free(held->path);
    *held = (HeldFile){0};
}

void shelf_set_aside(HeldFile *held) {
    char aside[PATH_MAX];
    // Its days count from now.
    if (held->stream && futimens(fileno(held->stream), NULL) == 0)
        (void)rename(held->path, with_extension(held->path, set_aside, aside));
    shelf_release(held);
}

void shelf_delete(HeldFile *held) {
    char temporary[PATH_MAX];
    if (held->stream) {
        unlink(with_extension(held->path, unfinished, temporary));
        unlink(held->path);
    }
    shelf_release(held);
}
