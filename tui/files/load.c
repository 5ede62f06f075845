#include "files/load.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

// The expected size is only a hint: the file may be growing, and those in /proc claim to be empty.
static char *read_to_end(FILE *file, size_t expected, size_t limit, size_t *size, FileFailure *failure) {
    char *bytes = NULL;
    *size = 0;
    *failure = (FileFailure){FILE_TOO_LARGE, 0};
    for (size_t capacity = expected + 1; expected <= limit; capacity *= 2) {
        char *larger = realloc(bytes, capacity);
        if (larger) {
            bytes = larger;
            *size += fread(bytes + *size, 1, capacity - *size, file);
        }
        if (!larger || ferror(file)) {
            file_fail(failure, errno);
            break;
        }
        if (feof(file) && *size <= limit)
            return bytes;
        expected = *size;
    }
    free(bytes);
    return NULL;
}

char *read_regular_file(const char *path, size_t limit, size_t *size, FileFailure *failure) {
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !file_check_regular(status.st_mode, failure))
        return NULL;
    FILE *file = exists ? fopen(path, "rbe") : NULL;
    if (!file) {
        file_fail(failure, errno);
        return NULL;
    }
    char *bytes = read_to_end(file, (size_t)status.st_size, limit, size, failure);
    (void)fclose(file);
    return bytes;
}
