// T-Swift's operands. The operators between them are rows in syntax.c.
#include "lang/tswift/parser.h"

// argument_value = [ "&" ] expression
static Node *parse_argument_value(Parser *p) {
    if (!at(p, TOKEN_AMPERSAND))
        return parse_expression(p);
    Node *node = node_open(p, NODE_REFERENCE);
    parser_advance(p);
    node_add(p, parse_expression(p));
    return node_close(p, node);
}

// argument = [ NAME ":" ] argument_value
static Node *parse_argument(Parser *p) {
    if (!at(p, TOKEN_NAME) || peek(p).kind != TOKEN_COLON)
        return parse_argument_value(p);
    Node *node = node_open(p, NODE_LABELLED);
    expect_name(p, node);
    parser_advance(p);
    node_add(p, parse_argument_value(p));
    return node_close(p, node);
}

// named = NAME | "self" | ( NAME | primitive_type ) arguments
static Node *parse_named(Parser *p) {
    TokenKind kind = p->token.kind;
    Node *node = node_open(p, NODE_NAME);
    node->name = parser_intern(p, p->token.span);
    parser_advance(p);
    if (kind == TOKEN_TYPE || (kind == TOKEN_NAME && at(p, TOKEN_LEFT_PARENTHESIS))) {
        node->kind = NODE_CALL;
        parse_list(p, parse_argument);
    }
    return node_close(p, node);
}

// `[a]` holds a value, but `[a]()` and `[Int]` name a type.
static bool bracket_opens_type(const Parser *p) {
    Lexer ahead = p->lexer;
    uint32_t open = 1;
    TokenKind innermost = lexer_next(&ahead).kind;
    for (; innermost == TOKEN_LEFT_BRACKET && open <= CEIBA_MAX_NESTING; open++)
        innermost = lexer_next(&ahead).kind;
    if (innermost != TOKEN_NAME && innermost != TOKEN_TYPE)
        return false;
    for (; open > 0; open--)
        if (lexer_next(&ahead).kind != TOKEN_RIGHT_BRACKET)
            return false;
    return innermost == TOKEN_TYPE || lexer_next(&ahead).kind == TOKEN_LEFT_PARENTHESIS;
}

// construction = "[" type "]" arguments
static Node *parse_construction(Parser *p) {
    Node *node = node_open(p, NODE_CONSTRUCTION);
    node_add(p, tswift_parse_type(p));
    parse_list(p, parse_argument);
    return node_close(p, node);
}

// primary = literal | named | parenthesised | construction | vector_literal
Node *tswift_parse_primary(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_NAME:
    case TOKEN_SELF:
    case TOKEN_TYPE: return parse_named(p);
    case TOKEN_LEFT_PARENTHESIS: return parse_parenthesised(p);
    case TOKEN_LEFT_BRACKET:
        return bracket_opens_type(p) ? parse_construction(p) : parse_array_literal(p, TOKEN_RIGHT_BRACKET);
    default: return token_is_literal(p->token.kind) ? parse_literal(p) : parser_fail_expecting(p, N_("an expression"));
    }
}

// suffix = index | "." NAME [ arguments ]
Node *tswift_parse_suffix(Parser *p, Node *operand, uint32_t start) {
    Node *node = node_open_around(p, NODE_INDEX, start, operand);
    if (!take(p, TOKEN_DOT)) {
        node_add(p, parse_index(p));
        return node_close(p, node);
    }
    expect_name(p, node);
    node->kind = at(p, TOKEN_LEFT_PARENTHESIS) ? NODE_METHOD_CALL : NODE_MEMBER;
    if (node->kind == NODE_METHOD_CALL)
        parse_list(p, parse_argument);
    return node_close(p, node);
}
