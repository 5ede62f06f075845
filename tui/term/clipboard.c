// Copies to the clipboard of the user's own machine with OSC 52, whose text is in Base64 and so cannot end it early.
#include <stdlib.h>
#include <string.h>

#include "term/screen.h"

// GNU screen passes a sequence on only inside device control strings, and those have to be short.
enum { PIECE_BYTES = 180, PIECE_CHARACTERS = PIECE_BYTES / 3 * 4 };

static void encode_base64(const unsigned char *bytes, size_t size, char *text) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        unsigned group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (at + i < size ? bytes[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            *text++ = (char)(at + i <= size ? digits[group >> (18 - 6 * i) & 0x3F] : '=');
    }
    *text = '\0';
}

static void send_piece(const char *piece, bool wrapped) {
    if (wrapped)
        screen_send("\033P");
    screen_send(piece);
    if (wrapped)
        screen_send("\033\\");
}

// These have no clipboard, and some would show the sequence as text.
static bool lacks_clipboard(const char *type) {
    return strncmp(type, "linux", strlen("linux")) == 0 || strncmp(type, "vt1", strlen("vt1")) == 0 ||
           strncmp(type, "vt2", strlen("vt2")) == 0;
}

bool terminal_copy(Terminal *terminal, const char *text, size_t size) {
    if (size > TERMINAL_MAX_COPY_BYTES || lacks_clipboard(terminal_screen(terminal)->type))
        return false;
    bool wrapped = getenv("STY") && !getenv("TMUX");
    send_piece("\033]52;c;", wrapped);
    for (size_t at = 0; at < size; at += PIECE_BYTES) {
        char piece[PIECE_CHARACTERS + 1];
        encode_base64((const unsigned char *)text + at, size - at < PIECE_BYTES ? size - at : PIECE_BYTES, piece);
        send_piece(piece, wrapped);
    }
    send_piece("\a", wrapped);
    return true;
}
