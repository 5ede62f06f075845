// Statements, and the blocks and jumps that they make.
#include "lower/list.h"

static void open_scope(Lowerer *l, const Scope *scope) {
    for (uint32_t i = 0; scope && i < scope->variables.count; i++) {
        const Variable *variable = scope->variables.items[i];
        if (variable->may_be_unset && (variable->may_be_null || program_of(l)->has_default_values))
            assign_variable(l, variable, null_value(l, variable->type));
    }
}

static void lower_block(Lowerer *l, const Tree *tree) {
    const Sight *outer = l->sight;
    open_scope(l, tree->scope);
    for (uint32_t i = 0; i < tree->child_count; i++)
        lower_statement(l, tree->children[i]);
    if (tree->scope && tree != l->function->body)
        l->sight = outer;
}

static void lower_declaration(Lowerer *l, const Tree *tree) {
    Value value = keep(l, tree->children[0], lower_recovering(l, tree->children[0]));
    locate(l, tree);
    assign_variable(l, tree->variable, value);
    bring_into_sight(l, tree->variable);
}

Value lower_assignment(Lowerer *l, const Tree *tree) {
    Path path = lower_path(l, tree->children[0]);
    Value outer_subject = l->subject;
    if (tree->is_compound)
        l->subject = place_read(l, &path.place);
    Value old = l->subject;
    // Null for an element that cannot hold it is a fault, which leaves the element as it was.
    const Tree *source = tree->children[1];
    Value value = place_holds_null(l, &path.place) ? lower_kept(l, source) : present_value(lower_operand(l, source));
    Place place = path_for_writing(l, &path, path.holder && may_change(l, source, root_of(path.tree)));
    locate(l, tree);
    place_write(l, &place, value);
    l->subject = outer_subject;
    return tree->gives_old_value ? present_value(old.bits) : value;
}

static void lower_if(Lowerer *l, const Tree *tree) {
    IrBlock *end = new_block(l, "end_if");
    l->handler->block = end;
    for (uint32_t i = 0; i + 1 < tree->child_count; i += 2) {
        IrBlock *then = new_block(l, "then");
        IrBlock *otherwise = i + 2 < tree->child_count ? new_block(l, "else") : NULL;
        locate(l, tree->children[i]);
        lower_condition(l, tree->children[i], then, otherwise ? otherwise : end);
        ir_build_enter(l->b, then);
        lower_statement(l, tree->children[i + 1]);
        if (otherwise) {
            ir_build_jump(l->b, end);
            ir_build_enter(l->b, otherwise);
        }
    }
    if (tree->child_count % 2 == 1)
        lower_statement(l, tree->children[tree->child_count - 1]);
}

static void lower_within(Lowerer *l, const Tree *body, IrBlock *break_target, IrBlock *continue_target) {
    IrBlock *outer_break = l->break_target;
    IrBlock *outer_continue = l->continue_target;
    l->break_target = break_target;
    l->continue_target = continue_target;
    lower_statement(l, body);
    l->break_target = outer_break;
    l->continue_target = outer_continue;
}

static void lower_iteration(Lowerer *l, const Tree *loop, IrBlock *break_target, IrBlock *continue_target) {
    bring_into_sight(l, loop->variable);
    lower_within(l, loop->children[2], break_target, continue_target);
}

static void lower_switch(Lowerer *l, const Tree *tree) {
    IrBlock *end = new_block(l, "end_switch");
    l->handler->block = end;
    Value subject = present_value(lower_operand(l, tree->children[0]));
    open_scope(l, tree->scope);
    IrBlock **bodies = arena_array(l->unit->scratch, IrBlock *, tree->child_count);
    IrBlock *no_match = end;
    for (uint32_t i = 1; i < tree->child_count; i++) {
        const Tree *label = tree->children[i];
        bool is_default = label->child_count == 1;
        bodies[i] = new_block(l, is_default ? "default" : "case");
        if (is_default) {
            no_match = bodies[i];
            continue;
        }
        IrBlock *next = new_block(l, "test");
        l->subject = subject;
        lower_condition(l, label->children[1], bodies[i], next);
        ir_build_enter(l->b, next);
    }
    ir_build_jump(l->b, no_match);
    for (uint32_t i = 1; i < tree->child_count; i++) {
        ir_build_enter(l->b, bodies[i]);
        lower_within(l, tree->children[i]->children[0], end, l->continue_target);
    }
}

