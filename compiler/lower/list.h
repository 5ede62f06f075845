// The lowering of lists, which sema/list.h describes. runtime/lists.oak has their layout.
#ifndef CEIBA_LOWER_LIST_H
#define CEIBA_LOWER_LIST_H

#include "lower/lowerer.h"

// An element of a list: `row`, or `value` if that is 0. A null `row` is known to be 0.
typedef struct {
    Value value;
    IrValue *row;
} Item;

// ---- item.c

// The index is within the list's capacity.
Item load_item(Lowerer *l, const Type *type, IrValue *list, IrValue *index);
void store_item(Lowerer *l, const Type *type, IrValue *list, IrValue *index, Item item);

// The array that holds a list's values.
IrValue *load_values(Lowerer *l, IrValue *list);
Place value_place(Lowerer *l, const Type *type, IrValue *list, IrValue *index);

// For a Place that has a `list`. Each checks the index, and a row where a value is read is a fault.
Value read_list_element(Lowerer *l, const Place *place);
void write_list_element(Lowerer *l, const Place *place, Item item);

// `tree` is an item, a list or a value, that goes into a list.
Item lower_entry(Lowerer *l, const Tree *tree);

// `tree` is an item, for the first; a TREE_ROW and a TREE_EITHER, for the others.
Value lower_item_value(Lowerer *l, const Tree *tree);
IrValue *lower_row(Lowerer *l, const Tree *tree);
Value lower_either(Lowerer *l, const Tree *tree);

// ---- list.c

// The kinds of tree from TREE_LIST to TREE_MAP.
Value lower_list_operation(Lowerer *l, const Tree *tree);

// Gives the loop's variable the element at `loop->index`, or leaves the loop if the list has shrunk below it.
void visit_list_element(Lowerer *l, const Variable *variable, IrValue *list, const CountedLoop *loop);

// ---- deep_copy.c

IrValue *lower_deep_copy(Lowerer *l, const Tree *tree);

#endif
