"""The back end: the text that it writes, and programs that strain its registers, frames and jumps."""
import random
import re

import pytest

from support import ceiba, qemu
from support.integers import truncated_quotient, wrap

both_levels = pytest.mark.parametrize("level", ["-O0", "-O1"])
NUMBERS = {"int": int, "float": float}


def routine(assembly, name):
    """The instructions of one routine, with single spaces."""
    text = assembly.split(f"\n{name}:\n")[1].split("\n\n")[0]
    return [" ".join(line.split()) for line in text.splitlines() if line.startswith(" ") and "#" not in line]


def lines(*values):
    return "".join(f"{value}\n" for value in values)


def output_of(assembly):
    result = qemu.execute(assembly)
    assert result.status == 0
    return result.stdout


def test_hello_is_short_and_has_no_stack_check():
    assembly = ceiba.build('System.out.println("Hello");\n')
    assert len(assembly.splitlines()) < 60
    assert '    # 1: System.out.println("Hello");\n' in assembly
    assert '.string "Hello\\n"' in assembly
    assert not re.search(r"\b[gt]p\b", assembly)


def test_user_functions_come_before_the_runtime_even_when_unused():
    user, runtime = ceiba.build("int unused(int n) { return n; }\nSystem.out.println(1.5);").split("Runtime")
    assert "\nunused:\n" in user
    assert "\nto_upper_case:\n" not in runtime


def test_names_become_labels_that_every_assembler_takes():
    labels = {"año": "ano", "ano": "ano_2", "add": "add_", "Mul": "Mul_", "t0": "t0_", "f1": "f1_", "x31": "x31_",
              "time": "time_", "NaN": "NaN_", "_start": "_start_2", "write_int": "write_int", "π": "u03c0"}
    source = "".join(f"void {name}() {{ System.out.println({i}); }}\n{name}();\n" for i, name in enumerate(labels))
    assembly = ceiba.build(source, "-O0")
    for name, label in labels.items():
        assert re.search(rf"^{label}:\n +# \d+: void {name}\(", assembly, re.MULTILINE)
    assert output_of(assembly) == lines(*range(len(labels)))


def test_a_numbered_label_never_meets_a_name_that_looks_like_one():
    """An accent is dropped, so each vowel here asks for the label `a`."""
    labels = {"a_3": "a_3", "a": "a", "á": "a_2", "à": "a_4", "a_2": "a_2_2", "a_4": "a_4_2", "á_2": "a_2_3",
              "a_1": "a_1", "a_02": "a_02", "a_2x": "a_2x", "a_5": "a_5", "ä": "a_6", "a_4294967298": "a_4294967298"}
    source = "".join(f"void {name}() {{ System.out.println({i}); }}\n{name}();\n" for i, name in enumerate(labels))
    assembly = ceiba.build(source, "-O0")
    assert dict(map(reversed, re.findall(r"^(\w+):\n +# \d+: void (\w+)\(", assembly, re.MULTILINE))) == labels


def test_any_text_survives_in_strings_and_comments():
    texts = ["(", "])", '"', "\\", '\\"', "# no comment", "ñ\t日本", "a: b, c", "/* ", "[" * 500]
    literals = [text.replace("\\", "\\\\").replace('"', '\\"') for text in texts]
    source = "".join(f'System.out.println(\n"{literal}"); // \x1b[2J \u2028 "(\n' for literal in literals)
    source += "".join(f'System.out.println("{literal}"); // \x1b[2J \u2028 "(\n' for literal in literals)
    assembly = ceiba.build(source)
    assert "\x1b" not in assembly and "\u2028" not in assembly
    assert max(map(len, re.findall("#.*", assembly))) < 200
    assert output_of(assembly) == lines(*texts, *texts)


def test_a_leaf_has_no_frame_even_with_a_check_in_it():
    assembly = ceiba.build("int at(int[] a, int i) { return a[i]; }\nint[] v = {4};\nSystem.out.println(at(v, 0));")
    assert not [line for line in routine(assembly, "at") if re.search(r"\b(sp|ra)\b", line)]


