// Splits three-address C into tokens, for the reader and for the editor's colours. It allocates nothing.
#ifndef CEIBA_C3D_LEXER_H
#define CEIBA_C3D_LEXER_H

#include "c3d/code.h"

typedef enum {
    C3D_TOKEN_END,
    C3D_TOKEN_WORD,
    C3D_TOKEN_NUMBER,
    C3D_TOKEN_TEXT, // in either kind of quotes, closed or not
    C3D_TOKEN_SYMBOL,
    C3D_TOKEN_DIRECTIVE, // from `#` to the end of its line, or to a comment
    C3D_TOKEN_COMMENT,
    C3D_TOKEN_OPEN_COMMENT,
    C3D_TOKEN_STRAY,
} C3dTokenKind;

typedef struct {
    C3dTokenKind kind;
    bool starts_line;
    const char *text;
    uint32_t size;
} C3dToken;

typedef struct {
    const char *at, *end;
} C3dLexer;

C3dToken c3d_next_token(C3dLexer *lexer);

// Moves past the end of a block comment. False when the text ends first.
bool c3d_finish_comment(C3dLexer *lexer);

bool c3d_token_is(const C3dToken *token, const char *text);
bool c3d_token_is_keyword(const C3dToken *token);
C3dType c3d_token_type(const C3dToken *token); // C3D_NO_TYPE unless it names one
const char *c3d_type_name(C3dType type);

CeibaLineState c3d_highlight_line(CeibaLineState state, const char *line, size_t size, uint8_t *styles);

#endif
