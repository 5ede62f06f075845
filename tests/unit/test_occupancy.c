#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "riscv/occupancy.h"

enum { MOST_MOMENTS = 19 };

static void assert_agrees(const Occupancy *occupancy, const RegisterSet *at_moment, Moment count) {
    for (Moment first = 0; first < count; first++) {
        RegisterSet expected = 0;
        for (Moment last = first; last < count; last++) {
            expected |= at_moment[last];
            assert_int_equal(occupancy_during(occupancy, (Range){first, last}), expected);
        }
    }
}

// Every range of every small routine, each with a register of its own among those that start together.
static void agrees_with_a_plain_array(void **state) {
    (void)state;
    Arena arena = {0};
    for (Moment count = 1; count <= MOST_MOMENTS; count++) {
        for (Moment first = 0; first < count; first++) {
            Occupancy occupancy = occupancy_new(&arena, count);
            RegisterSet at_moment[MOST_MOMENTS] = {0};
            for (Moment last = first; last < count; last++) {
                occupancy_take(&occupancy, (Range){first, last}, REGISTER_BIT(last));
                for (Moment moment = first; moment <= last; moment++)
                    at_moment[moment] |= REGISTER_BIT(last);
                assert_agrees(&occupancy, at_moment, count);
            }
        }
    }
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(agrees_with_a_plain_array)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
