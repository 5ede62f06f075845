// The stages of the back end, in order.
#include <string.h>

#include "riscv/routine.h"

static void generate_routine(Routine *routine) {
    search_switches(routine);
    separate_returns(routine);
    order_blocks(routine);
    select_instructions(routine);
    split_parameters(routine);
    find_live_ranges(routine);
    coalesce_variables(routine);
    allocate_registers(routine);
    note_kept_registers(routine);
    place_frame(routine);
    size_frame(routine);
    lay_out_routine(routine);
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
static Extent *generate_routines(Program *program, CallGraphNode *calls, Functions order, Arena *scratch) {
    Extent *extents = arena_array(program->module->arena, Extent, program->module->functions.count);
    for (uint32_t i = 0; i < order.count; i++) {
        IrFunction *function = order.items[i];
        arena_reset(scratch);
        extents[function->id].start = program->code.count;
        generate_routine(&(Routine){program, function, scratch, calls, calls[function->id].is_recursive, .frame = {0}});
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

void riscv_emit(IrModule *module, const RiscvTarget *target, Arena *scratch, Builder *text, Origins *origins) {
    Program program = program_new(module, target);
    Functions order = {0};
    CallGraphNode *calls = analyse_calls(&program, scratch, &order);
    find_near_candidates(&program);
    arrange_routines(&program, calls, generate_routines(&program, calls, order, scratch));
    emit_fault_stubs(&program);
    arena_free(scratch); // a huge routine leaves it large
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
