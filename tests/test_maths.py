"""The mathematical functions against the host's libm and exact arithmetic, and the same on every back end."""
import ctypes
import ctypes.util
import math
import random
import struct
from decimal import Decimal
from fractions import Fraction

import pytest

from support import ceiba, gcc, qemu

COUNT = 30
GREATEST = 1.7976931348623157e308
LEAST = 5e-324
WHOLE_PAIRS = [(x, y) for x in (0, 6, -6, 7, -7, 2**31 - 1, -2**31) for y in (3, -3, -1, 2**31 - 1, -2**31)]

# A program that prints an expression of x and y for each pair, and the form of one such call.
PROGRAMS = {
    "quetzal": ("void show(double x, double y) {{ println({}); }}\n", "show({!r}, {!r});\n"),
    "compinterpreter": ("function void show(x: double, y: double) {{ echo {}; }}\n",
                        "ejecutar show(x = {!r}, y = {!r});\n"),
}


def libm(name, arity=1):
    """Python's own functions raise where these give an infinity or NaN."""
    function = ctypes.CFUNCTYPE(*[ctypes.c_double] * (arity + 1))((name, ctypes.CDLL(ctypes.util.find_library("m"))))
    return lambda *pair: function(*pair[:arity])


def outputs(expression, pairs, language="quetzal"):
    """One line for each pair, on which all the back ends agree."""
    function, call = PROGRAMS[language]
    source = function.format(expression) + "".join(call.format(float(x), float(y)) for x, y in pairs)
    flags = ("--language", language)
    output = ceiba.run_on(source, "run", *flags).stdout
    for march in qemu.MARCHES:
        assert qemu.output_of(source, *flags, march=march) == output, march
    assert gcc.execute(ceiba.build(source, "--emit", "c3d", *flags)) == output
    return output.splitlines()


def units_apart(a, b):
    if math.isnan(a) and math.isnan(b):
        return 0
    first, second = struct.unpack("2q", struct.pack("2d", a, b))
    return abs(first - second)


def assert_close(expression, oracle, near=(), exact=(), language="quetzal"):
    """The pairs in `near` may be one unit in the last place off."""
    cases = [(pair, 1) for pair in near] + [(pair, 0) for pair in exact]
    lines = outputs(expression, [pair for pair, _ in cases], language)
    assert [(pair, line, oracle(*pair)) for (pair, units), line in zip(cases, lines, strict=True)
            if units_apart(float(line), oracle(*pair)) > units] == []


def positives(seed):
    """Of every size, of everyday size, and near 1."""
    generator = random.Random(seed)
    return [value for _ in range(COUNT) for value in (
        math.ldexp(1 + generator.random(), generator.randint(-1074, 1023)), generator.uniform(0, 10),
        1 + math.ldexp(generator.uniform(-1, 1), -generator.randint(1, 50)))] + [LEAST, GREATEST]


def alone(values):
    return [(value, 0) for value in values]


def test_square_root_is_correctly_rounded():
    beside_squares = [math.nextafter(n * n, to) for n in (1, 2, 3, 94906265) for to in (0, math.inf)]
    assert_close("sqrt(x)", libm("sqrt"), exact=alone([*positives(1), *beside_squares, 0.0, -0.0, 1, 2, 4, 144]))


@pytest.mark.parametrize("name", ["sin", "cos", "tan"])
def test_angles(name):
    angles = [*positives(name), *(n * math.pi / 4 for n in range(1, 17)), 1e22]
    signed = [angle * (-1) ** i for i, angle in enumerate(angles)]
    assert_close(f"{name}(x)", libm(name), near=alone(signed), exact=alone([0.0, -0.0]))


