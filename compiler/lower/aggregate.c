// Making and copying arrays and structs.
#include "lower/lowerer.h"

// From this length on, a literal of constants is copied from static data instead of being stored element by element.
enum { SHORTEST_STATIC_LITERAL = 8 };

// The runtime's allocators give an integer, so its types cannot tell that it is never null.
static IrValue *as_new_object(IrValue *call) {
    if (call->op == IR_CALL)
        call->callee->never_gives_null = true;
    return call;
}

// `function` is new_array, given a length, or clone_array, given an array.
static IrValue *call_array_maker(Lowerer *l, const char *function, const Type *type, IrValue *argument) {
    const Type *element = type->element;
    return as_new_object(CALL_RUNTIME(l, function, argument, integer(l, element_size(l, element)),
                                      integer(l, type_is_reference(element))));
}

static bool is_long_and_constant(const Tree *array) {
    for (uint32_t i = 0; i < array->child_count; i++)
        if (array->children[i]->kind != TREE_CONSTANT)
            return false;
    return array->child_count >= SHORTEST_STATIC_LITERAL;
}

IrValue *lower_array(Lowerer *l, const Tree *tree) {
    locate(l, tree);
    if (is_long_and_constant(tree)) {
        IrGlobal *elements = static_array(l, "elements", tree);
        elements->is_constant = true;
        return call_array_maker(l, "clone_array", tree->type, ir_global_address(l->ir, elements));
    }
    IrValue *array = call_array_maker(l, "new_array", tree->type, integer(l, (int32_t)tree->child_count));
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Tree *element = tree->children[i];
        locate(l, element);
        Value value = type_is_reference(element->type) ? lower_guarded(l, element)
                                                       : present_value(lower_operand_or_zero(l, element));
        Place place = element_place(tree->type, array, integer(l, (int32_t)i));
        place_write(l, &place, value);
    }
    return array;
}

static IrValue *new_array(Lowerer *l, const Type *type, IrValue *const *sizes, uint32_t dimensions) {
    IrValue *array = call_array_maker(l, "new_array", type, sizes[0]);
    // Zero is the default of every element but a row, and a user's string.
    if (dimensions == 1 && (type->element->kind != TYPE_STRING || l->function->is_runtime))
        return array;
    CountedLoop loop = counted_loop_begin(l, sizes[0]);
    IrValue *element = dimensions > 1 ? new_array(l, type->element, sizes + 1, dimensions - 1)
                                      : string_literal(l, names_of(l->unit->library->program->names, ""));
    Place place = element_place(type, array, loop.index);
    place_write(l, &place, present_value(element));
    counted_loop_end(l, &loop);
    return array;
}

IrValue *lower_new_array(Lowerer *l, const Tree *tree) {
    IrValue **sizes = arena_array(l->unit->scratch, IrValue *, tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        sizes[i] = lower_operand(l, tree->children[i]);
        if (l->function->is_runtime)
            continue;
        IrValue *least = integer(l, new_array_least_size(tree));
        require(l, ir_build_binary(l->b, IR_LESS_EQUAL, least, sizes[i]), FAULT_SIZE, sizes[i], NULL);
    }
    locate(l, tree);
    return new_array(l, tree->type, sizes, tree->child_count);
}

Value copy_array(Lowerer *l, const Type *type, Value array) {
    IrBlock *null_block = split_on_null(l, array);
    IrValue *copy = call_array_maker(l, "clone_array", type, array.bits);
    if (type->element->kind == TYPE_ARRAY) {
        CountedLoop loop = counted_loop_begin(l, load_length(l, copy));
        Place row = element_place(type, copy, loop.index);
        place_write(l, &row, copy_array(l, type->element, place_read(l, &row)));
        counted_loop_end(l, &loop);
    }
    return rejoin_null(l, type, null_block, present_value(copy), null_value(l, type));
}

IrValue *lower_struct(Lowerer *l, const Tree *tree) {
    bool has_references = false;
    for (uint32_t i = 0; i < tree->child_count; i++)
        has_references |= type_is_reference(tree->children[i]->variable->type);
    locate(l, tree);
    IrValue *object =
        as_new_object(CALL_RUNTIME(l, "allocate", integer(l, struct_size(l, tree->type)), integer(l, has_references)));
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Tree *field = tree->children[i];
        locate(l, field);
        Place place = field_place(l, tree->type, object, field->variable);
        place_write(l, &place, lower_guarded(l, field->children[0]));
    }
    return object;
}
