#include "term/input.h"

#include <string.h>

#include "common/array.h"
#include "text/unicode.h"

// A lone Escape is usually the key, and must not feel slow. What has gone further is surely on its way.
enum { ESCAPE_PATIENCE = 150, SEQUENCE_PATIENCE = 1000, PASTE_PATIENCE = 10000 };

enum { ESCAPE = 0x1B, DELETE = 0x7F, PASTE_MARK_SIZE = 6, OLD_MOUSE_REPORT_SIZE = 6 };

static const char paste_start[] = "\033[200~";
static const char paste_end[] = "\033[201~";

// Some bytes and the key that they stand for, if any. A size of 0 means that more bytes are needed.
typedef struct {
    size_t size;
    Key key;
} Piece;

bool input_open(Input *input, const char *type) {
    *input = (Input){0};
    return sequences_open(&input->sequences, type);
}

static void drop_paste(Input *input) {
    free(input->paste);
    input->paste = NULL;
    input->paste_size = input->paste_capacity = 0;
}

void input_close(Input *input) {
    sequences_close(&input->sequences);
    drop_paste(input);
}

char *input_room(Input *input, size_t *size) {
    memmove(input->bytes, input->bytes + input->start, input->end - input->start);
    input->end -= input->start;
    input->start = 0;
    *size = INPUT_CAPACITY - input->end;
    return input->bytes + input->end;
}

void input_received(Input *input, size_t size) {
    input->end += size;
}

int input_patience(const Input *input) {
    if (input->pasting)
        return PASTE_PATIENCE;
    if (input->start == input->end)
        return WAIT_FOREVER;
    return input->end - input->start == 1 ? ESCAPE_PATIENCE : SEQUENCE_PATIENCE;
}

// ---- Keys

static Key ascii_key(char byte) {
    switch (byte) {
    case '\r':
    case '\n': return KEYCODE_ENTER;
    case '\t': return KEYCODE_TAB;
    case '\b':
    case DELETE: return KEYCODE_BACKSPACE;
    case '\0': return MOD_CTRL | ' ';
    case 0x1F: return MOD_CTRL | '/'; // also Ctrl-_ and Ctrl-7
    default:
        if (byte >= ' ')
            return (Key)byte;
        return MOD_CTRL | (Key)(byte < ESCAPE ? byte + 'a' - 1 : byte + 'A' - 1);
    }
}

static bool is_unfinished_utf8(const char *bytes, size_t size) {
    for (size_t i = 1; i < size; i++)
        if ((bytes[i] & 0xC0) != 0x80)
            return false;
    return size < UTF8_MAX_BYTES;
}

static Piece cut_character(const char *bytes, size_t size, bool overdue) {
    int32_t character;
    size_t used = unicode_decode(bytes, size, &character);
    if (character == UNICODE_INVALID) {
        if (!overdue && is_unfinished_utf8(bytes, size))
            return (Piece){0};
        character = (unsigned char)bytes[0]; // from a terminal that is set to Latin-1
    }
    if (character <= DELETE)
        return (Piece){1, ascii_key(bytes[0])};
    return (Piece){used, key_is_text((Key)character) ? (Key)character : KEYCODE_NONE};
}

// The size of a sequence that starts with ESC [ or ESC O, or 0 when its end has not come.
static size_t sequence_size(const char *bytes, size_t size) {
    size_t at = 2;
    if (size > at && bytes[1] == '[' && bytes[at] == 'M')
        return size < OLD_MOUSE_REPORT_SIZE ? 0 : OLD_MOUSE_REPORT_SIZE;
    if (size > at && bytes[1] == '[' && bytes[at] == '[') // F1 to F5 of the Linux console
        at++;
    while (at < size && bytes[at] >= '0' && bytes[at] <= '?')
        at++;
    if (at == size)
        return 0;
    // A control key cuts a sequence short, and counts as itself.
    return bytes[at] >= ' ' && bytes[at] < DELETE ? at + 1 : at;
}

