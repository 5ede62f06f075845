#include "base/encoding.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "base/vector.h"

static const struct {
    const char *name;
    const char *mark;
    bool is_utf16, is_big_endian;
} encodings[] = {
    [CEIBA_UTF8] = {"UTF-8", .mark = ""},
    [CEIBA_UTF8_BOM] = {"UTF-8 BOM", .mark = "\xEF\xBB\xBF"},
    [CEIBA_UTF16_LE] = {"UTF-16LE", "\xFF\xFE", .is_utf16 = true},
    [CEIBA_UTF16_BE] = {"UTF-16BE", "\xFE\xFF", .is_utf16 = true, .is_big_endian = true},
    [CEIBA_WINDOWS_1252] = {"Windows-1252", .mark = ""},
    [CEIBA_UTF16_LE_UNMARKED] = {"UTF-16LE", "", .is_utf16 = true},
    [CEIBA_UTF16_BE_UNMARKED] = {"UTF-16BE", "", .is_utf16 = true, .is_big_endian = true},
};

// Bytes 0x80 to 0x9F. The five that have no character stand for themselves, so that they survive a save.
static const uint16_t windows_characters[32] = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
};

enum { MALFORMED = -1, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_MASK = 0xFC00, PAIRED = 0x10000 };

typedef struct {
    const uint8_t *next, *end;
} Reader;

static bool has_mark(CeibaEncoding encoding, const char *bytes, size_t size) {
    size_t mark_size = strlen(encodings[encoding].mark);
    return mark_size == 0 || (size >= mark_size && memcmp(bytes, encodings[encoding].mark, mark_size) == 0);
}

static Reader reader_after_mark(CeibaEncoding encoding, const char *bytes, size_t size) {
    const uint8_t *start = (const uint8_t *)(size ? bytes : "");
    return (Reader){start + (has_mark(encoding, bytes, size) ? strlen(encodings[encoding].mark) : 0), start + size};
}

static int32_t read_unit(CeibaEncoding encoding, Reader *reader) {
    if (reader->end - reader->next < 2)
        return MALFORMED;
    const uint8_t *unit = reader->next;
    reader->next += 2;
    return encodings[encoding].is_big_endian ? unit[0] << 8 | unit[1] : unit[0] | unit[1] << 8;
}

static int32_t read_utf16(CeibaEncoding encoding, Reader *reader) {
    int32_t first = read_unit(encoding, reader);
    if ((first & SURROGATE_MASK) == LOW_SURROGATE)
        return MALFORMED;
    if ((first & SURROGATE_MASK) != HIGH_SURROGATE)
        return first;
    int32_t second = read_unit(encoding, reader);
    if ((second & SURROGATE_MASK) != LOW_SURROGATE)
        return MALFORMED;
    return PAIRED + ((first - HIGH_SURROGATE) << 10) + (second - LOW_SURROGATE);
}

static int32_t read_character(CeibaEncoding encoding, Reader *reader) {
    if (encodings[encoding].is_utf16)
        return read_utf16(encoding, reader);
    uint8_t byte = *reader->next;
    if (byte < 0x80 || encoding == CEIBA_WINDOWS_1252) {
        reader->next++;
        return byte >= 0x80 && byte < 0xA0 ? windows_characters[byte - 0x80] : byte;
    }
    int32_t character;
    utf8proc_ssize_t size = utf8proc_iterate(reader->next, reader->end - reader->next, &character);
    if (size < 0)
        return MALFORMED;
    reader->next += size;
    return character;
}

static uint8_t *write_unit(CeibaEncoding encoding, int32_t unit, uint8_t *out) {
    out[encodings[encoding].is_big_endian] = (uint8_t)unit;
    out[!encodings[encoding].is_big_endian] = (uint8_t)(unit >> 8);
    return out + 2;
}

