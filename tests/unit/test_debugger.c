// The debugger's moves, forwards and backwards, through ceiba.h alone.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "ceiba.h"

enum { DATA = 0x10010000, A0 = 10, S0 = 8 };

typedef struct {
    CeibaCompilation *compilation;
    CeibaRun *run;
    CeibaDebugger *debugger;
    uint64_t received, slice;
    size_t errors, sleeps;
} Trial;

static bool receive(void *context, const char *bytes, size_t size) {
    (void)bytes;
    ((Trial *)context)->received += size;
    return true;
}

static void count_error(void *context, const CeibaDiagnostic *error) {
    (void)error;
    ((Trial *)context)->errors++;
}

static Trial *begin(const char *path, const char *source) {
    Trial *t = calloc(1, sizeof *t);
    CeibaOptions options = {ceiba_language_for_path(path), .emit = CEIBA_EMIT_PROGRAM, .optimization = CEIBA_O0};
    t->compilation = ceiba_compile(&options, source, strlen(source));
    assert_int_equal(ceiba_diagnostic_total(t->compilation, CEIBA_ERROR), 0);
    t->run = ceiba_run_new(t->compilation, &(CeibaRunOptions){{receive, t}, .on_error = count_error, .context = t});
    t->debugger = ceiba_debug_new(t->run);
    t->slice = 1000;
    return t;
}

static void finish(Trial *t) {
    ceiba_debug_free(t->debugger);
    ceiba_run_free(t->run);
    ceiba_compilation_free(t->compilation);
    free(t);
}

static CeibaDebugState go(Trial *t, CeibaMove move) {
    ceiba_debug_move(t->debugger, move);
    for (;;) {
        CeibaDebugState state = ceiba_debug_continue(t->debugger, t->slice);
        if (state >= CEIBA_DEBUG_ARRIVED)
            return state;
        t->sleeps += state == CEIBA_DEBUG_SLEEPING;
        if (state == CEIBA_DEBUG_NEEDS_INPUT) { // never the same line twice
            char line[32];
            ceiba_run_give_input(t->run, line, (size_t)snprintf(line, sizeof line, "%u\n", (unsigned)t->received));
        }
    }
}

static CeibaDebugState onwards(Trial *t) {
    return go(t, (CeibaMove){.kind = CEIBA_MOVE_CONTINUE});
}

static CeibaDebugState backwards(Trial *t) {
    return go(t, (CeibaMove){CEIBA_MOVE_CONTINUE, .backwards = true});
}

static uint32_t line_after(Trial *t, CeibaMoveKind kind, bool is_backwards) {
    go(t, (CeibaMove){kind, .backwards = is_backwards});
    return ceiba_run_line(t->run);
}

static uint32_t break_at(Trial *t, uint32_t line) {
    return ceiba_debug_add_breakpoint(t->debugger, (CeibaDebugPlace){.line = line}, (CeibaDebugTest){0});
}

static uint32_t register_of(const Trial *t, int number) {
    return ceiba_debug_registers(t->debugger).x[number];
}

// ---- Going back restores everything

typedef struct {
    uint64_t moment, printed, read, pc;
    uint32_t x[CEIBA_REGISTER_COUNT];
    uint64_t f[CEIBA_REGISTER_COUNT];
    uint8_t data[1 << 19], stack[1 << 14];
} Picture;

static Picture *picture_of(const Trial *t) {
    Picture *p = calloc(1, sizeof *p);
    CeibaRegisters registers = ceiba_debug_registers(t->debugger);
    p->moment = ceiba_run_instructions(t->run);
    p->printed = ceiba_debug_printed(t->debugger);
    p->read = ceiba_debug_read(t->debugger);
    p->pc = registers.pc;
    memcpy(p->x, registers.x, sizeof p->x);
    memcpy(p->f, registers.f, sizeof p->f);
    assert_true(ceiba_debug_memory(t->debugger, DATA, p->data, sizeof p->data));
    assert_true(ceiba_debug_memory(t->debugger, 0x80000000 - sizeof p->stack, p->stack, sizeof p->stack));
    return p;
}

static void assert_back_at(const Trial *t, Picture *expected) {
    Picture *found = picture_of(t);
    assert_int_equal(found->moment, expected->moment);
    assert_true(memcmp(found, expected, sizeof *found) == 0);
    free(found);
    free(expected);
}

static uint32_t draw(uint32_t *seed, uint32_t bound) {
    *seed = *seed * 1664525 + 1013904223;
    return (*seed >> 8) % bound;
}

static void wander(Trial *t, uint64_t steps) {
    ceiba_debug_move(t->debugger, (CeibaMove){.kind = CEIBA_MOVE_CONTINUE});
    ceiba_debug_continue(t->debugger, steps);
    ceiba_debug_pause(t->debugger);
}

