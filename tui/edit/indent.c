#include "edit/indent.h"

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

static bool is_code(const uint8_t *styles, size_t byte) {
    return styles[byte] != CEIBA_STYLE_COMMENT && styles[byte] != CEIBA_STYLE_STRING;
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
