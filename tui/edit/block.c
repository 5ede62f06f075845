#include "edit/block.h"

#include <stdlib.h>
#include <string.h>

#include "common/array.h"
#include "edit/indent.h"
#include "edit/nesting.h"

// A command made of several edits, of which none is made after one has failed.
typedef struct {
    View *view;
    Buffer *buffer;
    Block block;
    TextPosition cursor, anchor; // before the command
    EditResult result;
} Batch;

Block block_of(const View *view) {
    TextRange selected = view_selected(view);
    return (Block){selected.from.line,
                   selected.to.line - (selected.to.byte == 0 && selected.to.line > selected.from.line)};
}

static Batch begin(View *view) {
    buffer_end_step(view->document->buffer);
    return (Batch){view, view->document->buffer, block_of(view), view->cursor, view->anchor, EDIT_DONE};
}

static void replace(Batch *batch, TextPosition from, TextPosition to, const char *text, size_t size) {
    TextPosition cursor = batch->cursor;
    if (batch->result == EDIT_DONE)
        batch->result = buffer_replace(batch->buffer, from, to, text, size, EDIT_CONTINUED, &cursor);
}

static void insert(Batch *batch, TextPosition place, const char *text) {
    replace(batch, place, place, text, strlen(text));
}

static void erase(Batch *batch, TextPosition from, size_t size) {
    replace(batch, from, (TextPosition){from.line, from.byte + size}, "", 0);
}

// Puts the cursor and the anchor where they were, some lines further down.
static void restore_selection(Batch *batch, ptrdiff_t lines) {
    batch->view->cursor = (TextPosition){batch->cursor.line + (size_t)lines, batch->cursor.byte};
    batch->view->anchor = (TextPosition){batch->anchor.line + (size_t)lines, batch->anchor.byte};
}

static EditResult finish(Batch *batch) {
    View *view = batch->view;
    if (batch->result != EDIT_DONE) {
        buffer_cancel_step(batch->buffer);
        restore_selection(batch, 0);
    }
    view->anchor = buffer_clamp(batch->buffer, view->anchor);
    view_move(view, view->cursor);
    return batch->result;
}

// A selection of whole lines takes in what was inserted at its start.
static EditResult finish_at_margin(Batch *batch) {
    View *view = batch->view;
    if (!range_is_empty(view_selected(view))) {
        if (batch->cursor.byte == 0)
            view->cursor.byte = 0;
        if (batch->anchor.byte == 0)
            view->anchor.byte = 0;
    }
    return finish(batch);
}

EditResult block_replace_each(View *view, const TextRange *ranges, size_t count, const char *text) {
    Batch batch = begin(view);
    while (count-- > 0)
        replace(&batch, ranges[count].from, ranges[count].to, text, strlen(text));
    return finish(&batch);
}

// ---- Indentation

// A line that is right already is not touched, so that it leaves the document unmodified.
static void set_level(Batch *batch, size_t line, size_t level) {
    const Document *document = batch->view->document;
    size_t size, present = indent_size(document, line), step = strlen(document->indent);
    const char *text = buffer_line(batch->buffer, line, &size);
    size_t wanted = present == size ? 0 : level * step, kept = 0;
    while (kept + step <= present && kept < wanted && memcmp(text + kept, document->indent, step) == 0)
        kept += step;
    if (kept < present)
        erase(batch, (TextPosition){line, kept}, present - kept);
    for (; kept < wanted; kept += step)
        insert(batch, (TextPosition){line, kept}, document->indent);
}

EditResult block_reindent(View *view) {
    Batch batch = begin(view);
    if (range_is_empty(view_selected(view)))
        batch.block = (Block){0, buffer_line_count(batch.buffer) - 1};
    Nesting nesting = {.document = view->document};
    for (size_t line = 0, level; line <= batch.block.last; line++)
        if (nesting_next(&nesting, &level) && line >= batch.block.first)
            set_level(&batch, line, level);
    return finish_at_margin(&batch);
}

EditResult block_indent(View *view) {
    Batch batch = begin(view);
    for (size_t line = batch.block.first; line <= batch.block.last; line++)
        if (batch.block.first == batch.block.last || !indent_is_whole_line(view->document, line))
            insert(&batch, (TextPosition){line, 0}, view->document->indent);
    return finish_at_margin(&batch);
}

static size_t first_level_size(const Document *document, size_t line) {
    size_t level = document->indent[0] == '\t' ? TAB_WIDTH : strlen(document->indent), size, spaces = 0;
    const char *text = buffer_line(document->buffer, line, &size);
    while (spaces < size && spaces < level && text[spaces] == ' ')
        spaces++;
    return spaces + (spaces < size && spaces < level && text[spaces] == '\t');
}

