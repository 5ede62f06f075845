// The passes, one to a file. Each changes a function in place, leaves it valid, and says whether it changed anything.
// All keep the blocks in an order in which only a loop goes backwards, and none changes the faults that a program
// reports, or their order. What a pass needs while it works lives in `scratch`.
#ifndef CEIBA_OPT_PASSES_H
#define CEIBA_OPT_PASSES_H

#include "ir/ir.h"

bool propagate_constants(IrFunction *function, Arena *scratch);
bool remove_trivial_phis(IrFunction *function, Arena *scratch);
bool remove_dead_code(IrFunction *function, Arena *scratch);
bool merge_blocks(IrFunction *function, Arena *scratch);
bool loop_last_calls(IrFunction *function, Arena *scratch);
bool inline_calls(IrFunction *function, Arena *scratch);

// Puts in the user's code the functions of the runtime that ask for it, such as the allocator. It comes last, as
// their stores would hide what is known of the user's memory.
bool inline_requests(IrFunction *function, Arena *scratch);
bool number_values(IrFunction *function, Arena *scratch);
bool settle_by_ranges(IrFunction *function, Arena *scratch);
bool skip_repeated_checks(IrFunction *function, Arena *scratch);
bool separate_failed_paths(IrFunction *function, Arena *scratch);
bool thread_jumps(IrFunction *function, Arena *scratch);
bool hoist_invariants(IrFunction *function, Arena *scratch);
bool keep_globals_in_registers(IrFunction *function, Arena *scratch);
bool version_loops(IrFunction *function, Arena *scratch);
bool rotate_loops(IrFunction *function, Arena *scratch);
bool step_before_testing(IrFunction *function, Arena *scratch);
bool reduce_strength(IrFunction *function, Arena *scratch);

// Works on all of the user's functions at once, following calls and globals. No caller may be added afterwards.
void propagate_constants_across_calls(IrModule *module, Arena *scratch);

#endif
