"""Doubles on every back end, against the host's hardware and its conversions to and from text."""
import itertools
import math
import operator
import random
import subprocess
from array import array
from decimal import Decimal, localcontext

import pytest

from support import ceiba, gcc, qemu

QUETZAL = ("--language", "quetzal")
RANDOM_OPERANDS = 100_000
SIGN = 1 << 63
INFINITY = 0x7FF << 52
GREATEST = 1.7976931348623157e308

each_back_end = pytest.mark.parametrize("back_end", [*qemu.MARCHES, "c3d"])


def doubles_of(words):
    return array("d", array("Q", words).tobytes())


def words_of(doubles):
    return array("Q", array("d", doubles).tobytes())


# ---- Arithmetic, with a driver as in test_floats.py. Each operand and each result takes 8 bytes.

FUNCTIONS = """
double sum(double a, double b) { return a + b; }
double difference(double a, double b) { return a - b; }
double product(double a, double b) { return a * b; }
double quotient(double a, double b) { return a / b; }
boolean equal(double a, double b) { return a == b; }
boolean unequal(double a, double b) { return a != b; }
boolean less(double a, double b) { return a < b; }
boolean at_most(double a, double b) { return a <= b; }
double widened(int n) { return n; }
int narrowed(double a) { return toInt(a); }
void main() {}
"""

DRIVER = """
    .text
_start:
    la s0, driver_operands
    la s1, driver_operands_end
    mv s2, s0
1:  lw a0, 0(s0)
    lw a1, 4(s0)
    lw a2, 8(s0)
    lw a3, 12(s0)
    {before}
    call {routine}
    {store}
    addi s0, s0, 16
    addi s2, s2, 8
    bne s0, s1, 1b
    li a0, 1
    la a1, driver_operands
    sub a2, s2, a1
    li a7, 64
    ecall
    li a0, 0
    li a7, 93
    ecall
    .data
driver_operands:
    .incbin "{operands}"
driver_operands_end:
"""


def call_on_pairs(routine, pairs, folder, march, gives_double):
    (folder / "operands").write_bytes(pairs.tobytes())
    assembly = ceiba.build(FUNCTIONS, *QUETZAL, "--march", march).replace("_start:", "program_start:", 1)
    before = "fld fa0, 0(s0); fld fa1, 8(s0)" if march == "rv32imfd" else ""
    store = "sw a0, 0(s2); sw zero, 4(s2)"
    if gives_double:
        store = "fsd fa0, 0(s2)" if before else "sw a0, 0(s2); sw a1, 4(s2)"
    driver = DRIVER.format(routine=routine, operands=folder / "operands", before=before, store=store)
    process = subprocess.run(["qemu-riscv32", qemu.link(driver + assembly, folder, march)], capture_output=True,
                             timeout=ceiba.TIMEOUT, check=True)
    return array("Q", process.stdout)


def assert_gives(routine, pairs, expected, folder, gives_double=True, marches=qemu.MARCHES):
    for march in marches:
        actual = call_on_pairs(routine, pairs, folder, march, gives_double)
        assert len(actual) == len(expected)
        differing = itertools.compress(itertools.count(), map(operator.ne, actual, expected))
        wrong = [f"{march} {pairs[2 * i]:016x}, {pairs[2 * i + 1]:016x}: {actual[i]:016x} for {expected[i]:016x}"
                 for i in differing
                 if min(actual[i] & ~SIGN, expected[i] & ~SIGN) <= INFINITY]  # one NaN is as good as another
        assert wrong[:10] == []


def edge_words():
    exponents = [0, 1, 2, 33, 54, 55, 511, 513, 968, 969, 970, 991, 993, 1023, 1024, 1533, 1535, 2046, 2047]
    fractions = [0, 1, 2**31, 2**32 - 1, 2**32, 2**51, 2**52 - 2, 2**52 - 1]
    return [sign | exponent << 52 | fraction for sign in (0, SIGN) for exponent in exponents for fraction in fractions]


