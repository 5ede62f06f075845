#include "opt/slices.h"

#include "base/map.h"
#include "ir/edges.h"
#include "ir/ssa.h"
#include "ir/storage.h"
#include "opt/cuts.h"

typedef struct {
    IrBlock *from;
    int successor;
    IrValue **arguments; // for the phis
} Arrival;

typedef VECTOR(Arrival) Arrivals;

// Passes may copy an exported value, so it is a variable that each copy assigns.
typedef struct {
    IrVariable variable;
    uint32_t importer;  // the latest slice that has used it...
    IrValue *parameter; // ...as this
} Export;

struct Slicer {
    Arena *arena;
    IrFunction *function;
    IrFunction original; // the `replacement` of each of its values is the copy in a slice
    Cuts cuts;
    const IrEdgeIndices *edges; // of the original
    Arrivals *arrivals;         // by slice: the edges into it, from those that are joined
    Map exports;                // by the original value
    IrSsa *ssa;

    IrFunction slice;
    uint32_t number; // of that slice
    uint32_t first_place, phi_count;
    IrBlocks images;             // of its blocks, from `first_place` on
    VECTOR(IrVariable) imported; // by its parameters after the phis
};

Slicer *slicer_new(IrFunction *function, uint32_t slice_size, Arena *arena) {
    Slicer *slicer = arena_new(arena, Slicer);
    *slicer = (Slicer){
        .arena = arena,
        .function = function,
        .original = *function,
        .cuts = find_cuts(function, slice_size, arena),
        .edges = ir_edge_indices(function, arena),
        .ssa = ir_ssa_new(function, arena),
    };
    slicer->arrivals = arena_array(arena, Arrivals, slicer->cuts.starts.count);
    function->blocks = (IrBlocks){0};
    function->pages = (IrPages){0};
    function->value_count = function->block_count = 0;
    return slicer;
}

// ---- Making a slice

static uint32_t place_of(const Slicer *slicer, const IrBlock *block) {
    return slicer->cuts.places[block->id];
}

static IrBlock *image_of(const Slicer *slicer, const IrBlock *block) {
    return slicer->images.items[place_of(slicer, block) - slicer->first_place];
}

static bool is_inside(const Slicer *slicer, const IrValue *value) {
    return slicer->cuts.slices[value->id] == slicer->number;
}

static IrBlock *add_block(Slicer *slicer, const char *role, bool is_cold) {
    IrBlock *block = ir_block_new(&slicer->slice, role);
    block->is_cold = is_cold;
    vector_push(slicer->function->module->arena, &slicer->slice.blocks, block);
    return block;
}

static IrValue *add_parameter(Slicer *slicer, IrType type) {
    IrFunction *slice = &slicer->slice;
    IrValue *parameter = ir_value_new(slice, IR_PARAMETER, type, 0);
    parameter->index = slice->parameters.count;
    vector_push(slicer->arena, &slice->parameters, type);
    ir_insert_before(slice->blocks.items[0]->last, parameter);
    return parameter;
}

static IrValue *use_in_slice(Slicer *slicer, const IrValue *value) {
    if (!value->block)
        return ir_value_copy(&slicer->slice, value);
    if (is_inside(slicer, value))
        return value->replacement;
    Export *export = map_get(&slicer->exports, map_key(value));
    if (export->importer != slicer->number) {
        export->importer = slicer->number;
        export->parameter = add_parameter(slicer, value->type);
        vector_push(slicer->arena, &slicer->imported, export->variable);
    }
    return export->parameter;
}

static void add_export(Slicer *slicer, const IrValue *value) {
    Export *export = arena_new(slicer->arena, Export);
    export->variable = ir_ssa_variable(slicer->ssa, value->type);
    map_put(slicer->arena, &slicer->exports, map_key(value), export);
    IrValue *mark = ir_operation(&slicer->slice, IR_EXPORT, IR_VOID, value->replacement, NULL);
    mark->index = export->variable;
    ir_insert_before(value->replacement->block->last, mark);
}

// Its arguments are still those of the original, like any copy's.
static IrValue *new_leave(Slicer *slicer, const IrValue *target, uint32_t edge, uint32_t position) {
    uint32_t count = 0;
    for (const IrValue *phi = target; phi->op == IR_PHI; phi = phi->next)
        count++;
    IrValue *leave = ir_value_new(&slicer->slice, IR_LEAVE, IR_VOID, count);
    leave->index = slicer->cuts.slices[target->id];
    leave->position = position;
    for (uint32_t i = 0; i < count; i++, target = target->next)
        leave->arguments[i] = target->arguments[edge];
    return leave;
}

