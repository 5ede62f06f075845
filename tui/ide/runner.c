#include "ide/runner.h"

#include "common/clock.h"
#include "term/terminal.h"

enum { SLICE_MILLISECONDS = 8, STEPS_BETWEEN_CLOCKS = 1 << 17, LONGEST_WAIT_MILLISECONDS = 3600 * 1000 };

bool runner_open(Runner *runner, CeibaCompilation *compilation, Document *document, CeibaSink output,
                 uint32_t memory_bytes) {
    *runner = (Runner){.compilation = compilation, .document = document, .state = CEIBA_RUN_READY};
    CeibaRunOptions options = {.output = output, .memory_bytes = memory_bytes, .checks_calls = true};
    runner->run = ceiba_run_new(compilation, &options);
    if (!runner->run) {
        runner_close(runner);
        return false;
    }
    trail_start(&runner->edits, document->buffer);
    return true;
}

void runner_close(Runner *runner) {
    trail_stop(&runner->edits);
    if (runner->debugger)
        ceiba_debug_free(runner->debugger);
    if (runner->run)
        ceiba_run_free(runner->run);
    if (runner->compilation)
        ceiba_compilation_free(runner->compilation);
    *runner = (Runner){0};
}

bool runner_debug(Runner *runner) {
    runner->debugger = ceiba_debug_new(runner->run);
    runner->stop = CEIBA_DEBUG_ARRIVED;
    return runner->debugger != NULL;
}

void runner_move(Runner *runner, CeibaMove move) {
    ceiba_debug_move(runner->debugger, move);
    runner->stop = CEIBA_DEBUG_MOVING;
}

void runner_pause(Runner *runner) {
    ceiba_debug_pause(runner->debugger);
    runner->stop = CEIBA_DEBUG_ARRIVED;
    runner->state = CEIBA_RUN_READY;
}

bool runner_is_paused(const Runner *runner) {
    return runner->debugger && runner->stop >= CEIBA_DEBUG_ARRIVED;
}

int runner_patience(const Runner *runner) {
    if (!runner->run || runner->state == CEIBA_RUN_NEEDS_INPUT || runner_is_paused(runner))
        return WAIT_FOREVER;
    int64_t left = runner->state == CEIBA_RUN_SLEEPING ? runner->wake_time - clock_milliseconds() : 0;
    if (left > LONGEST_WAIT_MILLISECONDS)
        return LONGEST_WAIT_MILLISECONDS;
    return left > 0 ? (int)left : 0;
}

// A debugged run is never over, since it can go back.
static CeibaRunState take_steps(Runner *runner) {
    if (runner->profile)
        return ceiba_profile_continue(runner->profile, runner->run, STEPS_BETWEEN_CLOCKS);
    if (!runner->debugger)
        return ceiba_run_continue(runner->run, STEPS_BETWEEN_CLOCKS);
    runner->stop = ceiba_debug_continue(runner->debugger, STEPS_BETWEEN_CLOCKS);
    if (runner->stop == CEIBA_DEBUG_NEEDS_INPUT)
        return CEIBA_RUN_NEEDS_INPUT;
    return runner->stop == CEIBA_DEBUG_SLEEPING ? CEIBA_RUN_SLEEPING : CEIBA_RUN_READY;
}

void runner_advance(Runner *runner) {
    int64_t end = clock_milliseconds() + SLICE_MILLISECONDS;
    do
        runner->state = take_steps(runner);
    while (runner->state == CEIBA_RUN_READY && !runner_is_paused(runner) && clock_milliseconds() < end);
    if (runner->state == CEIBA_RUN_SLEEPING)
        runner->wake_time = clock_milliseconds() + ceiba_run_sleep_time(runner->run);
}

static void wake_reader(Runner *runner) {
    if (runner->state == CEIBA_RUN_NEEDS_INPUT)
        runner->state = CEIBA_RUN_READY;
}

static bool give_input(void *context, const char *bytes, size_t size) {
    Runner *runner = context;
    wake_reader(runner);
    return size == 0 || ceiba_run_give_input(runner->run, bytes, size);
}

CeibaSink runner_input(Runner *runner) {
    return (CeibaSink){give_input, runner};
}

void runner_end_input(Runner *runner) {
    wake_reader(runner);
    ceiba_run_end_input(runner->run);
}

size_t runner_present_line(const Runner *runner, uint32_t line) {
    if (line == 0)
        return 0;
    // From inside the line, so that a line typed just before it is not taken for it.
    size_t size;
    ceiba_source_line(runner->compilation, line, &size);
    return trail_follow(&runner->edits, (TextPosition){line - 1, size / 2}).line + 1;
}

// Edits keep the lines in their order.
uint32_t runner_compiled_line(const Runner *runner, size_t line) {
    if (runner->edits.count == 0)
        return (uint32_t)line;
    uint32_t low = 1, high = CEIBA_MAX_SOURCE_BYTES;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (runner_present_line(runner, middle) < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
