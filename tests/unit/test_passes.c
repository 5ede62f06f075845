// That each pass does its work. That none does harm is for test_random_ir.c.
#include "ir_fixture.h"

#include "ir/flow.h"

typedef struct {
    IrBuilder *builder;
    IrFunction *function;
    IrValue *input; // what no pass can know
} Program;

static Program begin(Fixture *fixture) {
    Program program = {&fixture->builder, fixture_function(fixture, 0, 0), NULL};
    ir_build_begin(program.builder, program.function, &fixture->scratch);
    program.input = build_print(program.builder, ir_integer(program.function, 3));
    return program;
}

static void end(Program program) {
    ir_build_return(program.builder, NULL, 0);
    ir_build_end(program.builder);
}

static void expect_output(Fixture *fixture, bool optimize, const char *output) {
    fixture_run_passes(fixture, optimize);
    assert_string_equal(fixture_interpret(fixture), output);
}

static IrValue *with(Program program, IrOp op, IrValue *left, int32_t right) {
    return ir_build_binary(program.builder, op, left, ir_integer(program.function, right));
}

static void set(Program program, IrVariable variable, int32_t integer) {
    ir_build_write(program.builder, variable, ir_integer(program.function, integer));
}

// `for (i = 0; i < input; i++)`; close_loop ends it.
typedef struct {
    IrVariable counter;
    IrBlock *header, *done;
} Loop;

static Loop open_loop(Program program) {
    IrBuilder *builder = program.builder;
    Loop loop = {ir_build_variable(builder, IR_I32), ir_block_new(program.function, NULL),
                 ir_block_new(program.function, NULL)};
    IrBlock *body = ir_block_new(program.function, NULL);
    set(program, loop.counter, 0);
    ir_build_enter_loop(builder, loop.header);
    ir_build_branch(builder, ir_build_binary(builder, IR_LESS, ir_build_read(builder, loop.counter), program.input),
                    body, loop.done);
    ir_build_enter(builder, body);
    return loop;
}

static void close_loop(Program program, Loop loop) {
    ir_build_write(program.builder, loop.counter,
                   with(program, IR_ADD, ir_build_read(program.builder, loop.counter), 1));
    ir_build_jump(program.builder, loop.header);
    ir_build_enter(program.builder, loop.done);
}

// Sets `flag` to whether the check passed.
static void check(Program program, IrValue *condition, IrVariable flag) {
    IrBlock *failed = ir_block_new(program.function, NULL);
    IrBlock *done = ir_block_new(program.function, NULL);
    failed->is_cold = true;
    set(program, flag, 1);
    ir_build_branch(program.builder, condition, done, failed);
    ir_build_enter(program.builder, failed);
    ir_build_add(program.builder, ir_value_new(program.function, IR_FAULT, IR_VOID, 0));
    set(program, flag, 0);
    ir_build_enter(program.builder, done);
}

static void a_flag_that_only_its_own_handler_clears_goes_even_unoptimized(void **state) {
    Program program = begin(*state);
    IrVariable flag = ir_build_variable(program.builder, IR_I32);
    set(program, flag, 1);
    Loop loop = open_loop(program);
    check(program, ir_build_read(program.builder, flag), flag);
    close_loop(program, loop);
    end(program);
    assert_int_equal(count_operations(program.function, IR_FAULT), 1);
    expect_output(*state, false, "3 ");
    assert_int_equal(count_operations(program.function, IR_FAULT), 0);
    assert_int_equal(count_operations(program.function, IR_PHI), 1);
}

static void a_flag_is_not_tested_right_after_the_check_that_set_it(void **state) {
    Program program = begin(*state);
    IrVariable flag = ir_build_variable(program.builder, IR_I32);
    check(program, with(program, IR_BELOW, program.input, 2), flag);
    check(program, ir_build_read(program.builder, flag), flag);
    end(program);
    expect_output(*state, true, "3 F F ");
    assert_int_equal(count_operations(program.function, IR_BRANCH), 1);
}

static void the_test_of_a_loop_answers_the_check_of_its_counter(void **state) {
    Program program = begin(*state);
    Loop loop = open_loop(program);
    IrValue *counter = ir_build_read(program.builder, loop.counter);
    check(program, ir_build_binary(program.builder, IR_BELOW, counter, program.input),
          ir_build_variable(program.builder, IR_I32));
    build_print(program.builder, with(program, IR_DIVIDE, counter, 2));
    close_loop(program, loop);
    end(program);
    expect_output(*state, true, "3 0 0 1 ");
    assert_int_equal(count_operations(program.function, IR_FAULT), 0);
    assert_int_equal(count_operations(program.function, IR_DIVIDE), 0);
}

static void a_loop_ends_in_its_test_and_keeps_only_what_varies(void **state) {
    Fixture *fixture = *state;
    Program program = begin(fixture);
    IrValue *global = ir_global_address(program.function, fixture_global(fixture, 1));
    Loop loop = open_loop(program);
    IrValue *loaded = ir_build_load(program.builder, IR_I32, global, (IrAccess){.region = IR_REGION_GLOBAL});
    build_print(program.builder,
                ir_build_binary(program.builder, IR_ADD, loaded, with(program, IR_MULTIPLY, program.input, 5)));
    close_loop(program, loop);
    end(program);
    expect_output(fixture, true, "3 15 15 15 ");
    IrFlow flow = ir_flow_loops(program.function, &fixture->scratch);
    const IrBlock *header = flow.loops.items[0]->header;
    assert_ptr_equal(header->successors[0], header);
    FOR_EACH_VALUE (value, header)
        assert_true(value->op != IR_LOAD && value->op != IR_MULTIPLY);
}

