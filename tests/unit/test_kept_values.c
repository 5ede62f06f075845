// The values that a program keeps cheaply, as the IDE runs it.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#include "ceiba.h"

typedef struct {
    CeibaCompilation *compilation;
    CeibaRun *run;
} Trial;

static bool discard(void *context, const char *bytes, size_t size) {
    (void)context, (void)bytes, (void)size;
    return true;
}

static Trial run_for(const char *source, CeibaKeeping keeping, uint64_t steps) {
    CeibaOptions options = {
        .language = ceiba_language_named("oakland"), .emit = CEIBA_EMIT_PROGRAM, .keeping = keeping, .verify = true};
    Trial trial = {.compilation = ceiba_compile(&options, source, strlen(source))};
    assert_int_equal(ceiba_diagnostic_total(trial.compilation, CEIBA_ERROR), 0);
    trial.run = ceiba_run_new(trial.compilation, &(CeibaRunOptions){.output = {discard, NULL}});
    ceiba_run_continue(trial.run, steps);
    return trial;
}

static void finish(Trial trial) {
    ceiba_run_free(trial.run);
    ceiba_compilation_free(trial.compilation);
}

static void assert_shown(Trial trial, const char *name, const char *expected) {
    size_t count, index = 0;
    const CeibaSymbol *symbols = ceiba_symbols(trial.compilation, &count);
    while (index < count && strcmp(symbols[index].name, name) != 0)
        index++;
    assert_true(index < count);
    char text[CEIBA_VALUE_BYTES];
    assert_string_equal(ceiba_run_value(trial.run, index, text) ? text : "none", expected);
}

static const char busy[] =
    "int twice(int x) { return x + x; }\n"
    "int down(int k) { if (k == 0) { return 0; } return down(k - 1); }\n"
    "int find(int goal) { int at = 0; while (true) { if (at == goal) { return at; } at += 1; } }\n"
    "int total = 0;\n"
    "for (int i = 0; i < 1000; i += 1) { int step = twice(i); total += step; }\n"
    "System.out.println(total, down(1000), find(1000));\n";

static void variables_that_are_made_once_have_values(void **state) {
    (void)state;
    Trial trial = run_for(busy, CEIBA_KEEP_CHEAP_VALUES, UINT64_MAX);
    assert_shown(trial, "total", "999000");
    assert_shown(trial, "i", "1000");
    assert_shown(trial, "goal", "1000");
    assert_shown(trial, "at", "1000");
    assert_shown(trial, "step", "none");
    assert_shown(trial, "x", "none");
    assert_shown(trial, "k", "none");
    finish(trial);
}

static void no_turn_of_a_loop_pays_for_them(void **state) {
    (void)state;
    Trial plain = run_for(busy, CEIBA_KEEP_NO_VALUES, UINT64_MAX);
    Trial cheap = run_for(busy, CEIBA_KEEP_CHEAP_VALUES, UINT64_MAX);
    assert_true(ceiba_run_instructions(cheap.run) < ceiba_run_instructions(plain.run) + 100);
    assert_shown(plain, "total", "none");
    finish(plain);
    finish(cheap);
}

static void a_loop_that_is_stopped_shows_nothing_out_of_date(void **state) {
    (void)state;
    Trial trial = run_for("int fixed = 5; int moving = 0; int seen = 0; void see() { seen = 3; }\n"
                          "while (true) { moving += fixed; see(); }",
                          CEIBA_KEEP_CHEAP_VALUES, 1000);
    assert_shown(trial, "fixed", "5");
    assert_shown(trial, "seen", "3");
    assert_shown(trial, "moving", "none");
    finish(trial);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variables_that_are_made_once_have_values),
        cmocka_unit_test(no_turn_of_a_loop_pays_for_them),
        cmocka_unit_test(a_loop_that_is_stopped_shows_nothing_out_of_date),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