EditResult block_outdent(View *view) {
    Batch batch = begin(view);
    for (size_t line = batch.block.first; line <= batch.block.last; line++)
        erase(&batch, (TextPosition){line, 0}, first_level_size(view->document, line));
    return finish(&batch);
}

// ---- Comments

// The language's own lexer is asked, so a new language needs no row here. Each sign ends with a space.
static const char *comment_sign(const CeibaLanguage *language) {
    static const char signs[][4] = {"# ", "// ", "-- "};
    for (size_t i = 0; language && i < COUNT_OF(signs); i++) {
        uint8_t styles[sizeof *signs];
        ceiba_highlight_line(language, 0, signs[i], strlen(signs[i]), styles);
        if (styles[0] == CEIBA_STYLE_COMMENT)
            return signs[i];
    }
    return signs[0];
}

// How much of the sign follows the line's indentation: all of it, all but the space, or nothing.
static size_t sign_size(const Document *document, size_t line, const char *sign) {
    size_t size, start = indent_size(document, line), matched = 0;
    const char *text = buffer_line(document->buffer, line, &size);
    while (sign[matched] && start + matched < size && text[start + matched] == sign[matched])
        matched++;
    return matched + 1 >= strlen(sign) ? matched : 0;
}

EditResult block_toggle_comment(View *view) {
    const Document *document = view->document;
    const char *sign = comment_sign(document->language);
    Batch batch = begin(view);
    size_t margin = SIZE_MAX;
    bool has_code = false;
    for (size_t line = batch.block.first; line <= batch.block.last; line++) {
        if (indent_is_whole_line(document, line))
            continue;
        has_code = has_code || sign_size(document, line, sign) == 0;
        if (indent_size(document, line) < margin)
            margin = indent_size(document, line);
    }
    if (margin == SIZE_MAX) {
        insert(&batch, buffer_line_end(batch.buffer, batch.block.first), sign);
        return finish(&batch);
    }
    for (size_t line = batch.block.first; line <= batch.block.last; line++) {
        if (!has_code)
            erase(&batch, (TextPosition){line, indent_size(document, line)}, sign_size(document, line, sign));
        else if (!indent_is_whole_line(document, line))
            insert(&batch, (TextPosition){line, margin}, sign);
    }
    return finish_at_margin(&batch);
}

// ---- Copying and moving

// Inserts a copy of some lines before a line, which may be the one after the last.
static void copy_lines(Batch *batch, Block lines, size_t before) {
    size_t size;
    char *text =
        buffer_copy(batch->buffer, (TextPosition){lines.first, 0}, buffer_line_end(batch->buffer, lines.last), &size);
    if (!text) {
        batch->result = EDIT_NO_MEMORY;
        return;
    }
    TextPosition place = {before, 0};
    insert(batch, place, "\n");
    replace(batch, place, place, text, size);
    free(text);
}

static void delete_lines(Batch *batch, Block lines) {
    TextPosition from = {lines.first, 0};
    if (lines.last + 1 == buffer_line_count(batch->buffer))
        from = buffer_previous(batch->buffer, from);
    replace(batch, from, (TextPosition){lines.last + 1, 0}, "", 0);
}

EditResult block_duplicate(View *view) {
    Batch batch = begin(view);
    copy_lines(&batch, batch.block, batch.block.last + 1);
    restore_selection(&batch, (ptrdiff_t)(batch.block.last + 1 - batch.block.first));
    return finish(&batch);
}

EditResult block_delete(View *view) {
    Batch batch = begin(view);
    delete_lines(&batch, batch.block);
    view->cursor.byte = 0;
    view->selection = SELECTION_NONE;
    return finish(&batch);
}

// It is the neighbouring line that moves, so that the block keeps the marks of its errors.
EditResult block_move_up(View *view) {
    Batch batch = begin(view);
    if (batch.block.first > 0) {
        Block above = {batch.block.first - 1, batch.block.first - 1};
        copy_lines(&batch, above, batch.block.last + 1);
        delete_lines(&batch, above);
        restore_selection(&batch, -1);
    }
    return finish(&batch);
}

EditResult block_move_down(View *view) {
    Batch batch = begin(view);
    size_t below = batch.block.last + 1;
    // The empty line after the file's last ending stays last.
    if (position_compare((TextPosition){below, 0}, buffer_end(batch.buffer)) < 0) {
        copy_lines(&batch, (Block){below, below}, batch.block.first);
        delete_lines(&batch, (Block){below + 1, below + 1});
        restore_selection(&batch, 1);
    }
    return finish(&batch);
}

EditResult block_paste(View *view, const char *text, size_t size) {
    Batch batch = begin(view);
    TextPosition start = {view->cursor.line, 0};
    replace(&batch, start, start, text, size);
    view->selection = SELECTION_NONE;
    return finish(&batch);
}
