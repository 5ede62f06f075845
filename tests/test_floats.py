"""Float arithmetic at each march against the host's hardware, and floats as text against exact fractions."""
import itertools
import math
import operator
import random
import subprocess
from array import array
from decimal import Decimal
from fractions import Fraction

import pytest

from support import ceiba, qemu

RANDOM_OPERANDS = 300_000
SIGN = 1 << 31
INFINITY = 0x7F800000

each_march = pytest.mark.parametrize("march", qemu.MARCHES)


def floats_of(words):
    return array("f", array("I", words).tobytes())


def words_of(floats):
    return array("I", array("f", floats).tobytes())


# ---- Arithmetic
#
# A program cannot see the bits of a float. So a driver joins the compiler's assembly, calls one function on each pair
# of operands, and writes the raw results. It passes the operands in both banks of registers, where there are two.

FUNCTIONS = """
float sum(float a, float b) { return a + b; }
float difference(float a, float b) { return a - b; }
float product(float a, float b) { return a * b; }
float quotient(float a, float b) { return a / b; }
boolean equal(float a, float b) { return a == b; }
boolean unequal(float a, float b) { return a != b; }
boolean less(float a, float b) { return a < b; }
boolean at_most(float a, float b) { return a <= b; }
float widened(int n) { return n; }
"""

