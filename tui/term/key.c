#include "term/key.h"

#include <string.h>
#include <strings.h>

#include "text/unicode.h"

typedef struct {
    const char *name;
    Key key;
} KeyName;

static const KeyName modifiers[] = {{"Ctrl-", MOD_CTRL}, {"Alt-", MOD_ALT}, {"Shift-", MOD_SHIFT}, {0}};

static const KeyName named_keys[] = {
    {"Enter", KEYCODE_ENTER},
    {"Tab", KEYCODE_TAB},
    {"Backspace", KEYCODE_BACKSPACE},
    {"Esc", KEYCODE_ESCAPE},
    {"Escape", KEYCODE_ESCAPE},
    {"Space", ' '},
    {"Up", KEYCODE_UP},
    {"Down", KEYCODE_DOWN},
    {"Left", KEYCODE_LEFT},
    {"Right", KEYCODE_RIGHT},
    {"Home", KEYCODE_HOME},
    {"End", KEYCODE_END},
    {"PageUp", KEYCODE_PAGE_UP},
    {"PageDown", KEYCODE_PAGE_DOWN},
    {"Insert", KEYCODE_INSERT},
    {"Delete", KEYCODE_DELETE},
    {"F1", KEYCODE_F1},
    {"F2", KEYCODE_F2},
    {"F3", KEYCODE_F3},
    {"F4", KEYCODE_F4},
    {"F5", KEYCODE_F5},
    {"F6", KEYCODE_F6},
    {"F7", KEYCODE_F7},
    {"F8", KEYCODE_F8},
    {"F9", KEYCODE_F9},
    {"F10", KEYCODE_F10},
    {"F11", KEYCODE_F11},
    {"F12", KEYCODE_F12},
    {0},
};

bool key_is_text(Key key) {
    return (key >= ' ' && key <= '~') || (key >= 0xA0 && key < 0xD800) || (key >= 0xE000 && key < KEYCODE_ENTER);
}

static Key parse_modifiers(const char **name) {
    Key held = 0;
    for (const KeyName *modifier = modifiers; modifier->name;) {
        size_t length = strlen(modifier->name);
        if (strncasecmp(*name, modifier->name, length) == 0) {
            held |= modifier->key;
            *name += length;
            modifier = modifiers;
        } else {
            modifier++;
        }
    }
    return held;
}

Key key_parse(const char *name) {
    Key held = parse_modifiers(&name);
    for (const KeyName *named = named_keys; named->name; named++)
        if (strcasecmp(name, named->name) == 0)
            return held | named->key;
    int32_t character;
    size_t size = strlen(name);
    if (size == 0 || unicode_decode(name, size, &character) != size || !key_is_text((Key)character) ||
        (held & MOD_SHIFT))
        return KEYCODE_NONE;
    if (held && character >= 'A' && character <= 'Z')
        character += 'a' - 'A';
    return held | (Key)character;
}

const char *key_format(Key key, char name[KEY_NAME_SIZE]) {
    char *end = name;
    for (const KeyName *modifier = modifiers; modifier->name; modifier++)
        if (key & modifier->key)
            end = stpcpy(end, modifier->name);
    Key base = key & ~(Key)MOD_ALL;
    for (const KeyName *named = named_keys; named->name; named++) {
        if (named->key == base) {
            stpcpy(end, named->name);
            return name;
        }
    }
    if (base != key && base >= 'a' && base <= 'z')
        base -= 'a' - 'A';
    end[unicode_encode(base, end)] = '\0';
    return name;
}
