// Quetzal's declarations: variables, functions and structs.
#include "lang/quetzal/parser.h"

// type = ( "int" | "double" | "boolean" | "char" | "String" | "string" | "void" | NAME ) { "[" "]" }
static Node *parse_type(Parser *p) {
    if (!at(p, TOKEN_TYPE) && !at(p, TOKEN_NAME))
        return parser_fail_expecting(p, N_("a type"));
    Node *element = node_from_token(p, NODE_TYPE_NAME);
    element->name = parser_intern(p, element->span);
    if (!at(p, TOKEN_LEFT_BRACKET))
        return element;
    // Any array may hold arrays, so `T[][]` is `T[]`.
    Node *array = node_open_around(p, NODE_TYPE_ARRAY, element->span.start, element);
    array->focus = element->focus;
    while (take(p, TOKEN_LEFT_BRACKET))
        expect(p, TOKEN_RIGHT_BRACKET);
    return node_close(p, array);
}

// Leaves the declaration open, as a NODE_VARIABLE.
static Node *open_declaration(Parser *p) {
    Node *node = node_open(p, NODE_VARIABLE);
    node_add(p, parse_type(p));
    expect_name(p, node);
    return node;
}

// ---- Variables

// for_variable = type NAME initialiser
Node *quetzal_parse_for_variable(Parser *p) {
    Node *node = open_declaration(p);
    return close_variable(p, node, parse_initialiser(p));
}

// variable_declaration = type NAME initialiser { "," NAME initialiser } ";"
// Each name is a declaration of its own; all but the last are added to the enclosing list.
static Node *finish_variables(Parser *p, Node *node) {
    if (at(p, TOKEN_NAME) && !p->token.starts_line)
        parser_fail_expecting_either(p, TOKEN_ASSIGN, TOKEN_SEMICOLON);
    Node *initialiser = parse_initialiser(p);
    while (at(p, TOKEN_COMMA)) {
        node_add(p, close_variable(p, node, initialiser));
        Node *type = node->children[0];
        parser_advance(p);
        node = node_open(p, NODE_VARIABLE);
        node_add(p, type);
        expect_name(p, node);
        initialiser = parse_initialiser(p);
    }
    expect_semicolon(p);
    close_variable(p, node, initialiser);
    // Any two words read as a declaration, and the first of them need not have been meant as a type.
    if (node->is_broken && initialiser->kind == NODE_EMPTY && p->statement.first.kind == TOKEN_NAME)
        node->children[0] = node_error(p, node->span.start);
    return node;
}

// ---- Functions

// parameter = type NAME
static Node *parse_parameter(Parser *p) {
    TokenKind next = at(p, TOKEN_NAME) ? peek(p).kind : TOKEN_END;
    if (next == TOKEN_COMMA || next == TOKEN_RIGHT_PARENTHESIS || next == TOKEN_COLON)
        return parser_fail(p, p->token.span, N_("expected a type before the parameter '%s'"),
                           parser_excerpt(p, p->token.span));
    Node *node = open_declaration(p);
    node_add(p, node_empty(p));
    return node_close(p, node);
}

// function_declaration = ( type | "function" ) NAME parameters block
static Node *finish_function(Parser *p, Node *node) {
    node->kind = NODE_FUNCTION;
    if (node->name)
        p->diagnostics->scope = node->name->text;
    node_add(p, parse_parameters(p, parse_parameter));
    // A C prototype declares nothing, or the function itself would come second.
    bool is_prototype = at(p, TOKEN_SEMICOLON);
    Node *body = parse_block(p);
    node_add(p, halted(p) ? node_error(p, body->span.start) : body);
    return is_prototype ? node_close(p, node) : close_declaration(p, node);
}

static Node *parse_procedure(Parser *p) {
    Node *node = node_open(p, NODE_FUNCTION);
    node_add(p, node_from_token(p, NODE_EMPTY));
    expect_name(p, node);
    return finish_function(p, node);
}

static Node *parse_typed_declaration(Parser *p) {
    Node *node = open_declaration(p);
    return at(p, TOKEN_LEFT_PARENTHESIS) ? finish_function(p, node) : finish_variables(p, node);
}

// declaration = variable_declaration | function_declaration
Node *quetzal_parse_declaration(Parser *p) {
    if (at(p, TOKEN_FUNCTION))
        return parse_procedure(p);
    if (p->statement.is_in_list)
        return parse_typed_declaration(p);
    // As a body without braces, `int a, b;` needs a list for its names.
    Node *block = node_open(p, NODE_BLOCK);
    node_add(p, parse_typed_declaration(p));
    return node_close(p, block);
}

// `T x` or `T[]`, but not `int.parse(s)`, `string(x)`, or the two halves of `Tot@l`.
bool quetzal_at_declaration(const Parser *p) {
    Lexer ahead = p->lexer;
    Token next = lexer_next(&ahead);
    if (at(p, TOKEN_TYPE))
        return next.kind != TOKEN_DOT && next.kind != TOKEN_LEFT_PARENTHESIS && next.kind != TOKEN_HASH;
    if (!at(p, TOKEN_NAME))
        return false;
    if (next.kind == TOKEN_LEFT_BRACKET)
        return lexer_next(&ahead).kind == TOKEN_RIGHT_BRACKET;
    return next.kind == TOKEN_NAME && !next.follows_stray;
}

// ---- Structs

// field = type NAME, and a "," unless it is the last
static Node *parse_field(Parser *p) {
    Node *node = open_declaration(p);
    Node *initialiser = node_empty(p);
    if (halted(p) || take(p, TOKEN_COMMA) || at(p, TOKEN_RIGHT_BRACE))
        return close_variable(p, node, initialiser);
    // With C's `;`, or with nothing at the end of its line, the field stands.
    if (!at(p, TOKEN_SEMICOLON) && !p->token.starts_line)
        parser_fail_expecting_either(p, TOKEN_COMMA, TOKEN_RIGHT_BRACE);
    else if (!at(p, TOKEN_SEMICOLON) || peek(p).kind != TOKEN_RIGHT_BRACE)
        parser_report_missing(p, TOKEN_COMMA);
    return close_variable(p, node, initialiser);
}

// struct_declaration = "struct" NAME "{" field { "," field } [ "," ] "}"
Node *quetzal_parse_struct(Parser *p) {
    return parse_struct(p, parse_field);
}
