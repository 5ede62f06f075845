// Picks the instructions for arithmetic and comparisons, with constants folded into them.
#include "riscv/selector.h"

#define NO_OPCODE OPCODE_COUNT

static const struct {
    Opcode on_registers, on_immediate;
} opcodes[IR_OP_COUNT] = {
    [IR_ADD] = {OP_ADD, OP_ADDI},
    [IR_SUBTRACT] = {OP_SUB, NO_OPCODE},
    [IR_MULTIPLY] = {OP_MUL, NO_OPCODE},
    [IR_DIVIDE] = {OP_DIV, NO_OPCODE},
    [IR_REMAINDER] = {OP_REM, NO_OPCODE},
    [IR_DIVIDE_UNSIGNED] = {OP_DIVU, NO_OPCODE},
    [IR_REMAINDER_UNSIGNED] = {OP_REMU, NO_OPCODE},
    [IR_MULTIPLY_HIGH_UNSIGNED] = {OP_MULHU, NO_OPCODE},
    [IR_AND] = {OP_AND, OP_ANDI},
    [IR_OR] = {OP_OR, OP_ORI},
    [IR_XOR] = {OP_XOR, OP_XORI},
    [IR_SHIFT_LEFT] = {OP_SLL, OP_SLLI},
    [IR_SHIFT_RIGHT] = {OP_SRA, OP_SRAI},
    [IR_SHIFT_RIGHT_UNSIGNED] = {OP_SRL, OP_SRLI},
    [IR_LESS] = {OP_SLT, OP_SLTI},
    [IR_BELOW] = {OP_SLTU, OP_SLTIU},
};

typedef struct {
    Operand left, right;
} Pair;

// A constant goes to the right when the operator allows it.
static Pair operands_of(Selector *selector, const IrValue *value) {
    Operand left = operand_of(selector, value->arguments[0]);
    Operand right = operand_of(selector, value->arguments[1]);
    bool swap = left.kind == OPERAND_CONSTANT && ir_op_has(value->op, IR_IS_COMMUTATIVE);
    return swap ? (Pair){right, left} : (Pair){left, right};
}

static bool is_power_of_two(uint32_t bits) {
    return bits != 0 && (bits & (bits - 1)) == 0;
}

static bool add_with_constant(Selector *selector, IrOp op, Operand result, Operand left, int32_t constant) {
    uint32_t bits = (uint32_t)constant;
    if (op == IR_XOR && constant == -1) {
        add_instruction(selector, OP_NOT, result, left, NO_OPERAND, 0);
    } else if (op == IR_SUBTRACT && fits_immediate(-(int64_t)constant)) {
        add_instruction(selector, OP_ADDI, result, left, NO_OPERAND, -constant);
    } else if (op == IR_MULTIPLY && is_power_of_two(bits)) {
        add_instruction(selector, OP_SLLI, result, left, NO_OPERAND, __builtin_ctz(bits));
    } else if (op == IR_SHIFT_LEFT || op == IR_SHIFT_RIGHT || op == IR_SHIFT_RIGHT_UNSIGNED) {
        // Folding can leave any amount in code that never runs.
        add_instruction(selector, opcodes[op].on_immediate, result, left, NO_OPERAND, constant & 31);
    } else if (opcodes[op].on_immediate != NO_OPCODE && fits_immediate(constant)) {
        add_instruction(selector, opcodes[op].on_immediate, result, left, NO_OPERAND, constant);
    } else if (op == IR_AND && is_power_of_two(bits + 1) && !can_hoist(selector)) {
        // Making a wide mask takes two instructions by itself.
        add_instruction(selector, OP_SLLI, result, left, NO_OPERAND, __builtin_clz(bits));
        add_instruction(selector, OP_SRLI, result, result, NO_OPERAND, __builtin_clz(bits));
    } else {
        return false;
    }
    return true;
}

static void add_binary(Selector *selector, IrOp op, Operand result, Operand left, Operand right) {
    if (right.kind != OPERAND_CONSTANT || !add_with_constant(selector, op, result, left, right.value))
        add_instruction(selector, opcodes[op].on_registers, result, left, right, 0);
}

