// What the files of the lexer share: characters, faults, and the scanners of literals.
#ifndef CEIBA_SYNTAX_SCANNING_H
#define CEIBA_SYNTAX_SCANNING_H

#include "syntax/lexer.h"

typedef struct {
    int32_t code;
    uint32_t size; // in bytes
} Character;

// Zero past the end.
static inline unsigned char lexer_byte(const Lexer *lexer, uint32_t offset) {
    return offset < lexer->end ? (unsigned char)lexer->text[offset] : 0;
}

static inline bool is_digit(int32_t code) {
    return code >= '0' && code <= '9';
}

Character lexer_character(const Lexer *lexer, uint32_t offset);

// The quote or dash that a typographic one stands for; any other character stands for itself.
int32_t plain_character(int32_t code);

// Moves past letters, digits and underscores.
void lexer_skip_word(Lexer *lexer);

// `format` may have one %s, for the text of the span.
void lexer_fault(Lexer *lexer, Span span, const char *format);
void lexer_typographic_fault(Lexer *lexer, uint32_t offset);

TokenKind lexer_scan_number(Lexer *lexer);
TokenKind lexer_scan_quoted(Lexer *lexer);

#endif
