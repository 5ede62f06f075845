// Reading and writing one element of a list, which only the running program knows to be a value or a row.
#include "lower/list.h"

enum { VALUES_WORD = 1, ROWS_WORD = 2 };

static IrValue *load_part(Lowerer *l, IrValue *list, int32_t word) {
    IrAccess access = {.offset = word * word_size(l), .region = IR_REGION_HANDLE};
    return ir_build_load(l->b, IR_I32, list, access);
}

IrValue *load_values(Lowerer *l, IrValue *list) {
    return load_part(l, list, VALUES_WORD);
}

Place value_place(Lowerer *l, const Type *type, IrValue *list, IrValue *index) {
    return (Place){.type = type->element, .object = load_values(l, list), .index = index};
}

// Goes on where the list has rows, and gives the block for where it has none.
static IrBlock *split_on_rows(Lowerer *l, const Type *type, IrValue *list, IrValue *index, Place *row) {
    *row = (Place){.type = type, .object = load_part(l, list, ROWS_WORD), .index = index};
    IrBlock *nested = new_block(l, "nested");
    IrBlock *flat = new_block(l, "flat");
    nested->is_cold = true;
    ir_build_branch(l->b, row->object, nested, flat);
    ir_build_enter(l->b, nested);
    return flat;
}

static Value load_value(Lowerer *l, const Type *type, IrValue *list, IrValue *index) {
    Place value = value_place(l, type, list, index);
    return place_read(l, &value);
}

Item load_item(Lowerer *l, const Type *type, IrValue *list, IrValue *index) {
    Place place;
    IrBlock *flat = split_on_rows(l, type, list, index, &place);
    IrValue *row = rejoin_null(l, type, flat, place_read(l, &place), null_value(l, type)).bits;
    return (Item){load_value(l, type, list, index), row};
}

static void clear_row(Lowerer *l, const Type *type, IrValue *list, IrValue *index) {
    Place row;
    IrBlock *flat = split_on_rows(l, type, list, index, &row);
    place_write(l, &row, null_value(l, type));
    ir_build_enter(l->b, flat);
}

void store_item(Lowerer *l, const Type *type, IrValue *list, IrValue *index, Item item) {
    Place value = value_place(l, type, list, index);
    place_write(l, &value, item.value);
    if (!item.row) {
        clear_row(l, type, list, index);
        return;
    }
    IrBlock *is_row = new_block(l, "row");
    IrBlock *is_value = new_block(l, "value");
    IrBlock *stored = new_block(l, "stored");
    ir_build_branch(l->b, item.row, is_row, is_value);
    ir_build_enter(l->b, is_row);
    CALL_RUNTIME(l, "list_put_row", list, index, item.row);
    ir_build_jump(l->b, stored);
    ir_build_enter(l->b, is_value);
    clear_row(l, type, list, index);
    ir_build_enter(l->b, stored);
}

static void require_value(Lowerer *l, IrValue *row) {
    require(l, ir_build_binary(l->b, IR_EQUAL, row, integer(l, 0)), FAULT_NOT_VALUE, NULL, NULL);
}

// Unlike load_item, it costs a list that has no rows a single branch.
Value read_list_element(Lowerer *l, const Place *place) {
    Place row;
    IrBlock *flat = split_on_rows(l, place->list, place->object, place->index, &row);
    require_value(l, place_read(l, &row).bits);
    ir_build_enter(l->b, flat);
    return load_value(l, place->list, place->object, place->index);
}

// Computing the new value may have made the list shorter.
void write_list_element(Lowerer *l, const Place *place, Item item) {
    require_index(l, place->index, load_length(l, place->list, place->object));
    store_item(l, place->list, place->object, place->index, item);
}

static Item lower_pop(Lowerer *l, const Tree *tree) {
    const Type *type = tree->children[0]->type;
    IrValue *list = lower_operand(l, tree->children[0]);
    locate(l, tree);
    IrValue *length = load_length(l, type, list);
    require(l, length, FAULT_NOTHING_TO_POP, NULL, NULL);
    IrValue *last = ir_build_binary(l->b, IR_SUBTRACT, length, integer(l, 1));
    Item item = load_item(l, type, list, last);
    // The collector scans the spare room too.
    store_item(l, type, list, last, (Item){null_value(l, type->element), NULL});
    ir_build_store(l->b, list, (IrAccess){.region = IR_REGION_HEADER}, last);
    return item;
}

static Item lower_item(Lowerer *l, const Tree *tree);

static Item choose_item(Lowerer *l, const Tree *tree) {
    IrBlock *blocks[] = {new_block(l, "true"), new_block(l, "false")};
    lower_condition(l, tree->children[0], blocks[0], blocks[1]);
    IrVariable row = ir_build_variable(l->b, IR_I32);
    Merge merge = merge_begin(l, tree->type);
    for (int i = 0; i < 2; i++) {
        ir_build_enter(l->b, blocks[i]);
        Item item = lower_item(l, tree->children[1 + i]);
        ir_build_write(l->b, row, item.row);
        merge_arrive(l, &merge, item.value);
    }
    Value value = merge_end(l, &merge);
    return (Item){value, ir_build_read(l->b, row)};
}

static Item lower_item(Lowerer *l, const Tree *tree) {
    if (tree->kind == TREE_CONDITIONAL)
        return choose_item(l, tree);
    if (tree->kind == TREE_POP)
        return lower_pop(l, tree);
    Place place = lower_path(l, tree).place;
    locate(l, tree);
    if (place.list)
        return load_item(l, place.list, place.object, place.index);
    Place row = variable_place(tree->variable->row);
    return (Item){place_read(l, &place), place_read(l, &row).bits};
}

Item lower_entry(Lowerer *l, const Tree *tree) {
    if (tree_is_item(tree))
        return lower_item(l, tree);
    if (tree->type->is_list)
        return (Item){null_value(l, tree->type->element), lower_operand(l, tree)};
    return (Item){lower_expression(l, tree), NULL};
}

Value lower_item_value(Lowerer *l, const Tree *tree) {
    Item item = lower_item(l, tree);
    require_value(l, item.row);
    return item.value;
}

IrValue *lower_row(Lowerer *l, const Tree *tree) {
    IrValue *row = lower_item(l, tree->children[0]).row;
    require(l, row, FAULT_NOT_ROW, NULL, NULL);
    return row;
}

Value lower_either(Lowerer *l, const Tree *tree) {
    Item item = lower_item(l, tree->children[0]);
    IrBlock *blocks[] = {new_block(l, "value"), new_block(l, "row")};
    Value subjects[] = {item.value, present_value(item.row)};
    Value outer = l->subject;
    ir_build_branch(l->b, item.row, blocks[1], blocks[0]);
    Merge merge = merge_begin(l, tree->type);
    for (int i = 0; i < 2; i++) {
        ir_build_enter(l->b, blocks[i]);
        l->subject = subjects[i];
        merge_arrive(l, &merge, lower_expression(l, tree->children[1 + i]));
    }
    l->subject = outer;
    return merge_end(l, &merge);
}
