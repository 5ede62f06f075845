// Where variables, elements and fields are, and how they are read and written. runtime/README.md has the layouts.
#include "lower/list.h"

int32_t value_size(const Lowerer *l, const Type *type) {
    // A word of one unit is a cell, which holds any value.
    return type->kind == TYPE_DOUBLE ? l->unit->module->layout.double_size : word_size(l);
}

// Always a power of two.
int32_t element_size(const Lowerer *l, const Type *element) {
    if (element_has_flag(l, element))
        return 2 * value_size(l, element);
    return element->kind == TYPE_BOOLEAN ? 1 : value_size(l, element);
}

// One more than there are fields: the last is the struct's size.
static const int32_t *field_offsets(Lowerer *l, const Type *type) {
    int32_t *offsets = map_get(&l->unit->layouts, map_key(type));
    if (offsets)
        return offsets;
    Arena *arena = l->unit->module->arena;
    offsets = arena_array(arena, int32_t, type->fields.count + 1);
    for (uint32_t i = 0; i < type->fields.count; i++) {
        const Variable *field = type->fields.items[i];
        offsets[i + 1] = offsets[i] + value_size(l, field->type) + (has_flag(field) ? word_size(l) : 0);
    }
    map_put(arena, &l->unit->layouts, map_key(type), offsets);
    return offsets;
}

int32_t struct_size(Lowerer *l, const Type *type) {
    return type->fields.count ? field_offsets(l, type)[type->fields.count] : word_size(l);
}

IrValue *load_length(Lowerer *l, const Type *type, IrValue *object) {
    return ir_build_load(
        l->b, IR_I32, object,
        (IrAccess){.region = type->is_value || type->is_list ? IR_REGION_HEADER : IR_REGION_IMMUTABLE});
}

Place variable_place(const Variable *variable) {
    return (Place){.type = variable->type, .variable = variable};
}

Place field_place(Lowerer *l, const Type *type, IrValue *object, const Variable *field) {
    return (Place){
        .type = field->type, .variable = field, .object = object, .offset = field_offsets(l, type)[field->index]};
}

Place element_place(const Type *array_type, IrValue *array, IrValue *index) {
    return (Place){
        .type = array_type->element, .object = array, .index = index, .list = array_type->is_list ? array_type : NULL};
}

static const Register *register_of(Lowerer *l, const Variable *variable) {
    Register *reg = map_get(&l->locals, map_key(variable));
    if (!reg) {
        reg = arena_new(l->unit->scratch, Register);
        *reg = register_new(l, variable->type, variable->may_be_null);
        map_put(l->unit->scratch, &l->locals, map_key(variable), reg);
    }
    return reg;
}

typedef struct {
    IrValue *address;
    IrAccess access;
} Cell;

static Cell element_cell(Lowerer *l, const Place *place, int32_t offset) {
    int32_t size = element_size(l, place->type);
    IrAccess access = {.offset = word_size(l) + offset,
                       .region = IR_REGION_ELEMENT,
                       .holds_array = place->type->kind == TYPE_ARRAY && !place->type->is_list,
                       .is_byte = place->type->kind == TYPE_BOOLEAN && size == 1};
    IrValue *index = place->index;
    if (index->op == IR_CONSTANT && index->integer >= 0 && index->integer < INT32_MAX / 2 / size) {
        access.offset += index->integer * size;
        return (Cell){place->object, access};
    }
    if (size > 1)
        index = ir_build_binary(l->b, IR_SHIFT_LEFT, index, integer(l, __builtin_ctz((unsigned)size)));
    return (Cell){ir_build_binary(l->b, IR_ADD, place->object, index), access};
}

// The memory of a place's value, or of its flag.
static Cell cell_of(Lowerer *l, const Place *place, bool is_flag) {
    int32_t offset = is_flag ? value_size(l, place->type) : 0;
    if (place->index)
        return element_cell(l, place, offset);
    if (place->object)
        return (Cell){place->object,
                      {.offset = place->offset + offset,
                       .region = IR_REGION_FIELD,
                       .holds_array = place->type->kind == TYPE_ARRAY}};
    const Static *storage = static_of(l, place->variable);
    return (Cell){ir_global_address(l->ir, is_flag ? storage->present : storage->bits), {.region = IR_REGION_GLOBAL}};
}

static IrValue *load(Lowerer *l, const Place *place, bool is_flag) {
    Cell cell = cell_of(l, place, is_flag);
    return ir_build_load(l->b, is_flag ? IR_I32 : ir_type_of(place->type), cell.address, cell.access);
}

static void store(Lowerer *l, const Place *place, bool is_flag, IrValue *value) {
    Cell cell = cell_of(l, place, is_flag);
    ir_build_store(l->b, cell.address, cell.access, value);
}

static bool place_has_flag(const Lowerer *l, const Place *place) {
    return place->variable ? has_flag(place->variable) : element_has_flag(l, place->type);
}

bool place_is_in_register(const Place *place) {
    return !place->object && !place->variable->is_shared;
}

Value place_read(Lowerer *l, const Place *place) {
    if (place->list)
        return read_list_element(l, place);
    const Variable *variable = place->variable;
    if (place_is_in_register(place))
        return register_read(l, register_of(l, variable));
    if (variable && variable->initial && variable->type->kind == TYPE_ARRAY)
        return present_value(ir_global_address(l->ir, static_of(l, variable)->bits));
    IrValue *bits = load(l, place, false);
    IrValue *flag = place_has_flag(l, place) ? load(l, place, true) : NULL;
    return value_of(place->type, variable ? variable->may_be_null : place_holds_null(l, place), bits, flag);
}

void place_write(Lowerer *l, const Place *place, Value value) {
    if (place->list) {
        write_list_element(l, place, (Item){value, NULL});
        return;
    }
    if (!place->object)
        keep_value(l, place->variable, value);
    if (place_is_in_register(place)) {
        record_value(l, place->variable, value);
        register_write(l, register_of(l, place->variable), value);
        return;
    }
    store(l, place, false, value.bits);
    if (place_has_flag(l, place))
        store(l, place, true, presence_flag(l, value));
}

void assign_variable(Lowerer *l, const Variable *variable, Value value) {
    Place place = variable_place(variable);
    place_write(l, &place, value);
}
