// Quetzal's typing rules and built-ins, as constant tables.
#ifndef CEIBA_LANG_QUETZAL_RULES_H
#define CEIBA_LANG_QUETZAL_RULES_H

#include "sema/rules.h"

extern const Rules quetzal_rules;
extern const Builtin quetzal_builtins[];

Tree *quetzal_check_interpolation(Checker *c, const Node *node);

#endif
