// The cells through which constant propagation passes from one of the user's functions to another: one for each
// parameter, each result and each word of a global. They live in a scratch arena.
#ifndef CEIBA_OPT_SUMMARIES_H
#define CEIBA_OPT_SUMMARIES_H

#include "opt/knowledge.h"

typedef struct Summaries Summaries;

Summaries *summaries_new(IrModule *module, Arena *scratch);

// The cell that a parameter, call, result or load gives, or null.
Cell *summary_read_by(Summaries *summaries, const IrFunction *function, const IrValue *value);

// The cell that an argument of a call, return or store goes to, or null.
Cell *summary_written_by(Summaries *summaries, const IrFunction *function, const IrValue *value, uint32_t argument);

// Once the readers of constant cells have been replaced, stops passing, returning and storing those constants.
void summaries_drop_constants(Summaries *summaries);

#endif
