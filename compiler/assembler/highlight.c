#include "assembler/highlight.h"

#include <string.h>

#include "assembler/state.h"

enum { IN_CODE, IN_BLOCK_COMMENT };

static bool is_register(const AsmToken *token) {
    uint64_t number;
    if (token->size > 1 && strchr("xf", token->text[0]) && asm_integer(token->text + 1, token->size - 1, &number))
        return number < REGISTER_COUNT;
    for (Register known = 0; known < ALL_REGISTER_COUNT; known++)
        if (asm_token_is(token, register_name(known)))
            return true;
    return asm_token_is(token, "fp");
}

static CeibaStyle style_of(const AsmToken *token, bool is_label, bool is_head) {
    if (is_label)
        return CEIBA_STYLE_FUNCTION;
    switch (token->kind) {
    case ASM_NAME:
        if (is_head)
            return token->text[0] == '.' ? CEIBA_STYLE_TYPE : CEIBA_STYLE_KEYWORD;
        return is_register(token) ? CEIBA_STYLE_CONSTANT : CEIBA_STYLE_PLAIN;
    case ASM_NUMBER: return CEIBA_STYLE_NUMBER;
    case ASM_STRING:
    case ASM_CHARACTER:
    case ASM_UNCLOSED_TEXT: return CEIBA_STYLE_STRING;
    case ASM_COMMENT:
    case ASM_UNCLOSED_COMMENT: return CEIBA_STYLE_COMMENT;
    case ASM_STRAY: return CEIBA_STYLE_INVALID;
    default: return strchr(",():;", token->text[0]) ? CEIBA_STYLE_PLAIN : CEIBA_STYLE_OPERATOR;
    }
}

CeibaLineState assembly_highlight_line(CeibaLineState state, const char *line, size_t size, uint8_t *styles) {
    if (size == 0)
        return state;
    if (styles)
        memset(styles, CEIBA_STYLE_PLAIN, size);
    Scanner scanner = {line, line + (size < CEIBA_MAX_SOURCE_BYTES ? size : CEIBA_MAX_SOURCE_BYTES)};
    if (state == IN_BLOCK_COMMENT) {
        bool is_closed = asm_finish_comment(&scanner);
        if (styles)
            memset(styles, CEIBA_STYLE_COMMENT, (size_t)(scanner.at - line));
        if (!is_closed)
            return IN_BLOCK_COMMENT;
    }
    AsmToken token = {.kind = ASM_END};
    for (bool is_head = true; scanner.at < scanner.end;) {
        token = asm_scan(&scanner);
        bool is_label = is_head && (token.kind == ASM_NAME || token.kind == ASM_NUMBER) && scanner.at < scanner.end &&
                        *scanner.at == ':';
        if (styles && token.size)
            memset(styles + (token.text - line), (int)style_of(&token, is_label, is_head), token.size);
        is_head = token.kind == ASM_END || (is_head && (is_label || token.kind == ':' || token.kind == ASM_COMMENT));
    }
    return token.kind == ASM_UNCLOSED_COMMENT ? IN_BLOCK_COMMENT : IN_CODE;
}
