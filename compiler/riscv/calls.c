// What calls do to registers. A routine is generated after those that it calls, so it knows which registers they
// really overwrite, and can keep its variables in the rest. A variable in one of the others is saved around the call.
#include "riscv/routine.h"

static void note_register(RegisterSet *sets, Operand operand) {
    if (operand.kind == OPERAND_REGISTER)
        sets[bank_of_register((Register)operand.value)] |= bit_in_bank((Register)operand.value);
}

// A callee that is not generated yet keeps none.
static void note_callee(const Routine *routine, RegisterSet *sets, const Step *call) {
    const RegisterSet *kept = routine->calls[call->label - FIXED_LABEL_COUNT].kept;
    for (Bank bank = 0; bank < BANK_COUNT; bank++)
        sets[bank] |= banks[bank].caller_saved & (is_optimized(routine) ? ~kept[bank] : ~0U);
}

void note_overwritten(const Routine *routine, const Step *call, RegisterSet *sets) {
    if (call->kind == STEP_SYSTEM_CALL)
        sets[BANK_INTEGER] |= REGISTER_RANGE(A0, A2) | REGISTER_BIT(A7);
    else
        note_callee(routine, sets, call);
    const Step *arguments = call - 1;
    for (uint32_t i = 0; i < arguments->result_count; i++)
        note_register(sets, arguments->results[i]);
}

// The collector sees only the stack and the saved registers, so a routine that leads to it keeps no other.
void note_kept_registers(Routine *routine) {
    if (routine->frame.is_inspected)
        return;
    RegisterSet written[BANK_COUNT] = {0};
    FOR_EACH_BLOCK (block, routine) {
        FOR_EACH_STEP (step, block) {
            if (is_call(step) || step->kind == STEP_TAIL_CALL)
                note_overwritten(routine, step, written);
            for (uint32_t i = 0; i < step->result_count; i++)
                note_register(written, step->results[i]);
        }
    }
    for (Bank bank = 0; bank < BANK_COUNT; bank++)
        routine->calls[routine->function->id].kept[bank] = ~written[bank];
}

static Step saving_step(Routine *routine, const CallSite *site, bool restores) {
    Step step = new_step(routine, STEP_MOVES, site->saved.count, site->saved.count);
    step.position = site->step->position;
    step.is_saving = true;
    for (uint32_t i = 0; i < site->saved.count; i++) {
        const Variable *variable = site->saved.items[i];
        if (restores || variable->refuge.kind == OPERAND_SLOT) {
            step.results[i] = restores ? variable->home : variable->refuge;
            step.sources[i] = restores ? variable->refuge : variable->home;
        }
    }
    return step;
}

// The saves go before the moves of the arguments, and the restores after those of the results.
static void save_in_block(Routine *routine, Block *block, const CallSite *site, const CallSite *end) {
    Steps old = block->steps;
    block->steps = (Steps){0};
    for (const Step *step = old.items; step < old.items + old.count; step++) {
        bool saves = site < end && site->saved.count > 0;
        if (saves && step + 1 == site->step)
            vector_push(routine->arena, &block->steps, saving_step(routine, site, false));
        vector_push(routine->arena, &block->steps, *step);
        if (saves && step == site->step + 1)
            vector_push(routine->arena, &block->steps, saving_step(routine, site, true));
        if (site < end && step == site->step + 1)
            site++;
    }
}

void save_around_calls(Routine *routine, const CallSite *sites, uint32_t count) {
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        bool saves = false;
        for (; end < count && sites[end].block == sites[first].block; end++)
            saves |= sites[end].saved.count > 0;
        if (saves)
            save_in_block(routine, sites[first].block, sites + first, sites + end);
    }
}
