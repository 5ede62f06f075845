#include "text/search.h"

#include <string.h>
#include <utf8proc.h>

#include "text/unicode.h"

static size_t decode_lower(const char *text, size_t size, int32_t *character) {
    size_t used = unicode_decode(text, size, character);
    if (*character != UNICODE_INVALID)
        *character = utf8proc_tolower(*character);
    return used;
}

// How many bytes of the text match, or 0 when it does not start with `wanted`.
static size_t matched_size(const char *text, size_t size, const char *wanted, size_t wanted_size) {
    size_t at = 0;
    for (size_t taken = 0; taken < wanted_size;) {
        if (at == size)
            return 0;
        int32_t found, expected;
        at += decode_lower(text + at, size - at, &found);
        taken += decode_lower(wanted + taken, wanted_size - taken, &expected);
        if (found != expected)
            return 0;
    }
    return at;
}

bool search_line(const char *line, size_t size, size_t from, const char *wanted, Match *match) {
    size_t wanted_size = strlen(wanted);
    for (size_t start = from; start < size; start++) {
        size_t matched = matched_size(line + start, size - start, wanted, wanted_size);
        if (matched > 0) {
            *match = (Match){start, start + matched};
            return true;
        }
    }
    return false;
}
