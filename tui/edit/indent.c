#include "edit/indent.h"

#include <string.h>

// Bounds the work that one key can cause.
enum { LINES_SEARCHED_FOR_BRACE = 2000 };

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

size_t indent_size(const Document *document, size_t line) {
    size_t size, count = 0;
    const char *text = buffer_line(document->buffer, line, &size);
    while (count < size && is_blank(text[count]))
        count++;
    return count;
}

bool indent_is_whole_line(const Document *document, size_t line) {
    return indent_size(document, line) == buffer_line_end(document->buffer, line).byte;
}

static bool is_code(const uint8_t *styles, size_t byte) {
    return !styles || (styles[byte] != CEIBA_STYLE_COMMENT && styles[byte] != CEIBA_STYLE_STRING);
}

char indent_awaited_bracket(Document *document, TextPosition position) {
    const uint8_t *styles = document_styles(document, position.line);
    if (!styles)
        return 0;
    size_t size, end = position.byte;
    const char *text = buffer_line(document->buffer, position.line, &size);
    while (end > 0 && (is_blank(text[end - 1]) || styles[end - 1] == CEIBA_STYLE_COMMENT))
        end--;
    if (end == 0 || !is_code(styles, end - 1))
        return 0;
    switch (text[end - 1]) {
    case '{': return '}';
    case '[': return ']';
    case '(': return ')';
    default: return 0;
    }
}

bool indent_find_open_brace(Document *document, size_t line, size_t *brace_line) {
    size_t closed = 0;
    for (size_t distance = 1; distance <= line && distance <= LINES_SEARCHED_FOR_BRACE; distance++) {
        const uint8_t *styles = document_styles(document, line - distance);
        if (!styles)
            return false;
        size_t byte;
        const char *text = buffer_line(document->buffer, line - distance, &byte);
        while (byte-- > 0) {
            if (text[byte] == '}' && is_code(styles, byte)) {
                closed++;
            } else if (text[byte] == '{' && is_code(styles, byte) && closed-- == 0) {
                *brace_line = line - distance;
                return true;
            }
        }
    }
    return false;
}

static const char brackets[] = "()[]{}";

// Its index in `brackets`, where openers are even, or -1.
static int bracket_at(Document *document, TextPosition place) {
    size_t size;
    const char *text = buffer_line(document->buffer, place.line, &size);
    const char *found = place.byte < size ? memchr(brackets, text[place.byte], sizeof brackets - 1) : NULL;
    return found && is_code(document_styles(document, place.line), place.byte) ? (int)(found - brackets) : -1;
}

static bool walk_to_partner(Document *document, TextPosition from, int bracket, Reach reach, TextPosition *partner) {
    bool opens = bracket % 2 == 0;
    // Going back, both counters wrap round past 0, which ends their loops.
    size_t step = opens ? 1 : SIZE_MAX, depth = 0;
    for (size_t line = from.line; line >= reach.first_line && line <= reach.last_line; line += step) {
        const uint8_t *styles = document_styles(document, line);
        size_t size;
        const char *text = buffer_line(document->buffer, line, &size);
        size_t start = opens ? 0 : size - 1;
        for (size_t byte = line == from.line ? from.byte : start; byte < size; byte += step) {
            if (reach.bytes-- == 0)
                return false;
            if (text[byte] == brackets[bracket] && is_code(styles, byte)) {
                depth++;
            } else if (text[byte] == brackets[bracket ^ 1] && is_code(styles, byte) && --depth == 0) {
                *partner = (TextPosition){line, byte};
                return true;
            }
        }
    }
    return false;
}

bool indent_find_partner(Document *document, TextPosition place, Reach reach, TextPosition *partner) {
    if (bracket_at(document, place) < 0 && place.byte > 0)
        place.byte--;
    int bracket = bracket_at(document, place);
    return bracket >= 0 && walk_to_partner(document, place, bracket, reach, partner);
}
