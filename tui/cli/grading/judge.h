// Compiles and runs one submission, within its limits, and gives the verdict.
#ifndef CEIBA_CLI_GRADING_JUDGE_H
#define CEIBA_CLI_GRADING_JUDGE_H

#include "cli/grading/batch.h"
#include "cli/grading/outcome.h"

void judge(const Batch *batch, const char *path, Outcome *outcome);

// Sets the verdict, and its reason in the request's locale. Returns false, for its caller to pass on.
bool reject(Outcome *outcome, CeibaLocale locale, Verdict verdict, const char *english, ...)
    __attribute__((format(printf, 4, 5)));

#endif
