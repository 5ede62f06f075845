"""The nine rules, the window and the passes, and the commands that run them."""
import os
import subprocess

import pytest

from support import ceiba, random_three_address

HEADER = ("#include <stdio.h>\nfloat stack[10000]; float heap[10000]; float P; float H;\n"
          "float t1, t2, t3; int t4, t5; double t6;\nvoid f() { t3 = 9; return; }\nint main() {\n")
FIRST_LINE = HEADER.count("\n") + 1
SHOW = 'printf("%f", t1);'
FILLER = 'printf("%c", 65);'
SEEDS = int(os.environ.get("CEIBA_PEEPHOLE_SEEDS", "12"))


def program(body):
    """`body` has a bar between its lines."""
    return HEADER + "".join(f"{line.strip()}\n" for line in body.split("|") if line) + "return 0;\n}\n"


def optimize(text, *flags):
    result = ceiba.run_on(text, "optimize", *flags)
    assert result.status == 0, result.stderr
    return result.stdout


def rows(text, *flags):
    """Lines count from the first of the body."""
    return [(row["pass"], row["rule"], row["original"], row["optimized"], row["line"] - FIRST_LINE + 1)
            for row in ceiba.report("optimizations", text, *flags)]


FIRES = [
    (1, "t3 = t2;|t1 = 4;|t2 = t3;", "t3 = t2;|t1 = 4;", "t2 = t3;", "", 3),
    (1, "t3 = t2;|if (t1 < 1) goto L1;|t2 = t3;|L1:", "t3 = t2;|if (t1 < 1) goto L1;|L1:", "t2 = t3;", "", 3),
    (2, "goto L1;|t1 = 1;|f();|L1:", "goto L1;|L1:", "t1 = 1; f();", "", 2),
    (3, "if (1 == 1) goto L1;|goto L2;|L2:|L1:", "goto L1;|L2:|L1:", "if (1 == 1) goto L1; goto L2;", "goto L1;", 1),
    (3, "if ((int)1.5 <= 1) goto L1;|L1:", "goto L1;|L1:", "if ((int)1.5 <= 1) goto L1;", "goto L1;", 1),
    (4, "if (4 == 1) goto L1;|goto L2;|L1:|L2:", "goto L2;|L1:|L2:", "if (4 == 1) goto L1; goto L2;", "goto L2;", 1),
    (4, "if ((float)0.1 == 0.1) goto L1;|f();|L1:", "f();|L1:", "if ((float)0.1 == 0.1) goto L1;", "", 1),
    (5, "goto L1;|L3:|f();|L1:|goto L2;|L2:", "goto L2;|L3:|f();|L1:|goto L2;|L2:", "goto L1;", "goto L2;", 1),
    (6, "if (t1 < t2) goto L1;|f();|L1:|L3:|goto L2;|L2:", "if (t1 < t2) goto L2;|f();|L1:|L3:|goto L2;|L2:",
     "if (t1 < t2) goto L1;", "if (t1 < t2) goto L2;", 1),
    *((7, f"{line}|{SHOW}", SHOW, line, "", 1)
      for line in ["t1 = t1 + 0;", "t1 = t1 - 0;", "t1 = t1 * 1;", "t1 = t1 / 1;", "t1 = 0 + t1;", "t1 = 1.0 * t1;"]),
    *((8, f"t1 = {old};|{SHOW}", f"t1 = {new};|{SHOW}", f"t1 = {old};", f"t1 = {new};", 1)
      for old, new in [("t2 + 0", "t2"), ("t2 - 0", "t2"), ("t2 * 1", "t2"), ("t2 / 1", "t2"), ("1 * t2", "t2"),
                       ("(int)t1 + 0", "(int)t1")]),
    *((9, f"t2 = 5;|t1 = {old};|{SHOW}", f"t2 = 5;|t1 = {new};|{SHOW}", f"t1 = {old};", f"t1 = {new};", 2)
      for old, new in [("t1 * 2", "t1 + t1"), ("2 * (int)t2", "(int)t2 + (int)t2"), ("t2 * 0", "0"), ("0 * t2", "0"),
                       ("0 / t2", "0")]),
    (9, 't2 = -5;|t1 = t2 * 0;|printf("%d", (int)t1);', 't2 = -5;|t1 = 0;|printf("%d", (int)t1);', "t1 = t2 * 0;",
     "t1 = 0;", 2),
]


