// Gives the host's spare registers to the program's busiest ones, and writes the way into and out of translated code.
#include "machine/jit/translation.h"

static const HostRegister spare_registers[] = {RBP, RSI, RDI, RDX, R8, R9, R10, R11, R12, R13};
static const HostRegister kept_for_caller[] = {RBX, RBP, R12, R13, R14, R15};

// A use counts four times as much for each loop around it, and much less in the runtime, most of which seldom runs.
enum { DEEPEST_LOOP = 5, USER_CODE_SHIFT = 4 };

static void find_targets_and_loops(Layout *layout, const Machine *machine, int32_t *depths) {
    for (uint32_t i = 0; i < machine->word_count; i++) {
        Decoded op = machine->code[i];
        if (!is_conditional_branch(machine->actions[i]) && !is_direct_jump(machine->actions[i]))
            continue;
        uint32_t target = i + (uint32_t)op.immediate;
        layout->is_target[target] = true;
        if (target <= i && is_conditional_branch(machine->actions[i])) {
            depths[target]++;
            depths[i + 1]--;
        }
    }
}

static Place home_in_memory(uint32_t number) {
    return in_memory(MACHINE, (int32_t)(offsetof(Machine, cpu.x) + number * sizeof(uint32_t)));
}

void choose_homes(Layout *layout, const Machine *machine, int32_t *depths) {
    find_targets_and_loops(layout, machine, depths);
    uint64_t uses[REGISTER_COUNT + 1] = {0};
    int32_t depth = 0;
    for (uint32_t i = 0; i < machine->word_count; i++) {
        depth += depths[i];
        uint64_t weight = 1ULL << (2 * (depth < DEEPEST_LOOP ? depth : DEEPEST_LOOP) +
                                   (i < machine->runtime_start ? USER_CODE_SHIFT : 0));
        if (machine->actions[i] == DO_FLOAT)
            continue;
        uses[machine->code[i].rd] += weight;
        uses[machine->code[i].rs1] += weight;
        uses[machine->code[i].rs2] += weight;
    }
    for (uint32_t number = 0; number <= DISCARD; number++)
        layout->homes[number] = home_in_memory(number);
    uses[SP] = UINT64_MAX;
    for (size_t i = 0; i < COUNT_OF(spare_registers); i++) {
        uint32_t busiest = RA;
        for (uint32_t number = RA; number < REGISTER_COUNT; number++)
            if (uses[number] > uses[busiest])
                busiest = number;
        layout->homes[busiest] = in_register(spare_registers[i]);
        uses[busiest] = 0;
    }
}

static void move_homes(HostCode *code, const Layout *layout, HostOpcode direction) {
    for (uint32_t number = 0; number < REGISTER_COUNT; number++)
        if (!layout->homes[number].is_memory)
            x86(code, direction, layout->homes[number].base, home_in_memory(number));
}

uint32_t write_gate(HostCode *code, const Layout *layout) {
    for (size_t i = 0; i < COUNT_OF(kept_for_caller); i++)
        x86_push(code, kept_for_caller[i]);
    x86(code, X_WIDE | X_MOV_RM, MACHINE, in_register(RDI));
    x86(code, X_WIDE | X_MOV_RM, RAX, in_register(RSI));
    x86(code, X_WIDE | X_MOV_RM, STEPS_LEFT, in_register(RDX));
    x86(code, X_WIDE | X_MOV_RM, DATA_BYTES, MACHINE_FIELD(memory.data.bytes));
    move_homes(code, layout, X_MOV_RM);
    x86(code, X_JUMP_M, X_NEAR, in_register(RAX));

    uint32_t leave = code->size;
    x86(code, X_MOV_MR, RAX, MACHINE_FIELD(cpu.next));
    move_homes(code, layout, X_MOV_MR);
    x86(code, X_WIDE | X_MOV_RM, RAX, in_register(STEPS_LEFT));
    for (size_t i = COUNT_OF(kept_for_caller); i-- > 0;)
        x86_pop(code, kept_for_caller[i]);
    x86_byte(code, X_RET);
    return leave;
}
