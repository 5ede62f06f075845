// The code that no function of the IR stands for: the start and the end of the program, and the way to report a fault.
#include <string.h>

#include "riscv/rewrite.h"

enum {
    EXIT_CALL = 93,
    SIMULATOR_DATA = 0x10000000, // in Ripes and RARS the data lies here or above, and on Linux far below
    SIMULATOR_STACK = 64 << 20,
    LINUX_STACK = (8 << 20) - (128 << 10), // the margin is for the environment, and for routines that do not check
};

// Where sp starts at 0 the limit wraps round, as sp will.
void emit_stack_limit(Emitter *out) {
    LabelId chosen = new_block_label(out, "stack_limit");
    emit_constant(out, TP, LINUX_STACK);
    emit(out, (Instruction){OP_LA, .rd = T0, .label = LABEL_DATA_END});
    emit_constant(out, T1, SIMULATOR_DATA);
    emit(out, (Instruction){OP_BLTU, .rs1 = T0, .rs2 = T1, .label = chosen});
    emit_constant(out, TP, SIMULATOR_STACK);
    emit_label(out, chosen);
    emit(out, (Instruction){OP_SUB, .rd = TP, .rs1 = SP, .rs2 = TP});
}

void emit_stack_base(Emitter *out) {
    emit(out, (Instruction){OP_SW_LABEL, .rs1 = T0, .rs2 = SP, .label = LABEL_STACK_BASE});
}

void emit_exit(Emitter *out) {
    emit_constant(out, A0, 0);
    emit_constant(out, A7, EXIT_CALL);
    emit(out, (Instruction){.opcode = OP_ECALL});
}

// Faults that print the same line share the stub of the first of them.
static Fault first_alike(Fault fault) {
    Fault first = FAULT_NONE + 1;
    while (strcmp(fault_reporter(first), fault_reporter(fault)) != 0)
        first++;
    return first;
}

static LabelId new_stub_label(Program *program, const char *name) {
    return program_add_label(program, (Label){.name = name, .kind = LABEL_RUNTIME_ROUTINE});
}

// Not an ordinary call: it returns through a scratch register and changes no other, so a check that never fails costs
// its routine neither a frame nor saved registers.
void emit_fault(Emitter *out, FaultSite site) {
    Program *program = out->program;
    Fault fault = site.fault;
    LabelId *stub = &program->fault_stubs[first_alike(fault)];
    if (*stub == 0)
        *stub = new_stub_label(program, arena_format(program->module->arena, "%s_stub", fault_reporter(fault)));
    emit(out, (Instruction){FAULT_MARK, .immediate = (int32_t)program->fault_sites.count});
    vector_push(program->module->arena, &program->fault_sites, site);
    emit(out, (Instruction){OP_JAL, .rd = FIRST_SCRATCH, .label = *stub});
}

// Calls the routine whose address is in the second scratch register, and returns through the first.
static void emit_preserving_call(Program *program, LabelId label) {
    Frame frame = {.saved = {[BANK_INTEGER] = REGISTER_BIT(RA)}};
    for (Bank bank = 0; bank < bank_count(program); bank++)
        frame.saved[bank] |= banks[bank].caller_saved & ~bit_in_bank(banks[bank].second_scratch);
    int32_t size = frame_size(&frame);
    Emitter out = emit_routine(program, label);
    emit(&out, (Instruction){OP_ADDI, .rd = SP, .rs1 = SP, .immediate = -size});
    save_registers(&out, frame.saved, size);
    emit(&out, (Instruction){OP_JALR_RA, .rs1 = SECOND_SCRATCH});
    restore_registers(&out, frame.saved, size);
    emit(&out, (Instruction){OP_ADDI, .rd = SP, .rs1 = SP, .immediate = size});
    emit(&out, (Instruction){OP_JR, .rs1 = FIRST_SCRATCH});
}

void emit_fault_stubs(Program *program) {
    IrModule *module = program->module;
    LabelId shared = new_stub_label(program, "call_keeping_registers");
    for (Fault fault = FAULT_NONE + 1; fault < FAULT_COUNT; fault++) {
        if (program->fault_stubs[fault] == 0)
            continue;
        Emitter out = emit_routine(program, program->fault_stubs[fault]);
        const IrFunction *reporter = module->link(module->link_context, fault_reporter(fault));
        emit(&out, (Instruction){OP_LA, .rd = SECOND_SCRATCH, .label = function_label(reporter)});
        emit(&out, (Instruction){OP_J, .label = shared});
    }
    if (program->labels.items[shared].is_used)
        emit_preserving_call(program, shared);
}
