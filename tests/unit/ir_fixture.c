#include "ir_fixture.h"

#include <stdlib.h>

#include "ir/fold.h"
#include "ir/inspect.h"
#include "opt/pipeline.h"

enum { WORD = 4, GLOBAL_SPACING = 1024, MAX_RESULTS = 2 };

int fixture_set_up(void **state) {
    *state = calloc(1, sizeof(Fixture));
    if (!*state)
        return -1;
    fixture_clear(*state);
    return 0;
}

int fixture_tear_down(void **state) {
    fixture_clear(*state);
    free(*state);
    return 0;
}

void fixture_clear(Fixture *fixture) {
    arena_free(&fixture->arena);
    arena_free(&fixture->scratch);
    arena_free(&fixture->slicing);
    fixture->module = (IrModule){.arena = &fixture->arena, .layout = {WORD, 2 * WORD}};
}

IrFunction *fixture_function(Fixture *fixture, uint32_t parameter_count, uint32_t result_count) {
    IrFunction *function = ir_function_new(&fixture->module, "f");
    while (function->parameters.count < parameter_count)
        vector_push(&fixture->arena, &function->parameters, IR_I32);
    while (function->results.count < result_count)
        vector_push(&fixture->arena, &function->results, IR_I32);
    return function;
}

IrGlobal *fixture_global(Fixture *fixture, uint32_t words) {
    IrGlobal *global = ir_global_new(&fixture->module, "g");
    while (global->data.count < words)
        vector_push(&fixture->arena, &global->data, (IrDatum){.type = IR_I32});
    return global;
}

IrValue *build_print(IrBuilder *builder, IrValue *value) {
    return ir_build_add(builder, ir_operation(builder->function, IR_SYSTEM_CALL, IR_I32, value, NULL));
}

void fixture_verify(Fixture *fixture) {
    for (uint32_t i = 0; i < fixture->module.functions.count; i++) {
        const char *flaw = ir_verify(fixture->module.functions.items[i], &fixture->scratch);
        if (flaw)
            fail_msg("%s", flaw);
    }
}

void fixture_run_passes(Fixture *fixture, bool optimize) {
    Pipeline pipeline = {
        .module = &fixture->module,
        .scratch = &fixture->scratch,
        .slicing = &fixture->slicing,
        .optimize = optimize,
        .verify = true,
        .slices_finely = fixture->slices_finely,
    };
    pipeline_run(&pipeline);
    if (pipeline.flaw)
        fail_msg("%s", pipeline.flaw);
}

uint32_t count_operations(const IrFunction *function, IrOp op) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++)
        FOR_EACH_VALUE (value, function->blocks.items[i])
            count += value->op == op;
    return count;
}

// ---- The interpreter

typedef struct {
    Fixture *fixture;
    Builder output;
    int32_t *memory;
} Machine;

typedef struct {
    const int32_t *parameters;
    int32_t *values, *spare;      // by value id
    int32_t results[MAX_RESULTS]; // of the latest call
} Activation;

static void run_function(Machine *machine, const IrFunction *function, const int32_t *parameters, int32_t *results);

static int32_t argument(const Activation *activation, const IrValue *user, uint32_t index) {
    const IrValue *value = user->arguments[index];
    if (value->op == IR_GLOBAL_ADDRESS)
        return (int32_t)(value->global->id + 1) * GLOBAL_SPACING;
    return value->op == IR_CONSTANT ? value->integer : activation->values[value->id];
}

static int32_t *word_at(const Machine *machine, const Activation *activation, const IrValue *access) {
    const IrModule *module = &machine->fixture->module;
    uint32_t address = (uint32_t)argument(activation, access, 0) + (uint32_t)access->access.offset;
    assert_in_range(address / GLOBAL_SPACING, 1, module->globals.count);
    assert_true(address % GLOBAL_SPACING / WORD < module->globals.items[address / GLOBAL_SPACING - 1]->data.count);
    return &machine->memory[address / WORD];
}

static int32_t run_call(Machine *machine, Activation *activation, const IrValue *call) {
    int32_t *arguments = arena_array(&machine->fixture->scratch, int32_t, call->argument_count);
    for (uint32_t i = 0; i < call->argument_count; i++)
        arguments[i] = argument(activation, call, i);
    run_function(machine, call->callee, arguments, activation->results);
    return activation->results[0];
}

static int32_t run_value(Machine *machine, Activation *activation, const IrValue *value) {
    int32_t first = value->argument_count && value->op != IR_PHI ? argument(activation, value, 0) : 0;
    int32_t result = 0;
    switch (value->op) {
    case IR_PARAMETER: return activation->parameters[value->index];
    case IR_PHI: return activation->spare[value->id];
    case IR_LOAD: return *word_at(machine, activation, value);
    case IR_STORE: return *word_at(machine, activation, value) = argument(activation, value, 1);
    case IR_CALL: return run_call(machine, activation, value);
    case IR_RESULT: return activation->results[value->index];
    case IR_FAULT: builder_add(&machine->output, "F "); return 0;
    case IR_SYSTEM_CALL: builder_format(&machine->output, "%d ", first); return first;
    default:
        assert_true(
            ir_fold_integers(value->op, first, argument(activation, value, value->argument_count - 1), &result));
        return result;
    }
}

static void run_function(Machine *machine, const IrFunction *function, const int32_t *parameters, int32_t *results) {
    Activation activation = {.parameters = parameters,
                             .values = arena_array(&machine->fixture->scratch, int32_t, function->value_count),
                             .spare = arena_array(&machine->fixture->scratch, int32_t, function->value_count)};
    const IrBlock *block = function->blocks.items[0];
    for (;;) {
        const IrValue *last = block->last;
        for (const IrValue *value = block->first; value != last; value = value->next)
            activation.values[value->id] = run_value(machine, &activation, value);
        if (last->op == IR_RETURN)
            break;
        const IrBlock *next = block->successors[last->op == IR_BRANCH && !argument(&activation, last, 0)];
        uint32_t edge = 0;
        while (next->predecessors.items[edge] != block)
            edge++;
        for (const IrValue *phi = next->first; phi->op == IR_PHI; phi = phi->next)
            activation.spare[phi->id] = argument(&activation, phi, edge);
        block = next;
    }
    for (uint32_t i = 0; i < block->last->argument_count; i++)
        results[i] = argument(&activation, block->last, i);
}

const char *fixture_interpret(Fixture *fixture) {
    size_t words = (fixture->module.globals.count + 1) * GLOBAL_SPACING / WORD;
    Machine machine = {fixture, {.arena = &fixture->arena}, arena_array(&fixture->scratch, int32_t, words)};
    int32_t none[MAX_RESULTS] = {0};
    run_function(&machine, fixture->module.functions.items[0], none, none);
    return builder_text(&machine.output);
}
