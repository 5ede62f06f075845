// The rules of grammar.bnf that are Quetzal's own; syntax/parser.h has the rest, and says who owns the nodes.
#ifndef CEIBA_LANG_QUETZAL_PARSER_H
#define CEIBA_LANG_QUETZAL_PARSER_H

#include "syntax/parser.h"

Node *quetzal_parse_statement(Parser *p);
Node *quetzal_parse_declaration(Parser *p);
Node *quetzal_parse_for_variable(Parser *p);
Node *quetzal_parse_struct(Parser *p);
bool quetzal_at_declaration(const Parser *p);
Node *quetzal_parse_primary(Parser *p);
Node *quetzal_parse_suffix(Parser *p, Node *operand, uint32_t start);
Node *quetzal_parse_elementwise(Parser *p, Node *left, uint32_t start, int loosest);

#endif
