// Decides where a routine makes its frame: as late as it can, so that a path such as the base case of a recursion
// runs with none. Once made, the frame stays until the routine returns, unless it was only for a cold call.
#include <string.h>

#include "riscv/routine.h"

// Each is a copy of the prologue.
enum { MOST_FRAME_MAKERS = 5 };

typedef VECTOR(Block *) Worklist;

static bool is_in_frame(const Routine *routine, Operand operand) {
    if (operand.kind == OPERAND_REGISTER && !is_reserved(routine, (Register)operand.value))
        return (bit_in_bank(operand.value) & banks[bank_of_register(operand.value)].callee_saved) != 0;
    return operand.kind == OPERAND_SLOT || operand.kind == OPERAND_INCOMING || operand.kind == OPERAND_OUTGOING;
}

// A cold block whose only need is a call can borrow the frame.
static bool needs_frame(const Routine *routine, Block *block) {
    FOR_EACH_STEP (step, block) {
        if (step->kind == STEP_CALL || step->is_saving) {
            if (!block->is_cold)
                return true;
            block->borrows_frame = true;
            continue;
        }
        FOR_EACH_OPERAND (operand, step)
            if (is_in_frame(routine, *operand))
                return true;
    }
    return false;
}

static void give_frame(Routine *routine, Worklist *pending, Block *block) {
    if (!block->has_frame) {
        block->has_frame = block->makes_frame = true;
        block->borrows_frame = false;
        vector_push(routine->scratch, pending, block);
    }
}

// A block that is entered with a frame from one side must be entered with one from every side.
static void spread_frame(Routine *routine, Worklist *pending) {
    while (pending->count > 0) {
        const Block *block = vector_pop(pending);
        for (int s = 0; s < block->successor_count; s++) {
            Block *next = block->successors[s];
            give_frame(routine, pending, next);
            if (!next->makes_frame)
                continue;
            next->makes_frame = false;
            for (uint32_t i = 0; i < next->predecessor_count; i++)
                give_frame(routine, pending, next->predecessors[i]);
        }
    }
}

// Where both ways out of a block would make the frame, one prologue before the branch serves them.
static void join_makers(Routine *routine, Worklist *pending) {
    for (uint32_t b = routine->block_count; b-- > 0;) {
        Block *block = &routine->blocks[b];
        int count = block->successor_count;
        if (!block->has_frame && count > 0 && block->successors[0]->has_frame &&
            block->successors[count - 1]->has_frame) {
            give_frame(routine, pending, block);
            spread_frame(routine, pending);
        }
    }
}

void place_frame(Routine *routine) {
    Worklist pending = {0};
    FOR_EACH_BLOCK (block, routine) {
        block->has_frame = block->makes_frame = block->borrows_frame = false;
        if (needs_frame(routine, block))
            give_frame(routine, &pending, block);
    }
    spread_frame(routine, &pending);
    join_makers(routine, &pending);

    uint32_t makers = 0;
    FOR_EACH_BLOCK (block, routine)
        makers += block->makes_frame;
    if (makers > MOST_FRAME_MAKERS || routine->frame.is_inspected || is_top_level(routine) || !is_optimized(routine)) {
        give_frame(routine, &pending, routine->blocks);
        spread_frame(routine, &pending);
    }
}

static void prepend_step(Routine *routine, Block *block, Step step) {
    vector_push(routine->arena, &block->steps, step);
    memmove(block->steps.items + 1, block->steps.items, (block->steps.count - 1) * sizeof(Step));
    block->steps.items[0] = step;
}

// Gives the blocks that have a frame a variable of their own in place of `parameter`, if they use it.
static Operand rename_in_frame(Routine *routine, Operand parameter) {
    Operand copy = NO_OPERAND;
    FOR_EACH_BLOCK (block, routine) {
        if (!block->has_frame)
            continue;
        FOR_EACH_STEP (step, block) {
            FOR_EACH_OPERAND (operand, step) {
                if (!is_same_operand(*operand, parameter))
                    continue;
                if (copy.kind == OPERAND_NONE)
                    copy = new_variable_like(routine, parameter, routine->variables.items[parameter.value].bank,
                                             NO_OPERAND);
                *operand = copy;
            }
        }
    }
    return copy;
}

// A parameter that lives across a call would move to a saved register on entry, and so need the frame at once.
// It is copied where the frame is made instead.
void split_parameters(Routine *routine) {
    place_frame(routine);
    if (routine->blocks[0].has_frame)
        return;
    const Step parameters = routine->blocks[0].steps.items[0];
    uint32_t count = parameters.result_count;
    Operand *copies = arena_array(routine->scratch, Operand, count);
    for (uint32_t i = 0; i < count; i++)
        if (parameters.results[i].kind == OPERAND_VARIABLE)
            copies[i] = rename_in_frame(routine, parameters.results[i]);

    FOR_EACH_BLOCK (block, routine) {
        if (!block->makes_frame)
            continue;
        Step moves = new_step(routine, STEP_MOVES, count, count);
        moves.keeps_apart = true;
        moves.position = routine->function->position;
        for (uint32_t i = 0; i < count; i++) {
            moves.results[i] = copies[i];
            if (copies[i].kind == OPERAND_VARIABLE)
                moves.sources[i] = parameters.results[i];
        }
        prepend_step(routine, block, moves);
    }
}
