// Register allocation by priority. The variables that are used most for the time that they live choose first; each
// takes one register that is free for all of its life, or else a slot of the frame. A call takes the caller-saved
// registers for a moment, so whatever lives across it finds only the saved ones free.
#include <stdlib.h>

#include "riscv/occupancy.h"

// Saving a register for the caller, and restoring it.
enum { SAVING_COST = 2 };

#define SYSTEM_CALL_REGISTERS (REGISTER_RANGE(A0, A2) | REGISTER_BIT(A7))

typedef struct Hint Hint;

// The other side of a move: sharing its register saves the move.
struct Hint {
    Operand partner;
    float frequency;
    Hint *next;
};

typedef struct {
    float priority;
    uint32_t variable;
} Turn;

typedef struct {
    Routine *routine;
    Occupancy occupancy[BANK_COUNT];
    Hint **hints; // by variable
} Allocator;

static void weigh(Allocator *allocator, Operand operand, float frequency, bool slot_costs_more) {
    if (operand.kind != OPERAND_VARIABLE)
        return;
    Variable *variable = &allocator->routine->variables.items[operand.value];
    variable->weight += frequency;
    if (slot_costs_more)
        variable->slot_cost += frequency;
}

static void weigh_move_side(Allocator *allocator, Operand side, Operand partner, float frequency) {
    if (side.kind != OPERAND_VARIABLE)
        return;
    // A saved register would need a move here just as a slot needs a load or store. In a loop the move is still better.
    weigh(allocator, side, frequency, partner.kind != OPERAND_REGISTER || frequency > 1);
    Hint *hint = arena_new(allocator->routine->arena, Hint);
    *hint = (Hint){partner, frequency, allocator->hints[side.value]};
    allocator->hints[side.value] = hint;
}

static void weigh_moves(Allocator *allocator, const Step *moves, float frequency) {
    for (uint32_t i = 0; i < moves->result_count; i++) {
        Operand result = moves->results[i];
        Operand source = moves->sources[i];
        if (!is_same_operand(result, source)) {
            weigh_move_side(allocator, result, source, frequency);
            weigh_move_side(allocator, source, result, frequency);
        }
    }
}

static void survey_block(Allocator *allocator, const Block *block) {
    Moment moment = block->moments.first;
    FOR_EACH_STEP (step, block) {
        switch (step->kind) {
        case STEP_CALL:
            for (Bank bank = 0; bank < bank_count(allocator->routine->program); bank++)
                occupancy_take(&allocator->occupancy[bank], (Range){moment, moment}, banks[bank].caller_saved);
            break;
        case STEP_SYSTEM_CALL:
            occupancy_take(&allocator->occupancy[BANK_INTEGER], (Range){moment, moment}, SYSTEM_CALL_REGISTERS);
            break;
        case STEP_MOVES: weigh_moves(allocator, step, block->frequency); break;
        case STEP_FAULT: break;
        default:
            FOR_EACH_OPERAND (operand, step)
                weigh(allocator, *operand, block->frequency, true);
            break;
        }
        moment += 2;
    }
}

static Operand home_of(const Routine *routine, Operand operand) {
    return operand.kind == OPERAND_VARIABLE ? routine->variables.items[operand.value].home : operand;
}

// The free register that saves the most moves, or ZERO when none is free.
static Register choose_register(const Allocator *allocator, uint32_t index) {
    const Variable *variable = &allocator->routine->variables.items[index];
    const Ranges *live = &variable->live;
    RegisterSet taken = 0;
    for (uint32_t i = 0; i < live->count; i++)
        taken |= occupancy_during(&allocator->occupancy[variable->bank], live->items[i]);

    float savings[ALL_REGISTER_COUNT] = {0};
    for (const Hint *hint = allocator->hints[index]; hint; hint = hint->next) {
        Operand home = home_of(allocator->routine, hint->partner);
        if (home.kind == OPERAND_REGISTER)
            savings[home.value] += hint->frequency;
    }

    Register best = ZERO;
    for (const Register *candidate = banks[variable->bank].preference; *candidate != ZERO; candidate++)
        if (!(taken & bit_in_bank(*candidate)) && (best == ZERO || savings[*candidate] > savings[best]))
            best = *candidate;
    return best;
}

static void allocate_variable(Allocator *allocator, uint32_t index) {
    Routine *routine = allocator->routine;
    Variable *variable = &routine->variables.items[index];
    Register chosen = choose_register(allocator, index);
    RegisterSet *saved = &routine->frame.saved[variable->bank];
    RegisterSet to_save =
        is_top_level(routine) ? 0 : bit_in_bank(chosen) & banks[variable->bank].callee_saved & ~*saved;
    bool slot_is_cheaper = to_save && variable->slot_cost < SAVING_COST && is_optimized(routine);
    if (chosen == ZERO || slot_is_cheaper) {
        if (variable->home.kind == OPERAND_NONE) {
            variable->home = (Operand){OPERAND_SLOT, (int32_t)routine->frame.slot_count, variable->is_double};
            routine->frame.slot_count += variable->is_double ? 2 : 1;
        }
        return;
    }
    variable->home = (Operand){OPERAND_REGISTER, (int32_t)chosen, variable->is_double};
    *saved |= to_save;
    for (uint32_t i = 0; i < variable->live.count; i++)
        occupancy_take(&allocator->occupancy[variable->bank], variable->live.items[i], bit_in_bank(chosen));
}

static float priority_of(const Variable *variable) {
    uint32_t length = 0;
    for (uint32_t i = 0; i < variable->live.count; i++)
        length += variable->live.items[i].last - variable->live.items[i].first + 1;
    return variable->weight / (float)length;
}

static int compare_turns(const void *left, const void *right) {
    const Turn *a = left;
    const Turn *b = right;
    if (a->priority != b->priority)
        return a->priority > b->priority ? -1 : 1;
    return (a->variable > b->variable) - (a->variable < b->variable);
}

void allocate_registers(Routine *routine) {
    Allocator allocator = {routine, .hints = arena_array(routine->arena, Hint *, routine->variables.count)};
    for (Bank bank = 0; bank < bank_count(routine->program); bank++)
        allocator.occupancy[bank] = occupancy_new(routine->arena, routine->moment_count);
    FOR_EACH_BLOCK (block, routine)
        survey_block(&allocator, block);

    Turn *turns = arena_array(routine->arena, Turn, routine->variables.count);
    uint32_t turn_count = 0;
    for (uint32_t i = 0; i < routine->variables.count; i++)
        if (routine->variables.items[i].live.count > 0)
            turns[turn_count++] = (Turn){priority_of(&routine->variables.items[i]), i};
    if (turn_count > 1)
        qsort(turns, turn_count, sizeof(Turn), compare_turns);
    for (uint32_t i = 0; i < turn_count; i++)
        allocate_variable(&allocator, turns[i].variable);

    FOR_EACH_BLOCK (block, routine)
        FOR_EACH_STEP (step, block)
            FOR_EACH_OPERAND (operand, step)
                *operand = home_of(routine, *operand);
}
