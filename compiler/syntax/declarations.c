// The parts of declarations that the languages share.
#include "syntax/parser.h"

// type_name = TYPE | NAME
// A name that is no type is left for the checker, which suggests the near one.
Node *parse_type_name(Parser *p) {
    if (!at(p, TOKEN_TYPE) && !at(p, TOKEN_NAME))
        return parser_fail_expecting(p, N_("a type"));
    Node *node = node_from_token(p, NODE_TYPE_NAME);
    node->name = parser_intern(p, node->span);
    return node;
}

// initialiser = [ "=" expression ]
Node *parse_initialiser(Parser *p) {
    return take(p, TOKEN_ASSIGN) ? parse_expression(p) : node_empty(p);
}

// parameters = "(" [ parameter { "," parameter } ] ")"
Node *parse_parameters(Parser *p, Rule *parameter) {
    Node *node = node_open(p, NODE_PARAMETERS);
    parse_list(p, parameter);
    node_close(p, node);
    return halted(p) ? node_error(p, node->span.start) : node;
}

// struct_declaration = "struct" NAME "{" field { field } "}"
Node *parse_struct(Parser *p, Rule *field) {
    Node *node = node_open(p, NODE_STRUCT);
    parser_advance(p);
    expect_name(p, node);
    node->is_broken = !parse_braced(p, field) && node->name;
    close_declaration(p, node);
    if (node->child_count == 0 && !halted(p)) {
        parser_report(p, node->focus, N_("the struct '%s' is empty; expected at least one field"),
                      parser_excerpt(p, node->focus));
        node->is_broken = true;
    }
    return node;
}

bool statement_has_failed(const Parser *p) {
    return halted(p) || p->statement.is_flawed;
}

Node *close_declaration(Parser *p, Node *node) {
    node->is_broken |= node->name && statement_has_failed(p);
    return node_close(p, node);
}

Node *close_variable(Parser *p, Node *node, Node *initialiser) {
    node_add(p, statement_has_failed(p) ? node_error(p, node->focus.end) : initialiser);
    return close_declaration(p, node);
}
