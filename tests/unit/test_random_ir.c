// Random programs, shaped as lowering shapes them, must do the same with their variables in memory (which needs no
// SSA construction), in SSA form, and after the passes of each level.
#include "ir_fixture.h"

#include <stdlib.h>
#include <string.h>

enum { PROGRAMS = 1200, FUNCTIONS = 4, LOCALS = 3, GLOBALS = 2, ELEMENTS = 4, WORD = 4, DEPTH = 3 };

// A word that is an IrVariable, unless it has a global.
typedef struct {
    IrVariable variable;
    IrGlobal *global;
    int32_t offset;
} Slot;

typedef struct {
    Slot value, flag;
} Nullable;

typedef struct {
    Fixture *fixture;
    IrBuilder *builder;
    uint64_t random;
    bool in_memory;
    IrGlobal *array;
    Nullable variables[GLOBALS + LOCALS];
    IrValue *counter;
    IrBlock *handler, *loop_exit, *loop_step;
} Generator;

static uint32_t pick(Generator *generator, uint32_t count) {
    generator->random = generator->random * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(generator->random >> 33) % count;
}

static IrValue *integer(const Generator *generator, int32_t number) {
    return ir_integer(generator->builder->function, number);
}

static IrBlock *new_block(const Generator *generator) {
    return ir_block_new(generator->builder->function, NULL);
}

static Slot new_slot(Generator *generator) {
    if (generator->in_memory)
        return (Slot){.global = fixture_global(generator->fixture, 1)};
    return (Slot){.variable = ir_build_variable(generator->builder, IR_I32)};
}

static IrValue *read_slot(Generator *generator, Slot slot) {
    IrBuilder *builder = generator->builder;
    if (!slot.global)
        return ir_build_read(builder, slot.variable);
    return ir_build_load(builder, IR_I32, ir_global_address(builder->function, slot.global),
                         (IrAccess){.offset = slot.offset, .region = IR_REGION_GLOBAL});
}

static void write_slot(Generator *generator, Slot slot, IrValue *value) {
    IrBuilder *builder = generator->builder;
    if (slot.global)
        ir_build_store(builder, ir_global_address(builder->function, slot.global),
                       (IrAccess){.offset = slot.offset, .region = IR_REGION_GLOBAL}, value);
    else
        ir_build_write(builder, slot.variable, value);
}

// The runtime has no access to the user's globals.
static Nullable pick_variable(Generator *generator) {
    uint32_t first = generator->builder->function->is_runtime ? GLOBALS : 0;
    return generator->variables[first + pick(generator, GLOBALS + LOCALS - first)];
}

// ---- Expressions

static IrValue *expression(Generator *generator, int depth);

static void check(Generator *generator, IrValue *condition) {
    IrBlock *passed = new_block(generator);
    IrBlock *failed = new_block(generator);
    failed->is_cold = true;
    ir_build_branch(generator->builder, condition, passed, failed);
    ir_build_enter(generator->builder, failed);
    ir_build_add(generator->builder, ir_value_new(generator->builder->function, IR_FAULT, IR_VOID, 0));
    ir_build_jump(generator->builder, generator->handler);
    ir_build_enter(generator->builder, passed);
}

static IrValue *element_address(Generator *generator) {
    IrBuilder *builder = generator->builder;
    IrValue *index = expression(generator, 1);
    check(generator, ir_build_binary(builder, IR_BELOW, index, integer(generator, ELEMENTS)));
    IrValue *offset = ir_build_binary(builder, IR_MULTIPLY, index, integer(generator, WORD));
    return ir_build_binary(builder, IR_ADD, ir_global_address(builder->function, generator->array), offset);
}

static IrValue *operation(Generator *generator, int depth) {
    static const IrOp ops[] = {
        IR_ADD,        IR_ADD,   IR_SUBTRACT,        IR_MULTIPLY,           IR_DIVIDE, IR_REMAINDER, IR_AND,
        IR_OR,         IR_XOR,   IR_DIVIDE_UNSIGNED, IR_REMAINDER_UNSIGNED, IR_EQUAL,  IR_NOT_EQUAL, IR_LESS,
        IR_LESS_EQUAL, IR_BELOW, IR_BELOW_EQUAL};
    IrOp op = ops[pick(generator, COUNT_OF(ops))];
    IrValue *left = expression(generator, depth - 1);
    IrValue *right = expression(generator, depth - 1 - (int)pick(generator, 2));
    if (op == IR_DIVIDE || op == IR_REMAINDER || op == IR_DIVIDE_UNSIGNED || op == IR_REMAINDER_UNSIGNED)
        check(generator, right);
    return ir_build_binary(generator->builder, op, left, right);
}