def test_the_double_nearest_to_a_multiple_of_a_quarter_turn():
    """glibc is several units off here. The angle is just past 4n + 1 quarter turns, so its cosine is minus the rest."""
    def arctangent_of_inverse(n):
        return sum(Fraction((-1) ** k * (2**1200 // n ** (2 * k + 1) // (2 * k + 1)), 2**1200) for k in range(260))

    angle = 6381956970095103 * 2**797
    quarter_turn = 8 * arctangent_of_inverse(5) - 2 * arctangent_of_inverse(239)
    assert_close("cos(x)", lambda *_: -float(angle % quarter_turn), exact=alone([angle]))


def test_logarithm():
    """glibc's log10 can itself be two units off, so the oracle has 28 digits."""
    assert_close("log10(x)", lambda x, _: float(Decimal(x).log10()) if x >= 0 else math.nan,
                 near=alone(positives(2)), exact=alone([0, -1, *(10**n for n in range(23))]))


def test_power():
    generator = random.Random(3)
    # The results run from underflow to overflow.
    near = [(x, generator.uniform(-750, 715) / math.log(x)) for x in positives(3) if x != 1]
    near += [(generator.uniform(-9, 9), generator.randint(-30, 30)) for _ in range(COUNT)]
    exact = [(base, n) for base in (3, -7, 10, 1.5) for n in range(19)]
    exact += [(2, -1074), (2, 1023), (2, 1024), (81, 0.25), (0.25, -1.5), (-8, 0.5), (1, GREATEST), (-1, GREATEST)]
    exact += [(x, y) for x in (0.0, -0.0, 0.5, -2) for y in (0, 3, -3, -4, GREATEST, -GREATEST, LEAST)]
    assert_close("pow(x, y)", libm("pow", 2), near, exact)


def test_remainder_is_exact():
    pairs = [(x * (-1) ** i, y * (-1) ** (i // 2)) for i, (x, y) in enumerate(zip(positives(4), positives(5)[::-1]))]
    assert_close("x % y", libm("fmod", 2), exact=[*pairs, *WHOLE_PAIRS, (-0.0, 1), (5.5, 2), (2**31, 7), (7, 2.5)])


def test_remainder_of_two_ints_is_that_of_their_doubles():
    assert_close("cast(x as int) % cast(y as int)", libm("fmod", 2), exact=WHOLE_PAIRS, language="compinterpreter")


def test_infinity_and_nan_as_arguments():
    """x * y overflows, and its difference from itself is NaN."""
    calls = ["sin({})", "cos({})", "tan({})", "log10({})", "sqrt({})", "pow({}, -1.0)", "pow(0.5, {})", "({}) % 2",
             "2 % ({})"]
    expression = ", ".join(call.format(argument) for argument in ("x * y", "x * y - x * y") for call in calls)
    assert outputs(expression, [(GREATEST, 2)]) == ["NaN NaN NaN Infinity Infinity 0.0 0.0 NaN 2.0" + " NaN" * 9]


def test_root():
    def root(x, index):
        return math.copysign(float(Decimal(abs(x)) ** (1 / Decimal(index))), x)

    generator = random.Random(6)
    near = [(x, generator.choice([2, 3, 5, -3, 2.5, 100])) for x in positives(6)]
    exact = [(base**n, n) for base in (2, 3, 10, 17) for n in range(1, 13)] + [(-27, 3), (-32, 5), (0, 3), (4, -2)]
    assert_close("x $ y", root, near, exact, "compinterpreter")


def test_roots_that_do_not_exist():
    pairs = [(-4, 2), (-16, 4), (-8, 1.5), (8, 0), (0, -2)]
    assert outputs("x $ y", pairs, "compinterpreter") == ["MathError"] * len(pairs)


def saturated(number):
    return max(-2**31, min(2**31 - 1, number))


def test_round_and_truncate():
    values = [sign * value for sign in (1, -1)
              for value in (0, 0.49999999999999994, 0.5, 1.5, 2.5, 2.51, 2**31 - 1.5, 2**31 - 0.5, 2**31 + 0.75, 1e300)]
    expected = [f"{saturated(math.floor(Fraction(x) + Fraction(1, 2)))} {saturated(int(x))}" for x in values]
    assert outputs('round(x) + " " + truncate(x)', alone(values), "compinterpreter") == expected


def test_power_of_ints():
    def power(base, n):
        return int(Fraction(base) ** n) if n < 0 else ctypes.c_int32(pow(base, n, 2**32)).value

    pairs = [(base, n) for base in (1, -1, 2, -3, 46341) for n in (0, 1, 2, 5, 31, 32, 2**31 - 1, -1, -2)]
    assert outputs("pow(toInt(x), toInt(y))", pairs) == [str(power(*pair)) for pair in pairs]
