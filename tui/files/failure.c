#include "files/failure.h"

#include <errno.h>
#include <string.h>

// The C library's own phrases are in Spanish only where a Spanish locale is installed, so the common ones are here.
static const char *const reasons[] = {
    [FILE_MISSING] = N_("the file does not exist"),
    [FILE_FOLDER_MISSING] = N_("its folder does not exist"),
    [FILE_IS_FOLDER] = N_("it is a folder"),
    [FILE_NOT_REGULAR] = N_("it is a device, a pipe or a socket, not a file"),
    [FILE_TOO_LARGE] = N_("it is larger than the limit of 16 MiB"),
    [FILE_DENIED] = N_("you do not have permission"),
    [FILE_READ_ONLY] = N_("it is read-only"),
    [FILE_DISK_FULL] = N_("the disk or your quota is full"),
    [FILE_NAME_TOO_LONG] = N_("its name is too long"),
    [FILE_LINK_LOOP] = N_("its symbolic links form a loop"),
    [FILE_NO_MEMORY] = N_("there is not enough memory"),
    [FILE_UNENCODABLE] = N_("the text has a character that the file's encoding lacks"),
};

static FileProblem problem_of(int error_number) {
    switch (error_number) {
    case ENOENT: return FILE_MISSING;
    case ENOTDIR: return FILE_FOLDER_MISSING;
    case EISDIR: return FILE_IS_FOLDER;
    case EACCES:
    case EPERM: return FILE_DENIED;
    case EROFS: return FILE_READ_ONLY;
    case ENOSPC:
    case EDQUOT:
    case EFBIG: return FILE_DISK_FULL;
    case ENAMETOOLONG: return FILE_NAME_TOO_LONG;
    case ELOOP: return FILE_LINK_LOOP;
    case ENOMEM: return FILE_NO_MEMORY;
    default: return FILE_SYSTEM_ERROR;
    }
}

FileFailure file_failure_from_errno(int error_number) {
    return (FileFailure){problem_of(error_number), error_number};
}

bool file_fail(FileFailure *failure, int error_number) {
    *failure = file_failure_from_errno(error_number);
    return false;
}

bool file_check_regular(mode_t mode, FileFailure *failure) {
    if (!S_ISREG(mode))
        *failure = (FileFailure){S_ISDIR(mode) ? FILE_IS_FOLDER : FILE_NOT_REGULAR, 0};
    return S_ISREG(mode);
}

const char *file_failure_reason(FileFailure failure, CeibaLocale locale) {
    if (failure.problem == FILE_SYSTEM_ERROR)
        return strerror(failure.error_number);
    return ceiba_translate(locale, reasons[failure.problem]);
}
