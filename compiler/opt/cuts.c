#include "opt/cuts.h"

// A jump over fewer blocks than this is taken to be within one statement, where a cut would hide the most.
enum { NEAR_JUMP = 64 };

typedef enum { CUT_NOWHERE, CUT_BEFORE, CUT_ANYWHERE } Freedom;

typedef struct {
    Cuts cuts;
    Arena *arena;
    uint32_t size, filled;  // the wanted size of a slice, and what the latest has so far
    uint32_t first_place;   // of the block where the latest starts
    uint32_t statement_end; // the furthest place that a near jump has led to
} Cutter;

static uint32_t earliest_predecessor(const Cuts *cuts, const IrBlock *block) {
    uint32_t earliest = cuts->places[block->id];
    for (uint32_t i = 0; i < block->predecessors.count; i++)
        if (cuts->places[block->predecessors.items[i]->id] < earliest)
            earliest = cuts->places[block->predecessors.items[i]->id];
    return earliest;
}

// By place. A loop ties its blocks together, and a block that cannot start a slice is tied to all that lead to it.
static uint8_t *find_freedoms(const IrFunction *function, Cuts *cuts, Arena *arena) {
    uint8_t *freedoms = arena_array(arena, uint8_t, function->blocks.count);
    uint32_t tied_to = UINT32_MAX;
    for (uint32_t place = function->blocks.count; place-- > 0;) {
        const IrBlock *block = function->blocks.items[place];
        for (int s = 0; s < ir_successor_count(block); s++) {
            uint32_t target = cuts->places[block->successors[s]->id];
            if (target <= place && target < tied_to)
                tied_to = target;
        }
        freedoms[place] = tied_to > place ? CUT_ANYWHERE : tied_to == place ? CUT_BEFORE : CUT_NOWHERE;
        if (tied_to < place && earliest_predecessor(cuts, block) < tied_to)
            tied_to = earliest_predecessor(cuts, block);
    }
    return freedoms;
}

static void cut_before(Cutter *cutter, IrValue *value) {
    vector_push(cutter->arena, &cutter->cuts.starts, value);
    cutter->filled = 0;
    cutter->first_place = cutter->cuts.places[value->block->id];
}

static bool starts_slice(const Cutter *cutter, const IrBlock *block) {
    bool is_between_statements = cutter->statement_end <= cutter->cuts.places[block->id];
    return earliest_predecessor(&cutter->cuts, block) < cutter->first_place ||
           cutter->filled >= (is_between_statements ? cutter->size : 2 * cutter->size);
}

static bool can_part_from_previous(const IrValue *value) {
    return value->previous && value->next && value->op != IR_PARAMETER && value->op != IR_PHI && value->op != IR_RESULT;
}

// A phi uses an argument at the end of the predecessor. A way back, which is not met yet, is in the phi's own slice.
static void note_uses(Cuts *cuts, const IrValue *user) {
    for (uint32_t i = 0; i < user->argument_count; i++) {
        const IrValue *used = user->arguments[i];
        if (!used->block)
            continue;
        uint32_t slice = cuts->slices[user->id];
        if (user->op == IR_PHI) {
            const IrBlock *from = user->block->predecessors.items[i];
            if (cuts->places[from->id] < cuts->places[user->block->id])
                slice = cuts->slices[from->last->id];
            else if (cuts->places[used->block->id] >= cuts->places[user->block->id])
                continue;
        }
        cuts->is_exported[used->id] |= cuts->slices[used->id] != slice;
    }
}

static void pass_block(Cutter *cutter, const IrBlock *block, Freedom freedom) {
    Cuts *cuts = &cutter->cuts;
    if (!cuts->starts.count || (freedom != CUT_NOWHERE && starts_slice(cutter, block)))
        cut_before(cutter, block->first);
    FOR_EACH_VALUE (value, block) {
        if (cutter->filled >= 2 * cutter->size && freedom == CUT_ANYWHERE && can_part_from_previous(value))
            cut_before(cutter, value);
        cutter->filled++;
        cuts->slices[value->id] = cuts->starts.count - 1;
        note_uses(cuts, value);
    }
    for (int s = 0; s < ir_successor_count(block); s++) {
        uint32_t target = cuts->places[block->successors[s]->id];
        if (target > cutter->statement_end && target < cuts->places[block->id] + NEAR_JUMP)
            cutter->statement_end = target;
    }
}

Cuts find_cuts(const IrFunction *function, uint32_t size, Arena *arena) {
    Cutter cutter = {
        .cuts = {.places = arena_array(arena, uint32_t, function->block_count),
                 .slices = arena_array(arena, uint32_t, function->value_count),
                 .is_exported = arena_array(arena, bool, function->value_count)},
        .arena = arena,
        .size = size,
    };
    for (uint32_t place = 0; place < function->blocks.count; place++) {
        ir_fetch_ahead(function->blocks.items[place]);
        cutter.cuts.places[function->blocks.items[place]->id] = place;
    }
    const uint8_t *freedoms = find_freedoms(function, &cutter.cuts, arena);
    for (uint32_t place = 0; place < function->blocks.count; place++)
        pass_block(&cutter, function->blocks.items[place], freedoms[place]);
    return cutter.cuts;
}
