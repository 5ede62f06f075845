// The calls and variables of a paused run, and expressions over them.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "ceiba.h"

enum { TEXT_BYTES = 4096 };

typedef struct {
    CeibaCompilation *compilation;
    CeibaRun *run;
    CeibaDebugger *debugger;
    CeibaInspector *inspector;
    const char *condition;
} Trial;

static bool discard(void *context, const char *bytes, size_t size) {
    (void)context, (void)bytes, (void)size;
    return true;
}

static Trial start(const char *path, CeibaMarch march, const char *source) {
    CeibaOptions options = {.language = ceiba_language_for_path(path),
                            .emit = CEIBA_EMIT_PROGRAM,
                            .march = march,
                            .keeping = CEIBA_KEEP_FRAMES,
                            .verify = true};
    Trial trial = {.compilation = ceiba_compile(&options, source, strlen(source))};
    assert_int_equal(ceiba_diagnostic_total(trial.compilation, CEIBA_ERROR), 0);
    trial.run = ceiba_run_new(trial.compilation, &(CeibaRunOptions){.output = {discard, NULL}});
    trial.debugger = ceiba_debug_new(trial.run);
    trial.inspector = ceiba_inspector_new(trial.run);
    return trial;
}

static void finish(const Trial *trial) {
    ceiba_inspector_free(trial->inspector);
    ceiba_debug_free(trial->debugger);
    ceiba_run_free(trial->run);
    ceiba_compilation_free(trial->compilation);
}

static CeibaDebugState move(const Trial *trial, CeibaMove how) {
    ceiba_debug_move(trial->debugger, how);
    CeibaDebugState state;
    do
        state = ceiba_debug_continue(trial->debugger, 1000000);
    while (state == CEIBA_DEBUG_MOVING);
    return state;
}

static bool condition_holds(void *context, const CeibaRun *run) {
    (void)run;
    const Trial *trial = context;
    bool holds;
    assert_null(ceiba_inspect_condition(trial->inspector, trial->condition, &holds));
    return holds;
}

static void run_to(Trial *trial, uint32_t line, const char *condition) {
    trial->condition = condition;
    ceiba_debug_add_breakpoint(trial->debugger, (CeibaDebugPlace){line, false},
                               (CeibaDebugTest){condition_holds, trial});
    assert_int_equal(move(trial, (CeibaMove){0}), CEIBA_DEBUG_AT_BREAKPOINT);
    ceiba_debug_clear_breakpoints(trial->debugger);
}

