#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "base/builder.h"
#include "lang/oakland/syntax.h"

static jmp_buf out_of_memory;
static Arena arena = {.on_failure = &out_of_memory};
static size_t error_count;

static Node *parse(const Syntax *syntax, const char *text) {
    Names names = {.arena = &arena};
    Diagnostics diagnostics = {.arena = &arena};
    Node *program = syntax_parse(syntax, text, (Span){0, (uint32_t)strlen(text)}, &names, &diagnostics);
    assert_null(diagnostics.scope);
    error_count = diagnostics.totals[CEIBA_ERROR];
    return program;
}

static int free_arena(void **state) {
    (void)state;
    arena_free(&arena);
    return 0;
}

// clang-format off
static const char *const kind_words[NODE_KIND_COUNT] = {
    [NODE_EMPTY] = "_", [NODE_ERROR] = "error", [NODE_TYPE_ARRAY] = "array", [NODE_REAL] = "real:",
    [NODE_STRING] = "string:", [NODE_CHARACTER] = "char:", [NODE_BOOLEAN] = "boolean:", [NODE_NULL] = "null",
    [NODE_TERNARY] = "?", [NODE_TYPEOF] = "typeof", [NODE_INDEX] = "index", [NODE_MEMBER] = ".", [NODE_CALL] = "call:",
    [NODE_METHOD_CALL] = "method:", [NODE_ARRAY_LITERAL] = "list", [NODE_NEW_ARRAY] = "new",
    [NODE_STRUCT_LITERAL] = "make:", [NODE_LABELLED] = ":", [NODE_BLOCK] = "block", [NODE_VARIABLE] = "var:",
    [NODE_FUNCTION] = "function:", [NODE_PARAMETERS] = "parameters", [NODE_STRUCT] = "struct:", [NODE_ASSIGN] = "set",
    [NODE_INCREMENT] = "step", [NODE_IF] = "if", [NODE_SWITCH] = "switch", [NODE_CASE] = "case", [NODE_WHILE] = "while",
    [NODE_FOR] = "for", [NODE_FOR_EACH] = "each", [NODE_BREAK] = "break", [NODE_CONTINUE] = "continue",
    [NODE_RETURN] = "return",
};

static const char *const operator_words[OPERATOR_COUNT] = {
    "", "+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||", "!", "neg", "&", "|", "^", "<<", ">>",
    ">>>",
};
// clang-format on

static void write_tree(Builder *text, const Node *node) {
    if (node->kind == NODE_EXPRESSION)
        node = node->children[0];
    builder_format(text, "%s%s%s%s%s", node->child_count ? "(" : "", node->is_broken ? "broken-" : "",
                   node->is_constant ? "const-" : "", kind_words[node->kind] ? kind_words[node->kind] : "",
                   operator_words[node->operation]);
    if (node->kind == NODE_INTEGER || node->kind == NODE_CHARACTER || node->kind == NODE_BOOLEAN)
        builder_add_integer(text, node->integer);
    else if (node->name)
        builder_add(text, node->name->text);
    for (uint32_t i = 0; i < node->child_count; i++) {
        builder_add_char(text, ' ');
        write_tree(text, node->children[i]);
    }
    builder_add(text, node->child_count ? ")" : "");
}

typedef struct {
    const char *source, *tree;
} Case;

static void check_trees(const Syntax *syntax, const Case *cases, size_t count, size_t errors) {
    for (size_t i = 0; i < count; i++) {
        const Node *program = parse(syntax, cases[i].source);
        Builder text = {.arena = &arena};
        for (uint32_t child = 0; child < program->child_count; child++) {
            builder_add(&text, child ? " " : "");
            write_tree(&text, program->children[child]);
        }
        assert_string_equal(builder_text(&text), cases[i].tree);
        assert_int_equal(error_count, errors);
    }
}