@pytest.mark.parametrize("rule, before, after, original, optimized, line", FIRES)
def test_a_rule_fires(rule, before, after, original, optimized, line):
    assert optimize(program(before)) == program(after)
    assert rows(program(before)) == [(1, rule, original, optimized, line)]


HOLDS_BACK = {
    "1, the copy changed": "t3 = t2;|t3 = 1;|t2 = t3;",
    "1, the original changed": "t3 = t2;|t2 = stack[0];|t2 = t3;",
    "1, a label between": "t3 = t2;|L1:|t2 = t3;",
    "1, a call between": "t3 = t2;|f();|t2 = t3;",
    "1, two types": "t4 = t2;|t2 = t4;",
    "1, a cast": "t3 = (int)t2;|t2 = t3;",
    "2, a label between": "goto L1;|L2:|t1 = 1;|L1:",
    "2, a conditional jump": "if (t1 < 1) goto L1;|t1 = 1;|L1:",
    "2, a jump back": "L1:|f();|goto L1;|t1 = 1;",
    "3, a variable": "if (t1 == t1) goto L1;|goto L2;|L1:|f();|L2:",
    "4, a variable": "if (4 == t1) goto L1;|goto L2;|L1:|f();|L2:",
    "5, work before the second jump": "goto L1;|L1:|f();|goto L2;|L2:",
    "5, a cycle": "goto L1;|L1:|goto L2;|L2:|goto L3;|L3:|goto L1;",
    "6, a second condition": "if (t1 < 1) goto L1;|f();|L1:|if (t2 < 1) goto L2;|f();|L2:",
    "6, a jump to itself": "if (t1 < 1) goto L1;|f();|L1:|goto L1;",
    "7, zero minus": "t1 = 0 - t1;",
    "7, one over": "t1 = 1 / t1;",
    "7, minus zero": f"t1 = -0.0;|t1 = t1 + 0;|{SHOW}",
    "7, an int rounded to a float": "t4 = t4 * (float)1;",
    "8, a remainder": "t4 = t5 % 1;",
    "8, minus zero through the stack": f"t2 = t3 * -1;|stack[0] = t2;|f();|t2 = stack[0];|t1 = t2 + 0;|{SHOW}",
    "9, a negative times zero": f"t2 = -5;|t1 = t2 * 0;|{SHOW}",
    "9, minus zero as a divisor": 't2 = -5;|t1 = t2 * 0;|t3 = 1 / t1;|if (t3 < 0) goto L1;|f();|L1:',
    "9, a zero whose sign turns twice": f"t2 = -5;|t3 = t2 * 0;|t1 = t3 * -1;|{SHOW}",
    "9, infinity times zero": f"t2 = 1 / t3;|t1 = t2 * 0;|{SHOW}",
    "9, zero over zero": f"t2 = 0;|t1 = 0 / t2;|{SHOW}",
    "9, a sum that would overflow": "t6 = t4 * 2.0;",
}


@pytest.mark.parametrize("body", HOLDS_BACK.values(), ids=HOLDS_BACK)
def test_a_rule_holds_back(body):
    assert optimize(program(body)) == program(body)
    assert rows(program(body)) == []


def copies_apart(lines):
    """Rule 1, with its two copies on the first and last of so many lines."""
    return "|".join(["t3 = t2;", *[FILLER] * (lines - 2), "t2 = t3;"])


