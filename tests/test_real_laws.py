"""The optimiser takes short cuts through real arithmetic only where no result changes."""
import math
import operator

import pytest

from support import ceiba

INTS = [0, 1, -1, 2, -2, 5, -5, 49, 98, 2**24 + 1, 2**31 - 2, 2**31 - 1, -2**31 + 1, -2**31]


def truncated(real):
    return str(max(-2**31, min(2**31 - 1, math.trunc(real))))


def compared(relation, real):
    return lambda n: str(relation(n, real)).lower()


LAWS = {
    **{f"cast(n / ({by}) as int)": lambda n, by=by: truncated(n / by)
       for by in (1, 2, 3, 49, 2**30, 2**31 - 1, -1, -2, 0.5, 2.5)},
    **{f"cast(n * {by:.20f} as int)": lambda n, by=by: truncated(n * by)
       for by in (0.25, 1 / 49, math.nextafter(0.5, 0), math.nextafter(0.5, 1), 2.0)},
    **{f"n {sign} {real}": compared(relation, real) for real in (2.0, 1.5, -0.0, 2.0**31, -2.0**31)
       for sign, relation in (("==", operator.eq), ("!=", operator.ne), ("<", operator.lt), (">=", operator.ge))},
    "n / 8 * 8 == n": lambda n: "true",
}


def program(body):
    numbers = ", ".join(f"{n + 1} - 1" if n < 0 else str(n) for n in INTS)
    return (f"let all: int[] = [{numbers}];\n"
            f"function void main() {{ for (let i: int = 0; i < len(all); i++) {{ let n: int = all[i]; {body} }} }}\n"
            "ejecutar main();\n")


def run(source, *flags):
    return ceiba.run_on(source, "run", "--language", "compinterpreter", *flags)


@pytest.mark.parametrize("level", ["-O0", "-O1"])
def test_results_are_those_of_real_arithmetic(level):
    result = run(program("".join(f"echo {law};" for law in LAWS)), level)
    assert result.stdout.split() == [law(n) for n in INTS for law in LAWS.values()], result.stderr


def test_halving_an_int_needs_no_real_arithmetic():
    source = program("if (n > 2.0) { echo cast(n / 2 as int); }")
    assert "double_" in ceiba.build(source, "--language", "compinterpreter", "-O0")
    assert "double_" not in ceiba.build(source, "--language", "compinterpreter")
