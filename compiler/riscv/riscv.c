// The stages of the back end, in order.
#include <string.h>

#include "riscv/routine.h"

static void generate_routine(Routine *routine) {
    order_blocks(routine);
    select_instructions(routine);
    split_parameters(routine);
    find_live_ranges(routine);
    coalesce_variables(routine);
    allocate_registers(routine);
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

static void generate_routines(Program *program, const CallGraphNode *calls, bool of_runtime, Arena *scratch) {
    for (uint32_t i = 0; i < program->module->functions.count; i++) {
        IrFunction *function = program->module->functions.items[i];
        if (!calls[i].is_reached || function->is_runtime != of_runtime)
            continue;
        Emitter out = emit_routine(program, function_label(function));
        if (i == 0)
            prepare_stack(&out, calls);
        arena_reset(scratch);
        generate_routine(&(Routine){program, function, scratch, .is_recursive = calls[i].is_recursive});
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
    const CallGraphNode *calls = analyse_calls(&program, scratch);
    generate_routines(&program, calls, false, scratch);
    generate_routines(&program, calls, true, scratch);
    emit_fault_stubs(&program);
    arena_reset(scratch);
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
