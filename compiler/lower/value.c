// Values that may be null, and the faults that make them so.
#include "lower/lowerer.h"

// The lack of a result is carried around as a null integer.
static IrType bits_type(const Type *type) {
    return type->kind == TYPE_VOID ? IR_I32 : ir_type_of(type);
}

Value null_value(Lowerer *l, const Type *type) {
    return (Value){ir_zero(l->ir, bits_type(type)), integer(l, 0)};
}

IrValue *presence_flag(Lowerer *l, Value value) {
    return value.present ? value.present : integer(l, 1);
}

Value value_of(const Type *type, bool may_be_null, IrValue *bits, IrValue *flag) {
    if (!may_be_null)
        return present_value(bits);
    IrValue *present = type_is_reference(type) ? bits : flag;
    return (Value){bits, present->op == IR_GLOBAL_ADDRESS || ir_is_integer(present, 1) ? NULL : present};
}

static bool register_has_flag(const Register *reg) {
    return reg->may_be_null && !type_is_reference(reg->type);
}

Register register_new(Lowerer *l, const Type *type, bool may_be_null) {
    Register reg = {.type = type, .bits = ir_build_variable(l->b, bits_type(type)), .may_be_null = may_be_null};
    if (register_has_flag(&reg))
        reg.present = ir_build_variable(l->b, IR_I32);
    return reg;
}

Value register_read(Lowerer *l, const Register *reg) {
    IrValue *flag = register_has_flag(reg) ? ir_build_read(l->b, reg->present) : NULL;
    IrValue *bits = ir_build_read(l->b, reg->bits);
    return value_of(reg->type, reg->may_be_null, bits, flag ? flag : bits);
}

void register_write(Lowerer *l, const Register *reg, Value value) {
    ir_build_write(l->b, reg->bits, value.bits);
    if (register_has_flag(reg))
        ir_build_write(l->b, reg->present, presence_flag(l, value));
}

Merge merge_begin(Lowerer *l, const Type *type) {
    return (Merge){.result = register_new(l, type, true), .join = new_block(l, "join")};
}

void merge_arrive(Lowerer *l, Merge *merge, Value value) {
    merge->has_null |= value.present && l->b->block;
    register_write(l, &merge->result, value);
    ir_build_jump(l->b, merge->join);
}

Value merge_end(Lowerer *l, Merge *merge) {
    ir_build_enter(l->b, merge->join);
    merge->result.may_be_null = merge->has_null;
    return register_read(l, &merge->result);
}

IrBlock *split_on_null(Lowerer *l, Value value) {
    if (!value.present)
        return NULL;
    IrBlock *present = new_block(l, "present");
    IrBlock *null = new_block(l, "null");
    null->is_cold = true;
    ir_build_branch(l->b, value.present, present, null);
    ir_build_enter(l->b, present);
    return null;
}

Value rejoin_null(Lowerer *l, const Type *type, IrBlock *null_block, Value if_present, Value if_null) {
    if (!null_block)
        return if_present;
    Merge merge = merge_begin(l, type);
    merge_arrive(l, &merge, if_present);
    ir_build_enter(l->b, null_block);
    merge_arrive(l, &merge, if_null);
    return merge_end(l, &merge);
}

void require(Lowerer *l, IrValue *condition, Fault fault, IrValue *detail, IrValue *second_detail) {
    if (!l->b->block || (condition->op == IR_CONSTANT && condition->integer != 0))
        return;
    IrBlock *passed = new_block(l, "ok");
    IrBlock *failed = new_block(l, "error");
    failed->is_cold = true;
    ir_build_branch(l->b, condition, passed, failed);
    ir_build_enter(l->b, failed);
    IrValue *report = detail ? ir_operation(l->ir, IR_FAULT, IR_VOID, detail, second_detail)
                             : ir_value_new(l->ir, IR_FAULT, IR_VOID, 0);
    report->fault = fault;
    ir_build_add(l->b, report);
    if (!l->handler->block)
        l->handler->block = new_block(l, "recover");
    ir_build_jump(l->b, l->handler->block);
    ir_build_enter(l->b, passed);
}

IrValue *require_present(Lowerer *l, Value value, Fault fault) {
    if (value.present && !l->function->is_runtime)
        require(l, value.present, fault, NULL, NULL);
    return value.bits;
}

static Value lower_with_handler(Lowerer *l, const Tree *tree, bool is_operand) {
    Handler *outer = l->handler;
    Handler handler = {0};
    l->handler = &handler;
    Value value = is_operand ? present_value(lower_operand(l, tree)) : lower_expression(l, tree);
    l->handler = outer;
    if (!handler.block)
        return value;
    handler.block->is_cold = true;
    Value fallback = null_value(l, tree->type);
    return rejoin_null(l, tree->type, handler.block, value, is_operand ? present_value(fallback.bits) : fallback);
}

Value lower_recovering(Lowerer *l, const Tree *tree) {
    return lower_with_handler(l, tree, false);
}

Value lower_guarded(Lowerer *l, const Tree *tree) {
    return program_of(l)->faults_abandon_statement ? lower_expression(l, tree) : lower_recovering(l, tree);
}

IrValue *lower_operand_or_zero(Lowerer *l, const Tree *tree) {
    return program_of(l)->faults_abandon_statement ? lower_operand(l, tree) : lower_with_handler(l, tree, true).bits;
}
