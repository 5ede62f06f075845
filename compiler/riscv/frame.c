// A routine's frame on the stack: its size, the way to its words, and the code that makes and drops it.
#include "riscv/rewrite.h"

static bool has_call(const Routine *routine) {
    FOR_EACH_BLOCK (block, routine)
        FOR_EACH_STEP (step, block)
            if (step->kind == STEP_CALL)
                return true;
    return false;
}

static int32_t aligned_size(const Frame *frame) {
    uint32_t words = frame->outgoing_count + frame->slot_count + (uint32_t)__builtin_popcount(frame->saved);
    return (int32_t)((words * WORD_BYTES + STACK_ALIGNMENT - 1) / STACK_ALIGNMENT * STACK_ALIGNMENT);
}

void size_frame(Routine *routine) {
    Frame *frame = &routine->frame;
    // In a large frame, ra holds the address of a far word.
    if (!is_top_level(routine) && (has_call(routine) || !fits_immediate(aligned_size(frame))))
        frame->saved |= REGISTER_BIT(RA);
    frame->size = aligned_size(frame);
}

int32_t frame_offset(const Frame *frame, Operand place) {
    switch (place.kind) {
    case OPERAND_SLOT: return ((int32_t)frame->outgoing_count + place.value) * WORD_BYTES;
    case OPERAND_INCOMING: return frame->size + place.value * WORD_BYTES;
    default: return place.value * WORD_BYTES;
    }
}

// Loads or stores the word at sp + `offset`. When that is too far for one instruction, `base` gets its address.
static void access_stack(Emitter *out, Opcode opcode, Register value, int32_t offset, Register base) {
    Instruction access = {opcode, .rs1 = SP, .immediate = offset};
    *(opcode == OP_LW ? &access.rd : &access.rs2) = value;
    if (!fits_immediate(offset)) {
        int32_t upper = (offset + 2048) >> 12;
        emit(out, (Instruction){OP_LUI, .rd = base, .immediate = upper});
        emit(out, (Instruction){OP_ADD, .rd = base, .rs1 = base, .rs2 = SP});
        access.rs1 = base;
        access.immediate = offset - (upper << 12);
    }
    emit(out, access);
}

void load_from_frame(Rewriter *rewriter, Register result, Operand place) {
    access_stack(&rewriter->out, OP_LW, result, frame_offset(&rewriter->routine->frame, place), result);
}

void store_in_frame(Rewriter *rewriter, Operand place, Register value) {
    access_stack(&rewriter->out, OP_SW, value, frame_offset(&rewriter->routine->frame, place), RA);
}

void transfer_registers(Emitter *out, Opcode opcode, RegisterSet registers, int32_t top) {
    for (; registers != 0; registers &= registers - 1) {
        top -= WORD_BYTES;
        access_stack(out, opcode, (Register)__builtin_ctz(registers), top, FIRST_SCRATCH);
    }
}

static void move_stack_pointer(Emitter *out, int32_t distance) {
    if (!fits_immediate(distance)) {
        emit_constant(out, FIRST_SCRATCH, distance);
        emit(out, (Instruction){OP_ADD, .rd = SP, .rs1 = SP, .rs2 = FIRST_SCRATCH});
    } else if (distance != 0) {
        emit(out, (Instruction){OP_ADDI, .rd = SP, .rs1 = SP, .immediate = distance});
    }
}

void emit_prologue(Rewriter *rewriter) {
    const Frame *frame = &rewriter->routine->frame;
    move_stack_pointer(&rewriter->out, -frame->size);
    if (rewriter->routine->is_recursive)
        emit(&rewriter->out, (Instruction){OP_BLTU, .rs1 = SP, .rs2 = TP, .label = rewriter->overflow});
    transfer_registers(&rewriter->out, OP_SW, frame->saved, frame->size);
}

void emit_epilogue(Rewriter *rewriter) {
    const Frame *frame = &rewriter->routine->frame;
    transfer_registers(&rewriter->out, OP_LW, frame->saved, frame->size);
    move_stack_pointer(&rewriter->out, frame->size);
}

// A large frame may have gone past the margin that the message needs, so sp goes back to the limit.
void emit_overflow_handler(Emitter *out, LabelId label) {
    emit_label(out, label);
    emit(out, (Instruction){OP_MV, .rd = SP, .rs1 = TP});
    emit(out, (Instruction){OP_J, .label = function_label(out->program->stack_overflow)});
}
