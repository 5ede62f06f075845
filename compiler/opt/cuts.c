#include "opt/cuts.h"

// A jump over fewer blocks than this is taken to be within one statement, where a cut would hide the most.
enum { NEAR_JUMP = 64 };

// A loop is cut only if it has this many blocks for each instruction of a slice: it would fill about ten.
enum { HUGE_LOOP_FACTOR = 3 };

typedef struct {
    bool is_tied; // to the end of the block before it: no cut may come before it or inside it
    bool heads_huge_loop, is_in_huge_loop;
} Place;

typedef struct {
    Cuts cuts;
    Arena *arena;
    Place *places;
    uint32_t size, filled;  // the wanted size of a slice, and what the latest has so far
    uint32_t first_place;   // of the block where the latest starts
    uint32_t statement_end; // the furthest place that a near jump has led to
} Cutter;

static uint32_t earlier(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static uint32_t earliest_predecessor(const Cuts *cuts, const IrBlock *block) {
    uint32_t earliest = cuts->places[block->id];
    for (uint32_t i = 0; i < block->predecessors.count; i++)
        earliest = earlier(earliest, cuts->places[block->predecessors.items[i]->id]);
    return earliest;
}

// A loop ties its blocks together, and a block that cannot start a slice is tied to all that lead to it.
// Fails if that leaves the header of a huge loop unable to start one.
static bool survey_places(Cutter *cutter, const IrFunction *function, uint32_t huge_loop_size) {
    Place *places = cutter->places = arena_array(cutter->arena, Place, function->blocks.count);
    uint32_t tied_to = UINT32_MAX;
    uint32_t huge_loop_start = UINT32_MAX;
    for (uint32_t place = function->blocks.count; place-- > 0;) {
        const IrBlock *block = function->blocks.items[place];
        for (int s = 0; s < ir_successor_count(block); s++) {
            uint32_t target = cutter->cuts.places[block->successors[s]->id];
            if (target > place)
                continue;
            places[target].heads_huge_loop |= place - target >= huge_loop_size;
            if (places[target].heads_huge_loop)
                huge_loop_start = earlier(huge_loop_start, target);
            else
                tied_to = earlier(tied_to, target - 1);
        }
        places[place].is_tied = tied_to < place;
        places[place].is_in_huge_loop = huge_loop_start <= place;
        if (places[place].is_tied && places[place].heads_huge_loop)
            return false;
        if (places[place].is_tied)
            tied_to = earlier(tied_to, earliest_predecessor(&cutter->cuts, block));
    }
    return true;
}

static void cut_before(Cutter *cutter, IrValue *value) {
    cutter->filled = 0;
    cutter->first_place = cutter->cuts.places[value->block->id];
    Place place = cutter->places[cutter->first_place];
    vector_push(cutter->arena, &cutter->cuts.list,
                (Cut){value, place.heads_huge_loop && !value->previous, place.is_in_huge_loop});
}

static bool starts_slice(const Cutter *cutter, const IrBlock *block) {
    uint32_t place = cutter->cuts.places[block->id];
    if (place == 0 || cutter->places[place].heads_huge_loop)
        return true;
    bool is_full = cutter->filled >= (cutter->statement_end <= place ? 1 : 2) * cutter->size;
    return !cutter->places[place].is_tied &&
           (is_full || earliest_predecessor(&cutter->cuts, block) < cutter->first_place);
}

static bool can_part_from_previous(const IrValue *value) {
    return value->previous && value->next && value->op != IR_PARAMETER && value->op != IR_PHI && value->op != IR_RESULT;
}

static void note_use(Cuts *cuts, const IrValue *used) {
    if (used->block && cuts->slices[used->id] != cuts->list.count - 1)
        cuts->is_exported[used->id] = true;
}

// A phi uses its argument at the end of the predecessor.
static void pass_edge(Cutter *cutter, const IrBlock *from, int successor) {
    Cuts *cuts = &cutter->cuts;
    for (const IrValue *phi = from->successors[successor]->first; phi->op == IR_PHI; phi = phi->next)
        note_use(cuts, phi->arguments[cuts->edges[from->id].predecessor[successor]]);
    uint32_t target = cuts->places[from->successors[successor]->id];
    if (target > cutter->statement_end && target < cuts->places[from->id] + NEAR_JUMP)
        cutter->statement_end = target;
}

static void pass_block(Cutter *cutter, const IrBlock *block, bool is_tied) {
    Cuts *cuts = &cutter->cuts;
    if (starts_slice(cutter, block))
        cut_before(cutter, block->first);
    FOR_EACH_VALUE (value, block) {
        if (cutter->filled >= 2 * cutter->size && !is_tied && can_part_from_previous(value))
            cut_before(cutter, value);
        cutter->filled++;
        cuts->slices[value->id] = cuts->list.count - 1;
        for (uint32_t i = 0; value->op != IR_PHI && i < value->argument_count; i++)
            note_use(cuts, value->arguments[i]);
    }
    for (int s = 0; s < ir_successor_count(block); s++)
        pass_edge(cutter, block, s);
}

Cuts find_cuts(const IrFunction *function, uint32_t size, Arena *arena) {
    Cutter cutter = {
        .cuts = {.places = arena_array(arena, uint32_t, function->block_count),
                 .edges = ir_edge_indices(function, arena),
                 .slices = arena_array(arena, uint32_t, function->value_count),
                 .is_exported = arena_array(arena, bool, function->value_count)},
        .arena = arena,
        .size = size,
    };
    for (uint32_t place = 0; place < function->blocks.count; place++) {
        ir_fetch_ahead(function->blocks.items[place]);
        cutter.cuts.places[function->blocks.items[place]->id] = place;
    }
    if (!survey_places(&cutter, function, HUGE_LOOP_FACTOR * size))
        survey_places(&cutter, function, UINT32_MAX);
    for (uint32_t place = 0; place < function->blocks.count; place++)
        pass_block(&cutter, function->blocks.items[place], cutter.places[place].is_tied);
    return cutter.cuts;
}
