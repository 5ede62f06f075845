// Register allocation by priority. The variables that are used most for the time that they live choose first. Each
// takes what costs the fewest instructions: a register that is free for all of its life, or else a slot of the frame.
// A register costs its saving: once for the caller if it is a saved one, or around each call that overwrites it.
#include <stdlib.h>

#include "riscv/occupancy.h"

// Saving a register and restoring it.
enum { SAVING_COST = 2 };

// Bounds the work for one variable, and the code that saves it.
enum { MOST_CALLS_SAVED_AROUND = 24 };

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
    VECTOR(CallSite) sites;
    uint32_t *sites_before; // by step: how many calls come before it
    float frame_frequency;  // how often the frame is made
    VECTOR(CallSite *) crossed;
} Allocator;

static void weigh(Allocator *allocator, Operand operand, float frequency) {
    if (operand.kind == OPERAND_VARIABLE)
        allocator->routine->variables.items[operand.value].weight += frequency;
}

static void weigh_move_side(Allocator *allocator, Operand side, Operand partner, float frequency) {
    if (side.kind != OPERAND_VARIABLE)
        return;
    weigh(allocator, side, frequency);
    Hint *hint = arena_new(allocator->routine->scratch, Hint);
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

static void survey_block(Allocator *allocator, Block *block) {
    uint32_t number = block->moments.first / 2;
    if (block->makes_frame)
        allocator->frame_frequency += block->frequency;
    FOR_EACH_STEP (step, block) {
        if (is_call(step)) {
            CallSite site = {block, .step = step};
            note_overwritten(allocator->routine, step, site.overwritten);
            vector_push(allocator->routine->scratch, &allocator->sites, site);
        } else if (step->kind == STEP_MOVES) {
            weigh_moves(allocator, step, block->frequency);
        } else if (step->kind != STEP_FAULT) {
            FOR_EACH_OPERAND (operand, step)
                weigh(allocator, *operand, block->frequency);
        }
        allocator->sites_before[++number] = allocator->sites.count;
    }
}

static Operand home_of(const Routine *routine, Operand operand) {
    return operand.kind == OPERAND_VARIABLE ? routine->variables.items[operand.value].home : operand;
}

// Lists the calls that a variable lives across, unless they are too many to save it around.
static bool list_crossed_calls(Allocator *allocator, const Ranges *live) {
    uint32_t most = is_optimized(allocator->routine) ? MOST_CALLS_SAVED_AROUND : 0;
    allocator->crossed.count = 0;
    for (uint32_t i = 0; i < live->count; i++) {
        uint32_t end = allocator->sites_before[live->items[i].last / 2 + 1];
        for (uint32_t site = allocator->sites_before[(live->items[i].first + 1) / 2]; site < end; site++) {
            if (allocator->crossed.count == most)
                return false;
            vector_push(allocator->routine->scratch, &allocator->crossed, &allocator->sites.items[site]);
        }
    }
    return true;
}

// The instructions that make a constant or an address.
static float cost_of_making(Operand constant) {
    bool is_short = constant.kind == OPERAND_CONSTANT && !constant.is_double && fits_immediate(constant.value);
    return is_short ? 1 : 2;
}

// What a variable costs, in instructions, with no register and with each of its bank.
typedef struct {
    float without, with_any, with[REGISTER_COUNT];
} Costs;

static void add_move_costs(const Allocator *allocator, uint32_t index, Costs *costs) {
    const Variable *variable = &allocator->routine->variables.items[index];
    for (const Hint *hint = allocator->hints[index]; hint; hint = hint->next) {
        Operand home = home_of(allocator->routine, hint->partner);
        if (variable->home.kind != OPERAND_NONE) {
            // A constant with no register is not made before the loop.
            costs->without -= 2 * hint->frequency * cost_of_making(variable->home);
        } else if (home.kind == OPERAND_REGISTER) {
            costs->with_any += hint->frequency;
            if (bank_of_register((Register)home.value) == variable->bank)
                costs->with[home.value % REGISTER_COUNT] -= hint->frequency;
        }
    }
}

static void add_saving_costs(const Allocator *allocator, const Variable *variable, RegisterSet free, Costs *costs) {
    float each = variable->home.kind == OPERAND_NONE ? SAVING_COST : cost_of_making(variable->home);
    for (uint32_t i = 0; i < allocator->crossed.count; i++) {
        const CallSite *site = allocator->crossed.items[i];
        for (RegisterSet left = site->overwritten[variable->bank] & free; left != 0; left &= left - 1)
            costs->with[__builtin_ctz(left)] += each * site->block->frequency;
    }
}

static RegisterSet unsaved_registers(const Routine *routine, Bank bank) {
    return is_top_level(routine) ? 0 : banks[bank].callee_saved & ~routine->frame.saved[bank];
}

// The cheapest register, or ZERO when it is better to have none.
static Register choose_register(Allocator *allocator, uint32_t index) {
    const Routine *routine = allocator->routine;
    const Variable *variable = &routine->variables.items[index];
    RegisterSet taken = 0;
    if (!list_crossed_calls(allocator, &variable->live))
        taken = banks[variable->bank].caller_saved;
    for (uint32_t i = 0; i < variable->live.count; i++)
        taken |= occupancy_during(&allocator->occupancy[variable->bank], variable->live.items[i]);

    bool is_constant = variable->home.kind != OPERAND_NONE;
    Costs costs = {.without = variable->weight * (is_constant ? cost_of_making(variable->home) : 1)};
    add_move_costs(allocator, index, &costs);
    add_saving_costs(allocator, variable, ~taken, &costs);
    RegisterSet unsaved = unsaved_registers(routine, variable->bank);
    // Where nothing else needs a frame, a slot or a saved register brings one.
    float first_saving = SAVING_COST * (allocator->frame_frequency > 0 ? allocator->frame_frequency : 1);

    Register best = ZERO;
    float least = 0;
    for (const Register *candidate = banks[variable->bank].preference; *candidate != ZERO; candidate++) {
        if (taken & bit_in_bank(*candidate) || is_reserved(routine, *candidate))
            continue;
        float cost = costs.with[*candidate % REGISTER_COUNT] + (unsaved & bit_in_bank(*candidate) ? first_saving : 0);
        if (best == ZERO || cost < least) {
            best = *candidate;
            least = cost;
        }
        if (least <= 0 && costs.with_any == 0)
            break;
    }
    bool is_free = least <= 0 && !is_constant;
    return is_free || least + costs.with_any <= costs.without || !is_optimized(routine) ? best : ZERO;
}

static Operand new_slot(Routine *routine, const Variable *variable) {
    Operand slot = {OPERAND_SLOT, variable->is_double, (int32_t)routine->frame.slot_count};
    routine->frame.slot_count += variable->is_double ? 2 : 1;
    return slot;
}

static void allocate_variable(Allocator *allocator, uint32_t index) {
    Routine *routine = allocator->routine;
    Variable *variable = &routine->variables.items[index];
    Register chosen = choose_register(allocator, index);
    if (chosen == ZERO) {
        if (variable->home.kind == OPERAND_NONE)
            variable->home = new_slot(routine, variable);
        return;
    }
    RegisterSet bit = bit_in_bank(chosen);
    variable->refuge = variable->home;
    variable->home = (Operand){OPERAND_REGISTER, variable->is_double, (int32_t)chosen};
    routine->frame.saved[variable->bank] |= bit & unsaved_registers(routine, variable->bank);
    for (uint32_t i = 0; i < variable->live.count; i++)
        occupancy_take(&allocator->occupancy[variable->bank], variable->live.items[i], bit);
    for (uint32_t i = 0; i < allocator->crossed.count; i++) {
        CallSite *site = allocator->crossed.items[i];
        if (!(site->overwritten[variable->bank] & bit))
            continue;
        if (variable->refuge.kind == OPERAND_NONE)
            variable->refuge = new_slot(routine, variable);
        vector_push(routine->scratch, &site->saved, variable);
    }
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
    Allocator allocator = {routine, .hints = arena_array(routine->scratch, Hint *, routine->variables.count),
                           .sites_before = arena_array(routine->scratch, uint32_t, routine->moment_count / 2 + 1)};
    for (Bank bank = 0; bank < bank_count(routine->program); bank++)
        allocator.occupancy[bank] = occupancy_new(routine->scratch, routine->moment_count);
    FOR_EACH_BLOCK (block, routine)
        survey_block(&allocator, block);

    Turn *turns = arena_array(routine->scratch, Turn, routine->variables.count);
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
    save_around_calls(routine, allocator.sites.items, allocator.sites.count);
}
