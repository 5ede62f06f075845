#include "base/source.h"

#include <string.h>

#include "base/encoding.h"

enum { COUNT_STEP = 128 };

static size_t normalize_line_endings(char *text, size_t size) {
    char *out = memchr(text, '\r', size);
    if (!out)
        return size;
    for (const char *in = out; in < text + size; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = '\0';
    return (size_t)(out - text);
}

Source *source_load(Arena *arena, const char *bytes, size_t size) {
    CeibaEncoding encoding = ceiba_detect_encoding(bytes, size);
    char *text;
    if (encoding == CEIBA_UTF8) {
        text = arena_copy(arena, bytes, size);
    } else {
        text = arena_allocate(arena, encoding_room(size));
        encoding_convert(encoding, CEIBA_UTF8, bytes, size, text, &size);
    }
    size = normalize_line_endings(text, size);

    Source *source = arena_new(arena, Source);
    source->encoding = encoding;
    source->text = text;
    source->size = (uint32_t)size;
    vector_push(arena, &source->line_starts, 0);
    for (const char *at = text; (at = memchr(at, '\n', (size_t)(text + size - at))); at++)
        vector_push(arena, &source->line_starts, (uint32_t)(at - text) + 1);

    uint32_t *counts = arena_array(arena, uint32_t, size / COUNT_STEP + 1);
    for (size_t step = 0; step < size / COUNT_STEP; step++)
        counts[step + 1] = counts[step] + utf8_count_characters(text + step * COUNT_STEP, COUNT_STEP);
    source->characters_before = counts;
    return source;
}

uint32_t source_line(const Source *source, uint32_t offset) {
    uint32_t low = 1;
    uint32_t high = source->line_starts.count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (source->line_starts.items[middle] <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static uint32_t characters_before(const Source *source, uint32_t offset) {
    uint32_t rest = offset % COUNT_STEP;
    return source->characters_before[offset / COUNT_STEP] + utf8_count_characters(source->text + offset - rest, rest);
}

uint32_t source_count_characters(const Source *source, Span span) {
    if (span.end - span.start < COUNT_STEP)
        return utf8_count_characters(source->text + span.start, span.end - span.start);
    return characters_before(source, span.end) - characters_before(source, span.start);
}

uint32_t source_column(const Source *source, uint32_t offset) {
    uint32_t line_start = source->line_starts.items[source_line(source, offset) - 1];
    return source_count_characters(source, (Span){line_start, offset}) + 1;
}

Span source_line_span(const Source *source, uint32_t line) {
    const uint32_t *starts = source->line_starts.items;
    if (line == 0 || line > source->line_starts.count)
        return (Span){source->size, source->size};
    return (Span){starts[line - 1], line < source->line_starts.count ? starts[line] - 1 : source->size};
}
