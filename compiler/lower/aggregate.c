// Making and copying arrays and structs.
#include "lower/lowerer.h"

// From this many on, the constants of a literal are copied from static data instead of being stored one by one.
enum { SHORTEST_STATIC_LITERAL = 8 };

// The runtime's allocators give an integer, so its types cannot tell that it is never null.
static IrValue *as_new_object(IrValue *call) {
    if (call->op == IR_CALL)
        call->callee->never_gives_null = true;
    return call;
}

IrValue *call_array_maker(Lowerer *l, const char *function, const Type *type, IrValue *argument) {
    const Type *element = type->element;
    return as_new_object(CALL_RUNTIME(l, function, argument, integer(l, element_size(l, element)),
                                      integer(l, type_is_reference(element))));
}

static IrValue *zeroed_array(Lowerer *l, const Type *type, IrValue *length) {
    IrValue *call = call_array_maker(l, type->is_value ? "new_vector" : "new_array", type, length);
    if (call->op == IR_CALL && !type->is_value)
        call->callee->makes_array = true;
    return call;
}

static Value lower_element(Lowerer *l, const Tree *element) {
    locate(l, element);
    bool holds_null = type_is_reference(element->type) || element_has_flag(l, element->type);
    return holds_null ? lower_kept(l, element) : present_value(lower_operand_or_zero(l, element));
}

static bool starts_from_data(const Tree *array) {
    uint32_t constants = 0;
    for (uint32_t i = 0; i < array->child_count; i++)
        constants += array->children[i]->kind == TREE_CONSTANT;
    return constants >= SHORTEST_STATIC_LITERAL && constants >= array->child_count / 2;
}

static IrValue *clone_constants(Lowerer *l, const Tree *array) {
    IrGlobal *elements = static_array(l, "elements", array);
    elements->is_constant = true;
    return call_array_maker(l, array->type->is_value ? "clone_vector" : "clone_array", array->type,
                            ir_global_address(l->ir, elements));
}

IrValue *lower_array(Lowerer *l, const Tree *tree) {
    locate(l, tree);
    bool is_cloned = starts_from_data(tree);
    IrValue *array =
        is_cloned ? clone_constants(l, tree) : zeroed_array(l, tree->type, integer(l, (int32_t)tree->child_count));
    for (uint32_t i = 0; i < tree->child_count; i++) {
        if (is_cloned && tree->children[i]->kind == TREE_CONSTANT)
            continue;
        Value value = lower_element(l, tree->children[i]);
        Place place = element_place(tree->type, array, integer(l, (int32_t)i));
        place_write(l, &place, value);
    }
    return array;
}

static IrValue *new_array(Lowerer *l, const Type *type, IrValue *const *sizes, uint32_t dimensions) {
    IrValue *array = zeroed_array(l, type, sizes[0]);
    // Zero is the default of every element but a row, and a user's string.
    if (dimensions == 1 &&
        (type->element->kind != TYPE_STRING || l->function->is_runtime || program_of(l)->has_nullable_elements))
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

IrValue *lower_repeat(Lowerer *l, const Tree *tree) {
    Value element = lower_element(l, tree->children[0]);
    IrValue *count = lower_operand(l, tree->children[1]);
    require(l, ir_build_binary(l->b, IR_LESS, integer(l, 0), count), FAULT_REPEAT, count, NULL);
    locate(l, tree);
    share(l, tree->type->element, element);
    IrValue *array = zeroed_array(l, tree->type, count);
    if (ir_is_integer(element.bits, 0))
        return array;
    CountedLoop loop = counted_loop_begin(l, count);
    Place place = element_place(tree->type, array, loop.index);
    place_write(l, &place, element);
    counted_loop_end(l, &loop);
    return array;
}

static Value copy_array(Lowerer *l, const Type *type, Value array) {
    IrBlock *null_block = split_on_null(l, array);
    IrValue *copy = call_array_maker(l, "clone_array", type, array.bits);
    if (type->element->kind == TYPE_ARRAY) {
        CountedLoop loop = counted_loop_begin(l, load_length(l, type, copy));
        Place row = element_place(type, copy, loop.index);
        place_write(l, &row, copy_array(l, type->element, place_read(l, &row)));
        counted_loop_end(l, &loop);
    }
    return rejoin_null(l, type, null_block, present_value(copy), null_value(l, type));
}

Value lower_copy(Lowerer *l, const Tree *tree) {
    Value value = lower_expression(l, tree->children[0]);
    return tree->type->is_value ? keep(l, tree->children[0], value) : copy_array(l, tree->type, value);
}

static IrValue *has_references(Lowerer *l, const Type *type) {
    bool found = false;
    for (uint32_t i = 0; i < type->fields.count; i++)
        found |= type_is_reference(type->fields.items[i]->type);
    return integer(l, found);
}

IrValue *copy_struct(Lowerer *l, const Type *type, IrValue *object) {
    for (uint32_t i = 0; i < type->fields.count; i++) {
        Place field = field_place(l, type, object, type->fields.items[i]);
        if (field.type->is_value)
            share(l, field.type, place_read(l, &field));
    }
    return as_new_object(
        CALL_RUNTIME(l, "copy_struct", object, integer(l, struct_size(l, type)), has_references(l, type)));
}

IrValue *lower_struct(Lowerer *l, const Tree *tree) {
    locate(l, tree);
    IrValue *size = integer(l, struct_size(l, tree->type));
    IrValue *is_scanned = has_references(l, tree->type);
    IrValue *object = as_new_object(tree->type->is_value ? CALL_RUNTIME(l, "new_value", size, integer(l, 1), is_scanned)
                                                         : CALL_RUNTIME(l, "allocate", size, is_scanned));
    for (uint32_t i = 0; i < tree->child_count; i++) {
        const Tree *field = tree->children[i];
        locate(l, field);
        Place place = field_place(l, tree->type, object, field->variable);
        place_write(l, &place, lower_kept(l, field->children[0]));
    }
    return object;
}
