// CompInterpreter's types, variables and functions.
#include "lang/compinterpreter/parser.h"

enum { MOST_DIMENSIONS = 2 };

// ---- Types

void compinterpreter_limit_dimensions(Parser *p, uint32_t dimensions) {
    if (dimensions > MOST_DIMENSIONS)
        parser_fail(p, p->token.span, N_("found a third dimension; a vector has one or two"));
}

// type = type_name [ "[" "]" [ "[" "]" ] ]
Node *compinterpreter_parse_type(Parser *p) {
    Node *type = parse_type_name(p);
    for (uint32_t dimensions = 1; at(p, TOKEN_LEFT_BRACKET); dimensions++) {
        Node *array = node_open_around(p, NODE_TYPE_ARRAY, type->span.start, type);
        array->focus = type->focus;
        compinterpreter_limit_dimensions(p, dimensions);
        parser_advance(p);
        expect(p, TOKEN_RIGHT_BRACKET);
        type = node_close(p, array);
    }
    return halted(p) ? node_error(p, type->span.start) : type;
}

// annotation = ":" type
static Node *parse_annotation(Parser *p) {
    if (!take(p, TOKEN_COLON))
        parser_fail_expecting(p, N_("':' and a type"));
    return compinterpreter_parse_type(p);
}

// ---- Variables

static Node *parse_name(Parser *p) {
    Node *node = node_open(p, NODE_NAME);
    expect_name(p, node);
    return node_close(p, node);
}

// A declaration that got as far as its name still declares it.
static Node *variable_named(Parser *p, const Node *name, Node *type, Node *initialiser) {
    Node *node = node_open_around(p, NODE_VARIABLE, name->span.start, type);
    node->name = name->name;
    node->focus = name->focus;
    node->is_broken = name->name && statement_has_failed(p);
    node_add(p, node->is_broken ? node_error(p, name->span.end) : initialiser);
    return node_close(p, node);
}

// variable_declaration = ( "let" | "const" ) NAME { "," NAME } annotation initialiser ";"
// The value is evaluated once: the first variable takes it, and the others copy that one.
Node *compinterpreter_parse_variables(Parser *p) {
    Token keyword = p->token;
    Node *names = node_open(p, NODE_BLOCK);
    do {
        parser_advance(p);
        node_add(p, parse_name(p));
    } while (at(p, TOKEN_COMMA));
    node_close(p, names);
    Node *type = parse_annotation(p);
    Node *value = parse_initialiser(p);
    expect_semicolon(p);

    Node *variable = p->placeholder;
    for (uint32_t i = 0; i < names->child_count && names->children[i]->name; i++) {
        if (i > 0 && p->statement.is_in_list)
            node_add(p, variable);
        bool copies = i > 0 && value->kind != NODE_EMPTY;
        variable = variable_named(p, names->children[i], type, copies ? names->children[0] : value);
        variable->is_constant = keyword.kind == TOKEN_CONST;
        if (i == 0)
            variable->span.start = keyword.span.start;
    }
    return variable;
}

// binding = NAME annotation initialiser
static Node *parse_binding(Parser *p) {
    Node *name = parse_name(p);
    Node *type = parse_annotation(p);
    return variable_named(p, name, type, parse_initialiser(p));
}

// loop_variable = ( "let" | "const" ) binding
Node *compinterpreter_parse_loop_variable(Parser *p) {
    Token keyword = p->token;
    parser_advance(p);
    Node *node = parse_binding(p);
    node->is_constant = keyword.kind == TOKEN_CONST;
    node->span.start = keyword.span.start;
    return node;
}

// ---- Functions

// parameter = binding
static Node *parse_parameter(Parser *p) {
    if (at(p, TOKEN_TYPE))
        return parser_fail(p, p->token.span, N_("expected the parameter's name before its type, as in 'n: int'"));
    return parse_binding(p);
}

static Node *finish_function(Parser *p, uint32_t start, Node *result, const Node *name) {
    Node *node = node_open_around(p, NODE_FUNCTION, start, result);
    node->name = name->name;
    node->focus = name->focus;
    if (node->name)
        p->diagnostics->scope = node->name->text;
    node_add(p, parse_parameters(p, parse_parameter));
    Node *body = parse_block(p);
    node_add(p, halted(p) ? node_error(p, body->span.start) : body);
    node->is_broken = node->name && (halted(p) || result->kind == NODE_ERROR);
    return node_close(p, node);
}

// function_declaration = "function" type NAME parameters block
Node *compinterpreter_parse_function(Parser *p) {
    uint32_t start = p->token.span.start;
    parser_advance(p);
    bool lacks_type = at(p, TOKEN_NAME) && peek(p).kind == TOKEN_LEFT_PARENTHESIS;
    if (lacks_type)
        parser_report(p, p->token.span, N_("expected a result type, or 'void', before the function '%s'"),
                      parser_excerpt(p, p->token.span));
    Node *result = lacks_type ? node_error(p, start) : compinterpreter_parse_type(p);
    return finish_function(p, start, result, parse_name(p));
}

// `int n = 1;` and `void f() {}` are one mistake each, and still declare their names.
Node *compinterpreter_parse_c_declaration(Parser *p) {
    Node *type = compinterpreter_parse_type(p);
    Node *name = parse_name(p);
    if (at(p, TOKEN_LEFT_PARENTHESIS)) {
        parser_report(p, type->span, N_("expected 'function' before the result type"));
        return finish_function(p, type->span.start, type, name);
    }
    parser_fail(p, type->span, N_("expected 'let' or 'const'; this declaration is written 'let %s: %s'"),
                parser_excerpt(p, name->span), parser_excerpt(p, type->span));
    return variable_named(p, name, type, p->placeholder);
}
