// The declarations of structs, which may be used before they are written.
#include "sema/checker.h"

typedef struct {
    Type *type;
    const Node *node;
    VECTOR(const Node *) field_nodes;
    uint32_t next_field; // where the search for cycles goes on
    enum { UNSEEN, OPEN, CLOSED } state;
} Declared;

struct DeclaredStructs {
    VECTOR(Declared *) all;
    Map by_type;
};

static Declared *declare_name(Checker *c, const Node *node) {
    Program *program = c->program;
    if (map_get(&program->structs_by_name, map_key(node->name))) {
        report(c, node->focus, N_("the struct '%s' is already declared"), shown(c, node->name));
        return NULL;
    }
    Type *type = arena_new(program->arena, Type);
    type->kind = TYPE_STRUCT;
    type->name = node->name->text;
    type->is_value = c->rules->has_value_semantics;
    add_symbol(c, node, CEIBA_SYMBOL_STRUCT, type);
    note_declaration(c, node, (Referent){.type = type});
    // Some of its fields may be lost, so each use of it would raise a false alarm.
    if (node->is_broken)
        type = type_of(c, TYPE_ERROR);
    map_put(program->arena, &program->structs_by_name, map_key(node->name), type);
    if (node->is_broken)
        return NULL;
    vector_push(program->arena, &program->structs, type);
    Declared *declared = arena_new(program->arena, Declared);
    declared->type = type;
    declared->node = node;
    return declared;
}

// Summed over a set of names, this gives a key that does not depend on their order.
static uint64_t name_key(const Name *name) {
    uint64_t key = (name->id + UINT64_C(1)) * 0x9E3779B97F4A7C15U;
    return (key ^ key >> 31) * 0xBF58476D1CE4E5B9U;
}

static void index_by_fields(Program *program, Type *type) {
    uint64_t key = 1;
    for (uint32_t i = 0; i < type->fields.count; i++)
        key += name_key(type->fields.items[i]->name);
    type->twin = map_get(&program->structs_by_fields, key);
    map_put(program->arena, &program->structs_by_fields, key, type);
}

Type *struct_with_fields(Checker *c, const Node *literal) {
    uint64_t key = 1;
    for (uint32_t i = 0; i < literal->child_count; i++)
        key += name_key(literal->children[i]->name);
    Type *type = map_get(&c->program->structs_by_fields, key);
    if (type && !type->twin)
        return type;
    if (type)
        report(c, literal->focus, N_("both %s and %s have these fields; write the struct's name"), type->twin->name,
               type->name);
    else
        report(c, literal->focus, N_("no struct has exactly these fields"));
    return type_of(c, TYPE_ERROR);
}

static void declare_members(Checker *c, Declared *declared) {
    Arena *arena = c->program->arena;
    Type *type = declared->type;
    if (declared->node->child_count == 0 && !c->rules->has_constructors && !c->rules->has_positional_constructors)
        report(c, declared->node->focus, N_("the struct '%s' needs at least one field"),
               shown(c, declared->node->name));
    c->diagnostics->scope = type->name;
    for (uint32_t i = 0; i < declared->node->child_count; i++) {
        const Node *node = declared->node->children[i];
        if (node->kind == NODE_FUNCTION)
            declare_method(c, type, node);
        if (node->kind != NODE_VARIABLE)
            continue;
        if (map_get(&type->fields_by_name, map_key(node->name))) {
            report(c, node->focus, N_("the field '%s' is already declared"), shown(c, node->name));
            continue;
        }
        Variable *field = field_new(c, type, node);
        field->index = type->fields.count;
        vector_push(arena, &type->fields, field);
        vector_push(arena, &declared->field_nodes, node);
        map_put(arena, &type->fields_by_name, map_key(node->name), field);
    }
    c->diagnostics->scope = NULL;
    index_by_fields(c->program, type);
}

// A depth-first search with its own stack: a chain of structs can be as long as the file.
static void report_cycles(Checker *c, Declared *start, const Map *by_type) {
    VECTOR(Declared *) path = {0};
    vector_push(c->program->arena, &path, start);
    while (path.count) {
        Declared *current = vector_last(&path);
        current->state = OPEN;
        if (current->next_field == current->type->fields.count) {
            vector_pop(&path)->state = CLOSED;
            continue;
        }
        uint32_t index = current->next_field++;
        Declared *inner = map_get(by_type, map_key(current->type->fields.items[index]->type));
        if (inner && inner->state == UNSEEN)
            vector_push(c->program->arena, &path, inner);
        else if (inner && inner->state == OPEN)
            report(c, current->field_nodes.items[index]->focus,
                   N_("the struct '%s' cannot contain itself; it can contain an array of its own type"),
                   shown(c, inner->node->name));
    }
}

const DeclaredStructs *declare_structs(Checker *c, const Node *root) {
    DeclaredStructs *structs = arena_new(c->program->arena, DeclaredStructs);
    for (uint32_t i = 0; i < root->child_count; i++) {
        Declared *declared = root->children[i]->kind == NODE_STRUCT ? declare_name(c, root->children[i]) : NULL;
        if (declared) {
            vector_push(c->program->arena, &structs->all, declared);
            map_put(c->program->arena, &structs->by_type, map_key(declared->type), declared);
        }
    }
    for (uint32_t i = 0; i < structs->all.count; i++)
        declare_members(c, structs->all.items[i]);
    return structs;
}

void report_struct_cycles(Checker *c, const DeclaredStructs *structs) {
    for (uint32_t i = 0; i < structs->all.count && !c->rules->has_positional_constructors; i++)
        if (structs->all.items[i]->state == UNSEEN)
            report_cycles(c, structs->all.items[i], &structs->by_type);
}

Tree *place_struct(Checker *c, const Node *node) {
    const Type *type = map_get(&c->program->structs_by_name, map_key(node->name));
    if (!type)
        map_put(c->program->arena, &c->program->structs_by_name, map_key(node->name), type_of(c, TYPE_ERROR));
    if (c->scope->parent)
        return report(c, node->focus, N_("a struct can only be declared at top level"));
    for (uint32_t i = 0; type && i < type->fields.count; i++)
        settle_field(c, type->fields.items[i]);
    return tree_new(c->program, TREE_BLOCK, type_of(c, TYPE_VOID), node->focus.start, 0);
}
