// Moves between registers, the frame and constants, and the order in which a group of them can run one by one.
#include "riscv/rewrite.h"

static void copy_register(Emitter *out, Register result, Register source) {
    static const Opcode copies[BANK_COUNT][BANK_COUNT] = {
        [BANK_INTEGER] = {[BANK_INTEGER] = OP_MV, [BANK_FLOAT] = OP_FMV_X_W},
        [BANK_FLOAT] = {[BANK_INTEGER] = OP_FMV_W_X, [BANK_FLOAT] = OP_FMV_S},
    };
    emit(out, (Instruction){copies[bank_of_register(result)][bank_of_register(source)], .rd = result, .rs1 = source});
}

// The bits of a real are made in an integer register.
static void load_constant(Emitter *out, Register result, int32_t constant) {
    if (bank_of_register(result) == BANK_INTEGER) {
        emit_constant(out, result, constant);
    } else if (constant == 0) {
        copy_register(out, result, ZERO);
    } else {
        emit_constant(out, SECOND_SCRATCH, constant);
        copy_register(out, result, SECOND_SCRATCH);
    }
}

enum { FURTHEST_RECALLED = 12 };

// A register that this block has just stored to the slot or loaded from it, and not changed since; or ZERO.
static Register register_holding(const Rewriter *rewriter, Operand slot) {
    if (slot.kind != OPERAND_SLOT || slot.is_double || !is_optimized(rewriter->routine))
        return ZERO;
    const Code *code = rewriter->out.code;
    int32_t offset = frame_offset(&rewriter->routine->frame, slot);
    RegisterSet changed = REGISTER_BIT(SECOND_SCRATCH);
    for (uint32_t i = code->count; i-- > rewriter->block_start && code->count - i <= FURTHEST_RECALLED;) {
        Instruction earlier = code->items[i];
        if (earlier.opcode == OP_JAL || earlier.opcode == OP_JAL_RA || earlier.opcode == OP_ECALL || earlier.rd == SP)
            break;
        if (earlier.rs1 == SP && earlier.immediate == offset) {
            Register holder = earlier.opcode == OP_SW ? earlier.rs2 : earlier.opcode == OP_LW ? earlier.rd : ZERO;
            return changed & REGISTER_BIT(holder) ? ZERO : holder;
        }
        if (earlier.rd < REGISTER_COUNT)
            changed |= REGISTER_BIT(earlier.rd);
    }
    return ZERO;
}

// A value that was computed in the scratch register, and stored a moment ago, can be computed in `result` instead.
static bool compute_into(const Rewriter *rewriter, Register result) {
    const Code *code = rewriter->out.code;
    if (code->count < rewriter->block_start + 2)
        return false;
    Instruction *store = &vector_last(code);
    Instruction *computation = store - 1;
    if (store->opcode != OP_SW || store->rs1 != SP || store->rs2 != FIRST_SCRATCH || computation->rd != FIRST_SCRATCH ||
        computation->opcode == OP_JAL)
        return false;
    computation->rd = store->rs2 = (uint8_t)result;
    return true;
}

static void load_slot(Rewriter *rewriter, Register result, Operand slot) {
    Register holder = bank_of_register(result) == BANK_INTEGER ? register_holding(rewriter, slot) : ZERO;
    if (holder == ZERO)
        load_from_frame(rewriter, result, slot);
    else if (holder != result &&
             (holder != FIRST_SCRATCH || result == SECOND_SCRATCH || !compute_into(rewriter, result)))
        copy_register(&rewriter->out, result, holder);
}

static void load_operand(Rewriter *rewriter, Register result, Operand source) {
    Emitter *out = &rewriter->out;
    if (source.is_double && source.kind == OPERAND_REGISTER) {
        emit(out, (Instruction){OP_FMV_D, .rd = result, .rs1 = (Register)source.value});
        return;
    }
    if (source.is_double && source.kind == OPERAND_CONSTANT) {
        emit(out, (Instruction){OP_FLD_LABEL, .rd = result, .rs1 = SECOND_SCRATCH, .label = (LabelId)source.value});
        return;
    }
    switch (source.kind) {
    case OPERAND_REGISTER: copy_register(out, result, (Register)source.value); break;
    case OPERAND_CONSTANT: load_constant(out, result, source.value); break;
    case OPERAND_ADDRESS: emit(out, (Instruction){OP_LA, .rd = result, .label = (LabelId)source.value}); break;
    default: load_slot(rewriter, result, source); break;
    }
}

