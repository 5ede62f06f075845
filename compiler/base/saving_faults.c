#include "base/saving_faults.h"

#include <string.h>

#include "base/characters.h"

#define SIGNATURE(bytes) bytes, sizeof(bytes) - 1

static const struct {
    const char *start;
    size_t size;
    const char *format;
} other_formats[] = {
    {SIGNATURE("%PDF-"), "PDF"},
    {SIGNATURE("{\\rtf"), "RTF"},
    {SIGNATURE("PK\3\4"), "ZIP (.zip, .docx, .odt)"},
    {SIGNATURE("\xFF\xFE\0\0"), "UTF-32"},
    {SIGNATURE("\0\0\xFE\xFF"), "UTF-32"},
};

static const char *other_format(const char *bytes, size_t size) {
    for (size_t i = 0; i < COUNT_OF(other_formats); i++)
        if (size >= other_formats[i].size && memcmp(bytes, other_formats[i].start, other_formats[i].size) == 0)
            return other_formats[i].format;
    return NULL;
}

// A few control characters are mistakes in a text, each with its own message. They are counted in the whole file, and
// not against its size, so that a text stays one when lines are taken out of it.
static bool is_binary(const Source *source) {
    enum { FEW = 16 };
    if (!memchr(source->text, '\0', source->size))
        return false;
    size_t controls = 0;
    for (size_t i = 0; i < source->size && controls <= FEW; i++)
        controls += (unsigned char)source->text[i] < ' ' && !is_space(source->text[i]);
    return controls > FEW;
}

// One byte that is not UTF-8 makes the whole file Windows-1252, which garbles each character that was UTF-8.
static void warn_of_mixed_encodings(Diagnostics *diagnostics, const char *bytes, size_t size) {
    // Those of accents, punctuation and the byte-order mark; other first bytes are letters that may well be meant.
    static const char first_bytes[] = {'\xC2', '\xC3', '\xE2', '\xEF'};
    uint32_t offset = 0; // in the source's text, which has a character for each byte but the CR of a CRLF
    const Source *source = diagnostics->source;
    for (size_t at = 0; at + 1 < size; at++) {
        bool is_garbled =
            memchr(first_bytes, bytes[at], sizeof first_bytes) && ceiba_next_glyph(bytes + at, size - at).size > 1;
        if (is_garbled) {
            diagnose(diagnostics, CEIBA_LEXICAL, CEIBA_WARNING, (Span){offset, offset + 1},
                     N_("this is '%s' in UTF-8, but the file mixes that encoding with Windows-1252; type it again"),
                     diagnostics_excerpt(diagnostics, bytes + at, ceiba_next_glyph(bytes + at, size - at).size));
            return;
        }
        if (bytes[at] != '\r' || bytes[at + 1] != '\n')
            offset += ceiba_next_glyph(source->text + offset, source->size - offset).size;
    }
}

bool check_saved_form(Diagnostics *diagnostics, const char *bytes, size_t size) {
    const char *format = other_format(bytes, size);
    if (size > CEIBA_MAX_SOURCE_BYTES) {
        diagnose(diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, (Span){0}, N_("the file is larger than the limit of %d MiB"),
                 CEIBA_MAX_SOURCE_BYTES >> 20);
    } else if (format) {
        diagnose(diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, (Span){0},
                 N_("this file was saved as %s; save it as plain text in UTF-8"), format);
    } else if (is_binary(diagnostics->source)) {
        uint32_t first_zero = (uint32_t)strlen(diagnostics->source->text);
        diagnose(diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, (Span){first_zero, first_zero + 1},
                 N_("this is a binary file, not the text of a program"));
    } else {
        if (diagnostics->source->encoding == CEIBA_WINDOWS_1252)
            warn_of_mixed_encodings(diagnostics, bytes, size);
        return true;
    }
    return false;
}
