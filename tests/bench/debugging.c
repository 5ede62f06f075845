// Times the debugger on an OakLand program that never ends and never reaches its line 2. It prints the processor
// seconds of a plain run, of a run with a breakpoint there, and of the slowest step back; then the most bytes of
// history.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "ceiba.h"

enum { SLICE = 1000000, STOPS = 10, INSTRUCTIONS = 1000000000, UNREACHED_LINE = 2 };

static bool discard(void *context, const char *bytes, size_t size) {
    (void)context, (void)bytes, (void)size;
    return true;
}

static double seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static double time_move(CeibaDebugger *debugger, CeibaMove move) {
    double start = seconds();
    ceiba_debug_move(debugger, move);
    while (ceiba_debug_continue(debugger, SLICE) == CEIBA_DEBUG_MOVING)
        continue;
    return seconds() - start;
}

int main(int argc, char **argv) {
    if (argc != 2)
        return EXIT_FAILURE;
    CeibaOptions options = {ceiba_language_named("oakland"), .emit = CEIBA_EMIT_PROGRAM, .optimization = CEIBA_O0};
    CeibaCompilation *compilation = ceiba_compile(&options, argv[1], strlen(argv[1]));
    CeibaRunOptions run_options = {.output = {discard, NULL}};
    CeibaRun *plain = ceiba_run_new(compilation, &run_options), *run = ceiba_run_new(compilation, &run_options);
    CeibaDebugger *debugger = ceiba_debug_new(run);
    if (ceiba_debug_add_breakpoint(debugger, (CeibaDebugPlace){.line = UNREACHED_LINE}, (CeibaDebugTest){0}) !=
        UNREACHED_LINE)
        return EXIT_FAILURE;
    double plain_time = 0, debugged_time = 0, slowest_step = 0;
    size_t most_bytes = 0;
    ceiba_debug_move(debugger, (CeibaMove){.kind = CEIBA_MOVE_CONTINUE});
    // The two take turns, so that other work on the machine disturbs both alike.
    while (ceiba_run_instructions(run) < INSTRUCTIONS) {
        double start = seconds();
        if (ceiba_debug_continue(debugger, SLICE) != CEIBA_DEBUG_MOVING)
            return EXIT_FAILURE;
        double middle = seconds();
        ceiba_run_continue(plain, ceiba_run_instructions(run) - ceiba_run_instructions(plain));
        debugged_time += middle - start;
        plain_time += seconds() - middle;
        if (ceiba_debug_history_bytes(debugger) > most_bytes)
            most_bytes = ceiba_debug_history_bytes(debugger);
    }
    for (int stop = 0; stop < STOPS; stop++) {
        double step = time_move(debugger, (CeibaMove){CEIBA_MOVE_INTO, .backwards = true});
        slowest_step = step > slowest_step ? step : slowest_step;
        ceiba_debug_move(debugger, (CeibaMove){.kind = CEIBA_MOVE_CONTINUE});
        ceiba_debug_continue(debugger, SLICE + SLICE / 3);
    }
    printf("%f %f %f %zu\n", plain_time, debugged_time, slowest_step, most_bytes);
    ceiba_debug_free(debugger);
    ceiba_run_free(run);
    ceiba_run_free(plain);
    ceiba_compilation_free(compilation);
    return EXIT_SUCCESS;
}
