// A key press as one number, whatever bytes the terminal sent for it, and its name.
#ifndef CEIBA_TERM_KEY_H
#define CEIBA_TERM_KEY_H

#include <stdbool.h>
#include <stdint.h>

// A Unicode character or one of the keys below, with modifiers added: `MOD_CTRL | 's'`, `MOD_SHIFT | KEYCODE_TAB`.
// Letters with Ctrl are lower case, and characters never carry Shift. (The prefix KEY_ belongs to curses.)
// Alt with a character arrives as Escape and then the character, since on a slow link the two cannot be told apart.
typedef uint32_t Key;

enum {
    KEYCODE_NONE = 0,
    KEYCODE_ENTER = 0x110000, // also keypad Enter and Ctrl-J
    KEYCODE_TAB,
    KEYCODE_BACKSPACE, // also DEL and Ctrl-H
    KEYCODE_ESCAPE,
    KEYCODE_UP,
    KEYCODE_DOWN,
    KEYCODE_LEFT,
    KEYCODE_RIGHT,
    KEYCODE_HOME, // also Find
    KEYCODE_END,  // also Select
    KEYCODE_PAGE_UP,
    KEYCODE_PAGE_DOWN,
    KEYCODE_INSERT,
    KEYCODE_DELETE,
    KEYCODE_F1,
    KEYCODE_F2,
    KEYCODE_F3,
    KEYCODE_F4,
    KEYCODE_F5,
    KEYCODE_F6,
    KEYCODE_F7,
    KEYCODE_F8,
    KEYCODE_F9,
    KEYCODE_F10,
    KEYCODE_F11,
    KEYCODE_F12, // F13 to F24 arrive as Shift-F1 to Shift-F12, and the next two dozen with Ctrl and Ctrl-Shift

    MOD_SHIFT = 1 << 24,
    MOD_ALT = 1 << 25,
    MOD_CTRL = 1 << 26,
    MOD_ALL = MOD_SHIFT | MOD_ALT | MOD_CTRL,
};

enum { KEY_NAME_SIZE = 32 };

// Whether the key types a character, which is then the key's own value. Enter and Tab do not count.
bool key_is_text(Key key);

// Reads a name such as "Ctrl-S", "Shift-F5", "Alt-Left" or "PageDown", in any case. KEYCODE_NONE when it is not one.
Key key_parse(const char *name);

// Writes the name that key_parse reads, and returns `name`.
const char *key_format(Key key, char name[KEY_NAME_SIZE]);

#endif
