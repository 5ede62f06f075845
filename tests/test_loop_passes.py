"""Random loops over arrays, many of which stray out of bounds, must print the same at -O0 and at -O1."""
import random

import pytest

from support import ceiba

LOOPS = 20
EDGES = ["2147483647", "2147483646", "(-2147483647 - 1)", "1073741824", "1073741825", "-1073741824"]


def index(rng):
    return rng.choice(["i"] * 6 + ["i + 1", "i - 1", "i + p", "i - p", "q - i", "2 * i", "i * p", "i * p + q", "p", "0",
                                   "(i - 1) * p", "11 - i", "3 - 2 * i", "k", "i * far", "i + far"])


def element(rng):
    return rng.choice([f"a[{index(rng)}]"] * 3 + [f"b[{index(rng)}]", f"m[p][{index(rng)}]", f"m[{index(rng)}][q]",
                                                  f"shared[{index(rng)}]"])


def statement(rng):
    simple = [f"sum = sum * 3 + {element(rng)};", f"{element(rng)} = {element(rng)} + 1;", f"{element(rng)} = i;",
              f"sum += {element(rng)} / p;", "total += i;", "total = total * 3 + 1;", "k++;"]
    condition = rng.choice(["i > 0", "p < 3", f"{element(rng)} % 2 == 0", "sum % 3 == 0"])
    body = rng.choice(simple * 2 + ["break;", "continue;", "a = b;", "m[p] = b;", "shared = a;"])
    return rng.choice(simple) if rng.random() < 0.7 else f"if ({condition}) {{ {body} }}"


def loop(rng):
    body = " ".join(statement(rng) for _ in range(rng.randint(1, 3)))
    top = rng.choice(["high", "high", "a.length", "9", "b[1]"])
    head = rng.choice([f"int i = low; i < {top}; i++", f"int i = low; i <= {top}; i++", f"int i = 1; i < {top}; i++",
                       f"int i = {top}; i > low; i--", f"int i = {top} - 1; i >= 0; i--",
                       f"int i = low; i < {top}; i += 3", f"int i = low; i <= {top}; i += p + 1",
                       f"int i = {top}; i >= low; i -= 2", f"int i = low; a[i] != 4 && i < {top}; i++"])
    if rng.random() < 0.3 or "b[1]" in head:
        return f"for ({head}) {{ turns++; if (turns > 20) {{ break; }} {body} }}", True
    return f"for ({head}) {{ {body} }}", False


def program(seed):
    rng = random.Random(seed)
    lines = ["int total = 0;", "int[] shared = new int[12];",
             "int[] made(int n) { int[] a = new int[n]; for (int i = 0; i < n; i++) { a[i] = i * 7 % 11; } return a; }"]
    for number in range(LOOPS):
        text, is_bounded = loop(rng)
        lines += [f"void f{number}(int n, int low, int high, int p, int q, int far) {{",
                  "int[] a = made(n); int[] b = made(14); int[][] m = new int[12][13];",
                  "if (q == 1) { b = a; } if (q == 11) { m[1] = b; } int sum = 0; int k = 0; int turns = 0;", text,
                  "for (int x : b) { sum = sum * 5 + x; } for (int x : m[1]) { sum = sum * 5 + x; }",
                  "for (int x : a) { sum = sum * 5 + x; }", "System.out.println(sum, total, k); }"]
        for _ in range(8):
            ends = [str(rng.choice([0, 0, 1, 1, 2, -1, 7])), str(rng.choice([0, 3, 5, 10, 11, 12, 13]))]
            if is_bounded and rng.random() < 0.5:
                ends = [rng.choice(EDGES + ends[:1] * 4), rng.choice(EDGES)]
            lines.append(f"f{number}({rng.choice([12, 12, 12, 40, 0, -1])}, {', '.join(ends)}, "
                         f"{rng.choice([0, 1, 1, 2, 12])}, {rng.choice([0, 1, 11, 13])}, {rng.choice(EDGES + ['1'])});")
    return "\n".join(lines) + "\n"


SUM = """
int sum(int[] items, int count) {
    int total = 0;
    for (int i = 0; i < count; i++) { total += items[i]; }
    return total;
}
int[] items = new int[%d];
System.out.println(sum(items, items.length), sum(items, 1));
"""


def instructions(source):
    return int(ceiba.run_on(source, "run", "--stats").stderr.split()[-1])


def test_a_sum_takes_a_load_an_addition_a_step_and_a_branch_for_each_element():
    unused = SUM.replace("items.length", "2")
    assert instructions(SUM % 1000) - instructions(unused % 1000) <= 4 * 1000 + 20


@pytest.mark.parametrize("first, last, printed", [(2147483645, 2147483647, 3), (-2, 0, 3), (5, 5, 1)])
def test_a_range_makes_a_turn_for_each_of_its_values(tmp_path, first, last, printed):
    path = tmp_path / "range.swift"
    path.write_text(f"let ends: [Int] = [{first}, {last}]\nvar turns = 0\n"
                    "for i in ends[0]...ends[1] { turns += 1 }\nprint(turns)\n")
    assert ceiba.run("run", path).stdout == f"{printed}\n"


def test_a_loop_that_writes_to_a_shared_array_still_copies_it(tmp_path):
    path = tmp_path / "shared.swift"
    path.write_text("var a: [Int] = [1, 2, 3, 4]\nvar b = a\nfor round in 1...2 {\n"
                    "for i in 1...a.count - 1 { a[i] = a[i] + a[i - 1] + b[0] }\n}\nprint(a[3], b[3])\n")
    assert ceiba.run("run", path).stdout == "29 4\n"


@pytest.mark.parametrize("seed", range(12))
def test_random_loops_print_the_same_optimised(tmp_path, seed):
    path = tmp_path / "loops.oak"
    path.write_text(program(seed))
    plain = ceiba.run("run", path, "-O0")
    assert len(plain.stdout.splitlines()) >= LOOPS * 8
    assert ceiba.run("run", path, "-O1", env={"CEIBA_VERIFY": "1"}) == plain
