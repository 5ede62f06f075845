// The rules of grammar.bnf that are CompInterpreter's own; syntax/parser.h has the rest, and says who owns the nodes.
#ifndef CEIBA_LANG_COMPINTERPRETER_PARSER_H
#define CEIBA_LANG_COMPINTERPRETER_PARSER_H

#include "syntax/parser.h"

// Loosest first. A minus sign binds tighter than all of them.
enum { LEVEL_OR = 1, LEVEL_AND, LEVEL_RELATION, LEVEL_SUM, LEVEL_PRODUCT, LEVEL_POWER };

Node *compinterpreter_parse_statement(Parser *p);

Node *compinterpreter_parse_type(Parser *p);
void compinterpreter_limit_dimensions(Parser *p, uint32_t dimensions);

// Adds all but the last variable to the enclosing list.
Node *compinterpreter_parse_variables(Parser *p);
Node *compinterpreter_parse_loop_variable(Parser *p);
Node *compinterpreter_parse_function(Parser *p);
Node *compinterpreter_parse_c_declaration(Parser *p);

Node *compinterpreter_parse_primary(Parser *p);
Node *compinterpreter_parse_call(Parser *p);
Node *compinterpreter_parse_suffix(Parser *p, Node *operand, uint32_t start);
Node *compinterpreter_parse_is(Parser *p, Node *left, uint32_t start, int loosest);

#endif
