// Arrays and structs that are values, by copy on write. Giving one a second holder only marks it as shared, and a
// holder copies a shared value before changing it. The copy is shallow: it marks the values inside in their turn.
#include "lower/lowerer.h"

static IrAccess room_access(const Lowerer *l) {
    return (IrAccess){.offset = -word_size(l), .region = IR_REGION_HEADER};
}

IrValue *load_room(Lowerer *l, IrValue *object) {
    return ir_build_load(l->b, IR_I32, object, room_access(l));
}

bool has_value_semantics(const Lowerer *l, const Type *type) {
    return type->is_value && !l->function->is_runtime;
}

void share(Lowerer *l, const Type *type, Value value) {
    if (!has_value_semantics(l, type))
        return;
    IrBlock *null_block = split_on_null(l, value);
    ir_build_store(l->b, value.bits, room_access(l), integer(l, 0));
    rejoin_null(l, type, null_block, value, value);
}

// Whether nothing else holds what it gives, or else that is marked already.
static bool is_fresh(const Tree *tree) {
    switch (tree->kind) {
    case TREE_NULL:
    case TREE_COPY:
    case TREE_ARRAY:
    case TREE_NEW_ARRAY:
    case TREE_REPEAT:
    case TREE_STRUCT: return true;
    case TREE_CALL: return !tree->function->is_runtime;
    case TREE_CONVERT:
    case TREE_PRESENT: return is_fresh(tree->children[0]);
    default: return false;
    }
}

Value keep(Lowerer *l, const Tree *source, Value value) {
    if (!is_fresh(source))
        share(l, source->type, value);
    return value;
}

Value lower_kept(Lowerer *l, const Tree *tree) {
    return keep(l, tree, lower_guarded(l, tree));
}

IrValue *own_unless(Lowerer *l, IrValue *is_ready, const Place *holder, IrValue *object, const char *vector_copier) {
    const Type *type = holder->type;
    IrBlock *copying = new_block(l, "copy");
    copying->is_cold = true;
    Merge merge = merge_begin(l, type);
    register_write(l, &merge.result, present_value(object));
    ir_build_branch(l->b, is_ready, merge.join, copying);
    ir_build_enter(l->b, copying);
    IrValue *copy = NULL;
    if (type->kind == TYPE_ARRAY) {
        if (type->element->is_value)
            CALL_RUNTIME(l, "share_elements", object);
        copy = call_array_maker(l, vector_copier, type, object);
    } else {
        copy = copy_struct(l, type, object);
    }
    place_write(l, holder, present_value(copy));
    merge_arrive(l, &merge, present_value(copy));
    Value owned = merge_end(l, &merge);
    // Otherwise the variable would have a phi of its own, and take a second register.
    if (place_is_in_register(holder))
        place_write(l, holder, owned);
    return owned.bits;
}

IrValue *own(Lowerer *l, const Place *holder, IrValue *object) {
    return own_unless(l, load_room(l, object), holder, object, "clone_vector");
}
