"""`ceiba check` and `ceiba run` on three-address C that Ceiba did not write."""
import itertools
import subprocess

import pytest
from support import ceiba

HEADER = "#include <stdio.h>\nfloat stack[10000], heap[10000];\nfloat P, H, t1, t2; int t3, t4; double t5;\n"
BODY_LINE = 5


def in_main(body):
    return HEADER + f"int main() {{\n{body}\nreturn 0;\n}}\n"


def findings(source):
    return ceiba.report("errors", source, "--language", "c3d")


def run(source, *flags):
    return ceiba.run_on(source, "run", "--language", "c3d", *flags)


def under_gcc(source, folder):
    subprocess.run(["gcc", "-std=c99", "-w", "-x", "c", "-", "-o", folder / "program", "-lm"], input=source.encode(),
                   check=True)
    return subprocess.run([folder / "program"], capture_output=True, check=False, timeout=60).stdout.decode()


@pytest.mark.parametrize("locale", ["en", "es"])
def test_the_reference_is_a_faultless_program(locale):
    result = run(ceiba.ROOT / f"compiler/lang/c3d/reference.{locale}.c3d")
    assert result == ceiba.Result(0, "1\n4\n9\n", "")


REFUSED = [
    ("t1 = t2 + 1 + 2;", 13, "an instruction of its own"),
    ("stack[(int)P] = t1 + 1;", 20, "an instruction of its own"),
    ("t1 = heap[t3 + 1];", 14, "an instruction of its own"),
    ("stack[0] = heap[1];", 12, "copy its cell"),
    ("if (heap[0] == 0) goto L1;", 5, "copy its cell"),
    ('printf("%f", heap[0]);', 14, "copy its cell"),
    ("t1 = stack[P];", 12, "needs an int"),
    ("t1 = t1 % 2;", 6, "needs an int"),
    ('printf("%d", t1);', 14, "needs an int"),
    ('printf("%f", 1);', 14, "needs a real"),
    ('printf("hola");', 8, "printf takes only"),
    ("t1 = t9;", 6, "not declared"),
    ("t1[0] = 1;", 1, "takes no index"),
    ("t1 += 1;", 4, "needs '='"),
    ("t1 = t2--1;", 8, "needs ';'"),
    ("t1 = 'a';", 6, "a number, a temporary"),
    ("t1 = (t2);", 6, "a number, a temporary"),
    ("t1 = pow(t1, 2);", 6, "a number, a temporary"),
    ("t1 = fmod(t1, 2);", 6, "math.h"),
    ("t1 = 08;", 6, "not a number"),
    ("t1 = 1f;", 6, "not a number"),
    ("t1 = 1e999;", 6, "not a number"),
    ("t1 = ñ;", 6, "the character 'ñ'"),
    ("t1 = 1", 6, "';' is missing"),
    ("if (t1) goto L1;", 7, "one comparison"),
    ("if (t1 < 1 && t2 < 1) goto L1;", 12, "needs ')'"),
    ("if (t1 < 1) t1 = 2;", 13, "needs 'goto'"),
    ("while (t1 < 1) { }", 1, "starts with 'while'"),
    ("for (t3 = 0; t3 < 1; t3++) { }", 1, "starts with 'for'"),
    ("goto L7;", 6, "no label 'L7'"),
    ("L1: L1:", 5, "twice"),
    ("fin:", 1, "L and a number"),
    ("missing();", 1, "no function 'missing'"),
    ("main(t1);", 6, "no arguments"),
    ("float t8 = 1;", 1, "go in the header"),
]


def test_every_offending_line_is_listed_once_with_its_reason():
    rows = findings(in_main("\n".join(line for line, _, _ in REFUSED)))
    assert [(row["line"], row["column"], row["severity"], row["scope"]) for row in rows] == [
        (BODY_LINE + i, column, "error", "main") for i, (_, column, _) in enumerate(REFUSED)]
    for row, (_, _, reason) in zip(rows, REFUSED, strict=True):
        assert reason in row["message"]


@pytest.mark.parametrize(("line", "reason"), [
    ("#include <stdlib.h>", "only directive"),
    ("float total;", "t and a number"),
    ("float table[10000];", "only arrays"),
    ("float t1;", "twice"),
    ("char t9;", "no char"),
    ("t1 = 1;", "outside a function"),
    ("}", "outside a function"),
    ("int f() { return 0; }", "is void"),
    ("void f(int a) { return; }", "no parameters"),
    ("void f() { return 1; }", "cannot return"),
    ("void t1() { return; }", "twice"),
    ("void f() { return;", "no closing '}'"),
])
def test_a_mistake_before_main_is_one_error(line, reason):
    [row] = findings(HEADER + line + "\nint main() { return 0; }\n")
    assert (row["line"], row["severity"]) == (4, "error")
    assert reason in row["message"]


