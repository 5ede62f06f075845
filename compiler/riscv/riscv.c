// The stages of the back end, in order.
#include <string.h>

#include "riscv/routine.h"

static void (*const stages[])(Routine *routine) = {
    search_switches,     separate_returns, order_blocks,       select_instructions,
    split_parameters,    find_live_ranges, coalesce_variables, allocate_registers,
    note_kept_registers, place_frame,      size_frame,         lay_out_routine,
};

static void generate_routine(Routine *routine) {
    for (size_t i = 0; i < COUNT_OF(stages); i++) {
        arena_reset(routine->scratch);
        stages[i](routine);
    }
    arena_reset(routine->arena);
}

static bool uses_stack_base(const IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++)
        FOR_EACH_VALUE (value, function->blocks.items[b])
            if (value->op == IR_PLACE && value->place == IR_PLACE_STACK_BASE)
                return true;
    return false;
}

static void prepare_stack(Emitter *out, const CallGraphNode *calls) {
    const IrModule *module = out->program->module;
    if (out->program->stack_overflow)
        emit_stack_limit(out);
    for (uint32_t i = 0; i < module->functions.count; i++) {
        if (calls[i].is_reached && uses_stack_base(module->functions.items[i])) {
            emit_stack_base(out);
            return;
        }
    }
}

// Where a routine's instructions are in the code.
typedef struct {
    uint32_t start, end;
} Extent;

// Gives the extents by function id.
static Extent *generate_routines(Program *program, CallGraphNode *calls, IrFunctions order, RiscvArenas arenas) {
    Extent *extents = arena_array(program->module->arena, Extent, program->module->functions.count);
    for (uint32_t i = 0; i < order.count; i++) {
        IrFunction *function = order.items[i];
        extents[function->id].start = program->code.count;
        generate_routine(&(Routine){program, function, arenas.routine, arenas.scratch, calls,
                                    calls[function->id].is_recursive, .frame = {0}});
        extents[function->id].end = program->code.count;
    }
    return extents;
}

// The user's routines go first, in the order of the source.
static void arrange_routines(Program *program, const CallGraphNode *calls, const Extent *extents) {
    const IrModule *module = program->module;
    Code generated = program->code;
    program->code = code_with_room(program, generated.count + generated.count / 8);
    for (int of_runtime = 0; of_runtime <= 1; of_runtime++) {
        for (uint32_t i = 0; i < module->functions.count; i++) {
            if (!calls[i].is_reached || module->functions.items[i]->is_runtime != of_runtime)
                continue;
            Emitter out = emit_routine(program, function_label(module->functions.items[i]));
            if (i == 0) {
                prepare_stack(&out, calls);
                emit_near_base(&out);
            }
            for (uint32_t k = extents[i].start; k < extents[i].end; k++)
                vector_push(out.arena, out.code, generated.items[k]);
        }
    }
}

static void note_globals(const Program *program, Origins *origins) {
    const IrModule *module = program->module;
    for (uint32_t i = 0; i < module->globals.count; i++) {
        const Label *label = &program->labels.items[global_label(module, module->globals.items[i])];
        const char *name = label->is_used ? arena_copy(module->arena, label->name, strlen(label->name)) : NULL;
        vector_push(module->arena, &origins->globals, name);
    }
}

void riscv_emit(IrModule *module, const RiscvTarget *target, RiscvArenas arenas, Builder *text, Origins *origins) {
    Arena *scratch = arenas.scratch;
    Program program = program_new(module, target);
    IrFunctions order = {0};
    CallGraphNode *calls = analyse_calls(&program, scratch, &order);
    find_near_candidates(&program);
    const Extent *extents = generate_routines(&program, calls, order, arenas);
    // A huge routine leaves them large.
    arena_free(arenas.routine);
    arena_free(scratch);
    arrange_routines(&program, calls, extents);
    emit_fault_stubs(&program);
    lengthen_jumps(&program, scratch);
    mark_used_data(&program);
    name_labels(&program, scratch);
    if (origins)
        note_globals(&program, origins);

    builder_add(text, "# ");
    write_comment_text(text, target->heading, strlen(target->heading));
    builder_add_char(text, '\n');
    write_code(&program, text, origins);
    write_data(&program, text);
}
