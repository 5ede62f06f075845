// The kit that each language's recursive-descent parser is made from. Nodes live in the arena of the parser's names.
//
// A syntax error halts the parser: from then on it sees only TOKEN_HALT, which no rule takes, so every rule returns
// without a check of its own and without another message. The innermost statement then skips to its end, and is
// replaced by a NODE_ERROR unless it has marked itself `is_broken`.
#ifndef CEIBA_SYNTAX_PARSER_H
#define CEIBA_SYNTAX_PARSER_H

#include "syntax/lexer.h"
#include "syntax/syntax.h"

typedef struct Parser Parser;
typedef Node *Rule(Parser *p);

// Precedence counts from 1, the loosest; 0 marks a token that is no such operator.
typedef struct {
    Operator operation;
    uint8_t precedence;
} BinaryOperator;

typedef struct {
    NodeKind kind; // NODE_EMPTY marks a token that is no such operator
    Operator operation;
} PrefixOperator;

struct Syntax {
    Lexicon lexicon;
    const BinaryOperator *binary_operators; // by TokenKind
    const PrefixOperator *prefix_operators; // by TokenKind
    uint8_t unchained_precedence;           // where `a ^ b ^ c` is an error; any other level groups to the left
    uint8_t not_precedence;                 // the loosest operator that the operand of `!` takes in; 0 for none
    Rule *statement;
    Rule *primary;
    // Parses the index or member that follows an operand which began at `start`.
    Node *(*suffix)(Parser *p, Node *operand, uint32_t start);
    // Optional, for an operator that is not in the table. Gives null, having taken nothing, unless one follows `left`
    // that binds at least as tightly as `loosest`.
    Node *(*infix)(Parser *p, Node *left, uint32_t start, int loosest);
    bool has_postfix_increments; // `a++` is an expression, and `suffix` parses it
    bool has_bare_headers;       // `if a { }`: no parentheses around a condition, and braces around every body
    bool has_optional_semicolons;
    bool lacks_ternary;
    bool lacks_bare_expressions; // of the expressions, only a call is a statement
    bool has_if_expressions;     // `if (c) a : b`, which `primary` parses
    bool needs_braces;           // around every body
};

// What error recovery knows about the innermost statement.
typedef struct {
    Token first;
    int32_t open_parentheses, open_brackets, open_braces;
    bool is_in_list;     // so it may add statements before itself
    bool is_else_branch; // of a dropped `if`, whose own loop takes the next `else`
    bool is_flawed;      // it has had an error that did not halt the parser
    bool has_stray;      // a skipped character may be the cause of any syntax error in it
    enum { OPENING_AS_WRITTEN, OPENING_MISSPELT, OPENING_MISSPELT_CONTROL, OPENING_UNTYPED_FUNCTION } opening;
} Statement;

// How far the braces of the whole text are from matching. They are counted only once something looks wrong.
typedef struct {
    bool is_counted;
    int32_t unclosed, unopened; // less those that a message has accounted for
} BraceBalance;

struct Parser {
    const Syntax *syntax;
    Span span;
    Names *names;
    Arena *arena;
    Diagnostics *diagnostics;

    Lexer lexer; // just past `token`
    Token token, previous;
    TokenKind halted_kind; // what TOKEN_HALT hides

    VECTOR(Node *) children; // of all the open nodes
    Builder text;            // scratch
    Node *placeholder;       // the NODE_ERROR that rules give while halted

    uint32_t statement_depth, expression_depth;
    uint32_t deepest; // the deepest level in the operand being parsed
    bool is_too_deep;

    Statement statement;
    BraceBalance balance;
    bool has_reported_end;
};

// ---- Tokens (parser.c)

// Takes the current token, and reports the lexical errors in and before it. Does nothing while halted.
void parser_advance(Parser *p);
void parser_report_faults(Parser *p);

static inline bool at(const Parser *p, TokenKind kind) {
    return p->token.kind == kind;
}

static inline bool halted(const Parser *p) {
    return at(p, TOKEN_HALT);
}

static inline bool take(Parser *p, TokenKind kind) {
    if (!at(p, kind))
        return false;
    parser_advance(p);
    return true;
}

// The token after the current one. To see further, call lexer_next on a copy of the lexer.
static inline Token peek(const Parser *p) {
    Lexer ahead = p->lexer;
    return lexer_next(&ahead);
}

