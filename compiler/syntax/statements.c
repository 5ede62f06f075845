// Lists of statements, and the statements that C-like languages share.
#include "syntax/recovery.h"

bool parser_starts_statement(const Parser *p, TokenKind kind) {
    return token_is_statement_keyword(kind) || parser_starts_expression(p, kind);
}

// Runs a rule as one statement: an error in it reaches no further.
static Node *parse_recovering(Parser *p, Rule *rule, bool is_in_list) {
    if (halted(p))
        return p->placeholder;
    Statement outer = p->statement;
    const char *scope = p->diagnostics->scope;
    p->statement = (Statement){.first = p->token, .is_in_list = is_in_list};
    Node *node = rule(p);
    if (halted(p)) {
        recover_statement(p);
        if (!node->is_broken || p->statement.opening == OPENING_MISSPELT)
            node = node_error(p, p->statement.first.span.start);
    }
    p->diagnostics->scope = scope;
    p->statement = outer;
    return node;
}

// ---- Braces

typedef struct {
    Span opening;
    uint32_t indent;  // of the statement that they belong to
    bool is_indented; // their first line lies deeper than that
} Braces;

// What follows still stands when it is indented and has its `}`.
static void miss_left_brace(Parser *p) {
    bool is_laid_out = p->token.starts_line && p->token.indent > p->statement.first.indent;
    if (halted(p) || !is_laid_out || !has_unopened_brace(p)) {
        parser_fail_expecting_token(p, TOKEN_LEFT_BRACE);
        return;
    }
    parser_report_missing(p, TOKEN_LEFT_BRACE);
    p->balance.unopened--;
}

static Braces enter_braces(Parser *p) {
    if (!at(p, TOKEN_LEFT_BRACE))
        miss_left_brace(p);
    Braces braces = {p->token.span, p->statement.first.indent, false};
    parser_descend(p, &p->statement_depth);
    take(p, TOKEN_LEFT_BRACE);
    braces.is_indented = p->token.starts_line && p->token.indent > braces.indent;
    return braces;
}

// When the text lacks a `}`, the indentation or an `else` tells where.
static bool has_left_braces(Parser *p, const Braces *braces) {
    if (at(p, TOKEN_ELSE) && p->statement.first.kind == TOKEN_IF)
        return has_unclosed_brace(p);
    if (!p->token.starts_line)
        return false;
    bool is_outside = at(p, TOKEN_RIGHT_BRACE) ? p->token.indent < braces->indent
                                               : braces->is_indented && p->token.indent <= braces->indent;
    return is_outside && has_unclosed_brace(p);
}

static void skip_unopened_braces(Parser *p) {
    parser_report(p, p->token.span, N_("found a '}' that closes nothing; it is one too many, or a '{' is missing"));
    do {
        p->balance.unopened--;
        parser_advance(p);
    } while (at(p, TOKEN_RIGHT_BRACE) && p->statement_depth == 0);
    // After an `if` that lost its `{`, the `else` is not a second mistake.
    parse_dropped_else(p);
}

// Passes over stray `;` and `}`, and tells whether another item comes before the braces close.
static bool has_item(Parser *p, const Braces *braces) {
    for (;;) {
        if (take(p, TOKEN_SEMICOLON))
            continue;
        if (halted(p) || at(p, TOKEN_END) || has_left_braces(p, braces))
            return false;
        if (!at(p, TOKEN_RIGHT_BRACE))
            return true;
        if (!p->token.starts_line || p->token.indent <= braces->indent || !has_unopened_brace(p))
            return false;
        skip_unopened_braces(p);
    }
}

static void report_unclosed(Parser *p, const Braces *braces) {
    p->balance.unclosed--;
    if (!at(p, TOKEN_END)) {
        parser_report(p, braces->opening, N_("this '{' is never closed; expected '}' where its indentation ends"));
        return;
    }
    // An unclosed comment has swallowed the `}`, and has its own message.
    if (!p->has_reported_end && !p->token.has_fault)
        parser_report(p, braces->opening, N_("this '{' is never closed; expected '}' before the end of the file"));
    p->has_reported_end = true;
}

