#include "machine/debugger.h"

#include <stdlib.h>
#include <string.h>

CeibaDebugger *ceiba_debug_new(CeibaRun *run) {
    CeibaDebugger *debugger = calloc(1, sizeof *debugger);
    if (!debugger)
        return NULL;
    debugger->run = run;
    debugger->stops_at_errors = true;
    debugger->journey.finding.state = CEIBA_DEBUG_AT_START;
    run->is_replayable = true;
    if (history_open(&debugger->history, run) && landmarks_open(&debugger->landmarks, run))
        return debugger;
    ceiba_debug_free(debugger);
    return NULL;
}

void ceiba_debug_free(CeibaDebugger *debugger) {
    if (!debugger)
        return;
    debugger_arm(debugger, 0);
    history_close(&debugger->history);
    landmarks_close(&debugger->landmarks);
    free(debugger->breakpoints);
    free(debugger);
}

// ---- Where to stop

void debugger_arm(CeibaDebugger *debugger, uint8_t marks) {
    debugger->armed = marks;
    for (uint32_t i = 0; i < debugger->landmarks.count && debugger->landmarks.words; i++)
        run_set_trap(debugger->run, i, TRAP_PAUSE, debugger->landmarks.words[i].marks & marks);
}

uint8_t debugger_standing_marks(const CeibaDebugger *debugger) {
    uint8_t marks = MARK_BREAKPOINT | (debugger->stops_at_errors ? MARK_FAULT : 0);
    for (size_t i = 0; i < debugger->watch_count; i++)
        marks |= MARK_STORE | (debugger->watches[i].address > HIGHEST_STACK - STACK_BYTES ? MARK_FRAME_STORE : 0);
    return marks;
}

// A change takes effect in a move that is under way, unless that is only replaying.
static void arm_again(CeibaDebugger *debugger) {
    if (debugger->armed & MARK_BREAKPOINT)
        debugger_arm(debugger, debugger->armed | debugger_standing_marks(debugger));
}

uint32_t ceiba_debug_add_breakpoint(CeibaDebugger *debugger, CeibaDebugPlace place, CeibaDebugTest condition) {
    place = landmarks_settle(&debugger->landmarks, place);
    if (!place.line)
        return 0;
    Breakpoint *grown = realloc(debugger->breakpoints, (debugger->breakpoint_count + 1) * sizeof *grown);
    if (!grown)
        return 0;
    debugger->breakpoints = grown;
    grown[debugger->breakpoint_count++] = (Breakpoint){place, condition};
    landmarks_mark(&debugger->landmarks, place, MARK_BREAKPOINT);
    arm_again(debugger);
    return place.line;
}

void ceiba_debug_clear_breakpoints(CeibaDebugger *debugger) {
    debugger->breakpoint_count = 0;
    landmarks_unmark(&debugger->landmarks, MARK_BREAKPOINT);
    arm_again(debugger);
}

bool debugger_is_at_breakpoint(const CeibaDebugger *debugger) {
    for (size_t i = 0; i < debugger->breakpoint_count; i++) {
        CeibaDebugTest test = debugger->breakpoints[i].condition;
        if (landmarks_enter(&debugger->landmarks, debugger->run->machine.cpu.next, debugger->breakpoints[i].place) &&
            (!test.holds || test.holds(test.context, debugger->run)))
            return true;
    }
    return false;
}

bool ceiba_debug_add_watch(CeibaDebugger *debugger, uint32_t address, uint32_t size) {
    Watch watch = {address, size, 0};
    if (debugger->watch_count == CEIBA_MAX_WATCHES || size == 0 || size > CEIBA_MAX_WATCHED_BYTES ||
        !ceiba_debug_memory(debugger, address, &watch.value, size))
        return false;
    debugger->watches[debugger->watch_count++] = watch;
    arm_again(debugger);
    return true;
}

void ceiba_debug_clear_watches(CeibaDebugger *debugger) {
    debugger->watch_count = 0;
}

bool debugger_read_watches(CeibaDebugger *debugger, CeibaWatchChange *change) {
    bool has_changed = false;
    for (size_t i = debugger->watch_count; i-- > 0;) {
        Watch *watch = &debugger->watches[i];
        uint64_t before = watch->value;
        ceiba_debug_memory(debugger, watch->address, &watch->value, watch->size);
        if (watch->value != before) {
            *change = (CeibaWatchChange){i, before, watch->value};
            has_changed = true;
        }
    }
    return has_changed;
}

void ceiba_debug_stop_at_errors(CeibaDebugger *debugger, bool stops) {
    debugger->stops_at_errors = stops;
    arm_again(debugger);
}

// ---- Looking

uint32_t ceiba_debug_assembly_line(const CeibaDebugger *debugger) {
    return debugger->landmarks.words[debugger->run->machine.cpu.next].assembly_line;
}

const char *ceiba_debug_error(const CeibaDebugger *debugger) {
    if (debugger->journey.phase != PHASE_RESTING)
        return NULL;
    if (debugger->journey.finding.state == CEIBA_DEBUG_AT_ERROR)
        return describe_coming_fault(debugger->run);
    return debugger->run->state == CEIBA_RUN_FAILED ? debugger->run->failure : NULL;
}

CeibaWatchChange ceiba_debug_watch_change(const CeibaDebugger *debugger) {
    return debugger->journey.finding.change;
}

uint64_t ceiba_debug_printed(const CeibaDebugger *debugger) {
    return debugger->run->environment.progress.printed;
}

uint64_t ceiba_debug_read(const CeibaDebugger *debugger) {
    return debugger->run->environment.progress.input_read;
}

CeibaRegisters ceiba_debug_registers(const CeibaDebugger *debugger) {
    const Machine *machine = &debugger->run->machine;
    CeibaRegisters registers = {.pc = text_address(machine->cpu.next),
                                .has_floats = environment_uses_floats(&debugger->run->environment)};
    memcpy(registers.x, machine->cpu.x, sizeof registers.x);
    memcpy(registers.f, machine->cpu.f, sizeof registers.f);
    return registers;
}

const char *ceiba_register_name(size_t number, bool is_float) {
    return register_name((Register)(number % REGISTER_COUNT + (is_float ? FT0 : ZERO)));
}

bool ceiba_debug_memory(const CeibaDebugger *debugger, uint32_t address, void *bytes, uint32_t size) {
    Memory copy = debugger->run->machine.memory; // so that looking does not count as using
    const uint8_t *found = memory_to_read(&copy, address, size);
    if (found)
        memcpy(bytes, found, size);
    return found;
}

size_t ceiba_debug_history_bytes(const CeibaDebugger *debugger) {
    return debugger->history.bytes + debugger->run->environment.clock.count * sizeof(ClockReading);
}
