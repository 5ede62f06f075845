// OakLand's operands. The operators between them are rows in syntax.c.
#include <string.h>

#include "lang/oakland/parser.h"
#include "syntax/recovery.h"

// new_array = "new" type_name index { index }
static Node *parse_new_array(Parser *p) {
    Node *node = node_open(p, NODE_NEW_ARRAY);
    parser_advance(p);
    node_add(p, parse_type_name(p));
    // Each dimension makes the array's type one level deeper.
    uint32_t dimensions = 0;
    do {
        parser_descend(p, &dimensions);
        node_add(p, parse_index(p));
    } while (at(p, TOKEN_LEFT_BRACKET));
    return node_close(p, node);
}

// field_value = NAME ":" expression
static Node *parse_field_value(Parser *p) {
    Node *node = node_open(p, NODE_LABELLED);
    expect_name(p, node);
    expect(p, TOKEN_COLON);
    node_add(p, parse_expression(p));
    return node_close(p, node);
}

// struct_literal = [ NAME ] "{" [ field_values ] "}"
static Node *finish_struct_literal(Parser *p, Node *node) {
    node->kind = NODE_STRUCT_LITERAL;
    parse_literal_list(p, parse_field_value, TOKEN_RIGHT_BRACE);
    return node_close(p, node);
}

static bool brace_opens_fields(const Parser *p) {
    Lexer ahead = p->lexer;
    TokenKind first = lexer_next(&ahead).kind;
    return first == TOKEN_NAME && lexer_next(&ahead).kind == TOKEN_COLON;
}

// In `if (a < b {` the brace opens the body, and the mistake is the missing parenthesis.
static bool brace_continues_name(const Parser *p) {
    if (brace_opens_fields(p))
        return true;
    if (p->statement.open_parentheses > 0 && peek(p).kind == TOKEN_RIGHT_BRACE) {
        Lexer ahead = p->lexer;
        lexer_next(&ahead);
        TokenKind after = lexer_next(&ahead).kind;
        return after != TOKEN_END && after != TOKEN_NAME && !token_is_statement_keyword(after);
    }
    return !looks_like_block(p);
}

// named = NAME | NAME arguments | struct_literal
static Node *parse_named(Parser *p) {
    Node *node = node_open(p, NODE_NAME);
    expect_name(p, node);
    if (at(p, TOKEN_LEFT_BRACE) && brace_continues_name(p))
        return finish_struct_literal(p, node);
    if (at(p, TOKEN_LEFT_PARENTHESIS)) {
        node->kind = NODE_CALL;
        parse_list(p, parse_expression);
    }
    return node_close(p, node);
}

static Node *parse_braced_literal(Parser *p) {
    if (brace_opens_fields(p))
        return finish_struct_literal(p, node_open(p, NODE_STRUCT_LITERAL));
    if (token_is_control_keyword(p->statement.first.kind) && looks_like_block(p))
        return parser_fail_expecting(p, N_("an expression"));
    return parse_array_literal(p, TOKEN_RIGHT_BRACE);
}

// primary = literal | named | parenthesised | array_literal | struct_literal | new_array
Node *oakland_parse_primary(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_NAME: return parse_named(p);
    case TOKEN_LEFT_PARENTHESIS: return parse_parenthesised(p);
    case TOKEN_LEFT_BRACKET: return parse_array_literal(p, TOKEN_RIGHT_BRACKET);
    case TOKEN_LEFT_BRACE: return parse_braced_literal(p);
    case TOKEN_NEW: return parse_new_array(p);
    default: return token_is_literal(p->token.kind) ? parse_literal(p) : parser_fail_expecting(p, N_("an expression"));
    }
}

// ---- Suffixes

static bool is_named(const Node *node, const char *text) {
    return strcmp(node->name->text, text) == 0;
}

// Near misses such as `System.out.print` and `system.out.println` count, so that the checker suggests the right name.
static bool is_dotted_built_in(const Node *receiver, const Node *call) {
    if (receiver->kind == NODE_MEMBER && receiver->children[0]->kind == NODE_NAME)
        return is_named(call, "println") || (is_named(receiver->children[0], "System") && is_named(receiver, "out"));
    if (receiver->kind != NODE_NAME)
        return false;
    return is_named(call, "println") ||
           (is_named(receiver, "Object") && (is_named(call, "keys") || is_named(call, "Keys")));
}

static void add_dotted_path(Builder *text, const Node *path) {
    if (path->kind == NODE_MEMBER)
        add_dotted_path(text, path->children[0]);
    builder_add_bytes(text, path->name->text, path->name->size);
    builder_add_char(text, '.');
}

static void name_dotted_call(Parser *p, Node *call, const Node *receiver) {
    p->text.size = 0;
    add_dotted_path(&p->text, receiver);
    builder_add_bytes(&p->text, call->name->text, call->name->size);
    call->kind = NODE_CALL;
    call->name = names_intern(p->names, p->text.bytes, p->text.size);
    call->focus.start = call->span.start;
}

// member = "." NAME [ arguments ]
static Node *parse_member(Parser *p, Node *object, uint32_t start) {
    Node *node = node_open(p, NODE_MEMBER);
    node->span.start = start;
    parser_advance(p);
    expect_name(p, node);
    bool is_call = at(p, TOKEN_LEFT_PARENTHESIS);
    if (is_call && is_dotted_built_in(object, node)) {
        name_dotted_call(p, node, object);
    } else {
        node->kind = is_call ? NODE_METHOD_CALL : NODE_MEMBER;
        node_add(p, object);
    }
    if (is_call)
        parse_list(p, parse_expression);
    return node_close(p, node);
}

// suffix = index | member
Node *oakland_parse_suffix(Parser *p, Node *operand, uint32_t start) {
    if (at(p, TOKEN_DOT))
        return parse_member(p, operand, start);
    Node *node = node_open_around(p, NODE_INDEX, start, operand);
    node_add(p, parse_index(p));
    return node_close(p, node);
}
