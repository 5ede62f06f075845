// Judges each submission in a process of its own, so that no crash, hang or appetite of one reaches another.
#ifndef CEIBA_CLI_GRADING_WORKERS_H
#define CEIBA_CLI_GRADING_WORKERS_H

#include <sys/types.h>

#include "cli/grading/batch.h"
#include "cli/grading/outcome.h"

enum { MAX_WORKERS = 256 };

typedef struct {
    pid_t process;
    int channel; // its outcome comes through this pipe
    size_t submission;
} Worker;

typedef struct {
    const Batch *batch;
    size_t most, started;
    Worker busy[MAX_WORKERS];
    size_t busy_count;
} Workers;

void workers_open(Workers *workers, const Batch *batch);

// Waits for some submission's outcome, and returns its index. Call it once for each, with standard output flushed.
size_t workers_next(Workers *workers, Outcome *outcome);

// Ends those that are still busy.
void workers_close(Workers *workers);

#endif
