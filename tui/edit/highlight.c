#include "edit/highlight.h"

#include <stdlib.h>

void highlighter_free(Highlighter *highlighter) {
    free(highlighter->states);
}

void highlighter_forget_from(Highlighter *highlighter, size_t line) {
    if (highlighter->known > line)
        highlighter->known = line;
}

static bool make_room(Highlighter *highlighter, size_t line) {
    if (line < highlighter->capacity)
        return true;
    size_t capacity = 2 * (line + 1);
    CeibaLineState *states = realloc(highlighter->states, capacity * sizeof *states);
    if (!states)
        return false;
    highlighter->states = states;
    highlighter->capacity = capacity;
    return true;
}

static CeibaLineState state_after(const Highlighter *highlighter, const CeibaLanguage *language, const Buffer *buffer,
                                  size_t line) {
    size_t size;
    const char *text = buffer_line(buffer, line, &size);
    CeibaLineState state = highlighter->states[line];
    return size > LONGEST_HIGHLIGHTED_LINE ? state : ceiba_highlight_line(language, state, text, size, NULL);
}

const uint8_t *highlighter_styles(Highlighter *highlighter, const CeibaLanguage *language, const Buffer *buffer,
                                  size_t line) {
    size_t size;
    const char *text = buffer_line(buffer, line, &size);
    if (!language || size > LONGEST_HIGHLIGHTED_LINE || !make_room(highlighter, line))
        return NULL;
    for (; highlighter->known <= line; highlighter->known++) {
        size_t next = highlighter->known;
        highlighter->states[next] = next ? state_after(highlighter, language, buffer, next - 1) : 0;
    }
    ceiba_highlight_line(language, highlighter->states[line], text, size, highlighter->styles);
    return highlighter->styles;
}