STUDENT = """#include <stdio.h>
#include <math.h>
double heap[30101999];
double Stack[10000];
double P = 2;
double T1;
void show();
void main() {
    T1 = fmod(67.5, P);
    show();
    T1 = -P;
    T1 = T1 < 0;
    if (T1 == 1) { goto l1; }
    show();
l1:
    heap[30101998] = T1;;
    printf("%c", (char)321);
    late();
}
void show() { printf("%g", T1); return; }
void late() { return; }
"""


def test_students_spellings_are_warnings_and_run():
    assert [(row["line"], row["severity"]) for row in findings(STUDENT)] == [
        (line, "warning") for line in (2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 15, 16, 17, 18, 19)]
    result = run(STUDENT)
    assert (result.status, result.stdout) == (0, "1.5A")


def test_warnings_leave_room_for_errors():
    rows = findings(in_main('printf("%c", (char)65);\n' * 1500 + "t1 = t9;"))
    assert rows[-1]["severity"] == "error"


def test_a_file_with_an_error_does_not_run():
    result = run(in_main('printf("%d", 1);\nt1 = t9;'))
    assert (result.status, result.stdout) == (1, "")


def test_every_cut_of_a_file_is_reported():
    source = in_main('L1: if ((int)t1 < -1) goto L1; /* c */ heap[0] = 1.5f; printf("%d", t3);').rstrip()
    for size in range(len(HEADER), len(source), 3):
        assert ceiba.run_on(source[:size], "check", "--language", "c3d").status == 1, source[:size]


def test_arithmetic_and_printing_are_those_of_c(tmp_path):
    operands = ["t1", "t3", "t5", "-t1", "(int)t5", "(float)t3", "(double)t1", "(char)t3", "7", "-0.3", "0.1f", "010"]
    lines = ["t1 = 1.1;", "t3 = 16777217;", "t5 = -2.7;", "// carried on \\", "t3 = 0;"]
    for left, right in itertools.product(operands, repeat=2):
        for operator in ["+", "-", "*", "/", "<", ">", "<=", ">=", "==", "!="]:
            lines.append(f't6 = {left} {operator} {right}; printf("%f", t6); printf("%c", 10);')
        lines.append(f't4 = (int){left.split(")")[-1]}; t4 = t4 % 5; printf("%d", t4);')
    for operand in operands:
        lines.append(f'heap[3] = {operand}; t6 = heap[3]; printf("%e", t6); t6 = (int)heap[3]; printf("%g", t6);')
    lines.append('t6 = 1e308; printf("%f", t6); t6 = t6 * 10; printf("%g", t6); printf("%f", -0.0);')
    source = in_main("\n".join(lines)).replace("double t5", "double t5, t6")
    assert run(source).stdout == under_gcc(source, tmp_path)


def test_jumps_reach_into_a_loop_and_across_a_long_function():
    filler = "t2 = heap[(int)t1];\n" * 30000
    body = f'goto L2;\nL1: printf("%d", t3);\n{filler}L2: t3 = t3 + 1;\nif (t3 < 4) goto L1;'
    assert run(in_main(body)) == ceiba.Result(0, "123", "")


@pytest.mark.parametrize(("line", "place", "message"), [
    ("t1 = stack[10000];", "6:12", "the index 10000 is out of bounds for length 10000"),
    ("heap[-1] = 0;", "6:6", "the index -1 is out of bounds for length 10000"),
    ("t3 = 1 / t4;", "6:10", "division by zero"),
])
def test_what_would_crash_in_c_ends_the_run_with_its_place(line, place, message):
    result = run(in_main(f'printf("%d", 1);\n{line}\nprintf("%d", 2);'))
    assert (result.status, result.stdout) == (1, "1")
    assert f":{place}: error: {message}" in result.stderr


def test_limits():
    assert "the stack is full" in run(in_main("main();")).stderr
    assert "limit of 1000 instructions" in run(in_main("L1: goto L1;"), "--max-steps", "1000").stderr
    assert "limit of 512 MiB" in run(in_main("").replace("heap[10000]", "heap[2000000000]")).stderr


def test_the_run_exits_with_the_result_of_main():
    assert run(in_main("return 2;")) == ceiba.Result(2, "", "")


def test_the_symbols_are_the_variables_and_functions():
    rows = ceiba.report("symbols", "float heap[10000];\nint t1;\nint main() { return 0; }", "--language", "c3d")
    assert [(row["name"], row["type"], row["line"]) for row in rows] == [
        ("heap", "float[]", 1), ("t1", "int", 2), ("main", "int", 3)]


def test_a_run_time_error_is_in_the_scope_of_its_method(tmp_path):
    path = tmp_path / "deep.c"
    path.write_text("#include <stdio.h>\ndouble stack[9], heap[9], P, H;\nvoid down() {\ndown();\nreturn;\n}\n"
                    "int main() {\ndown();\nreturn 0;\n}\n")
    assert ceiba.run("report", "errors", path, "--run", "--format", "csv").stdout.endswith(",run-time,error,down\n")
