// A program that runs in slices between the IDE's frames. The runner owns the compilation and the run, and borrows the
// document until runner_close. All zeros is one that has never run.
#ifndef CEIBA_IDE_RUNNER_H
#define CEIBA_IDE_RUNNER_H

#include "edit/document.h"
#include "edit/trail.h"

typedef struct {
    CeibaCompilation *compilation;
    CeibaRun *run;         // null while nothing runs
    CeibaProfile *profile; // borrowed; null unless instructions are counted
    Document *document;
    Trail edits; // since the compilation
    CeibaRunState state;
    int64_t wake_time;       // of a program that sleeps
    CeibaDebugger *debugger; // null in a plain run
    CeibaDebugState stop;    // how its last slice ended
} Runner;

// Takes the compilation, which is of the document's present text, also when it returns false for lack of memory.
bool runner_open(Runner *runner, CeibaCompilation *compilation, Document *document, CeibaSink output,
                 uint32_t memory_bytes);
void runner_close(Runner *runner);

// Puts a run that has not started under the debugger, paused. Returns false when memory runs out.
bool runner_debug(Runner *runner);
void runner_move(Runner *runner, CeibaMove move);
void runner_pause(Runner *runner);
bool runner_is_paused(const Runner *runner);

// How many milliseconds may pass before runner_advance has work, or WAIT_FOREVER.
int runner_patience(const Runner *runner);

// Runs for a few milliseconds at most.
void runner_advance(Runner *runner);

// The program's standard input.
CeibaSink runner_input(Runner *runner);
void runner_end_input(Runner *runner);

// Where a line of the compiled text is now. Both count from 1, and 0 is an unknown line.
size_t runner_present_line(const Runner *runner, uint32_t line);

// The other way round. For a line typed since, it is the next one that was compiled.
uint32_t runner_compiled_line(const Runner *runner, size_t line);

#endif