static void lower_loop(Lowerer *l, const Tree *tree) {
    IrBlock *header = new_block(l, "loop");
    IrBlock *body = new_block(l, "body");
    IrBlock *next = new_block(l, "next");
    IrBlock *end = new_block(l, "end_loop");
    l->handler->block = end;
    ir_build_enter_loop(l->b, header);
    if (!tree->tests_after)
        lower_condition(l, tree->children[0], body, end);
    ir_build_enter(l->b, body);
    lower_within(l, tree->children[1], end, next);
    ir_build_enter(l->b, next);
    lower_statement(l, tree->children[2]);
    if (tree->tests_after && l->b->block) {
        IrBlock *again = new_block(l, "again");
        locate(l, tree->children[0]);
        lower_condition(l, tree->children[0], again, end);
        ir_build_enter(l->b, again);
    }
    locate(l, tree);
    ir_build_jump(l->b, header);
}

CountedLoop counted_loop_begin(Lowerer *l, IrValue *count) {
    CountedLoop loop = {.counter = ir_build_variable(l->b, IR_I32), .header = new_block(l, "loop")};
    IrBlock *body = new_block(l, "body");
    loop.next = new_block(l, "next");
    loop.exit = new_block(l, "end_loop");
    ir_build_write(l->b, loop.counter, integer(l, 0));
    ir_build_enter_loop(l->b, loop.header);
    loop.index = ir_build_read(l->b, loop.counter);
    ir_build_branch(l->b, ir_build_binary(l->b, IR_LESS, loop.index, count), body, loop.exit);
    ir_build_enter(l->b, body);
    return loop;
}

void counted_loop_end(Lowerer *l, const CountedLoop *loop) {
    ir_build_enter(l->b, loop->next);
    ir_build_write(l->b, loop->counter, ir_build_binary(l->b, IR_ADD, loop->index, integer(l, 1)));
    ir_build_jump(l->b, loop->header);
    ir_build_enter(l->b, loop->exit);
}

// Reads the character at the byte `offset`, and moves that past it.
static Value next_character(Lowerer *l, IrValue *string, IrVariable offset) {
    IrValue *start = ir_build_read(l->b, offset);
    IrValue *character = CALL_RUNTIME(l, "char_from", string, start);
    ir_build_write(l->b, offset, ir_build_binary(l->b, IR_ADD, start, CALL_RUNTIME(l, "size_of_char", character)));
    return present_value(character);
}

// It does not reach the elements that are pushed while it runs.
static void lower_for_each_of_list(Lowerer *l, const Tree *tree) {
    IrValue *list = lower_operand(l, tree->children[0]);
    CountedLoop loop = counted_loop_begin(l, load_length(l, tree->children[0]->type, list));
    visit_list_element(l, tree->variable, list, &loop);
    lower_iteration(l, tree, loop.exit, loop.next);
    locate(l, tree);
    counted_loop_end(l, &loop);
}

static void lower_for_each(Lowerer *l, const Tree *tree) {
    if (tree->variable->row) {
        lower_for_each_of_list(l, tree);
        return;
    }
    const Tree *source = tree->children[0];
    IrValue *sequence = lower_operand(l, source);
    if (has_value_semantics(l, source->type) && may_change(l, tree->children[2], root_of(source)))
        keep(l, source, present_value(sequence));
    IrVariable offset = ir_build_variable(l->b, IR_I32);
    ir_build_write(l->b, offset, integer(l, 0));
    CountedLoop loop = counted_loop_begin(l, load_length(l, source->type, sequence));
    if (source->type->kind == TYPE_STRING) {
        l->subject = next_character(l, sequence, offset);
    } else {
        Place element = element_place(source->type, sequence, loop.index);
        l->subject = place_read(l, &element);
    }
    // The array stays as it is while the loop runs, so it can lend its elements to a constant.
    Value value = lower_expression(l, tree->children[1]);
    assign_variable(l, tree->variable, tree->variable->is_constant ? value : keep(l, tree->children[1], value));
    lower_iteration(l, tree, loop.exit, loop.next);
    locate(l, tree);
    counted_loop_end(l, &loop);
}