Register fetch_operand(Rewriter *rewriter, Operand operand, Register scratch) {
    if (operand.kind == OPERAND_REGISTER)
        return (Register)operand.value;
    bool is_zero = operand.kind == OPERAND_CONSTANT && operand.value == 0 && bank_of_register(scratch) == BANK_INTEGER;
    if (operand.kind == OPERAND_NONE || is_zero)
        return ZERO;
    Register holder = bank_of_register(scratch) == BANK_INTEGER ? register_holding(rewriter, operand) : ZERO;
    if (holder != ZERO && holder != FIRST_SCRATCH)
        return holder;
    load_operand(rewriter, scratch, operand);
    return scratch;
}

static void emit_move(Rewriter *rewriter, Operand result, Operand source) {
    if (rewriter->last_move.end == rewriter->out.code->count && is_same_operand(rewriter->last_move.result, source) &&
        is_same_operand(rewriter->last_move.source, result))
        return;
    if (source.kind == OPERAND_REGISTER && source.value != ZERO &&
        register_holding(rewriter, result) == (Register)source.value)
        return;
    if (result.kind == OPERAND_REGISTER)
        load_operand(rewriter, (Register)result.value, source);
    else
        store_in_frame(
            rewriter, result,
            fetch_operand(rewriter, source, source.is_double ? banks[BANK_FLOAT].second_scratch : SECOND_SCRATCH));
    rewriter->last_move = (LastMove){result, source, rewriter->out.code->count};
}

// Null for an operand that a group never both reads and writes.
static MovePlace *place_of(const Rewriter *rewriter, Operand operand) {
    if (operand.kind == OPERAND_REGISTER)
        return &rewriter->places[operand.value];
    return operand.kind == OPERAND_SLOT ? &rewriter->places[ALL_REGISTER_COUNT + operand.value] : NULL;
}

// Writes `result` if no move still has to read it. That may free its source in turn, and so on.
static void emit_chain(Rewriter *rewriter, Operand result) {
    for (MovePlace *place = place_of(rewriter, result); place && place->source && place->readers == 0;) {
        Operand source = *place->source;
        emit_move(rewriter, result, source);
        place->source = NULL;
        result = source;
        place = place_of(rewriter, source);
        if (place)
            place->readers--;
    }
}

// Each move of a cycle waits for another. With one value set aside, the rest is a chain.
static void emit_cycle(Rewriter *rewriter, Operand result) {
    MovePlace *place = place_of(rewriter, result);
    Operand source = *place->source;
    Bank bank = source.kind == OPERAND_REGISTER ? bank_of_register((Register)source.value) : BANK_INTEGER;
    if (source.is_double)
        bank = BANK_FLOAT;
    load_operand(rewriter, banks[bank].first_scratch, source);
    place->source = NULL;
    place_of(rewriter, source)->readers--;
    emit_chain(rewriter, source);
    emit_move(rewriter, result, (Operand){OPERAND_REGISTER, source.is_double, (int32_t)banks[bank].first_scratch});
}

void emit_moves(Rewriter *rewriter, const Step *moves) {
    for (uint32_t i = 0; i < moves->result_count; i++) {
        MovePlace *to = place_of(rewriter, moves->results[i]);
        MovePlace *from = place_of(rewriter, moves->sources[i]);
        if (moves->results[i].kind == OPERAND_OUTGOING) {
            emit_move(rewriter, moves->results[i], moves->sources[i]);
        } else if (to && to != from) {
            to->source = &moves->sources[i];
            if (from)
                from->readers++;
        }
    }
    for (uint32_t i = 0; i < moves->result_count; i++)
        emit_chain(rewriter, moves->results[i]);
    for (uint32_t i = 0; i < moves->result_count; i++) {
        const MovePlace *to = place_of(rewriter, moves->results[i]);
        if (to && to->source)
            emit_cycle(rewriter, moves->results[i]);
    }
}
