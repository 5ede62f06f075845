// Folding, the analysis of control flow, the verifier and the printer.
#include "ir_fixture.h"

#include <math.h>
#include <string.h>

#include "ir/edges.h"
#include "ir/flow.h"
#include "ir/fold.h"
#include "ir/inspect.h"

static void integers_fold_as_the_machine_computes(void **state) {
    (void)state;
    static const struct {
        IrOp op;
        int32_t left, right, result;
    } cases[] = {
        {IR_ADD, INT32_MAX, 1, INT32_MIN},
        {IR_SUBTRACT, INT32_MIN, 1, INT32_MAX},
        {IR_MULTIPLY, 65537, 65537, 131073},
        {IR_DIVIDE, -7, 2, -3},
        {IR_DIVIDE, INT32_MIN, -1, INT32_MIN},
        {IR_REMAINDER, -7, 2, -1},
        {IR_REMAINDER, INT32_MIN, -1, 0},
        {IR_NEGATE, INT32_MIN, 0, INT32_MIN},
        {IR_DIVIDE_UNSIGNED, -1, 2, INT32_MAX},
        {IR_REMAINDER_UNSIGNED, -1, 10, 5},
        {IR_MULTIPLY_HIGH_UNSIGNED, -1, -1, -2},
        {IR_AND, 12, 10, 8},
        {IR_OR, 12, 10, 14},
        {IR_XOR, 12, 10, 6},
        {IR_SHIFT_LEFT, 3, 31, INT32_MIN},
        {IR_SHIFT_RIGHT, -8, 1, -4},
        {IR_SHIFT_RIGHT_UNSIGNED, -8, 28, 15},
        {IR_LESS, -1, 0, 1},
        {IR_LESS_EQUAL, 0, 0, 1},
        {IR_BELOW, -1, 0, 0},
        {IR_BELOW_EQUAL, 0, -1, 1},
    };
    int32_t result = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(ir_fold_integers(cases[i].op, cases[i].left, cases[i].right, &result));
        assert_int_equal(result, cases[i].result);
    }
    assert_false(ir_fold_integers(IR_REMAINDER, 1, 0, &result));
}

static void reals_fold_in_their_own_precision(void **state) {
    IrFunction *function = fixture_function(*state, 0, 0);
    IrValue *big = ir_real(function, IR_F32, 0x1p24);
    IrValue *zero = ir_real(function, IR_F32, 0);
    IrValue *nan = ir_real(function, IR_F32, NAN);
    assert_true(ir_fold(function, IR_ADD, IR_F32, big, ir_real(function, IR_F32, 1))->real == 0x1p24);
    assert_true(
        ir_fold(function, IR_ADD, IR_F64, ir_real(function, IR_F64, 0x1p24), ir_real(function, IR_F64, 1))->real ==
        0x1p24 + 1);
    assert_true(ir_fold(function, IR_CONVERT, IR_F32, ir_integer(function, 16777219), NULL)->real == 16777220);
    assert_int_equal(ir_fold(function, IR_CONVERT, IR_I32, ir_real(function, IR_F32, -0x1p40), NULL)->integer,
                     INT32_MIN);
    assert_int_equal(ir_fold(function, IR_CONVERT, IR_I32, nan, NULL)->integer, 0);
    assert_int_equal(ir_fold(function, IR_LESS_EQUAL, IR_I32, nan, nan)->integer, 0);
    assert_int_equal(ir_fold(function, IR_REINTERPRET, IR_I32, big, NULL)->integer, 0x4B800000);
    assert_false(ir_same_value(ir_fold(function, IR_NEGATE, IR_F32, zero, NULL), zero));
    assert_null(ir_fold(function, IR_DIVIDE, IR_F32, zero, zero));
}

// 0 -> 1 -> 2 -> 3, where 3 goes back to 2 or on to 4, 4 goes back to 1, and 1 leaves for 5.
static IrFunction *build_nested_loops(Fixture *fixture) {
    IrBuilder *builder = &fixture->builder;
    IrFunction *function = fixture_function(fixture, 1, 1);
    ir_build_begin(builder, function, &fixture->scratch);
    IrBlock *blocks[6];
    for (size_t i = 1; i < COUNT_OF(blocks); i++)
        blocks[i] = ir_block_new(function, NULL);
    IrValue *parameter = ir_build_parameter(builder, 0);
    ir_build_enter_loop(builder, blocks[1]);
    ir_build_branch(builder, parameter, blocks[2], blocks[5]);
    ir_build_enter_loop(builder, blocks[2]);
    ir_build_enter(builder, blocks[3]);
    ir_build_branch(builder, ir_build_binary(builder, IR_LESS, parameter, ir_integer(function, 9)), blocks[2],
                    blocks[4]);
    ir_build_enter(builder, blocks[4]);
    ir_build_jump(builder, blocks[1]);
    ir_build_enter(builder, blocks[5]);
    ir_build_return(builder, &parameter, 1);
    ir_build_end(builder);
    return function;
}

