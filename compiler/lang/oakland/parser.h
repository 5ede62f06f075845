// The rules of grammar.bnf that are OakLand's own; syntax/parser.h has the rest, and says who owns the nodes.
#ifndef CEIBA_LANG_OAKLAND_PARSER_H
#define CEIBA_LANG_OAKLAND_PARSER_H

#include "syntax/parser.h"

Node *oakland_parse_statement(Parser *p);
Node *oakland_parse_primary(Parser *p);
Node *oakland_parse_suffix(Parser *p, Node *operand, uint32_t start);

#endif
