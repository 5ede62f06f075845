#include "assembler/scanner.h"

#include <string.h>
#include <utf8proc.h>

#include "base/vector.h"

bool asm_finish_comment(Scanner *scanner) {
    const char *close = memmem(scanner->at, (size_t)(scanner->end - scanner->at), "*/", 2);
    scanner->at = close ? close + 2 : scanner->end;
    return close != NULL;
}

static bool next_is(const Scanner *scanner, char byte) {
    return scanner->at < scanner->end && *scanner->at == byte;
}

// The size of the next character, and whether it can be part of a name.
static int measure_character(const Scanner *scanner, bool *is_letter) {
    int32_t character;
    utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)scanner->at, scanner->end - scanner->at, &character);
    utf8proc_category_t category = size > 0 ? utf8proc_category(character) : UTF8PROC_CATEGORY_CN;
    *is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_MC;
    return size > 0 ? (int)size : 1;
}

static void skip_letters(Scanner *scanner) {
    while (scanner->at < scanner->end) {
        char byte = *scanner->at;
        bool is_letter = is_in_plain_name(byte) || byte == '.' || byte == '$';
        int size = byte & 0x80 ? measure_character(scanner, &is_letter) : 1;
        if (!is_letter)
            return;
        scanner->at += size;
    }
}

static uint8_t scan_number(Scanner *scanner) {
    const char *start = scanner->at;
    skip_letters(scanner);
    bool has_exponent = (scanner->at[-1] | 0x20) == 'e' && (start[1] | 0x20) != 'x';
    if (has_exponent && (next_is(scanner, '+') || next_is(scanner, '-'))) {
        scanner->at++;
        skip_letters(scanner);
    }
    return ASM_NUMBER;
}

static uint8_t scan_quoted(Scanner *scanner, char quote) {
    while (scanner->at < scanner->end && *scanner->at != '\n') {
        char byte = *scanner->at++;
        if (byte == quote)
            return quote == '"' ? ASM_STRING : ASM_CHARACTER;
        if (byte == '\\' && scanner->at < scanner->end && *scanner->at != '\n')
            scanner->at++;
    }
    return ASM_UNCLOSED_TEXT;
}

static uint8_t scan_operator(Scanner *scanner, char first) {
    static const char pairs[][3] = {"<<", ">>", "<=", ">=", "==", "!=", "<>", "&&", "||"};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (pairs[i][0] == first && next_is(scanner, pairs[i][1])) {
            scanner->at++;
            return ASM_PAIR;
        }
    }
    return (uint8_t)first;
}

// As in `.5`, but not in `.4byte`.
static bool starts_fraction(const Scanner *scanner) {
    const char *at = scanner->at;
    return *at == '.' && at + 1 < scanner->end && is_digit(at[1]) && (at + 2 == scanner->end || (at[2] | 0x20) != 'b');
}

static uint8_t scan_kind(Scanner *scanner) {
    const char *start = scanner->at;
    if (is_digit(*start) || starts_fraction(scanner))
        return scan_number(scanner);
    skip_letters(scanner);
    if (scanner->at > start)
        return ASM_NAME;
    char first = *scanner->at++;
    // clang-format off
    switch (first) {
    case '\n': case ';': return ASM_END;
    case '"': case '\'': return scan_quoted(scanner, first);
    case '<': case '>': case '=': case '!': case '&': case '|': return scan_operator(scanner, first);
    case ',': case '(': case ')': case ':': case '+': case '-': case '*': case '%': case '~': case '^': case '@':
    case '\\': return (uint8_t)first;
    default: break;
    }
    // clang-format on
    if (first == '#') {
        const char *line_end = memchr(start, '\n', (size_t)(scanner->end - start));
        scanner->at = line_end ? line_end : scanner->end;
        return ASM_COMMENT;
    }
    if (first == '/') {
        if (!next_is(scanner, '*'))
            return '/';
        scanner->at++;
        return asm_finish_comment(scanner) ? ASM_COMMENT : ASM_UNCLOSED_COMMENT;
    }
    bool is_letter;
    scanner->at = start;
    scanner->at += measure_character(scanner, &is_letter);
    return ASM_STRAY;
}

AsmToken asm_scan(Scanner *scanner) {
    const char *before = scanner->at;
    while (next_is(scanner, ' ') || next_is(scanner, '\t') || next_is(scanner, '\r') || next_is(scanner, '\f'))
        scanner->at++;
    AsmToken token = {.text = scanner->at, .kind = ASM_END, .follows_space = scanner->at > before};
    if (scanner->at < scanner->end)
        token.kind = scan_kind(scanner);
    token.size = (uint32_t)(scanner->at - token.text);
    return token;
}
