// Unary and binary operators, by the language's table.
#include "sema/list.h"

// A longer run of operators becomes a TREE_CHAIN, which keeps the tree shallow.
enum { LONGEST_PLAIN_RUN = 12 };

const char *const c_operator_spellings[OPERATOR_COUNT] = {
    [OPERATOR_ADD] = "+",
    [OPERATOR_SUBTRACT] = "-",
    [OPERATOR_MULTIPLY] = "*",
    [OPERATOR_DIVIDE] = "/",
    [OPERATOR_REMAINDER] = "%",
    [OPERATOR_EQUAL] = "==",
    [OPERATOR_NOT_EQUAL] = "!=",
    [OPERATOR_LESS] = "<",
    [OPERATOR_LESS_EQUAL] = "<=",
    [OPERATOR_GREATER] = ">",
    [OPERATOR_GREATER_EQUAL] = ">=",
    [OPERATOR_AND] = "&&",
    [OPERATOR_OR] = "||",
    [OPERATOR_NOT] = "!",
    [OPERATOR_NEGATE] = "-",
    [OPERATOR_BIT_AND] = "&",
    [OPERATOR_BIT_OR] = "|",
    [OPERATOR_BIT_XOR] = "^",
    [OPERATOR_SHIFT_LEFT] = "<<",
    [OPERATOR_SHIFT_RIGHT] = ">>",
    [OPERATOR_SHIFT_RIGHT_UNSIGNED] = ">>>",
    [OPERATOR_JOIN] = "&",
    [OPERATOR_REPEAT] = "^",
};

static bool matches(TypeKind in_rule, TypeKind operand) {
    return in_rule == operand || in_rule == ANY_TYPE;
}

const OperatorRule *find_operator(const Checker *c, Operator operation, TypeKind left, TypeKind right) {
    for (const OperatorRule *row = c->rules->operators; row->operations; row++)
        if (matches(row->left, left) && matches(row->right, right) && (row->operations & OPERATOR_BIT(operation)))
            return row;
    return NULL;
}

static Tree *operation_new(Checker *c, TreeKind kind, Operator operation, const OperatorRule *rule, Span span) {
    Tree *tree = tree_new(c->program, kind, type_of(c, rule->result), span.start, kind == TREE_UNARY ? 1 : 2);
    tree->operation = operation;
    return tree;
}

// The null literal is an operand of whatever type the operator takes; the fault comes when it runs.
static const OperatorRule *find_operator_on_null(const Checker *c, Operator operation, TypeKind left, TypeKind right) {
    for (const OperatorRule *row = c->rules->operators; row->operations; row++)
        if ((row->operations & OPERATOR_BIT(operation)) && (left == TYPE_NULL || row->left == left) &&
            (right == TYPE_NULL || row->right == right) && (row->left == row->right || row->right == TYPE_VOID))
            return row;
    return NULL;
}

static const OperatorRule *find_rule(const Checker *c, Operator operation, TypeKind left, TypeKind right) {
    const OperatorRule *rule = find_operator(c, operation, left, right);
    if (!rule && (left == TYPE_NULL || right == TYPE_NULL) && !c->rules->has_default_values)
        return find_operator_on_null(c, operation, left, right);
    return rule;
}

Tree *check_unary(Checker *c, const Node *node) {
    Tree *operand = check_value(c, node->children[0], NULL);
    if (tree_is_invalid(operand))
        return invalid(c);
    const OperatorRule *rule = find_rule(c, node->operation, operand->type->kind, TYPE_VOID);
    if (!rule)
        return report(c, node->focus, N_("'%s' cannot be applied to %s"), c->rules->operator_spellings[node->operation],
                      operand->type->name);
    if (node->operation == OPERATOR_NEGATE && operand->kind == TREE_CONSTANT && type_is_real(operand->type)) {
        operand->real = -operand->real;
        return operand;
    }
    Tree *tree = operation_new(c, TREE_UNARY, node->operation, rule, node->focus);
    tree->children[0] = convert(c, operand, type_of(c, rule->operand));
    return c->function->is_runtime ? fold_constant(c, tree) : tree;
}

static bool is_equality(Operator operation) {
    return operation == OPERATOR_EQUAL || operation == OPERATOR_NOT_EQUAL;
}

static bool is_division(Operator operation) {
    return operation == OPERATOR_DIVIDE || operation == OPERATOR_REMAINDER;
}

static Tree *compare_with_null(Checker *c, Operator operation, Span span, Tree *value) {
    Type *boolean = type_of(c, TYPE_BOOLEAN);
    Tree *test = tree_is_item(value) ? item_is_null(c, value) : tree_wrap(c->program, TREE_IS_NULL, boolean, value);
    test->position = span.start;
    if (operation == OPERATOR_EQUAL)
        return test;
    Tree *negation = tree_wrap(c->program, TREE_UNARY, boolean, test);
    negation->operation = OPERATOR_NOT;
    return negation;
}

static Tree *report_operands(Checker *c, Operator operation, Span span, const Type *left, const Type *right) {
    const char *spelling = c->rules->operator_spellings[operation];
    for (const OperatorAdvice *row = c->rules->advice; row->operations; row++)
        if ((row->operations & OPERATOR_BIT(operation)) && (row->left == TYPE_VOID || row->left == left->kind) &&
            (row->right == TYPE_VOID || row->right == right->kind))
            return report(c, span, N_("'%s' cannot be applied to %s and %s; %s"), spelling, left->name, right->name,
                          ceiba_translate(c->diagnostics->locale, row->advice));
    return report(c, span, N_("'%s' cannot be applied to %s and %s"), spelling, left->name, right->name);
}