@pytest.fixture(scope="module")
def operand_pairs():
    """Random bits seldom cancel, tie or underflow, so most of the pairs are bent towards that."""
    generator = random.Random(64)
    pairs = array("Q", itertools.chain.from_iterable(itertools.product(edge_words(), repeat=2)))

    def operand(least_exponent, random_exponent_bits, random_fraction=2**52 - 1):
        return SIGN | (2**random_exponent_bits - 1) << 52 | random_fraction, least_exponent << 52

    shapes = [
        (operand(0, 11), operand(0, 11)),
        (operand(1024, 6), operand(1024, 6)),  # exponents within 64 of each other
        (operand(1024, 1), operand(1024, 1)),
        (operand(1023, 0, 0xFFF), operand(1023, 0, 0xFFF)),  # nearly or wholly equal
        (operand(1024, 4, 2**52 - 2**26), operand(1024, 4, 2**52 - 2**25)),  # short, so products tie
        (operand(1024, 4), operand(1024, 4, 2**52 - 2**32)),  # the second has no low word
        (operand(0, 2), operand(0, 2)),  # subnormal, or nearly
        (operand(0, 2), operand(960, 6, 15 << 48)),  # products that underflow
        (operand(0, 2), operand(1024, 6, 15 << 48)),  # quotients that underflow
        (operand(2044, 2), operand(1020, 2)),  # near overflow
        (operand(1024, 6), operand(1024, 6, 3)),  # just above a power of two
    ]
    count = RANDOM_OPERANDS // len(shapes)
    for shape in shapes:
        kept, added = (int.from_bytes(array("Q", masks) * count, "little") for masks in zip(*shape, strict=True))
        pairs.frombytes((generator.getrandbits(128 * count) & kept | added).to_bytes(16 * count, "little"))
    return pairs


def on_host(operation, pairs):
    values = doubles_of(pairs)
    return map(operation, values[0::2], values[1::2])


@pytest.mark.parametrize("routine, operation", [
    ("sum", operator.add), ("difference", operator.sub), ("product", operator.mul), ("quotient", operator.truediv),
])
def test_arithmetic(routine, operation, operand_pairs, tmp_path):
    if routine == "quotient":  # a zero divisor is a fault, so it becomes the least double
        operand_pairs = operand_pairs[:]
        operand_pairs[1::2] = array("Q", (word if word & ~SIGN else word | 1 for word in operand_pairs[1::2]))
    assert_gives(routine, operand_pairs, words_of(on_host(operation, operand_pairs)), tmp_path)


def test_soft_division_by_zero(tmp_path):
    pairs = array("Q", itertools.chain.from_iterable(itertools.product(edge_words(), (0, SIGN))))
    expected = words_of(on_host(lambda a, zero: a * math.copysign(math.inf, zero), pairs))
    assert_gives("double_divide", pairs, expected, tmp_path, marches=["rv32im"])


@pytest.mark.parametrize("routine, operation", [
    ("equal", operator.eq), ("unequal", operator.ne), ("less", operator.lt), ("at_most", operator.le),
])
def test_comparison(routine, operation, operand_pairs, tmp_path):
    assert_gives(routine, operand_pairs, array("Q", on_host(operation, operand_pairs)), tmp_path, gives_double=False)


def as_first_operands(words):
    return array("Q", itertools.chain.from_iterable((word, 0) for word in words))


def test_int_to_double(tmp_path):
    generator = random.Random(32)
    integers = [sign * ((1 << bit) + step) for sign in (1, -1) for bit in range(31) for step in range(-3, 4)]
    integers += [-2**31, 2**31 - 1, *(generator.randrange(-2**31, 2**31) >> i % 32 for i in range(20_000))]
    assert_gives("widened", as_first_operands(n % 2**32 for n in integers), words_of(map(float, integers)), tmp_path)


def test_double_to_int_truncates_and_saturates(tmp_path):
    generator = random.Random(33)
    values = [*doubles_of(edge_words()), *(generator.uniform(-2, 2) * 2**(i % 34) for i in range(20_000))]
    values += [sign * 2**31 + step / 2 for sign in (1, -1) for step in range(-4, 5)]
    expected = array("Q", (0 if math.isnan(v) else int(max(-2**31, min(v, 2**31 - 1))) % 2**32 for v in values))
    assert_gives("narrowed", as_first_operands(words_of(values)), expected, tmp_path, gives_double=False)


# ---- Text

def text_of(value):
    """Python finds the shortest digits. Java's form has two at least, which matters only to the least subnormals."""
    if value == 0 or math.isinf(value):
        return repr(value).replace("inf", "Infinity")
    number = Decimal(repr(abs(value))).normalize()
    if len(number.as_tuple().digits) == 1:
        number = Decimal(f"{abs(value):.1e}").normalize()
    digits = "".join(map(str, number.as_tuple().digits))
    text = f"{number:f}" if -3 <= number.adjusted() < 7 else f"{digits[0]}.{digits[1:] or 0}E{number.adjusted()}"
    return "-" * (value < 0) + text + ".0" * ("." not in text)


def literal_of(value):
    plain = f"{Decimal(repr(value)):f}"
    return plain + ".0" * ("." not in plain)


def lines_of(source, back_end, *flags):
    if back_end == "c3d":
        return gcc.execute(ceiba.build(source, *QUETZAL, "--emit", "c3d", *flags), *gcc.TRAP_UNDEFINED).splitlines()
    return qemu.output_of(source, *QUETZAL, *flags, march=back_end).splitlines()


