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

// Inserts whole lines above the cursor's.
EditResult block_paste(View *view, const char *text, size_t size);

#endif
