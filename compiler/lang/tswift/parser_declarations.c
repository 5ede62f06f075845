// T-Swift's types, variables, functions and structs.
#include <string.h>

#include "lang/tswift/parser.h"

// type = primitive_type | NAME | "[" type "]"
Node *tswift_parse_type(Parser *p) {
    if (at(p, TOKEN_TYPE) || at(p, TOKEN_NAME)) {
        Node *node = node_from_token(p, NODE_TYPE_NAME);
        node->name = parser_intern(p, node->span);
        return node;
    }
    if (!at(p, TOKEN_LEFT_BRACKET))
        return parser_fail_expecting(p, N_("a type"));
    Node *node = node_open(p, NODE_TYPE_ARRAY);
    parser_descend(p, &p->expression_depth);
    parser_advance(p);
    node_add(p, tswift_parse_type(p));
    expect(p, TOKEN_RIGHT_BRACKET);
    p->expression_depth--;
    return node_close(p, node);
}

// annotation = type [ "?" ]
static Node *parse_annotation(Parser *p) {
    Node *type = tswift_parse_type(p);
    if (halted(p))
        return node_error(p, p->previous.span.end);
    if (!at(p, TOKEN_QUESTION))
        return type;
    Node *node = node_open_around(p, NODE_TYPE_OPTIONAL, type->span.start, type);
    node->focus = type->focus;
    parser_advance(p);
    return node_close(p, node);
}

// ---- Variables

// binding = NAME ( ":" annotation [ "=" expression ] | "=" expression )
// Adds the type, and returns the initialiser.
static Node *parse_binding(Parser *p, Node *node) {
    expect_name(p, node);
    if (!at(p, TOKEN_COLON) && !at(p, TOKEN_ASSIGN))
        parser_fail_expecting_either(p, TOKEN_COLON, TOKEN_ASSIGN);
    node_add(p, take(p, TOKEN_COLON) ? parse_annotation(p) : node_empty(p));
    return take(p, TOKEN_ASSIGN) ? parse_expression(p) : node_empty(p);
}

// variable_declaration = ( "var" | "let" ) binding
Node *tswift_parse_variable(Parser *p) {
    bool is_constant = at(p, TOKEN_CONST);
    Node *node = node_open(p, NODE_VARIABLE);
    for (;;) {
        node->is_constant = is_constant;
        parser_advance(p);
        Node *initialiser = parse_binding(p, node);
        if (!at(p, TOKEN_COMMA) || peek(p).kind != TOKEN_NAME) {
            expect_semicolon(p);
            return close_variable(p, node, initialiser);
        }
        // `var a = 1, b = 2` is one mistake, and declares both names.
        if (!p->statement.is_flawed)
            parser_report(p, p->token.span, N_("found ','; each variable takes a declaration of its own"));
        p->statement.is_flawed = true;
        node_add(p, close_variable(p, node, initialiser));
        node = node_open(p, NODE_VARIABLE);
    }
}

// ---- Functions

// parameter = [ NAME ] NAME ":" [ "inout" ] annotation
static Node *parse_parameter(Parser *p) {
    Node *node = node_open(p, NODE_VARIABLE);
    Node *label = node_open(p, NODE_LABEL);
    expect_name(p, label);
    node_close(p, label);
    node->name = label->name;
    if (at(p, TOKEN_NAME))
        expect_name(p, node);
    expect(p, TOKEN_COLON);
    node->is_inout = take(p, TOKEN_INOUT);
    node->is_constant = !node->is_inout;
    node_add(p, parse_annotation(p));
    node_add(p, node_empty(p));
    if (label->name && strcmp(label->name->text, "_") != 0)
        node_add(p, label);
    return node_close(p, node);
}

// result = [ "->" annotation ]
static Node *parse_result(Parser *p) {
    if (take(p, TOKEN_ARROW))
        return parse_annotation(p);
    if (!at(p, TOKEN_LEFT_BRACE) && !p->token.starts_line)
        parser_fail_expecting_either(p, TOKEN_ARROW, TOKEN_LEFT_BRACE);
    return halted(p) ? node_error(p, p->previous.span.end) : node_empty(p);
}

// function_declaration = [ "mutating" ] "func" NAME parameters result block
Node *tswift_parse_function(Parser *p) {
    Node *node = node_open(p, NODE_FUNCTION);
    node->is_mutating = take(p, TOKEN_MUTATING);
    if (node->is_mutating && p->statement_depth == 0) {
        parser_report(p, node->focus, N_("only a method of a struct can be 'mutating'"));
        p->statement.is_flawed = true;
        node->is_mutating = false;
    }
    expect(p, TOKEN_FUNCTION);
    expect_name(p, node);
    if (node->name)
        p->diagnostics->scope = node->name->text;
    Node *parameters = parse_parameters(p, parse_parameter);
    node_add(p, parse_result(p));
    node_add(p, parameters);
    Node *body = parse_block(p);
    node_add(p, halted(p) ? node_error(p, body->span.start) : body);
    return close_declaration(p, node);
}

// ---- Structs

// member = variable_declaration | function_declaration
static Node *parse_member(Parser *p) {
    tswift_correct_first_word(p);
    if (at(p, TOKEN_VAR) || at(p, TOKEN_CONST))
        return tswift_parse_variable(p);
    if (at(p, TOKEN_FUNCTION) || at(p, TOKEN_MUTATING))
        return tswift_parse_function(p);
    return parser_fail_expecting(p, N_("'var', 'let' or 'func'"));
}

// struct_declaration = "struct" NAME "{" { member } "}"
Node *tswift_parse_struct(Parser *p) {
    Node *node = node_open(p, NODE_STRUCT);
    parser_advance(p);
    expect_name(p, node);
    node->is_broken = !parse_braced(p, parse_member) && node->name;
    return close_declaration(p, node);
}
