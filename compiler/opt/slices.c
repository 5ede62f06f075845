#include "opt/slices.h"

#include "base/map.h"
#include "ir/storage.h"
#include "opt/cuts.h"
#include "opt/joining.h"

typedef struct {
    IrVariable variable;
    uint32_t importer;  // the latest slice that has used it...
    IrValue *parameter; // ...as this
} Export;

struct Slicer {
    Arena *arena;
    IrFunction original; // the `replacement` of each of its values is the copy in a slice
    Cuts cuts;
    Map exports; // by the original value
    Joiner joiner;

    IrFunction slice;
    SliceEntry entry;
    uint32_t first_place;
    IrValue *after_parameters;
    IrBlocks images; // of the slice's blocks, from `first_place` on
};

Slicer *slicer_new(IrFunction *function, uint32_t slice_size, Arena *arena) {
    Slicer *slicer = arena_new(arena, Slicer);
    *slicer = (Slicer){.arena = arena, .original = *function, .cuts = find_cuts(function, slice_size, arena)};
    slicer->joiner = joiner_new(function, slicer->cuts.list.count, arena);
    return slicer;
}

static uint32_t place_of(const Slicer *slicer, const IrBlock *block) {
    return slicer->cuts.places[block->id];
}

static IrBlock *image_of(const Slicer *slicer, const IrBlock *block) {
    return slicer->images.items[place_of(slicer, block) - slicer->first_place];
}

static bool is_inside(const Slicer *slicer, const IrValue *value) {
    return slicer->cuts.slices[value->id] == slicer->entry.number;
}

static IrBlock *add_block(Slicer *slicer, const char *role, bool is_cold) {
    IrBlock *block = ir_block_new(&slicer->slice, role);
    block->is_cold = is_cold;
    vector_push(slicer->slice.module->arena, &slicer->slice.blocks, block);
    return block;
}

static IrValue *add_parameter(Slicer *slicer, IrType type) {
    IrFunction *slice = &slicer->slice;
    IrValue *parameter = ir_value_new(slice, IR_PARAMETER, type, 0);
    parameter->index = slice->parameters.count;
    vector_push(slicer->arena, &slice->parameters, type);
    ir_insert_before(slicer->after_parameters, parameter);
    return parameter;
}

static IrValue *use_in_slice(Slicer *slicer, const IrValue *value) {
    if (!value->block)
        return ir_value_copy(&slicer->slice, value);
    if (is_inside(slicer, value))
        return value->replacement;
    Export *export = map_get(&slicer->exports, map_key(value));
    if (export->importer != slicer->entry.number) {
        export->importer = slicer->entry.number;
        export->parameter = add_parameter(slicer, value->type);
        vector_push(slicer->arena, &slicer->entry.imported, export->variable);
    }
    return export->parameter;
}

// From `value` on, up to the end of its block or of the slice.
static void add_exports(Slicer *slicer, const IrValue *value) {
    for (; value && is_inside(slicer, value); value = value->next) {
        if (!slicer->cuts.is_exported[value->id])
            continue;
        Export *export = arena_new(slicer->arena, Export);
        export->variable = ir_ssa_variable(slicer->joiner.ssa, value->type);
        map_put(slicer->arena, &slicer->exports, map_key(value), export);
        IrValue *mark = ir_operation(&slicer->slice, IR_EXPORT, IR_VOID, value->replacement, NULL);
        mark->index = export->variable;
        ir_insert_before(value->replacement->block->last, mark);
    }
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
        if (is_inside(slicer, to->first) && place_of(slicer, to) != slicer->first_place)
            continue;
        IrBlock *way_out = image;
        if (block->last->op == IR_JUMP) {
            ir_remove(image->last);
        } else {
            way_out = add_block(slicer, NULL, block->is_cold || to->is_cold);
            ir_connect(&slicer->slice, image, s, way_out);
        }
        ir_append(way_out,
                  new_leave(slicer, to->first, slicer->cuts.edges[block->id].predecessor[s], block->last->position));
    }
}

// Also from `value` on.
static void copy_block(Slicer *slicer, IrValue *value, const char *role) {
    const IrBlock *block = value->block;
    IrBlock *image = add_block(slicer, role, block->is_cold);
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

static void copy_first_block(Slicer *slicer, IrValue *start) {
    IrValue *after_phis = start;
    while (after_phis->op == IR_PHI)
        after_phis = after_phis->next;
    copy_block(slicer, after_phis, start->previous ? NULL : start->block->role);
    slicer->after_parameters = slicer->images.items[0]->first;
    for (IrValue *phi = start; phi != after_phis; phi = phi->next, slicer->entry.phi_count++)
        phi->replacement = add_parameter(slicer, phi->type);
}

static void connect_block(Slicer *slicer, const IrBlock *block) {
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        ir_connect(&slicer->slice, image_of(slicer, from), ir_successor_index(from, block), image_of(slicer, block));
    }
}

static void begin_slice(Slicer *slicer, Cut cut) {
    IrFunction *slice = &slicer->slice;
    IrBlocks blocks = {slice->blocks.items, .capacity = slice->blocks.capacity};
    *slice = slicer->original;
    slice->blocks = blocks;
    slice->pages = slice->block_pages = (IrPages){0};
    slice->value_count = slice->block_count = 0;
    slice->runs_often |= cut.is_in_loop;
    if (slicer->entry.number > 0)
        slice->parameters = (IrTypes){0};
    slicer->entry.heads_loop = cut.heads_loop;
    slicer->first_place = place_of(slicer, cut.start->block);
    slicer->images.count = slicer->entry.imported.count = slicer->entry.phi_count = 0;
}

static void make_slice(Slicer *slicer) {
    const IrFunction *slice = &slicer->slice;
    IrBlock *const *blocks = slicer->original.blocks.items;
    Cut cut = slicer->cuts.list.items[slicer->entry.number];
    begin_slice(slicer, cut);
    copy_first_block(slicer, cut.start);
    uint32_t end = slicer->first_place + 1;
    for (; end < slicer->original.blocks.count && is_inside(slicer, blocks[end]->first); end++)
        copy_block(slicer, ir_first_value(blocks[end]), blocks[end]->role);
    for (uint32_t b = 0; b < slice->blocks.count; b++)
        FOR_EACH_VALUE (value, slice->blocks.items[b])
            for (uint32_t i = 0; i < value->argument_count; i++)
                value->arguments[i] = use_in_slice(slicer, value->arguments[i]);
    add_exports(slicer, cut.start);
    for (uint32_t place = slicer->first_place + 1; place < end; place++) {
        connect_block(slicer, blocks[place]);
        add_exports(slicer, blocks[place]->first);
    }
}

static void finish(const Slicer *slicer) {
    for (uint32_t i = 0; i < slicer->cuts.list.count; i++)
        if (slicer->cuts.list.items[i].heads_loop)
            close_loop(&slicer->joiner, i);
    ir_free_body(&slicer->original);
}

IrFunction *slicer_next(Slicer *slicer) {
    uint32_t *number = &slicer->entry.number;
    if (slicer->slice.module) {
        join_slice(&slicer->joiner, &slicer->slice, &slicer->entry);
        // The passes may have found that nothing leads to a slice.
        do
            ++*number;
        while (*number < slicer->cuts.list.count && !is_slice_reached(&slicer->joiner, *number));
    }
    if (*number == slicer->cuts.list.count) {
        finish(slicer);
        return NULL;
    }
    make_slice(slicer);
    return &slicer->slice;
}
