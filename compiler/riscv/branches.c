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

typedef struct {
    int32_t reach; // how far its label may be, or 0 if there is no limit to mind
    int32_t greatest_size;
} Extent;

// Distances are measured as if everything took its longest form, of three words. Then lengthening one jump cannot
// put another out of reach, and one pass is enough.
static void measure_opcodes(Extent *extents) {
    for (Opcode opcode = 0; opcode < OPCODE_COUNT; opcode++) {
        const InstructionForm *form = &instruction_forms[opcode];
        int32_t reach = strchr(form->operands, 'b') ? BRANCH_REACH : strchr(form->operands, 'j') ? JUMP_REACH : 0;
        extents[opcode] = (Extent){reach, (reach ? 3 : form->words) * WORD_BYTES};
    }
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

static bool is_all_in_reach(Code code, const Extent *extents, const int64_t *addresses) {
    int64_t address = 0;
    for (uint32_t i = 0; i < code.count; i++) {
        Extent extent = extents[code.items[i].opcode];
        if (extent.reach > 0 && !is_within(addresses[code.items[i].label] - address, extent.reach))
            return false;
        address += extent.greatest_size;
    }
    return true;
}

void lengthen_jumps(Program *program, Arena *scratch) {
    Extent extents[UINT8_MAX + 1] = {0};
    measure_opcodes(extents);
    Code old = program->code;
    int64_t *addresses = arena_array(scratch, int64_t, program->labels.count);
    int64_t address = 0;
    for (uint32_t i = 0; i < old.count; i++) {
        if (old.items[i].opcode == LABEL_MARK)
            addresses[old.items[i].label] = address;
        address += extents[old.items[i].opcode].greatest_size;
    }

    if (is_all_in_reach(old, extents, addresses))
        return;

    program->code = code_with_room(program, old.count + old.count / 8);
    Emitter out = {program, program->module->arena, &program->code, 0, IR_NO_POSITION};
    address = 0;
    for (uint32_t i = 0; i < old.count; i++) {
        Instruction instruction = old.items[i];
        if (instruction.opcode == LABEL_MARK && program->labels.items[instruction.label].kind != LABEL_BLOCK)
            out.routine = instruction.label;
        out.position = instruction.position;
        int32_t reach = extents[instruction.opcode].reach;
        if (reach == 0 || is_within(addresses[instruction.label] - address, reach))
            vector_push(out.arena, out.code, instruction);
        else if (reach == BRANCH_REACH)
            emit_far_branch(&out, instruction, addresses[instruction.label] - address);
        else
            emit_far_jump(&out, instruction);
        address += extents[instruction.opcode].greatest_size;
    }
}
