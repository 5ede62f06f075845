// The inside of a CeibaRun: a machine, its environment, and the errors of the program in the user's own terms.
#ifndef CEIBA_MACHINE_RUN_H
#define CEIBA_MACHINE_RUN_H

#include "base/map.h"
#include "machine/call_check.h"
#include "machine/environment.h"
#include "machine/executable.h"

// Why a word has a trap.
enum {
    TRAP_FAULT = 1 << 0,
    TRAP_STACK_OVERFLOW = 1 << 1,
    TRAP_PAUSE = 1 << 2, // it ends a turn that has run an instruction
    TRAP_CALL_CHECK = 1 << 3,
};

struct CeibaRun {
    const CeibaCompilation *compilation;
    const Executable *executable;
    CeibaRunOptions options;
    CeibaRunState state;
    Machine machine;
    Environment environment;
    uint8_t *traps; // for each word of the machine's code
    bool has_overflowed_stack;
    bool is_replayable;        // a debugger has it
    uint64_t effort;           // in steps, with what the calls count for; going back does not lessen it
    uint64_t first_unreported; // the count of instructions from which a fault or a snapshot is news
    const char *failure;       // the message that ended it
    CeibaLimit limit_reached;

    bool host_lacked_memory;
    jmp_buf out_of_memory;
    Arena arena;
    VECTOR(CeibaDiagnostic) errors;
    Map listed; // by position and fault
    size_t totals[2];
    Map left_values; // DebugVariable to the text of what it held when its function last returned
    VECTOR(CeibaSnapshot) snapshots;
    size_t snapshot_total;
    CallCheck *call_check; // null until it has seen a call or a return
};

// Returns null when memory runs out.
CeibaRun *run_new(const CeibaCompilation *compilation, const Executable *executable, const CeibaRunOptions *options);

void run_set_trap(CeibaRun *run, uint32_t index, uint8_t reason, bool is_set);

// Whether what happens at this instruction has not been reported before. From now on it has.
bool run_take_news(CeibaRun *run);

// The index of the user's instruction that is running, or that called the runtime.
uint32_t run_user_index(const CeibaRun *run);

// ---- values.c

// Carries out the environment call that the machine has stopped at, if it is a DebugCall.
bool answer_debug_call(CeibaRun *run);

// ---- errors.c

// For a fault that the program is about to report and survive.
void report_fault(CeibaRun *run, const FaultSite *site);

// The message for the fault whose trap the machine is at. Null when memory runs out.
const char *describe_coming_fault(CeibaRun *run);

// Lists a warning at the instruction that is about to run.
void warn_in_function(CeibaRun *run, const char *function, const char *english, ...)
    __attribute__((format(printf, 3, 4)));

// Each of these ends the run.
void fail_at_stop(CeibaRun *run, Stop stop);
void fail_at_call(CeibaRun *run, CallResult result);
void fail_at_step_limit(CeibaRun *run);
void fail_at_runtime_exit(CeibaRun *run);

#endif