static void leave_braces(Parser *p, const Braces *braces) {
    p->statement_depth--;
    if (halted(p))
        return;
    if (at(p, TOKEN_RIGHT_BRACE) && !has_left_braces(p, braces))
        parser_advance(p);
    else
        report_unclosed(p, braces);
    p->statement.open_braces = p->statement.open_brackets = p->statement.open_parentheses = 0;
    p->statement.has_stray = false;
}

// braced = "{" { item | ";" } "}"
bool parse_braced(Parser *p, Rule *item) {
    Braces braces = enter_braces(p);
    bool is_whole = true;
    while (has_item(p, &braces)) {
        Node *node = parse_recovering(p, item, true);
        is_whole &= node->kind != NODE_ERROR && !node->is_broken;
        node_add(p, node);
    }
    if (at(p, TOKEN_END)) { // the text was cut short, and items may be lost
        node_add(p, node_error(p, p->token.span.start));
        is_whole = false;
    }
    leave_braces(p, &braces);
    return is_whole && !halted(p);
}

// block = "{" { statement } "}"
Node *parse_block(Parser *p) {
    Node *node = node_open(p, NODE_BLOCK);
    parse_braced(p, p->syntax->statement);
    return node_close(p, node);
}

// program = { statement }
Node *parse_program(Parser *p) {
    Node *node = node_open(p, NODE_PROGRAM);
    while (!at(p, TOKEN_END) && !halted(p)) {
        if (at(p, TOKEN_RIGHT_BRACE))
            skip_unopened_braces(p);
        else if (!take(p, TOKEN_SEMICOLON))
            node_add(p, parse_recovering(p, p->syntax->statement, true));
    }
    node_close(p, node);
    parser_advance(p); // for the lexical errors after the last token
    return node;
}

// ---- Control statements

// condition = expression
Node *parse_condition(Parser *p) {
    Node *condition = parse_expression(p);
    if (at(p, TOKEN_ASSIGN))
        parser_fail(p, p->token.span, N_("found '=', which assigns; expected '==' to compare"));
    return condition;
}

// In `if (a) && (b)` it is the header that is wrong, and not the body.
void expect_header_end(Parser *p) {
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    if (!at(p, TOKEN_SEMICOLON) && !parser_starts_statement(p, p->token.kind))
        parser_fail_expecting(p, N_("'{' or a statement"));
}

// header = keyword "(" condition ")", or keyword condition where headers are bare
static Node *parse_header(Parser *p) {
    parser_advance(p);
    if (p->syntax->has_bare_headers)
        return parse_condition(p);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    Node *condition = parse_condition(p);
    expect_header_end(p);
    return condition;
}

// body = block | statement | ";"
Node *parse_loose_body(Parser *p) {
    if (at(p, TOKEN_LEFT_BRACE) || p->syntax->has_bare_headers)
        return parse_block(p);
    if (at(p, TOKEN_SEMICOLON))
        return node_from_token(p, NODE_BLOCK);
    parser_descend(p, &p->statement_depth);
    Node *statement = parse_recovering(p, p->syntax->statement, false);
    p->statement_depth--;
    return statement;
}

Node *parse_body(Parser *p) {
    return p->syntax->needs_braces ? parse_block(p) : parse_loose_body(p);
}

// if_statement = "if" "(" condition ")" body { "else" "if" "(" condition ")" body } [ "else" body ]
Node *parse_if(Parser *p) {
    Node *node = node_open(p, NODE_IF);
    do {
        node_add(p, parse_header(p));
        node_add(p, parse_body(p));
        if (!take(p, TOKEN_ELSE))
            return node_close(p, node);
    } while (at(p, TOKEN_IF));
    node_add(p, parse_body(p));
    return node_close(p, node);
}

