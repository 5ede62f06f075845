// The edits made to a buffer, in order, grouped into the steps that undo takes. It owns them and their text. A zeroed
// History is empty.
#ifndef CEIBA_TEXT_HISTORY_H
#define CEIBA_TEXT_HISTORY_H

#include "text/buffer.h"

typedef struct {
    TextChange change;
    TextPosition cursor; // before the edit
    size_t text_offset;  // of the stored text that was removed, which the inserted text follows
    size_t removed_size, inserted_size;
    bool starts_step;
} Edit;

typedef struct {
    Edit *edits;
    size_t count, capacity;
    size_t applied; // the edits from here on have been undone
    size_t saved;   // what `applied` was at the last save, or SIZE_MAX when there is no way back there
    char *text;
    size_t text_capacity;
    EditKind open_step; // EDIT_ALONE when no edit may join the last step
} History;

void history_free(History *history);

// Adds an edit in place of those that were undone. The caller fills in its text, change and cursor, and then calls
// history_group. Null, with nothing changed, when memory runs out.
Edit *history_add(History *history, size_t removed_size, size_t inserted_size);
void history_group(History *history, EditKind kind);

char *history_removed(const History *history, const Edit *edit);
char *history_inserted(const History *history, const Edit *edit);

#endif
