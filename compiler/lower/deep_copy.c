// The table of types that the runtime follows to make a deep copy. runtime/deep_copy.oak has its format.
#include "lower/list.h"

enum { NO_LAYOUT = -1 };

typedef struct {
    Trees numbers;
    VECTOR(const Type *) types;
    Map starts; // Type to the index of its first number
} Layouts;

static bool needs_copy(const Type *type) {
    return type->is_list || type->kind == TYPE_STRUCT;
}

static int32_t count_fields_to_copy(const Type *type) {
    int32_t count = 0;
    for (uint32_t i = 0; i < type->fields.count; i++)
        count += needs_copy(type->fields.items[i]->type);
    return count;
}

// Gives a type its place in the table when it is first met; `end` is past the last place given.
static int32_t layout_of(Lowerer *l, Layouts *layouts, const Type *type, int32_t *end) {
    if (!needs_copy(type))
        return NO_LAYOUT;
    int32_t *start = map_get(&layouts->starts, map_key(type));
    if (!start) {
        start = arena_new(l->unit->scratch, int32_t);
        *start = *end;
        *end += 2 + 2 * count_fields_to_copy(type);
        map_put(l->unit->scratch, &layouts->starts, map_key(type), start);
        vector_push(l->unit->scratch, &layouts->types, type);
    }
    return *start;
}

static void add_pair(Lowerer *l, Layouts *layouts, int32_t first, int32_t second) {
    Program *program = l->unit->library->program;
    vector_push(l->unit->scratch, &layouts->numbers, tree_integer(program, TYPE_INT, 0, first));
    vector_push(l->unit->scratch, &layouts->numbers, tree_integer(program, TYPE_INT, 0, second));
}

static IrGlobal *table_of_layouts(Lowerer *l, const Type *list) {
    Layouts layouts = {0};
    int32_t end = 0;
    layout_of(l, &layouts, list, &end);
    for (uint32_t i = 0; i < layouts.types.count; i++) {
        const Type *type = layouts.types.items[i];
        if (type->is_list)
            add_pair(l, &layouts, 0, layout_of(l, &layouts, type->element, &end));
        else
            add_pair(l, &layouts, struct_size(l, type), count_fields_to_copy(type));
        for (uint32_t j = 0; j < type->fields.count; j++) {
            Place field = field_place(l, type, NULL, type->fields.items[j]);
            if (needs_copy(field.type))
                add_pair(l, &layouts, field.offset, layout_of(l, &layouts, field.type, &end));
        }
    }
    Program *program = l->unit->library->program;
    Type *integers = type_array_of(program, basic_type(program, TYPE_INT));
    IrGlobal *table = static_array(l, "layouts", tree_of_list(program, TREE_ARRAY, integers, 0, &layouts.numbers));
    table->is_constant = true;
    return table;
}

IrValue *lower_deep_copy(Lowerer *l, const Tree *tree) {
    IrValue *list = lower_operand(l, tree->children[0]);
    locate(l, tree);
    return CALL_RUNTIME(l, "deep_copy", list, ir_global_address(l->ir, table_of_layouts(l, tree->type)));
}
