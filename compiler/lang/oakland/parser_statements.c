// OakLand's declarations, and those of its statements that other languages do not share.
#include "lang/oakland/parser.h"

// ---- Declarations

// type = type_name { "[" "]" }
static Node *parse_type(Parser *p) {
    Node *type = parse_type_name(p);
    for (uint32_t dimensions = 0; at(p, TOKEN_LEFT_BRACKET);) {
        Node *array = node_open_around(p, NODE_TYPE_ARRAY, type->span.start, type);
        array->focus = type->focus;
        parser_descend(p, &dimensions);
        parser_advance(p);
        // `int[3] a` still declares `a`.
        if (at(p, TOKEN_INTEGER) && peek(p).kind == TOKEN_RIGHT_BRACKET) {
            if (!p->statement.is_flawed)
                parser_report(p, p->token.span,
                              N_("expected ']', but found a size; it goes after 'new', as in 'new int[5]'"));
            p->statement.is_flawed = true;
            parser_advance(p);
        }
        expect(p, TOKEN_RIGHT_BRACKET);
        type = node_close(p, array);
    }
    return type;
}

// declared = ( type | "var" ) NAME
// Leaves the declaration open, as a NODE_VARIABLE.
static Node *open_declaration(Parser *p) {
    Node *node = node_open(p, NODE_VARIABLE);
    node->is_constant = take(p, TOKEN_CONST);
    node_add(p, at(p, TOKEN_VAR) ? node_from_token(p, NODE_EMPTY) : parse_type(p));
    expect_name(p, node);
    return node;
}

// `int a, b;` is one mistake, and declares both names. Adds all but the last to the enclosing list.
static Node *parse_surplus_variables(Parser *p, Node *node) {
    parser_report(p, p->token.span, N_("expected ';', but found ','; each variable takes a declaration of its own"));
    p->statement.is_flawed = true;
    while (at(p, TOKEN_COMMA) && peek(p).kind == TOKEN_NAME) {
        node_add(p, close_variable(p, node, NULL));
        Node *type = node->children[0];
        parser_advance(p);
        node = node_open(p, NODE_VARIABLE);
        node_add(p, type);
        expect_name(p, node);
        parse_initialiser(p);
    }
    parser_halt(p);
    return close_variable(p, node, NULL);
}

// variable_declaration = declared initialiser ";"
static Node *finish_variable(Parser *p, Node *node) {
    if (at(p, TOKEN_NAME) && !p->token.starts_line)
        parser_fail_expecting_either(p, TOKEN_ASSIGN, TOKEN_SEMICOLON);
    Node *initialiser = parse_initialiser(p);
    if (at(p, TOKEN_COMMA) && p->statement.is_in_list && peek(p).kind == TOKEN_NAME)
        return parse_surplus_variables(p, node);
    expect_semicolon(p);
    close_variable(p, node, initialiser);
    // Any two words read as a declaration, and the first of them need not have been meant as a type.
    if (node->is_broken && initialiser->kind == NODE_EMPTY && p->statement.first.kind == TOKEN_NAME)
        node->children[0] = node_error(p, node->span.start);
    return node;
}

// parameter = type NAME
static Node *parse_parameter(Parser *p) {
    TokenKind next = at(p, TOKEN_NAME) ? peek(p).kind : TOKEN_END;
    if (next == TOKEN_COMMA || next == TOKEN_RIGHT_PARENTHESIS || next == TOKEN_COLON)
        return parser_fail(p, p->token.span, N_("expected a type before the parameter '%s'"),
                           parser_excerpt(p, p->token.span));
    Node *node = node_open(p, NODE_VARIABLE);
    node_add(p, parse_type(p));
    expect_name(p, node);
    node_add(p, node_empty(p));
    return node_close(p, node);
}

// function_declaration = type NAME parameters block
static Node *finish_function(Parser *p, Node *node) {
    node->kind = NODE_FUNCTION;
    p->diagnostics->scope = node->name->text;
    node_add(p, parse_parameters(p, parse_parameter));
    if (at(p, TOKEN_SEMICOLON) && peek(p).kind == TOKEN_LEFT_BRACE) {
        parser_report(p, p->token.span, N_("expected %s, but found %s"), "'{'", "';'");
        parser_advance(p);
    }
    // A C prototype declares nothing, or the function itself would come second.
    bool is_prototype = at(p, TOKEN_SEMICOLON);
    Node *body = parse_block(p);
    node_add(p, halted(p) ? node_error(p, body->span.start) : body);
    return is_prototype ? node_close(p, node) : close_declaration(p, node);
}

// declaration = variable_declaration | function_declaration
static Node *parse_declaration(Parser *p) {
    bool has_plain_type = at(p, TOKEN_TYPE) || at(p, TOKEN_NAME);
    Node *node = open_declaration(p);
    return has_plain_type && at(p, TOKEN_LEFT_PARENTHESIS) ? finish_function(p, node) : finish_variable(p, node);
}

