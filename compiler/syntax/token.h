// The tokens of all languages. Each language's Lexicon says which of them it has, and how it spells them.
// A token owns nothing: its text stays in the source.
#ifndef CEIBA_SYNTAX_TOKEN_H
#define CEIBA_SYNTAX_TOKEN_H

#include <stdbool.h>

#include "base/source.h"

// The order matters: the functions below test ranges of it.
typedef enum {
    TOKEN_END,
    TOKEN_HALT, // what a parser sees from a syntax error until it recovers

    // Only lexer_scan gives these.
    TOKEN_COMMENT,
    TOKEN_UNCLOSED_COMMENT,
    TOKEN_STRAY, // characters outside the language

    // Faulty literals
    TOKEN_MALFORMED,
    TOKEN_UNCLOSED_TEXT,

    TOKEN_NAME,

    // Literals
    TOKEN_INTEGER,
    TOKEN_REAL,
    TOKEN_STRING,
    TOKEN_CHARACTER,
    TOKEN_TRUE,
    TOKEN_FALSE,
    TOKEN_NULL,

    // Keywords of expressions
    TOKEN_NEW,
    TOKEN_TYPEOF,
    TOKEN_SELF,

    // Keywords inside statements
    TOKEN_IN,
    TOKEN_INOUT,
    TOKEN_UNTIL,

    // Keywords of statements
    TOKEN_TYPE, // any primitive type, or void
    TOKEN_VAR,
    TOKEN_CONST,
    TOKEN_STRUCT,
    TOKEN_FUNCTION,
    TOKEN_MUTATING,
    TOKEN_ECHO,
    TOKEN_ENTRY,
    TOKEN_DO,
    TOKEN_LOOP,
    TOKEN_IF,
    TOKEN_GUARD,
    TOKEN_SWITCH,
    TOKEN_WHILE,
    TOKEN_FOR,
    TOKEN_ELSE,
    TOKEN_CASE,
    TOKEN_DEFAULT,
    TOKEN_BREAK,
    TOKEN_CONTINUE,
    TOKEN_RETURN,

    // Punctuation
    TOKEN_LEFT_PARENTHESIS,
    TOKEN_RIGHT_PARENTHESIS,
    TOKEN_LEFT_BRACKET,
    TOKEN_RIGHT_BRACKET,
    TOKEN_LEFT_BRACE,
    TOKEN_RIGHT_BRACE,
    TOKEN_COMMA,
    TOKEN_DOT,
    TOKEN_COLON,
    TOKEN_SEMICOLON,

    // Operators
    TOKEN_QUESTION,
    TOKEN_ARROW,
    TOKEN_RANGE,
    TOKEN_OPEN_RANGE,
    TOKEN_ASSIGN,
    TOKEN_PLUS_ASSIGN,
    TOKEN_MINUS_ASSIGN,
    TOKEN_PLUS_PLUS,
    TOKEN_MINUS_MINUS,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_STAR,
    TOKEN_SLASH,
    TOKEN_PERCENT,
    TOKEN_EQUAL,
    TOKEN_NOT_EQUAL,
    TOKEN_LESS,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER,
    TOKEN_GREATER_EQUAL,
    TOKEN_AND,
    TOKEN_OR,
    TOKEN_NOT,
    TOKEN_AMPERSAND,
    TOKEN_BAR,
    TOKEN_CARET,
    TOKEN_DOLLAR,
    TOKEN_HASH,
    TOKEN_SHIFT_LEFT,
    TOKEN_SHIFT_RIGHT,
    TOKEN_SHIFT_RIGHT_UNSIGNED,
    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct {
    Span span;
    uint32_t indent; // of its line; error recovery reads it, the grammar never does
    uint8_t kind;    // a TokenKind
    bool starts_line;
    bool has_fault;     // there is a lexical error in it, or between it and the token before
    bool follows_stray; // on its line, a character just before it was skipped
} Token;

static inline bool token_is_literal(TokenKind kind) {
    return kind >= TOKEN_INTEGER && kind <= TOKEN_NULL;
}

static inline bool token_is_keyword(TokenKind kind) {
    return kind >= TOKEN_TRUE && kind <= TOKEN_RETURN;
}

static inline bool token_is_statement_keyword(TokenKind kind) {
    return kind >= TOKEN_TYPE && kind <= TOKEN_RETURN;
}

// Whether a header and a body follow the keyword.
static inline bool token_is_control_keyword(TokenKind kind) {
    return kind >= TOKEN_IF && kind <= TOKEN_FOR;
}

static inline bool token_is_operator(TokenKind kind) {
    return kind >= TOKEN_QUESTION;
}

#endif
