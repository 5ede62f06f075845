// The arguments of a call. A value is lent to the callee, unless it could change while the callee has it.
//
// An `inout` argument is copied in, and out again after the call. The callee leaves its final value in a static
// variable, which the caller reads at once: so no variable needs an address, and nothing is allocated.
#include "lower/lowerer.h"

typedef struct {
    Path path;
    Place place;
    bool is_exposed; // the call can also reach it by another way
} Inout;

Place outgoing_place(Lowerer *l, const Variable *parameter) {
    Variable *outgoing = map_get(&l->unit->outgoing, map_key(parameter));
    if (!outgoing) {
        Program *program = l->unit->library->program;
        outgoing = arena_new(program->arena, Variable);
        *outgoing = *parameter;
        outgoing->name = names_of(program->names, arena_format(program->arena, "%s_out", parameter->name->text));
        outgoing->is_shared = true;
        map_put(program->arena, &l->unit->outgoing, map_key(parameter), outgoing);
    }
    return variable_place(outgoing);
}

static bool is_inout(const Tree *call, uint32_t index) {
    return call->children[index]->kind == TREE_INOUT;
}

static bool is_self(const Tree *call, uint32_t index) {
    return index == 0 && call->function->is_method;
}

// Whether an `inout` argument, other than the one at `index`, may be part of `place` or hold it.
static bool meets_inout(const Tree *call, uint32_t index, const Tree *place) {
    for (uint32_t i = 0; i < call->child_count; i++)
        if (i != index && is_inout(call, i) && may_overlap(place, call->children[i]->children[0]))
            return true;
    return false;
}

// Whether evaluating the arguments from `first` on can change the variable.
static bool arguments_may_change(Lowerer *l, const Tree *call, uint32_t first, const Variable *variable) {
    for (uint32_t i = first; i < call->child_count; i++)
        if (may_change(l, is_inout(call, i) ? call->children[i]->children[0] : call->children[i], variable))
            return true;
    return false;
}

static Value lower_argument(Lowerer *l, const Tree *call, uint32_t index) {
    const Tree *argument = call->children[index];
    const Function *callee = call->function;
    bool takes_null = !callee->is_runtime && !is_self(call, index);
    Value value = takes_null ? lower_guarded(l, argument) : present_value(lower_operand(l, argument));
    if (!has_value_semantics(l, argument->type))
        return value;
    const Variable *root = root_of(argument);
    bool can_lend = (callee->is_runtime || callee->parameters.items[index]->is_constant || is_self(call, index)) &&
                    !call_may_change(l, callee, root) && !arguments_may_change(l, call, index + 1, root) &&
                    !meets_inout(call, index, argument);
    return can_lend ? value : keep(l, argument, value);
}

static Value copy_in(Lowerer *l, const Tree *call, uint32_t index, Inout *inout) {
    const Tree *tree = inout->path.tree;
    const Variable *root = root_of(tree);
    bool overlaps = meets_inout(call, index, tree);
    inout->is_exposed = overlaps || call_may_use(l, call->function, root);
    inout->place = path_for_writing(l, &inout->path, arguments_may_change(l, call, index + 1, root));
    Value value =
        is_self(call, index) ? present_value(read_object(l, tree, &inout->place, true)) : place_read(l, &inout->place);
    if (inout->is_exposed)
        share(l, tree->type, value);
    return value;
}

// A fault here loses this one value, and not the call's result.
static void copy_out(Lowerer *l, const Inout *inout, Value value) {
    Handler *outer = l->handler;
    Handler handler = {0};
    l->handler = &handler;
    Place place = inout->is_exposed ? path_for_writing(l, &inout->path, true) : inout->place;
    locate(l, inout->path.tree);
    if (!place_holds_null(l, &place))
        require_present(l, value, FAULT_NULL);
    place_write(l, &place, value);
    l->handler = outer;
    if (handler.block)
        ir_build_enter(l->b, handler.block);
}

Value lower_call(Lowerer *l, const Tree *tree) {
    Value *arguments = arena_array(l->unit->scratch, Value, tree->child_count);
    Inout *inouts = arena_array(l->unit->scratch, Inout, tree->child_count);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        if (is_inout(tree, i))
            inouts[i].path = lower_path(l, tree->children[i]->children[0]);
        else
            arguments[i] = lower_argument(l, tree, i);
    }
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (is_inout(tree, i))
            arguments[i] = copy_in(l, tree, i, &inouts[i]);
    locate(l, tree);
    Value result = call_function(l, tree->function, arguments);
    for (uint32_t i = 0; i < tree->child_count; i++) {
        if (is_inout(tree, i)) {
            Place outgoing = outgoing_place(l, tree->function->parameters.items[i]);
            copy_out(l, &inouts[i], place_read(l, &outgoing));
        }
    }
    locate(l, tree);
    return result;
}
