// Operators and intrinsics: the trees that become one instruction, or one call.
#include "lower/lowerer.h"

static const struct {
    IrOp op;
    bool is_swapped;
} operators[OPERATOR_COUNT] = {
    [OPERATOR_ADD] = {IR_ADD, false},
    [OPERATOR_SUBTRACT] = {IR_SUBTRACT, false},
    [OPERATOR_MULTIPLY] = {IR_MULTIPLY, false},
    [OPERATOR_DIVIDE] = {IR_DIVIDE, false},
    [OPERATOR_REMAINDER] = {IR_REMAINDER, false},
    [OPERATOR_EQUAL] = {IR_EQUAL, false},
    [OPERATOR_NOT_EQUAL] = {IR_NOT_EQUAL, false},
    [OPERATOR_LESS] = {IR_LESS, false},
    [OPERATOR_LESS_EQUAL] = {IR_LESS_EQUAL, false},
    [OPERATOR_GREATER] = {IR_LESS, true},
    [OPERATOR_GREATER_EQUAL] = {IR_LESS_EQUAL, true},
    [OPERATOR_BIT_AND] = {IR_AND, false},
    [OPERATOR_BIT_OR] = {IR_OR, false},
    [OPERATOR_BIT_XOR] = {IR_XOR, false},
    [OPERATOR_SHIFT_LEFT] = {IR_SHIFT_LEFT, false},
    [OPERATOR_SHIFT_RIGHT] = {IR_SHIFT_RIGHT, false},
    [OPERATOR_SHIFT_RIGHT_UNSIGNED] = {IR_SHIFT_RIGHT_UNSIGNED, false},
};

static IrValue *logical_not(Lowerer *l, IrValue *value) {
    return ir_build_binary(l->b, IR_EQUAL, value, integer(l, 0));
}

IrValue *lower_unary(Lowerer *l, const Tree *tree) {
    IrValue *operand = lower_operand(l, tree->children[0]);
    locate(l, tree);
    if (tree->operation == OPERATOR_NOT)
        return logical_not(l, operand);
    return ir_build_unary(l->b, IR_NEGATE, operand->type, operand);
}

static IrValue *apply(Lowerer *l, Operator operation, IrValue *const sides[2]) {
    bool is_swapped = operators[operation].is_swapped;
    return ir_build_binary(l->b, operators[operation].op, sides[is_swapped], sides[!is_swapped]);
}

static IrValue *lower_on_strings(Lowerer *l, Operator operation, IrValue *left, IrValue *right) {
    if (operation == OPERATOR_ADD)
        return CALL_RUNTIME(l, "concatenate", left, right);
    if (operation != OPERATOR_EQUAL && operation != OPERATOR_NOT_EQUAL) {
        IrValue *sides[] = {CALL_RUNTIME(l, "compare_strings", left, right), integer(l, 0)};
        return apply(l, operation, sides);
    }
    IrValue *are_equal = CALL_RUNTIME(l, "strings_equal", left, right);
    return operation == OPERATOR_EQUAL ? are_equal : logical_not(l, are_equal);
}

static IrValue *lower_equality_with_null(Lowerer *l, const Tree *tree) {
    const Type *type = tree->children[0]->type;
    Value left = lower_expression(l, tree->children[0]);
    Value right = lower_expression(l, tree->children[1]);
    locate(l, tree);
    IrValue *sides[] = {left.bits, right.bits};
    if (type->kind >= TYPE_ARRAY)
        return apply(l, tree->operation, sides);
    IrBlock *left_is_null = split_on_null(l, left);
    IrBlock *right_is_null = split_on_null(l, right);
    IrValue *result = type->kind == TYPE_STRING ? lower_on_strings(l, tree->operation, left.bits, right.bits)
                                                : apply(l, tree->operation, sides);
    if (!left_is_null && !right_is_null)
        return result;
    Merge merge = merge_begin(l, tree->type);
    merge_arrive(l, &merge, present_value(result));
    if (right_is_null) {
        ir_build_enter(l->b, right_is_null);
        merge_arrive(l, &merge, present_value(integer(l, tree->operation == OPERATOR_NOT_EQUAL)));
    }
    if (left_is_null) {
        ir_build_enter(l->b, left_is_null);
        IrValue *presences[] = {presence_flag(l, right), integer(l, 0)};
        merge_arrive(l, &merge, present_value(apply(l, tree->operation, presences)));
    }
    return merge_end(l, &merge).bits;
}

