// Those of Quetzal's statements that other languages do not share.
#include "lang/quetzal/parser.h"

// for_in_statement = "for" NAME "in" expression block
static Node *finish_for_in(Parser *p, Node *node) {
    node->kind = NODE_FOR_EACH;
    Node *variable = node_open(p, NODE_VARIABLE);
    node_add(p, node_empty(p));
    expect_name(p, variable);
    node_add(p, node_empty(p));
    node_add(p, node_close(p, variable));
    expect(p, TOKEN_IN);
    node_add(p, parse_expression(p));
    node_add(p, parse_block(p));
    return node_close(p, node);
}

// for_start = [ for_variable | simple_statement ]
static Node *parse_for_start(Parser *p) {
    if (quetzal_at_declaration(p))
        return quetzal_parse_for_variable(p);
    return at(p, TOKEN_SEMICOLON) ? node_empty(p) : parse_action(p);
}

// for_statement = "for" "(" for_start ";" [ condition ] ";" [ simple_statement ] ")" body
static Node *parse_for(Parser *p) {
    Node *node = node_open(p, NODE_FOR);
    parser_advance(p);
    if (at(p, TOKEN_NAME))
        return finish_for_in(p, node);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    node_add(p, parse_for_start(p));
    if (at(p, TOKEN_IN) || at(p, TOKEN_COLON))
        parser_fail(p, p->token.span, N_("a loop over values has no parentheses and no type, as in 'for x in a { }'"));
    expect(p, TOKEN_SEMICOLON);
    node_add(p, at(p, TOKEN_SEMICOLON) ? node_empty(p) : parse_condition(p));
    expect(p, TOKEN_SEMICOLON);
    node_add(p, at(p, TOKEN_RIGHT_PARENTHESIS) ? node_empty(p) : parse_action(p));
    expect_header_end(p);
    node_add(p, parse_body(p));
    return node_close(p, node);
}

// `string(x)` and `int.parse(s)` start with a type.
static bool at_expression(const Parser *p) {
    return at(p, TOKEN_TYPE) ? !quetzal_at_declaration(p) : parser_starts_expression(p, p->token.kind);
}

// return_statement = "return" [ expression ] ";"
static Node *parse_return_statement(Parser *p) {
    Node *node = node_open(p, NODE_RETURN);
    parser_advance(p);
    node_add(p, at_expression(p) ? parse_expression(p) : node_empty(p));
    expect_semicolon(p);
    return node_close(p, node);
}

// statement = declaration | struct_declaration | block | if_statement | switch_statement | while_statement
//           | do_statement | for_statement | for_in_statement | jump_statement | return_statement
//           | expression_statement
Node *quetzal_parse_statement(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_FUNCTION: return quetzal_parse_declaration(p);
    case TOKEN_STRUCT: return quetzal_parse_struct(p);
    case TOKEN_LEFT_BRACE: return parse_block(p);
    case TOKEN_IF: return parse_if(p);
    case TOKEN_SWITCH: return parse_switch(p);
    case TOKEN_WHILE: return parse_while(p);
    case TOKEN_DO: return parse_do(p, TOKEN_WHILE);
    case TOKEN_FOR: return parse_for(p);
    case TOKEN_BREAK: return parse_jump(p, NODE_BREAK);
    case TOKEN_CONTINUE: return parse_jump(p, NODE_CONTINUE);
    case TOKEN_RETURN: return parse_return_statement(p);
    case TOKEN_ELSE: return parser_fail(p, p->token.span, N_("found an 'else' that follows no 'if'"));
    default: break;
    }
    if (quetzal_at_declaration(p))
        return quetzal_parse_declaration(p);
    return at_expression(p) ? parse_action_statement(p) : parser_fail_expecting(p, N_("a statement"));
}
