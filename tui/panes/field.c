#include "panes/field.h"

#include <string.h>

#include "panes/paint.h"

Reply field_splice(Field *field, size_t from, size_t to, const char *text, size_t size) {
    size_t tail = strlen(field->text + to) + 1;
    if (from + size + tail > sizeof field->text)
        return (Reply){.problem = N_("That text is too long.")};
    memmove(field->text + from + size, field->text + to, tail);
    memcpy(field->text + from, text, size);
    field->cursor = from + size;
    return (Reply){0};
}

size_t field_line_size(const char *text, size_t size) {
    size_t taken = 0;
    while (taken < size && text[taken] != '\n' && text[taken] != '\0')
        taken++;
    return taken;
}

bool field_act(Field *field, Action action) {
    size_t size = strlen(field->text);
    size_t previous = unicode_previous(field->text, size, field->cursor);
    size_t next = unicode_next(field->text, size, field->cursor);
    switch (action) {
    case ACTION_LEFT: field->cursor = previous; break;
    case ACTION_RIGHT: field->cursor = next; break;
    case ACTION_HOME: field->cursor = 0; break;
    case ACTION_END: field->cursor = size; break;
    case ACTION_BACKSPACE: field_splice(field, previous, field->cursor, "", 0); break;
    case ACTION_DELETE: field_splice(field, field->cursor, next, "", 0); break;
    default: return false;
    }
    return true;
}

int field_draw(const Field *field, Terminal *terminal, Strip strip, Role role) {
    size_t size = strlen(field->text);
    int cursor = (int)unicode_width(field->text, field->cursor);
    int first_cell = larger(0, cursor + 1 - strip.width);
    StyledLine line = {.text = field->text, .size = size, .role = role, .first_cell = (size_t)first_cell};
    draw_line(terminal, strip_take(strip, (int)unicode_width(field->text, size) - first_cell), &line);
    return strip.column + cursor - first_cell;
}