static void assert_calls(const Trial *trial, const char *expected) {
    char text[TEXT_BYTES] = "";
    CeibaFrame frame;
    for (size_t i = 0; ceiba_inspect_frame(trial->inspector, i, &frame); i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%s:%u", i ? " " : "", frame.function, frame.line);
    assert_string_equal(text, expected);
}

// An outer variable has "^" before its name.
static void assert_variables(const Trial *trial, size_t frame, const char *expected) {
    char text[TEXT_BYTES] = "";
    CeibaVariable found;
    for (size_t i = 0; ceiba_inspect_variable(trial->inspector, frame, i, &found); i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%s%s=%s", i ? " " : "", found.is_outer ? "^" : "",
                 found.name, found.value);
    assert_string_equal(text, expected);
}

static CeibaVariable value_of(const Trial *trial, const char *expression) {
    CeibaVariable result;
    assert_null(ceiba_inspect_evaluate(trial->inspector, 0, expression, &result));
    return result;
}

static void assert_gives(const Trial *trial, const char *expression, const char *expected) {
    CeibaVariable result;
    const char *message = ceiba_inspect_evaluate(trial->inspector, 0, expression, &result);
    assert_string_equal(message ? message : result.value, expected);
}

static void assert_child(const Trial *trial, const char *parent, size_t index, const char *name, const char *value) {
    CeibaVariable whole = value_of(trial, parent), child;
    assert_true(ceiba_inspect_child(trial->inspector, &whole, index, &child));
    assert_string_equal(child.name, name);
    assert_string_equal(child.value, value);
    assert_false(ceiba_inspect_child(trial->inspector, &whole, whole.child_count, &child));
}

static const char recursive[] = "int base = 7;\n"
                                "int sum(int n) {\n"
                                "    int twice = n * 2;\n"
                                "    if (n == 0) {\n"
                                "        string base = \"end\" + toString(n);\n"
                                "        return 0;\n"
                                "    }\n"
                                "    int rest = sum(n - 1);\n"
                                "    return twice + rest;\n"
                                "}\n"
                                "int total = sum(2);\n";

static void test_each_call_has_its_own_variables(void **state) {
    (void)state;
    Trial trial = start("a.oak", CEIBA_RV32IM, recursive);
    run_to(&trial, 6, "true");
    assert_calls(&trial, "sum:6 sum:8 sum:8 Global:11");
    assert_variables(&trial, 0, "n=0 twice=0 base=\"end0\"");
    assert_variables(&trial, 2, "n=2 twice=4 ^base=7");
    assert_variables(&trial, 3, "base=7");
    assert_variables(&trial, 4, "");
    run_to(&trial, 9, "n == 2 && base == 7");
    assert_variables(&trial, 0, "n=2 twice=4 rest=2 ^base=7");
    assert_int_equal(move(&trial, (CeibaMove){0}), CEIBA_DEBUG_EXITED);
    assert_variables(&trial, 0, "base=7 total=6");
    finish(&trial);
}

// Also in prologues, in the runtime and while a fault is reported.
static void test_the_calls_are_found_at_every_instruction(void **state) {
    (void)state;
    Trial trial =
        start("a.oak", CEIBA_RV32I,
              "int[] a = {1}; int leaf(int n) { return a[n]; }\n"
              "int f(int n) { if (n == 0) { return leaf(3) + a[2]; } System.out.println(n * 0.5); return f(n - 1); }\n"
              "int mark = 41;\n"
              "f(2);\n");
    run_to(&trial, 4, "true");
    size_t deepest = 0;
    while (move(&trial, (CeibaMove){CEIBA_MOVE_INTO, .by_instruction = true}) != CEIBA_DEBUG_EXITED) {
        CeibaFrame frame;
        size_t depth = 0;
        while (ceiba_inspect_frame(trial.inspector, depth + 1, &frame))
            depth++;
        deepest = depth > deepest ? depth : deepest;
        assert_variables(&trial, depth, "a=[1] mark=41");
    }
    assert_int_equal(deepest, 4);
    finish(&trial);
}

static void test_a_variable_that_an_inner_function_uses(void **state) {
    (void)state;
    Trial trial = start("a.oak", CEIBA_RV32IM,
                        "void outer(int n) {\n"
                        "    void inner() {\n"
                        "        n += 10;\n"
                        "    }\n"
                        "    if (n > 1) { outer(n - 1); }\n"
                        "    inner();\n"
                        "}\n"
                        "outer(3);\n");
    run_to(&trial, 3, "true");
    assert_variables(&trial, 0, "^n=1");
    assert_variables(&trial, 1, "n=1");
    assert_variables(&trial, 2, "n=2");
    assert_variables(&trial, 3, "n=3");
    finish(&trial);
}

static void test_a_large_frame_and_arguments_on_the_stack(void **state) {
    (void)state;
    static char source[32000] = "int g(int a, int b, int c, int d, int e, int f, int h, int i, int j) {\n"
                                "return j;\n}\n"
                                "int big() {";
    for (int i = 0; i < 700; i++)
        snprintf(source + strlen(source), sizeof source - strlen(source), "int v%d = %d;", i, i);
    snprintf(source + strlen(source), sizeof source - strlen(source), "\nreturn g(1,2,3,4,5,6,7,8,9);\n}\nbig();\n");
    Trial trial = start("a.oak", CEIBA_RV32IM, source);
    run_to(&trial, 2, "j == 9");
    assert_calls(&trial, "g:2 big:5 Global:7");
    CeibaVariable result;
    assert_null(ceiba_inspect_evaluate(trial.inspector, 1, "v699 * 1000 + v1 + v0", &result));
    assert_string_equal(result.value, "699001");
    finish(&trial);
}

static void test_expressions_and_unfolding(void **state) {
    (void)state;
    Trial trial = start("a.oak", CEIBA_RV32IM,
                        "struct Node { int key; Node[] next; };\n"
                        "Node[] rest = {Node{key: 2, next: null}}; Node list = Node{key: 1, next: rest};\n"
                        "int[] a = {4, 5, 6}; string s = \"año\"; float f = 0.1; int none; boolean b = true;\n"
                        "a[1] = 8;\n");
    run_to(&trial, 4, "true");
    static const char *const cases[][2] = {
        {"1 + 2 * 3 - -4 % 3", "8"},
        {"10 - 3 - 2", "5"},
        {"0x7fffffff + 1", "-2147483648"},
        {"7 / 2.0", "3.5"},
        {"a[a.length - 1] >= 6 && !(a[0] != 4) && b", "true"},
        {"list.next[0].key", "2"},
        {"rest[0].next != null && rest[0].next[0].key > 0", "false"},
        {"none == null || missing", "true"},
        {"s == \"año\" && s[1] == 'ñ' && s < \"b\" && f == 0.1", "true"},
        {"a[3]", "the index 3 is out of bounds for length 3"},
        {"list.next.key", "this value has no field 'key'"},
        {"1 / 0", "division by zero"},
        {"none + 1", "arithmetic needs numbers"},
        {"s == 1", "these values cannot be compared"},
        {"sp", "there is no variable 'sp' here"},
        {"f = 1", "the expression cannot go on with '= 1'"},
        {"(\"a\\", "the expression is not complete"},
        {"", "the expression is not complete"},
        {"4294967296", "the number does not fit in 32 bits"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_gives(&trial, cases[i][0], cases[i][1]);
    char nested[TEXT_BYTES] = "";
    memset(nested, '(', sizeof nested - 1);
    assert_gives(&trial, nested, "the expression is longer than 500 bytes");
    assert_null(ceiba_inspect_check(trial.inspector, "later[1].x / 0"));
    assert_non_null(ceiba_inspect_check(trial.inspector, "later["));

    assert_child(&trial, "list", 1, "next", "[Node{key: 2, next: null}]");
    assert_child(&trial, "a", 2, "[2]", "6");
    assert_child(&trial, "s", 1, "[1]", "'ñ'");

    CeibaVariable element = value_of(&trial, "a[1]");
    assert_true(ceiba_debug_add_watch(trial.debugger, element.address, element.size));
    assert_int_equal(move(&trial, (CeibaMove){0}), CEIBA_DEBUG_AT_WATCH);
    assert_gives(&trial, "a", "[4, 8, 6]");
    finish(&trial);
}

static void test_loops_in_the_other_languages(void **state) {
    (void)state;
    static const struct {
        const char *path, *source, *inside, *after;
    } cases[] = {
        {"a.swift", "var t: Int = 0\nfor i in 1...3 {\nt += i\n}\nprint(t)\n", "t=1 i=2", "t=6"},
        {"a.ci", "let t: double = 0.5;\nfor (let i: int = 1; i < 4; i++) {\nt = t + i;\n}\necho t;\n", "t=1.5 i=2",
         "t=6.5"},
        {"a.qtz", "void main() { double t = 0.5;\nfor i in [1, 2, 3] {\nt = t + i;\n}\nprintln(t); }\n", "t=1.5 i=2",
         "t=6.5"},
    };
    for (size_t i = 0; i < 2 * (sizeof cases / sizeof *cases); i++) {
        Trial trial = start(cases[i / 2].path, i % 2 ? CEIBA_RV32IMFD : CEIBA_RV32IM, cases[i / 2].source);
        run_to(&trial, 3, "i == 2");
        assert_variables(&trial, 0, cases[i / 2].inside);
        run_to(&trial, 5, "true");
        assert_variables(&trial, 0, cases[i / 2].after);
        finish(&trial);
    }
}

static void test_assembly(void **state) {
    (void)state;
    Trial trial = start("a.s", CEIBA_RV32IM,
                        ".data\ntable: .word 5, 6\n.text\n"
                        "main: li a0, 2\n call down\n li a7, 10\n ecall\n"
                        "down: beqz a0, done\n addi sp, sp, -16\n sw ra, 12(sp)\n sw a0, 4(sp)\n addi a0, a0, -1\n"
                        " jal down\n lw ra, 12(sp)\n addi sp, sp, 16\n"
                        "done: ret\n");
    run_to(&trial, 8, "a0 == 0");
    assert_calls(&trial, "down:8 down:13 down:13 main:5");
    assert_variables(&trial, 0, "^table=5");
    assert_gives(&trial, "table[1] * 10 + sp[1] + x10", "61");
    assert_gives(&trial, "zero[0]", "there is no data at the address 0x00000000");
    finish(&trial);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_each_call_has_its_own_variables),
        cmocka_unit_test(test_the_calls_are_found_at_every_instruction),
        cmocka_unit_test(test_a_variable_that_an_inner_function_uses),
        cmocka_unit_test(test_a_large_frame_and_arguments_on_the_stack),
        cmocka_unit_test(test_expressions_and_unfolding),
        cmocka_unit_test(test_loops_in_the_other_languages),
        cmocka_unit_test(test_assembly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
