// Expressions, driven by a language's tables of operators. Its own rules supply the operands.
#include "syntax/parser.h"

bool parser_starts_expression(const Parser *p, TokenKind kind) {
    switch (kind) {
    case TOKEN_MALFORMED:
    case TOKEN_UNCLOSED_TEXT:
    case TOKEN_NAME:
    case TOKEN_NEW:
    case TOKEN_SELF:
    case TOKEN_LEFT_PARENTHESIS:
    case TOKEN_LEFT_BRACKET:
    case TOKEN_LEFT_BRACE:
    case TOKEN_MINUS_MINUS: return true;
    case TOKEN_IF: return p->syntax->has_if_expressions;
    default: return token_is_literal(kind) || p->syntax->prefix_operators[kind].kind != NODE_EMPTY;
    }
}

// ---- Nesting

void expression_enter(Parser *p) {
    parser_descend(p, &p->expression_depth);
    if (p->deepest < p->expression_depth)
        p->deepest = p->expression_depth;
}

void expression_leave(Parser *p) {
    p->expression_depth--;
}

// ---- Literals

// `node` is open, at the minus sign if there is one.
static Node *finish_integer(Parser *p, Node *node, bool is_negative) {
    bool is_hexadecimal;
    uint64_t magnitude = lexer_integer_value(&p->lexer, p->token.span, &is_hexadecimal);
    uint64_t largest = is_hexadecimal ? UINT32_MAX : (uint64_t)INT32_MAX + is_negative;
    node->kind = NODE_INTEGER;
    node->integer = (int32_t)(uint32_t)(is_negative ? 0 - magnitude : magnitude);
    parser_advance(p);
    node_close(p, node);
    node->focus = node->span;
    if (magnitude <= largest)
        return node;
    diagnose(p->diagnostics, CEIBA_LEXICAL, CEIBA_ERROR, node->span,
             N_("the integer %s is out of range; expected one from -2147483648 to 2147483647"),
             parser_excerpt(p, node->span));
    return parser_halt(p);
}

// literal = INTEGER | REAL | STRING | CHARACTER | "true" | "false" | "null"
Node *parse_literal(Parser *p) {
    Token token = p->token;
    if (token.kind == TOKEN_INTEGER)
        return finish_integer(p, node_open(p, NODE_INTEGER), false);
    Node *node = node_from_token(p, NODE_NULL);
    switch (token.kind) {
    case TOKEN_REAL:
        node->kind = NODE_REAL;
        node->name = parser_intern(p, token.span);
        break;
    case TOKEN_STRING:
        p->text.size = 0;
        lexer_string_value(&p->lexer, token.span, &p->text);
        node->kind = NODE_STRING;
        node->name = names_intern(p->names, p->text.bytes, p->text.size);
        break;
    case TOKEN_CHARACTER:
        node->kind = NODE_CHARACTER;
        node->integer = lexer_character_value(&p->lexer, token.span);
        break;
    case TOKEN_TRUE:
    case TOKEN_FALSE:
        node->kind = NODE_BOOLEAN;
        node->integer = token.kind == TOKEN_TRUE;
        break;
    default: break;
    }
    return node;
}

// ---- Brackets

