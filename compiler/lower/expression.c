// Expressions, as values and as conditions.
#include "lower/list.h"

IrValue *lower_operand(Lowerer *l, const Tree *tree) {
    Value value = lower_expression(l, tree);
    locate(l, tree);
    return require_present(l, value, FAULT_NULL);
}

static bool is_logical(const Tree *tree) {
    return tree->kind == TREE_BINARY && (tree->operation == OPERATOR_AND || tree->operation == OPERATOR_OR);
}

void lower_condition(Lowerer *l, const Tree *tree, IrBlock *if_true, IrBlock *if_false) {
    if (tree->kind == TREE_UNARY && tree->operation == OPERATOR_NOT) {
        IrBlock *if_operand_true = if_false;
        IrBlock *if_operand_false = if_true;
        lower_condition(l, tree->children[0], if_operand_true, if_operand_false);
    } else if (is_logical(tree)) {
        bool is_and = tree->operation == OPERATOR_AND;
        IrBlock *right = new_block(l, is_and ? "and" : "or");
        lower_condition(l, tree->children[0], is_and ? right : if_true, is_and ? if_false : right);
        ir_build_enter(l->b, right);
        lower_condition(l, tree->children[1], if_true, if_false);
    } else {
        ir_build_branch(l->b, lower_operand(l, tree), if_true, if_false);
    }
}

// Null for a branch stands for a condition's own result.
static Value lower_choice(Lowerer *l, const Type *type, const Tree *condition, Tree *const *branches) {
    IrBlock *blocks[] = {new_block(l, "true"), new_block(l, "false")};
    lower_condition(l, condition, blocks[0], blocks[1]);
    Merge merge = merge_begin(l, type);
    for (int i = 0; i < 2; i++) {
        ir_build_enter(l->b, blocks[i]);
        merge_arrive(l, &merge, branches ? lower_expression(l, branches[i]) : present_value(integer(l, i == 0)));
    }
    return merge_end(l, &merge);
}

static IrValue *lower_constant(Lowerer *l, const Tree *tree) {
    if (tree->type->kind == TYPE_STRING)
        return string_literal(l, tree->text);
    return type_is_real(tree->type) ? ir_real(l->ir, ir_type_of(tree->type), tree->real) : integer(l, tree->integer);
}

static Value lower_read(Lowerer *l, const Tree *tree) {
    if (tree->kind == TREE_VARIABLE && tree_is_item(tree))
        return lower_item_value(l, tree);
    Place place = lower_path(l, tree).place;
    locate(l, tree);
    return place_read(l, &place);
}

static IrValue *lower_is_null(Lowerer *l, const Tree *tree) {
    Value value = lower_guarded(l, tree->children[0]);
    // The runtime makes references out of integers, so there no analysis says which are present.
    if (l->function->is_runtime && type_is_reference(tree->children[0]->type))
        value.present = value.bits;
    return ir_build_binary(l->b, IR_EQUAL, presence_flag(l, value), integer(l, 0));
}

static Value lower_convert(Lowerer *l, const Tree *tree) {
    Value value = lower_expression(l, tree->children[0]);
    if (tree->children[0]->type->kind == TYPE_NULL)
        return null_value(l, tree->type);
    if (value.bits->type != ir_type_of(tree->type))
        value.bits = ir_build_unary(l->b, IR_CONVERT, ir_type_of(tree->type), value.bits);
    return value;
}

static Value lower_chain(Lowerer *l, const Tree *tree) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        l->subject = lower_expression(l, tree->children[i]);
    return l->subject;
}

static Value lower_sequence(Lowerer *l, const Tree *tree) {
    for (uint32_t i = 0; i + 1 < tree->child_count; i++) {
        const Tree *value = tree->children[i]->children[0];
        assign_variable(l, tree->children[i]->variable, keep(l, value, lower_expression(l, value)));
    }
    return lower_expression(l, tree->children[tree->child_count - 1]);
}

// The kinds of expression that never give null.
static IrValue *lower_present(Lowerer *l, const Tree *tree) {
    switch (tree->kind) {
    case TREE_CONSTANT: return lower_constant(l, tree);
    case TREE_LENGTH: return load_length(l, tree->children[0]->type, lower_operand(l, tree->children[0]));
    case TREE_UNARY: return lower_unary(l, tree);
    case TREE_BINARY: return is_logical(tree) ? lower_choice(l, tree->type, tree, NULL).bits : lower_binary(l, tree);
    case TREE_IS_NULL: return lower_is_null(l, tree);
    case TREE_PRESENT: return lower_operand(l, tree->children[0]);
    case TREE_OR_FAULT: return require_present(l, lower_expression(l, tree->children[0]), tree->fault);
    case TREE_INTRINSIC: return lower_intrinsic(l, tree);
    case TREE_TEXT: return text_of(l, tree->children[0]->type, lower_expression(l, tree->children[0]), tree->is_quoted);
    case TREE_ARRAY: return lower_array(l, tree);
    case TREE_NEW_ARRAY: return lower_new_array(l, tree);
    case TREE_REPEAT: return lower_repeat(l, tree);
    default: return lower_struct(l, tree);
    }
}

Value lower_expression(Lowerer *l, const Tree *tree) {
    if (tree->kind >= TREE_LIST && tree->kind <= TREE_MAP)
        return lower_list_operation(l, tree);
    switch (tree->kind) {
    case TREE_NULL: return null_value(l, tree->type);
    case TREE_VARIABLE:
    case TREE_ELEMENT:
    case TREE_FIELD: return lower_read(l, tree);
    case TREE_CONVERT: return lower_convert(l, tree);
    case TREE_CONDITIONAL: return lower_choice(l, tree->type, tree->children[0], tree->children + 1);
    case TREE_CHAIN: return lower_chain(l, tree);
    case TREE_SEQUENCE: return lower_sequence(l, tree);
    case TREE_UPDATE: return lower_assignment(l, tree);
    case TREE_SUBJECT: return l->subject;
    case TREE_CALL: return lower_call(l, tree);
    case TREE_COPY: return lower_copy(l, tree);
    case TREE_APPEND: lower_append(l, tree); return null_value(l, tree->type);
    case TREE_SNAPSHOT: lower_snapshot(l, tree); return null_value(l, tree->type);
    case TREE_REMOVE: lower_remove(l, tree); return null_value(l, tree->type);
    default: return present_value(lower_present(l, tree));
    }
}