def test_the_base_case_of_a_recursion_makes_no_frame():
    assembly = ceiba.build("int f(int n) { if (n < 2) { return n; } return f(n - 1) + f(n - 2); }\n"
                           "System.out.println(f(10));")
    code = routine(assembly, "f")
    assert "sp" not in " ".join(code[:code.index("ret")])
    assert output_of(assembly) == "55\n"


@both_levels
@pytest.mark.parametrize(("kind", "march"), [("int", "rv32im"), ("float", "rv32imfd")])
def test_a_fault_keeps_every_register(level, kind, march):
    names = [f"v{i}" for i in range(24)]
    source = (f"void f({kind}[] a, int n) {{" + "".join(f"{kind} {name} = n * {i + 3};" for i, name in enumerate(names))
              + f"a[n] = 1; a[0] = {' + '.join(f'{name} * {name}' for name in names)}; }}"
              + f"{kind}[] a = new {kind}[1]; f(a, 7); System.out.println(a[0]);")
    total = NUMBERS[kind](sum((7 * (i + 3)) ** 2 for i in range(24)))
    assert qemu.output_of(source, level, march=march) == lines("Bounds error", total)


@both_levels
def test_endless_recursion_ends_with_a_message_and_deep_recursion_does_not(level):
    source = ("int down(int n) { if (n == 0) { return 0; } return 1 + down(n - 1); }\n"
              "int ping(int n) { return pong(n + 1) - n; }\nint pong(int n) { return ping(n) - n; }\n"
              "System.out.println(down(100000));\nSystem.out.println(ping(0));")
    result = qemu.execute(ceiba.build(source, level))
    assert result.status == 1
    assert result.stdout.startswith("100000\n")
    assert "overflow" in result.stdout + result.stderr


@both_levels
@pytest.mark.parametrize("count", [2, 30, 700])
@pytest.mark.parametrize(("kind", "march"), [("int", "rv32im"), ("float", "rv32imfd")])
def test_variables_rotate_through_registers_and_the_frame(count, level, kind, march):
    """The loop's moves are one cycle. 700 words are more than an offset of 12 bits reaches."""
    names = [f"p{i}" for i in range(count)]
    rotation = f"{kind} first = p0;" + "".join(f"{a} = {b};" for a, b in zip(names, names[1:] + ["first"]))
    source = (f"void f(int turns, {', '.join(kind + ' ' + name for name in names)}) {{\n"
              f"for (int i = 0; i < turns; i += 1) {{ {rotation} }}\n"
              + "".join(f"System.out.println({name});\n" for name in names)
              + f"if (turns > 3) {{ f(3, {', '.join(reversed(names))}); }} }}\n"
              f"f(5, {', '.join(map(str, range(count)))});")
    first = [NUMBERS[kind]((i + 5) % count) for i in range(count)]
    second = [first[::-1][(i + 3) % count] for i in range(count)]
    assert qemu.output_of(source, level, march=march) == lines(*first, *second)


@both_levels
def test_constants_at_the_edges_of_immediates(level):
    constants = [0, 1, -1, 2046, 2047, 2048, -2047, -2048, -2049, 4096, 65535, 2**31 - 1, -2**31 + 1]
    operators = ["+", "-", "*", "==", "!=", "<", "<=", ">", ">="]
    cases = [form.format(operator, constant) for constant in constants for operator in operators
             for form in ("x {0} ({1})", "({1}) {0} x")]
    arguments = [-2**31 + 1, -2048, -1, 0, 2047, 2048, 2**31 - 1]
    source = ("void f(int x) {\n" + "".join(f"System.out.println({case});\n" for case in cases) + "}\n"
              + "".join(f"f({x});" for x in arguments))
    values = [eval(case, {"x": x}) for x in arguments for case in cases]
    assert qemu.output_of(source, level) == lines(*(str(v).lower() if isinstance(v, bool) else wrap(v) for v in values))


