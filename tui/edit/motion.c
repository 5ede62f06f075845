#include "edit/motion.h"

#include <utf8proc.h>

#include "edit/indent.h"

void motion_make(View *view, Motion *motion, bool selects) {
    if (selects) {
        view_start_selecting(view);
    } else if (view->selection == SELECTION_HELD) {
        TextRange selected = view_selected(view);
        view->selection = SELECTION_NONE;
        if (!range_is_empty(selected) && (motion == motion_left || motion == motion_right)) {
            view_move(view, motion == motion_left ? selected.from : selected.to);
            return;
        }
    }
    motion(view);
}

void motion_left(View *view) {
    view_move(view, buffer_previous(view->document->buffer, view->cursor));
}

void motion_right(View *view) {
    view_move(view, buffer_next(view->document->buffer, view->cursor));
}

void motion_up(View *view) {
    view_move_to_line(view, minus(view->cursor.line, 1));
}

void motion_down(View *view) {
    view_move_to_line(view, view->cursor.line + 1);
}

// One line stays on the screen, to keep the reader's place.
static size_t page_size(const View *view) {
    return view->rows > 1 ? view->rows - 1 : 1;
}

void motion_page_up(View *view) {
    view->top_line = minus(view->top_line, page_size(view));
    view_move_to_line(view, minus(view->cursor.line, page_size(view)));
}

void motion_page_down(View *view) {
    view->top_line += page_size(view);
    view_move_to_line(view, view->cursor.line + page_size(view));
}

void motion_line_start(View *view) {
    size_t indentation = indent_size(view->document, view->cursor.line);
    view_move(view, (TextPosition){view->cursor.line, view->cursor.byte == indentation ? 0 : indentation});
}

void motion_line_end(View *view) {
    view_move(view, buffer_line_end(view->document->buffer, view->cursor.line));
}

void motion_text_start(View *view) {
    view_move(view, (TextPosition){0, 0});
}

void motion_text_end(View *view) {
    view_move(view, buffer_end(view->document->buffer));
}

// ---- Words

typedef enum { CLASS_BLANK, CLASS_WORD, CLASS_PUNCTUATION } CharacterClass;

static CharacterClass class_at(const char *line, size_t size, size_t byte) {
    int32_t character;
    unicode_decode(line + byte, size - byte, &character);
    utf8proc_category_t category = utf8proc_category(character);
    if (character == '\t' || category == UTF8PROC_CATEGORY_ZS)
        return CLASS_BLANK;
    // Letters, marks, numbers and connectors such as "_".
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_PC ? CLASS_WORD : CLASS_PUNCTUATION;
}

static size_t run_end(const char *line, size_t size, size_t byte, CharacterClass class) {
    while (byte < size && class_at(line, size, byte) == class)
        byte = unicode_next(line, size, byte);
    return byte;
}

static size_t run_start(const char *line, size_t size, size_t byte, CharacterClass class) {
    while (byte > 0 && class_at(line, size, unicode_character_start(line, size, byte - 1)) == class)
        byte = unicode_character_start(line, size, byte - 1);
    return byte < size ? unicode_previous(line, size, byte + 1) : byte;
}

TextPosition word_before(const Buffer *buffer, TextPosition place) {
    if (place.byte == 0)
        return buffer_previous(buffer, place);
    size_t size;
    const char *line = buffer_line(buffer, place.line, &size);
    place.byte = run_start(line, size, place.byte, CLASS_BLANK);
    return place.byte > 0 ? word_around(buffer, buffer_previous(buffer, place)).from : place;
}

TextPosition word_after(const Buffer *buffer, TextPosition place) {
    size_t size;
    const char *line = buffer_line(buffer, place.line, &size);
    if (place.byte == size)
        return buffer_next(buffer, place);
    place.byte = run_end(line, size, place.byte, CLASS_BLANK);
    if (place.byte < size)
        place.byte = run_end(line, size, place.byte, class_at(line, size, place.byte));
    return place;
}

TextRange word_around(const Buffer *buffer, TextPosition place) {
    size_t size;
    const char *line = buffer_line(buffer, place.line, &size);
    if (size == 0)
        return (TextRange){place, place};
    size_t byte = place.byte < size ? place.byte : unicode_previous(line, size, size);
    CharacterClass class = class_at(line, size, byte);
    return (TextRange){{place.line, run_start(line, size, byte, class)},
                       {place.line, run_end(line, size, byte, class)}};
}

void motion_word_left(View *view) {
    view_move(view, word_before(view->document->buffer, view->cursor));
}

void motion_word_right(View *view) {
    view_move(view, word_after(view->document->buffer, view->cursor));
}

// ---- Paragraphs

void motion_paragraph_up(View *view) {
    size_t line = view->cursor.line;
    while (line > 0 && indent_is_whole_line(view->document, line))
        line--;
    while (line > 0 && !indent_is_whole_line(view->document, line))
        line--;
    view_move(view, (TextPosition){line, 0});
}

void motion_paragraph_down(View *view) {
    size_t line = view->cursor.line, count = buffer_line_count(view->document->buffer);
    while (line < count && indent_is_whole_line(view->document, line))
        line++;
    while (line < count && !indent_is_whole_line(view->document, line))
        line++;
    view_move(view, (TextPosition){line, 0});
}
