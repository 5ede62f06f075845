// What became of one submission. It holds no pointer, so that a worker can send it whole.
#ifndef CEIBA_CLI_GRADING_OUTCOME_H
#define CEIBA_CLI_GRADING_OUTCOME_H

#include "ceiba.h"

typedef enum {
    VERDICT_PASS,
    VERDICT_WRONG_OUTPUT,
    VERDICT_COMPILE_ERROR,
    VERDICT_RUNTIME_ERROR,
    VERDICT_STEP_LIMIT,
    VERDICT_MEMORY_LIMIT,
    VERDICT_STACK_LIMIT,
    VERDICT_OUTPUT_LIMIT,
    VERDICT_TIME_LIMIT,
    VERDICT_NOT_TEXT,
    VERDICT_UNREADABLE,
    VERDICT_NOT_GRADED, // the fault is Ceiba's or the system's
    VERDICT_COUNT,
} Verdict;

typedef struct {
    Verdict verdict;
    bool has_run, has_exited;
    int exit_code;
    uint64_t instructions;
    size_t errors;         // from compiling and from running
    char reason[512];      // one translated line; empty for a pass
    char difference[2048]; // lines, each with its ending; empty when the output does not matter
} Outcome;

#endif
