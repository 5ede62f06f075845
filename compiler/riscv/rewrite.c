#include "riscv/rewrite.h"

static Instruction fetch_sources(Rewriter *rewriter, const Step *step) {
    Instruction instruction = {step->opcode, .immediate = step->immediate};
    const BankFacts *first = &banks[bank_of_field(step->opcode, FIELD_RS1)];
    const BankFacts *second = &banks[bank_of_field(step->opcode, FIELD_RS2)];
    instruction.rs1 = fetch_operand(rewriter, step->sources[0], first->first_scratch);
    Register scratch = instruction.rs1 == second->first_scratch ? second->second_scratch : second->first_scratch;
    instruction.rs2 = fetch_operand(rewriter, step->sources[1], scratch);
    return instruction;
}

static const Opcode label_forms[OPCODE_COUNT] = {
    [OP_LW] = OP_LW_LABEL, [OP_FLW] = OP_FLW_LABEL, [OP_FLD] = OP_FLD_LABEL,
    [OP_SW] = OP_SW_LABEL, [OP_FSW] = OP_FSW_LABEL, [OP_FSD] = OP_FSD_LABEL,
};

static bool accesses_label(const Step *step) {
    return label_forms[step->opcode] && step->sources[0].kind == OPERAND_ADDRESS && step->immediate == 0;
}

static Instruction access_label(Rewriter *rewriter, const Step *step) {
    Register scratch = banks[bank_of_field(step->opcode, FIELD_RS2)].first_scratch;
    return (Instruction){label_forms[step->opcode], .rs1 = step->opcode == OP_LW ? ZERO : SECOND_SCRATCH,
                         .rs2 = fetch_operand(rewriter, step->sources[1], scratch),
                         .label = (LabelId)step->sources[0].value};
}

static void rewrite_instruction(Rewriter *rewriter, const Step *step) {
    Instruction instruction = accesses_label(step) ? access_label(rewriter, step) : fetch_sources(rewriter, step);
    Operand result = step->results[0];
    bool is_in_slot = result.kind == OPERAND_SLOT;
    instruction.rd = is_in_slot ? banks[bank_of_field(step->opcode, FIELD_RD)].first_scratch : (Register)result.value;
    emit(&rewriter->out, instruction);
    if (is_in_slot)
        store_in_frame(rewriter, result, instruction.rd);
}

static FaultDetail detail_of(const Rewriter *rewriter, Operand operand) {
    switch (operand.kind) {
    case OPERAND_CONSTANT: return (FaultDetail){DETAIL_CONSTANT, operand.value};
    case OPERAND_REGISTER: return (FaultDetail){DETAIL_REGISTER, operand.value};
    case OPERAND_SLOT: return (FaultDetail){DETAIL_STACK, frame_offset(&rewriter->routine->frame, operand)};
    default: return (FaultDetail){DETAIL_NONE, 0};
    }
}

static void rewrite_fault(Rewriter *rewriter, const Step *step) {
    FaultSite site = {.position = step->position, .fault = step->fault};
    for (uint32_t i = 0; i < step->source_count; i++)
        site.details[i] = detail_of(rewriter, step->sources[i]);
    emit_fault(&rewriter->out, site);
}

static void rewrite_return(Rewriter *rewriter, const Block *block, Instruction leave) {
    if (is_top_level(rewriter->routine)) {
        emit_exit(&rewriter->out);
        return;
    }
    if (block->has_frame)
        emit_epilogue(rewriter);
    emit(&rewriter->out, leave);
}

Instruction rewrite_block(Rewriter *rewriter, const Block *block) {
    Emitter *out = &rewriter->out;
    out->position = rewriter->routine->function->position;
    rewriter->last_move = (LastMove){0};
    rewriter->block_start = out->code->count;
    if (block->makes_frame || block->borrows_frame)
        emit_prologue(rewriter);
    Instruction ending = {.opcode = OP_J};
    FOR_EACH_STEP (step, block) {
        out->position = step->position;
        if (block->borrows_frame && step == &vector_last(&block->steps))
            emit_epilogue(rewriter);
        switch (step->kind) {
        case STEP_INSTRUCTION: rewrite_instruction(rewriter, step); break;
        case STEP_MOVES: emit_moves(rewriter, step); break;
        case STEP_CALL: emit(out, (Instruction){OP_JAL_RA, .label = step->label}); break;
        case STEP_SYSTEM_CALL: emit(out, (Instruction){.opcode = OP_ECALL}); break;
        case STEP_FAULT: rewrite_fault(rewriter, step); break;
        case STEP_JUMP: break;
        case STEP_BRANCH: ending = fetch_sources(rewriter, step); break;
        case STEP_RETURN: rewrite_return(rewriter, block, (Instruction){.opcode = OP_RET}); break;
        case STEP_TAIL_CALL: rewrite_return(rewriter, block, (Instruction){OP_J, .label = step->label}); break;
        }
    }
    return ending;
}
