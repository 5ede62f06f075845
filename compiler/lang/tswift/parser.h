// The rules of grammar.bnf that are T-Swift's own; syntax/parser.h has the rest, and says who owns the nodes.
#ifndef CEIBA_LANG_TSWIFT_PARSER_H
#define CEIBA_LANG_TSWIFT_PARSER_H

#include "syntax/parser.h"

Node *tswift_parse_statement(Parser *p);

Node *tswift_parse_type(Parser *p);
Node *tswift_parse_variable(Parser *p);
Node *tswift_parse_function(Parser *p);
Node *tswift_parse_struct(Parser *p);

Node *tswift_parse_primary(Parser *p);
Node *tswift_parse_suffix(Parser *p, Node *operand, uint32_t start);

// If the statement opens with a word that was meant as a keyword, reports it and makes it that keyword.
void tswift_correct_first_word(Parser *p);

#endif