static void what_was_stored_or_computed_is_used_again(void **state) {
    Program program = begin(*state);
    IrValue *array = ir_global_address(program.function, fixture_global(*state, 1));
    IrAccess element = {.region = IR_REGION_ELEMENT};
    ir_build_store(program.builder, array, element, with(program, IR_MULTIPLY, program.input, 8));
    IrValue *loaded = ir_build_load(program.builder, IR_I32, array, element);
    build_print(program.builder,
                ir_build_binary(program.builder, IR_ADD, loaded, with(program, IR_SHIFT_LEFT, program.input, 3)));
    end(program);
    expect_output(*state, true, "3 48 ");
    assert_int_equal(count_operations(program.function, IR_LOAD), 0);
    assert_int_equal(count_operations(program.function, IR_MULTIPLY), 0);
    assert_int_equal(count_operations(program.function, IR_SHIFT_LEFT), 1);
}

// The program prints identity(7), where the argument and the result each have a flag.
static IrFunction *build_call_of_identity(Fixture *fixture) {
    Program program = begin(fixture);
    IrFunction *identity = fixture_function(fixture, 2, 2);
    vector_push(&fixture->arena, &identity->is_flag, false);
    vector_push(&fixture->arena, &identity->is_flag, true);
    IrValue *call = ir_operation(program.function, IR_CALL, IR_I32, ir_integer(program.function, 7),
                                 ir_integer(program.function, 1));
    call->callee = identity;
    IrValue *flag = ir_operation(program.function, IR_RESULT, IR_I32, ir_build_add(program.builder, call), NULL);
    flag->index = 1;
    check(program, ir_build_add(program.builder, flag), ir_build_variable(program.builder, IR_I32));
    build_print(program.builder, call);
    end(program);

    ir_build_begin(program.builder, identity, &fixture->scratch);
    ir_build_return(program.builder,
                    (IrValue *[]){ir_build_parameter(program.builder, 0), ir_build_parameter(program.builder, 1)}, 2);
    ir_build_end(program.builder);
    return identity;
}

static void flags_leave_a_signature_but_arguments_stay(void **state) {
    Fixture *fixture = *state;
    const IrFunction *identity = build_call_of_identity(fixture);
    expect_output(fixture, true, "3 7 ");
    assert_int_equal(identity->parameters.count, 1);
    assert_int_equal(identity->results.count, 1);
    assert_int_equal(count_operations(identity, IR_PARAMETER), 1);
    assert_int_equal(count_operations(fixture->module.functions.items[0], IR_FAULT), 0);
}

static void the_runtime_is_inlined_into_itself_at_every_level(void **state) {
    Fixture *fixture = *state;
    build_call_of_identity(fixture)->is_runtime = true;
    IrFunction *caller = fixture->module.functions.items[0];
    caller->is_runtime = true;
    expect_output(fixture, false, "3 7 ");
    assert_int_equal(count_operations(caller, IR_CALL), 0);
    assert_int_equal(caller->blocks.count, 1);
}

// No front end enters a loop from two places, but the IR allows it.
static void a_huge_loop_stays_whole_when_a_jump_over_it_enters_another(void **state) {
    Fixture *fixture = *state;
    Program program = begin(fixture);
    IrBuilder *builder = program.builder;
    IrVariable flag = ir_build_variable(builder, IR_I32);
    IrBlock *before = ir_block_new(program.function, NULL);
    IrBlock *second = ir_block_new(program.function, NULL);
    IrBlock *done = ir_block_new(program.function, NULL);
    ir_build_branch(builder, program.input, before, second);
    ir_build_enter(builder, before);
    Loop huge = open_loop(program);
    for (int i = 0; i < 20; i++)
        check(program, with(program, IR_NOT_EQUAL, ir_build_read(builder, huge.counter), i), flag);
    close_loop(program, huge);
    ir_build_enter_loop(builder, second);
    IrValue *count = build_print(builder, with(program, IR_ADD, ir_build_read(builder, flag), 1));
    ir_build_write(builder, flag, count);
    ir_build_branch(builder, with(program, IR_LESS, count, 4), second, done);
    ir_build_enter(builder, done);
    end(program);
    fixture->slices_finely = true;
    expect_output(fixture, true, "3 F F F 2 3 4 ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(a_flag_that_only_its_own_handler_clears_goes_even_unoptimized),
        FIXTURE_TEST(a_flag_is_not_tested_right_after_the_check_that_set_it),
        FIXTURE_TEST(the_test_of_a_loop_answers_the_check_of_its_counter),
        FIXTURE_TEST(a_loop_ends_in_its_test_and_keeps_only_what_varies),
        FIXTURE_TEST(what_was_stored_or_computed_is_used_again),
        FIXTURE_TEST(flags_leave_a_signature_but_arguments_stay),
        FIXTURE_TEST(the_runtime_is_inlined_into_itself_at_every_level),
        FIXTURE_TEST(a_huge_loop_stays_whole_when_a_jump_over_it_enters_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