static void correct_text_gives_its_tree(void **state) {
    (void)state;
    static const Case cases[] = {
        {"a || b && c == d < e + f * -g;", "(|| a (&& b (== c (< d (+ e (* f (neg g)))))))"},
        {"a - b - (c - d) % e;", "(- (- a b) (% (- c d) e))"},
        {"a ? b : c ? d : e;", "(? a b (? c d e))"},
        {"typeof a.b[1] == !c;", "(== (typeof (index (.b a) 1)) (! c))"},
        {"--10; a--b; a * b--c; a--; -2147483648;",
         "(neg -10) (- a (neg b)) (- (* a b) (neg c)) (step- a) -2147483648"},
        {"f(1.5, \"\\u00f1\\t\", 'ñ', true, null);", "(call:f real:1.5 string:ñ\t char:241 boolean:1 null)"},
        {"System.out.println(Object.Keys(p), a.join());",
         "(call:System.out.println (call:Object.Keys p) (method:join a))"},
        {"var m = {[1,], {}}; P[][] q = new P[2][n];",
         "(var:m _ (list (list 1) list)) (var:q (array (array P)) (new P 2 n))"},
        {"p.q = P{a: {b: 1}}; a[0] += 1;;", "(set (.q p) (make:P (:a (make: (:b 1))))) (set+ (index a 0) 1)"},
        {"struct P { bool b; };", "(struct:P (var:b bool _))"},
        {"void f(int a) { return; }", "(function:f void (parameters (var:a int _)) (block (return _)))"},
        {"if (a) b; else if (c) if (d) e; else f; else {}", "(if a b c (if d e f) block)"},
        {"switch (a) { case 1: default: b; break; }", "(switch a (case 1) (case _ b break))"},
        {"for (;;) continue; while (a);", "(for _ _ _ continue) (while a block)"},
        {"for (int i = 0; i < n; i++) {}", "(for (var:i int 0) (< i n) (step+ i) block)"},
        {"for (var x : {a}) {}", "(each (var:x _ _) (list a) block)"},
    };
    check_trees(&oakland_syntax, cases, COUNT_OF(cases), 0);
}

static void the_runtime_has_a_dialect(void **state) {
    (void)state;
    static const Case cases[] = {
        {"a && b | c ^ d & e == f < g << h + i;", "(&& a (| b (^ c (& d (== e (< f (<< g (+ h i))))))))"},
        {"const int M = 0xFFFFFFFF >>> 1 >> 2;", "(const-var:M int (>> (>>> -1 1) 2))"},
    };
    check_trees(&oakland_runtime_syntax, cases, COUNT_OF(cases), 0);
    static const Case too_large = {"0x100000000;", "error"};
    check_trees(&oakland_runtime_syntax, &too_large, 1, 1);
}

static void a_mistake_drops_only_its_statement(void **state) {
    (void)state;
    static const Case cases[] = {
        {"a = 1\nb;", "(set a 1) b"},
        {"a = 1 @; b;", "(set a 1) b"},
        {"a = “x”; b;", "(set a string:x) b"},
        {"a = {1 2}; b;", "error b"},
        {"int a = 1 +; b;", "(broken-var:a int error) b"},
        {"int a, b = 1; c;", "(broken-var:a int error) (broken-var:b int error) c"},
        {"int f() { return +; } b;", "(function:f int parameters (block error)) b"},
        {"int f(a) { c; } b;", "(broken-function:f int error error) b"},
        {"struct P { int 1; int a; } b;", "(broken-struct:P error (var:a int _)) b"},
        {"if (a) c; else if (+) { c; } else c; b;", "error b"},
        {"if (a) b +; else c;", "(if a error c)"},
        {"if (a) while (+) c; else d;", "(if a error d)"},
        {"for (int i = ; i < 1; i++) c; b;", "error b"},
        {"switch (a) { case +: c; } b;", "error b"},
    };
    check_trees(&oakland_syntax, cases, COUNT_OF(cases), 1);
}

static void spans_take_in_parentheses_around_an_operand(void **state) {
    (void)state;
    const Node *product = parse(&oakland_syntax, " (a + b) * (c);")->children[0]->children[0];
    assert_int_equal(product->span.start, 1);
    assert_int_equal(product->span.end, 14);
    assert_int_equal(product->focus.start, 9);
}

typedef struct {
    const char *before, *opening, *middle, *closing, *after;
} Shape;

static Node *parse_repeated(Shape shape, int count) {
    Builder text = {.arena = &arena};
    builder_add(&text, shape.before);
    for (int i = 0; i < count; i++)
        builder_add(&text, shape.opening);
    builder_add(&text, shape.middle);
    for (int i = 0; i < count; i++)
        builder_add(&text, shape.closing);
    builder_add(&text, shape.after);
    return parse(&oakland_syntax, builder_text(&text));
}