static void go_there_and_back(Trial *t, uint32_t *seed) {
    CeibaMove step = {CEIBA_MOVE_INTO, .by_instruction = draw(seed, 2)};
    t->slice = 1 + draw(seed, 5000);
    if (go(t, step) != CEIBA_DEBUG_ARRIVED)
        return;
    Picture *start = picture_of(t);
    uint32_t count = 1 + draw(seed, 30), taken = 0;
    while (taken < count && go(t, step) == CEIBA_DEBUG_ARRIVED)
        taken++;
    if (taken < count) {
        free(start);
        return;
    }
    Picture *end = picture_of(t);
    uint64_t received = t->received;
    assert_true(end->moment >= start->moment + count);
    for (uint32_t i = 0; i < count; i++)
        go(t, (CeibaMove){CEIBA_MOVE_INTO, true, .by_instruction = step.by_instruction});
    assert_back_at(t, start);
    for (uint32_t i = 0; i < count; i++)
        go(t, step);
    assert_back_at(t, end);
    assert_int_equal(t->received, received);
}

static void seeded_assembly_is_restored(void **state) {
    (void)state;
    static const char *const pieces[] = {
        "li a7, 30\necall\nadd s1, s1, a0\n",
        "li a0, 0\nli a7, 41\necall\nxor s1, s1, a0\n",
        "li a7, 5\necall\nadd s1, s1, a0\n",
        "mv a0, s1\nli a7, 1\necall\n",
        "li a0, 8\nli a7, 9\necall\nsw s1, 0(a0)\n",
        "slli t0, s1, 14\nsrli t0, t0, 14\nadd t0, t0, s0\nsw s1, 0(t0)\n",
        "andi t0, s1, 2047\nsub t0, sp, t0\nsh s1, 0(t0)\n",
        "fcvt.d.w ft0, s1\nfadd.d fs0, fs0, ft0\n",
        "li t0, 69069\nmul s1, s1, t0\naddi s1, s1, 1\n",
        "csrr t0, instret\nadd s1, s1, t0\n",
    };
    for (uint32_t first = 1; first <= 12; first++) {
        uint32_t seed = first;
        char source[4096] = "li s0, 0x10010000\nagain:\n";
        size_t size = strlen(source);
        for (int i = 0; i < 30; i++)
            size += (size_t)sprintf(source + size, "%s", pieces[draw(&seed, sizeof pieces / sizeof *pieces)]);
        sprintf(source + size, "li t1, %u\nspin: addi t1, t1, -1\nbgez t1, spin\nj again\n", draw(&seed, 9));
        Trial *t = begin("a.s", source);
        for (int stop = 0; stop < 8; stop++) {
            for (int i = 0; i < 1000; i++)
                ceiba_run_give_input(t->run, "77\n", first % 2 ? 3 : 0);
            wander(t, draw(&seed, 50000));
            go_there_and_back(t, &seed);
        }
        finish(t);
    }
}

static void the_examples_are_restored(void **state) {
    (void)state;
    static const char *const paths[] = {"examples/mandelbrot.oak", "examples/library.oak", "examples/primes.swift",
                                        "examples/grades.ci", "examples/gradebook.qtz"};
    for (uint32_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        char source[1 << 14] = "";
        FILE *file = fopen(paths[i], "r");
        assert_true(file && fread(source, 1, sizeof source - 1, file) > 0);
        fclose(file);
        Trial *t = begin(paths[i], source);
        Picture *start = picture_of(t);
        t->slice = UINT64_MAX;
        assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
        uint64_t length = ceiba_run_instructions(t->run), received = t->received;
        for (uint32_t stop = 0, seed = i; stop < 6; stop++) {
            assert_int_equal(backwards(t), CEIBA_DEBUG_AT_START);
            wander(t, draw(&seed, (uint32_t)length / 2));
            go_there_and_back(t, &seed);
        }
        backwards(t);
        assert_back_at(t, start);
        assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
        assert_int_equal(ceiba_run_instructions(t->run), length);
        assert_int_equal(t->received, received);
        finish(t);
    }
}

