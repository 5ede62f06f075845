// Makes a user's text safe in a comment. Ripes splits a line into tokens before it drops the comment, so quotes and
// brackets must pair up even there.
#include <string.h>
#include <utf8proc.h>

#include "base/characters.h"
#include "riscv/program.h"

enum { LONGEST_COMMENT = 160, LONGEST_CHARACTER = 4 };

// Copies what fits, with a space for whatever could end the line or command a terminal. Returns the bytes read.
static size_t copy_visible(char *copy, const char *bytes, size_t size) {
    size_t read = 0;
    for (size_t written = 0; read < size && written < LONGEST_COMMENT;) {
        if (bytes[read] >= ' ' && bytes[read] <= '~') {
            copy[written++] = bytes[read++];
            continue;
        }
        int32_t character;
        utf8proc_ssize_t length =
            utf8proc_iterate((const uint8_t *)bytes + read, (utf8proc_ssize_t)(size - read), &character);
        if (length <= 0 || is_invisible(character))
            character = ' ';
        written += (size_t)utf8proc_encode_char(character, (uint8_t *)copy + written);
        read += length > 0 ? (size_t)length : 1;
    }
    return read;
}

// An escaped quote, and one that nothing closes, become apostrophes.
static void pair_quotes(char *text) {
    char *open = NULL;
    for (char *quote = strchr(text, '"'); quote; quote = strchr(quote + 1, '"')) {
        if (quote > text && quote[-1] == '\\')
            *quote = '\'';
        else
            open = open ? NULL : quote;
    }
    if (open)
        *open = '\'';
}

// A bracket with no partner becomes a brace. Those inside quotes pair only among themselves.
// Returns where it stopped: at the end, or at the closing quote when `is_quoted`.
static char *pair_brackets(char *text, bool is_quoted) {
    char *open[LONGEST_COMMENT];
    size_t depth = 0;
    for (; *text && !(is_quoted && *text == '"'); text++) {
        if (*text == '"') {
            text = pair_brackets(text + 1, true);
        } else if (*text == '(' || *text == '[') {
            open[depth++] = text;
        } else if (*text == ')' || *text == ']') {
            if (depth > 0 && *open[depth - 1] == (*text == ')' ? '(' : '['))
                depth--;
            else
                *text = '}';
        }
    }
    while (depth > 0)
        *open[--depth] = '{';
    return text;
}

void write_comment_text(Builder *text, const char *bytes, size_t size) {
    char copy[LONGEST_COMMENT + LONGEST_CHARACTER] = {0};
    size_t read = copy_visible(copy, bytes, size);
    pair_quotes(copy);
    const char *end = pair_brackets(copy, false);
    while (end > copy && end[-1] == ' ')
        end--;
    builder_add_bytes(text, copy, (size_t)(end - copy));
    if (read < size)
        builder_add(text, "...");
}
