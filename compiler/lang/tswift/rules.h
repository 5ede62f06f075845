// T-Swift's typing rules and built-ins, as constant tables.
#ifndef CEIBA_LANG_TSWIFT_RULES_H
#define CEIBA_LANG_TSWIFT_RULES_H

#include "sema/rules.h"

extern const Rules tswift_rules;
extern const Builtin tswift_builtins[];

#endif