const Name *parser_intern(Parser *p, Span span);

// Goes one level down in `depth`, which the caller restores. Past CEIBA_MAX_NESTING the parser halts for good.
void parser_descend(Parser *p, uint32_t *depth);

// ---- Nodes (parser.c)

// A node starts at the current token, which is also its focus, and ends with the last token taken.
Node *node_open(Parser *p, NodeKind kind);
Node *node_close(Parser *p, Node *node);

// Opens a node that began at `start` with a child that is already parsed. Its focus is the current token.
Node *node_open_around(Parser *p, NodeKind kind, uint32_t start, Node *first);

// Adds a child to the node opened last.
static inline void node_add(Parser *p, Node *child) {
    vector_push(p->arena, &p->children, child);
}

// A node made of the current token.
Node *node_from_token(Parser *p, NodeKind kind);
Node *node_empty(Parser *p);
Node *node_error(Parser *p, uint32_t start);

// ---- Errors (errors.c). Formats and descriptions are English, marked with N_().

void parser_report(Parser *p, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
void parser_report_missing(Parser *p, TokenKind kind);

// These report and halt, and return the placeholder.
Node *parser_fail(Parser *p, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
Node *parser_fail_expecting(Parser *p, const char *description);
Node *parser_fail_expecting_token(Parser *p, TokenKind kind);
Node *parser_fail_expecting_word(Parser *p, const char *word);
Node *parser_fail_expecting_either(Parser *p, TokenKind one, TokenKind other);
Node *parser_halt(Parser *p);

// Source text and keywords, made fit for a message.
const char *parser_excerpt(Parser *p, Span span);
const char *parser_spelling(Parser *p, TokenKind kind);

static inline void expect(Parser *p, TokenKind kind) {
    if (!take(p, kind))
        parser_fail_expecting_token(p, kind);
}

// Makes the current token the node's name and focus.
void expect_name(Parser *p, Node *node);

// Where it is required, one that is missing at the end of a line or before `}` is reported, and the statement stands.
void expect_semicolon(Parser *p);

// ---- Expressions (expressions.c)

Node *parse_expression(Parser *p);
Node *parse_binary(Parser *p, int loosest);
Node *parse_parenthesised(Parser *p);
Node *parse_index(Parser *p);
Node *parse_literal(Parser *p);
Node *parse_array_literal(Parser *p, TokenKind closing);
bool parser_starts_expression(const Parser *p, TokenKind kind);

// Around a rule that nests one level deeper in an expression.
void expression_enter(Parser *p);
void expression_leave(Parser *p);

// Each adds its items to the open node. Only a literal's list may end in a comma.
void parse_list(Parser *p, Rule *item);
void parse_literal_list(Parser *p, Rule *item, TokenKind closing);

// ---- declarations.c

Node *parse_type_name(Parser *p);
Node *parse_initialiser(Parser *p);
Node *parse_parameters(Parser *p, Rule *parameter);
Node *parse_struct(Parser *p, Rule *field);

// Whether the current statement has had an error, be it one that halted the parser or not.
bool statement_has_failed(const Parser *p);

// A declaration that got as far as its name still declares it.
Node *close_declaration(Parser *p, Node *node);
Node *close_variable(Parser *p, Node *node, Node *initialiser);

// ---- Assignments, increments and calls (simple_statements.c)

Node *parse_action(Parser *p);
Node *parse_action_statement(Parser *p);

// ---- interpolation.c

// The current string: a NODE_INTERPOLATION if it holds code, and otherwise a NODE_STRING.
Node *parse_interpolated_string(Parser *p);

// ---- Statements that C-like languages share (statements.c)

Node *parse_program(Parser *p);
Node *parse_block(Parser *p);
Node *parse_if(Parser *p);
Node *parse_while(Parser *p);
Node *parse_do(Parser *p, TokenKind tail);
Node *parse_switch(Parser *p);
Node *parse_jump(Parser *p, NodeKind kind);
Node *parse_return(Parser *p);

// The parts of a control statement.
Node *parse_condition(Parser *p);
void expect_header_end(Parser *p);
Node *parse_body(Parser *p);

// Adds the items between braces to the open node, recovering from an error in each. Returns whether none had one.
bool parse_braced(Parser *p, Rule *item);

#endif
