// Appending to an array that is a value, and removing from it. A full one moves to a larger block.
#include "lower/lowerer.h"

// The array that the first child names, as it is once the other has been evaluated.
typedef struct {
    Place holder;
    IrValue *array, *length;
} Target;

static Path begin_target(Lowerer *l, const Tree *tree) {
    Path path = lower_path(l, tree->children[0]);
    read_object(l, path.tree, &path.place, true);
    return path;
}

static Target end_target(Lowerer *l, const Tree *tree, const Path *path) {
    bool is_stale = children_may_change(l, tree, 1, root_of(path->tree));
    Target target = {.holder = path_for_writing(l, path, is_stale)};
    target.array = read_object(l, path->tree, &target.holder, is_stale);
    locate(l, tree);
    target.length = load_length(l, target.holder.type, target.array);
    return target;
}

static void store_length(Lowerer *l, IrValue *array, IrValue *length) {
    ir_build_store(l->b, array, (IrAccess){.region = IR_REGION_HEADER}, length);
}

void lower_append(Lowerer *l, const Tree *tree) {
    Path path = begin_target(l, tree);
    const Tree *source = tree->children[1];
    Value value = type_is_reference(path.place.type->element) ? keep(l, source, lower_expression(l, source))
                                                              : present_value(lower_operand(l, source));
    Target target = end_target(l, tree, &path);
    // A shared array has no room, so one test serves for both.
    IrValue *fits = ir_build_binary(l->b, IR_LESS, target.length, load_room(l, target.array));
    IrValue *array = own_unless(l, fits, &target.holder, target.array, "grow_vector");
    Place slot = element_place(target.holder.type, array, target.length);
    place_write(l, &slot, value);
    store_length(l, array, ir_build_binary(l->b, IR_ADD, target.length, integer(l, 1)));
}

void lower_remove(Lowerer *l, const Tree *tree) {
    Path path = begin_target(l, tree);
    IrValue *index = tree->child_count > 1 ? lower_operand(l, tree->children[1]) : NULL;
    Target target = end_target(l, tree, &path);
    const Type *type = target.holder.type;
    if (index)
        require_index(l, index, target.length);
    else
        require(l, target.length, FAULT_EMPTY, NULL, NULL);
    IrValue *array = own(l, &target.holder, target.array);
    if (index)
        CALL_RUNTIME(l, "close_gap", array, index, integer(l, element_size(l, type->element)));
    IrValue *last = ir_build_binary(l->b, IR_SUBTRACT, target.length, integer(l, 1));
    if (type_is_reference(type->element)) {
        // The collector scans the spare room too.
        Place slot = element_place(type, array, last);
        place_write(l, &slot, null_value(l, type->element));
    }
    store_length(l, array, last);
}
