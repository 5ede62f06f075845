#include "c3d/lexer.h"

#include <string.h>

#include "base/characters.h"

static const char *const type_names[] = {"void", "char", "int", "float", "double"};

static const char *const keywords[] = {
    "auto",   "break",  "case",     "char",     "const", "continue", "default", "do",     "double",
    "else",   "enum",   "extern",   "float",    "for",   "goto",     "if",      "inline", "int",
    "long",   "return", "register", "restrict", "short", "signed",   "sizeof",  "static", "struct",
    "switch", "union",  "typedef",  "unsigned", "void",  "volatile", "while",
};

// Those that the format lacks are here too, so that `a--1` is refused, as it is in C.
static const char pairs[][2] = {{'<', '='}, {'>', '='}, {'=', '='}, {'!', '='}, {'+', '+'},
                                {'-', '-'}, {'+', '='}, {'-', '='}, {'*', '='}, {'/', '='},
                                {'%', '='}, {'&', '&'}, {'|', '|'}, {'<', '<'}, {'>', '>'}};

static bool is_one_of(char c, const char *set) {
    return c && strchr(set, c);
}

static char peek(const C3dLexer *lexer, int ahead) {
    return ahead < lexer->end - lexer->at ? lexer->at[ahead] : '\0';
}

static bool at_line_end(const C3dLexer *lexer) {
    return lexer->at == lexer->end || *lexer->at == '\n';
}

static bool at_comment(const C3dLexer *lexer) {
    return peek(lexer, 0) == '/' && is_one_of(peek(lexer, 1), "/*");
}

bool c3d_finish_comment(C3dLexer *lexer) {
    for (; lexer->at < lexer->end; lexer->at++) {
        if (*lexer->at == '*' && peek(lexer, 1) == '/') {
            lexer->at += 2;
            return true;
        }
    }
    return false;
}

static C3dTokenKind scan_comment(C3dLexer *lexer) {
    lexer->at += 2;
    if (lexer->at[-1] == '*')
        return c3d_finish_comment(lexer) ? C3D_TOKEN_COMMENT : C3D_TOKEN_OPEN_COMMENT;
    // As in C, a backslash at its end carries the comment on to the next line.
    for (char last = '/'; lexer->at < lexer->end && (*lexer->at != '\n' || last == '\\'); lexer->at++)
        if (*lexer->at != ' ' && *lexer->at != '\t')
            last = *lexer->at;
    return C3D_TOKEN_COMMENT;
}

static C3dTokenKind scan_number(C3dLexer *lexer) {
    do
        lexer->at++;
    while (is_in_plain_name(peek(lexer, 0)) || peek(lexer, 0) == '.' ||
           (is_one_of(peek(lexer, 0), "+-") && is_one_of(lexer->at[-1], "eE")));
    return C3D_TOKEN_NUMBER;
}

static C3dTokenKind scan_text(C3dLexer *lexer) {
    char quote = *lexer->at++;
    while (!at_line_end(lexer)) {
        char c = *lexer->at++;
        if (c == quote)
            break;
        if (c == '\\' && !at_line_end(lexer))
            lexer->at++;
    }
    return C3D_TOKEN_TEXT;
}

static C3dTokenKind scan(C3dLexer *lexer) {
    if (lexer->at == lexer->end)
        return C3D_TOKEN_END;
    char first = *lexer->at, second = peek(lexer, 1);
    if (is_digit(first) || (first == '.' && is_digit(second)))
        return scan_number(lexer);
    if (is_in_plain_name(first)) {
        while (is_in_plain_name(peek(lexer, 0)))
            lexer->at++;
        return C3D_TOKEN_WORD;
    }
    if (at_comment(lexer))
        return scan_comment(lexer);
    if (first == '"' || first == '\'')
        return scan_text(lexer);
    if (first == '#') {
        while (!at_line_end(lexer) && !at_comment(lexer))
            lexer->at++;
        return C3D_TOKEN_DIRECTIVE;
    }
    if (!is_one_of(first, ";=()[]+-*/%<>!{},:&|^~?.")) {
        lexer->at += ceiba_next_glyph(lexer->at, (size_t)(lexer->end - lexer->at)).size;
        return C3D_TOKEN_STRAY;
    }
    lexer->at++;
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        lexer->at += pairs[i][0] == first && pairs[i][1] == second;
    return C3D_TOKEN_SYMBOL;
}

C3dToken c3d_next_token(C3dLexer *lexer) {
    C3dToken token = {0};
    for (; is_one_of(peek(lexer, 0), " \n\t\r\f\v"); lexer->at++)
        token.starts_line = token.starts_line || *lexer->at == '\n';
    token.text = lexer->at;
    token.kind = scan(lexer);
    token.size = (uint32_t)(lexer->at - token.text);
    return token;
}

bool c3d_token_is(const C3dToken *token, const char *text) {
    return token->size && *token->text == *text && strlen(text) == token->size &&
           memcmp(token->text, text, token->size) == 0;
}

bool c3d_token_is_keyword(const C3dToken *token) {
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (c3d_token_is(token, keywords[i]))
            return true;
    return false;
}

C3dType c3d_token_type(const C3dToken *token) {
    for (C3dType type = C3D_CHAR; type <= C3D_DOUBLE; type++)
        if (c3d_token_is(token, type_names[type]))
            return type;
    return C3D_NO_TYPE;
}

const char *c3d_type_name(C3dType type) {
    return type_names[type];
}