static Node *parse_dropped_branch(Parser *p) {
    p->statement.is_else_branch = true;
    parse_header(p);
    parse_body(p);
    return p->placeholder;
}

void parse_dropped_else(Parser *p) {
    while (take(p, TOKEN_ELSE)) {
        if (!at(p, TOKEN_IF)) {
            if (p->syntax->has_bare_headers && !at(p, TOKEN_LEFT_BRACE))
                parse_recovering(p, parse_block, false);
            else if (parser_starts_statement(p, p->token.kind))
                parse_loose_body(p);
            return;
        }
        parse_recovering(p, parse_dropped_branch, false);
    }
}

// while_statement = "while" "(" condition ")" body
Node *parse_while(Parser *p) {
    Node *node = node_open(p, NODE_WHILE);
    node_add(p, parse_header(p));
    node_add(p, parse_body(p));
    return node_close(p, node);
}

// do_statement = "do" body ( "while" | "until" ) "(" condition ")" ";"
Node *parse_do(Parser *p, TokenKind tail) {
    Node *node = node_open(p, NODE_DO);
    node->is_until = tail == TOKEN_UNTIL;
    parser_advance(p);
    node_add(p, parse_body(p));
    expect(p, tail);
    expect(p, TOKEN_LEFT_PARENTHESIS);
    node_add(p, parse_condition(p));
    expect(p, TOKEN_RIGHT_PARENTHESIS);
    expect_semicolon(p);
    return node_close(p, node);
}

static bool at_label(const Parser *p) {
    return at(p, TOKEN_CASE) || at(p, TOKEN_DEFAULT);
}

// label = ( "case" expression | "default" ) ":"
static Node *parse_label(Parser *p) {
    if (!at_label(p))
        return parser_fail_expecting_either(p, TOKEN_CASE, TOKEN_DEFAULT);
    bool is_default = at(p, TOKEN_DEFAULT);
    parser_advance(p);
    Node *value = is_default ? node_empty(p) : parse_expression(p);
    expect(p, TOKEN_COLON);
    return value;
}

// cases = "{" { label { statement } } "}"
// Returns whether every label could be read.
static bool parse_cases(Parser *p) {
    bool is_whole = true;
    Braces braces = enter_braces(p);
    while (has_item(p, &braces)) {
        Node *node = node_open(p, NODE_CASE);
        Node *value = parse_recovering(p, parse_label, false);
        is_whole &= value->kind != NODE_ERROR;
        node_add(p, value);
        while (has_item(p, &braces) && !at_label(p))
            node_add(p, parse_recovering(p, p->syntax->statement, true));
        node_add(p, node_close(p, node));
    }
    leave_braces(p, &braces);
    return is_whole;
}

// switch_statement = "switch" "(" condition ")" cases
Node *parse_switch(Parser *p) {
    Node *node = node_open(p, NODE_SWITCH);
    node_add(p, parse_header(p));
    bool is_whole = parse_cases(p);
    node_close(p, node);
    return is_whole ? node : node_error(p, node->span.start);
}

void parse_dropped_block(Parser *p) {
    TokenKind first = peek(p).kind;
    Node *dropped = node_open(p, NODE_BLOCK);
    if (first == TOKEN_CASE || first == TOKEN_DEFAULT)
        parse_cases(p);
    else
        parse_braced(p, p->syntax->statement);
    node_close(p, dropped);
}

// jump_statement = ( "break" | "continue" ) ";"
Node *parse_jump(Parser *p, NodeKind kind) {
    Node *node = node_open(p, kind);
    parser_advance(p);
    expect_semicolon(p);
    return node_close(p, node);
}

// return_statement = "return" [ expression ] ";"
Node *parse_return(Parser *p) {
    Node *node = node_open(p, NODE_RETURN);
    parser_advance(p);
    node_add(p, parser_starts_expression(p, p->token.kind) ? parse_expression(p) : node_empty(p));
    expect_semicolon(p);
    return node_close(p, node);
}