static IrValue *call(Generator *generator) {
    IrFunction *caller = generator->builder->function;
    IrFunction *callee = caller->module->functions.items[caller->id + 1 + pick(generator, FUNCTIONS - 1 - caller->id)];
    Nullable argument = pick_variable(generator);
    IrValue *value = ir_value_new(caller, IR_CALL, IR_I32, 2);
    value->callee = callee;
    value->arguments[0] = read_slot(generator, argument.value);
    value->arguments[1] = pick(generator, 4) ? integer(generator, 1) : read_slot(generator, argument.flag);
    IrValue *flag = ir_operation(caller, IR_RESULT, IR_I32, ir_build_add(generator->builder, value), NULL);
    flag->index = 1;
    check(generator, ir_build_add(generator->builder, flag));
    return value;
}

static IrValue *expression(Generator *generator, int depth) {
    static const int32_t constants[] = {0, 0, 1, 1, 2, 3, 4, -1, -7, INT32_MIN, INT32_MAX};
    uint32_t kind = pick(generator, depth > 0 ? 11 : 5);
    if (kind < 2)
        return integer(generator, constants[pick(generator, COUNT_OF(constants))]);
    if (kind == 2 && generator->counter)
        return generator->counter;
    if (kind < 5) {
        Nullable variable = pick_variable(generator);
        check(generator, read_slot(generator, variable.flag));
        return read_slot(generator, variable.value);
    }
    if (kind == 5 && generator->builder->function->id + 1 < FUNCTIONS)
        return call(generator);
    if (kind == 6)
        return ir_build_load(generator->builder, IR_I32, element_address(generator),
                             (IrAccess){.region = IR_REGION_ELEMENT});
    return operation(generator, depth);
}

// ---- Statements

static void statements(Generator *generator, int depth);

static void assignment(Generator *generator, Nullable target, int depth) {
    IrBlock *done = new_block(generator);
    IrBlock *handler = generator->handler = new_block(generator);
    handler->is_cold = true;
    write_slot(generator, target.value, expression(generator, depth));
    write_slot(generator, target.flag, integer(generator, 1));
    ir_build_jump(generator->builder, done);
    ir_build_enter(generator->builder, handler);
    write_slot(generator, target.value, integer(generator, 0));
    write_slot(generator, target.flag, integer(generator, 0));
    ir_build_enter(generator->builder, done);
}

static void conditional(Generator *generator, int depth, IrBlock *done) {
    IrBlock *then = new_block(generator);
    IrBlock *otherwise = new_block(generator);
    ir_build_branch(generator->builder, expression(generator, 2), then, otherwise);
    ir_build_enter(generator->builder, then);
    statements(generator, depth - 1);
    IrBlock *const ways_out[] = {generator->loop_exit, generator->loop_step, otherwise, done, done};
    IrBlock *way_out = ways_out[pick(generator, COUNT_OF(ways_out))];
    ir_build_jump(generator->builder, way_out ? way_out : done);
    ir_build_enter(generator->builder, otherwise);
    statements(generator, depth - 2);
}

static void loop(Generator *generator, int depth, IrBlock *done) {
    IrBuilder *builder = generator->builder;
    Generator outer = *generator;
    Slot counter = new_slot(generator);
    IrBlock *header = new_block(generator);
    IrBlock *body = new_block(generator);
    IrBlock *step = new_block(generator);
    write_slot(generator, counter, integer(generator, (int32_t)pick(generator, 3) - 1));
    ir_build_enter_loop(builder, header);
    IrValue *limit = ir_build_binary(builder, IR_AND, expression(generator, 0), integer(generator, 3));
    generator->counter = read_slot(generator, counter);
    ir_build_branch(builder, ir_build_binary(builder, IR_LESS, generator->counter, limit), body, done);
    ir_build_enter(builder, body);
    generator->loop_exit = done;
    generator->loop_step = step;
    statements(generator, depth - 1);
    ir_build_enter(builder, step);
    write_slot(generator, counter,
               ir_build_binary(builder, IR_ADD, read_slot(generator, counter), integer(generator, 1)));
    ir_build_jump(builder, header);
    outer.random = generator->random;
    *generator = outer;
}

