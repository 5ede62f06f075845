// The inside of a CeibaRun: a machine, its environment, and the errors of the program in the user's own terms.
#ifndef CEIBA_MACHINE_RUN_H
#define CEIBA_MACHINE_RUN_H

#include "base/map.h"
#include "machine/environment.h"
#include "machine/executable.h"

struct CeibaRun {
    const CeibaCompilation *compilation;
    const Executable *executable;
    CeibaRunOptions options;
    CeibaRunState state;
    Machine machine;
    Environment environment;
    bool has_overflowed_stack;

    jmp_buf out_of_memory;
    Arena arena;
    VECTOR(CeibaDiagnostic) errors;
    Map listed; // by position and fault
    size_t totals[2];
    Map left_values; // DebugVariable to the text of what it held when its function last returned
    VECTOR(CeibaSnapshot) snapshots;
    size_t snapshot_total;
};

// Returns null when memory runs out.
CeibaRun *run_new(const CeibaCompilation *compilation, const Executable *executable, const CeibaRunOptions *options);

// The index of the user's instruction that is running, or that called the runtime.
uint32_t run_user_index(const CeibaRun *run);

// ---- values.c

// Carries out the environment call that the machine has stopped at, if it is a DebugCall.
bool answer_debug_call(CeibaRun *run);

// ---- errors.c

// For a fault that the program is about to report and survive.
void report_fault(CeibaRun *run, const FaultSite *site);

// Each of these ends the run.
void fail_at_stop(CeibaRun *run, Stop stop);
void fail_at_call(CeibaRun *run, CallResult result);
void fail_at_step_limit(CeibaRun *run);
void fail_at_runtime_exit(CeibaRun *run);

#endif