// field = type NAME ";"
static Node *parse_field(Parser *p) {
    Node *node = node_open(p, NODE_VARIABLE);
    node_add(p, parse_type(p));
    expect_name(p, node);
    Node *initialiser = node_empty(p);
    expect_semicolon(p);
    return close_variable(p, node, initialiser);
}

// Whether the current name is a type: `T x` or `T[]`. The two halves of `Tot@l` are not.
static bool name_starts_declaration(const Parser *p) {
    Lexer ahead = p->lexer;
    Token next = lexer_next(&ahead);
    if (next.kind == TOKEN_LEFT_BRACKET)
        return lexer_next(&ahead).kind == TOKEN_RIGHT_BRACKET;
    return next.kind == TOKEN_NAME && !next.follows_stray;
}

static bool at_declaration(const Parser *p) {
    return at(p, TOKEN_TYPE) || at(p, TOKEN_VAR) || at(p, TOKEN_CONST) ||
           (at(p, TOKEN_NAME) && name_starts_declaration(p));
}

// `const int x` and `public static void f()` are one mistake each, and the declaration stands without those words.
static void skip_modifiers(Parser *p) {
    Lexer ahead = p->lexer;
    Span words = p->token.span;
    Token next = lexer_next(&ahead);
    for (; next.kind == TOKEN_NAME && !next.starts_line; next = lexer_next(&ahead))
        words.end = next.span.end;
    if (next.kind != TOKEN_TYPE || next.starts_line)
        return;
    TokenKind after_type = lexer_next(&ahead).kind;
    if (after_type != TOKEN_NAME && after_type != TOKEN_LEFT_BRACKET)
        return;
    parser_report(p, words, N_("expected the declaration to start with its type, but found '%s' before it"),
                  parser_excerpt(p, words));
    while (at(p, TOKEN_NAME))
        parser_advance(p);
}

// ---- Statements

// for_each_statement = "for" "(" declared ":" expression ")" body
static Node *finish_for_each(Parser *p, Node *node) {
    node->kind = NODE_FOR_EACH;
    parser_advance(p);
    node_add(p, parse_expression(p));
    expect_header_end(p);
    node_add(p, parse_body(p));
    return node_close(p, node);
}

// for_start = [ declared initialiser | simple_statement ]
static Node *parse_for_start(Parser *p, bool *is_for_each) {
    if (!at_declaration(p))
        return at(p, TOKEN_SEMICOLON) ? node_empty(p) : parse_action(p);
    Node *variable = open_declaration(p);
    *is_for_each = at(p, TOKEN_COLON);
    return close_variable(p, variable, parse_initialiser(p));
}

// for_statement = "for" "(" for_start ";" [ condition ] ";" [ simple_statement ] ")" body
static Node *parse_for(Parser *p) {
    Node *node = node_open(p, NODE_FOR);
    parser_advance(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    bool is_for_each = false;
    node_add(p, parse_for_start(p, &is_for_each));
    if (p->statement.is_flawed)
        parser_halt(p);
    if (is_for_each)
        return finish_for_each(p, node);
    expect(p, TOKEN_SEMICOLON);
    node_add(p, at(p, TOKEN_SEMICOLON) ? node_empty(p) : parse_condition(p));
    expect(p, TOKEN_SEMICOLON);
    node_add(p, at(p, TOKEN_RIGHT_PARENTHESIS) ? node_empty(p) : parse_action(p));
    expect_header_end(p);
    node_add(p, parse_body(p));
    return node_close(p, node);
}

// statement = declaration | struct_declaration | block | if_statement | switch_statement | while_statement
//           | for_statement | for_each_statement | jump_statement | return_statement | expression_statement
Node *oakland_parse_statement(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_STRUCT: return parse_struct(p, parse_field);
    case TOKEN_LEFT_BRACE: return parse_block(p);
    case TOKEN_IF: return parse_if(p);
    case TOKEN_SWITCH: return parse_switch(p);
    case TOKEN_WHILE: return parse_while(p);
    case TOKEN_FOR: return parse_for(p);
    case TOKEN_BREAK: return parse_jump(p, NODE_BREAK);
    case TOKEN_CONTINUE: return parse_jump(p, NODE_CONTINUE);
    case TOKEN_RETURN: return parse_return(p);
    case TOKEN_NAME: skip_modifiers(p); break;
    case TOKEN_ELSE: return parser_fail(p, p->token.span, N_("found an 'else' that follows no 'if'"));
    default: break;
    }
    if (at_declaration(p))
        return parse_declaration(p);
    if (parser_starts_expression(p, p->token.kind))
        return parse_action_statement(p);
    return parser_fail_expecting(p, N_("a statement"));
}
