// What the files of the lexer share: characters, faults, and the scanners of literals.
#ifndef CEIBA_SYNTAX_SCANNING_H
#define CEIBA_SYNTAX_SCANNING_H

#include "base/characters.h"
#include "syntax/lexer.h"

typedef struct {
    int32_t code;
    uint32_t size; // in bytes
} Character;

// Zero past the end.
static inline unsigned char lexer_byte(const Lexer *lexer, uint32_t offset) {
    return offset < lexer->end ? (unsigned char)lexer->text[offset] : 0;
}

Character lexer_character(const Lexer *lexer, uint32_t offset);

// The quote, sign or space that a typographic one stands for; any other character stands for itself.
int32_t plain_character(int32_t code);

// Moves past letters, digits and underscores, and says whether all were ASCII.
bool lexer_skip_word(Lexer *lexer);

// `format` may have one %s, for the text of the span.
void lexer_fault(Lexer *lexer, Span span, const char *format);
// Reports the first lookalike in the span, if it has one.
bool lexer_typographic_fault(Lexer *lexer, Span span);

TokenKind lexer_scan_number(Lexer *lexer);
TokenKind lexer_scan_quoted(Lexer *lexer);

// One character between the quotes, which may be written as an escape.
Character lexer_text_element(const Lexer *lexer, uint32_t offset);

// The offset past the `)` that closes the `(` of a `$(` in a string, or 0 if its line has none.
uint32_t lexer_after_embedded(const Lexer *lexer, uint32_t opening);

#endif
