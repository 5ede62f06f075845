// The editor's colours for three-address C.
#include <string.h>

#include "c3d/lexer.h"

enum { IN_CODE, IN_BLOCK_COMMENT };

static CeibaStyle style_of_word(const C3dToken *word, bool follows_goto, C3dLexer rest) {
    if (c3d_token_type(word) || c3d_token_is(word, "void"))
        return CEIBA_STYLE_TYPE;
    if (c3d_token_is_keyword(word))
        return CEIBA_STYLE_KEYWORD;
    C3dToken next = c3d_next_token(&rest);
    if (follows_goto || c3d_token_is(&next, "(") || c3d_token_is(&next, ":"))
        return CEIBA_STYLE_FUNCTION;
    bool is_environment =
        c3d_token_is(word, "P") || c3d_token_is(word, "H") || c3d_token_is(word, "stack") || c3d_token_is(word, "heap");
    return is_environment ? CEIBA_STYLE_CONSTANT : CEIBA_STYLE_PLAIN;
}

static CeibaStyle style_of(const C3dToken *token, bool follows_goto, C3dLexer rest) {
    switch (token->kind) {
    case C3D_TOKEN_WORD: return style_of_word(token, follows_goto, rest);
    case C3D_TOKEN_NUMBER: return CEIBA_STYLE_NUMBER;
    case C3D_TOKEN_TEXT: return CEIBA_STYLE_STRING;
    case C3D_TOKEN_DIRECTIVE: return CEIBA_STYLE_KEYWORD;
    case C3D_TOKEN_COMMENT:
    case C3D_TOKEN_OPEN_COMMENT: return CEIBA_STYLE_COMMENT;
    case C3D_TOKEN_SYMBOL: return strchr(",:;()[]{}", *token->text) ? CEIBA_STYLE_PLAIN : CEIBA_STYLE_OPERATOR;
    default: return CEIBA_STYLE_INVALID;
    }
}

CeibaLineState c3d_highlight_line(CeibaLineState state, const char *line, size_t size, uint8_t *styles) {
    if (size == 0)
        return state;
    C3dLexer lexer = {line, line + (size < CEIBA_MAX_SOURCE_BYTES ? size : CEIBA_MAX_SOURCE_BYTES)};
    bool is_in_comment = state == IN_BLOCK_COMMENT && !c3d_finish_comment(&lexer);
    if (styles) {
        memset(styles, CEIBA_STYLE_PLAIN, size);
        memset(styles, CEIBA_STYLE_COMMENT, (size_t)(lexer.at - line));
    }
    for (bool follows_goto = false; lexer.at < lexer.end;) {
        C3dToken token = c3d_next_token(&lexer);
        if (styles)
            memset(styles + (token.text - line), (int)style_of(&token, follows_goto, lexer), token.size);
        follows_goto = c3d_token_is(&token, "goto");
        is_in_comment = token.kind == C3D_TOKEN_OPEN_COMMENT;
    }
    return is_in_comment ? IN_BLOCK_COMMENT : IN_CODE;
}
