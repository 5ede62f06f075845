// Runs the passes, in order. They change the module in place.
#ifndef CEIBA_OPT_PIPELINE_H
#define CEIBA_OPT_PIPELINE_H

#include "ir/ir.h"

// Sees each function after each step that pipeline_step_name names.
typedef struct {
    void (*observe)(void *context, const IrFunction *function, uint32_t step); // may be null
    void *context;
} PassObserver;

// Set all but the last two fields, which start as zero.
typedef struct {
    IrModule *module;
    Arena *scratch; // reset after each pass
    Arena *slicing; // reset after each function that is taken in slices
    bool optimize;  // false for -O0, which leaves the user's functions as they were written
    bool verify;
    bool slices_finely; // for tests: every function of the user's is taken in slices, of a few instructions
    // The back end's pass that turns what its machine lacks into calls to the runtime. It may link more functions.
    void (*legalize)(IrFunction *function, const void *target);
    const void *target;
    PassObserver observer;

    uint32_t finished_count; // functions of the module that have been through the passes
    const char *flaw;        // with `verify`: the first broken rule, with its pass and function
} Pipeline;

// Takes every function that has not been through the passes, also those linked on the way.
void pipeline_run(Pipeline *pipeline);

// The steps that the user's functions take, in order. One that the level leaves out has no name.
uint32_t pipeline_step_count(void);
const char *pipeline_step_name(uint32_t step, bool optimize);

#endif