static void leave_by_edges(Slicer *slicer, const IrBlock *block, IrBlock *image) {
    for (int s = 0; s < ir_successor_count(block); s++) {
        const IrBlock *to = block->successors[s];
        if (place_of(slicer, to) <= place_of(slicer, block) || is_inside(slicer, to->first))
            continue;
        IrBlock *way_out = image;
        if (block->last->op == IR_JUMP) {
            ir_remove(image->last);
        } else {
            way_out = add_block(slicer, NULL, block->is_cold || to->is_cold);
            ir_connect(&slicer->slice, image, s, way_out);
        }
        ir_append(way_out,
                  new_leave(slicer, to->first, slicer->edges[block->id].predecessor[s], block->last->position));
    }
}

// From `value` on, up to the end of its block or of the slice.
static void copy_block(Slicer *slicer, IrValue *value) {
    const IrBlock *block = value->block;
    IrBlock *image = add_block(slicer, value->previous ? NULL : block->role, block->is_cold);
    vector_push(slicer->arena, &slicer->images, image);
    for (; value && is_inside(slicer, value); value = ir_next_value(value)) {
        value->replacement = ir_value_copy(&slicer->slice, value);
        ir_append(image, value->replacement);
    }
    if (value)
        ir_append(image, new_leave(slicer, value, 0, IR_NO_POSITION));
    else
        leave_by_edges(slicer, block, image);
}

// Phis keep the arguments of the edges from inside, after the one from the slice's entry if it leads here.
static void connect_block(Slicer *slicer, const IrValue *start) {
    const IrBlock *block = start->block;
    IrBlock *image = image_of(slicer, block);
    bool is_entered = image->predecessors.count > 0;
    for (uint32_t i = 0; !start->previous && i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        if (place_of(slicer, from) < slicer->first_place)
            continue;
        for (const IrValue *phi = start; is_entered && phi->op == IR_PHI; phi = phi->next)
            phi->replacement->arguments[image->predecessors.count] = phi->arguments[i];
        ir_connect(&slicer->slice, image_of(slicer, from), ir_successor_index(from, block), image);
    }
    for (const IrValue *value = start; value && is_inside(slicer, value); value = value->next)
        if (slicer->cuts.is_exported[value->id])
            add_export(slicer, value);
}

static void rename_arguments(Slicer *slicer, IrValue *user) {
    for (uint32_t i = 0; user->op != IR_EXPORT && i < user->argument_count; i++) {
        const IrValue *used = user->arguments[i];
        if (!used->block || used->block->function != &slicer->slice)
            user->arguments[i] = use_in_slice(slicer, used);
    }
}

static void begin_slice(Slicer *slicer, const IrValue *start) {
    IrFunction *slice = &slicer->slice;
    IrBlocks blocks = {slice->blocks.items, .capacity = slice->blocks.capacity};
    *slice = slicer->original;
    slice->blocks = blocks;
    slice->pages = (IrPages){0};
    slice->value_count = slice->block_count = 0;
    slice->is_sliced = false;
    slicer->first_place = place_of(slicer, start->block);
    slicer->images.count = slicer->imported.count = slicer->phi_count = 0;
    if (slicer->number > 0) {
        slice->parameters = (IrTypes){0};
        ir_append(add_block(slicer, NULL, start->block->is_cold), ir_value_new(slice, IR_JUMP, IR_VOID, 0));
    }
}

static void enter_slice(Slicer *slicer) {
    IrBlock *entry = slicer->slice.blocks.items[0];
    IrBlock *first = slicer->images.items[0];
    if (first->predecessors.count == 1)
        entry->role = first->role; // the passes will merge the two
    for (IrValue *phi = first->first; phi->op == IR_PHI; phi = phi->next, slicer->phi_count++) {
        phi->argument_count = first->predecessors.count;
        phi->arguments[0] = add_parameter(slicer, phi->type);
    }
}