void select_arithmetic(Selector *selector, const IrValue *value) {
    Operand result = operand_of(selector, value);
    if (value->op == IR_NEGATE) {
        add_instruction(selector, OP_NEG, result, NO_OPERAND, operand_of(selector, value->arguments[0]), 0);
        return;
    }
    Pair pair = operands_of(selector, value);
    add_binary(selector, value->op, result, pair.left, pair.right);
}

static void add_equality(Selector *selector, IrOp op, Operand result, Pair pair) {
    Operand difference = pair.left;
    if (pair.right.kind != OPERAND_CONSTANT || pair.right.value != 0) {
        add_binary(selector, IR_XOR, result, pair.left, pair.right);
        difference = result;
    }
    if (op == IR_EQUAL)
        add_instruction(selector, OP_SEQZ, result, difference, NO_OPERAND, 0);
    else
        add_instruction(selector, OP_SNEZ, result, NO_OPERAND, difference, 0);
}

// The machine has only "less": a <= 7 is a < 8, and a <= b is not b < a.
static void add_at_most(Selector *selector, IrOp less, Operand result, Pair pair) {
    int32_t greatest = less == IR_LESS ? INT32_MAX : -1;
    if (pair.right.kind == OPERAND_CONSTANT && pair.right.value != greatest) {
        pair.right.value = (int32_t)((uint32_t)pair.right.value + 1);
        add_binary(selector, less, result, pair.left, pair.right);
    } else {
        add_binary(selector, less, result, pair.right, pair.left);
        add_instruction(selector, OP_XORI, result, result, NO_OPERAND, 1);
    }
}

void select_comparison(Selector *selector, const IrValue *value) {
    Operand result = operand_of(selector, value);
    Pair pair = operands_of(selector, value);
    switch (value->op) {
    case IR_EQUAL:
    case IR_NOT_EQUAL: add_equality(selector, value->op, result, pair); break;
    case IR_LESS_EQUAL: add_at_most(selector, IR_LESS, result, pair); break;
    case IR_BELOW_EQUAL: add_at_most(selector, IR_BELOW, result, pair); break;
    default: add_binary(selector, value->op, result, pair.left, pair.right); break;
    }
}

static bool is_constant(Operand operand, int32_t constant) {
    return operand.kind == OPERAND_CONSTANT && operand.value == constant;
}

// Zero is always in a register, so a < 1 is better as a <= 0. Gives the operator for the changed pair.
static IrOp compare_with_zero(IrOp op, Pair *pair) {
    static const struct {
        IrOp op, with_zero;
        int32_t left, right;
    } rules[] = {{IR_LESS, IR_LESS_EQUAL, -1, 1}, {IR_LESS_EQUAL, IR_LESS, 1, -1}};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        if (rules[i].op != op)
            continue;
        Operand *side = is_constant(pair->left, rules[i].left)     ? &pair->left
                        : is_constant(pair->right, rules[i].right) ? &pair->right
                                                                   : NULL;
        if (side) {
            side->value = 0;
            return rules[i].with_zero;
        }
    }
    return op;
}

void select_fused_branch(Selector *selector, const IrValue *comparison) {
    static const Opcode branches[IR_OP_COUNT] = {
        [IR_EQUAL] = OP_BEQ,      [IR_NOT_EQUAL] = OP_BNE, [IR_LESS] = OP_BLT,
        [IR_LESS_EQUAL] = OP_BLE, [IR_BELOW] = OP_BLTU,    [IR_BELOW_EQUAL] = OP_BLEU,
    };
    Pair pair = operands_of(selector, comparison);
    Opcode opcode = branches[compare_with_zero(comparison->op, &pair)];
    if (instruction_forms[opcode].operands[0] == 's')
        add_branch(selector, opcode, pair.left, pair.right);
    else
        add_branch(selector, opcode, pair.right, pair.left);
}
