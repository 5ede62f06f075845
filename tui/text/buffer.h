// The text of one file while it is edited: lines of valid UTF-8, which may hold zero bytes, and their undo history.
// There is always a last line, which has no ending: "a\n" is the two lines "a" and "". Each line remembers its own
// ending, so a file that mixes them is saved as it came. Cursors and scrolling belong to the views, of which a buffer
// may have several. The buffer owns its text, and a pointer into it lasts until the next change.
#ifndef CEIBA_TEXT_BUFFER_H
#define CEIBA_TEXT_BUFFER_H

#include <stdbool.h>

#include "ceiba.h"
#include "text/position.h"
#include "text/unicode.h"

typedef struct Buffer Buffer;

typedef enum { LINE_ENDING_LF, LINE_ENDING_CRLF, LINE_ENDING_CR } LineEnding;

// Both return null when memory runs out. A new buffer is unmodified and in UTF-8.
Buffer *buffer_new(void);
Buffer *buffer_from_text(const char *utf8, size_t size);
void buffer_free(Buffer *buffer);

// ---- Reading

size_t buffer_line_count(const Buffer *buffer);
size_t buffer_size(const Buffer *buffer); // in bytes, as it is held

// A line without its ending, not zero-terminated, in constant time. Empty past the last line.
const char *buffer_line(const Buffer *buffer, size_t line, size_t *size);

// The nearest position that exists, and the end of the text.
TextPosition buffer_clamp(const Buffer *buffer, TextPosition position);
TextPosition buffer_end(const Buffer *buffer);
TextPosition buffer_line_end(const Buffer *buffer, size_t line);

// One grapheme on or back, across line ends. They stop at the ends of the text.
TextPosition buffer_next(const Buffer *buffer, TextPosition position);
TextPosition buffer_previous(const Buffer *buffer, TextPosition position);

// Converts between bytes, characters and cells as unicode_seek does, but remembers its way along long lines.
Column buffer_column(Buffer *buffer, size_t line, ColumnUnit unit, size_t target);

// A zero-terminated copy with the lines' own endings, which the caller frees. Null when memory runs out.
char *buffer_copy(const Buffer *buffer, TextPosition from, TextPosition to, size_t *size);

// ---- Changing

// How an edit is grouped for undo.
typedef enum {
    EDIT_ALONE,     // a step of its own: a paste, a command
    EDIT_TYPING,    // joins the typing that ended at the cursor, a word at a time; a line break starts a step
    EDIT_DELETING,  // joins the Backspace or Delete that left the cursor here
    EDIT_CONTINUED, // joins the edit before it, wherever that was: for a command made of several
} EditKind;

typedef enum { EDIT_DONE, EDIT_NO_MEMORY, EDIT_TOO_LARGE } EditResult;

// Replaces the text between two positions, given in either order. In `text`, LF, CRLF and CR all become the buffer's
// usual ending, and invalid bytes become U+FFFD. `*cursor` is where undo will put the cursor back, and is moved to the
// end of the new text. On failure nothing changes. The text may not grow past CEIBA_MAX_SOURCE_BYTES.
EditResult buffer_replace(Buffer *buffer, TextPosition from, TextPosition to, const char *text, size_t size,
                          EditKind kind, TextPosition *cursor);

// Why an edit failed, in English, for ceiba_translate.
const char *edit_result_message(EditResult result);

// Both return false when there is no step to take. They need no memory, so they cannot fail.
bool buffer_undo(Buffer *buffer, TextPosition *cursor);
bool buffer_redo(Buffer *buffer, TextPosition *cursor);

// Makes the next edit start a step. Call it when the user moves the cursor.
void buffer_end_step(Buffer *buffer);

// Takes back the edits of the step that has not been ended, if there is one: for a command that failed half way.
void buffer_cancel_step(Buffer *buffer);

// False exactly at the point of the history where the buffer was loaded or last saved.
bool buffer_is_modified(const Buffer *buffer);
void buffer_mark_saved(Buffer *buffer);
void buffer_mark_unsaved(Buffer *buffer); // for text that came from no file

// ---- Following changes

// Called after each change, those of undo and redo too. A view moves its marks with position_after_change, and forgets
// what it knew from `change->start.line` on. It may read the buffer but not change it. The caller owns the listener,
// and keeps it at one address until it is removed or the buffer is freed.
typedef struct BufferListener {
    void (*changed)(void *context, const TextChange *change);
    void *context;
    struct BufferListener *next; // the buffer's own
} BufferListener;

void buffer_add_listener(Buffer *buffer, BufferListener *listener);
void buffer_remove_listener(Buffer *buffer, BufferListener *listener);

// ---- The form on disk

CeibaEncoding buffer_encoding(const Buffer *buffer);
void buffer_set_encoding(Buffer *buffer, CeibaEncoding encoding);

// The ending that new lines get: the commonest in the text that was loaded.
LineEnding buffer_line_ending(const Buffer *buffer);
const char *line_ending_name(LineEnding ending); // "LF", "CRLF" or "CR"

#endif
