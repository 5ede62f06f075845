#include "files/output.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ceiba.h"

// More than any heading that ceiba_is_own_output looks for.
enum { HEADING_BYTES = 4096 };

char *output_path_beside(const char *source_path, const char *extension) {
    const char *slash = strrchr(source_path, '/');
    const char *name = slash ? slash + 1 : source_path;
    const char *dot = strrchr(name, '.');
    size_t stem_size = dot && dot != name ? (size_t)(dot - source_path) : strlen(source_path);
    char *path;
    return asprintf(&path, "%.*s%s", (int)stem_size, source_path, extension) < 0 ? NULL : path;
}

static bool starts_as_own_output(const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    char heading[HEADING_BYTES];
    ssize_t size = read(file, heading, sizeof heading);
    close(file);
    return size > 0 && ceiba_is_own_output(heading, (size_t)size);
}

OutputPlace output_inspect(const char *output_path, const char *source_path) {
    struct stat output;
    struct stat source;
    if (stat(output_path, &output) != 0 || !S_ISREG(output.st_mode))
        return OUTPUT_FREE;
    if (source_path && stat(source_path, &source) == 0 && source.st_dev == output.st_dev &&
        source.st_ino == output.st_ino)
        return OUTPUT_IS_SOURCE;
    return output.st_size == 0 || starts_as_own_output(output_path) ? OUTPUT_FREE : OUTPUT_FOREIGN;
}