// Returns the end of what it wrote, or null when the encoding lacks the character.
static uint8_t *write_character(CeibaEncoding encoding, int32_t character, uint8_t *out) {
    if (encoding == CEIBA_UTF8 || encoding == CEIBA_UTF8_BOM)
        return out + utf8proc_encode_char(character, out);
    if (encoding != CEIBA_WINDOWS_1252) {
        if (character < PAIRED)
            return write_unit(encoding, character, out);
        out = write_unit(encoding, HIGH_SURROGATE + ((character - PAIRED) >> 10), out);
        return write_unit(encoding, LOW_SURROGATE + (character & 0x3FF), out);
    }
    if (character < 0x80 || (character >= 0xA0 && character <= 0xFF)) {
        *out = (uint8_t)character;
        return out + 1;
    }
    for (int i = 0; i < 32; i++) {
        if (windows_characters[i] == character) {
            *out = (uint8_t)(0x80 + i);
            return out + 1;
        }
    }
    return NULL;
}

// Most of a program is ASCII, which goes by eight bytes at a time.
static size_t ascii_run(CeibaEncoding encoding, Reader reader) {
    if (encodings[encoding].is_utf16)
        return 0;
    const uint8_t *at = reader.next;
    for (uint64_t eight; reader.end - at >= 8; at += 8) {
        memcpy(&eight, at, sizeof eight);
        if (eight & 0x8080808080808080U)
            break;
    }
    return (size_t)(at - reader.next);
}

static bool is_well_formed(CeibaEncoding encoding, const char *bytes, size_t size) {
    Reader reader = reader_after_mark(encoding, bytes, size);
    while ((reader.next += ascii_run(encoding, reader)) < reader.end)
        if (read_character(encoding, &reader) == MALFORMED)
            return false;
    return true;
}

// With no mark, UTF-16 shows in the zero byte that each of the first characters has.
static bool starts_as(CeibaEncoding encoding, const char *bytes, size_t size) {
    enum { TELLING_UNITS = 2 };
    if (!encodings[encoding].is_utf16 || *encodings[encoding].mark)
        return has_mark(encoding, bytes, size);
    Reader reader = reader_after_mark(encoding, bytes, size);
    for (int i = 0; i < TELLING_UNITS; i++) {
        int32_t unit = read_unit(encoding, &reader);
        if (unit < '\t' || unit > UINT8_MAX)
            return false;
    }
    return true;
}

CeibaEncoding ceiba_detect_encoding(const char *bytes, size_t size) {
    static const CeibaEncoding candidates[] = {CEIBA_UTF16_LE,          CEIBA_UTF16_BE, CEIBA_UTF16_LE_UNMARKED,
                                               CEIBA_UTF16_BE_UNMARKED, CEIBA_UTF8_BOM, CEIBA_UTF8};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (starts_as(candidates[i], bytes, size) && is_well_formed(candidates[i], bytes, size))
            return candidates[i];
    return CEIBA_WINDOWS_1252;
}

const char *ceiba_encoding_name(CeibaEncoding encoding) {
    return encodings[encoding].name;
}

bool encoding_convert(CeibaEncoding from, CeibaEncoding to, const char *bytes, size_t size, char *converted,
                      size_t *converted_size) {
    uint8_t *out = (uint8_t *)stpcpy(converted, encodings[to].mark);
    for (Reader reader = reader_after_mark(from, bytes, size); reader.next < reader.end;) {
        size_t run = encodings[to].is_utf16 ? 0 : ascii_run(from, reader);
        if (run) {
            out = mempcpy(out, reader.next, run);
            reader.next += run;
            continue;
        }
        int32_t character = read_character(from, &reader);
        out = character == MALFORMED ? NULL : write_character(to, character, out);
        if (!out)
            return false;
    }
    *out = 0;
    *converted_size = (size_t)(out - (uint8_t *)converted);
    return true;
}

static char *convert(CeibaEncoding from, CeibaEncoding to, const char *bytes, size_t size, size_t *converted_size) {
    char *converted = malloc(encoding_room(size));
    if (!converted)
        return NULL;
    if (!encoding_convert(from, to, bytes, size, converted, converted_size)) {
        free(converted);
        errno = EILSEQ;
        return NULL;
    }
    char *fitted = realloc(converted, *converted_size + 1);
    return fitted ? fitted : converted;
}

char *ceiba_decode(CeibaEncoding encoding, const char *bytes, size_t size, size_t *utf8_size) {
    return convert(encoding, CEIBA_UTF8, bytes, size, utf8_size);
}

char *ceiba_encode(CeibaEncoding encoding, const char *utf8, size_t size, size_t *byte_count) {
    return convert(CEIBA_UTF8, encoding, utf8, size, byte_count);
}
