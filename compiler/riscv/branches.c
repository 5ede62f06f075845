// Conditional branches, and the longer forms of a branch, jump or call whose label is out of reach.
#include <string.h>

#include "riscv/routine.h"

// All of a row's opcodes keep rs1 and rs2 in their fields, however they write them.
static const struct {
    Opcode opposite, if_rs1_is_zero, if_rs2_is_zero;
} branches[OPCODE_COUNT] = {
    [OP_BEQ] = {OP_BNE, OP_BEQ, OP_BEQZ},    [OP_BNE] = {OP_BEQ, OP_BNE, OP_BNEZ},
    [OP_BLT] = {OP_BGE, OP_BGTZ, OP_BLTZ},   [OP_BGE] = {OP_BLT, OP_BLEZ, OP_BGEZ},
    [OP_BGT] = {OP_BLE, OP_BGTZ, OP_BLTZ},   [OP_BLE] = {OP_BGT, OP_BLEZ, OP_BGEZ},
    [OP_BLTU] = {OP_BGEU, OP_BLTU, OP_BLTU}, [OP_BGEU] = {OP_BLTU, OP_BGEU, OP_BGEU},
    [OP_BGTU] = {OP_BLEU, OP_BGTU, OP_BGTU}, [OP_BLEU] = {OP_BGTU, OP_BLEU, OP_BLEU},
    [OP_BEQZ] = {OP_BNEZ, OP_BEQZ, OP_BEQZ}, [OP_BNEZ] = {OP_BEQZ, OP_BNEZ, OP_BNEZ},
    [OP_BLTZ] = {OP_BGEZ, OP_BLTZ, OP_BLTZ}, [OP_BGEZ] = {OP_BLTZ, OP_BGEZ, OP_BGEZ},
    [OP_BGTZ] = {OP_BLEZ, OP_BGTZ, OP_BGTZ}, [OP_BLEZ] = {OP_BGTZ, OP_BLEZ, OP_BLEZ},
};

Instruction opposite_branch(Instruction branch) {
    branch.opcode = branches[branch.opcode].opposite;
    return branch;
}

Instruction plainest_branch(Instruction branch) {
    if (branch.rs2 == ZERO)
        branch.opcode = branches[branch.opcode].if_rs2_is_zero;
    else if (branch.rs1 == ZERO)
        branch.opcode = branches[branch.opcode].if_rs1_is_zero;
    return branch;
}

// How far an opcode's label may be, or 0 if there is no limit to mind.
static int32_t reach_of(uint8_t opcode) {
    if (is_mark(opcode))
        return 0;
    const char *operands = instruction_forms[opcode].operands;
    return strchr(operands, 'b') ? BRANCH_REACH : strchr(operands, 'j') ? JUMP_REACH : 0;
}

// Distances are measured as if everything took its longest form, of three words. Then lengthening one jump cannot
// put another out of reach, and one pass is enough.
static int32_t greatest_size(uint8_t opcode) {
    if (is_mark(opcode))
        return 0;
    return (reach_of(opcode) ? 3 : instruction_forms[opcode].words) * WORD_BYTES;
}

static bool is_within(int64_t distance, int32_t reach) {
    return distance > -reach + 2 * WORD_BYTES && distance < reach;
}

// The pairs overwrite the second scratch register, which holds nothing at a jump.
static void emit_far_jump(Emitter *out, Instruction jump) {
    if (jump.opcode == OP_JAL) {
        emit(out, (Instruction){OP_LA, .rd = SECOND_SCRATCH, .label = jump.label});
        emit(out, (Instruction){OP_JALR, .rd = jump.rd, .rs1 = SECOND_SCRATCH});
    } else {
        emit(out, (Instruction){jump.opcode == OP_J ? OP_TAIL : OP_CALL, .label = jump.label});
    }
}

static void emit_far_branch(Emitter *out, Instruction branch, int64_t distance) {
    Instruction skip = opposite_branch(branch);
    skip.label = new_block_label(out, "skip");
    emit(out, skip);
    emit(out, (Instruction){is_within(distance, JUMP_REACH) ? OP_J : OP_TAIL, .label = branch.label});
    emit_label(out, skip.label);
}

void lengthen_jumps(Program *program, Arena *scratch) {
    Code old = program->code;
    int64_t *addresses = arena_array(scratch, int64_t, program->labels.count);
    int64_t address = 0;
    for (uint32_t i = 0; i < old.count; i++) {
        if (old.items[i].opcode == LABEL_MARK)
            addresses[old.items[i].label] = address;
        address += greatest_size(old.items[i].opcode);
    }

    program->code = (Code){0};
    Emitter out = {program, program->module->arena, &program->code, 0, IR_NO_POSITION};
    address = 0;
    for (uint32_t i = 0; i < old.count; i++) {
        Instruction instruction = old.items[i];
        if (instruction.opcode == LABEL_MARK && program->labels.items[instruction.label].kind != LABEL_BLOCK)
            out.routine = instruction.label;
        out.position = instruction.position;
        int32_t reach = reach_of(instruction.opcode);
        if (reach == 0 || is_within(addresses[instruction.label] - address, reach))
            vector_push(out.arena, out.code, instruction);
        else if (reach == BRANCH_REACH)
            emit_far_branch(&out, instruction, addresses[instruction.label] - address);
        else
            emit_far_jump(&out, instruction);
        address += greatest_size(instruction.opcode);
    }
}
