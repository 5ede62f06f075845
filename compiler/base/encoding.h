// Converts between UTF-8 and the encodings that users' files come in, into the caller's memory.
// Not iconv: a static binary has no converters.
#ifndef CEIBA_BASE_ENCODING_H
#define CEIBA_BASE_ENCODING_H

#include <string.h>

#include "ceiba.h"

// The most that `size` bytes can become. Pages that stay untouched cost nothing.
static inline size_t encoding_room(size_t size) {
    return size * 3 + 4;
}

// Adds a zero byte. Fails when the input is malformed, or has a character that `to` lacks.
bool encoding_convert(CeibaEncoding from, CeibaEncoding to, const char *bytes, size_t size, char *converted,
                      size_t *converted_size);

static inline bool utf8_is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

static inline uint32_t utf8_count_characters(const char *text, size_t size) {
    uint32_t count = 0;
    size_t i = 0;
    for (uint64_t eight; i + 8 <= size; i += 8) {
        memcpy(&eight, text + i, sizeof eight);
        // A 1 in each byte that is not 10xxxxxx; the product adds them up in its top byte.
        count += (uint32_t)(((~eight >> 7 | eight >> 6) & 0x0101010101010101U) * 0x0101010101010101U >> 56);
    }
    for (; i < size; i++)
        count += !utf8_is_continuation(text[i]);
    return count;
}

#endif
