// Runs a compiled program to its end, with the limits that the command line sets and with our standard input.
#ifndef CEIBA_CLI_EXECUTION_H
#define CEIBA_CLI_EXECUTION_H

#include "cli/printer.h"
#include "cli/request.h"

// The caller sets the first three fields, and frees the run.
typedef struct {
    const Request *request;
    const CeibaCompilation *compilation;
    Printer *printer; // null drops the output, and shows no run-time error
    CeibaRun *run;    // null when there is no program, or no memory for it
} Execution;

// STATUS_FINE means that the program reached its exit, whatever its code and its run-time errors.
Status execute(Execution *execution);

// The status of the whole: compiling, the outcome of `execute`, and the run-time errors.
Status execution_status(const Execution *execution, Status outcome);

#endif