@pytest.mark.parametrize(("statements", "needs"), [(300, r"_skip"), (36000, r"\n +tail .*\n +call ")])
def test_jumps_reach_across_a_long_loop(statements, needs):
    """Each statement takes eight words: the longer loop is over 1 MiB."""
    source = ("int g = 1;\nvoid show() { System.out.println(g); }\n"
              "void f(int[] a) { for (int i = 0; i < 2; i += 1) { a[i] = 0; show(); int x = i;\n"
              + "x = (x * 70001 + 90001) * x - i;\n" * statements + "g = x; } show(); }\nint[] a = {0}; f(a);")
    results = []
    for i in range(2):
        x = i
        for _ in range(statements):
            x = wrap((x * 70001 + 90001) * x - i)
        results.append(x)
    assembly = ceiba.build(source, "-O0")
    assert all(re.search(part, assembly) for part in needs.split(".*"))
    assert output_of(assembly) == lines(1, "Bounds error", *results)


def test_a_call_in_last_place_is_a_jump():
    long_body = "".join(f"System.out.println(n * {i});" for i in range(40))
    assembly = ceiba.build(f"void show(int n) {{ {long_body} }}\nvoid show_next(int n) {{ show(n + 1); }}\n"
                           "show_next(1); show_next(2); show(5);")
    assert routine(assembly, "show_next") == ["addi a0, a0, 1", "j show"]
    assert output_of(assembly) == lines(*(n * i for n in (2, 3, 5) for i in range(40)))


@both_levels
def test_rv32i_multiplies_and_divides_by_variables_and_constants(level):
    generator = random.Random(3)
    numbers = [1, -1, 2, 3, -3, 7, 8, 10, 11, -16, 255, 1000, 0x55555555, 2**30, 2**31 - 1, -2**31 + 1, -2**31]
    numbers += [wrap(generator.getrandbits(32)) >> shift or 1 for shift in range(0, 30, 2)]
    literals = [f"({n + 1} - 1)" if n < 0 else str(n) for n in numbers]
    show = "System.out.println(a * {0}); System.out.println(a / {0}); System.out.println(a % {0});\n"
    source = (f"int[] all = {{{', '.join(literals)}}};\nvoid f(int a) {{ for (int b : all) {{ {show.format('b')} }}\n"
              + "".join(map(show.format, literals)) + "}\nf(0); for (int a : all) { f(a); }")
    expected = [wrap(value) for a in [0, *numbers] for b in numbers * 2
                for value in (a * b, truncated_quotient(a, b), a - b * truncated_quotient(a, b))]
    assert qemu.output_of(source, level, march="rv32i") == lines(*expected)


def test_rv32i_multiplies_by_a_small_constant_without_a_call():
    assembly = ceiba.build("int f(int n) { return n * 15; }", "--march", "rv32i")
    assert [line.split()[0] for line in routine(assembly, "f")] == ["slli", "sub", "ret"]


def test_floats_are_passed_in_their_own_registers_and_never_fused():
    assembly = ceiba.build("float f(int n, float a, float b) { return a * b + a; }", "--march", "rv32imfd")
    assert routine(assembly, "f") == ["fmul.s ft2, fa0, fa1", "fadd.s fa0, ft2, fa0", "ret"]


@both_levels
def test_floats_and_integers_share_a_call_and_outlive_it(level):
    """The ninth float takes an integer register, and the last arguments go on the stack."""
    kinds = ["float"] * 10 + ["int", "float"] * 10
    names = [f"p{i}" for i in range(len(kinds))]
    source = (f"void f({', '.join(map(' '.join, zip(kinds, names)))}) {{\n"
              f"if (p10 < 12) {{ f({', '.join(name + ' + 1' for name in names)}); }}\n"
              + "".join(f"System.out.println({name});" for name in names)
              + f"}}\nf({', '.join(map(str, range(len(kinds))))});")
    expected = [NUMBERS[kind](i + depth) for depth in (2, 1, 0) for i, kind in enumerate(kinds)]
    assert qemu.output_of(source, level, march="rv32imfd") == lines(*expected)
