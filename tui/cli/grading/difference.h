// Compares what a program printed with what it should have, line by line. The last line may lack its ending.
#ifndef CEIBA_CLI_GRADING_DIFFERENCE_H
#define CEIBA_CLI_GRADING_DIFFERENCE_H

#include "cli/grading/outcome.h"
#include "cli/grading/sample.h"

// When they differ, it sets the outcome's reason and difference, and returns true. Neither sample may be null.
bool find_difference(Sample expected, Sample printed, CeibaLocale locale, Outcome *outcome);

#endif
