#include "opt/duplicate.h"

#include "ir/ssa.h"

bool is_short_block(const IrBlock *block, uint32_t limit) {
    uint32_t count = 0;
    for (const IrValue *value = block->last->previous; value && value->op != IR_PHI; value = value->previous)
        if (++count > limit)
            return false;
    return true;
}

// For a copy that keeps all the ways into its block.
static const uint32_t EVERY_PREDECESSOR = UINT32_MAX;

static IrValue *copy_value(const Duplicator *duplicator, const IrValue *value, uint32_t predecessor) {
    if (value->op == IR_PHI && predecessor != EVERY_PREDECESSOR)
        return ir_operation(duplicator->function, IR_PHI, value->type, value->arguments[predecessor], NULL);
    IrValue *copy = ir_value_copy(duplicator->function, value);
    for (uint32_t i = 0; value->op != IR_PHI && i < copy->argument_count; i++)
        if (copy->arguments[i]->block == value->block)
            copy->arguments[i] = duplicator->images[copy->arguments[i]->id];
    return copy;
}

static IrBlock *copy_block(Duplicator *duplicator, const IrBlock *block, uint32_t predecessor) {
    IrFunction *function = duplicator->function;
    if (!duplicator->images) {
        duplicator->first_copy_id = function->value_count;
        duplicator->first_block_id = function->block_count;
        duplicator->edges = ir_edge_indices(function, duplicator->scratch);
        duplicator->images = arena_array(duplicator->scratch, IrValue *, function->value_count);
    }
    IrBlock *copy = ir_block_new(function, NULL);
    copy->successors[0] = block->successors[0];
    copy->successors[1] = block->successors[1];
    FOR_EACH_VALUE (value, block) {
        duplicator->images[value->id] = copy_value(duplicator, value, predecessor);
        ir_append(copy, duplicator->images[value->id]);
        vector_push(duplicator->scratch, &duplicator->originals, value);
    }
    vector_push(duplicator->scratch, &duplicator->copies, (BlockCopy){block, copy, block->successors[0]});
    return copy;
}

IrBlock *duplicate_for_edge(Duplicator *duplicator, const IrBlock *block, uint32_t predecessor) {
    IrBlock *from = block->predecessors.items[predecessor];
    IrBlock *copy = copy_block(duplicator, block, predecessor);
    copy->is_cold = from->is_cold || block->is_cold;
    ir_connect(duplicator->function, from, ir_successor_index(from, block), copy);
    return copy;
}

static void enter_copy(IrFunction *function, IrBlock *entry, IrBlock *header) {
    IrValue *start = entry->first;
    for (IrValue *phi = header->first; phi->op == IR_PHI; phi = phi->next, start = start->next)
        phi->arguments[header->predecessors.count] = start;
    ir_connect(function, entry, 0, header);
}

void duplicate_loops(Duplicator *duplicator, const LoopCopy *loops, uint32_t count) {
    IrFunction *function = duplicator->function;
    const LoopCopy **loop_of = arena_array(duplicator->scratch, const LoopCopy *, function->block_count);
    IrBlock **copy_of = arena_array(duplicator->scratch, IrBlock *, function->block_count);
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t b = 0; b < loops[i].blocks.count; b++)
            loop_of[loops[i].blocks.items[b]->id] = &loops[i];
    for (uint32_t i = 0; i < function->blocks.count; i++)
        if (loop_of[function->blocks.items[i]->id])
            copy_of[function->blocks.items[i]->id] =
                copy_block(duplicator, function->blocks.items[i], EVERY_PREDECESSOR);

    for (uint32_t i = 0; i < duplicator->copies.count; i++) {
        const IrBlock *block = duplicator->copies.items[i].original;
        IrBlock *copy = copy_of[block->id];
        copy->is_cold = true;
        copy->role = block->role;
        for (uint32_t p = 0; p < block->predecessors.count; p++) {
            const IrBlock *from = block->predecessors.items[p];
            if (copy_of[from->id])
                ir_connect(function, copy_of[from->id], ir_successor_index(from, block), copy);
            else
                enter_copy(function, loop_of[block->id]->entry, copy);
        }
    }
}

void duplicate_for_cold_edges(Duplicator *duplicator, const bool *is_chosen) {
    IrFunction *function = duplicator->function;
    IrBlock **copy_of = arena_array(duplicator->scratch, IrBlock *, function->block_count);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        if (!is_chosen[block->id])
            continue;
        IrBlock *copy = copy_of[block->id] = copy_block(duplicator, block, EVERY_PREDECESSOR);
        copy->is_cold = true;
        copy->role = "after_error";
        for (uint32_t p = 0; p < block->predecessors.count; p++) {
            IrBlock *from = block->predecessors.items[p];
            if (!from->is_cold && !copy_of[from->id])
                continue;
            for (IrValue *phi = copy->first; phi->op == IR_PHI; phi = phi->next)
                phi->arguments[copy->predecessors.count] = phi->arguments[p];
            ir_connect(function, from->is_cold ? from : copy_of[from->id], ir_successor_index(from, block), copy);
        }
        for (IrValue *phi = copy->first; phi->op == IR_PHI; phi = phi->next)
            phi->argument_count = copy->predecessors.count;
    }
}

// ---- Edges

