#include "riscv/program.h"

#include "ir/fold.h"

static const char *const fixed_label_names[FIXED_LABEL_COUNT] = {
    [LABEL_STACK_BASE] = "stack_base", [LABEL_ROOTS_START] = "roots_start", [LABEL_ROOTS_END] = "roots_end",
    [LABEL_DATA_END] = "data_end",     [LABEL_NEAR_BASE] = "variables",
};

LabelId program_add_label(Program *program, Label label) {
    vector_push(program->module->arena, &program->labels, label);
    return program->labels.count - 1;
}

LabelId double_label(Program *program, const IrValue *constant) {
    Arena *arena = program->module->arena;
    // A map has no key 0, and the double whose bits are all 1 is a NaN, which is never a constant.
    uint64_t key = ~ir_constant_bits(constant);
    LabelId *label = map_get(&program->double_labels, key);
    if (!label) {
        label = arena_new(arena, LabelId);
        *label = program_add_label(program, (Label){.name = "real", .kind = LABEL_RUNTIME_DATA});
        map_put(arena, &program->double_labels, key, label);
        vector_push(arena, &program->doubles, (DoubleConstant){*label, constant->real});
    }
    return *label;
}

Program program_new(IrModule *module, const RiscvTarget *target) {
    Program program = {.module = module, .target = target};
    for (LabelId id = 0; id < FIXED_LABEL_COUNT; id++)
        program_add_label(&program, (Label){.name = fixed_label_names[id], .kind = LABEL_RUNTIME_DATA});
    program_add_label(&program, (Label){.name = "_start", .kind = LABEL_USER_ROUTINE});
    for (uint32_t i = 1; i < module->functions.count; i++) {
        const IrFunction *function = module->functions.items[i];
        LabelKind kind = function->is_runtime ? LABEL_RUNTIME_ROUTINE : LABEL_USER_ROUTINE;
        program_add_label(&program, (Label){.name = function->name, .kind = kind});
    }
    for (uint32_t i = 0; i < module->globals.count; i++) {
        const IrGlobal *global = module->globals.items[i];
        LabelKind kind = global->is_runtime ? LABEL_RUNTIME_DATA : LABEL_USER_DATA;
        program_add_label(&program, (Label){.name = global->name, .kind = kind});
    }
    return program;
}

Emitter emit_routine(Program *program, LabelId routine) {
    Emitter out = {program, program->module->arena, &program->code, routine, IR_NO_POSITION};
    program->labels.items[routine].is_used = true;
    emit_label(&out, routine);
    return out;
}

static bool names_label(Instruction instruction) {
    if (is_mark(instruction.opcode))
        return false;
    for (const char *letter = instruction_forms[instruction.opcode].operands; *letter; letter++)
        if (*letter == 'b' || *letter == 'j' || *letter == 'l')
            return true;
    return false;
}

void emit(Emitter *out, Instruction instruction) {
    if (names_label(instruction))
        out->program->labels.items[instruction.label].is_used = true;
    instruction.position = out->position;
    vector_push(out->arena, out->code, instruction);
}

void emit_constant(Emitter *out, Register result, int32_t constant) {
    emit(out, (Instruction){fits_immediate(constant) ? OP_LI : OP_LI_WIDE, .rd = result, .immediate = constant});
}

void emit_label(Emitter *out, LabelId label) {
    emit(out, (Instruction){LABEL_MARK, .label = label});
}

LabelId new_block_label(Emitter *out, const char *role) {
    return program_add_label(out->program, (Label){.name = role, .routine = out->routine, .kind = LABEL_BLOCK});
}
