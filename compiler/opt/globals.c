// Keeps in a register a global that an innermost loop both reads and writes, so that the loop loads it only once, and
// later passes see it as any other variable. The stores stay: whoever stops the program finds the global up to date.
#include "ir/ssa.h"
#include "opt/memory.h"
#include "opt/passes.h"

enum { MAX_KEPT_IN_LOOP = 6 };

typedef struct {
    const IrValue *store; // any one of them
    IrValue *first_load;  // for before the loop; null until the loop is seen to read it
    IrVariable variable;
    IrValue *latest; // what was stored last, and where
    const IrBlock *latest_block;
} Kept;

typedef struct {
    bool has_inner_loop;
    MemoryClasses clobbered; // by anything but a store that names its global
    VECTOR(Kept) globals;
} LoopGlobals;

typedef struct {
    IrFunction *function;
    Arena *scratch;
    IrFlow flow;
    LoopGlobals *loops;         // by index
    LoopGlobals **entered_from; // by the id of a preheader
} Keeper;

static bool is_user_global(const IrValue *value, IrOp op) {
    return value->op == op && value->access.region == IR_REGION_GLOBAL && !value->access.is_byte &&
           !value->arguments[0]->global->is_runtime;
}

static LoopGlobals *globals_around(const Keeper *keeper, const IrBlock *block) {
    const IrLoop *loop = keeper->flow.blocks[block->id].loop;
    return loop && loop->preheader && !keeper->loops[loop->index].has_inner_loop ? &keeper->loops[loop->index] : NULL;
}

static Kept *find(const LoopGlobals *loop, const IrValue *access, IrOp op) {
    for (uint32_t i = 0; loop && is_user_global(access, op) && i < loop->globals.count; i++) {
        const IrValue *store = loop->globals.items[i].store;
        if (store->arguments[0]->global == access->arguments[0]->global &&
            store->access.offset == access->access.offset)
            return &loop->globals.items[i];
    }
    return NULL;
}

static void note_writes(const Keeper *keeper, LoopGlobals *loop, const IrBlock *block) {
    FOR_EACH_VALUE (value, block) {
        if (!is_user_global(value, IR_STORE))
            loop->clobbered |= memory_written_by(value);
        else if (loop->globals.count < MAX_KEPT_IN_LOOP && !find(loop, value, IR_STORE))
            vector_push(keeper->scratch, &loop->globals, (Kept){.store = value});
    }
}

static bool note_reads(const Keeper *keeper, LoopGlobals *loop, const IrBlock *block) {
    bool found = false;
    IrBlock *preheader = keeper->flow.blocks[block->id].loop->preheader;
    FOR_EACH_VALUE (value, block) {
        Kept *kept = find(loop, value, IR_LOAD);
        if (!kept || kept->first_load || loop->clobbered >> memory_class(value) & 1)
            continue;
        kept->first_load = ir_value_copy(keeper->function, value);
        ir_insert_before(preheader->last, kept->first_load);
        keeper->entered_from[preheader->id] = loop;
        found = true;
    }
    return found;
}

static void write_variables(const Keeper *keeper, IrSsa *ssa, IrBlock *block) {
    ir_ssa_add_block(ssa, block);
    const LoopGlobals *entered = keeper->entered_from[block->id];
    for (uint32_t i = 0; entered && i < entered->globals.count; i++) {
        Kept *kept = &entered->globals.items[i];
        if (kept->first_load) {
            kept->variable = ir_ssa_variable(ssa, kept->first_load->type);
            ir_ssa_write(ssa, kept->variable, kept->first_load);
        }
    }
    const LoopGlobals *loop = globals_around(keeper, block);
    FOR_EACH_VALUE (value, block) {
        const Kept *kept = find(loop, value, IR_STORE);
        if (kept && kept->first_load)
            ir_ssa_write(ssa, kept->variable, value->arguments[1]);
    }
}

static void replace_loads(const LoopGlobals *loop, IrSsa *ssa, const IrBlock *block) {
    FOR_EACH_VALUE (value, block) {
        Kept *stored = find(loop, value, IR_STORE);
        const Kept *read = find(loop, value, IR_LOAD);
        if (stored) {
            stored->latest = value->arguments[1];
            stored->latest_block = block;
        } else if (read && read->first_load) {
            ir_replace(value,
                       read->latest_block == block ? read->latest : ir_ssa_value_at_start(ssa, read->variable, block));
        }
    }
}

static bool stores_a_global(const IrFunction *function) {
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (is_user_global(value, IR_STORE))
                return true;
    return false;
}

bool keep_globals_in_registers(IrFunction *function, Arena *scratch) {
    if (!stores_a_global(function))
        return false;
    Keeper keeper = {.function = function, .scratch = scratch, .flow = ir_flow_loops(function, scratch)};
    const IrBlocks blocks = function->blocks;
    keeper.loops = arena_array(scratch, LoopGlobals, keeper.flow.loops.count);
    keeper.entered_from = arena_array(scratch, LoopGlobals *, function->block_count);
    for (uint32_t i = 0; i < keeper.flow.loops.count; i++)
        if (keeper.flow.loops.items[i]->parent)
            keeper.loops[keeper.flow.loops.items[i]->parent->index].has_inner_loop = true;
    for (uint32_t i = 0; i < blocks.count; i++)
        if (globals_around(&keeper, blocks.items[i]))
            note_writes(&keeper, globals_around(&keeper, blocks.items[i]), blocks.items[i]);
    bool found = false;
    for (uint32_t i = 0; i < blocks.count; i++)
        if (globals_around(&keeper, blocks.items[i]))
            found |= note_reads(&keeper, globals_around(&keeper, blocks.items[i]), blocks.items[i]);
    if (!found)
        return false;

    IrSsa *ssa = ir_ssa_new(function, scratch);
    for (uint32_t i = 0; i < blocks.count; i++)
        write_variables(&keeper, ssa, blocks.items[i]);
    ir_ssa_seal(ssa);
    for (uint32_t i = 0; i < blocks.count; i++)
        if (globals_around(&keeper, blocks.items[i]))
            replace_loads(globals_around(&keeper, blocks.items[i]), ssa, blocks.items[i]);
    ir_apply_replacements(function);
    return true;
}
