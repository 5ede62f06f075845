// CompInterpreter's typing rules and built-ins, as constant tables.
#ifndef CEIBA_LANG_COMPINTERPRETER_RULES_H
#define CEIBA_LANG_COMPINTERPRETER_RULES_H

#include "sema/rules.h"

extern const Rules compinterpreter_rules;
extern const Builtin compinterpreter_builtins[];

// Checks `cast` and `is`, and gives null for any other expression.
Tree *compinterpreter_check_expression(Checker *c, const Node *node, Type *wanted);

// Warns of a statement that should be in a function, and of a program in which nothing runs.
void compinterpreter_check_program(Checker *c, const Node *root);

#endif
