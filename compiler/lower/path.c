// Chains of elements and fields. A chain's indexes are evaluated once, but a chain through values is followed again to
// write to it: each link must first be made its holder's own, and the code in between may have replaced it.
#include "lower/lowerer.h"

void require_index(Lowerer *l, IrValue *index, IrValue *length) {
    // Compared without a sign, a negative index is a huge one.
    require(l, ir_build_binary(l->b, IR_BELOW, index, length), FAULT_INDEX, index, length);
}

static void check_index(Lowerer *l, const Tree *element, IrValue *array, IrValue *index) {
    locate(l, element);
    if (!l->function->is_runtime)
        require_index(l, index, load_length(l, element->children[0]->type, array));
}

IrValue *read_object(Lowerer *l, const Tree *tree, const Place *place, bool is_checked) {
    Value value = place_read(l, place);
    locate(l, tree);
    return is_checked ? require_present(l, value, FAULT_NULL) : value.bits;
}

static Place follow(Lowerer *l, const Path *path, bool is_stale, bool is_for_writing) {
    Place place = path->place;
    if (!path->holder)
        return place;
    Place holder = follow(l, path->holder, is_stale, is_for_writing);
    place.object = read_object(l, path->holder->tree, &holder, is_stale);
    if (is_stale && place.index)
        check_index(l, path->tree, place.object, place.index);
    if (is_for_writing)
        place.object = own(l, &holder, place.object);
    return place;
}

Place path_for_writing(Lowerer *l, const Path *path, bool is_stale) {
    return follow(l, path, is_stale, true);
}

Path lower_path(Lowerer *l, const Tree *tree) {
    Path path = {.tree = tree};
    if (tree->kind == TREE_VARIABLE) {
        path.place = variable_place(tree->variable);
        return path;
    }
    const Tree *outer = tree->children[0];
    IrValue *object = NULL;
    if (has_value_semantics(l, outer->type) && tree_is_place(outer)) {
        path.holder = arena_new(l->unit->scratch, Path);
        *path.holder = lower_path(l, outer);
        object = read_object(l, outer, &path.holder->place, true);
    } else {
        object = lower_operand(l, outer);
    }
    if (tree->kind == TREE_FIELD) {
        path.place = field_place(l, outer->type, object, tree->variable);
        return path;
    }
    IrValue *index = lower_operand(l, tree->children[1]);
    if (path.holder && root_of(outer) && may_change(l, tree->children[1], root_of(outer))) {
        Place holder = follow(l, path.holder, true, false);
        object = read_object(l, outer, &holder, true);
    }
    check_index(l, tree, object, index);
    path.place = element_place(outer->type, object, index);
    return path;
}
