// Finds which variables, parameters, fields and results can ever be null, and sets their `may_be_null`. The others
// need no "present" flag and no checks. It looks at the whole program, and not at the order of statements.
#ifndef CEIBA_SEMA_NULLNESS_H
#define CEIBA_SEMA_NULLNESS_H

#include "sema/tree.h"

void nullness_analyse(Program *program);

#endif
