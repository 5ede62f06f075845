#include "text/buffer.h"

#include <stdlib.h>

#include "text/history.h"
#include "text/lines.h"
#include "text/milestones.h"
#include "text/stored.h"

struct Buffer {
    Lines lines;
    History history;
    Milestones milestones;
    BufferListener *listeners;
    CeibaEncoding encoding;
    LineEnding ending;
};

static LineEnding commonest_ending(const StoredMeasure *measure) {
    LineEnding commonest = LINE_ENDING_LF;
    for (int ending = 0; ending < LINE_ENDING_COUNT; ending++)
        if (measure->endings[ending] > measure->endings[commonest])
            commonest = (LineEnding)ending;
    return commonest;
}

Buffer *buffer_from_text(const char *utf8, size_t size) {
    Buffer *buffer = calloc(1, sizeof *buffer);
    if (!buffer)
        return NULL;
    char *stored = malloc(stored_import(utf8, size, NULL, NULL).size + 1);
    if (stored) {
        StoredMeasure measure = stored_import(utf8, size, NULL, stored);
        buffer->ending = commonest_ending(&measure);
        if (lines_adopt(&buffer->lines, stored, measure.size, measure.line_breaks))
            return buffer;
    }
    buffer_free(buffer);
    return NULL;
}

Buffer *buffer_new(void) {
    return buffer_from_text("", 0);
}

void buffer_free(Buffer *buffer) {
    if (!buffer)
        return;
    lines_free(&buffer->lines);
    history_free(&buffer->history);
    milestones_free(&buffer->milestones);
    free(buffer);
}

// ---- Reading

size_t buffer_line_count(const Buffer *buffer) {
    return buffer->lines.count;
}

size_t buffer_size(const Buffer *buffer) {
    return lines_offset(&buffer->lines, buffer_end(buffer));
}

const char *buffer_line(const Buffer *buffer, size_t line, size_t *size) {
    *size = 0;
    return line < buffer->lines.count ? lines_get(&buffer->lines, line, size) : "";
}

TextPosition buffer_line_end(const Buffer *buffer, size_t line) {
    TextPosition end = {.line = line};
    buffer_line(buffer, line, &end.byte);
    return end;
}

TextPosition buffer_end(const Buffer *buffer) {
    return buffer_line_end(buffer, buffer->lines.count - 1);
}

TextPosition buffer_clamp(const Buffer *buffer, TextPosition position) {
    if (position.line >= buffer->lines.count)
        return buffer_end(buffer);
    size_t size;
    const char *text = buffer_line(buffer, position.line, &size);
    position.byte = position.byte < size ? unicode_character_start(text, size, position.byte) : size;
    return position;
}

TextPosition buffer_next(const Buffer *buffer, TextPosition position) {
    size_t size;
    const char *text = buffer_line(buffer, position.line, &size);
    if (position.byte >= size)
        return buffer_clamp(buffer, (TextPosition){position.line + 1, 0});
    return (TextPosition){position.line, unicode_next(text, size, position.byte)};
}

TextPosition buffer_previous(const Buffer *buffer, TextPosition position) {
    if (position.byte == 0 && position.line > 0)
        return buffer_line_end(buffer, position.line - 1);
    size_t size;
    const char *text = buffer_line(buffer, position.line, &size);
    return (TextPosition){position.line, unicode_previous(text, size, position.byte)};
}

Column buffer_column(Buffer *buffer, size_t line, ColumnUnit unit, size_t target) {
    size_t size;
    const char *text = buffer_line(buffer, line, &size);
    return milestones_seek(&buffer->milestones, line, text, size, unit, target);
}

// Clamps two positions and puts them in order. Returns the stored size of what is between them.
static size_t settle_range(const Buffer *buffer, TextPosition *from, TextPosition *to) {
    TextPosition a = buffer_clamp(buffer, *from);
    TextPosition b = buffer_clamp(buffer, *to);
    bool in_order = position_compare(a, b) <= 0;
    *from = in_order ? a : b;
    *to = in_order ? b : a;
    return lines_offset(&buffer->lines, *to) - lines_offset(&buffer->lines, *from);
}

char *buffer_copy(const Buffer *buffer, TextPosition from, TextPosition to, size_t *size) {
    *size = settle_range(buffer, &from, &to);
    char *stored = malloc(*size + 1);
    if (!stored)
        return NULL;
    lines_read(&buffer->lines, from, to, stored);
    return stored_export(stored, size);
}

// ---- Changing

