#include "syntax/parser.h"

#include <string.h>
#include <utf8proc.h>

// ---- Tokens

// The parser's own lexer is silent, since it runs ahead. A faulty stretch is read again, aloud, when its turn comes.
void parser_report_faults(Parser *p) {
    Lexer again = p->lexer;
    again.position = p->previous.span.end;
    again.diagnostics = p->diagnostics;
    lexer_next(&again);
    p->token.has_fault = false;
}

void parser_advance(Parser *p) {
    switch (p->token.kind) {
    case TOKEN_HALT: return;
    case TOKEN_LEFT_PARENTHESIS: p->statement.open_parentheses++; break;
    case TOKEN_RIGHT_PARENTHESIS: p->statement.open_parentheses--; break;
    case TOKEN_LEFT_BRACKET: p->statement.open_brackets++; break;
    case TOKEN_RIGHT_BRACKET: p->statement.open_brackets--; break;
    case TOKEN_LEFT_BRACE: p->statement.open_braces++; break;
    case TOKEN_RIGHT_BRACE: p->statement.open_braces--; break;
    default: break;
    }
    if (p->token.has_fault) {
        p->statement.has_stray |= p->token.follows_stray;
        parser_report_faults(p);
    }
    p->previous = p->token;
    p->token = lexer_next(&p->lexer);
}

static bool is_ascii(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++)
        if ((uint8_t)text[i] > INT8_MAX)
            return false;
    return true;
}

// Sorting accents takes quadratic time, so a name of more characters than this stays as it was written.
enum { LONGEST_COMPOSED_NAME = 128 };

// A letter and its accent are the same name whether they are stored together or apart.
const Name *parser_intern(Parser *p, Span span) {
    const char *text = p->lexer.text + span.start;
    uint32_t size = span.end - span.start;
    if (is_ascii(text, size))
        return names_intern(p->names, text, size);
    utf8proc_option_t nfc = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_int32_t buffer[LONGEST_COMPOSED_NAME + 1];
    utf8proc_ssize_t count = utf8proc_decompose((const uint8_t *)text, size, buffer, LONGEST_COMPOSED_NAME, nfc);
    if (count < 0 || count > LONGEST_COMPOSED_NAME)
        return names_intern(p->names, text, size);
    return names_intern(p->names, (const char *)buffer, (size_t)utf8proc_reencode(buffer, count, nfc));
}

void parser_descend(Parser *p, uint32_t *depth) {
    if (++*depth <= CEIBA_MAX_NESTING || halted(p))
        return;
    parser_report(p, p->token.span, N_("the nesting here is too deep; the limit is %d levels"), CEIBA_MAX_NESTING);
    p->is_too_deep = true;
    parser_halt(p);
}

// ---- Nodes

// While a node is open, its `child_count` is where its children start on the parser's stack.
Node *node_open(Parser *p, NodeKind kind) {
    Node *node = arena_new(p->arena, Node);
    node->kind = kind;
    node->span = node->focus = p->token.span;
    node->child_count = p->children.count;
    return node;
}

Node *node_open_around(Parser *p, NodeKind kind, uint32_t start, Node *first) {
    Node *node = node_open(p, kind);
    node->span.start = start;
    node_add(p, first);
    return node;
}

static uint32_t end_of_taken_text(const Parser *p, uint32_t start) {
    return p->previous.span.end > start ? p->previous.span.end : start;
}

Node *node_close(Parser *p, Node *node) {
    uint32_t first = node->child_count;
    node->child_count = p->children.count - first;
    if (node->child_count) {
        node->children = arena_array(p->arena, Node *, node->child_count);
        memcpy(node->children, p->children.items + first, node->child_count * sizeof(Node *));
    }
    p->children.count = first;
    node->span.end = end_of_taken_text(p, node->span.start);
    return node;
}

Node *node_from_token(Parser *p, NodeKind kind) {
    Node *node = node_open(p, kind);
    parser_advance(p);
    return node_close(p, node);
}

Node *node_empty(Parser *p) {
    return node_close(p, node_open(p, NODE_EMPTY));
}

Node *node_error(Parser *p, uint32_t start) {
    Span span = {start, end_of_taken_text(p, start)};
    // Garbage makes millions of errors, and nobody will look at those past the list.
    if (!diagnostics_have_room(p->diagnostics, span))
        return p->placeholder;
    Node *node = arena_new(p->arena, Node);
    *node = (Node){.kind = NODE_ERROR, .span = span, .focus = span};
    return node;
}

// ---- The whole text

Node *syntax_parse(const Syntax *syntax, const char *text, Span span, Names *names, Diagnostics *diagnostics) {
    Parser parser = {
        .syntax = syntax,
        .span = span,
        .names = names,
        .arena = names->arena,
        .diagnostics = diagnostics,
        .lexer = {.lexicon = &syntax->lexicon, .text = text, .position = span.start, .end = span.end},
        .previous.span = {span.start, span.start},
        .text.arena = names->arena,
    };
    parser.token = lexer_next(&parser.lexer);
    parser.placeholder = node_close(&parser, node_open(&parser, NODE_ERROR));
    Node *program = parse_program(&parser);
    return parser.is_too_deep ? NULL : program;
}
