// What a file looked like on disk at one moment, to tell later whether another program has changed it.
#ifndef CEIBA_FILES_STAMP_H
#define CEIBA_FILES_STAMP_H

#include <stdbool.h>
#include <sys/stat.h>

// All zeros when there was no regular file.
typedef struct {
    unsigned long long size, seconds, nanoseconds;
} FileStamp;

static inline FileStamp file_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (FileStamp){0};
    return (FileStamp){(unsigned long long)status.st_size, (unsigned long long)status.st_mtim.tv_sec,
                       (unsigned long long)status.st_mtim.tv_nsec};
}

// Whether saving would replace something that was not there when the stamp was taken.
static inline bool file_has_changed(const char *path, FileStamp then) {
    FileStamp now = file_stamp(path);
    return now.size > 0 &&
           (now.size != then.size || now.seconds != then.seconds || now.nanoseconds != then.nanoseconds);
}

#endif
