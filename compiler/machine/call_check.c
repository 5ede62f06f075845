#include "machine/call_check.h"

#include <string.h>

#include "machine/run.h"

// A `jal` that serves as a jump leaves a call that never returns, so the list is bounded and a return may skip some.
enum { MOST_OPEN_CALLS = 1 << 15, MOST_SKIPPED_CALLS = 64 };

static const Register kept_registers[] = {SP,  S0,  S1,  S2,  S3,  S4,  S5,  S6,  S7,  S8,  S9,   S10, S11,
                                          FS0, FS1, FS2, FS3, FS4, FS5, FS6, FS7, FS8, FS9, FS10, FS11};
enum { KEPT_COUNT = COUNT_OF(kept_registers) };

typedef struct {
    uint32_t callee, return_address;
    uint64_t started; // as a count of instructions
    uint64_t values[KEPT_COUNT];
} OpenCall;

struct CallCheck {
    VECTOR(OpenCall) calls;
    uint64_t last_blamed[KEPT_COUNT]; // when a function last returned with each register changed
    Map reported;                     // by callee and register
};

static bool is_call(const Machine *machine, uint32_t index) {
    uint8_t action = machine->actions[index];
    return (action == OP_JAL || action == OP_JALR) && machine->code[index].rd == RA;
}

static bool is_return(const Machine *machine, uint32_t index) {
    const Decoded *word = &machine->code[index];
    return machine->actions[index] == OP_JALR && word->rd == DISCARD && word->rs1 == RA;
}

static uint32_t jump_target(const Machine *machine) {
    uint32_t index = machine->cpu.next;
    const Decoded *word = &machine->code[index];
    if (machine->actions[index] == OP_JAL)
        return text_address(index + (uint32_t)word->immediate);
    return (machine->cpu.x[word->rs1] + (uint32_t)word->immediate) & ~1u;
}

static uint64_t value_of(const Processor *cpu, Register number) {
    return number < FT0 ? cpu->x[number] : cpu->f[number - FT0];
}

// `fsw` and `flw` keep only the lower half of a float register, and fill the upper with ones.
static bool is_kept(Register number, uint64_t before, uint64_t after) {
    return after == before || (number >= FT0 && after == (before | (uint64_t)UINT32_MAX << 32));
}

static const char *function_name(CeibaRun *run, uint32_t address) {
    const Image *image = run->executable->image;
    for (uint32_t i = 0; i < image->labels.count; i++)
        if (image->labels.items[i].address == address)
            return image->labels.items[i].name->text;
    return arena_format(&run->arena, "0x%08x", address);
}

static void report(CeibaRun *run, const OpenCall *call, size_t kept) {
    Register number = kept_registers[kept];
    uint64_t key = (uint64_t)call->callee * KEPT_COUNT + kept;
    run->totals[CEIBA_WARNING]++;
    if (run->errors.count >= CEIBA_MAX_LISTED_ERRORS || map_get(&run->call_check->reported, key))
        return;
    map_put(&run->arena, &run->call_check->reported, key, run);
    const char *name = function_name(run, call->callee);
    int32_t growth = (int32_t)(run->machine.cpu.x[SP] - (uint32_t)call->values[kept]);
    if (number == SP)
        warn_in_function(run, name, N_("'%s' leaves sp unbalanced: it returns with sp moved by %+d bytes"), name,
                         growth);
    else
        warn_in_function(run, name, N_("'%s' changes %s and returns without restoring it"), name,
                         register_name(number));
}

static void open_call(CeibaRun *run) {
    CallCheck *check = run->call_check;
    const Processor *cpu = &run->machine.cpu;
    if (check->calls.count == MOST_OPEN_CALLS) {
        check->calls.count /= 2;
        memcpy(check->calls.items, check->calls.items + check->calls.count, check->calls.count * sizeof(OpenCall));
    }
    OpenCall call = {jump_target(&run->machine), text_address(cpu->next + 1), .started = cpu->retired};
    for (size_t i = 0; i < KEPT_COUNT; i++)
        call.values[i] = value_of(cpu, kept_registers[i]);
    vector_push(&run->arena, &check->calls, call);
}

static void compare_registers(CeibaRun *run, const OpenCall *call) {
    CallCheck *check = run->call_check;
    const Processor *cpu = &run->machine.cpu;
    for (size_t i = 0; i < KEPT_COUNT; i++) {
        // A function is not to blame for what one that it called has done.
        if (check->last_blamed[i] > call->started ||
            is_kept(kept_registers[i], call->values[i], value_of(cpu, kept_registers[i])))
            continue;
        check->last_blamed[i] = cpu->retired;
        report(run, call, i);
    }
}

static void close_call(CeibaRun *run) {
    CallCheck *check = run->call_check;
    uint32_t target = jump_target(&run->machine);
    for (uint32_t skipped = 0; skipped < check->calls.count && skipped <= MOST_SKIPPED_CALLS; skipped++) {
        const OpenCall *call = &check->calls.items[check->calls.count - 1 - skipped];
        if (call->return_address == target) {
            compare_registers(run, call);
            check->calls.count -= skipped + 1;
            return;
        }
    }
}

void call_check_start(CeibaRun *run) {
    for (uint32_t i = 0; i < run->machine.word_count; i++)
        if (is_call(&run->machine, i) || is_return(&run->machine, i))
            run_set_trap(run, i, TRAP_CALL_CHECK, true);
}

void call_check_observe(CeibaRun *run) {
    if (!run->call_check)
        run->call_check = arena_new(&run->arena, CallCheck);
    if (is_call(&run->machine, run->machine.cpu.next))
        open_call(run);
    else
        close_call(run);
}
