// Makes a routine's blocks and loops, still empty, from those of the IR.
#include "ir/edges.h"
#include "riscv/routine.h"

enum { TURNS_PER_LOOP = 16, DEEPEST_WEIGHED_LOOP = 12 };
#define COLD_FREQUENCY 0.001F
#define LEAST_SHARE 0.125F

// A block that ends in a branch has no place for the moves of one edge alone.
static void split_edges_to_phis(IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrBlock *to = function->blocks.items[b];
        if (ir_first_value(to)->op != IR_PHI)
            continue;
        for (uint32_t i = 0; i < to->predecessors.count; i++) {
            const IrBlock *from = to->predecessors.items[i];
            if (ir_successor_count(from) == 2)
                ir_split_edge(function, to, i)->is_cold = from->is_cold || to->is_cold;
        }
    }
}

// Each goes right after its branch; the one that can fall into the next block goes last.
static void list_edge_blocks(IrFunction *function, uint32_t first_edge_id) {
    IrBlocks old = function->blocks;
    function->blocks = (IrBlocks){0};
    for (uint32_t b = 0; b < old.count; b++) {
        IrBlock *block = old.items[b];
        ir_fetch_ahead(block);
        vector_push(function->module->arena, &function->blocks, block);
        if (ir_successor_count(block) < 2)
            continue;
        bool swapped = b + 1 < old.count && block->successors[0]->successors[0] == old.items[b + 1];
        for (int i = 0; i < 2; i++)
            if (block->successors[i ^ swapped]->id >= first_edge_id)
                vector_push(function->module->arena, &function->blocks, block->successors[i ^ swapped]);
    }
}

static float frequency_by_depth(const IrFlow *flow, const IrBlock *block) {
    float frequency = 1;
    for (uint32_t depth = 0; depth < ir_loop_depth(flow, block) && depth < DEEPEST_WEIGHED_LOOP; depth++)
        frequency *= TURNS_PER_LOOP;
    return frequency;
}

// Whether the other way out of `from` is as likely as the one to `to`.
static bool is_even_choice(const IrFlow *flow, const IrBlock *from, const IrBlock *to) {
    if (ir_successor_count(from) < 2)
        return false;
    const IrBlock *other = from->successors[1 - ir_successor_index(from, to)];
    return !other->is_cold && ir_loop_depth(flow, other) == ir_loop_depth(flow, to) &&
           other != (flow->blocks[to->id].loop ? flow->blocks[to->id].loop->header : NULL);
}

// A branch sends half each way, and a loop multiplies what enters it. The blocks before this one have their guess.
static float guess_frequency(const Routine *routine, const IrFlow *flow, const IrBlock *block) {
    if (block->is_cold)
        return COLD_FREQUENCY;
    float most = frequency_by_depth(flow, block);
    float share = block->predecessors.count == 0 ? 1 : 0;
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        if (from->is_cold || flow->blocks[from->id].order >= flow->blocks[block->id].order)
            continue;
        float arriving = routine->block_of[from->id]->frequency / frequency_by_depth(flow, from);
        share += is_even_choice(flow, from, block) ? arriving / 2 : arriving;
    }
    return most * (share > 1 ? 1 : share < LEAST_SHARE ? LEAST_SHARE : share);
}

static uint32_t *count_blocks_of_loops(const IrFlow *flow, Arena *arena) {
    uint32_t *sizes = arena_array(arena, uint32_t, flow->loops.count);
    for (uint32_t i = 0; i < flow->count; i++) {
        const IrLoop *loop = flow->blocks[flow->order[i]->id].loop;
        if (loop)
            sizes[loop->index]++;
    }
    for (uint32_t i = 0; i < flow->loops.count; i++)
        if (flow->loops.items[i]->parent)
            sizes[flow->loops.items[i]->parent->index] += sizes[i];
    return sizes;
}

// Reverse postorder, except that a header reserves room for its whole loop.
static void place_blocks(Routine *routine, const IrFlow *flow) {
    const uint32_t *sizes = count_blocks_of_loops(flow, routine->scratch);
    Loop *loops = arena_array(routine->arena, Loop, flow->loops.count);
    Block **next_in_loop = arena_array(routine->scratch, Block *, flow->loops.count);
    Block *next_outside = routine->blocks;
    for (uint32_t i = 0; i < flow->count; i++) {
        const IrBlock *source = flow->order[i];
        ir_fetch_ahead(source);
        const IrLoop *loop = flow->blocks[source->id].loop;
        if (loop && loop->header == source) {
            Block **next = loop->parent ? &next_in_loop[loop->parent->index] : &next_outside;
            next_in_loop[loop->index] = *next;
            *next += sizes[loop->index];
            loops[loop->index] = (Loop){.header = next_in_loop[loop->index],
                                        .last = *next - 1,
                                        .parent = loop->parent ? &loops[loop->parent->index] : NULL,
                                        .preheader = routine->block_of[flow->blocks[source->id].dominator->id]};
        }
        Block *block = loop ? next_in_loop[loop->index]++ : next_outside++;
        *block = (Block){source, .is_cold = source->is_cold, .loop = loop ? &loops[loop->index] : NULL,
                         .frequency = guess_frequency(routine, flow, source)};
        routine->block_of[source->id] = block;
    }
}

static void link_block(const Routine *routine, Block *block) {
    const IrBlock *source = block->source;
    ir_fetch_ahead(source);
    block->successor_count = (uint8_t)ir_successor_count(source);
    for (int s = 0; s < block->successor_count; s++)
        block->successors[s] = routine->block_of[source->successors[s]->id];
    block->predecessor_count = source->predecessors.count;
    block->predecessors = arena_array(routine->arena, Block *, block->predecessor_count);
    for (uint32_t i = 0; i < block->predecessor_count; i++)
        block->predecessors[i] = routine->block_of[source->predecessors.items[i]->id];
}

void order_blocks(Routine *routine) {
    IrFunction *function = routine->function;
    uint32_t first_edge_id = function->block_count;
    split_edges_to_phis(function);
    if (function->block_count > first_edge_id)
        list_edge_blocks(function, first_edge_id);

    IrFlow flow = ir_flow_loops(function, routine->scratch);
    routine->block_count = flow.count;
    routine->blocks = arena_array(routine->arena, Block, flow.count);
    routine->block_of = arena_array(routine->arena, Block *, function->block_count);
    place_blocks(routine, &flow);
    FOR_EACH_BLOCK (block, routine)
        link_block(routine, block);
}