@pytest.mark.parametrize("lines, needed", [(25, 1), (26, 2), (50, 2), (51, 3), (1000, 40)])
def test_the_window_grows_by_25_after_an_idle_pass(lines, needed):
    text = program(copies_apart(lines))
    assert rows(text) == rows(text, "--passes", str(needed)) == [(needed, 1, "t2 = t3;", "", lines)]
    assert needed == 1 or rows(text, "--passes", str(needed - 1)) == []


def test_the_window_stays_after_a_pass_that_changed_something():
    assert [row[:2] for row in rows(program("t1 = t1 + 0;|" + copies_apart(26)))] == [(1, 7), (3, 1)]


def test_removed_lines_bring_a_rule_into_the_window():
    body = copies_apart(25).replace("|", "|t1 = t1 + 0;|", 1)
    assert rows(program(body)) == [(1, 7, "t1 = t1 + 0;", "", 2), (2, 1, "t2 = t3;", "", 26)]


def test_a_late_removal_clears_the_way_for_another():
    body = "|".join(["t3 = t2;", *[FILLER] * 60, "t1 = t2;", "t2 = t3;", "t2 = t1;"])
    assert rows(program(body)) == [(3, 1, "t2 = t3;", "", 63), (3, 1, "t2 = t1;", "", 64)]


def test_comments_and_layout_stay():
    before = program("/* a */ t1 = t1 + 0; // b|t1 = t2 * 1; t3 = t3 * 1; f();")
    assert optimize(before) == program("/* a */ // b|t1 = t2; f();")


def test_a_label_keeps_a_statement_after_it():
    text = "#include <stdio.h>\nfloat t1;\nvoid main() {\nL1:\nt1 = t1 + 0;\n}\n"
    assert optimize(text) == text


def test_only_an_earlier_result_is_overwritten(tmp_path):
    source, result, notes = tmp_path / "a.c", tmp_path / "b.c", tmp_path / "notes.c"
    source.write_text(program("t1 = t1 + 0;"))
    notes.write_text("mine")
    statuses = [ceiba.run("optimize", source, "-o", path).status for path in (result, result, notes, source)]
    assert statuses == [0, 0, 2, 2]
    assert result.read_text().split("\n", 1)[1] == program("")
    assert (notes.read_text(), source.read_text()) == ("mine", program("t1 = t1 + 0;"))


def test_code_with_an_error_is_refused():
    result = ceiba.run_on(program("t1 = t1 + t2 + 0;"), "optimize")
    assert (result.status, result.stdout) == (1, "")
    assert f"<stdin>:{FIRST_LINE}:" in result.stderr


def test_a_source_is_compiled_first():
    source = ceiba.ROOT / "examples" / "sort.oak"
    assert optimize(source) == optimize(ceiba.build(source, "--emit", "c3d"))


def test_the_report_has_the_headings_of_the_course():
    result = ceiba.run_on(program("t1 = t1 + 0;"), "report", "optimizations", "--lang", "es", "--format", "csv")
    assert result.stdout.splitlines() == ["Pasada,Regla,Expresión original,Expresión optimizada,Fila",
                                          f'1,7,"t1 = t1 + 0;",(se elimina),{FIRST_LINE}']


def printed_under_gcc(text, binary):
    subprocess.run(["gcc", "-std=c99", "-pedantic-errors", "-xc", "-", "-o", binary], input=text, text=True, check=True,
                   capture_output=True)
    return subprocess.run([binary], capture_output=True, text=True, check=True, timeout=ceiba.TIMEOUT).stdout


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_random_program_prints_the_same(seed, tmp_path):
    text = random_three_address.generate(seed)
    expected = printed_under_gcc(text, tmp_path / "before")
    optimized = optimize(text)
    assert expected and optimized != text
    assert printed_under_gcc(optimized, tmp_path / "after") == expected
    for version in (text, optimize(text, "--passes", "1"), optimized):
        assert ceiba.run_on(version, "run", "--language", "c3d").stdout == expected


def test_the_random_programs_use_every_rule():
    assert {row[1] for seed in range(4) for row in rows(random_three_address.generate(seed))} == set(range(1, 10))
