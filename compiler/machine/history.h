// Checkpoints of a run, in bounded memory. A moment is a count of instructions; any past one is reached by restoring a
// checkpoint and running on. The history owns its checkpoints.
#ifndef CEIBA_MACHINE_HISTORY_H
#define CEIBA_MACHINE_HISTORY_H

#include "machine/run.h"

enum { MOST_CHECKPOINTS = 512, HISTORY_BYTES = 224 << 20 };

typedef struct Checkpoint Checkpoint;

typedef struct {
    CeibaRun *run;
    Checkpoint *checkpoints[MOST_CHECKPOINTS]; // by moment; the first is the start of the run
    size_t count;
    size_t bytes;
    uint64_t interval; // between checkpoints; it grows with what they cost
    uint64_t due;      // the moment of the next
} History;

// Returns false when memory runs out.
bool history_open(History *history, CeibaRun *run);
void history_close(History *history);

// Keeps the present moment, if there is room for it.
void history_keep(History *history);

// The moment of the last checkpoint at or before `moment`.
uint64_t history_latest(const History *history, uint64_t moment);

// Puts the run at that checkpoint.
void history_restore(History *history, uint64_t moment);

#endif