// Each phi after a copy takes from it what it takes from the original.
static void connect_copies(const Duplicator *duplicator) {
    IrFunction *function = duplicator->function;
    uint32_t *added = arena_array(duplicator->scratch, uint32_t, function->block_count);
    for (uint32_t i = 0; i < duplicator->copies.count; i++)
        for (int s = 0; s < ir_successor_count(duplicator->copies.items[i].copy); s++)
            added[duplicator->copies.items[i].copy->successors[s]->id]++;

    for (uint32_t i = 0; i < duplicator->copies.count; i++) {
        const BlockCopy *pair = &duplicator->copies.items[i];
        for (int s = 0; s < ir_successor_count(pair->copy); s++) {
            IrBlock *to = pair->copy->successors[s];
            if (to->id >= duplicator->first_block_id)
                continue;
            for (IrValue *phi = to->first; added[to->id] && phi->op == IR_PHI; phi = phi->next)
                ir_make_room_in_phi(function, phi, added[to->id]);
            added[to->id] = 0;
            uint32_t edge = duplicator->edges[pair->original->id].predecessor[to == pair->first_successor ? 0 : 1];
            for (IrValue *phi = to->first; phi->op == IR_PHI; phi = phi->next)
                phi->arguments[phi->argument_count++] = phi->arguments[edge];
            ir_connect(function, pair->copy, s, to);
        }
    }
}

// ---- Order

static void list_copies(const Duplicator *duplicator) {
    IrFunction *function = duplicator->function;
    IrBlocks blocks = {0};
    uint32_t next = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        for (; next < duplicator->copies.count && duplicator->copies.items[next].original == block; next++)
            vector_push(duplicator->scratch, &blocks, duplicator->copies.items[next].copy);
        vector_push(duplicator->scratch, &blocks, block);
    }
    function->blocks.count = 0;
    for (uint32_t i = 0; i < blocks.count; i++)
        vector_push(function->module->arena, &function->blocks, blocks.items[i]);
}

static bool goes_forward(const IrFlow *flow, const IrBlock *from, const IrBlock *to) {
    return flow->blocks[from->id].order < flow->blocks[to->id].order;
}

// Holds each block back until all that lead forward to it are placed, and otherwise keeps the order.
static void restore_order(IrFunction *function, Arena *scratch) {
    IrFlow flow = ir_flow_order(function, scratch);
    uint32_t *placed_before = arena_array(scratch, uint32_t, function->block_count);
    uint32_t *needed = arena_array(scratch, uint32_t, function->block_count); // zero until the block is met
    IrBlocks ready = {0};
    uint32_t placed = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        for (uint32_t p = 0; p < block->predecessors.count; p++)
            needed[block->id] += goes_forward(&flow, block->predecessors.items[p], block);
        if (placed_before[block->id] == needed[block->id])
            vector_push(scratch, &ready, block);
        while (ready.count) {
            IrBlock *next = vector_pop(&ready);
            function->blocks.items[placed++] = next;
            for (int s = ir_successor_count(next); s-- > 0;) {
                IrBlock *to = next->successors[s];
                if (goes_forward(&flow, next, to) && ++placed_before[to->id] == needed[to->id])
                    vector_push(scratch, &ready, to);
            }
        }
    }
}

// ---- Values. A value and its copies are the assignments to one variable, and each use reads that variable.

typedef struct {
    IrSsa *ssa;
    IrVariable *variables; // by value id; 0 for a value that has no copy
    uint32_t first_copy_id, first_phi_id;
} Repair;

static void repair_uses(const Repair *repair, IrValue *user) {
    for (uint32_t i = 0; i < user->argument_count; i++) {
        const IrValue *used = user->arguments[i];
        IrVariable variable = used->id < repair->first_copy_id ? repair->variables[used->id] : 0;
        if (variable && user->op == IR_PHI)
            user->arguments[i] = ir_ssa_value_at_end(repair->ssa, variable, user->block->predecessors.items[i]);
        else if (variable && used->block != user->block)
            user->arguments[i] = ir_ssa_value_at_start(repair->ssa, variable, user->block);
    }
}

static void repair_values(const Duplicator *duplicator) {
    IrFunction *function = duplicator->function;
    Repair repair = {ir_ssa_new(function, duplicator->scratch),
                     arena_array(duplicator->scratch, IrVariable, function->value_count), duplicator->first_copy_id,
                     function->value_count};
    ir_ssa_variable(repair.ssa, IR_VOID); // takes the number 0
    for (uint32_t i = 0; i < duplicator->originals.count; i++) {
        const IrValue *original = duplicator->originals.items[i];
        if (!repair.variables[original->id] && original->type != IR_VOID)
            repair.variables[original->id] = ir_ssa_variable(repair.ssa, original->type);
        repair.variables[repair.first_copy_id + i] = repair.variables[original->id];
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        ir_ssa_add_block(repair.ssa, function->blocks.items[i]);
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (repair.variables[value->id])
                ir_ssa_write(repair.ssa, repair.variables[value->id], value);
    }
    ir_ssa_seal(repair.ssa);
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            if (value->id < repair.first_phi_id)
                repair_uses(&repair, value);
}

bool duplicator_finish(Duplicator *duplicator) {
    if (!duplicator->copies.count)
        return false;
    connect_copies(duplicator);
    list_copies(duplicator);
    ir_remove_unreachable(duplicator->function, duplicator->scratch);
    restore_order(duplicator->function, duplicator->scratch);
    repair_values(duplicator);
    return true;
}