// parenthesised = "(" expression ")"
Node *parse_parenthesised(Parser *p) {
    expression_enter(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    Node *inner = parse_expression(p);
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    expression_leave(p);
    return inner;
}

static void parse_items(Parser *p, Rule *item, TokenKind closing, bool may_end_in_comma) {
    if (take(p, closing))
        return;
    do
        node_add(p, item(p));
    while (take(p, TOKEN_COMMA) && !(may_end_in_comma && at(p, closing)));
    if (!take(p, closing))
        parser_fail_expecting_either(p, TOKEN_COMMA, closing);
}

// list = "(" [ item { "," item } ] ")"
void parse_list(Parser *p, Rule *item) {
    expression_enter(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    parse_items(p, item, TOKEN_RIGHT_PARENTHESIS, false);
    expression_leave(p);
}

// literal_list = opening [ item { "," item } [ "," ] ] closing
void parse_literal_list(Parser *p, Rule *item, TokenKind closing) {
    expression_enter(p);
    parser_advance(p);
    parse_items(p, item, closing, true);
    expression_leave(p);
}

// index = "[" expression "]"
Node *parse_index(Parser *p) {
    expression_enter(p);
    expect(p, TOKEN_LEFT_BRACKET);
    Node *index = parse_expression(p);
    expect(p, TOKEN_RIGHT_BRACKET);
    expression_leave(p);
    return index;
}

// ---- Operators

static bool is_subtraction_of_negative(const Parser *p, uint32_t start);

static bool at_suffix(const Parser *p, uint32_t start) {
    if (at(p, TOKEN_LEFT_BRACKET) || at(p, TOKEN_DOT))
        return true;
    return p->syntax->has_postfix_increments &&
           (at(p, TOKEN_PLUS_PLUS) || (at(p, TOKEN_MINUS_MINUS) && !is_subtraction_of_negative(p, start)));
}

// postfix = primary { suffix }
static Node *parse_suffixes(Parser *p, Node *operand, uint32_t start) {
    while (at_suffix(p, start)) {
        // A suffix pushes all that came before it one level down.
        parser_descend(p, &p->deepest);
        if (!halted(p))
            operand = p->syntax->suffix(p, operand, start);
    }
    return operand;
}

// Makes the current `--` a `-`, and leaves the other to be read next.
static void split_minus_minus(Parser *p) {
    if (p->token.has_fault)
        parser_report_faults(p);
    p->token.kind = TOKEN_MINUS;
    p->lexer.position = --p->token.span.end;
}

static Node *parse_unary(Parser *p);

static Node *parse_prefixed(Parser *p, PrefixOperator prefix) {
    Node *node = node_open(p, prefix.kind);
    if (prefix.operation == OPERATOR_NEGATE && peek(p).kind == TOKEN_INTEGER) {
        // The sign is part of the literal, or -2147483648 could not be written.
        parser_advance(p);
        return finish_integer(p, node, true);
    }
    node->operation = prefix.operation;
    node->is_prefix = prefix.kind == NODE_INCREMENT;
    expression_enter(p);
    parser_advance(p);
    int reach = prefix.operation == OPERATOR_NOT ? p->syntax->not_precedence : 0;
    node_add(p, reach ? parse_binary(p, reach) : parse_unary(p));
    expression_leave(p);
    return node_close(p, node);
}

// unary = prefix_operator unary | postfix
static Node *parse_unary(Parser *p) {
    if (at(p, TOKEN_MINUS_MINUS) && p->syntax->prefix_operators[TOKEN_MINUS_MINUS].kind == NODE_EMPTY)
        split_minus_minus(p);
    uint32_t start = p->token.span.start;
    uint32_t deepest_before = p->deepest;
    p->deepest = p->expression_depth;
    PrefixOperator prefix = p->syntax->prefix_operators[p->token.kind];
    Node *operand = prefix.kind == NODE_EMPTY ? p->syntax->primary(p) : parse_prefixed(p, prefix);
    operand = parse_suffixes(p, operand, start);
    if (p->deepest < deepest_before)
        p->deepest = deepest_before;
    return operand;
}

// `a--b` subtracts, and `a--` is left for the statement. So is an `a--` that lacks the `;` at the end of its line.
static bool is_subtraction_of_negative(const Parser *p, uint32_t start) {
    Lexer ahead = p->lexer;
    Token next = lexer_next(&ahead);
    if (p->syntax->has_postfix_increments && (next.kind == TOKEN_MINUS || next.kind == TOKEN_HASH))
        return false; // `a-- - b`
    bool may_end_statement = next.starts_line && start == p->statement.first.span.start;
    bool is_conversion = next.kind == TOKEN_TYPE && lexer_next(&ahead).kind == TOKEN_LEFT_PARENTHESIS;
    return (is_conversion || parser_starts_expression(p, next.kind)) && next.kind != TOKEN_LEFT_BRACE &&
           !may_end_statement;
}

static void reject_compound_assignment(Parser *p, const Node *binary) {
    bool is_arithmetic = binary->operation >= OPERATOR_ADD && binary->operation <= OPERATOR_REMAINDER;
    if (!is_arithmetic || p->token.span.start != binary->focus.end)
        return;
    const char *symbol = parser_excerpt(p, binary->focus);
    parser_fail(p, (Span){binary->focus.start, p->token.span.end},
                N_("the language has no operator '%s='; write it in full, as in 'x = x %s y'"), symbol, symbol);
}

// binary = unary { binary_operator unary }, grouped by precedence climbing
static Node *parse_operations(Parser *p, int loosest) {
    uint32_t start = p->token.span.start;
    Node *left = parse_unary(p);
    for (;;) {
        if (at(p, TOKEN_MINUS_MINUS) && is_subtraction_of_negative(p, start))
            split_minus_minus(p);
        Node *special = p->syntax->infix ? p->syntax->infix(p, left, start, loosest) : NULL;
        if (special) {
            parser_descend(p, &p->deepest); // as a suffix does
            left = special;
            continue;
        }
        BinaryOperator binary = p->syntax->binary_operators[p->token.kind];
        if (binary.precedence < loosest)
            return left;
        Node *node = node_open_around(p, NODE_BINARY, start, left);
        node->operation = binary.operation;
        parser_advance(p);
        if (at(p, TOKEN_ASSIGN))
            reject_compound_assignment(p, node);
        node_add(p, parse_binary(p, binary.precedence + 1));
        left = node_close(p, node);
        bool is_unchained = binary.precedence == p->syntax->unchained_precedence;
        if (is_unchained && p->syntax->binary_operators[p->token.kind].precedence == binary.precedence)
            parser_fail(p, p->token.span, N_("'%s' cannot follow '%s' without parentheses to say which comes first"),
                        parser_excerpt(p, p->token.span), parser_excerpt(p, node->focus));
    }
}

Node *parse_binary(Parser *p, int loosest) {
    uint32_t deepest_before = p->deepest;
    p->deepest = p->expression_depth;
    Node *node = parse_operations(p, loosest);
    if (p->deepest < deepest_before)
        p->deepest = deepest_before;
    return node;
}

// expression = binary [ "?" expression ":" expression ]
Node *parse_expression(Parser *p) {
    uint32_t start = p->token.span.start;
    Node *condition = parse_binary(p, 1);
    if (!at(p, TOKEN_QUESTION) || p->syntax->lacks_ternary)
        return condition;
    Node *node = node_open_around(p, NODE_TERNARY, start, condition);
    expression_enter(p);
    parser_advance(p);
    node_add(p, parse_expression(p));
    expect(p, TOKEN_COLON);
    node_add(p, parse_expression(p));
    expression_leave(p);
    return node_close(p, node);
}

// array_literal = "[" [ elements ] "]", or the same in braces
Node *parse_array_literal(Parser *p, TokenKind closing) {
    Node *node = node_open(p, NODE_ARRAY_LITERAL);
    parse_literal_list(p, parse_expression, closing);
    return node_close(p, node);
}