DRIVER = """
    .text
    la s0, driver_operands
    la s1, driver_operands_end
    mv s2, s0
1:  lw a0, 0(s0)
    lw a1, 4(s0)
    {before}
    call {routine}
    {after}
    sw a0, 0(s2)
    addi s0, s0, 8
    addi s2, s2, 4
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


def call_on_pairs(routine, pairs, folder, march, gives_float=True):
    """`pairs` holds the two operands of each call, one after the other."""
    (folder / "operands").write_bytes(pairs.tobytes())
    assembly = ceiba.build(FUNCTIONS, "--march", march).replace("_start:", "program_start:", 1)
    before = "fmv.w.x fa0, a0; fmv.w.x fa1, a1" if march == "rv32imfd" else ""
    after = "fmv.x.w a0, fa0" if before and gives_float else ""
    driver = ".text\n_start:" + DRIVER.format(routine=routine, operands=folder / "operands", before=before, after=after)
    process = subprocess.run(["qemu-riscv32", qemu.link(driver + assembly, folder, march)], capture_output=True,
                             timeout=ceiba.TIMEOUT, check=True)
    return array("I", process.stdout)


def edge_floats():
    exponents = [0, 1, 2, 23, 24, 25, 26, 27, 63, 64, 65, 101, 102, 103, 104, 126, 127, 128, 150, 151, 189, 190, 191,
                 230, 231, 253, 254, 255]
    fractions = [0, 1, 2, 3, 0x3FFFFF, 0x400000, 0x400001, 0x7FFFFE, 0x7FFFFF]
    return [sign | exponent << 23 | fraction for sign in (0, SIGN) for exponent in exponents for fraction in fractions]


@pytest.fixture(scope="module")
def operand_pairs():
    """Random bits seldom cancel, tie or underflow, so most of the pairs are bent towards that."""
    generator = random.Random(754)
    pairs = array("I", itertools.chain.from_iterable(itertools.product(edge_floats(), repeat=2)))
    # The bits of a pair that stay random, and those that are then set.
    shapes = [
        (0xFFFFFFFF, 0, 0xFFFFFFFF, 0),
        (0x8FFFFFFF, 0x40000000, 0x8FFFFFFF, 0x40000000),  # exponents within 32 of each other
        (0x80FFFFFF, 0x3F000000, 0x80FFFFFF, 0x3F000000),  # within 1
        (0x80000FFF, 0x3F800000, 0x80000FFF, 0x3F800000),  # nearly or wholly equal
        (0x87FFF800, 0x40000000, 0x87FFF000, 0x40000000),  # short, so products tie
        (0x81FFFFFF, 0, 0x81FFFFFF, 0),  # subnormal, or nearly
        (0x81FFFFFF, 0, 0x87F80000, 0x38000000),  # products that underflow
        (0x81FFFFFF, 0, 0x87F80000, 0x40000000),  # quotients that underflow
        (0x81FFFFFF, 0x7E000000, 0x81FFFFFF, 0x3E000000),  # near overflow
        (0x8FFFFFFF, 0x40000000, 0x8F800003, 0x40000000),  # just above a power of two
    ]
    count = RANDOM_OPERANDS // len(shapes)
    for left_random, left_set, right_random, right_set in shapes:
        kept = int.from_bytes(array("I", [left_random, right_random]) * count, "little")
        added = int.from_bytes(array("I", [left_set, right_set]) * count, "little")
        pairs.frombytes((generator.getrandbits(64 * count) & kept | added).to_bytes(8 * count, "little"))
    return pairs


def on_host(operation, pairs):
    values = floats_of(pairs)
    return map(operation, values[0::2], values[1::2])


def divide(a, b):
    """Python refuses a zero divisor."""
    return a / b if b else a * math.copysign(math.inf, b)


def assert_same_words(pairs, actual, expected):
    assert len(actual) == len(expected)
    differing = itertools.compress(itertools.count(), map(operator.ne, actual, expected))
    wrong = [f"{pairs[2 * i]:08x}, {pairs[2 * i + 1]:08x}: {actual[i]:08x} for {expected[i]:08x}" for i in differing
             if min(actual[i] & ~SIGN, expected[i] & ~SIGN) <= INFINITY]  # one NaN is as good as another
    assert wrong[:10] == []


# The host rounds twice, to double and then to float. For these four operations that equals rounding once, because a
# double has more than twice the bits.
@pytest.mark.parametrize("routine, operation", [
    ("sum", operator.add), ("difference", operator.sub),
    ("product", operator.mul), ("quotient", divide),
])
def test_arithmetic(routine, operation, operand_pairs, tmp_path):
    if routine == "quotient":  # a zero divisor is a fault, so it becomes the least float
        operand_pairs = operand_pairs[:]
        operand_pairs[1::2] = array("I", (word if word & ~SIGN else word | 1 for word in operand_pairs[1::2]))
    expected = words_of(on_host(operation, operand_pairs))
    for march in qemu.MARCHES:
        assert_same_words(operand_pairs, call_on_pairs(routine, operand_pairs, tmp_path, march), expected)


def test_soft_division_by_zero(tmp_path):
    pairs = array("I", itertools.chain.from_iterable(itertools.product(edge_floats(), (0, SIGN))))
    assert_same_words(pairs, call_on_pairs("float_divide", pairs, tmp_path, "rv32im"), words_of(on_host(divide, pairs)))


@pytest.mark.parametrize("routine, operation", [
    ("equal", operator.eq), ("unequal", operator.ne), ("less", operator.lt), ("at_most", operator.le),
])
def test_comparison(routine, operation, operand_pairs, tmp_path):
    expected = array("I", on_host(operation, operand_pairs))
    for march in qemu.MARCHES:
        actual = call_on_pairs(routine, operand_pairs, tmp_path, march, gives_float=False)
        assert_same_words(operand_pairs, actual, expected)


@each_march
def test_int_to_float(tmp_path, march):
    generator = random.Random(32)
    edges = [sign * ((1 << bit) + step) for sign in (1, -1) for bit in range(31) for step in range(-200, 201)]
    randoms = map(operator.rshift, array("i", generator.randbytes(4 * RANDOM_OPERANDS)), itertools.cycle(range(32)))
    integers = array("i", itertools.chain(edges, [-2**31], range(2**31 - 200, 2**31), randoms))
    pairs = array("I", bytes(8 * len(integers)))
    pairs[0::2] = array("I", integers.tobytes())
    assert_same_words(pairs, call_on_pairs("widened", pairs, tmp_path, march), words_of(map(float, integers)))


# ---- Text

def value_of(word):
    """Exact, for a positive float. Infinity counts as 2^128, where the next float would be."""
    return Fraction(2**128) if word == INFINITY else Fraction(floats_of([word])[0])


def nearest_word(number):
    """The host's conversion rounds twice, so it may be one float off."""
    guess = words_of([float(min(number, 2**128))])[0]
    near = range(max(guess - 1, 0), min(guess + 1, INFINITY) + 1)
    return min(near, key=lambda word: (abs(value_of(word) - number), word % 2))


