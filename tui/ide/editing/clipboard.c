#include "ide/editing/clipboard.h"

#include <stdlib.h>
#include <string.h>

#include "edit/block.h"
#include "edit/typing.h"
#include "ide/commands.h"

static char *copy_with_lf(const Buffer *buffer, TextRange range, size_t *size) {
    // Rewritten in place: LF is the shortest ending, and one after the last line takes the room of the zero byte.
    char *text = buffer_copy(buffer, range.from, range.to, size), *end = text;
    for (size_t line = range.from.line; text && line <= range.to.line; line++) {
        size_t line_size, start = line == range.from.line ? range.from.byte : 0;
        const char *bytes = buffer_line(buffer, line, &line_size);
        end = mempcpy(end, bytes + start, (line == range.to.line ? range.to.byte : line_size) - start);
        if (line < range.to.line)
            *end++ = '\n';
    }
    *size = (size_t)(end - text);
    return text;
}

static bool take(Ide *ide) {
    char key[KEY_NAME_SIZE];
    if (ide->focus != PANE_EDITOR) {
        ide_say(ide, ROLE_HINT, N_("To copy, go back to the editor with %s."), command_key_name(ide, "back", key));
        return false;
    }
    const View *view = ide->editor.view;
    TextRange range = view_selected(view);
    Clipboard taken = {.is_line = range_is_empty(range)};
    if (taken.is_line)
        range = (TextRange){{view->cursor.line, 0}, {view->cursor.line + 1, 0}};
    taken.text = copy_with_lf(view->document->buffer, range, &taken.size);
    if (!taken.text) {
        ide_say_out_of_memory(ide);
        return false;
    }
    free(ide->editing.clipboard.text);
    ide->editing.clipboard = taken;
    if (!terminal_copy(ide->terminal, taken.text, taken.size) && taken.size > TERMINAL_MAX_COPY_BYTES)
        ide_say(ide, ROLE_WARNING, N_("Copied, but only within Ceiba: it is too large for the terminal's clipboard."));
    return true;
}

void clipboard_copy(Ide *ide) {
    if (!take(ide))
        return;
    View *view = ide->editor.view;
    if (view->selection == SELECTION_MARKED)
        view->selection = SELECTION_NONE;
    char key[KEY_NAME_SIZE];
    // Ctrl-C is also what a newcomer presses to get out.
    if (!ide->message && ide->editing.clipboard.is_line)
        ide_say(ide, ROLE_HINT, N_("Copied the line. To quit, press %s."), command_key_name(ide, "quit", key));
    else if (!ide->message)
        ide_say(ide, ROLE_HINT, N_("Copied the selection."));
}

void clipboard_cut(Ide *ide) {
    if (take(ide))
        ide_take_reply(
            ide, reply_to_edit((ide->editing.clipboard.is_line ? block_delete : typing_delete)(ide->editor.view)));
}

void clipboard_paste(Ide *ide) {
    const Clipboard *clipboard = &ide->editing.clipboard;
    Pane *pane = ide_listening_pane(ide);
    View *view = ide->editor.view;
    char key[KEY_NAME_SIZE];
    if (!clipboard->text)
        ide_say(ide, ROLE_HINT, N_("Nothing has been copied here. For other text, use your terminal's own paste."));
    else if (pane == &ide->editor.pane && clipboard->is_line && range_is_empty(view_selected(view)))
        ide_take_reply(ide, reply_to_edit(block_paste(view, clipboard->text, clipboard->size)));
    else if (pane->operations->paste)
        ide_take_reply(ide, pane->operations->paste(pane, clipboard->text, clipboard->size));
    else
        ide_say(ide, ROLE_HINT, N_("To type, go back to the editor with %s."), command_key_name(ide, "back", key));
}
