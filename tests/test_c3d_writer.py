"""What `build --emit c3d` has to get right although the format has no bit operations, prototypes or exit."""
import itertools
import random
import re
import struct

import pytest

from support import ceiba, gcc
from support.integers import truncated_quotient, wrap

each_level = pytest.mark.parametrize("level", ["-O0", "-O1"])


def code_of(source, *flags):
    return ceiba.build(source, "--emit", "c3d", *flags)


def lines_of(source, *flags):
    return gcc.execute(code_of(source, *flags), *gcc.TRAP_UNDEFINED).splitlines()


@each_level
def test_integers_wrap_with_nothing_that_c_leaves_undefined(level):
    numbers = [-2**31, -2**31 + 1, -123456789, -65536, -7, -1, 1, 2, 46341, 16777217, 987654321, 2**31 - 1]
    source = f"""
        int[] numbers = {{{", ".join(f"{n + 1} - 1" if n < 0 else str(n) for n in numbers)}}};
        for (int a : numbers) {{
            for (int b : numbers) {{
                System.out.println(a + b, a - b, a * b, a / b, a % b, -a, a * 8, a * 1000000007, toString(a));
                if (a <= b) {{ System.out.println(a + 1, b - 1); }} else {{ System.out.println(b + 2, a - 2); }}
            }}
        }}"""
    expected = []
    for a, b in itertools.product(numbers, repeat=2):
        quotient = truncated_quotient(a, b)
        expected.append([a + b, a - b, a * b, quotient, a - quotient * b, -a, a * 8, a * 1000000007, a])
        expected.append([a + 1, b - 1] if a <= b else [b + 2, a - 2])
    assert lines_of(source, level) == [" ".join(str(wrap(n)) for n in row) for row in expected]


@pytest.mark.parametrize("cells", ["double", "float"])
def test_floats_are_read_computed_and_printed_as_on_risc_v(cells):
    chance = random.Random(5)
    words = [1, 0x7FFFFF, 0x800000, 0x7F7FFFFF, 0x15AE43FD, *(chance.randrange(0x7F800000) for _ in range(100))]
    texts = [f"{struct.unpack('f', struct.pack('I', word))[0]:.9e}" for word in words]
    literals = ", ".join(f"{float(text):.60f}" for text in texts[:20])
    source = f"""
        string[] texts = {{{", ".join(f'"{text}"' for text in texts)}, "-0.0", "1e99"}};
        float last = 0.1;
        for (string text : texts) {{
            float x = parsefloat(text);
            System.out.println(x, -x, x + last, x * last, x - x, x < last, x - x <= last);
            last = x;
        }}
        float[] literals = {{{literals}}};
        float[] copy = literals;
        System.out.println(copy);"""
    expected = ceiba.run_on(source, "run", "--march", "rv32imfd").stdout
    assert len(expected.splitlines()) == len(texts) + 3
    assert gcc.execute(code_of(source, "--cells", cells)) == expected


def test_float_cells_leave_no_double():
    code = code_of("int f(int n) { return n * n + 1; } System.out.println(f(3), 0.1);", "--cells", "float")
    assert "double" not in code
    assert gcc.execute(code) == "10 0.1\n"


@each_level
def test_functions_call_each_other_without_prototypes(level):
    source = """
        int ping(int n, float x) { if (n == 0) { return 0; } int r = pong(n - 1); System.out.println(x); return r + n; }
        int pong(int n) { if (n == 0) { return 100; } return n * ping(n - 1, n + 0.5); }
        System.out.println(ping(4, 0.25), pong(1));"""
    assert not re.search(r"^void .*;", code_of(source, level), re.MULTILINE)
    assert lines_of(source, level) == ["3.5", "0.25", "10 0"]


def test_calls_go_deep_and_then_stop_with_a_message():
    source = """
        int depth(int n) { if (n == 0) { return 0; } return 1 + depth(n - 1); }
        System.out.println(depth(100000));
        System.out.println(depth(-1));
        System.out.println("not reached");"""
    assert gcc.execute(code_of(source)) == "100000\nStack overflow\n"


def test_a_full_heap_stops_with_a_message():
    source = 'while (true) { int[] a = new int[1000000]; a[0] = 1; } System.out.println("not reached");'
    assert lines_of(source, "-O0") == ["Out of memory"]


def test_names_and_source_lines_stay_text():
    names = ["main", "printf", "t1", "año", "aéo", "stack"]
    source = "".join(f"int {name}() {{ return {i}; }}\n" for i, name in enumerate(names))
    for name, ending in zip(names, ["\\", "??/", "\\ \t", "*/ /*", "\u202e\x1b[2J", ""], strict=True):
        source += f"System.out.println({name}()); // {ending}\n"
    code = code_of(source, "-O0")
    assert "// 12: System.out.println(stack());" in code
    assert "\x1b" not in code
    assert gcc.execute(code) == "0\n1\n2\n3\n4\n5\n"


def test_a_counted_loop_needs_no_wrapping():
    code = code_of("void f(int n) { for (int i = 0; i < n; i += 1) { System.out.println(i); } } f(3); f(4);")
    assert "wrap" not in code[code.index("void fn_f"):]