static void make_slice(Slicer *slicer) {
    IrFunction *slice = &slicer->slice;
    const IrBlocks *blocks = &slicer->original.blocks;
    IrValue *start = slicer->cuts.starts.items[slicer->number];
    begin_slice(slicer, start);
    copy_block(slicer, start);
    for (uint32_t i = slicer->first_place + 1; i < blocks->count && is_inside(slicer, blocks->items[i]->first); i++)
        copy_block(slicer, ir_first_value(blocks->items[i]));
    if (slicer->number > 0)
        ir_connect(slice, slice->blocks.items[0], 0, slicer->images.items[0]);
    for (uint32_t i = 0; i < slicer->images.count; i++)
        connect_block(slicer, i == 0 ? start : blocks->items[slicer->first_place + i]->first);
    if (slicer->number > 0)
        enter_slice(slicer);
    for (uint32_t i = 0; i < slice->blocks.count; i++)
        FOR_EACH_VALUE (value, slice->blocks.items[i])
            rename_arguments(slicer, value);
}

// ---- Joining a slice

static IrValue *arriving_value(const Slicer *slicer, const IrValue *parameter) {
    const Arrivals *arrivals = &slicer->arrivals[slicer->number];
    if (parameter->index >= slicer->phi_count)
        return ir_ssa_value_at_start(slicer->ssa, slicer->imported.items[parameter->index - slicer->phi_count],
                                     parameter->block);
    if (arrivals->count == 1)
        return arrivals->items[0].arguments[parameter->index];
    IrValue *phi = ir_value_new(slicer->function, IR_PHI, parameter->type, arrivals->count);
    for (uint32_t i = 0; i < arrivals->count; i++)
        phi->arguments[i] = arrivals->items[i].arguments[parameter->index];
    ir_prepend(parameter->block, phi);
    return phi;
}

// A branch needs no block of its own to leave by, unless its other edge goes to the same place.
static bool is_needless_way_out(const IrBlock *block) {
    if (block->first != block->last || block->last->op != IR_LEAVE || block->predecessors.count != 1)
        return false;
    const IrBlock *from = block->predecessors.items[0];
    const IrBlock *other = from->successors[1 - ir_successor_index(from, block)];
    return other && (other->last->op != IR_LEAVE || other->last->index != block->last->index);
}

static void note_arrival(Slicer *slicer, IrValue *leave, IrBlock *from, int successor) {
    for (uint32_t i = 0; i < leave->argument_count; i++)
        leave->arguments[i] = ir_resolve(leave->arguments[i]);
    vector_push(slicer->arena, &slicer->arrivals[leave->index], (Arrival){from, successor, leave->arguments});
}

static void join_block(Slicer *slicer, IrBlock *block, bool takes_arrivals) {
    vector_push(slicer->function->module->arena, &slicer->function->blocks, block);
    ir_ssa_add_block(slicer->ssa, block);
    FOR_EACH_VALUE (value, block) {
        for (uint32_t i = 0; i < value->argument_count; i++)
            value->arguments[i] = ir_resolve(value->arguments[i]);
        if (value->op == IR_PARAMETER && takes_arrivals) {
            value->replacement = arriving_value(slicer, value);
            ir_remove(value);
        } else if (value->op == IR_EXPORT) {
            ir_ssa_write(slicer->ssa, value->index, value->arguments[0]);
            ir_remove(value);
        } else if (value->op == IR_LEAVE) {
            note_arrival(slicer, value, block, 0);
            value->op = IR_JUMP;
            value->argument_count = 0;
        }
    }
}

static void join_slice(Slicer *slicer) {
    const IrBlocks *blocks = &slicer->slice.blocks;
    const Arrivals *arrivals = &slicer->arrivals[slicer->number];
    ir_take_over(slicer->function, &slicer->slice);
    for (uint32_t i = 0; i < arrivals->count; i++)
        ir_connect(slicer->function, arrivals->items[i].from, arrivals->items[i].successor, blocks->items[0]);
    join_block(slicer, blocks->items[0], slicer->number > 0);
    for (uint32_t i = 1; i < blocks->count; i++) {
        IrBlock *block = blocks->items[i];
        if (is_needless_way_out(block))
            note_arrival(slicer, block->last, block->predecessors.items[0],
                         ir_successor_index(block->predecessors.items[0], block));
        else
            join_block(slicer, block, false);
    }
    ir_ssa_seal(slicer->ssa);
}

IrFunction *slicer_next(Slicer *slicer) {
    if (slicer->slice.module) {
        join_slice(slicer);
        // The passes may have found that nothing leads to a slice.
        do
            slicer->number++;
        while (slicer->number < slicer->cuts.starts.count && slicer->arrivals[slicer->number].count == 0);
    }
    if (slicer->number < slicer->cuts.starts.count) {
        make_slice(slicer);
        return &slicer->slice;
    }
    ir_free_values(&slicer->original);
    return NULL;
}
