// Picks the instructions for operations on reals, where the machine has them. Each rounds by itself, to nearest, so
// that the results are those of the soft float.
#include "riscv/selector.h"

static const Opcode opcodes[IR_OP_COUNT] = {
    [IR_ADD] = OP_FADD_S,      [IR_SUBTRACT] = OP_FSUB_S, [IR_MULTIPLY] = OP_FMUL_S,
    [IR_DIVIDE] = OP_FDIV_S,   [IR_NEGATE] = OP_FNEG_S,   [IR_EQUAL] = OP_FEQ_S,
    [IR_NOT_EQUAL] = OP_FEQ_S, [IR_LESS] = OP_FLT_S,      [IR_LESS_EQUAL] = OP_FLE_S,
};

static const Opcode double_opcodes[IR_OP_COUNT] = {
    [IR_ADD] = OP_FADD_D,      [IR_SUBTRACT] = OP_FSUB_D, [IR_MULTIPLY] = OP_FMUL_D,
    [IR_DIVIDE] = OP_FDIV_D,   [IR_NEGATE] = OP_FNEG_D,   [IR_EQUAL] = OP_FEQ_D,
    [IR_NOT_EQUAL] = OP_FEQ_D, [IR_LESS] = OP_FLT_D,      [IR_LESS_EQUAL] = OP_FLE_D,
};

static void add_operation(Selector *selector, Operand result, const IrValue *value) {
    Operand left = operand_of(selector, value->arguments[0]);
    Operand right = value->argument_count > 1 ? operand_of(selector, value->arguments[1]) : NO_OPERAND;
    add_instruction(selector, (left.is_double ? double_opcodes : opcodes)[value->op], result, left, right, 0);
}

// The machine gives the greatest integer for a NaN, so a mask clears the result when the real is not equal to itself.
static void add_truncation(Selector *selector, Operand result, Operand real) {
    Operand mask = new_variable(selector->routine, BANK_INTEGER, NO_OPERAND);
    add_instruction(selector, real.is_double ? OP_FEQ_D : OP_FEQ_S, mask, real, real, 0);
    add_instruction(selector, OP_NEG, mask, NO_OPERAND, mask, 0);
    add_instruction(selector, real.is_double ? OP_FCVT_W_D : OP_FCVT_W_S, result, real, NO_OPERAND, ROUND_TO_ZERO);
    add_instruction(selector, OP_AND, result, result, mask, 0);
}

static void select_conversion(Selector *selector, Operand result, const IrValue *value) {
    Operand source = operand_of(selector, value->arguments[0]);
    bool gives_real = value->type != IR_I32;
    if (source.is_double && result.is_double)
        add_instruction(selector, OP_FMV_D, result, source, NO_OPERAND, 0);
    else if (value->type == value->arguments[0]->type)
        add_instruction(selector, gives_real ? OP_FMV_S : OP_MV, result, source, NO_OPERAND, 0);
    else if (value->op == IR_REINTERPRET)
        add_instruction(selector, gives_real ? OP_FMV_W_X : OP_FMV_X_W, result, source, NO_OPERAND, 0);
    else if (gives_real)
        add_instruction(selector, result.is_double ? OP_FCVT_D_W : OP_FCVT_S_W, result, source, NO_OPERAND, 0);
    else
        add_truncation(selector, result, source);
}

void select_real_operation(Selector *selector, const IrValue *value) {
    Operand result = operand_of(selector, value);
    if (value->op == IR_CONVERT || value->op == IR_REINTERPRET)
        select_conversion(selector, result, value);
    else
        add_operation(selector, result, value);
    if (value->op == IR_NOT_EQUAL)
        add_instruction(selector, OP_XORI, result, result, NO_OPERAND, 1);
}

void select_real_branch(Selector *selector, const IrValue *comparison) {
    Operand holds = new_variable(selector->routine, BANK_INTEGER, NO_OPERAND);
    add_operation(selector, holds, comparison);
    add_branch(selector, comparison->op == IR_NOT_EQUAL ? OP_BEQ : OP_BNE, holds, in_register(ZERO));
}
