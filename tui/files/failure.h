// Why a file could not be read or written, as a plain value.
#ifndef CEIBA_FILES_FAILURE_H
#define CEIBA_FILES_FAILURE_H

#include <stdbool.h>
#include <sys/stat.h>

#include "ceiba.h"

typedef enum {
    FILE_SYSTEM_ERROR, // none of the others: see `error_number`
    FILE_MISSING,
    FILE_FOLDER_MISSING,
    FILE_IS_FOLDER,
    FILE_NOT_REGULAR, // a device, a pipe or a socket
    FILE_TOO_LARGE,
    FILE_DENIED,
    FILE_READ_ONLY,
    FILE_DISK_FULL,
    FILE_NAME_TOO_LONG,
    FILE_LINK_LOOP,
    FILE_NO_MEMORY,
    FILE_UNENCODABLE, // the text has a character that the file's encoding lacks
} FileProblem;

typedef struct {
    FileProblem problem;
    int error_number; // errno, or 0
} FileFailure;

FileFailure file_failure_from_errno(int error_number);

// Sets `*failure` from an errno value, and returns false.
bool file_fail(FileFailure *failure, int error_number);

// Returns false, and says what it is instead, when `mode` is not that of a regular file.
bool file_check_regular(mode_t mode, FileFailure *failure);

// A static, translated phrase such as "the disk is full", to follow "cannot save NAME: ".
const char *file_failure_reason(FileFailure failure, CeibaLocale locale);

#endif