// The test comes before the step, so that a range may end at the greatest integer.
static void lower_for_range(Lowerer *l, const Tree *tree) {
    IrBlock *body = new_block(l, "loop");
    IrBlock *next = new_block(l, "next");
    IrBlock *step = new_block(l, "step");
    IrBlock *end = new_block(l, "end_loop");
    l->handler->block = end;
    IrValue *first = lower_operand(l, tree->children[0]);
    IrValue *last = lower_operand(l, tree->children[1]);
    locate(l, tree->children[0]);
    require(l, ir_build_binary(l->b, IR_LESS_EQUAL, first, last), FAULT_RANGE, first, last);
    IrVariable counter = ir_build_variable(l->b, IR_I32);
    ir_build_write(l->b, counter, first);
    ir_build_enter_loop(l->b, body);
    IrValue *current = ir_build_read(l->b, counter);
    assign_variable(l, tree->variable, present_value(current));
    lower_iteration(l, tree, end, next);
    ir_build_enter(l->b, next);
    locate(l, tree);
    IrValue *goes_on = ir_build_binary(l->b, IR_LESS, current, last);
    if (goes_on->op == IR_LESS)
        goes_on->is_never_greater = true;
    ir_build_branch(l->b, goes_on, step, end);
    ir_build_enter(l->b, step);
    ir_build_write(l->b, counter, ir_build_binary(l->b, IR_ADD, current, integer(l, 1)));
    ir_build_jump(l->b, body);
}

// Such a variable is the holder of its value, and ends with the function.
static bool is_own_local(const Tree *tree) {
    if (tree->kind != TREE_VARIABLE)
        return false;
    return !tree->variable->is_shared && !tree->variable->is_parameter && !tree->variable->is_constant;
}

static void lower_return(Lowerer *l, const Tree *tree) {
    Value value = null_value(l, tree->type);
    if (tree->child_count)
        value = lower_recovering(l, tree->children[0]);
    if (tree->child_count && !is_own_local(tree->children[0]))
        keep(l, tree->children[0], value);
    locate(l, tree);
    return_value(l, value);
}

static void lower_by_kind(Lowerer *l, const Tree *tree) {
    switch (tree->kind) {
    case TREE_DECLARE: lower_declaration(l, tree); break;
    case TREE_ASSIGN: lower_assignment(l, tree); break;
    case TREE_EVALUATE: lower_expression(l, tree->children[0]); break;
    case TREE_PRINT: lower_print(l, tree); break;
    case TREE_IF: lower_if(l, tree); break;
    case TREE_SWITCH: lower_switch(l, tree); break;
    case TREE_LOOP: lower_loop(l, tree); break;
    case TREE_FOR_EACH: lower_for_each(l, tree); break;
    case TREE_FOR_RANGE: lower_for_range(l, tree); break;
    case TREE_BREAK: ir_build_jump(l->b, l->break_target); break;
    case TREE_CONTINUE: ir_build_jump(l->b, l->continue_target); break;
    default: lower_return(l, tree); break;
    }
}

// A fault that meets no guard goes to the end of its statement. A statement that has a block for its end anyway
// makes that block its handler.
void lower_statement(Lowerer *l, const Tree *tree) {
    if (tree->kind == TREE_BLOCK) {
        lower_block(l, tree);
        return;
    }
    if (!l->b->block)
        return;
    if (is_quiet_loop(l, tree)) {
        lower_quiet_loop(l, tree);
        return;
    }
    Handler *outer = l->handler;
    Handler handler = {0};
    l->handler = &handler;
    locate(l, tree);
    const Sight *sight = l->sight;
    lower_by_kind(l, tree);
    if (tree->kind != TREE_DECLARE)
        l->sight = sight;
    l->handler = outer;
    if (handler.block)
        ir_build_enter(l->b, handler.block);
}
