// Colours one line for the editor, with the compiler's own lexer.
#include <string.h>

#include "syntax/parser.h"

enum { IN_CODE, IN_BLOCK_COMMENT };

static CeibaStyle style_of(Token token) {
    switch (token.kind) {
    case TOKEN_COMMENT:
    case TOKEN_UNCLOSED_COMMENT: return CEIBA_STYLE_COMMENT;
    case TOKEN_UNCLOSED_TEXT: return CEIBA_STYLE_STRING; // as every string is while it is being typed
    default: break;
    }
    if (token.has_fault)
        return CEIBA_STYLE_INVALID;
    switch (token.kind) {
    case TOKEN_INTEGER:
    case TOKEN_REAL: return CEIBA_STYLE_NUMBER;
    case TOKEN_STRING:
    case TOKEN_CHARACTER: return CEIBA_STYLE_STRING;
    case TOKEN_TRUE:
    case TOKEN_FALSE:
    case TOKEN_NULL: return CEIBA_STYLE_CONSTANT;
    case TOKEN_TYPE: return CEIBA_STYLE_TYPE;
    default: break;
    }
    if (token_is_keyword(token.kind))
        return CEIBA_STYLE_KEYWORD;
    return token_is_operator(token.kind) ? CEIBA_STYLE_OPERATOR : CEIBA_STYLE_PLAIN;
}

static void paint(uint8_t *styles, Span span, CeibaStyle style) {
    if (styles)
        memset(styles + span.start, (int)style, span.end - span.start);
}

CeibaLineState syntax_highlight_line(const Syntax *syntax, CeibaLineState state, const char *line, size_t size,
                                     uint8_t *styles) {
    if (size == 0)
        return state;
    if (styles)
        memset(styles, CEIBA_STYLE_PLAIN, size);
    // What lies past the size of the largest source stays plain.
    uint32_t end = size < CEIBA_MAX_SOURCE_BYTES ? (uint32_t)size : CEIBA_MAX_SOURCE_BYTES;
    Lexer lexer = {.lexicon = &syntax->lexicon, .text = line, .end = end};
    if (state == IN_BLOCK_COMMENT) {
        bool is_closed = lexer_finish_comment(&lexer);
        paint(styles, (Span){0, lexer.position}, CEIBA_STYLE_COMMENT);
        if (!is_closed)
            return IN_BLOCK_COMMENT;
    }
    Token previous = {.kind = TOKEN_END};
    for (Token token = lexer_scan(&lexer); token.kind != TOKEN_END; token = lexer_scan(&lexer)) {
        paint(styles, token.span, style_of(token));
        if (previous.kind == TOKEN_NAME && token.kind == TOKEN_LEFT_PARENTHESIS)
            paint(styles, previous.span, CEIBA_STYLE_FUNCTION);
        previous = token;
    }
    return previous.kind == TOKEN_UNCLOSED_COMMENT ? IN_BLOCK_COMMENT : IN_CODE;
}
