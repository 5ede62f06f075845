// Making lists, growing them, slicing them and going through them.
#include "lower/list.h"

static bool is_constant_literal(const Tree *tree) {
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (tree->children[i]->kind != TREE_CONSTANT)
            return false;
    return true;
}

// For a cell that has no row to clear.
static void store_new_item(Lowerer *l, const Type *type, IrValue *list, IrValue *index, Item item) {
    if (item.row) {
        store_item(l, type, list, index, item);
        return;
    }
    Place value = value_place(l, type, list, index);
    place_write(l, &value, item.value);
}

static IrValue *lower_literal(Lowerer *l, const Tree *tree) {
    locate(l, tree);
    if (is_constant_literal(tree)) {
        Program *program = l->unit->library->program;
        Trees constants = {.items = (Tree **)tree->children, .count = tree->child_count};
        Type *array = type_array_of(program, tree->type->element);
        IrValue *values = lower_array(l, tree_of_list(program, TREE_ARRAY, array, tree->position, &constants));
        return call_array_maker(l, "list_of", tree->type, values);
    }
    IrValue *list = call_array_maker(l, "new_list", tree->type, integer(l, (int32_t)tree->child_count));
    for (uint32_t i = 0; i < tree->child_count; i++)
        store_new_item(l, tree->type, list, integer(l, (int32_t)i), lower_entry(l, tree->children[i]));
    return list;
}

static void lower_put(Lowerer *l, const Tree *tree) {
    Place place = lower_path(l, tree->children[0]).place;
    Item item = lower_entry(l, tree->children[1]);
    locate(l, tree->children[0]);
    write_list_element(l, &place, item);
}

static void lower_push(Lowerer *l, const Tree *tree) {
    Type *type = tree->children[0]->type;
    IrValue *list = lower_operand(l, tree->children[0]);
    Item item = lower_entry(l, tree->children[1]);
    locate(l, tree);
    IrValue *length = load_length(l, type, list);
    IrValue *capacity = load_length(l, type_array_of(l->unit->library->program, type->element), load_values(l, list));
    IrBlock *full = new_block(l, "full");
    IrBlock *push = new_block(l, "push");
    full->is_cold = true;
    ir_build_branch(l->b, ir_build_binary(l->b, IR_LESS, length, capacity), push, full);
    ir_build_enter(l->b, full);
    CALL_RUNTIME(l, "list_grow", list);
    ir_build_enter(l->b, push);
    store_new_item(l, type, list, length, item);
    ir_build_store(l->b, list, (IrAccess){.region = IR_REGION_HEADER},
                   ir_build_binary(l->b, IR_ADD, length, integer(l, 1)));
}

// Gives the index of a position that counts from 1.
static IrValue *require_position(Lowerer *l, const Tree *tree, IrValue *position, IrValue *length) {
    IrValue *index = ir_build_binary(l->b, IR_SUBTRACT, position, integer(l, 1));
    locate(l, tree);
    require(l, ir_build_binary(l->b, IR_BELOW, index, length), FAULT_SLICE, position, length);
    return index;
}

static IrValue *lower_slice(Lowerer *l, const Tree *tree) {
    IrValue *list = lower_operand(l, tree->children[0]);
    assign_variable(l, tree->variable, present_value(load_length(l, tree->type, list)));
    if (tree->child_count == 1)
        return CALL_RUNTIME(l, "list_slice", list, integer(l, 0), load_length(l, tree->type, list));
    IrValue *first = lower_operand(l, tree->children[1]);
    IrValue *last = lower_operand(l, tree->children[2]);
    IrValue *length = load_length(l, tree->type, list);
    IrValue *start = require_position(l, tree->children[1], first, length);
    require_position(l, tree->children[2], last, length);
    locate(l, tree);
    require(l, ir_build_binary(l->b, IR_LESS_EQUAL, first, last), FAULT_RANGE, first, last);
    return CALL_RUNTIME(l, "list_slice", list, start, ir_build_binary(l->b, IR_SUBTRACT, last, start));
}

static IrValue *lower_map(Lowerer *l, const Tree *tree) {
    const Type *from = tree->children[0]->type;
    IrValue *list = lower_operand(l, tree->children[0]);
    for (uint32_t i = 2; i < tree->child_count; i++)
        assign_variable(l, tree->children[i]->variable, lower_expression(l, tree->children[i]->children[0]));
    locate(l, tree);
    IrValue *shape = CALL_RUNTIME(l, "list_shape", list, integer(l, 0), integer(l, 1));
    require(l, shape, FAULT_RING, NULL, NULL);
    IrValue *leaves = CALL_RUNTIME(l, "list_leaves", shape);
    IrValue *count = load_length(l, from, leaves);
    IrValue *results = call_array_maker(l, "new_list", tree->type, count);
    CountedLoop loop = counted_loop_begin(l, count);
    Place leaf = value_place(l, from, leaves, loop.index);
    assign_variable(l, tree->variable, place_read(l, &leaf));
    store_new_item(l, tree->type, results, loop.index, (Item){lower_expression(l, tree->children[1]), NULL});
    locate(l, tree);
    counted_loop_end(l, &loop);
    return CALL_RUNTIME(l, "list_in_shape", shape, results);
}

Value lower_list_operation(Lowerer *l, const Tree *tree) {
    switch (tree->kind) {
    case TREE_LIST: return present_value(lower_literal(l, tree));
    case TREE_ROW: return present_value(lower_row(l, tree));
    case TREE_EITHER: return lower_either(l, tree);
    case TREE_PUT: lower_put(l, tree); return null_value(l, tree->type);
    case TREE_PUSH: lower_push(l, tree); return null_value(l, tree->type);
    case TREE_POP: return lower_item_value(l, tree);
    case TREE_SLICE: return present_value(lower_slice(l, tree));
    case TREE_DEEP_COPY: return present_value(lower_deep_copy(l, tree));
    default: return present_value(lower_map(l, tree));
    }
}

void visit_list_element(Lowerer *l, const Variable *variable, IrValue *list, const CountedLoop *loop) {
    const Type *type = variable->row->type;
    IrBlock *visit = new_block(l, "visit");
    ir_build_branch(l->b, ir_build_binary(l->b, IR_LESS, loop->index, load_length(l, type, list)), visit, loop->exit);
    ir_build_enter(l->b, visit);
    Item item = load_item(l, type, list, loop->index);
    assign_variable(l, variable, item.value);
    assign_variable(l, variable->row, (Value){item.row, item.row});
}
