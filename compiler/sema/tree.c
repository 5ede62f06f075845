#include "sema/tree.h"

#include <string.h>

Tree *tree_new(Program *program, TreeKind kind, Type *type, uint32_t position, uint32_t child_count) {
    Tree *tree = arena_allocate(program->arena, sizeof(Tree) + child_count * sizeof(Tree *));
    tree->kind = kind;
    tree->type = type;
    tree->position = position;
    tree->child_count = child_count;
    return tree;
}

Tree *tree_wrap(Program *program, TreeKind kind, Type *type, Tree *child) {
    Tree *tree = tree_new(program, kind, type, child->position, 1);
    tree->children[0] = child;
    return tree;
}

Tree *tree_of_list(Program *program, TreeKind kind, Type *type, uint32_t position, const Trees *children) {
    Tree *tree = tree_new(program, kind, type, position, children->count);
    if (children->count)
        memcpy(tree->children, children->items, children->count * sizeof(Tree *));
    return tree;
}

Tree *tree_integer(Program *program, TypeKind type, uint32_t position, int32_t integer) {
    Tree *tree = tree_new(program, TREE_CONSTANT, basic_type(program, type), position, 0);
    tree->integer = integer;
    return tree;
}

Tree *tree_string(Program *program, uint32_t position, const Name *text) {
    Tree *tree = tree_new(program, TREE_CONSTANT, basic_type(program, TYPE_STRING), position, 0);
    tree->text = text;
    return tree;
}

Tree *tree_variable(Program *program, uint32_t position, Variable *variable) {
    Tree *tree = tree_new(program, TREE_VARIABLE, variable->type, position, 0);
    tree->variable = variable;
    return tree;
}

Variable *variable_new(Program *program, const Name *name, Type *type) {
    Variable *variable = arena_new(program->arena, Variable);
    variable->name = name;
    variable->type = type;
    variable->id = program->variable_count++;
    return variable;
}

Function *function_new(Program *program, const Name *name, Type *result) {
    Function *function = arena_new(program->arena, Function);
    function->name = name;
    function->result = variable_new(program, name, result);
    function->id = program->function_count++;
    return function;
}

Type *type_array_of(Program *program, Type *element) {
    if (type_is_error(element))
        return element;
    if (!element->array) {
        element->array = arena_new(program->arena, Type);
        element->array->kind = TYPE_ARRAY;
        element->array->element = element;
        element->array->is_value = program->has_value_semantics;
        element->array->name =
            arena_format(program->arena, "%s%s%s", program->array_open, element->name, program->array_close);
    }
    return element->array;
}

Type *type_list_of(Program *program, Type *element) {
    if (type_is_error(element) || element->is_list)
        return element;
    if (!element->list) {
        element->list = arena_new(program->arena, Type);
        *element->list = (Type){
            .kind = TYPE_ARRAY, .name = type_array_of(program, element)->name, .element = element, .is_list = true};
    }
    return element->list;
}
