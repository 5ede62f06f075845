// The code that keeps the values of variables where a host can read them. Without debug information there is none.
#include "lower/lowerer.h"

// The outermost loop, while it is lowered. What it assigns is copied once, when it ends.
struct QuietLoop {
    IrGlobal *is_running;
    DebugVariables assigned;
};

// The globals here are the runtime's, so that the optimiser assumes that an environment call changes them.
static IrGlobal *flag_new(Lowerer *l, const char *name) {
    IrGlobal *flag = ir_global_new(l->unit->module, name);
    flag->is_runtime = true;
    vector_push(l->unit->module->arena, &flag->data, (IrDatum){.kind = IR_DATUM_CONSTANT, .type = IR_I32});
    return flag;
}

static void set_flag(Lowerer *l, IrGlobal *flag, bool is_set) {
    ir_build_store(l->b, ir_global_address(l->ir, flag), (IrAccess){.region = IR_REGION_GLOBAL}, integer(l, is_set));
}

static void call_host(Lowerer *l, DebugCall call, uint32_t number) {
    ir_build_add(l->b, ir_operation(l->ir, IR_SYSTEM_CALL, IR_I32, integer(l, call), integer(l, (int32_t)number)));
}

static void give_storage(Lowerer *l, DebugVariable *entry) {
    entry->home = entry->variable;
    if (entry->is_copy) {
        Variable *copy = arena_new(l->unit->module->arena, Variable);
        *copy = *entry->variable;
        copy->is_shared = true;
        entry->home = copy;
    }
    const Static *storage = static_of(l, entry->home);
    entry->bits = storage->bits;
    entry->present = storage->present;
    entry->bits->is_runtime = entry->is_copy;
    if (entry->present)
        entry->present->is_runtime = entry->is_copy;
    entry->is_set = flag_new(l, arena_format(l->unit->module->arena, "%s_is_set", entry->variable->name->text));
}

static void copy_value(Lowerer *l, const DebugVariable *entry, Value value) {
    assign_variable(l, entry->home, value);
}

static void copy_present_value(Lowerer *l, const DebugVariable *entry) {
    Place place = variable_place(entry->variable);
    copy_value(l, entry, place_read(l, &place));
}

static void postpone(Lowerer *l, DebugVariable *entry) {
    if (entry->stale_while.count && vector_last(&entry->stale_while) == l->quiet_loop->is_running)
        return;
    vector_push(l->unit->module->arena, &entry->stale_while, l->quiet_loop->is_running);
    vector_push(l->unit->scratch, &l->quiet_loop->assigned, entry);
}

void keep_value(Lowerer *l, const Variable *variable, Value value) {
    DebugVariable *entry = l->unit->debug ? map_get(&l->unit->debug->by_variable, map_key(variable)) : NULL;
    if (!entry || l->is_restoring)
        return;
    if (!entry->home)
        give_storage(l, entry);
    if (l->quiet_loop && !variable->is_shared)
        postpone(l, entry);
    else if (entry->is_copy)
        copy_value(l, entry, value);
    // A kept variable's declaration is in its owner, and in no quiet loop.
    if (!l->quiet_loop && variable->owner == l->function)
        set_flag(l, entry->is_set, true);
}

static void catch_up(Lowerer *l, const QuietLoop *loop) {
    for (uint32_t i = 0; i < loop->assigned.count; i++)
        copy_present_value(l, loop->assigned.items[i]);
    if (loop->assigned.count)
        set_flag(l, loop->is_running, false);
}

bool is_quiet_loop(const Lowerer *l, const Tree *tree) {
    const DebugInfo *debug = l->unit->debug;
    return debug && debug->keeping == CEIBA_KEEP_CHEAP_VALUES && tree_is_loop(tree) && !l->quiet_loop &&
           !l->function->is_runtime && debug->runs_seldom[l->function->id];
}

void lower_quiet_loop(Lowerer *l, const Tree *tree) {
    QuietLoop loop = {.is_running = flag_new(l, "in_loop")};
    set_flag(l, loop.is_running, true);
    Merge exit = l->exit;
    l->exit = merge_begin(l, l->function->result->type);
    l->quiet_loop = &loop;
    lower_statement(l, tree);
    l->quiet_loop = NULL;
    Merge returns = l->exit;
    l->exit = exit;

    IrBlock *after = new_block(l, "kept");
    catch_up(l, &loop);
    ir_build_jump(l->b, after);
    Value result = merge_end(l, &returns);
    if (l->b->block) {
        catch_up(l, &loop);
        return_value(l, result);
    }
    ir_build_enter(l->b, after);
}

void keep_before_leaving(Lowerer *l) {
    const DebugInfo *debug = l->unit->debug;
    if (debug && !l->function->is_runtime && debug->leaving[l->function->id].count)
        call_host(l, DEBUG_CALL_LEAVE, l->function->id);
}

// After a recursive call, the copies are those of the inner call.
static void refresh_locals(Lowerer *l, const Scope *inner) {
    for (; inner != l->function->scope; inner = inner->parent) {
        for (uint32_t i = 0; i < inner->visible_in_parent; i++) {
            const DebugVariable *entry =
                map_get(&l->unit->debug->by_variable, map_key(inner->parent->variables.items[i]));
            for (; entry; entry = entry->row) {
                Place place = variable_place(entry->variable);
                keep_value(l, place.variable, place_read(l, &place));
            }
        }
    }
}

void lower_snapshot(Lowerer *l, const Tree *tree) {
    DebugInfo *debug = l->unit->debug;
    if (!debug)
        return;
    if (!debug->runs_seldom[l->function->id])
        refresh_locals(l, tree->scope);
    call_host(l, DEBUG_CALL_SNAPSHOT, debug->sites.count);
    vector_push(l->unit->module->arena, &debug->sites, (DebugSite){l->function, tree->scope, tree->position});
}
