#include "term/sequences.h"

#include <string.h>
#include <termkey.h>

#include "common/array.h"

// No key is longer. That leaves no room for the 17 parameters on which libtermkey 0.22 overruns an array.
enum { MAX_KEY_BYTES = 16, FUNCTION_KEYS = 12 };

static const Key symbols[TERMKEY_N_SYMS] = {
    [TERMKEY_SYM_BACKSPACE] = KEYCODE_BACKSPACE,
    [TERMKEY_SYM_DEL] = KEYCODE_BACKSPACE,
    [TERMKEY_SYM_TAB] = KEYCODE_TAB,
    [TERMKEY_SYM_ENTER] = KEYCODE_ENTER,
    [TERMKEY_SYM_KPENTER] = KEYCODE_ENTER,
    [TERMKEY_SYM_ESCAPE] = KEYCODE_ESCAPE,
    [TERMKEY_SYM_UP] = KEYCODE_UP,
    [TERMKEY_SYM_DOWN] = KEYCODE_DOWN,
    [TERMKEY_SYM_LEFT] = KEYCODE_LEFT,
    [TERMKEY_SYM_RIGHT] = KEYCODE_RIGHT,
    [TERMKEY_SYM_HOME] = KEYCODE_HOME,
    [TERMKEY_SYM_FIND] = KEYCODE_HOME,
    [TERMKEY_SYM_END] = KEYCODE_END,
    [TERMKEY_SYM_SELECT] = KEYCODE_END,
    [TERMKEY_SYM_PAGEUP] = KEYCODE_PAGE_UP,
    [TERMKEY_SYM_PAGEDOWN] = KEYCODE_PAGE_DOWN,
    [TERMKEY_SYM_INSERT] = KEYCODE_INSERT,
    [TERMKEY_SYM_DELETE] = KEYCODE_DELETE,
};

static const char *filter_terminfo(const char *name, const char *value, void *context) {
    Sequences *sequences = context;
    if (value && strcmp(value, "\033\t") == 0)
        sequences->escape_tab_is_key = true;
    // With key_mouse, libtermkey 0.22 takes an SGR mouse report for the older kind.
    return strcmp(name, "key_mouse") == 0 ? NULL : value;
}

bool sequences_open(Sequences *sequences, const char *type) {
    int flags = TERMKEY_FLAG_NOTERMIOS | TERMKEY_FLAG_UTF8 | TERMKEY_FLAG_NOSTART | TERMKEY_FLAG_CONVERTKP;
    *sequences = (Sequences){.termkey = termkey_new_abstract(type, flags)};
    if (!sequences->termkey)
        return false;
    termkey_hook_terminfo_getstr(sequences->termkey, filter_terminfo, sequences);
    return termkey_start(sequences->termkey);
}

void sequences_close(Sequences *sequences) {
    if (sequences->termkey)
        termkey_destroy(sequences->termkey);
}

// Terminfo numbers the modified keys after the plain ones, a dozen at a time.
static Key function_key(int number) {
    static const Key modifiers[] = {0, MOD_SHIFT, MOD_CTRL, MOD_CTRL | MOD_SHIFT};
    if (number < 1 || number > (int)COUNT_OF(modifiers) * FUNCTION_KEYS)
        return KEYCODE_NONE;
    return (Key)(KEYCODE_F1 + (number - 1) % FUNCTION_KEYS) | modifiers[(number - 1) / FUNCTION_KEYS];
}

static Key base_key(const TermKeyKey *key) {
    switch (key->type) {
    case TERMKEY_TYPE_FUNCTION: return function_key(key->code.number);
    case TERMKEY_TYPE_KEYSYM:
        return key->code.sym > 0 && key->code.sym < TERMKEY_N_SYMS ? symbols[key->code.sym] : KEYCODE_NONE;
    case TERMKEY_TYPE_UNICODE: return key_is_text((Key)key->code.codepoint) ? (Key)key->code.codepoint : KEYCODE_NONE;
    default: return KEYCODE_NONE;
    }
}

Key sequences_key(Sequences *sequences, const char *bytes, size_t size) {
    if (size > MAX_KEY_BYTES)
        return KEYCODE_NONE;
    termkey_push_bytes(sequences->termkey, bytes, size);
    TermKeyKey key = {0};
    int count = 0;
    while (termkey_getkey_force(sequences->termkey, &key) == TERMKEY_RES_KEY)
        count++;
    // What it does not know, it takes apart into several keys.
    Key base = count == 1 ? base_key(&key) : KEYCODE_NONE;
    if (base == KEYCODE_NONE)
        return KEYCODE_NONE;
    bool shifted = (key.modifiers & TERMKEY_KEYMOD_SHIFT) && !key_is_text(base);
    return base | (shifted ? MOD_SHIFT : 0) | (key.modifiers & TERMKEY_KEYMOD_ALT ? MOD_ALT : 0) |
           (key.modifiers & TERMKEY_KEYMOD_CTRL ? MOD_CTRL : 0);
}