static void dominators_and_loops_are_found(void **state) {
    Fixture *fixture = *state;
    IrFunction *function = build_nested_loops(fixture);
    IrBlock **blocks = function->blocks.items;
    IrFlow flow = ir_flow_loops(function, &fixture->scratch);
    static const uint32_t dominators[] = {0, 0, 1, 2, 3, 1};
    static const uint32_t depths[] = {0, 1, 2, 2, 1, 0};
    for (uint32_t i = 1; i < COUNT_OF(depths); i++) {
        assert_ptr_equal(flow.blocks[i].dominator, blocks[dominators[i]]);
        assert_int_equal(ir_loop_depth(&flow, blocks[i]), depths[i]);
    }
    assert_true(ir_dominates(&flow, blocks[1], blocks[4]));
    assert_false(ir_dominates(&flow, blocks[2], blocks[5]));
    assert_null(flow.loops.items[0]->preheader);
    assert_ptr_equal(flow.loops.items[1]->preheader, blocks[0]);
}

static void expect_flaw(Fixture *fixture, const IrFunction *function, const char *words) {
    const char *flaw = ir_verify(function, &fixture->scratch);
    assert_non_null(flaw);
    if (!strstr(flaw, words))
        fail_msg("%s", flaw);
}

static void the_verifier_names_the_broken_rule(void **state) {
    Fixture *fixture = *state;
    IrFunction *function = build_nested_loops(fixture);
    fixture_verify(fixture);
    function->blocks.items[5]->last->arguments[0] = function->blocks.items[3]->first;
    expect_flaw(fixture, function, "does not dominate");

    function = build_nested_loops(fixture);
    function->blocks.items[3]->first->arguments[1] = ir_real(function, IR_F32, 9);
    expect_flaw(fixture, function, "wrong types");

    function = build_nested_loops(fixture);
    ir_prepend(function->blocks.items[1], ir_operation(function, IR_PHI, IR_I32, ir_integer(function, 0), NULL));
    expect_flaw(fixture, function, "number of arguments");

    function = build_nested_loops(fixture);
    function->blocks.items[1]->predecessors.count--;
    expect_flaw(fixture, function, "not a predecessor");

    function = build_nested_loops(fixture);
    ir_settle_branch(function->blocks.items[1], 1);
    expect_flaw(fixture, function, "false predecessor");
    ir_remove_unreachable(function, &fixture->scratch);
    assert_null(ir_verify(function, &fixture->scratch));
    assert_int_equal(function->blocks.count, 3);
}

static void a_function_prints_as_text(void **state) {
    Fixture *fixture = *state;
    IrFunction *function = fixture_function(fixture, 1, 1);
    function->name = "a\nb";
    ir_build_begin(&fixture->builder, function, &fixture->scratch);
    IrValue *sum =
        ir_build_binary(&fixture->builder, IR_ADD, ir_build_parameter(&fixture->builder, 0), ir_integer(function, -2));
    ir_build_enter(&fixture->builder, ir_block_new(function, "end"));
    ir_build_return(&fixture->builder, &sum, 1);
    ir_build_end(&fixture->builder);
    Builder text = {.arena = &fixture->arena};
    ir_print_function(&text, function);
    assert_string_equal(builder_text(&text), "function @a\\0ab.0(i32) -> (i32)\n"
                                             "b0:\n"
                                             "    v0: i32 = parameter #0\n"
                                             "    v2: i32 = add v0, -2\n"
                                             "    jump -> b1\n"
                                             "b1: end <- b0\n"
                                             "    return v2\n");
}

// Each arm of `if (input == 0) ... else if (input == 1) ...` has a variable of its own, and sets a shared one.
static void a_long_chain_needs_one_phi(void **state) {
    enum { ARMS = 30000, CHOSEN = 20000 };
    Fixture *fixture = *state;
    IrBuilder *builder = &fixture->builder;
    IrFunction *function = fixture_function(fixture, 0, 0);
    ir_build_begin(builder, function, &fixture->scratch);
    IrValue *input = build_print(builder, ir_integer(function, CHOSEN));
    IrVariable shared = ir_build_variable(builder, IR_I32);
    IrBlock *done = ir_block_new(function, NULL);
    for (int32_t i = 0; i < ARMS; i++) {
        IrBlock *arm = ir_block_new(function, NULL);
        IrBlock *next = ir_block_new(function, NULL);
        IrVariable own = ir_build_variable(builder, IR_I32);
        ir_build_branch(builder, ir_build_binary(builder, IR_EQUAL, input, ir_integer(function, i)), arm, next);
        ir_build_enter(builder, arm);
        ir_build_write(builder, own, ir_integer(function, 2 * i));
        ir_build_write(builder, shared,
                       ir_build_binary(builder, IR_ADD, ir_build_read(builder, shared), ir_build_read(builder, own)));
        ir_build_jump(builder, done);
        ir_build_enter(builder, next);
    }
    ir_build_enter(builder, done);
    build_print(builder, ir_build_read(builder, shared));
    ir_build_return(builder, NULL, 0);
    ir_build_end(builder);
    assert_int_equal(count_operations(function, IR_PHI), 1);
    fixture_run_passes(fixture, true);
    assert_string_equal(fixture_interpret(fixture), "20000 40000 ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(integers_fold_as_the_machine_computes),
        FIXTURE_TEST(reals_fold_in_their_own_precision),
        FIXTURE_TEST(dominators_and_loops_are_found),
        FIXTURE_TEST(the_verifier_names_the_broken_rule),
        FIXTURE_TEST(a_function_prints_as_text),
        FIXTURE_TEST(a_long_chain_needs_one_phi),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
