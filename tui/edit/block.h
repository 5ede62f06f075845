// Commands on whole lines: those that the selection touches, or else the cursor's. Each is one step of undo, and
// changes nothing when it fails. The selection stays on the same text.
#ifndef CEIBA_EDIT_BLOCK_H
#define CEIBA_EDIT_BLOCK_H

#include "edit/view.h"

typedef struct {
    size_t first, last;
} Block;

// A selection that ends at the start of a line leaves that line out.
Block block_of(const View *view);

EditResult block_indent(View *view);
EditResult block_outdent(View *view);
EditResult block_duplicate(View *view);
EditResult block_delete(View *view);
EditResult block_move_up(View *view);
EditResult block_move_down(View *view);

// Comments the lines out, or back in when all of them are comments. Plain text gets "#".
EditResult block_toggle_comment(View *view);

// Gives each line the indentation that its nesting calls for. With no selection it takes the whole document, which
// must have a language.
EditResult block_reindent(View *view);

// Puts one text in place of each range. They are in order, and each is within a line.
EditResult block_replace_each(View *view, const TextRange *ranges, size_t count, const char *text);

// Inserts whole lines above the cursor's.
EditResult block_paste(View *view, const char *text, size_t size);

#endif