static TextChange apply(Buffer *buffer, TextPosition from, TextPosition to, const char *stored, size_t size) {
    TextChange change = {from, to, lines_replace(&buffer->lines, from, to, stored, size)};
    milestones_forget(&buffer->milestones, &change);
    for (BufferListener *listener = buffer->listeners; listener; listener = listener->next)
        listener->changed(listener->context, &change);
    return change;
}

EditResult buffer_replace(Buffer *buffer, TextPosition from, TextPosition to, const char *text, size_t size,
                          EditKind kind, TextPosition *cursor) {
    size_t removed_size = settle_range(buffer, &from, &to);
    if (removed_size == 0 && size == 0) {
        if (kind == EDIT_ALONE)
            buffer_end_step(buffer);
        *cursor = from;
        return EDIT_DONE;
    }

    // All the memory is found before anything changes.
    Lines *lines = &buffer->lines;
    History *history = &buffer->history;
    StoredMeasure inserted = stored_import(text, size, &buffer->ending, NULL);
    size_t new_size = lines->size - removed_size + inserted.size;
    if (inserted.size > removed_size && new_size - 1 > CEIBA_MAX_SOURCE_BYTES)
        return EDIT_TOO_LARGE;
    if (!lines_reserve(lines, new_size, lines->count - (to.line - from.line) + inserted.line_breaks))
        return EDIT_NO_MEMORY;
    Edit *edit = history_add(history, removed_size, inserted.size);
    if (!edit)
        return EDIT_NO_MEMORY;

    lines_read(lines, from, to, history_removed(history, edit));
    stored_import(text, size, &buffer->ending, history_inserted(history, edit));
    edit->cursor = *cursor;
    edit->change = apply(buffer, from, to, history_inserted(history, edit), inserted.size);
    history_group(history, kind);
    *cursor = edit->change.new_end;
    return EDIT_DONE;
}

const char *edit_result_message(EditResult result) {
    return result == EDIT_TOO_LARGE ? N_("The text would be larger than 16 MiB, so it was left as it was.")
                                    : N_("There is not enough memory, so the text was left as it was.");
}

bool buffer_undo(Buffer *buffer, TextPosition *cursor) {
    History *history = &buffer->history;
    buffer_end_step(buffer);
    if (history->applied == 0)
        return false;
    const Edit *edit;
    do {
        edit = &history->edits[--history->applied];
        apply(buffer, edit->change.start, edit->change.new_end, history_removed(history, edit), edit->removed_size);
    } while (!edit->starts_step);
    *cursor = edit->cursor;
    return true;
}

bool buffer_redo(Buffer *buffer, TextPosition *cursor) {
    History *history = &buffer->history;
    buffer_end_step(buffer);
    if (history->applied == history->count)
        return false;
    const Edit *edit;
    do {
        edit = &history->edits[history->applied++];
        apply(buffer, edit->change.start, edit->change.old_end, history_inserted(history, edit), edit->inserted_size);
    } while (history->applied < history->count && !history->edits[history->applied].starts_step);
    *cursor = edit->change.new_end;
    return true;
}

void buffer_end_step(Buffer *buffer) {
    buffer->history.open_step = EDIT_ALONE;
}

void buffer_cancel_step(Buffer *buffer) {
    TextPosition cursor;
    if (buffer->history.open_step != EDIT_ALONE && buffer_undo(buffer, &cursor))
        buffer->history.count = buffer->history.applied;
}

bool buffer_is_modified(const Buffer *buffer) {
    return buffer->history.applied != buffer->history.saved;
}

void buffer_mark_unsaved(Buffer *buffer) {
    buffer->history.saved = SIZE_MAX;
}

void buffer_mark_saved(Buffer *buffer) {
    buffer->history.saved = buffer->history.applied;
    buffer_end_step(buffer);
}

// ---- Following changes

void buffer_add_listener(Buffer *buffer, BufferListener *listener) {
    listener->next = buffer->listeners;
    buffer->listeners = listener;
}

void buffer_remove_listener(Buffer *buffer, BufferListener *listener) {
    for (BufferListener **link = &buffer->listeners; *link; link = &(*link)->next) {
        if (*link == listener) {
            *link = listener->next;
            return;
        }
    }
}

// ---- The form on disk

CeibaEncoding buffer_encoding(const Buffer *buffer) {
    return buffer->encoding;
}

void buffer_set_encoding(Buffer *buffer, CeibaEncoding encoding) {
    buffer->encoding = encoding;
}

LineEnding buffer_line_ending(const Buffer *buffer) {
    return buffer->ending;
}