static Piece cut_escape(Input *input, const char *bytes, size_t size, bool overdue) {
    const Piece escape = {1, KEYCODE_ESCAPE};
    if (size == 1)
        return overdue ? escape : (Piece){0};
    if (bytes[1] == '\t' && input->sequences.escape_tab_is_key)
        return (Piece){2, MOD_SHIFT | KEYCODE_TAB};
    if (bytes[1] != '[' && bytes[1] != 'O')
        return escape;

    size_t used = sequence_size(bytes, size);
    if (used == 0 && !overdue && size < INPUT_CAPACITY)
        return (Piece){0};
    if (used == 2 || size == 2)
        return escape;
    if (used == 0)
        return (Piece){size, KEYCODE_NONE};
    input->pasting = used == PASTE_MARK_SIZE && memcmp(bytes, paste_start, used) == 0;
    Key key = sequences_key(&input->sequences, bytes, used);
    return key == KEYCODE_NONE && bytes[1] == 'O' ? escape : (Piece){used, key};
}

// ---- Pastes

static void keep_pasted(Input *input, const char *bytes, size_t size) {
    size_t total = input->paste_size + size;
    bool fits = !input->paste_refused && total <= CEIBA_MAX_SOURCE_BYTES;
    char *paste = fits ? grow_array(input->paste, &input->paste_capacity, total, 1) : NULL;
    if (!paste) {
        input->paste_refused = true;
        drop_paste(input);
        return;
    }
    memcpy(paste + input->paste_size, bytes, size);
    input->paste = paste;
    input->paste_size = total;
}

// Terminals send a pasted line break as CR. Returns the new size.
static size_t unify_line_breaks(char *text, size_t size) {
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (i + 1 == size || text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    return kept;
}

static Event finish_paste(Input *input) {
    bool refused = input->paste_refused;
    input->pasting = input->paste_refused = false;
    if (refused)
        return (Event){.kind = EVENT_PASTE_REFUSED};
    size_t size = input->paste_size;
    char *text = ceiba_decode(ceiba_detect_encoding(input->paste, size), input->paste, size, &size);
    drop_paste(input);
    if (!text)
        return (Event){.kind = EVENT_PASTE_REFUSED};
    input->paste = text;
    return (Event){.kind = EVENT_PASTE, .text = text, .size = unify_line_breaks(text, size)};
}

static Event continue_paste(Input *input, bool overdue) {
    const char *bytes = input->bytes + input->start;
    size_t size = input->end - input->start;
    const char *end = memmem(bytes, size, paste_end, PASTE_MARK_SIZE);
    if (end)
        size = (size_t)(end - bytes);
    else if (!overdue) // the last bytes may be the start of the closing mark
        size = size < PASTE_MARK_SIZE ? 0 : size - (PASTE_MARK_SIZE - 1);
    keep_pasted(input, bytes, size);
    input->start += size + (end ? PASTE_MARK_SIZE : 0);
    return end || overdue ? finish_paste(input) : (Event){.kind = EVENT_NONE};
}

Event input_next(Input *input, bool overdue) {
    if (!input->pasting)
        drop_paste(input);
    while (!input->pasting && input->start < input->end) {
        const char *bytes = input->bytes + input->start;
        size_t size = input->end - input->start;
        Piece piece =
            bytes[0] == ESCAPE ? cut_escape(input, bytes, size, overdue) : cut_character(bytes, size, overdue);
        if (piece.size == 0)
            break;
        input->start += piece.size;
        if (piece.key != KEYCODE_NONE)
            return (Event){.kind = EVENT_KEY, .key = piece.key};
        Mouse mouse;
        if (mouse_parse(bytes, piece.size, &mouse))
            return (Event){.kind = EVENT_MOUSE, .mouse = mouse};
    }
    return input->pasting ? continue_paste(input, overdue) : (Event){.kind = EVENT_NONE};
}
