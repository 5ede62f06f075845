#include "text/lines.h"

#include <string.h>

#include "common/array.h"
#include "text/stored.h"

static size_t byte_gap(const Lines *lines) {
    return lines->byte_capacity - lines->size;
}

static size_t line_gap(const Lines *lines) {
    return lines->line_capacity - lines->count;
}

static size_t line_start(const Lines *lines, size_t line) {
    if (line < lines->lines_before_gap)
        return lines->starts[line];
    return line == lines->count ? lines->size : lines->size - lines->starts[line + line_gap(lines)];
}

static size_t gap_start(const Lines *lines) {
    return line_start(lines, lines->lines_before_gap);
}

// Adds the lines that start after each ending in a stretch of bytes, just before the gap.
static void index_endings(Lines *lines, size_t start, size_t size) {
    const char *bytes = lines->bytes;
    for (size_t at = start; at < start + size; at++) {
        if (stored_is_ending(bytes[at])) {
            lines->starts[lines->lines_before_gap++] = (uint32_t)(at + 1);
            lines->count++;
        }
    }
}

bool lines_adopt(Lines *lines, char *stored, size_t size, size_t line_breaks) {
    stored[size] = '\n';
    *lines = (Lines){.bytes = stored, .size = size + 1, .byte_capacity = size + 1, .count = 1, .lines_before_gap = 1};
    lines->starts = grow_array(NULL, &lines->line_capacity, line_breaks + 1, sizeof *lines->starts);
    if (!lines->starts)
        return false;
    lines->starts[0] = 0;
    index_endings(lines, 0, size);
    return true;
}

void lines_free(Lines *lines) {
    free(lines->bytes);
    free(lines->starts);
}

const char *lines_get(const Lines *lines, size_t line, size_t *size) {
    size_t start = line_start(lines, line);
    *size = line_start(lines, line + 1) - start - 1;
    return lines->bytes + start + (line < lines->lines_before_gap ? 0 : byte_gap(lines));
}

size_t lines_offset(const Lines *lines, TextPosition position) {
    return line_start(lines, position.line) + position.byte;
}

void lines_read(const Lines *lines, TextPosition from, TextPosition to, char *stored) {
    size_t start = lines_offset(lines, from);
    size_t end = lines_offset(lines, to);
    size_t middle = gap_start(lines);
    if (middle < start)
        middle = start;
    if (middle > end)
        middle = end;
    memcpy(stored, lines->bytes + start, middle - start);
    memcpy(stored + (middle - start), lines->bytes + middle + byte_gap(lines), end - middle);
}

// Grows an array whose last `tail` items stay at its end.
static void *widen_gap(void *items, size_t *capacity, size_t needed, size_t tail, size_t item_size) {
    size_t old_capacity = *capacity;
    char *bytes = grow_array(items, capacity, needed, item_size);
    if (bytes && *capacity != old_capacity)
        memmove(bytes + (*capacity - tail) * item_size, bytes + (old_capacity - tail) * item_size, tail * item_size);
    return bytes;
}

bool lines_reserve(Lines *lines, size_t size, size_t count) {
    char *bytes = widen_gap(lines->bytes, &lines->byte_capacity, size, lines->size - gap_start(lines), 1);
    if (!bytes)
        return false;
    lines->bytes = bytes;
    uint32_t *starts =
        widen_gap(lines->starts, &lines->line_capacity, count, lines->count - lines->lines_before_gap, sizeof *starts);
    if (!starts)
        return false;
    lines->starts = starts;
    return true;
}

static void move_gap(Lines *lines, size_t lines_before) {
    size_t old_start = gap_start(lines);
    size_t new_start = line_start(lines, lines_before);
    if (new_start < old_start)
        memmove(lines->bytes + new_start + byte_gap(lines), lines->bytes + new_start, old_start - new_start);
    else
        memmove(lines->bytes + old_start, lines->bytes + old_start + byte_gap(lines), new_start - old_start);

    size_t gap = line_gap(lines);
    for (size_t line = lines->lines_before_gap; line < lines_before; line++)
        lines->starts[line] = (uint32_t)(lines->size - lines->starts[line + gap]);
    for (size_t line = lines->lines_before_gap; line-- > lines_before;)
        lines->starts[line + gap] = (uint32_t)(lines->size - lines->starts[line]);
    lines->lines_before_gap = lines_before;
}

TextPosition lines_replace(Lines *lines, TextPosition from, TextPosition to, const char *stored, size_t size) {
    move_gap(lines, to.line + 1);
    size_t start = lines_offset(lines, from);
    size_t end = lines_offset(lines, to);
    memmove(lines->bytes + start + size, lines->bytes + end, gap_start(lines) - end);
    memcpy(lines->bytes + start, stored, size);
    lines->size = lines->size - (end - start) + size;

    lines->count -= to.line - from.line;
    lines->lines_before_gap = from.line + 1;
    index_endings(lines, start, size);
    size_t last = lines->lines_before_gap - 1;
    return (TextPosition){last, start + size - lines->starts[last]};
}