// Each turn changes every page of 32 MiB, so ten checkpoints would pass the limit.
static void a_full_history_is_thinned_and_still_reaches_everywhere(void **state) {
    (void)state;
    Trial *t = begin("a.s", "li s1, 0x12010000\n"
                            "turn: li t0, 0x10010000\n"
                            "addi s0, s0, 1\n"
                            "fill: lw t1, 0(t0)\naddi t1, t1, 1\nsw t1, 0(t0)\naddi t0, t0, 1024\nbltu t0, s1, fill\n"
                            "li t0, 140000000\n"
                            "spin: addi t0, t0, -1\nbgtz t0, spin\n"
                            "li t0, 9\nblt s0, t0, turn\n");
    t->slice = UINT64_MAX;
    assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
    assert_in_range(ceiba_debug_history_bytes(t->debugger), 190 << 20, 224 << 20);
    break_at(t, 3);
    assert_int_equal(backwards(t), CEIBA_DEBUG_AT_BREAKPOINT);
    uint32_t last_word;
    ceiba_debug_memory(t->debugger, 0x12010000 - 1024, &last_word, sizeof last_word);
    assert_int_equal(last_word, 8);
    finish(t);
}

// ---- Moves

static const char recursive[] = "int fib(int n) {\n"
                                "    if (n < 2) {\n"
                                "        return n;\n"
                                "    }\n"
                                "    return fib(n - 1) + fib(n - 2);\n"
                                "}\n"
                                "System.out.println(1);\n"
                                "System.out.println(fib(18));\n"
                                "System.out.println(3);\n";

static void steps_go_into_over_and_out(void **state) {
    (void)state;
    Trial *t = begin("a.oak", recursive);
    assert_int_equal(line_after(t, CEIBA_MOVE_INTO, false), 7);
    assert_int_equal(line_after(t, CEIBA_MOVE_INTO, false), 8);
    assert_int_equal(line_after(t, CEIBA_MOVE_OVER, false), 9);
    assert_int_equal(ceiba_debug_printed(t->debugger), strlen("1\n2584\n"));
    assert_int_equal(line_after(t, CEIBA_MOVE_OVER, true), 8);
    assert_int_equal(ceiba_debug_printed(t->debugger), strlen("1\n"));
    assert_int_equal(line_after(t, CEIBA_MOVE_INTO, false), 1);
    assert_int_equal(line_after(t, CEIBA_MOVE_OVER, false), 2);
    assert_int_equal(line_after(t, CEIBA_MOVE_OVER, false), 5);
    assert_int_equal(line_after(t, CEIBA_MOVE_INTO, false), 1);
    assert_int_equal(line_after(t, CEIBA_MOVE_OUT, false), 5);
    assert_int_equal(register_of(t, A0), 1597);
    assert_int_equal(line_after(t, CEIBA_MOVE_OUT, true), 8);
    assert_int_equal(register_of(t, A0), 18);
    go(t, (CeibaMove){CEIBA_MOVE_OVER, .by_instruction = true});
    assert_int_equal(register_of(t, A0), 2584);
    go(t, (CeibaMove){CEIBA_MOVE_OVER, true, .by_instruction = true});
    assert_int_equal(register_of(t, A0), 18);
    assert_int_equal(go(t, (CeibaMove){CEIBA_MOVE_TO_PLACE, .place.line = 3}), CEIBA_DEBUG_ARRIVED);
    assert_int_equal(ceiba_run_line(t->run), 3);
    finish(t);
}

static bool has_argument_16(void *context, const CeibaRun *run) {
    (void)run;
    return register_of(context, A0) == 16;
}

static void breakpoints_stop_both_ways_when_their_condition_holds(void **state) {
    (void)state;
    Trial *t = begin("a.oak", recursive);
    assert_int_equal(break_at(t, 4), 5);
    assert_int_equal(break_at(t, 10), 0);
    ceiba_debug_clear_breakpoints(t->debugger);
    ceiba_debug_add_breakpoint(t->debugger, (CeibaDebugPlace){.line = 1}, (CeibaDebugTest){has_argument_16, t});
    int hits = 0;
    while (onwards(t) == CEIBA_DEBUG_AT_BREAKPOINT)
        hits++;
    assert_int_equal(hits, 2); // from fib(17) and from fib(18)
    while (backwards(t) == CEIBA_DEBUG_AT_BREAKPOINT)
        hits--;
    assert_int_equal(hits, 0);
    finish(t);
}

static void a_breakpoint_may_be_on_a_line_of_the_assembly(void **state) {
    (void)state;
    Trial *t = begin("a.oak", recursive);
    size_t size;
    const char *text = ceiba_output(t->compilation, &size);
    uint32_t label = 2;
    for (const char *at = strstr(text, "\nfib:"); at-- > text;)
        label += *at == '\n';
    uint32_t line = ceiba_debug_add_breakpoint(t->debugger, (CeibaDebugPlace){label, true}, (CeibaDebugTest){0});
    assert_int_equal(line, label + 2); // past the source's line, as a comment
    assert_int_equal(onwards(t), CEIBA_DEBUG_AT_BREAKPOINT);
    assert_int_equal(ceiba_debug_assembly_line(t->debugger), line);
    assert_int_equal(register_of(t, A0), 18);
    finish(t);
}

