// Calls: which function or built-in a name means, and whether the arguments fit it.
#include "sema/list.h"

enum { MOST_RUNTIME_ARGUMENTS = 12 };

static bool is_offered(const Builtin *builtin, BuiltinForm form, const Type *receiver) {
    return builtin->form == form && (!receiver || (builtin->receivers & TYPE_BIT(receiver->kind)));
}

const Builtin *find_builtin(const Checker *c, BuiltinForm form, const Name *name, const Type *receiver) {
    for (const Builtin *builtin = c->rules->builtins; builtin->name; builtin++)
        if (is_offered(builtin, form, receiver) && name_is(c, name, builtin->name))
            return builtin;
    return NULL;
}

Tree *check_builtin(Checker *c, const BuiltinUse *use) {
    note_use(c, use->node, (Referent){.builtin = use->builtin});
    return use->builtin->check(c, use);
}

void suggest_builtins(const Checker *c, BuiltinForm form, const Type *receiver, NearName *near) {
    for (const Builtin *builtin = c->rules->builtins; builtin->name; builtin++)
        if (is_offered(builtin, form, receiver))
            near_name_consider(near, builtin->name);
}

bool expect_argument_count(Checker *c, const BuiltinUse *use, uint32_t least, uint32_t most) {
    uint32_t given = use->argument_count;
    if (given >= least && given <= most)
        return true;
    uint32_t expected = given < least ? least : most;
    const char *format = expected == 1 ? N_("'%s' takes %u argument, but was given %u")
                                       : N_("'%s' takes %u arguments, but was given %u");
    report(c, use->node->focus, format, shown(c, use->node->name), expected, given);
    drop_call(c, use);
    return false;
}

static Tree *call_new(Checker *c, Function *function, uint32_t position) {
    Tree *tree = tree_new(c->program, TREE_CALL, function->result->type, position, function->parameters.count);
    tree->function = function;
    return tree;
}

// The receiver of a method is its first argument.
Tree *check_arguments(Checker *c, Function *function, const BuiltinUse *use) {
    if (!function->is_runtime)
        note_use(c, use->node, (Referent){.function = function});
    if (function->is_broken)
        return drop_call(c, use);
    if (c->rules->has_named_arguments && !function->is_runtime)
        return check_named_arguments(c, call_new(c, function, use->node->focus.start), use);
    const Variable *self = self_of(function);
    uint32_t first = self ? 1 : 0;
    uint32_t count = function->parameters.count - first;
    if (!expect_argument_count(c, use, count, count))
        return invalid(c);
    Tree *tree = call_new(c, function, use->node->focus.start);
    if (self)
        tree->children[0] = self->is_inout ? pass_inout(c, use->receiver, use->node->focus) : use->receiver;
    for (uint32_t i = 0; i < count; i++)
        tree->children[first + i] = check_argument(c, use->arguments[i], function->parameters.items[first + i]);
    return valid_if_children_are(c, tree);
}

Tree *call_runtime(Checker *c, const char *name, uint32_t position, Tree *const *arguments, uint32_t count) {
    Span span = {position, position};
    Type *types[MOST_RUNTIME_ARGUMENTS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (tree_is_invalid(arguments[i]))
            return invalid(c);
        types[i] = arguments[i]->type;
    }
    Function *function = library_require(c->library, name, types, count);
    if (!function)
        return invalid(c);
    Tree *tree = call_new(c, function, position);
    for (uint32_t i = 0; i < count; i++)
        tree->children[i] = coerce(c, arguments[i], function->parameters.items[i]->type, span);
    return valid_if_children_are(c, tree);
}

// Inside the runtime the arguments come first, because their types pick the instance of a generic function.
static Tree *check_call_in_runtime(Checker *c, const BuiltinUse *use) {
    Tree *tree = check_intrinsic(c, use);
    if (tree)
        return tree;
    Function *plain = library_function(c->library, use->node->name, NULL, 0);
    if (plain)
        return check_arguments(c, plain, use);
    if (!expect_argument_count(c, use, 0, MOST_RUNTIME_ARGUMENTS))
        return invalid(c);
    Tree *arguments[MOST_RUNTIME_ARGUMENTS];
    for (uint32_t i = 0; i < use->argument_count; i++)
        arguments[i] = check_value(c, use->arguments[i], NULL);
    return call_runtime(c, use->node->name->text, use->node->focus.start, arguments, use->argument_count);
}

