// A routine's frame on the stack: its size, the way to its words, and the code that makes and drops it.
#include "riscv/rewrite.h"

static bool has_call(const Routine *routine) {
    FOR_EACH_BLOCK (block, routine)
        FOR_EACH_STEP (step, block)
            if (step->kind == STEP_CALL)
                return true;
    return false;
}

int32_t frame_size(const Frame *frame) {
    int32_t size = (int32_t)(frame->outgoing_count + frame->slot_count) * WORD_BYTES;
    for (Bank bank = 0; bank < BANK_COUNT; bank++)
        size += __builtin_popcount(frame->saved[bank]) * banks[bank].register_bytes;
    return (size + STACK_ALIGNMENT - 1) / STACK_ALIGNMENT * STACK_ALIGNMENT;
}

void size_frame(Routine *routine) {
    Frame *frame = &routine->frame;
    // In a large frame, ra holds the address of a far word.
    if (!is_top_level(routine) && (has_call(routine) || !fits_immediate(frame_size(frame))))
        frame->saved[BANK_INTEGER] |= REGISTER_BIT(RA);
    frame->size = frame_size(frame);
    routine->function->record_offset = record_start(frame) - frame->size;
}

int32_t frame_offset(const Frame *frame, Operand place) {
    switch (place.kind) {
    case OPERAND_SLOT: return ((int32_t)frame->outgoing_count + place.value) * WORD_BYTES;
    case OPERAND_INCOMING: return frame->size + place.value * WORD_BYTES;
    default: return place.value * WORD_BYTES;
    }
}

// Loads or stores at sp + `offset`. When that is too far for one instruction, `base` gets its address.
static void access_stack(Emitter *out, Opcode opcode, Register value, int32_t offset, Register base) {
    Instruction access = {opcode, .rs1 = SP, .immediate = offset};
    *(instruction_forms[opcode].operands[1] == 'm' ? &access.rd : &access.rs2) = value;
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
    Bank bank = bank_of_register(result);
    access_stack(&rewriter->out, place.is_double ? OP_FLD : banks[bank].load, result,
                 frame_offset(&rewriter->routine->frame, place), bank == BANK_INTEGER ? result : SECOND_SCRATCH);
}

void store_in_frame(Rewriter *rewriter, Operand place, Register value) {
    Opcode store = place.is_double ? OP_FSD : banks[bank_of_register(value)].store;
    access_stack(&rewriter->out, store, value, frame_offset(&rewriter->routine->frame, place), RA);
}

// The wider registers go first, which keeps them aligned.
static void transfer_registers(Emitter *out, const RegisterSet *registers, int32_t top, bool saves) {
    for (Bank bank = BANK_COUNT; bank-- > 0;) {
        const BankFacts *facts = &banks[bank];
        for (RegisterSet left = registers[bank]; left != 0; left &= left - 1) {
            top -= facts->register_bytes;
            access_stack(out, saves ? facts->save : facts->restore, facts->first + __builtin_ctz(left), top,
                         FIRST_SCRATCH);
        }
    }
}

void save_registers(Emitter *out, const RegisterSet *registers, int32_t top) {
    transfer_registers(out, registers, top, true);
}

void restore_registers(Emitter *out, const RegisterSet *registers, int32_t top) {
    transfer_registers(out, registers, top, false);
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
    save_registers(&rewriter->out, frame->saved, frame->size);
}

void emit_epilogue(Rewriter *rewriter) {
    const Frame *frame = &rewriter->routine->frame;
    restore_registers(&rewriter->out, frame->saved, frame->size);
    move_stack_pointer(&rewriter->out, frame->size);
}

// A large frame may have gone past the margin that the message needs, so sp goes back to the limit.
void emit_overflow_handler(Emitter *out, LabelId label) {
    emit_label(out, label);
    emit(out, (Instruction){OP_MV, .rd = SP, .rs1 = TP});
    emit(out, (Instruction){OP_J, .label = function_label(out->program->stack_overflow)});
}
