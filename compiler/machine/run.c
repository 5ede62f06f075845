// Drives the machine, and answers each of its stops.
#include "machine/run.h"

#include <stdlib.h>
#include <string.h>

// The runtime finds this word, and then the size of its memory, at the first sp.
enum { MEMORY_LIMIT_MARK = 0x42494543 };

// What an environment call counts for in a turn, beside one for each byte that it prints.
enum { CALL_COST = 64 };

void run_set_trap(CeibaRun *run, uint32_t index, uint8_t reason, bool is_set) {
    uint8_t before = run->traps[index];
    run->traps[index] = is_set ? before | reason : before & ~reason;
    if (!before != !run->traps[index])
        machine_set_trap(&run->machine, index, !before);
}

bool run_take_news(CeibaRun *run) {
    if (run->machine.cpu.retired < run->first_unreported)
        return false;
    run->first_unreported = run->machine.cpu.retired + 1;
    return true;
}

static void prepare_runtime(CeibaRun *run) {
    const Executable *executable = run->executable;
    const Origins *origins = executable->origins;
    uint32_t words[] = {MEMORY_LIMIT_MARK, run->options.memory_bytes};
    memcpy(memory_to_write(&run->machine.memory, FIRST_SP, sizeof words), words, sizeof words);
    for (uint32_t i = 0; i < origins->faults.count; i++)
        run_set_trap(run, executable_index_at(executable, origins->faults.items[i].offset), TRAP_FAULT, true);
    for (uint32_t i = 0; i < origins->routines.count; i++) {
        const RoutineOrigin *routine = &origins->routines.items[i];
        if (routine->is_runtime && strcmp(routine->name, STACK_OVERFLOW_FUNCTION) == 0)
            run_set_trap(run, executable_index_at(executable, routine->offset), TRAP_STACK_OVERFLOW, true);
    }
}

CeibaRun *run_new(const CeibaCompilation *compilation, const Executable *executable, const CeibaRunOptions *options) {
    CeibaRun *run = calloc(1, sizeof *run);
    if (!run)
        return NULL;
    run->compilation = compilation;
    run->executable = executable;
    run->options = *options;
    run->arena.on_failure = &run->out_of_memory;
    uint32_t bytes = options->memory_bytes ? options->memory_bytes : CEIBA_DEFAULT_MEMORY_BYTES;
    run->options.memory_bytes = bytes < LARGEST_MEMORY_BYTES ? bytes : LARGEST_MEMORY_BYTES;
    run->traps = calloc(executable->image->text.count + 2, sizeof *run->traps);
    if (!run->traps || !machine_open(&run->machine, executable->image, executable_runtime_start(executable),
                                     run->options.memory_bytes)) {
        free(run->traps);
        free(run);
        return NULL;
    }
    run->machine.jit_use = options->jit;
    environment_open(&run->environment, &run->machine, options->output);
    run->environment.has_c_library = executable->is_three_address;
    if (executable->origins)
        prepare_runtime(run);
    else if (options->checks_calls)
        call_check_start(run);
    return run;
}

void ceiba_run_free(CeibaRun *run) {
    if (!run)
        return;
    environment_close(&run->environment);
    machine_close(&run->machine);
    arena_free(&run->arena);
    free(run->traps);
    free(run);
}

static void make_call(CeibaRun *run) {
    CallResult result = answer_debug_call(run) ? CALL_DONE : environment_call(&run->environment);
    switch (result) {
    case CALL_DONE: machine_retire(&run->machine); break;
    case CALL_SLEPT:
        machine_retire(&run->machine);
        run->state = CEIBA_RUN_SLEEPING;
        break;
    case CALL_EXITED:
        run->machine.cpu.retired++;
        run->state = CEIBA_RUN_EXITED;
        if (run->executable->origins && !run->executable->is_three_address && run->environment.exit_code != 0)
            fail_at_runtime_exit(run);
        break;
    case CALL_NEEDS_INPUT: run->state = CEIBA_RUN_NEEDS_INPUT; break;
    default: fail_at_call(run, result);
    }
}

static Stop pass_trap(CeibaRun *run) {
    uint32_t index = run->machine.cpu.next;
    if (run->traps[index] & TRAP_FAULT && run_take_news(run))
        report_fault(run, executable_fault(run->executable, index));
    if (run->traps[index] & TRAP_CALL_CHECK && run_take_news(run))
        call_check_observe(run);
    if (run->traps[index] & TRAP_STACK_OVERFLOW)
        run->has_overflowed_stack = true;
    return machine_step(&run->machine);
}

