// Assignments, increments and calls, as statements.
#include "syntax/parser.h"

static const struct {
    NodeKind kind;
    Operator operation;
} updates[TOKEN_KIND_COUNT] = {
    [TOKEN_ASSIGN] = {NODE_ASSIGN, OPERATOR_NONE},
    [TOKEN_PLUS_ASSIGN] = {NODE_ASSIGN, OPERATOR_ADD},
    [TOKEN_MINUS_ASSIGN] = {NODE_ASSIGN, OPERATOR_SUBTRACT},
    [TOKEN_PLUS_PLUS] = {NODE_INCREMENT, OPERATOR_ADD},
    [TOKEN_MINUS_MINUS] = {NODE_INCREMENT, OPERATOR_SUBTRACT},
};

// simple_statement = target ( "=" | "+=" | "-=" ) expression | target ( "++" | "--" ) | expression
Node *parse_action(Parser *p) {
    Span first = p->token.span;
    Node *left = parse_expression(p);
    NodeKind kind = updates[p->token.kind].kind;
    Node *node = node_open_around(p, kind == NODE_EMPTY ? NODE_EXPRESSION : kind, first.start, left);
    if (kind == NODE_EMPTY) {
        if (p->syntax->lacks_bare_expressions && left->kind != NODE_CALL)
            parser_fail_expecting(p, N_("an assignment or a call"));
        node->focus = first;
        return node_close(p, node);
    }
    if (left->kind != NODE_NAME && left->kind != NODE_INDEX && left->kind != NODE_MEMBER)
        parser_fail(p, left->span, N_("expected a variable, an element or a field before '%s'"),
                    parser_excerpt(p, p->token.span));
    node->operation = updates[p->token.kind].operation;
    parser_advance(p);
    if (kind == NODE_ASSIGN)
        node_add(p, parse_expression(p));
    return node_close(p, node);
}

// `f(int a) {` has been reported; it still declares `f`, so that its calls raise no message.
static Node *untyped_function(Parser *p) {
    Span name = p->statement.first.span;
    Node *node = node_open_around(p, NODE_FUNCTION, name.start, node_error(p, name.start));
    node->name = parser_intern(p, name);
    node->focus = name;
    p->diagnostics->scope = node->name->text;
    node_add(p, node_error(p, name.end));
    node_add(p, node_error(p, name.end));
    node->is_broken = true;
    return node_close(p, node);
}

// expression_statement = simple_statement ";"
Node *parse_action_statement(Parser *p) {
    Node *node = parse_action(p);
    expect_semicolon(p);
    node->span.end = p->previous.span.end;
    return p->statement.opening == OPENING_UNTYPED_FUNCTION ? untyped_function(p) : node;
}
