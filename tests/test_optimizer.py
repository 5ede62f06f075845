"""Inlining, ranges and loops made of recursion: each does its work, and leaves every error where it was."""

import random
import re

import pytest
from support import ceiba, qemu


def function_ir(source, name):
    text = ceiba.run_on(source, "build", "--emit", "ir", "-o", "-").stdout
    return re.search(rf"^function @{name}\.\d+.*?(?=^function |\Z)", text, re.M | re.S).group()


def run_at_both_levels(source):
    plain, optimized = (ceiba.run_on(source, "run", level) for level in ("-O0", "-O1"))
    assert optimized == plain
    return optimized


@pytest.mark.parametrize("body", [
    "for (int i = a.length - 1; i >= 0; i--) s += a[i];",
    "for (int i = 1; i <= a.length; i++) s += a[i - 1];",
    "for (int i = 0; i < a.length - 1; i++) s += a[i + 1] - a[i];",
    "for (int i = 0; i < a.length; i++) for (int j = 0; j < a.length - i - 1; j++) s += a[j + 1];",
    "for (int i = 1; i < a.length; i++) { int j = i - 1; while (j >= 0 && a[j] > s) j--; s += a[j + 1]; }",
    "for (int i = 0; i < a.length; i++) s += a[i / 2] / (i + 1);",
    "if (n > 0) { int[] b = new int[n]; for (int i = 0; i < n; i++) s += b[i]; }",
    "if (n >= 0) s = table[n % 10];",
])
def test_a_check_that_cannot_fail_is_removed(body):
    source = (f"int[] table = new int[10];\nint f(int[] a, int n) {{ int s = 0; {body} return s; }}\n"
              "int[] x = {3, 1, 2}; System.out.println(f(x, 4));")
    assert "fault" not in function_ir(source, "f")
    assert run_at_both_levels(source).status == 0


@pytest.mark.parametrize("body", [
    "for (int i = a.length; i >= 0; i--) a[i] = 1;",
    "for (int i = 0; i < a.length; i++) a[i - 1] = 1;",
    "for (int i = 0; i < a.length; i += 2) a[i + 1] = 1;",
    "for (int i = 1; i < a.length; i += 2147483647) { a[i] = 1; if (i < 0) break; }",
    "int i = n + 2147483647; if (i < a.length) a[i] = 1;",
    "a[(0 - n) % a.length] = 1;",
    "int[] b = new int[n]; for (int i = 0; i <= n; i++) b[i] = 1;",
])
def test_a_check_that_fails_once_stays(body):
    source = f"void f(int[] a, int n) {{ {body} }}\nint[] x = {{3, 1, 2}}; f(x, 4);"
    assert run_at_both_levels(source).stdout == "Bounds error\n"


def random_walk(seed):
    """Nested loops whose counters and indexes stray just past their arrays, and round the ends of `int`."""
    choose = random.Random(seed).choice

    def term(names):
        name = choose(names)
        return choose([name, name, f"{name} + 1", f"{name} - 1", f"{name} / 2", f"{name} % 4", f"{name} * 2",
                       f"{name} % {choose(names)}", f"{name} - {choose(names)}", f"{name} + 2147483646", "0", "3"])

    def statement(names, depth):
        test = f"{choose(['<', '<', '<=', '>', '>=', '!=', '=='])} {term(names)}"
        kind = choose(["for", "for", "if", "use"]) if depth < 3 else "use"
        if kind == "use":
            return f"{choose('ab')}[{term(names)}] += {term(names)}; System.out.println({choose('ab')}[{term(names)}]);"
        if kind == "if":
            return f"if ({term(names)} {test}) {{ {statement(names, depth + 1)} }}"
        i = f"i{depth}"
        return (f"for (int {i} = {term(names)}; {i} {test}; {i} += {choose([1, 1, -1, 2])}) "
                f"{{ fuel--; if (fuel < 0) break; {statement([*names, i, i, i], depth + 1)} }}")

    return "\n".join(f"void f{f}(int[] a, int n) {{ int fuel = 12; int[] b = new int[n];\n"
                     f"{statement(['n', 'a.length', 'b.length'], 0)} }}\n"
                     f"for (int n = -1; n < 5; n++) f{f}(new int[n * n % 5], n);" for f in range(25))


@pytest.mark.parametrize("seed", range(12))
def test_random_indexes_fail_alike_at_both_levels(seed):
    assert "Bounds error" in run_at_both_levels(random_walk(seed)).stdout


def test_the_good_path_of_a_loop_tests_no_flags():
    source = ("void f(int[] a) { int i = 0; while (a[0] < 9) {\n"
              "int x = a[i * i]; int y = a[i * 3]; a[1] += x; a[2] += y; a[0] += 4; i++; } }\n"
              "int[] a = {0, 1, 2, 3, 4}; f(a); System.out.println(a);")
    blocks = re.split(r"^(?=b\d+:)", function_ir(source, "f"), flags=re.M)
    good_path = "".join(block for block in blocks if " cold" not in block.partition("\n")[0])
    assert set(re.findall(r"branch (v\d+)", good_path)).isdisjoint(re.findall(r"(v\d+): i32 = phi", good_path))
    assert run_at_both_levels(source).stdout == "Bounds error\nNull error\n[12,6,5,3,4]\n"


def test_a_fault_in_an_inlined_function_keeps_its_line():
    source = "int share(int n) {\n    return 6 / n;\n}\nfor (int i = 0; i < 3; i++) System.out.println(share(i));"
    assert "@share" not in function_ir(source, "main")
    result = run_at_both_levels(source)
    assert result.stdout.endswith("null\n6\n3\n")
    assert result.stderr.startswith("<stdin>:2:")


def test_a_call_that_runs_once_stays_a_call():
    assert "call @twice" in function_ir("int twice(int n) { return 2 * n; } System.out.println(twice(4));", "main")


def test_a_recursion_in_last_place_is_a_loop():
    source = ("int gcd(int a, int b) { if (b == 0) return a; return gcd(b, a % b); }\n"
              "System.out.println(gcd(1071, 462));")
    assert "call @gcd" not in function_ir(source, "gcd")
    assert run_at_both_levels(source).stdout == "21\n"


@pytest.mark.parametrize("function", ["void f(int n) {\nf(n + 1); }", "int f(int n) {\nreturn f(n); }"])
def test_an_endless_recursion_in_last_place_still_overflows(function):
    assert run_at_both_levels(function + "\nf(0);").stdout == "Stack overflow\n"


def test_inlining_leaves_room_for_a_deep_recursion_on_linux():
    source = ("int mix(int a, int b, int c) { return (a * b + c) % 7 + (a - c) / (b + 1); }\n"
              "int down(int n, int a, int b) { if (n == 0) return 0;\n"
              "int x = mix(n, a, b); return down(n - 1, b, a) + x - mix(n, a, b) + 1; }\n"
              "System.out.println(down(100000, 2, 3));")
    assert qemu.execute(ceiba.build(source)) == ceiba.Result(0, "100000\n", "")
