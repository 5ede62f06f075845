#include "common/amount.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <strings.h>

#include "common/array.h"

enum { MIN_SIZE = 64 << 10, MAX_SIZE = 1 << 30, SPELLINGS = 3 };

// Each row is 1,024 times the one above.
static const char *const units[][SPELLINGS] = {
    {"", "B", "bytes"},
    {"K", "KB", "KiB"},
    {"M", "MB", "MiB"},
    {"G", "GB", "GiB"},
};

static uint64_t read_digits(const char *text, char **rest) {
    errno = 0;
    uint64_t number = strtoull(text, rest, 10);
    return isdigit((unsigned char)*text) && errno == 0 ? number : 0;
}

uint64_t read_count(const char *text) {
    char *rest;
    uint64_t count = read_digits(text, &rest);
    return *rest ? 0 : count;
}

uint64_t read_size(const char *text) {
    char *unit;
    uint64_t size = read_digits(text, &unit);
    for (size_t row = 0; row < COUNT_OF(units) && size <= MAX_SIZE; row++, size *= 1024)
        for (size_t i = 0; i < SPELLINGS; i++)
            if (strcasecmp(unit, units[row][i]) == 0)
                return size >= MIN_SIZE ? size : 0;
    return 0;
}
