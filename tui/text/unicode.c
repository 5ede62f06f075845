#include "text/unicode.h"

#include <utf8proc.h>

// A pile of accents is cut into graphemes of a bounded size, so that no step along a line is slow.
enum { MAX_GRAPHEME_CHARACTERS = 32, LOOK_BACK_BYTES = 4 * MAX_GRAPHEME_CHARACTERS * UTF8_MAX_BYTES };

static bool is_ascii(char byte) {
    return (unsigned char)byte < 0x80;
}

// Whether the text starts with printable ASCII that no accent follows, as nearly all of a program does.
static bool starts_plain(const char *text, size_t size) {
    return text[0] >= ' ' && text[0] <= '~' && (size == 1 || is_ascii(text[1]));
}

size_t unicode_decode(const char *text, size_t size, int32_t *character) {
    utf8proc_ssize_t used = utf8proc_iterate((const uint8_t *)text, (utf8proc_ssize_t)size, character);
    if (used > 0)
        return (size_t)used;
    *character = UNICODE_INVALID;
    return 1;
}

size_t unicode_encode(uint32_t character, char bytes[UTF8_MAX_BYTES]) {
    return (size_t)utf8proc_encode_char((int32_t)character, (uint8_t *)bytes);
}

static bool is_printable(int32_t character) {
    switch (utf8proc_category(character)) {
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF: return false;
    default: return utf8proc_charwidth(character) > 0;
    }
}

Grapheme unicode_grapheme(const char *text, size_t size, size_t cell) {
    if (starts_plain(text, size))
        return (Grapheme){GRAPHEME_PRINTABLE, 1, 1, 1};
    int32_t last;
    size_t bytes = unicode_decode(text, size, &last);
    if (last == '\t')
        return (Grapheme){GRAPHEME_TAB, 1, 1, TAB_WIDTH - cell % TAB_WIDTH};
    if ((last >= 0 && last < ' ') || last == 0x7F)
        return (Grapheme){GRAPHEME_CONTROL, 1, 1, 2};
    if (last == UNICODE_INVALID || !is_printable(last))
        return (Grapheme){GRAPHEME_UNPRINTABLE, bytes, 1, 1};

    Grapheme grapheme = {GRAPHEME_PRINTABLE, bytes, 1, (size_t)utf8proc_charwidth(last)};
    int32_t state = 0;
    while (grapheme.bytes < size && !is_ascii(text[grapheme.bytes]) && grapheme.characters < MAX_GRAPHEME_CHARACTERS) {
        int32_t next;
        bytes = unicode_decode(text + grapheme.bytes, size - grapheme.bytes, &next);
        if (next == UNICODE_INVALID || utf8proc_grapheme_break_stateful(last, next, &state))
            break;
        grapheme.bytes += bytes;
        grapheme.characters++;
        grapheme.cells += (size_t)utf8proc_charwidth(next);
        last = next;
    }
    return grapheme;
}

size_t column_in(Column column, ColumnUnit unit) {
    if (unit == BY_BYTE)
        return column.byte;
    return unit == BY_CHARACTER ? column.character : column.cell;
}

Column unicode_seek(const char *line, size_t size, Column from, ColumnUnit unit, size_t target) {
    while (from.byte < size) {
        Grapheme grapheme = unicode_grapheme(line + from.byte, size - from.byte, from.cell);
        Column next = {from.byte + grapheme.bytes, from.character + grapheme.characters, from.cell + grapheme.cells};
        if (column_in(next, unit) > target)
            break;
        from = next;
    }
    return from;
}

size_t unicode_width(const char *text, size_t size) {
    return unicode_seek(text, size, (Column){0}, BY_BYTE, size).cell;
}

size_t unicode_character_start(const char *line, size_t size, size_t byte) {
    for (int back = 1; back < UTF8_MAX_BYTES && byte > 0 && byte < size && (line[byte] & 0xC0) == 0x80; back++)
        byte--;
    return byte;
}

size_t unicode_next(const char *line, size_t size, size_t byte) {
    return byte < size ? byte + unicode_grapheme(line + byte, size - byte, 0).bytes : size;
}

size_t unicode_previous(const char *line, size_t size, size_t byte) {
    if (byte > size)
        byte = size;
    if (byte == 0)
        return 0;
    // Graphemes can only be found forwards. ASCII always starts one, so walk on from there.
    size_t start = byte - 1;
    while (start > 0 && !is_ascii(line[start]) && byte - start < LOOK_BACK_BYTES)
        start--;
    start = unicode_character_start(line, size, start);
    return unicode_seek(line, size, (Column){.byte = start}, BY_BYTE, byte - 1).byte;
}
