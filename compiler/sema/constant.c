// The constant expressions of the runtime: the values of its globals, and the conditions that choose its code.
#include "sema/checker.h"

static bool evaluate(Operator operation, int32_t a, int32_t b, uint32_t *result) {
    uint32_t x = (uint32_t)a;
    uint32_t y = (uint32_t)b;
    switch (operation) {
    case OPERATOR_ADD: *result = x + y; return true;
    case OPERATOR_SUBTRACT: *result = x - y; return true;
    case OPERATOR_MULTIPLY: *result = x * y; return true;
    case OPERATOR_DIVIDE: *result = b > 0 ? (uint32_t)(a / b) : 0; return b > 0;
    case OPERATOR_REMAINDER: *result = b > 0 ? (uint32_t)(a % b) : 0; return b > 0;
    case OPERATOR_EQUAL: *result = a == b; return true;
    case OPERATOR_NOT_EQUAL: *result = a != b; return true;
    case OPERATOR_LESS: *result = a < b; return true;
    case OPERATOR_LESS_EQUAL: *result = a <= b; return true;
    case OPERATOR_GREATER: *result = a > b; return true;
    case OPERATOR_GREATER_EQUAL: *result = a >= b; return true;
    case OPERATOR_AND:
    case OPERATOR_BIT_AND: *result = x & y; return true;
    case OPERATOR_OR:
    case OPERATOR_BIT_OR: *result = x | y; return true;
    case OPERATOR_BIT_XOR: *result = x ^ y; return true;
    case OPERATOR_NOT: *result = !x; return true;
    case OPERATOR_NEGATE: *result = -x; return true;
    case OPERATOR_SHIFT_LEFT: *result = x << y % 32; return true;
    case OPERATOR_SHIFT_RIGHT: *result = (uint32_t)(a >> y % 32); return true;
    case OPERATOR_SHIFT_RIGHT_UNSIGNED: *result = x >> y % 32; return true;
    default: return false;
    }
}

Tree *fold_constant(Checker *c, Tree *tree) {
    const Tree *left = tree->children[0];
    const Tree *right = tree->children[tree->child_count - 1];
    if (left->kind == TREE_CONSTANT && right->kind == TREE_CONSTANT && left->type->kind == TYPE_STRING &&
        tree->operation == OPERATOR_EQUAL)
        return tree_integer(c->program, TYPE_BOOLEAN, tree->position, left->text == right->text);
    uint32_t result;
    if (left->kind != TREE_CONSTANT || right->kind != TREE_CONSTANT || left->type->kind > TYPE_INT ||
        !evaluate(tree->operation, left->integer, right->integer, &result))
        return tree;
    return tree_integer(c->program, tree->type->kind, tree->position, (int32_t)result);
}
