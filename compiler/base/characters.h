// Classes of characters. Unlike those of <ctype.h> they ignore the locale, and take any code point or `char`.
#ifndef CEIBA_BASE_CHARACTERS_H
#define CEIBA_BASE_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>
#include <utf8proc.h>

static inline bool is_digit(int32_t code) {
    return code >= '0' && code <= '9';
}

static inline bool is_space(int32_t code) {
    return code == ' ' || (code >= '\t' && code <= '\r');
}

static inline bool is_alphanumeric(int32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || is_digit(code);
}

// What a name may hold in C.
static inline bool is_in_plain_name(int32_t code) {
    return is_alphanumeric(code) || code == '_';
}

// Such a character could end a line, reorder it, or command a terminal.
static inline bool is_invisible(int32_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_ZL ||
           category == UTF8PROC_CATEGORY_ZP;
}

#endif