static const OperatorCall *find_operator_call(const Checker *c, Operator operation, const OperatorRule *rule) {
    for (const OperatorCall *row = c->rules->operator_calls; row && row->operations; row++)
        if (row->operand == rule->operand && (row->operations & OPERATOR_BIT(operation)))
            return row;
    return NULL;
}

static Tree *call_operator(Checker *c, const OperatorCall *row, Operator operation, Span span, Tree *left,
                           Tree *right) {
    Function *function = library_require(c->library, row->implementation, NULL, 0);
    if (!function)
        return invalid(c);
    Tree *sides[] = {convert(c, left, function->parameters.items[0]->type),
                     convert(c, right, function->parameters.items[1]->type)};
    if (is_division(operation) && !tree_is_nonzero(sides[1]))
        sides[1] = or_fault(c, call_runtime(c, "unless_zero", span.start, sides + 1, 1), FAULT_ZERO_DIVISOR);
    return or_fault(c, call_runtime(c, row->implementation, span.start, sides, 2), row->fault);
}

static Tree *text_to_join(Checker *c, Tree *side) {
    Type *string = type_of(c, TYPE_STRING);
    bool is_never_null = side->kind == TREE_CONSTANT || side->kind == TREE_BINARY;
    return c->rules->joins_null && !is_never_null ? printed_form(c, side) : convert(c, side, string);
}

static bool is_comparison(Operator operation) {
    return operation >= OPERATOR_EQUAL && operation <= OPERATOR_GREATER_EQUAL;
}

Tree *apply_operator(Checker *c, Operator operation, Span span, Tree *left, Tree *right) {
    if (tree_is_invalid(left) || tree_is_invalid(right))
        return invalid(c);
    Tree *own = c->rules->check_own_operator ? c->rules->check_own_operator(c, operation, span, left, right) : NULL;
    if (own)
        return own;
    Tree *other = right->kind == TREE_NULL ? left : left->kind == TREE_NULL ? right : NULL;
    if (is_equality(operation) && other && can_coerce(c, type_of(c, TYPE_NULL), as_row(c, other)->type))
        return compare_with_null(c, operation, span, other);
    if (is_equality(operation)) {
        if (may_both_be_rows(left, right))
            return compare_items(c, operation, span, left, right);
        left = row_if_wanted(c, left, right->type);
        right = row_if_wanted(c, right, left->type);
    }
    if (is_comparison(operation) || c->function->is_runtime) {
        left = adapt_literal(c, left, right->type);
        right = adapt_literal(c, right, left->type);
    }
    const OperatorRule *rule = find_rule(c, operation, left->type->kind, right->type->kind);
    bool by_identity = rule && rule->operand >= TYPE_ARRAY;
    if (!rule || (by_identity && left->type != right->type))
        return report_operands(c, operation, span, left->type, right->type);
    if (is_division(operation) && tree_is_zero(right))
        diagnose(c->diagnostics, CEIBA_SEMANTIC, c->rules->zero_divisor, span, N_("division by zero"));

    const OperatorCall *call = find_operator_call(c, operation, rule);
    if (call)
        return call_operator(c, call, operation, span, left, right);

    bool is_join = rule->operand == TYPE_STRING && !is_comparison(operation);
    Type *operand = by_identity ? left->type : type_of(c, rule->operand);
    Tree *tree = operation_new(c, TREE_BINARY, is_join ? OPERATOR_ADD : operation, rule, span);
    tree->takes_null = is_equality(operation) && c->rules->equality_takes_null;
    tree->children[0] = is_join ? text_to_join(c, left) : convert(c, left, operand);
    tree->children[1] = is_join ? text_to_join(c, right) : convert(c, right, operand);
    return c->function->is_runtime ? fold_constant(c, tree) : tree;
}

static Tree *check_right_side(Checker *c, const Node *node, Tree *left) {
    bool is_decided = (node->operation == OPERATOR_AND && tree_is_zero(left)) ||
                      (node->operation == OPERATOR_OR && tree_is_nonzero(left));
    if (is_decided && c->function->is_runtime)
        return left;
    return apply_operator(c, node->operation, node->focus, left, check_value(c, node->children[1], NULL));
}

static Tree *check_long_run(Checker *c, const Node *node, uint32_t length) {
    const Node **run = arena_array(c->program->arena, const Node *, length);
    for (uint32_t i = length; i-- > 0; node = node->children[0])
        run[i] = node;
    Trees links = {0};
    bool guarded = false;
    Tree *left = check_value(c, node, NULL);
    // A chain's subject cannot be an item, so the first operator is applied to one directly.
    uint32_t first = tree_is_item(left) ? 1 : 0;
    if (first)
        left = check_right_side(c, run[0], left);
    for (uint32_t i = first; i < length; i++) {
        vector_push(c->program->arena, &links, left);
        // A comparison with null guards all that came before it, so that becomes one operand; only once, for depth.
        if (run[i]->children[1]->kind == NODE_NULL && is_equality(run[i]->operation) && !guarded) {
            guarded = true;
            left = tree_of_list(c->program, TREE_CHAIN, left->type, left->position, &links);
            links.count = 0;
        } else {
            left = tree_new(c->program, TREE_SUBJECT, left->type, left->position, 0);
        }
        left = check_right_side(c, run[i], left);
    }
    vector_push(c->program->arena, &links, left);
    return tree_of_list(c->program, TREE_CHAIN, left->type, left->position, &links);
}

Tree *check_binary(Checker *c, const Node *node) {
    uint32_t length = 0;
    for (const Node *link = node; link->kind == NODE_BINARY && !link->is_elementwise; link = link->children[0])
        length++;
    if (length > LONGEST_PLAIN_RUN)
        return check_long_run(c, node, length);
    return check_right_side(c, node, check_value(c, node->children[0], NULL));
}
