// CompInterpreter's operands. The operators between them are rows in syntax.c.
#include <string.h>
#include <strings.h>

#include "lang/compinterpreter/parser.h"

static bool at_word(const Parser *p, const char *word) {
    size_t size = p->token.span.end - p->token.span.start;
    return at(p, TOKEN_NAME) && size == strlen(word) &&
           strncasecmp(p->lexer.text + p->token.span.start, word, size) == 0;
}

static void expect_word(Parser *p, const char *word) {
    if (at_word(p, word))
        parser_advance(p);
    else
        parser_fail_expecting_word(p, word);
}

// argument = [ NAME "=" ] expression
static Node *parse_argument(Parser *p) {
    if (!at(p, TOKEN_NAME) || peek(p).kind != TOKEN_ASSIGN)
        return parse_expression(p);
    Node *node = node_open(p, NODE_LABELLED);
    expect_name(p, node);
    parser_advance(p);
    node_add(p, parse_expression(p));
    return node_close(p, node);
}

// call = NAME "(" [ argument { "," argument } ] ")"
Node *compinterpreter_parse_call(Parser *p) {
    Node *node = node_open(p, NODE_CALL);
    expect_name(p, node);
    parse_list(p, parse_argument);
    return node_close(p, node);
}

// cast = "cast" "(" expression "as" type ")"
static Node *parse_cast(Parser *p) {
    Node *node = node_open(p, NODE_CAST);
    expression_enter(p);
    parser_advance(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    node_add(p, parse_expression(p));
    expect_word(p, "as");
    node_add(p, compinterpreter_parse_type(p));
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    expression_leave(p);
    return node_close(p, node);
}

// named = cast | call | NAME
static Node *parse_named(Parser *p) {
    if (peek(p).kind == TOKEN_LEFT_PARENTHESIS)
        return at_word(p, "cast") ? parse_cast(p) : compinterpreter_parse_call(p);
    Node *node = node_open(p, NODE_NAME);
    expect_name(p, node);
    return node_close(p, node);
}

// ternary = "if" "(" condition ")" expression ":" expression
static Node *parse_ternary(Parser *p) {
    Node *node = node_open(p, NODE_TERNARY);
    expression_enter(p);
    parser_advance(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    node_add(p, parse_condition(p));
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    node_add(p, parse_expression(p));
    expect(p, TOKEN_COLON);
    node_add(p, parse_expression(p));
    expression_leave(p);
    return node_close(p, node);
}

// new_vector = "new" "vector" type_name index [ index ]
static Node *parse_new_vector(Parser *p) {
    Node *node = node_open(p, NODE_NEW_ARRAY);
    parser_advance(p);
    expect_word(p, "vector");
    node_add(p, parse_type_name(p));
    uint32_t dimensions = 0;
    do {
        compinterpreter_limit_dimensions(p, ++dimensions);
        node_add(p, parse_index(p));
    } while (at(p, TOKEN_LEFT_BRACKET));
    return node_close(p, node);
}

// primary = literal | named | parenthesised | ternary | vector_literal | new_vector
Node *compinterpreter_parse_primary(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_NAME: return parse_named(p);
    case TOKEN_LEFT_PARENTHESIS: return parse_parenthesised(p);
    case TOKEN_IF: return parse_ternary(p);
    case TOKEN_LEFT_BRACKET: return parse_array_literal(p, TOKEN_RIGHT_BRACKET);
    case TOKEN_NEW: return parse_new_vector(p);
    default: return token_is_literal(p->token.kind) ? parse_literal(p) : parser_fail_expecting(p, N_("an expression"));
    }
}

// suffix = index
Node *compinterpreter_parse_suffix(Parser *p, Node *operand, uint32_t start) {
    if (at(p, TOKEN_DOT))
        return parser_fail(p, p->token.span,
                           N_("found '.', but values have no members; call a function, as in len(v)"));
    Node *node = node_open_around(p, NODE_INDEX, start, operand);
    node_add(p, parse_index(p));
    return node_close(p, node);
}

// type_test = relation "is" ( type | "null" )
Node *compinterpreter_parse_is(Parser *p, Node *left, uint32_t start, int loosest) {
    if (loosest > LEVEL_RELATION || !at_word(p, "is"))
        return NULL;
    Node *node = node_open_around(p, NODE_IS, start, left);
    parser_advance(p);
    node_add(p, at(p, TOKEN_NULL) ? parse_literal(p) : compinterpreter_parse_type(p));
    return node_close(p, node);
}
