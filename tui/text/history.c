#include "text/history.h"

#include "common/array.h"
#include "text/stored.h"

void history_free(History *history) {
    free(history->edits);
    free(history->text);
}

char *history_removed(const History *history, const Edit *edit) {
    return history->text + edit->text_offset;
}

char *history_inserted(const History *history, const Edit *edit) {
    return history_removed(history, edit) + edit->removed_size;
}

static size_t applied_text_size(const History *history) {
    if (history->applied == 0)
        return 0;
    const Edit *last = &history->edits[history->applied - 1];
    return last->text_offset + last->removed_size + last->inserted_size;
}

Edit *history_add(History *history, size_t removed_size, size_t inserted_size) {
    size_t offset = applied_text_size(history);
    char *text = grow_array(history->text, &history->text_capacity, offset + removed_size + inserted_size, 1);
    if (!text)
        return NULL;
    history->text = text;
    Edit *edits = grow_array(history->edits, &history->capacity, history->applied + 1, sizeof *edits);
    if (!edits)
        return NULL;
    history->edits = edits;

    if (history->saved > history->applied)
        history->saved = SIZE_MAX;
    Edit *edit = &edits[history->applied];
    *edit = (Edit){.text_offset = offset, .removed_size = removed_size, .inserted_size = inserted_size};
    history->count = ++history->applied;
    return edit;
}

static bool is_space(char byte) {
    return byte == ' ' || byte == '\t' || stored_is_ending(byte);
}

static bool starts_word_or_line(const History *history, const Edit *previous, const Edit *edit) {
    if (edit->inserted_size == 0 || previous->inserted_size == 0)
        return false;
    char first = history_inserted(history, edit)[0];
    char before = history_inserted(history, previous)[previous->inserted_size - 1];
    return stored_is_ending(first) || (is_space(before) && !is_space(first));
}

static bool joins_step(const History *history, const Edit *edit, EditKind kind) {
    if (kind == EDIT_ALONE || history->open_step == EDIT_ALONE)
        return false;
    if (kind == EDIT_CONTINUED)
        return true;
    const Edit *previous = edit - 1;
    return kind == history->open_step && position_compare(edit->cursor, previous->change.new_end) == 0 &&
           !starts_word_or_line(history, previous, edit);
}

void history_group(History *history, EditKind kind) {
    Edit *edit = &history->edits[history->applied - 1];
    edit->starts_step = !joins_step(history, edit, kind);
    if (edit->starts_step)
        history->open_step = kind == EDIT_ALONE ? EDIT_CONTINUED : kind;
}
