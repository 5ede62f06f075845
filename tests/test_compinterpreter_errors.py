"""CompInterpreter: one message for each mistake, on its line, and the rest still runs."""
import pytest

from support import ceiba

LANGUAGE = ("--language", "compinterpreter")
PRELUDE = """let n: int = 1; let v: int[] = [1]; const fixed: int = 1;
function void pair(a: int, b: int = 2) {} function int one() { return 1; }
"""

SYNTAX = [
    "let a = 1; n = a;", "let a, b: int = 1 +; n = a; n = b;", "let a: int[3]; v = a;", "let a: int[][][];",
    "let loop: int;", "int a = 1; n = a;", "var a: int = 1; n = a;", 'ehco "a";', "n += 1;", "n + 1;", "echo n++;",
    "if (true) echo 1; else echo 2;", "do { n++; } while (true);", "do { n++; } until (n = 1);", "lop { break; }",
    "v = new int[3];", "v = new vector int[1][1][1];", "n = v.length;", "n = cast(1 int);", "n = 2 ^ 3 $ 2;",
    "for (int i = 0; i < 1; i++) { echo i; }", "for (;;) {}", "n = if (true) 1;", "echo;", "echo n is;",
]
SEMANTIC = [
    "let a: integer; a = 1;", "let a, A: int;", "let a: void;", "FIXED++;", "pair();", "pair(c = 1);",
    "pair(a = 1, A = 2);", "pair(b = 1, 2);", 'pair(a = "a");', "echo pair(1);", "echo len(a = v);", "echo max([v]);",
    'echo "a" + v;', "echo v == v;", "echo v[n][0];", "if (n) {}", "do {} until (n);", "break;", "return 1;",
    'echo if (true) 1 : "a";', "ejecutar pair(1);", "function void inner() {}", "echo cast(v as string);",
]
TOP_LEVEL = {
    "void f() {} ejecutar f();": "syntax", "function f() {} ejecutar f();": "syntax",
    "funtion void f() {} ejecutar f();": "syntax", "function void f(int a) {} ejecutar f(a = 1);": "syntax",
    "ejecutar pair;": "syntax", "ejecutar one();": "semantic", "ejecutar missing();": "semantic",
    "function void PAIR() {}": "semantic", "function int f() {}": "semantic",
    'function void f(a: int = "a") {}': "semantic",
}


def messages(source):
    return [(error["line"], error["severity"], error["kind"]) for error in ceiba.report("errors", source, *LANGUAGE)]


def assert_one_error_and_the_rest_runs(source, kind):
    assert messages(source) == [(3, "error", kind)]
    assert ceiba.run_on(source, "run", *LANGUAGE).stdout == "end\n"


@pytest.mark.parametrize("mistake", SYNTAX + SEMANTIC)
def test_mistake_in_a_method(mistake):
    source = f'{PRELUDE}function void main() {{ {mistake}\n echo "end"; }}\nejecutar main();\n'
    assert_one_error_and_the_rest_runs(source, "syntax" if mistake in SYNTAX else "semantic")


@pytest.mark.parametrize("mistake", TOP_LEVEL)
def test_mistake_at_top_level(mistake):
    source = f'{PRELUDE}{mistake}\nfunction void main() {{ echo "end"; }}\nejecutar main();\n'
    assert_one_error_and_the_rest_runs(source, TOP_LEVEL[mistake])


def test_a_program_that_runs_nothing_gets_a_warning():
    assert messages(PRELUDE) == [(2, "warning", "semantic")]
    assert messages(PRELUDE + "one();") == [(3, "warning", "semantic")]
    assert messages("let n: int; n = 1;") == []


@pytest.mark.parametrize("opening, closing", [("", " is bool"), ("!", ""), ("if (true) true : ", ""),
                                              ("cast(", " as bool)")])
def test_nesting_is_limited(opening, closing):
    assert messages(f"let b: bool = {opening * 200}true{closing * 200};") == []
    assert messages(f"let b: bool = {opening * 5000}true{closing * 5000};") == [(1, "error", "syntax")]


def test_a_flat_chain_of_type_tests_is_not_nesting():
    assert messages("let b: bool = " + " && ".join(["1 is int"] * 1000) + ";") == []
