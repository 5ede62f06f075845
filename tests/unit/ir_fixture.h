// What the tests of the IR share: an empty module, and an interpreter that says what a module does.
#ifndef CEIBA_TESTS_IR_FIXTURE_H
#define CEIBA_TESTS_IR_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "ir/build.h"

typedef struct {
    Arena arena, scratch, slicing;
    bool slices_finely; // for fixture_run_passes
    IrModule module;
    IrBuilder builder;
} Fixture;

// For cmocka_unit_test_setup_teardown; the state is a Fixture.
int fixture_set_up(void **state);
int fixture_tear_down(void **state);
#define FIXTURE_TEST(test) cmocka_unit_test_setup_teardown(test, fixture_set_up, fixture_tear_down)

void fixture_clear(Fixture *fixture);

// A function of integers.
IrFunction *fixture_function(Fixture *fixture, uint32_t parameter_count, uint32_t result_count);

// A global of `words` zeros.
IrGlobal *fixture_global(Fixture *fixture, uint32_t words);

// A system call, which the interpreter records. It gives back its argument, but no pass can know that.
IrValue *build_print(IrBuilder *builder, IrValue *value);

// Both fail the test when the IR is not valid.
void fixture_verify(Fixture *fixture);
void fixture_run_passes(Fixture *fixture, bool optimize);

// Runs the first function. Gives each number printed, and an "F" for each fault, with a space after it.
// A zero divisor or an address outside every global fails the test.
const char *fixture_interpret(Fixture *fixture);

uint32_t count_operations(const IrFunction *function, IrOp op);

#endif
