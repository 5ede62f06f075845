#include "term/mouse.h"

#include <string.h>

#include "common/array.h"

enum { PREFIX_SIZE = 3, FIELD_COUNT = 3, OLD_FORM_OFFSET = 32, MAX_FIELD = 99999 };

// The bits of a report's first field.
enum { HELD_SHIFT = 4, HELD_ALT = 8, HELD_CTRL = 16, HELD_ALL = HELD_SHIFT | HELD_ALT | HELD_CTRL };

static const struct {
    int code;
    MouseKind kind;
} buttons[] = {{0, MOUSE_PRESS}, {3, MOUSE_RELEASE}, {32, MOUSE_DRAG}, {64, MOUSE_WHEEL_UP}, {65, MOUSE_WHEEL_DOWN}};

// ESC [ < button ; column ; row M, or m for a release
static bool read_sgr_form(const char *bytes, size_t size, int fields[FIELD_COUNT]) {
    int field = 0;
    for (size_t at = PREFIX_SIZE; at < size - 1; at++) {
        if (bytes[at] == ';' && field < FIELD_COUNT - 1)
            field++;
        else if (bytes[at] >= '0' && bytes[at] <= '9' && fields[field] <= MAX_FIELD)
            fields[field] = fields[field] * 10 + bytes[at] - '0';
        else
            return false;
    }
    return field == FIELD_COUNT - 1 && (bytes[size - 1] == 'M' || bytes[size - 1] == 'm');
}

// ESC [ M and a byte for each field, from terminals such as GNU screen 4.6 that lack the other form
static bool read_old_form(const char *bytes, size_t size, int fields[FIELD_COUNT]) {
    if (size != PREFIX_SIZE + FIELD_COUNT)
        return false;
    for (int field = 0; field < FIELD_COUNT; field++)
        fields[field] = (unsigned char)bytes[PREFIX_SIZE + field] - OLD_FORM_OFFSET;
    return true;
}

bool mouse_parse(const char *bytes, size_t size, Mouse *mouse) {
    int fields[FIELD_COUNT] = {0};
    if (size <= PREFIX_SIZE || memcmp(bytes, "\033[", 2) != 0)
        return false;
    bool is_sgr = bytes[2] == '<';
    bool is_read = is_sgr ? read_sgr_form(bytes, size, fields) : bytes[2] == 'M' && read_old_form(bytes, size, fields);
    if (!is_read || fields[1] < 1 || fields[2] < 1)
        return false;
    int code = fields[0];
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        if (buttons[i].code != (code & ~HELD_ALL))
            continue;
        *mouse = (Mouse){.kind = is_sgr && bytes[size - 1] == 'm' ? MOUSE_RELEASE : buttons[i].kind,
                         .row = fields[2] - 1,
                         .column = fields[1] - 1,
                         .modifiers = (code & HELD_SHIFT ? MOD_SHIFT : 0) | (code & HELD_ALT ? MOD_ALT : 0) |
                                      (code & HELD_CTRL ? MOD_CTRL : 0),
                         .clicks = 1};
        return true;
    }
    return false;
}
