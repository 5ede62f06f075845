// Loads a program and decodes it, once.
#include "machine/machine.h"

#include <stdlib.h>
#include <string.h>

#include "machine/interpreter.h"
#include "machine/jit/jit.h"

static bool is_float(Opcode opcode) {
    return opcode >= OP_FLW && opcode < REAL_OPCODE_COUNT;
}

static bool moves_float_in_memory(Opcode opcode) {
    return opcode == OP_FLW || opcode == OP_FSW || opcode == OP_FLD || opcode == OP_FSD;
}

static Decoded with_target(const Machine *machine, uint32_t index, Decoded jump) {
    int64_t target = (int64_t)index + jump.immediate / WORD_BYTES;
    if (jump.immediate % WORD_BYTES != 0 || target < 0 || target > machine->word_count)
        return (Decoded){.action = DO_ILLEGAL};
    jump.immediate /= WORD_BYTES;
    if (jump.action == OP_JAL && index < machine->runtime_start && target >= machine->runtime_start)
        jump.action = DO_ENTER_RUNTIME;
    return jump;
}

static Decoded decode_word(const Machine *machine, uint32_t index) {
    if (index >= machine->word_count)
        return (Decoded){.action = index == machine->word_count ? DO_END : DO_RETURN_FROM_MAIN};
    Fields fields;
    Opcode opcode = decode(machine->memory.image->text.items[index], &fields);
    if (opcode == OPCODE_COUNT)
        return (Decoded){.action = DO_ILLEGAL};
    Decoded decoded = {opcode, fields.rd == ZERO ? DISCARD : fields.rd % REGISTER_COUNT, fields.rs1 % REGISTER_COUNT,
                       fields.rs2 % REGISTER_COUNT, fields.immediate};
    if (opcode == OP_JAL || is_conditional_branch(opcode))
        return with_target(machine, index, decoded);
    if (opcode == OP_LUI || opcode == OP_AUIPC) {
        decoded.action = OP_LUI;
        decoded.immediate =
            (int32_t)(((uint32_t)fields.immediate << 12) + (opcode == OP_LUI ? 0 : text_address(index)));
    } else if ((opcode == OP_LW || opcode == OP_SW) && fields.rs1 == SP) {
        decoded.action = opcode == OP_LW ? DO_LW_STACK : DO_SW_STACK;
    } else if (is_float(opcode) && !moves_float_in_memory(opcode)) {
        decoded.action = DO_FLOAT;
        FloatDetails details = {opcode, fields.rs3 % REGISTER_COUNT, fields.rounding, 0};
        memcpy(&decoded.immediate, &details, sizeof details);
    }
    return decoded;
}

static void decode_text(Machine *machine) {
    uint32_t run = 0;
    for (uint32_t i = 0; i < machine->word_count + 2; i++) {
        machine->code[i] = decode_word(machine, i);
        uint8_t action = machine->actions[i] = machine->code[i].action;
        machine->has_floats |= action == DO_FLOAT || is_float(action);
        machine->has_csrs |= action >= OP_CSRRW && action <= OP_CSRRCI;
        if (++run > machine->longest_run)
            machine->longest_run = run;
        if (action == OP_JAL || action == OP_JALR || action == DO_ENTER_RUNTIME || action == OP_ECALL)
            run = 0;
    }
}

bool machine_open(Machine *machine, const Image *image, uint32_t runtime_start, uint32_t heap_bytes) {
    *machine = (Machine){.word_count = image->text.count, .runtime_start = runtime_start};
    machine->code = calloc(machine->word_count + 2, sizeof(Decoded));
    machine->actions = calloc(machine->word_count + 2, sizeof *machine->actions);
    if (!machine->code || !machine->actions || !memory_open(&machine->memory, image, heap_bytes)) {
        machine_close(machine);
        return false;
    }
    decode_text(machine);
    Processor *cpu = &machine->cpu;
    uint32_t entry = (image->entry - TEXT_START) / WORD_BYTES;
    cpu->next = entry < machine->word_count ? entry : machine->word_count;
    cpu->x[SP] = FIRST_SP;
    cpu->x[GP] = FIRST_GP;
    if (image->entry_is_main)
        cpu->x[RA] = text_address(machine->word_count + 1);
    return true;
}

void machine_close(Machine *machine) {
    jit_free(machine->jit);
    machine->jit = NULL;
    memory_close(&machine->memory);
    free(machine->code);
    free(machine->actions);
    machine->code = NULL;
    machine->actions = NULL;
}

// The interpreter counts only when it jumps. So the last few steps go one straight run at a time, with a pause in the
// place where they would be spent.
Stop machine_run(Machine *machine, uint64_t steps) {
    Processor *cpu = &machine->cpu;
    Stop stop = STOP_NONE;
    while (steps > 0 && stop == STOP_NONE) {
        uint64_t retired = cpu->retired;
        if (machine->jit_use != CEIBA_JIT_OFF && steps >= machine->longest_run + PAGE_WORDS) {
            stop = jit_run(machine, steps - machine->longest_run);
        } else if (steps > machine->longest_run) {
            stop = interpret(machine, steps - machine->longest_run);
        } else if (cpu->next + steps >= machine->word_count) {
            stop = interpret(machine, 0);
        } else {
            Decoded *last = &machine->code[cpu->next + steps];
            uint8_t action = last->action;
            last->action = DO_PAUSE;
            stop = interpret(machine, 0);
            last->action = action;
        }
        steps -= cpu->retired - retired;
    }
    return stop;
}

void machine_set_trap(Machine *machine, uint32_t index, bool is_set) {
    machine->code[index].action = is_set ? DO_TRAP : machine->actions[index];
    jit_forget(machine->jit, index);
}

// One step is never run as translated code, which can therefore stay.
Stop machine_step(Machine *machine) {
    uint32_t index = machine->cpu.next;
    uint8_t action = machine->code[index].action;
    machine->code[index].action = machine->actions[index];
    Stop stop = machine_run(machine, 1);
    machine->code[index].action = action;
    return stop;
}
