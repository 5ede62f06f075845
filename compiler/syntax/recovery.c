#include "syntax/recovery.h"

// ---- Looking around

static void count_braces(Parser *p) {
    if (p->balance.is_counted)
        return;
    Lexer lexer = p->lexer;
    lexer.position = p->span.start;
    int32_t open = 0;
    for (TokenKind kind = lexer_next(&lexer).kind; kind != TOKEN_END; kind = lexer_next(&lexer).kind) {
        if (kind == TOKEN_LEFT_BRACE)
            open++;
        else if (kind == TOKEN_RIGHT_BRACE && open > 0)
            open--;
        else if (kind == TOKEN_RIGHT_BRACE)
            p->balance.unopened++;
    }
    p->balance.unclosed += open;
    p->balance.is_counted = true;
}

bool has_unclosed_brace(Parser *p) {
    count_braces(p);
    return p->balance.unclosed > 0;
}

bool has_unopened_brace(Parser *p) {
    count_braces(p);
    return p->balance.unopened > 0;
}

bool ends_unopened_literal(Parser *p) {
    TokenKind next = peek(p).kind;
    return (next == TOKEN_SEMICOLON || next == TOKEN_COMMA || next == TOKEN_RIGHT_PARENTHESIS) && has_unopened_brace(p);
}

// Where no `;` marks the end, a new line does, unless the line before it is plainly unfinished.
static bool line_looks_like_statement(const Parser *p) {
    bool is_indented = p->token.indent > p->statement.first.indent;
    if (token_is_statement_keyword(p->token.kind) && !at(p, TOKEN_TYPE))
        return true;
    if ((!at(p, TOKEN_NAME) && !at(p, TOKEN_SELF)) || peek(p).kind == TOKEN_COLON)
        return false;
    TokenKind last = p->previous.kind;
    if (p->statement.open_parentheses > 0 || p->statement.open_brackets > 0)
        return !is_indented && last != TOKEN_COMMA && last != TOKEN_LEFT_BRACKET;
    return !is_indented || !token_is_operator(last);
}

bool looks_like_next_statement(const Parser *p) {
    if (p->syntax->has_optional_semicolons)
        return p->token.starts_line && line_looks_like_statement(p);
    if (!p->token.starts_line || p->token.indent > p->statement.first.indent)
        return false;
    bool may_be_item = p->statement.open_braces > 0 && p->previous.kind != TOKEN_SEMICOLON;
    return token_is_statement_keyword(p->token.kind) || (at(p, TOKEN_NAME) && !may_be_item);
}

bool looks_like_block(const Parser *p) {
    Lexer ahead = p->lexer;
    for (;;) {
        TokenKind kind = lexer_next(&ahead).kind;
        if (kind == TOKEN_SEMICOLON || (token_is_statement_keyword(kind) && kind != TOKEN_TYPE))
            return true;
        if (kind == TOKEN_LEFT_BRACE || kind == TOKEN_RIGHT_BRACE || kind == TOKEN_END)
            return false;
    }
}

// As in `int a = 1 int b = 2;`. Skipping it would leave every use of its name undeclared.
static bool looks_like_declaration(const Parser *p) {
    bool opens_one = at(p, TOKEN_TYPE) || at(p, TOKEN_VAR) || at(p, TOKEN_CONST);
    if (!opens_one || p->statement.open_parentheses > 0 || p->statement.open_braces > 0)
        return false;
    Lexer ahead = p->lexer;
    if (lexer_next(&ahead).kind != TOKEN_NAME)
        return false;
    TokenKind after_name = lexer_next(&ahead).kind;
    return after_name == TOKEN_ASSIGN || after_name == TOKEN_SEMICOLON;
}

// As in `f(a; b);`, where the current `;` was meant as a comma.
static bool parenthesis_closes_soon(const Parser *p) {
    enum { MOST_SEMICOLONS = 3 };
    Lexer ahead = p->lexer;
    int32_t open = 1;
    for (int semicolons = 0; open > 0 && semicolons < MOST_SEMICOLONS;) {
        Token token = lexer_next(&ahead);
        if (token.starts_line || token.kind == TOKEN_END || token.kind == TOKEN_LEFT_BRACE)
            return false;
        open += (token.kind == TOKEN_LEFT_PARENTHESIS) - (token.kind == TOKEN_RIGHT_PARENTHESIS);
        semicolons += token.kind == TOKEN_SEMICOLON;
    }
    return open == 0;
}

