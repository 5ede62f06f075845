// Quetzal's operands, and its element-wise operators. The other operators are rows in syntax.c.
#include "lang/quetzal/parser.h"

static bool at_arguments(const Parser *p) {
    return at(p, TOKEN_LEFT_PARENTHESIS) || (at(p, TOKEN_HASH) && peek(p).kind == TOKEN_LEFT_PARENTHESIS);
}

// call = callee [ "#" ] arguments
static Node *finish_call(Parser *p, Node *node) {
    node->kind = NODE_CALL;
    node->is_elementwise = take(p, TOKEN_HASH);
    parse_list(p, parse_expression);
    return node_close(p, node);
}

// named = NAME | call
static Node *parse_named(Parser *p) {
    Node *node = node_open(p, NODE_NAME);
    expect_name(p, node);
    return at_arguments(p) ? finish_call(p, node) : node_close(p, node);
}

// callee = type_keyword [ "." NAME ], as in `string(x)` and `int.parse(s)`
static Node *parse_conversion(Parser *p) {
    TokenKind next = peek(p).kind;
    if (next != TOKEN_DOT && next != TOKEN_LEFT_PARENTHESIS && next != TOKEN_HASH)
        return parser_fail_expecting(p, N_("an expression"));
    Node *node = node_open(p, NODE_CALL);
    const Name *type = parser_intern(p, p->token.span);
    node->name = type;
    parser_advance(p);
    if (take(p, TOKEN_DOT)) {
        expect_name(p, node);
        node->name = names_of(p->names, arena_format(p->arena, "%s.%s", type->text, node->name->text));
        node->focus.start = node->span.start;
    }
    return finish_call(p, node);
}

// primary = literal | named | parenthesised | array_literal
Node *quetzal_parse_primary(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_NAME: return parse_named(p);
    case TOKEN_TYPE: return parse_conversion(p);
    case TOKEN_STRING: return parse_interpolated_string(p);
    case TOKEN_LEFT_PARENTHESIS: return parse_parenthesised(p);
    case TOKEN_LEFT_BRACKET: return parse_array_literal(p, TOKEN_RIGHT_BRACKET);
    default: return token_is_literal(p->token.kind) ? parse_literal(p) : parser_fail_expecting(p, N_("an expression"));
    }
}

// ---- Suffixes

static void expect_target(Parser *p, const Node *node) {
    if (node->kind != NODE_NAME && node->kind != NODE_INDEX && node->kind != NODE_MEMBER)
        parser_fail(p, node->span, N_("expected a variable, an element or a field before '%s'"),
                    parser_excerpt(p, p->token.span));
}

// member = "." NAME [ arguments ]
static void parse_member(Parser *p, Node *node) {
    parser_advance(p);
    expect_name(p, node);
    node->kind = at(p, TOKEN_LEFT_PARENTHESIS) ? NODE_METHOD_CALL : NODE_MEMBER;
    if (node->kind == NODE_METHOD_CALL)
        parse_list(p, parse_expression);
}

// index = "[" expression [ ":" expression ] "]"
// `begin` and `end` are names here: only the checker knows whether a variable has taken them.
static void parse_index_or_slice(Parser *p, Node *node) {
    expression_enter(p);
    parser_advance(p);
    node_add(p, parse_expression(p));
    if (take(p, TOKEN_COLON)) {
        node->kind = NODE_SLICE;
        node_add(p, parse_expression(p));
    }
    expect(p, TOKEN_RIGHT_BRACKET);
    expression_leave(p);
}

// suffix = index | member | "++" | "--"
Node *quetzal_parse_suffix(Parser *p, Node *operand, uint32_t start) {
    Node *node = node_open_around(p, NODE_INDEX, start, operand);
    if (at(p, TOKEN_DOT)) {
        parse_member(p, node);
    } else if (at(p, TOKEN_LEFT_BRACKET)) {
        parse_index_or_slice(p, node);
    } else {
        node->kind = NODE_INCREMENT;
        node->operation = at(p, TOKEN_PLUS_PLUS) ? OPERATOR_ADD : OPERATOR_SUBTRACT;
        expect_target(p, operand);
        parser_advance(p);
    }
    return node_close(p, node);
}

// elementwise = operand "#" binary_operator operand, which binds as that operator does
Node *quetzal_parse_elementwise(Parser *p, Node *left, uint32_t start, int loosest) {
    if (!at(p, TOKEN_HASH))
        return NULL;
    Token symbol = peek(p);
    BinaryOperator binary = p->syntax->binary_operators[symbol.kind];
    if (binary.precedence < loosest)
        return NULL;
    Node *node = node_open_around(p, NODE_BINARY, start, left);
    node->operation = binary.operation;
    node->is_elementwise = true;
    node->focus.end = symbol.span.end;
    // Unlike a chain of plain operators, a chain of these counts as nesting.
    uint32_t depth = p->expression_depth;
    for (const Node *link = left; link->kind == NODE_BINARY; link = link->children[0])
        if (link->is_elementwise)
            parser_descend(p, &depth);
    parser_advance(p);
    parser_advance(p);
    node_add(p, parse_binary(p, binary.precedence + 1));
    return node_close(p, node);
}
