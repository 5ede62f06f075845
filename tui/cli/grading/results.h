// Writes the outcomes of a batch to standard output: for people, or as TAP, CSV or JSON.
#ifndef CEIBA_CLI_GRADING_RESULTS_H
#define CEIBA_CLI_GRADING_RESULTS_H

#include "cli/grading/batch.h"
#include "cli/grading/outcome.h"

// Call it for each submission in order. Text and TAP are written as they come.
void write_result(const Batch *batch, size_t index, const Outcome *outcome);

// Writes the table, if the format is one, and the summary. Returns false when memory runs out.
bool finish_results(const Batch *batch, const Outcome *outcomes);

#endif