static void nesting_has_an_exact_limit(void **state) {
    (void)state;
    static const Shape shapes[] = {
        {"x = ", "(", "1", ")", ";"},
        {"x = ", "{", "1", "}", ";"},
        {"", "f(", "1", ")", ";"},
        {"", "a[", "1", "]", ";"},
        {"", "!", "a", "", ";"},
        {"", "", "a", "[0]", ";"},
        {"", "", "a", ".b", ";"},
        {"", "a ? b : ", "c", "", ";"},
        {"int", "[]", " a", "", ";"},
        {"", "{", "f(1);", "}", ""},
        {"", "if (a) {", "f(1);", "}", ""},
        {"", "while (a) ", "b;", "", ""},
        {"", "void f() {", "", "}", ""},
        {"", "switch (a) { case 1:", "", "}", ""},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        assert_non_null(parse_repeated(shapes[i], CEIBA_MAX_NESTING));
        assert_int_equal(error_count, 0);
        assert_null(parse_repeated(shapes[i], CEIBA_MAX_NESTING + 1));
        assert_int_equal(error_count, 1);
    }
    // Chains of suffixes add up when each is the operand of the next.
    assert_null(parse_repeated((Shape){"", "(", "a", ").b.b.b", ";"}, CEIBA_MAX_NESTING / 2));
}

static void flat_chains_are_not_nesting(void **state) {
    (void)state;
    enum { LINKS = 50000 };
    assert_non_null(parse_repeated((Shape){"", "a[0] + ", "a", "", ";"}, LINKS));
    assert_int_equal(error_count, 0);
    assert_int_equal(parse_repeated((Shape){"", "if (a) b; else ", "c;", "", ""}, LINKS)->children[0]->child_count,
                     2 * LINKS + 1);
    assert_non_null(parse_repeated((Shape){"", "if (+) b; else ", "c;", "", ""}, LINKS));
    assert_int_equal(error_count, LINKS);
}

// The checker relies on this: only a broken declaration or a list of statements holds a NODE_ERROR.
static void check_errors_are_contained(const Node *node) {
    bool is_expression = node->kind >= NODE_TYPE_NAME && node->kind <= NODE_LABELLED;
    bool is_simple = is_expression || node->kind == NODE_VARIABLE || node->kind == NODE_FUNCTION ||
                     node->kind == NODE_PARAMETERS || node->kind == NODE_STRUCT || node->kind == NODE_ASSIGN ||
                     node->kind == NODE_EXPRESSION || node->kind == NODE_RETURN;
    assert_true(node->span.start <= node->span.end);
    if (node->is_broken)
        assert_non_null(node->name);
    for (uint32_t i = 0; i < node->child_count; i++) {
        if (is_simple && !node->is_broken)
            assert_int_not_equal(node->children[i]->kind, NODE_ERROR);
        check_errors_are_contained(node->children[i]);
    }
}

static void any_tokens_give_a_sound_tree(void **state) {
    (void)state;
    static const char *const pieces[] = {
        "a",    "a",      "1",   "int", "var", "if (", "else", "for (", "whle",  "switch (a) {",
        "case", "struct", "new", "(",   ")",   ")",    "{",    "}",     "[",     "]",
        ";",    ";",      ",",   ":",   "?",   ".",    "=",    "*",     "--",    "return",
        "\"",   "@",      "–",   "1d",  "\n",  "\n  ", "/*",   "*/",    "int a",
    };
    uint32_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        Builder text = {.arena = &arena};
        for (int i = 0; i <= round % 24; i++) {
            seed = seed * 1664525 + 1013904223;
            builder_format(&text, "%s ", pieces[(seed >> 16) % COUNT_OF(pieces)]);
        }
        check_errors_are_contained(parse(&oakland_syntax, builder_text(&text)));
        arena_reset(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(correct_text_gives_its_tree),
        cmocka_unit_test(the_runtime_has_a_dialect),
        cmocka_unit_test(a_mistake_drops_only_its_statement),
        cmocka_unit_test(spans_take_in_parentheses_around_an_operand),
        cmocka_unit_test(nesting_has_an_exact_limit),
        cmocka_unit_test(flat_chains_are_not_nesting),
        cmocka_unit_test(any_tokens_give_a_sound_tree),
    };
    return cmocka_run_group_tests(tests, NULL, free_arena);
}
