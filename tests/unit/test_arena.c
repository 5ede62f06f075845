// The arena: what it gives is zero and is nobody else's, whichever kind of chunk it comes from.
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "base/vector.h"

static void assert_filled(const char *bytes, size_t size, char filler) {
    assert_int_equal(bytes[0], filler);
    assert_int_equal(memcmp(bytes, bytes + 1, size - 1), 0);
}

static void test_memory_is_zero_and_apart_after_every_reset(void **state) {
    (void)state;
    static const size_t sizes[] = {1, 2047, 8, 40000, 3, 3 << 20, 2056, 700000, 24, 5 << 20, 100};
    Arena arena = {0};
    for (size_t round = 0; round < COUNT_OF(sizes); round++) {
        char *given[COUNT_OF(sizes)];
        for (size_t i = 0; i < COUNT_OF(sizes); i++) {
            size_t size = sizes[(round + i) % COUNT_OF(sizes)];
            given[i] = arena_allocate(&arena, size);
            assert_int_equal((uintptr_t)given[i] % ARENA_ALIGNMENT, 0);
            assert_filled(given[i], size, 0);
            memset(given[i], (int)i + 1, size);
        }
        for (size_t i = 0; i < COUNT_OF(sizes); i++)
            assert_filled(given[i], sizes[(round + i) % COUNT_OF(sizes)], (char)(i + 1));
        arena_reset(&arena);
    }
    arena_free(&arena);
}

static void test_vectors_keep_their_items_as_they_grow(void **state) {
    (void)state;
    enum { COUNT = 100000, RESERVED = 10000 };
    Arena arena = {0};
    VECTOR(uint32_t) empty = {0}, reserved = {arena_array(&arena, uint32_t, RESERVED), 0, RESERVED};
    for (uint32_t i = 0; i < COUNT; i++) {
        vector_push(&arena, &empty, i);
        vector_push(&arena, &reserved, COUNT - i);
    }
    for (uint32_t i = 0; i < COUNT; i++) {
        assert_int_equal(empty.items[i], i);
        assert_int_equal(reserved.items[i], COUNT - i);
    }
    arena_free(&arena);
}

static void test_what_lies_apart_is_given_back_in_any_order(void **state) {
    (void)state;
    Arena arena = {0};
    char *given[4];
    for (size_t i = 0; i < COUNT_OF(given); i++) {
        given[i] = arena_allocate_apart(&arena);
        assert_filled(given[i], ARENA_APART_SIZE, 0);
        memset(given[i], (int)i + 1, ARENA_APART_SIZE);
    }
    arena_give_back(&arena, given[1]);
    arena_give_back(&arena, given[3]);
    assert_filled(given[0], ARENA_APART_SIZE, 1);
    assert_filled(given[2], ARENA_APART_SIZE, 3);
    arena_reset(&arena);
    assert_null(arena.apart);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_memory_is_zero_and_apart_after_every_reset),
        cmocka_unit_test(test_vectors_keep_their_items_as_they_grow),
        cmocka_unit_test(test_what_lies_apart_is_given_back_in_any_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