def shortest_digits(word):
    """Tries two digits, as Java does, then three, and so on. Gives the digits and the first one's power of ten."""
    value = value_of(word)
    low, high = (value_of(word - 1) + value) / 2, (value + value_of(word + 1)) / 2
    power = Decimal(float(value)).adjusted()
    for count in itertools.count(2):
        unit = Fraction(10) ** (power + 1 - count)
        fitting = [n for n in (value // unit, value // unit + 1)
                   if low < n * unit < high or (word % 2 == 0 and n * unit in (low, high))]
        if fitting:
            digits = str(min(fitting, key=lambda n: (abs(n * unit - value), n % 2)))
            return digits.rstrip("0"), power + len(digits) - count


def text_of(word):
    if word in (0, INFINITY):
        return "Infinity" if word else "0.0"
    digits, power = shortest_digits(word)
    if not -3 <= power < 7:
        return f"{digits[0]}.{digits[1:] or 0}E{power}"
    plain = format(Decimal(digits).scaleb(power + 1 - len(digits)), "f")
    return plain if "." in plain else plain + ".0"


def exact_decimal(number):
    """Every digit of a fraction whose denominator is a power of two. A double holds all those used here."""
    plain = format(Decimal(float(number)), "f")
    return plain if "." in plain else plain + ".0"


def assert_prints(element_type, elements, expression, expected, march):
    source = f"{element_type}[] all = {{{', '.join(elements)}}};\n"
    lines = qemu.output_of(source + f"for (var each : all) System.out.println({expression});", march=march).splitlines()
    assert [row for row in zip(elements, lines, expected, strict=True) if row[1] != row[2]][:10] == []


def test_the_oracle_prints_the_limits_that_java_documents():
    assert [text_of(word) for word in (1, INFINITY - 1)] == ["1.4E-45", "3.4028235E38"]


@each_march
def test_printing(march):
    generator = random.Random(10)
    powers_of_ten = words_of(10.0**power for power in range(-44, 39))
    words = [word + step for word in [*range(1 << 23, INFINITY, 1 << 23), *powers_of_ten] for step in (-1, 0, 1)]
    words += [*range(1, 100), INFINITY - 1]
    words += [generator.randrange(1, INFINITY) for _ in range(1000)]
    words += [generator.randrange(0x3D000000, 0x4D000000) for _ in range(1500)]
    words += words_of(generator.randrange(1, 10**5) / 10**generator.randrange(6) for _ in range(500))
    assert_prints("float", [exact_decimal(value_of(word)) for word in words], "each", map(text_of, words), march)


def texts_around_a_tie(word):
    """The point halfway to the next float, and the points a hair to each side, past any fixed number of digits."""
    tie = exact_decimal((value_of(word) + value_of(word + 1)) / 2)
    whole, decimals = tie.split(".")
    return [tie, tie + "0" * 150 + "1", f"{int(whole + decimals) * 10**150 - 1}e-{len(decimals) + 150}"]


@each_march
def test_parsing(march):
    """Each float has a text of its own, so the text tells which float was read."""
    generator = random.Random(11)
    words = [0, 1, 2, 0x7FFFFF, 0x800000, 0xFFFFFE, 0xFFFFFF, 0x3F7FFFFF, 0x4B800000, INFINITY - 2, INFINITY - 1]
    words += [generator.randrange(INFINITY) for _ in range(200)]
    texts = [text for word in words for text in texts_around_a_tie(word)]
    texts += [f"{digits}e{power}" for digits in ("1", "7.1", "9." + "9" * 200) for power in range(-48, 41)]
    for _ in range(1200):
        digits = generator.randrange(10**generator.randrange(1, 12))
        texts.append(f"{digits}E{generator.choice([generator.randrange(-10, 1), generator.randrange(-55, 35)])}")
    expected = [text_of(nearest_word(Fraction(text))) for text in texts]
    assert_prints("string", [f'"{text}"' for text in texts], "parseFloat(each)", expected, march)
