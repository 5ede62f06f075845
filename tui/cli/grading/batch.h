// The submissions that `ceiba test` is asked to grade, and what they are held to. A batch owns its paths and samples.
#ifndef CEIBA_CLI_GRADING_BATCH_H
#define CEIBA_CLI_GRADING_BATCH_H

#include <limits.h>

#include "cli/grading/sample.h"
#include "cli/request.h"

typedef struct {
    const Request *request;
    char **paths; // in the order of the command line, and by name within a folder
    size_t count, capacity;
    Sample answer, input; // for all of them; where one is null, each has its own NAME.out or NAME.in
} Batch;

// When it cannot, or finds no submission, it says why and returns false. Free the batch either way.
bool batch_gather(Batch *batch, const Request *request);
void batch_free(Batch *batch);

typedef struct {
    char path[PATH_MAX];
} Companion;

typedef enum { COMPANION_ANSWER, COMPANION_INPUT } CompanionKind;

// Looks for NAME.out or NAME.in beside a file. When there is none, it leaves the path that was wanted.
bool find_companion(const char *path, CompanionKind kind, Companion *companion);

#endif
