// The graph of calls between the user's functions.
#ifndef CEIBA_OPT_CALLS_H
#define CEIBA_OPT_CALLS_H

#include "ir/ir.h"

// Gives the user's functions that the top level reaches, each after those that it calls, except round a cycle. The
// list is in the module's arena. Sets `runs_often` and `is_recursive`.
IrFunctions order_by_calls(IrModule *module, Arena *scratch);

#endif