// ---- Skipping

typedef enum { SKIP_GOES_ON, SKIP_ENDED, SKIP_ENDED_WITH_BODY } Skip;

static bool has_header(const Parser *p) {
    return token_is_control_keyword(p->statement.first.kind) || p->statement.opening == OPENING_MISSPELT_CONTROL;
}

static Skip skip_semicolon(Parser *p) {
    bool is_inside = p->statement.first.kind == TOKEN_FOR || p->statement.opening == OPENING_MISSPELT_CONTROL ||
                     (p->statement.open_braces > 0 && !has_unclosed_brace(p)) ||
                     (p->statement.open_parentheses > 0 && parenthesis_closes_soon(p));
    parser_advance(p);
    return is_inside ? SKIP_GOES_ON : SKIP_ENDED;
}

static Skip skip_left_brace(Parser *p) {
    bool is_body = p->syntax->has_bare_headers || p->previous.kind == TOKEN_RIGHT_PARENTHESIS || looks_like_block(p);
    if (p->statement.open_braces > 0 || !is_body) {
        parser_advance(p);
        return SKIP_GOES_ON;
    }
    parse_dropped_block(p);
    // The tail of a `do` loop would otherwise run as a loop of its own.
    bool has_tail = at(p, TOKEN_UNTIL) || (at(p, TOKEN_WHILE) && !p->token.starts_line && !has_header(p));
    return has_tail ? SKIP_GOES_ON : SKIP_ENDED_WITH_BODY;
}

static Skip skip_right_brace(Parser *p) {
    if (p->statement.open_braces > 0) {
        parser_advance(p);
        bool was_body = has_header(p) && p->statement.open_braces == 0 && !at(p, TOKEN_RIGHT_PARENTHESIS);
        return was_body ? SKIP_ENDED_WITH_BODY : SKIP_GOES_ON;
    }
    if (!ends_unopened_literal(p))
        return SKIP_ENDED;
    p->balance.unopened--;
    p->statement.open_braces++;
    parser_advance(p);
    return SKIP_GOES_ON;
}

static Skip skip_right_parenthesis(Parser *p) {
    parser_advance(p);
    bool at_statement = at(p, TOKEN_NAME) || (token_is_statement_keyword(p->token.kind) && !at(p, TOKEN_ELSE));
    if (!has_header(p) || p->syntax->has_bare_headers || p->statement.open_parentheses > 0 || !at_statement)
        return SKIP_GOES_ON;
    parse_loose_body(p);
    return SKIP_ENDED_WITH_BODY;
}

static Skip skip_token(Parser *p) {
    bool has_begun = p->token.span.start > p->statement.first.span.start;
    if (has_begun && (looks_like_next_statement(p) || (!has_header(p) && looks_like_declaration(p))))
        return SKIP_ENDED;
    switch (p->token.kind) {
    case TOKEN_END:
    case TOKEN_HALT: return SKIP_ENDED;
    case TOKEN_SEMICOLON: return skip_semicolon(p);
    case TOKEN_LEFT_BRACE: return skip_left_brace(p);
    case TOKEN_RIGHT_BRACE: return skip_right_brace(p);
    case TOKEN_RIGHT_PARENTHESIS: return skip_right_parenthesis(p);
    case TOKEN_ELSE:
        if (!has_begun)
            return SKIP_ENDED_WITH_BODY;
        if (p->statement.open_parentheses <= 0 && parser_starts_statement(p, peek(p).kind))
            return SKIP_ENDED;
        break;
    case TOKEN_UNCLOSED_TEXT:
        // A lost quote turns the rest of its line inside out, and that has been reported.
        p->token.has_fault &= p->token.starts_line || p->token.follows_stray;
        break;
    default: break;
    }
    parser_advance(p);
    return SKIP_GOES_ON;
}

void recover_statement(Parser *p) {
    if (p->is_too_deep)
        return;
    p->token.kind = p->halted_kind;
    Skip skip = SKIP_GOES_ON;
    while (skip == SKIP_GOES_ON)
        skip = skip_token(p);
    p->balance.unclosed -= p->statement.open_braces;

    TokenKind first = p->statement.first.kind;
    bool may_have_else =
        first == TOKEN_IF || first == TOKEN_GUARD || (skip == SKIP_ENDED_WITH_BODY && !token_is_control_keyword(first));
    if (may_have_else && !p->statement.is_else_branch)
        parse_dropped_else(p);
}