static void statements(Generator *generator, int depth) {
    for (uint32_t count = 1 + pick(generator, 3); count; count--) {
        IrBlock *done = generator->handler = new_block(generator);
        uint32_t kind = pick(generator, depth > 0 ? 8 : 4);
        if (kind < 2) {
            assignment(generator, pick_variable(generator), 2);
        } else if (kind == 2) {
            build_print(generator->builder, expression(generator, 2));
        } else if (kind == 3) {
            IrValue *address = element_address(generator);
            ir_build_store(generator->builder, address, (IrAccess){.region = IR_REGION_ELEMENT},
                           expression(generator, 1));
        } else {
            (kind < 6 ? conditional : loop)(generator, depth, done);
        }
        ir_build_enter(generator->builder, done);
    }
}

// ---- Programs

static void generate_body(Generator *generator, IrFunction *function) {
    IrBuilder *builder = generator->builder;
    ir_build_begin(builder, function, &generator->fixture->scratch);
    for (int i = GLOBALS; i < GLOBALS + LOCALS; i++) {
        Nullable *local = &generator->variables[i];
        local->value = new_slot(generator);
        local->flag = new_slot(generator);
        bool is_parameter = function->id && i == GLOBALS;
        write_slot(generator, local->value, is_parameter ? ir_build_parameter(builder, 0) : integer(generator, i));
        write_slot(generator, local->flag, is_parameter ? ir_build_parameter(builder, 1) : integer(generator, 1));
    }
    for (int i = 0; !function->id && i < GLOBALS; i++)
        assignment(generator, generator->variables[i], (int)pick(generator, 2));
    statements(generator, function->is_runtime ? (int)pick(generator, 2) : DEPTH);
    Nullable result = pick_variable(generator);
    IrValue *results[] = {read_slot(generator, result.value), read_slot(generator, result.flag)};
    if (!function->id)
        build_print(builder, results[0]);
    ir_build_return(builder, results, function->results.count);
    ir_build_end(builder);
}

static void generate(Fixture *fixture, uint64_t seed, bool in_memory) {
    fixture_clear(fixture);
    Generator generator = {.fixture = fixture, .builder = &fixture->builder, .random = seed, .in_memory = in_memory};
    generator.array = fixture_global(fixture, ELEMENTS);
    for (int i = 0; i < GLOBALS; i++) {
        IrGlobal *global = fixture_global(fixture, 2);
        generator.variables[i] = (Nullable){{.global = global}, {.global = global, .offset = WORD}};
    }
    fixture_function(fixture, 0, 0);
    for (int i = 1; i < FUNCTIONS; i++) {
        IrFunction *function = fixture_function(fixture, 2, 2);
        function->is_runtime = i >= FUNCTIONS - 1 - (int)(seed % 2);
        vector_push(&fixture->arena, &function->is_flag, false);
        vector_push(&fixture->arena, &function->is_flag, true);
    }
    for (int i = 0; i < FUNCTIONS; i++)
        generate_body(&generator, fixture->module.functions.items[i]);
}

static void expect_output(Fixture *fixture, const char *expected, int seed, const char *stage) {
    const char *output = fixture_interpret(fixture);
    if (strcmp(output, expected) != 0)
        fail_msg("program %d, %s:\n%s\nand not\n%s", seed, stage, output, expected);
}

static void every_stage_does_the_same(void **state) {
    static const char *const levels[] = {"at -O0", "at -O1", "in slices"};
    Fixture *fixture = *state;
    for (int seed = 0; seed < PROGRAMS; seed++) {
        generate(fixture, seed, true);
        char *expected = strdup(fixture_interpret(fixture));
        assert_non_null(expected);
        for (size_t level = 0; level < COUNT_OF(levels); level++) {
            generate(fixture, seed, false);
            expect_output(fixture, expected, seed, "as built");
            fixture->slices_finely = level == 2;
            fixture_run_passes(fixture, level > 0);
            expect_output(fixture, expected, seed, levels[level]);
        }
        free(expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {FIXTURE_TEST(every_stage_does_the_same)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
