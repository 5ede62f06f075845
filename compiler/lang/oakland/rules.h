// OakLand's typing rules and built-ins, as constant tables.
#ifndef CEIBA_LANG_OAKLAND_RULES_H
#define CEIBA_LANG_OAKLAND_RULES_H

#include "sema/rules.h"

extern const Rules oakland_rules, oakland_runtime_rules;
extern const Builtin oakland_builtins[];

#endif
