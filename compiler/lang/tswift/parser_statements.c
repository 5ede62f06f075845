// Those of T-Swift's statements that other languages do not share.
#include "lang/tswift/parser.h"

// ---- Assignments and calls

static bool at_assignment(const Parser *p) {
    return at(p, TOKEN_ASSIGN) || at(p, TOKEN_PLUS_ASSIGN) || at(p, TOKEN_MINUS_ASSIGN);
}

// assignment = target ( "=" | "+=" | "-=" ) expression
static Node *finish_assignment(Parser *p, Node *target, uint32_t start) {
    Node *node = node_open_around(p, NODE_ASSIGN, start, target);
    if (target->kind != NODE_NAME && target->kind != NODE_INDEX && target->kind != NODE_MEMBER)
        parser_fail(p, target->span, N_("expected a variable, an element or a field before '%s'"),
                    parser_excerpt(p, p->token.span));
    if (!at(p, TOKEN_ASSIGN))
        node->operation = at(p, TOKEN_PLUS_ASSIGN) ? OPERATOR_ADD : OPERATOR_SUBTRACT;
    parser_advance(p);
    node_add(p, parse_expression(p));
    expect_semicolon(p);
    return node_close(p, node);
}

// simple_statement = assignment | expression
static Node *parse_simple_statement(Parser *p) {
    Span first = p->token.span;
    Node *left = parse_expression(p);
    if (at_assignment(p))
        return finish_assignment(p, left, first.start);
    if (at(p, TOKEN_PLUS_PLUS) || at(p, TOKEN_MINUS_MINUS))
        return parser_fail(p, p->token.span, N_("the language has no operator '%s'; write '%s' instead"),
                           parser_excerpt(p, p->token.span), at(p, TOKEN_PLUS_PLUS) ? "+= 1" : "-= 1");
    // Only a call may run into the next statement, or `a b = 1` would be two of them.
    bool is_call = left->kind == NODE_CALL || left->kind == NODE_METHOD_CALL;
    if (!is_call && !p->token.starts_line && !at(p, TOKEN_SEMICOLON) && !at(p, TOKEN_RIGHT_BRACE) && !at(p, TOKEN_END))
        return parser_fail_expecting(p, N_("an assignment or a call"));
    Node *node = node_open_around(p, NODE_EXPRESSION, first.start, left);
    node->focus = first;
    expect_semicolon(p);
    return node_close(p, node);
}

// ---- Control statements

// guard_statement = "guard" condition "else" block
static Node *parse_guard(Parser *p) {
    Node *node = node_open(p, NODE_GUARD);
    parser_advance(p);
    node_add(p, parse_condition(p));
    expect(p, TOKEN_ELSE);
    node_add(p, parse_block(p));
    return node_close(p, node);
}

// sequence = expression [ "..." expression ]
static Node *parse_sequence(Parser *p) {
    uint32_t start = p->token.span.start;
    Node *first = parse_expression(p);
    if (at(p, TOKEN_OPEN_RANGE))
        return parser_fail(p, p->token.span, N_("the language has no operator '%s'; write '%s' instead"), "..<",
                           "a...b - 1");
    if (!at(p, TOKEN_RANGE))
        return first;
    Node *node = node_open_around(p, NODE_RANGE, start, first);
    parser_advance(p);
    node_add(p, parse_expression(p));
    return node_close(p, node);
}

// for_statement = "for" NAME "in" sequence block
static Node *parse_for(Parser *p) {
    Node *node = node_open(p, NODE_FOR_EACH);
    parser_advance(p);
    Node *variable = node_open(p, NODE_VARIABLE);
    variable->is_constant = true;
    expect_name(p, variable);
    node_add(p, node_empty(p));
    node_add(p, node_empty(p));
    node_add(p, node_close(p, variable));
    expect(p, TOKEN_IN);
    node_add(p, parse_sequence(p));
    node_add(p, parse_block(p));
    return node_close(p, node);
}

// A conversion such as `Int(x)` starts with a type.
static bool at_expression(const Parser *p) {
    return at(p, TOKEN_TYPE) || parser_starts_expression(p, p->token.kind);
}

// return_statement = "return" [ expression ], which starts on the same line
static Node *parse_line_return(Parser *p) {
    Node *node = node_open(p, NODE_RETURN);
    parser_advance(p);
    node_add(p, at_expression(p) && !p->token.starts_line ? parse_expression(p) : node_empty(p));
    expect_semicolon(p);
    return node_close(p, node);
}