static Function *find_method(const Type *type, const Name *name) {
    return map_get(&type->methods_by_name, map_key(name));
}

static void suggest_methods(const Checker *c, const Type *type, NearName *near) {
    for (uint32_t i = 0; i < c->program->functions.count; i++) {
        const Function *function = c->program->functions.items[i];
        if (function->is_method && self_of(function)->type == type)
            near_name_consider(near, function->name->text);
    }
    suggest_builtins(c, BUILTIN_METHOD, type, near);
}

// Where a function and a struct share a name, the function has it unless only the struct suits the call.
static bool means_constructor(const Checker *c, const Function *function, const Type *made, const BuiltinUse *use) {
    if (!made || !c->rules->has_positional_constructors || use->argument_count != made->fields.count)
        return false;
    return use->argument_count != function->parameters.count ||
           (use->wanted == made && (function->result->type != made || function == c->function));
}

Tree *check_call(Checker *c, const Node *node, Type *wanted) {
    BuiltinUse use = {NULL, node, NULL, node->children, node->child_count, wanted};
    if (c->function->is_runtime)
        return check_call_in_runtime(c, &use);
    Variable *self = self_of(c->function);
    Function *function = self ? find_method(self->type, node->name) : NULL;
    if (function)
        use.receiver = tree_variable(c->program, node->focus.start, self);
    else
        function = find_function(c, node->name);
    bool calls_structs = c->rules->has_constructors || c->rules->has_positional_constructors;
    Type *made = calls_structs ? map_get(&c->program->structs_by_name, map_key(node->name)) : NULL;
    if (function && !means_constructor(c, function, made, &use))
        return check_arguments(c, function, &use);
    if (made)
        note_use(c, node, (Referent){.type = made});
    if (made)
        return c->rules->has_constructors ? check_constructor(c, made, &use)
                                          : check_positional_constructor(c, made, &use);
    use.builtin = find_builtin(c, BUILTIN_FUNCTION, node->name, NULL);
    if (use.builtin)
        return check_builtin(c, &use);

    NearName near = {.word = node->name->text};
    if (wants_suggestion(c, node)) {
        suggest_functions(c, &near);
        suggest_builtins(c, BUILTIN_FUNCTION, NULL, &near);
        if (self)
            suggest_methods(c, self->type, &near);
        for (uint32_t i = 0; calls_structs && i < c->program->structs.count; i++)
            near_name_consider(&near, c->program->structs.items[i]->name);
    }
    report_unknown(c, node, N_("there is no function '%s'"), &near);
    return drop_call(c, &use);
}

Tree *check_method_call(Checker *c, const Node *node, Type *wanted) {
    Tree *receiver = item_as_receiver(c, check_value(c, node->children[0], NULL), node->name);
    BuiltinUse use = {NULL, node, receiver, node->children + 1, node->child_count - 1, wanted};
    if (tree_is_invalid(receiver))
        return drop_call(c, &use);
    Function *method = find_method(receiver->type, node->name);
    if (method)
        return check_arguments(c, method, &use);
    use.builtin = find_builtin(c, BUILTIN_METHOD, node->name, receiver->type);
    if (use.builtin)
        return check_builtin(c, &use);

    if (find_builtin(c, BUILTIN_PROPERTY, node->name, receiver->type) || find_field(c, receiver->type, node->name)) {
        report(c, node->focus, N_("'%s' is not a method; write it without parentheses"), shown(c, node->name));
    } else {
        NearName near = {.word = node->name->text};
        if (wants_suggestion(c, node))
            suggest_methods(c, receiver->type, &near);
        report_unknown_member(c, node, N_("%s has no method '%s'"), receiver->type, &near);
    }
    return drop_call(c, &use);
}
