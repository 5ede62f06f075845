// Compiles and runs an input, within small limits, and checks what must hold of any compilation and any run.
#ifndef CEIBA_FUZZ_OUTCOME_H
#define CEIBA_FUZZ_OUTCOME_H

#include "targets.h"

enum { OUTCOME_BYTES = 4096 };

typedef struct {
    bool has_finished; // false when it could not start, or met a limit
    size_t size;
    char printed[OUTCOME_BYTES];
} Outcome;

extern const CeibaSink discarding_sink;

// Sets `language` and `verify` in the options. The caller frees the result.
CeibaCompilation *compile_input(Input input, CeibaOptions options);

// Sets `emit` too.
Outcome run_input(Input input, CeibaOptions options, CeibaJit jit);

// Two runs that both finished printed the same.
void require_agreement(const Outcome *first, const Outcome *second);

// Writes a table in each format, and frees it.
void write_table(CeibaTable *table);

#endif