// ---- The first word

static const TokenKind opening_keywords[] = {TOKEN_VAR, TOKEN_CONST, TOKEN_FUNCTION, TOKEN_STRUCT, TOKEN_MUTATING,
                                             TOKEN_IF,  TOKEN_WHILE, TOKEN_FOR,      TOKEN_SWITCH, TOKEN_GUARD};

static TokenKind keyword_near(Parser *p, const char *word) {
    NearName near = {.word = word};
    TokenKind nearest = TOKEN_END;
    for (size_t i = 0; i < COUNT_OF(opening_keywords); i++) {
        const char *spelling = lexicon_spelling(&p->syntax->lexicon, opening_keywords[i]);
        near_name_consider(&near, spelling);
        if (near.best == spelling)
            nearest = opening_keywords[i];
    }
    return nearest;
}

static bool rest_of_line_opens_block(Lexer ahead) {
    for (Token token = lexer_next(&ahead);; token = lexer_next(&ahead)) {
        if (token.kind == TOKEN_LEFT_BRACE)
            return true;
        if (token.starts_line || token.kind == TOKEN_END || token.kind == TOKEN_SEMICOLON)
            return false;
    }
}

// No statement opens with two words, so the first of `whle x`, `int n =` or `def f(` stands for a keyword.
void tswift_correct_first_word(Parser *p) {
    if ((!at(p, TOKEN_NAME) && !at(p, TOKEN_TYPE)) || !diagnostics_have_room(p->diagnostics, p->token.span))
        return;
    Lexer ahead = p->lexer;
    Token second = lexer_next(&ahead);
    bool is_word = second.kind == TOKEN_NAME || second.kind == TOKEN_FUNCTION || second.kind == TOKEN_TRUE;
    if (!is_word || second.starts_line || second.follows_stray)
        return;
    const char *word = parser_excerpt(p, p->token.span);
    TokenKind third = lexer_next(&ahead).kind;
    TokenKind meant = keyword_near(p, word);
    bool is_variable = third == TOKEN_ASSIGN || third == TOKEN_COLON;
    if (meant != TOKEN_END && is_variable == (meant == TOKEN_VAR || meant == TOKEN_CONST)) {
        parser_report(p, p->token.span, N_("'%s' is not a keyword; did you mean '%s'?"), word,
                      parser_spelling(p, meant));
    } else if (is_variable) {
        parser_report(p, p->token.span, N_("expected 'var' or 'let' to declare a variable, but found '%s'"), word);
        meant = TOKEN_VAR;
    } else if (third == TOKEN_LEFT_PARENTHESIS && rest_of_line_opens_block(ahead)) {
        parser_report(p, p->token.span, N_("expected 'func' to declare a function, but found '%s'"), word);
        meant = TOKEN_FUNCTION;
    } else {
        return;
    }
    p->token.kind = p->statement.first.kind = meant;
    p->statement.is_flawed = true;
    // A declaration goes on as far as its name; anything else is dropped.
    if (token_is_control_keyword(meant))
        parser_halt(p);
}

// statement = variable_declaration | function_declaration | struct_declaration | block | if_statement
//           | guard_statement | switch_statement | while_statement | for_statement | jump_statement
//           | return_statement | simple_statement
Node *tswift_parse_statement(Parser *p) {
    tswift_correct_first_word(p);
    switch (p->token.kind) {
    case TOKEN_VAR:
    case TOKEN_CONST: return tswift_parse_variable(p);
    case TOKEN_MUTATING:
    case TOKEN_FUNCTION: return tswift_parse_function(p);
    case TOKEN_STRUCT: return tswift_parse_struct(p);
    case TOKEN_LEFT_BRACE: return parse_block(p);
    case TOKEN_IF: return parse_if(p);
    case TOKEN_GUARD: return parse_guard(p);
    case TOKEN_SWITCH: return parse_switch(p);
    case TOKEN_WHILE: return parse_while(p);
    case TOKEN_FOR: return parse_for(p);
    case TOKEN_BREAK: return parse_jump(p, NODE_BREAK);
    case TOKEN_CONTINUE: return parse_jump(p, NODE_CONTINUE);
    case TOKEN_RETURN: return parse_line_return(p);
    case TOKEN_ELSE: return parser_fail(p, p->token.span, N_("found an 'else' that follows no 'if'"));
    default: return at_expression(p) ? parse_simple_statement(p) : parser_fail_expecting(p, N_("a statement"));
    }
}
