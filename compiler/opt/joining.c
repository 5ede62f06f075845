#include "opt/joining.h"

#include "base/map.h"
#include "ir/edges.h"
#include "ir/storage.h"

typedef struct {
    IrBlock *from;
    int successor;
    IrValue **arguments; // of its IR_LEAVE
} Arrival;

// The way into a slice.
struct Gate {
    VECTOR(Arrival) arrivals; // that are not connected yet
    IrBlock *block;
    Map argument_of; // at a loop: from each phi to its place among an arrival's arguments
};

Joiner joiner_new(IrFunction *function, uint32_t slice_count, Arena *arena) {
    function->blocks = (IrBlocks){0};
    function->pages = function->block_pages = (IrPages){0};
    function->value_count = function->block_count = 0;
    return (Joiner){function, arena, ir_ssa_new(function, arena), arena_array(arena, Gate, slice_count)};
}

bool is_slice_reached(const Joiner *joiner, uint32_t number) {
    return joiner->gates[number].arrivals.count > 0;
}

static void connect_arrivals(const Joiner *joiner, const Gate *gate) {
    for (uint32_t i = 0; i < gate->arrivals.count; i++)
        ir_connect(joiner->function, gate->arrivals.items[i].from, gate->arrivals.items[i].successor, gate->block);
}

static IrValue *arriving_value(const Joiner *joiner, const SliceEntry *entry, IrValue *parameter) {
    Gate *gate = &joiner->gates[entry->number];
    if (parameter->index >= entry->phi_count)
        return ir_ssa_value_at_start(joiner->ssa, entry->imported.items[parameter->index - entry->phi_count],
                                     gate->block);
    if (gate->arrivals.count == 1 && !entry->heads_loop)
        return gate->arrivals.items[0].arguments[parameter->index];
    IrValue *phi = ir_value_new(joiner->function, IR_PHI, parameter->type, gate->arrivals.count);
    for (uint32_t i = 0; i < gate->arrivals.count; i++)
        phi->arguments[i] = gate->arrivals.items[i].arguments[parameter->index];
    ir_prepend(gate->block, phi);
    if (entry->heads_loop)
        map_put(joiner->arena, &gate->argument_of, map_key(phi), &parameter->index);
    return phi;
}

static void enter_slice(const Joiner *joiner, const SliceEntry *entry) {
    Gate *gate = &joiner->gates[entry->number];
    for (IrValue *parameter = gate->block->first; parameter->op == IR_PARAMETER; parameter = parameter->next) {
        parameter->replacement = arriving_value(joiner, entry, parameter);
        ir_remove(parameter);
    }
    gate->arrivals.count = 0;
}

// A branch needs no block of its own to leave by, unless its other edge goes to the same place.
static bool is_needless_way_out(const IrBlock *block) {
    if (block->first != block->last || block->last->op != IR_LEAVE || block->predecessors.count != 1)
        return false;
    const IrBlock *from = block->predecessors.items[0];
    const IrBlock *other = from->successors[1 - ir_successor_index(from, block)];
    return other && (other->last->op != IR_LEAVE || other->last->index != block->last->index);
}

static void note_arrival(const Joiner *joiner, IrValue *leave, IrBlock *from, int successor) {
    for (uint32_t i = 0; i < leave->argument_count; i++)
        leave->arguments[i] = ir_resolve(leave->arguments[i]);
    vector_push(joiner->arena, &joiner->gates[leave->index].arrivals, (Arrival){from, successor, leave->arguments});
}

static void add_block(const Joiner *joiner, IrBlock *block) {
    vector_push(joiner->function->module->arena, &joiner->function->blocks, block);
    ir_ssa_add_block(joiner->ssa, block);
}

static void join_values(const Joiner *joiner, IrBlock *block) {
    FOR_EACH_VALUE (value, block) {
        for (uint32_t i = 0; i < value->argument_count; i++)
            value->arguments[i] = ir_resolve(value->arguments[i]);
        if (value->op == IR_EXPORT) {
            ir_ssa_write(joiner->ssa, value->index, value->arguments[0]);
            ir_remove(value);
        } else if (value->op == IR_LEAVE) {
            note_arrival(joiner, value, block, 0);
            value->op = IR_JUMP;
            value->argument_count = 0;
        }
    }
}

void join_slice(Joiner *joiner, IrFunction *slice, const SliceEntry *entry) {
    Gate *gate = &joiner->gates[entry->number];
    ir_take_over(joiner->function, slice);
    gate->block = slice->blocks.items[0];
    connect_arrivals(joiner, gate);
    add_block(joiner, gate->block);
    if (entry->number > 0)
        enter_slice(joiner, entry);
    join_values(joiner, gate->block);
    for (uint32_t i = 1; i < slice->blocks.count; i++) {
        IrBlock *block = slice->blocks.items[i];
        if (is_needless_way_out(block)) {
            IrBlock *from = block->predecessors.items[0];
            note_arrival(joiner, block->last, from, ir_successor_index(from, block));
        } else {
            add_block(joiner, block);
            join_values(joiner, block);
        }
    }
    ir_ssa_seal(joiner->ssa);
}

// SSA construction has not seen these edges, and need not: an exported value comes before its uses on every turn. So a
// phi that it has put here is of a value from outside the loop, which stays as it is.
void close_loop(const Joiner *joiner, uint32_t number) {
    const Gate *gate = &joiner->gates[number];
    if (!gate->block)
        return;
    connect_arrivals(joiner, gate);
    for (IrValue *phi = gate->block->first; phi->op == IR_PHI; phi = phi->next) {
        const uint32_t *argument = map_get(&gate->argument_of, map_key(phi));
        ir_make_room_in_phi(joiner->function, phi, gate->arrivals.count);
        for (uint32_t i = 0; i < gate->arrivals.count; i++)
            phi->arguments[phi->argument_count++] = argument ? gate->arrivals.items[i].arguments[*argument] : phi;
    }
}