IrValue *lower_binary(Lowerer *l, const Tree *tree) {
    if (tree->takes_null)
        return lower_equality_with_null(l, tree);
    IrValue *sides[2];
    for (int i = 0; i < 2; i++)
        sides[i] = lower_operand(l, tree->children[i]);
    locate(l, tree);
    if (tree->children[0]->type->kind == TYPE_STRING)
        return lower_on_strings(l, tree->operation, sides[0], sides[1]);
    IrOp op = operators[tree->operation].op;
    if ((op == IR_DIVIDE || op == IR_REMAINDER) && !l->function->is_runtime) {
        IrValue *is_nonzero = ir_build_binary(l->b, IR_NOT_EQUAL, sides[1], ir_zero(l->ir, sides[1]->type));
        require(l, is_nonzero, FAULT_ZERO_DIVISOR, NULL, NULL);
    }
    return apply(l, tree->operation, sides);
}

static const struct {
    IrOp op;
    IrPlace place;
    bool is_byte;
} intrinsics[INTRINSIC_COUNT] = {
    [INTRINSIC_LOAD] = {.op = IR_LOAD},
    [INTRINSIC_STORE] = {.op = IR_STORE},
    [INTRINSIC_LOAD_BYTE] = {.op = IR_LOAD, .is_byte = true},
    [INTRINSIC_STORE_BYTE] = {.op = IR_STORE, .is_byte = true},
    [INTRINSIC_CAST] = {.op = IR_REINTERPRET},
    [INTRINSIC_BELOW] = {.op = IR_BELOW},
    [INTRINSIC_DIVIDE_UNSIGNED] = {.op = IR_DIVIDE_UNSIGNED},
    [INTRINSIC_REMAINDER_UNSIGNED] = {.op = IR_REMAINDER_UNSIGNED},
    [INTRINSIC_MULTIPLY_HIGH] = {.op = IR_MULTIPLY_HIGH_UNSIGNED},
    [INTRINSIC_HIGH_WORD] = {.op = IR_HIGH_WORD},
    [INTRINSIC_LOW_WORD] = {.op = IR_LOW_WORD},
    [INTRINSIC_JOIN_WORDS] = {.op = IR_JOIN_WORDS},
    [INTRINSIC_SYSTEM_CALL] = {.op = IR_SYSTEM_CALL},
    [INTRINSIC_STACK_TOP] = {.op = IR_PLACE, .place = IR_PLACE_STACK_TOP},
    [INTRINSIC_STACK_BASE] = {.op = IR_PLACE, .place = IR_PLACE_STACK_BASE},
    [INTRINSIC_ROOTS_START] = {.op = IR_PLACE, .place = IR_PLACE_ROOTS_START},
    [INTRINSIC_ROOTS_END] = {.op = IR_PLACE, .place = IR_PLACE_ROOTS_END},
    [INTRINSIC_DATA_END] = {.op = IR_PLACE, .place = IR_PLACE_DATA_END},
    [INTRINSIC_SAVE_REGISTERS] = {.op = IR_SAVE_REGISTERS},
};

IrValue *lower_intrinsic(Lowerer *l, const Tree *tree) {
    if (tree->intrinsic == INTRINSIC_SELDOM || tree->intrinsic == INTRINSIC_INLINE) {
        l->b->block->is_cold |= tree->intrinsic == INTRINSIC_SELDOM;
        l->ir->asks_inlining |= tree->intrinsic == INTRINSIC_INLINE;
        return integer(l, 0);
    }
    IrOp op = intrinsics[tree->intrinsic].op;
    IrValue *value = ir_value_new(l->ir, op, ir_type_of(tree->type), tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++)
        value->arguments[i] = lower_operand(l, tree->children[i]);
    if (op == IR_REINTERPRET && value->arguments[0]->type == value->type)
        return value->arguments[0];
    if (op == IR_PLACE)
        value->place = intrinsics[tree->intrinsic].place;
    else if (op == IR_LOAD || op == IR_STORE)
        value->access = (IrAccess){.region = IR_REGION_ANY, .is_byte = intrinsics[tree->intrinsic].is_byte};
    return ir_build_add(l->b, value);
}
