// Static data: string literals, constant arrays, and the variables that several functions use.
#include "base/encoding.h"
#include "lower/lowerer.h"

static void add_datum(Lowerer *l, IrGlobal *global, IrDatum datum) {
    vector_push(l->unit->module->arena, &global->data, datum);
}

static IrDatum integer_datum(int32_t number) {
    return (IrDatum){.kind = IR_DATUM_CONSTANT, .type = IR_I32, .integer = number};
}

static IrGlobal *string_global(Lowerer *l, const Name *text) {
    IrGlobal *global = map_get(&l->unit->strings, map_key(text));
    if (global)
        return global;
    global = ir_global_new(l->unit->module, "text");
    global->is_runtime = true;
    global->is_constant = true;
    add_datum(l, global, integer_datum((int32_t)utf8_count_characters(text->text, text->size)));
    add_datum(l, global, integer_datum((int32_t)text->size));
    add_datum(l, global, (IrDatum){.kind = IR_DATUM_BYTES, .bytes = text->text, .size = text->size});
    map_put(l->unit->module->arena, &l->unit->strings, map_key(text), global);
    return global;
}

IrValue *string_literal(Lowerer *l, const Name *text) {
    return ir_global_address(l->ir, string_global(l, text));
}

// Zero, unless `tree` is a constant.
static IrDatum datum_of(Lowerer *l, const Type *type, const Tree *tree) {
    bool is_given = tree && tree->kind == TREE_CONSTANT;
    if (type_is_real(type))
        return (IrDatum){.kind = IR_DATUM_CONSTANT, .type = ir_type_of(type), .real = is_given ? tree->real : 0};
    if (type->kind == TYPE_STRING && is_given)
        return (IrDatum){.kind = IR_DATUM_ADDRESS, .global = string_global(l, tree->text)};
    return integer_datum(is_given ? tree->integer : 0);
}

IrGlobal *static_array(Lowerer *l, const char *name, const Tree *array) {
    const Type *element = array->type->element;
    bool is_literal = array->kind == TREE_ARRAY;
    uint32_t length = is_literal ? array->child_count : (uint32_t)array->children[0]->integer;
    // Made last, because data can only point at earlier data.
    IrGlobal contents = {0};
    add_datum(l, &contents, integer_datum((int32_t)length));
    if (element_has_flag(l, element)) {
        for (uint32_t i = 0; i < length; i++) {
            add_datum(l, &contents, datum_of(l, element, is_literal ? array->children[i] : NULL));
            for (int32_t size = 0; size < value_size(l, element); size += word_size(l))
                add_datum(l, &contents, integer_datum(is_literal));
        }
    } else if (element->kind == TYPE_BOOLEAN) {
        char *bytes = arena_allocate(l->unit->module->arena, length);
        for (uint32_t i = 0; is_literal && i < length; i++)
            bytes[i] = (char)datum_of(l, element, array->children[i]).integer;
        add_datum(l, &contents, (IrDatum){.kind = IR_DATUM_BYTES, .bytes = bytes, .size = length});
    } else {
        for (uint32_t i = 0; i < length; i++)
            add_datum(l, &contents, datum_of(l, element, is_literal ? array->children[i] : NULL));
    }
    IrGlobal *global = ir_global_new(l->unit->module, name);
    global->is_runtime = true;
    global->data = contents.data;
    return global;
}

static IrGlobal *variable_global(Lowerer *l, const Variable *variable, const char *name, IrDatum datum) {
    IrGlobal *global = ir_global_new(l->unit->module, name);
    global->is_runtime = !variable->owner;
    add_datum(l, global, datum);
    return global;
}

const Static *static_of(Lowerer *l, const Variable *variable) {
    Static *storage = map_get(&l->unit->statics, map_key(variable));
    if (storage)
        return storage;
    Arena *arena = l->unit->module->arena;
    storage = arena_new(arena, Static);
    map_put(arena, &l->unit->statics, map_key(variable), storage);
    const char *name = variable->name->text;
    if (variable->initial && variable->type->kind == TYPE_ARRAY) {
        storage->bits = static_array(l, name, variable->initial);
        return storage;
    }
    storage->bits = variable_global(l, variable, name, datum_of(l, variable->type, variable->initial));
    storage->bits->is_root = variable->owner && type_is_reference(variable->type);
    if (has_flag(variable))
        storage->present = variable_global(l, variable, arena_format(arena, "%s_present", name), integer_datum(0));
    return storage;
}
