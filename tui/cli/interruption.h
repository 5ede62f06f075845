// Ctrl-C during a run: it is noted, so that the run can say where it was, and only then ends the process.
#ifndef CEIBA_CLI_INTERRUPTION_H
#define CEIBA_CLI_INTERRUPTION_H

#include <stdbool.h>
#include <stdint.h>

// From here on Ctrl-C fails a write that waits. A second one ends the process at once.
void interruption_watch(void);
bool was_interrupted(void);

// Both return early at Ctrl-C.
void wait_for_input(void);
void wait_milliseconds(uint32_t milliseconds);

// After Ctrl-C, ends the process by that signal, so that a shell's loop over many programs stops too.
void interruption_pass_on(void);

#endif
