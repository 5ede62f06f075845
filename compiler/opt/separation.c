// After a failed check the program goes on, so its path joins the good one, and what follows must test again what the
// good path already knows. Here the failed paths get a cold copy of that code, and join only after its last test.
#include "base/map.h"
#include "opt/duplicate.h"
#include "opt/growth.h"
#include "opt/passes.h"

// In blocks: how far back a test may look for the join that hides its answer.
enum { MAX_DISTANCE = 120 };

// Places are indices in the flow's order. A smaller one lies further back.
static const uint32_t NOWHERE = UINT32_MAX;

typedef struct {
    uint32_t cold_call; // where a cold call has joined the path, hiding what memory holds
    uint32_t needs;     // from where the paths must be apart, for a test here or further on
} Separation;

typedef struct {
    IrFlow flow;
    Arena *scratch;
    Separation *blocks;  // by block id
    uint32_t *phi_joins; // by value id: the first join with a cold path that a phi depends on
    Map checks;          // from what is tested to the latest block that tests it
} Separator;

static uint32_t earlier(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static uint32_t place_of(const Separator *separator, const IrBlock *block) {
    return separator->flow.blocks[block->id].order;
}

// A header is never copied, since the loop would have a second way in.
static bool can_copy(const Separator *separator, const IrBlock *block) {
    const IrLoop *loop = separator->flow.blocks[block->id].loop;
    return !block->is_cold && !(loop && loop->header == block);
}

static bool has_call(const IrBlock *block) {
    FOR_EACH_VALUE (value, block)
        if (value->op == IR_CALL)
            return true;
    return false;
}

static uint32_t join_behind(const Separator *separator, const IrValue *value) {
    return value->op == IR_PHI && can_copy(separator, value->block) ? separator->phi_joins[value->id] : NOWHERE;
}

static void note_joins(Separator *separator, const IrBlock *block) {
    uint32_t place = place_of(separator, block);
    uint32_t join = NOWHERE;
    uint32_t cold_call = NOWHERE;
    for (uint32_t i = 0; i < block->predecessors.count; i++) {
        const IrBlock *from = block->predecessors.items[i];
        if (from->is_cold)
            join = place;
        cold_call = earlier(cold_call, from->is_cold && has_call(from) ? place : separator->blocks[from->id].cold_call);
    }
    separator->blocks[block->id].cold_call = cold_call;
    for (const IrValue *phi = block->first; phi->op == IR_PHI; phi = phi->next) {
        separator->phi_joins[phi->id] = join;
        for (uint32_t i = 0; i < phi->argument_count; i++)
            separator->phi_joins[phi->id] =
                earlier(separator->phi_joins[phi->id], join_behind(separator, phi->arguments[i]));
    }
}

// Two tests with one key are almost surely the same; if not, some code is copied for nothing.
static uint64_t test_key(const IrValue *condition) {
    bool is_comparison = ir_compares_integers(condition);
    uint64_t key = is_comparison ? condition->op : condition->id;
    for (uint32_t i = 0; is_comparison && i < 2; i++) {
        const IrValue *operand = condition->arguments[i];
        key = key * 0x9E3779B97F4A7C15U + (operand->op == IR_CONSTANT ? ~(uint64_t)operand->integer : operand->id);
    }
    return key << 1 | 1;
}

// From where the paths must be apart for the check that ends the block to be answered.
static uint32_t find_need(Separator *separator, IrBlock *block) {
    const IrValue *condition = block->last->arguments[0];
    uint32_t need = earlier(join_behind(separator, condition), separator->blocks[block->id].cold_call);
    const IrBlock *twin = map_get(&separator->checks, test_key(condition));
    map_put(separator->scratch, &separator->checks, test_key(condition), block);
    if (twin && separator->flow.blocks[twin->id].loop == separator->flow.blocks[block->id].loop)
        need = earlier(need, place_of(separator, twin) + 1);
    return need != NOWHERE && place_of(separator, block) - need <= MAX_DISTANCE ? need : NOWHERE;
}

// Returns whether any check would gain.
static bool find_needs(Separator *separator, const IrFunction *function) {
    bool found = false;
    for (uint32_t i = 0; i < separator->flow.count; i++) {
        IrBlock *block = separator->flow.order[i];
        separator->blocks[block->id] = (Separation){NOWHERE, NOWHERE};
        if (can_copy(separator, block))
            note_joins(separator, block);
        if (!block->is_cold && ir_branches_to_cold(block) &&
            (function->runs_often || ir_loop_depth(&separator->flow, block))) {
            separator->blocks[block->id].needs = find_need(separator, block);
            found |= separator->blocks[block->id].needs != NOWHERE;
        }
    }
    for (uint32_t i = separator->flow.count; found && i-- > 0;) {
        const IrBlock *block = separator->flow.order[i];
        uint32_t *needs = &separator->blocks[block->id].needs;
        for (int s = 0; s < ir_successor_count(block); s++)
            if (can_copy(separator, block->successors[s]))
                *needs = earlier(*needs, separator->blocks[block->successors[s]->id].needs);
    }
    return found;
}

bool separate_failed_paths(IrFunction *function, Arena *scratch) {
    if (function->is_runtime || !can_grow(function->module))
        return false;
    Separator separator = {
        .flow = ir_flow_loops(function, scratch),
        .scratch = scratch,
        .blocks = arena_array(scratch, Separation, function->block_count),
        .phi_joins = arena_array(scratch, uint32_t, function->value_count),
    };
    if (!find_needs(&separator, function))
        return false;
    bool *is_chosen = arena_array(scratch, bool, function->block_count);
    for (uint32_t i = 0; i < separator.flow.count && can_grow(function->module); i++) {
        const IrBlock *block = separator.flow.order[i];
        if (!can_copy(&separator, block) || separator.blocks[block->id].needs > i)
            continue;
        for (uint32_t p = 0; p < block->predecessors.count; p++)
            is_chosen[block->id] |=
                block->predecessors.items[p]->is_cold || is_chosen[block->predecessors.items[p]->id];
        FOR_EACH_VALUE (value, block)
            function->module->growth += is_chosen[block->id];
    }
    Duplicator duplicator = {.function = function, .scratch = scratch};
    duplicate_for_cold_edges(&duplicator, is_chosen);
    return duplicator_finish(&duplicator);
}