static void answer(CeibaRun *run, Stop stop) {
    switch (stop) {
    case STOP_NONE: break;
    case STOP_TRAP: answer(run, pass_trap(run)); break;
    case STOP_CALL: make_call(run); break;
    case STOP_END: run->state = CEIBA_RUN_EXITED; break;
    case STOP_RETURN_FROM_MAIN:
        run->environment.exit_code = (uint8_t)run->machine.cpu.x[A0];
        run->state = CEIBA_RUN_EXITED;
        break;
    default: fail_at_stop(run, stop);
    }
}

static void take_turn(CeibaRun *run, uint64_t steps) {
    const Processor *cpu = &run->machine.cpu;
    uint64_t limit = run->options.max_steps ? run->options.max_steps : UINT64_MAX;
    uint64_t start = cpu->retired;
    run->state = CEIBA_RUN_READY;
    while (run->state == CEIBA_RUN_READY && steps > 0) {
        uint64_t before = cpu->retired, printed = run->environment.progress.printed;
        // To run past the last instruction takes no step.
        if (before == limit && cpu->next < run->machine.word_count) {
            fail_at_step_limit(run);
            return;
        }
        uint64_t allowed = before == limit ? 1 : limit - before;
        Stop stop = machine_run(&run->machine, steps < allowed ? steps : allowed);
        if (stop == STOP_TRAP && run->traps[cpu->next] & TRAP_PAUSE && cpu->retired > start) {
            run->effort += cpu->retired - before;
            return;
        }
        if (cpu->retired < limit || cpu->next >= run->machine.word_count)
            answer(run, stop);
        uint64_t cost = cpu->retired - before + (stop == STOP_CALL ? CALL_COST : 0);
        cost += run->environment.progress.printed - printed;
        run->effort += cost;
        steps -= cost < steps ? cost : steps;
    }
}

CeibaRunState ceiba_run_continue(CeibaRun *run, uint64_t steps) {
    if (run->state == CEIBA_RUN_EXITED || run->state == CEIBA_RUN_FAILED)
        return run->state;
    if (setjmp(run->out_of_memory)) {
        run->host_lacked_memory = true;
        return run->state = CEIBA_RUN_FAILED;
    }
    take_turn(run, steps);
    if (!environment_flush(&run->environment) && run->state != CEIBA_RUN_FAILED)
        fail_at_call(run, CALL_OUTPUT_REFUSED);
    return run->state;
}

bool ceiba_run_host_lacked_memory(const CeibaRun *run) {
    return run->host_lacked_memory;
}

bool ceiba_run_give_input(CeibaRun *run, const char *bytes, size_t size) {
    // A replay must find the input ending where it ended the first time.
    if (run->is_replayable && run->environment.input_has_ended)
        return true;
    return environment_add_input(&run->environment, bytes, size);
}

void ceiba_run_end_input(CeibaRun *run) {
    run->environment.input_has_ended = true;
}

const CeibaCompilation *ceiba_run_compilation(const CeibaRun *run) {
    return run->compilation;
}

uint32_t ceiba_run_sleep_time(const CeibaRun *run) {
    return run->environment.sleep_time;
}

int ceiba_run_exit_code(const CeibaRun *run) {
    return run->environment.exit_code;
}

uint64_t ceiba_run_instructions(const CeibaRun *run) {
    return run->machine.cpu.retired;
}

CeibaLimit ceiba_run_limit_reached(const CeibaRun *run) {
    return run->limit_reached;
}

uint32_t run_user_index(const CeibaRun *run) {
    const Processor *cpu = &run->machine.cpu;
    return cpu->next < run->machine.runtime_start ? cpu->next : cpu->runtime_caller;
}

uint32_t ceiba_run_line(const CeibaRun *run) {
    uint32_t position;
    if (!executable_position(run->executable, run_user_index(run), &position))
        return 0;
    return source_line(run->executable->source, position);
}

const CeibaDiagnostic *ceiba_run_diagnostics(const CeibaRun *run, size_t *count) {
    *count = run->errors.count;
    return run->errors.items;
}

size_t ceiba_run_diagnostic_total(const CeibaRun *run, CeibaSeverity severity) {
    return run->totals[severity];
}
