"""What the back end saves at -O1: registers around calls, frames, the addresses of globals, and tests of a switch."""
import random

import pytest

from support import ceiba
from test_assembly import lines, output_of, routine

# Too long to inline, and it needs few registers.
MIX = "int mix(int n) {" + "".join(f"n = (n * 3 + {i}) % 1009;" for i in range(120)) + "return n; }\n"


def mix(n):
    for i in range(120):
        n = (n * 3 + i) % 1009
    return n


def test_a_caller_keeps_values_in_registers_that_its_callee_leaves_alone():
    assembly = ceiba.build(MIX + "int f(int a, int b) { return mix(a) + mix(b) * a + mix(a + b) * b; }\n"
                           "for (int i = 1; i < 3; i++) { System.out.println(f(i, i + 5)); }")
    assert [line for line in routine(assembly, "f") if line.startswith("sw")] == ["sw ra, 12(sp)"]
    assert output_of(assembly) == lines(*(mix(i) + mix(i + 5) * i + mix(2 * i + 5) * (i + 5) for i in (1, 2)))


def test_a_recursion_that_falls_off_its_end_makes_no_frame_there():
    assembly = ceiba.build("void f(int n) { if (n > 0) { f(n - 1); System.out.println(n); } }\nf(3);")
    code = routine(assembly, "f")
    assert code[0].startswith("b")
    assert code.count("ret") > 1
    assert output_of(assembly) == lines(1, 2, 3)


def test_globals_are_near_until_the_offsets_run_out():
    numbers = range(600)
    source = ("".join(f'int n{i} = {i}; string s{i} = "x";' for i in numbers)
              + "void change(int k) {" + "".join(f'n{i} += k; s{i} += "y";' for i in numbers)
              + "}\nchange(1); change(2);" + "".join(f"System.out.println(n{i}, s{i});" for i in numbers))
    assembly = ceiba.build(source)
    assert 0 < len({i for i in numbers if f"(s11)  # n{i}\n" in assembly}) < len(numbers)
    assert output_of(assembly) == lines(*(f"{i + 3} xyy" for i in numbers))


@pytest.mark.parametrize("seed", range(4))
def test_a_searched_chain_picks_the_first_test_that_holds(seed):
    chance = random.Random(seed)
    constants = [chance.randrange(-12, 12 + 20 * seed) for _ in range(30)] + [2**31 - 1, 1 - 2**31]
    chance.shuffle(constants)
    chain = " else ".join(f"if (n == {constant}) {{ found = {i}; }}" for i, constant in enumerate(constants))
    assembly = ceiba.build(f"int f(int n) {{ int found = -1; {chain} return found; }}\n"
                           "for (int n = -14; n < 75; n++) { System.out.println(f(n)); }\n"
                           "System.out.println(f(2147483647)); System.out.println(f(-2147483647));")
    assert "f_search" in assembly
    tried = [*range(-14, 75), 2**31 - 1, 1 - 2**31]
    assert output_of(assembly) == lines(*(constants.index(n) if n in constants else -1 for n in tried))