static void a_watch_sees_a_change_that_is_undone_at_once(void **state) {
    (void)state;
    Trial *t =
        begin("a.s", "li s0, 0x10010000\nsw zero, 0(s0)\nli t0, 7\nsb t0, 1(s0)\nsw zero, 0(s0)\nsw t0, 4(s0)\n");
    assert_false(ceiba_debug_add_watch(t->debugger, 0, 4));
    assert_true(ceiba_debug_add_watch(t->debugger, DATA, 4));
    break_at(t, 1);
    assert_int_equal(onwards(t), CEIBA_DEBUG_AT_BREAKPOINT);
    assert_int_equal(onwards(t), CEIBA_DEBUG_AT_WATCH);
    assert_int_equal(ceiba_run_line(t->run), 5);
    assert_int_equal(ceiba_debug_watch_change(t->debugger).after, 0x700);
    assert_int_equal(onwards(t), CEIBA_DEBUG_AT_WATCH);
    assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
    assert_int_equal(backwards(t), CEIBA_DEBUG_AT_WATCH);
    assert_int_equal(ceiba_run_line(t->run), 5);
    assert_int_equal(ceiba_debug_watch_change(t->debugger).before, 0x700);
    assert_int_equal(backwards(t), CEIBA_DEBUG_AT_WATCH);
    assert_int_equal(ceiba_run_line(t->run), 4);
    finish(t);
}

static void an_error_stops_before_it_is_reported_and_is_reported_once(void **state) {
    (void)state;
    Trial *t = begin("a.oak", "int[] a = {1, 2};\nfor (int i = 0; i < 3; i += 1) {\n    a[i] = 0;\n}\n");
    assert_int_equal(onwards(t), CEIBA_DEBUG_AT_ERROR);
    assert_int_equal(ceiba_run_line(t->run), 3);
    assert_string_equal(ceiba_debug_error(t->debugger), "the index 2 is out of bounds for length 2");
    assert_int_equal(t->errors, 0);
    assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
    assert_int_equal(backwards(t), CEIBA_DEBUG_AT_ERROR);
    ceiba_debug_stop_at_errors(t->debugger, false);
    assert_int_equal(backwards(t), CEIBA_DEBUG_AT_START);
    assert_int_equal(onwards(t), CEIBA_DEBUG_EXITED);
    assert_int_equal(ceiba_run_diagnostic_total(t->run, CEIBA_ERROR), 1);
    finish(t);
}

static void a_failed_run_goes_back_and_a_replay_does_not_sleep(void **state) {
    (void)state;
    Trial *t = begin("a.s", "li a0, 5\nli a7, 32\necall\nli s0, 4\nlw t0, 0(s0)\n");
    for (int turn = 0; turn < 2; turn++) {
        assert_int_equal(onwards(t), CEIBA_DEBUG_FAILED);
        assert_non_null(strstr(ceiba_debug_error(t->debugger), "0x00000004"));
        assert_int_equal(line_after(t, CEIBA_MOVE_INTO, true), 4);
        assert_int_equal(register_of(t, S0), 0);
        assert_null(ceiba_debug_error(t->debugger));
        backwards(t);
    }
    assert_int_equal(t->errors, 1);
    assert_int_equal(t->sleeps, 1);
    finish(t);
}

static void the_time_is_replayed(void **state) {
    (void)state;
    Trial *t = begin("a.s", "li a7, 30\necall\nmv s0, a0\nwait: ecall\nadd s1, s1, a0\nsub t0, a0, s0\n"
                            "li t1, 5\nblt t0, t1, wait\n");
    onwards(t);
    Picture *end = picture_of(t);
    backwards(t);
    onwards(t);
    assert_back_at(t, end);
    finish(t);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seeded_assembly_is_restored),
        cmocka_unit_test(the_examples_are_restored),
        cmocka_unit_test(a_full_history_is_thinned_and_still_reaches_everywhere),
        cmocka_unit_test(steps_go_into_over_and_out),
        cmocka_unit_test(breakpoints_stop_both_ways_when_their_condition_holds),
        cmocka_unit_test(a_breakpoint_may_be_on_a_line_of_the_assembly),
        cmocka_unit_test(a_watch_sees_a_change_that_is_undone_at_once),
        cmocka_unit_test(an_error_stops_before_it_is_reported_and_is_reported_once),
        cmocka_unit_test(a_failed_run_goes_back_and_a_replay_does_not_sleep),
        cmocka_unit_test(the_time_is_replayed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
