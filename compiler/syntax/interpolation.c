// Strings that hold `$name`, `$name.field` and `$(expression)`. The lexer gives such a string as one token, and the
// parser then reads the code in it where it stands, so that its messages have the right columns.
#include "base/encoding.h"
#include "syntax/parser.h"
#include "syntax/scanning.h"

// The offset past the name at `offset`, or `offset` itself where there is none.
static uint32_t after_name(const Parser *p, uint32_t offset) {
    Lexer lexer = p->lexer;
    lexer.position = offset;
    lexer_skip_word(&lexer);
    lexer.end = lexer.position;
    lexer.position = offset;
    return lexer_scan(&lexer).kind == TOKEN_NAME ? lexer.position : offset;
}

static bool starts_code(const Parser *p, uint32_t offset) {
    return lexer_byte(&p->lexer, offset) == '$' &&
           (lexer_byte(&p->lexer, offset + 1) == '(' || after_name(p, offset + 1) > offset + 1);
}

static Node *close_part(Parser *p, Node *node, const Name *name, Span span) {
    node_close(p, node);
    node->name = name;
    node->span = node->focus = span;
    return node;
}

// Each of these reads the part at `rest->start`, and moves that past it.

static Node *parse_plain_part(Parser *p, Span *rest) {
    uint32_t start = rest->start;
    p->text.size = 0;
    while (rest->start < rest->end && !starts_code(p, rest->start)) {
        Character element = lexer_text_element(&p->lexer, rest->start);
        builder_add_code_point(&p->text, (uint32_t)element.code);
        rest->start += element.size;
    }
    const Name *text = names_intern(p->names, p->text.bytes, p->text.size);
    return close_part(p, node_open(p, NODE_STRING), text, (Span){start, rest->start});
}

// path = "$" NAME { "." NAME }
static Node *parse_path_part(Parser *p, Span *rest) {
    uint32_t start = rest->start + 1;
    Span name = {start, after_name(p, start)};
    Node *path = close_part(p, node_open(p, NODE_NAME), parser_intern(p, name), name);
    uint32_t depth = p->expression_depth;
    while (!halted(p) && lexer_byte(&p->lexer, name.end) == '.' && after_name(p, name.end + 1) > name.end + 1) {
        parser_descend(p, &depth);
        name = (Span){name.end + 1, after_name(p, name.end + 1)};
        path = close_part(p, node_open_around(p, NODE_MEMBER, start, path), parser_intern(p, name), name);
        path->span.start = start;
        path->is_tentative = true;
    }
    rest->start = name.end;
    return path;
}

// embedded = "$" "(" expression ")"
static Node *parse_embedded_part(Parser *p, Span *rest) {
    uint32_t opening = rest->start + 1;
    uint32_t end = lexer_after_embedded(&p->lexer, opening);
    if (!end || end > rest->end)
        return parser_fail(p, (Span){rest->start, opening + 1},
                           N_("this '$(' is never closed; expected ')', or '\\$' for a dollar sign"));
    Lexer lexer = p->lexer;
    Token string = p->token;
    Token previous = p->previous;
    Statement statement = p->statement;

    p->lexer.position = p->previous.span.end = opening;
    p->lexer.end = end;
    p->token = lexer_next(&p->lexer);
    Node *value = parse_parenthesised(p);
    bool has_failed = halted(p);

    // Recovery starts from the string, and not from inside it.
    p->lexer = lexer;
    p->token = string;
    p->previous = previous;
    p->statement = statement;
    rest->start = end;
    return has_failed ? parser_halt(p) : value;
}

static Node *parse_part(Parser *p, Span *rest) {
    if (!starts_code(p, rest->start))
        return parse_plain_part(p, rest);
    return lexer_byte(&p->lexer, rest->start + 1) == '(' ? parse_embedded_part(p, rest) : parse_path_part(p, rest);
}

// What lies between the quotes, either of which may be typographic and take several bytes.
static Span string_body(const Parser *p) {
    Span body = p->token.span;
    body.start += lexer_character(&p->lexer, body.start).size;
    do
        body.end--;
    while (utf8_is_continuation((char)lexer_byte(&p->lexer, body.end)));
    return body;
}

static bool holds_code(const Parser *p, Span body) {
    for (uint32_t offset = body.start; offset < body.end; offset += lexer_text_element(&p->lexer, offset).size)
        if (starts_code(p, offset))
            return true;
    return false;
}

// interpolated_string = '"' { character | path | embedded } '"'
Node *parse_interpolated_string(Parser *p) {
    Span rest = string_body(p);
    if (!holds_code(p, rest))
        return parse_literal(p);
    Node *node = node_open(p, NODE_INTERPOLATION);
    while (rest.start < rest.end && !halted(p))
        node_add(p, parse_part(p, &rest));
    parser_advance(p);
    return node_close(p, node);
}
