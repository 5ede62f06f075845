// The lexer that all languages share, driven by a language's Lexicon. It allocates nothing and never reads past its
// end, so the editor can run it on one line, and a copy of a Lexer is all that it takes to look ahead.
#ifndef CEIBA_SYNTAX_LEXER_H
#define CEIBA_SYNTAX_LEXER_H

#include "base/builder.h"
#include "base/diagnostics.h"
#include "syntax/token.h"

enum { ASCII_COUNT = 128 };

// A keyword or a piece of punctuation.
typedef struct {
    const char *text;
    uint8_t size;
    TokenKind kind;
    bool is_extension;
} Spelling;

// clang-format off
#define SPELL(text, kind) {text, sizeof(text) - 1, kind, false}
#define SPELL_EXTENSION(text, kind) {text, sizeof(text) - 1, kind, true}
#define SPELLINGS(...) (const Spelling[]){__VA_ARGS__, {0}}
// clang-format on

typedef struct {
    // ASCII_COUNT rows of SPELLINGS, by first character. In a row of punctuation the longest comes first.
    const Spelling *const *spellings;
    bool has_extensions; // the spellings marked so, and hexadecimal literals
    bool forbids_single_quotes;
    bool ignores_case; // of keywords, whose spellings are then in lower case
    bool interpolates; // a string may hold `$(code)`, with strings of its own; `\$` is a dollar sign
} Lexicon;

// Set the first four fields and leave the rest zero.
typedef struct {
    const Lexicon *lexicon;
    const char *text;
    uint32_t position, end;
    Diagnostics *diagnostics; // when null, faults are only marked on the tokens
    uint32_t indent;
    bool is_inside_line; // a token has been given since the last line ending
    bool saw_fault;
} Lexer;

// The next token of the grammar: comments and stray characters are passed over.
Token lexer_next(Lexer *lexer);

// The next token of any kind.
Token lexer_scan(Lexer *lexer);

// Moves past the end of the block comment that the lexer is in. Returns false when it has none.
bool lexer_finish_comment(Lexer *lexer);

// The first spelling of a keyword or piece of punctuation.
const char *lexicon_spelling(const Lexicon *lexicon, TokenKind kind);

// What a TOKEN_STRING or TOKEN_CHARACTER stands for.
void lexer_string_value(const Lexer *lexer, Span span, Builder *value);
int32_t lexer_character_value(const Lexer *lexer, Span span);

// The magnitude of a TOKEN_INTEGER; any that passes 32 bits gives UINT64_MAX.
uint64_t lexer_integer_value(const Lexer *lexer, Span span, bool *is_hexadecimal);

#endif