def assert_prints(element_type, elements, expression, expected, back_end):
    declaration = f"{element_type}[] all = [{', '.join(elements)}];"
    source = f"void main() {{ {declaration} for each in all {{ println({expression}); }} }}"
    rows = zip(elements, lines_of(source, back_end), expected, strict=True)
    assert [row for row in rows if row[1] != row[2]][:10] == []


def test_the_oracle_prints_the_limits_that_java_documents():
    assert [text_of(value) for value in (5e-324, GREATEST)] == ["4.9E-324", "1.7976931348623157E308"]


@each_back_end
def test_printing(back_end):
    generator = random.Random(10)
    powers = [2.0**power for power in range(-1022, 1024, 31)] + [10.0**power for power in range(-322, 309, 15)]
    powers += [2.0**power for power in range(-26, 33)] + [10.0**power for power in range(-7, 11)]
    values = [*doubles_of(word + step for word in words_of(powers) for step in (-1, 0, 1))]
    values += [*doubles_of(range(25)), -0.0, GREATEST, 1e7, 9999999.0, 0.001, 2.0**31 - 1, 2.0**31, 2.0**53, 1e23]
    values += doubles_of(generator.randrange(INFINITY) for _ in range(100))
    values += [generator.uniform(-10, 10) * 10**generator.randrange(-5, 18) for _ in range(200)]
    values += [generator.randrange(-10**5, 10**5) / 10**generator.randrange(6) for _ in range(100)]
    assert_prints("double", [literal_of(value) for value in values], "each", map(text_of, values), back_end)


def texts_around_a_tie(word):
    """The point halfway to the next double, and the points a hair to each side, past any fixed number of digits."""
    with localcontext(prec=2000):
        value = doubles_of([word])[0]
        tie = Decimal(value) + Decimal(math.ulp(value)) / 2
        hair = Decimal(1).scaleb(tie.adjusted() - 800)
        return [f"{number:e}" for number in (tie, tie + hair, tie - hair)]


@each_back_end
def test_parsing(back_end):
    """Each double has a text of its own, so the text tells which double was read."""
    generator = random.Random(11)
    words = [0, 1, 2, 2**52 - 1, 2**52, 2**53 - 2, 2**53 - 1, (1023 << 52) - 1, 1076 << 52, INFINITY - 2, INFINITY - 1]
    words += [generator.randrange(INFINITY) for _ in range(5)]
    if back_end == "c3d":  # each character is a line for gcc
        words = words[6:9]
    texts = [text for word in words for text in texts_around_a_tie(word)]
    texts += [f"{digits}e{power}" for digits in ("1", "-7.1", "9." + "9" * 200)
              for power in (-326, -324, -323, 308, 309)]
    texts += [" +000.00012500 ", "-0", "1" + "0" * 900 + "e-900", "0." + "0" * 900 + "1e901"]
    for _ in range(100):
        digits = generator.randrange(10**generator.randrange(1, 22))
        texts.append(f"{digits}E{generator.choice([generator.randrange(-25, 3), generator.randrange(-340, 300)])}")
    expected = [text_of(float(text)) for text in texts]
    assert_prints("String", [f'"{text}"' for text in texts], "double.parse(each)", expected, back_end)


# ---- Registers and frames

@each_back_end
@pytest.mark.parametrize("level", ["-O0", "-O1"])
def test_more_doubles_than_registers(back_end, level):
    """They rotate through a loop and through recursive calls, among ints, so that moves form cycles in the frame."""
    names = [f"x{i}" for i in range(40)]
    rotated = ", ".join(names[1:] + names[:1])
    weighed = " + ".join(f"{name} * {i + 1}" for i, name in enumerate(names))
    source = f"""
double total = 0.5;
double turn(int depth, {", ".join(f"double {name}" for name in names)}, int rounds) {{
    for (int i = 0; i < rounds; i = i + 1) {{
        double first = x0;
        {" ".join(f"{to} = {source};" for to, source in itertools.pairwise(names))}
        x39 = -first;
    }}
    if (depth > 0) {{ total = turn(depth - 1, {rotated}, rounds) / 3 + total; }}
    return {weighed};
}}
void main() {{ println(turn(3, {", ".join(f"{i}.1" for i in range(40))}, 5)); println(total); }}
"""
    total = 0.5

    def turn(depth, values):
        nonlocal total
        values = values[5:] + [-value for value in values[:5]]
        if depth > 0:
            total = turn(depth - 1, values[1:] + values[:1]) / 3 + total
        return list(itertools.accumulate(value * (i + 1) for i, value in enumerate(values)))[-1]

    result = turn(3, [float(f"{i}.1") for i in range(40)])
    assert lines_of(source, back_end, level) == [text_of(result), text_of(total)]
