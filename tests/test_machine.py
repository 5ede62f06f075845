"""The simulator: each instruction against qemu, the environment calls, and the ways in which a run can fail."""
import random
import re
import struct
import subprocess

import pytest

from support import ceiba, qemu

TABLE = (ceiba.ROOT / "compiler/riscv/instructions.c").read_text()
FORMS = re.findall(r'= \{"([\w.]+)", "(\w*)", 0x', TABLE[:TABLE.index("[OP_MV]")])
NOT_DATA = {"auipc", "jal", "jalr", "ecall", "ebreak", "fence", "fence.i"}

INTEGERS = [0, 1, 2, 31, 32, 33, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0xFFFFFFFE, 0x1000001, 0xFEFFFFFF, 0x8080]
SINGLES = [0, 1, 0x007FFFFF, 0x00800000, 0x33800000, 0x3F000000, 0x3F800000, 0x3F800001, 0x3FC00000, 0x40200000,
           0x4F000000, 0x4F800000, 0x7F7FFFFF, 0x7F800000, 0x7F800001, 0x7FC00000]
DOUBLES = [0, 1, (1 << 52) - 1, 1 << 52, (0x7FF << 52) - 1, 0x7FF << 52, (0x7FF << 52) + 1, 0xFFF << 51] + [
    struct.unpack("<Q", struct.pack("<d", value))[0]
    for value in (2.0 ** -53, 0.5, 1, 1 + 2.0 ** -52, 1 + 2.0 ** -24, 1.5, 2.5, 2 ** 31 - 0.5, 2 ** 31, 2 ** 32 - 0.5)]
BOX = 0xFFFFFFFF << 32


def ordinary(kind, rng):
    """An operand of a size at which sums and conversions are interesting."""
    if kind == "x":
        return rng.getrandbits(32) >> rng.randrange(32)
    if kind == "s":
        return BOX | rng.getrandbits(1) << 31 | rng.randrange(120, 160) << 23 | rng.getrandbits(23)
    return rng.getrandbits(1) << 63 | rng.randrange(1015, 1056) << 52 | rng.getrandbits(52)


def operand_rows(kind, rng):
    """Three operands a row: every pair of edge cases, then seeded ones."""
    if kind == "x":
        edges = INTEGERS
    elif kind == "s":
        edges = [BOX | sign | bits for bits in SINGLES for sign in (0, 1 << 31)] + [0x3F800000]
    else:
        edges = [sign | bits for bits in DOUBLES for sign in (0, 1 << 63)]
    rows = [(a, b, rng.choice(edges)) for a in edges for b in edges]
    rows += [tuple(ordinary(kind, rng) for _ in range(3)) for _ in range(300)]
    return rows + [tuple(rng.getrandbits(64) | (BOX if kind == "s" else 0) for _ in range(3)) for _ in range(100)]


def spellings(name, letters, rng):
    """The instruction with a0-a1 and fa0-fa2 as its inputs, and a3 or fa3 as its result."""
    choices = {"d": ["a3"], "s": ["a0"], "t": ["a1"], "D": ["fa3"], "S": ["fa0"], "T": ["fa1"], "R": ["fa2"],
               "i": [-2048, -1, 0, 2047, rng.randrange(2048)], "h": [0, 1, 31], "u": [0, 0x80000, 0xFFFFF],
               "m": ["0(s0)", "3(s0)"], "M": ["16(s1)"], "b": ["2f"], "c": ["fflags", "frm", "fcsr"], "z": [0, 5, 31],
               "r": ["rne", "rtz", "rdn", "rup", "rmm", "dyn"]}
    lines = [[]]
    for letter in letters.replace("e", ""):
        lines = [line + [str(choice)] for line in lines for choice in choices[letter]]
    return [f"{name} {', '.join(line)}" for line in lines]


def operand_kind(name, letters):
    if not set(letters) & set("STR"):
        return "x"
    return "d" if name == "fsd" or [part for part in name.split(".") if part in "sd"][-1:] == ["d"] else "s"


def exercise(line, kind, watches_flags):
    """Runs one instruction on every row, and prints all that it could have changed."""
    before, after = ("csrwi fcsr, 0\n csrwi frm, 3", "csrr a4, fcsr") if watches_flags else ("", "")
    return f"""
        la s0, rows_{kind}
        la s2, end_{kind}
        la s1, results
    1:  lw a0, 0(s0)
        lw a1, 8(s0)
        fld fa0, 0(s0)
        fld fa1, 8(s0)
        fld fa2, 16(s0)
        li a3, 0
        fcvt.d.w fa3, zero
        fsd fa3, 16(s1)
        {before}
        {line}
        xori a3, a3, 1
    2:  {after}
        sw a3, 0(s1)
        sw a4, 4(s1)
        fsd fa3, 8(s1)
        addi s0, s0, 24
        addi s1, s1, 24
        bne s0, s2, 1b
        li a0, 1
        la a1, results
        sub a2, s1, a1
        li a7, 64
        ecall
    """


@pytest.mark.parametrize("watches_flags", [False, True])
def test_every_instruction_gives_what_qemu_gives(watches_flags, tmp_path):
    rng = random.Random(3)
    rows = {kind: operand_rows(kind, rng) for kind in "xsd"}
    cases = [(line, operand_kind(name, letters)) for name, letters in FORMS
             if name not in NOT_DATA and (watches_flags or "c" not in letters)
             for line in spellings(name, letters, rng)]
    assert len(cases) > 250
    data = "".join(f"rows_{kind}:\n" + "".join(f".dword {a:#x}, {b:#x}, {c:#x}\n" for a, b, c in rows[kind]) +
                   f"end_{kind}:\n" for kind in rows)
    code = "".join(exercise(line, kind, watches_flags) for line, kind in cases)
    assembly = f".globl _start\n_start: li a4, 0\n{code}li a0, 0\nli a7, 93\necall\n.data\n.align 3\n{data}" \
               f"results: .zero {24 * max(map(len, rows.values()))}\n"
    program = qemu.link(assembly, tmp_path, "rv32imfd")
    expected = subprocess.run(["qemu-riscv32", program], capture_output=True, check=True).stdout
    ours = subprocess.run([ceiba.BINARY, "run", tmp_path / "program.s"], capture_output=True, check=True).stdout
    inputs = [(line, row) for line, kind in cases for row in rows[kind]]
    assert len(ours) == len(expected) == 24 * len(inputs)
    wrong = {line: ([hex(operand) for operand in row], ours[at:at + 24].hex(), expected[at:at + 24].hex())
             for at, (line, row) in zip(range(0, len(ours), 24), inputs) if ours[at:at + 24] != expected[at:at + 24]}
    assert wrong == {}


@pytest.fixture
def run(tmp_path):
    def run_assembly(text, *flags, stdin=""):
        (tmp_path / "a.s").write_text(text.replace("; ", "\n") + "\n")
        return ceiba.run("run", "a.s", *flags, stdin=stdin, cwd=tmp_path)
    return run_assembly


def call(number):
    return f"; li a7, {number}; ecall; "


def float_in_fa0(directive, value):
    return f".data; x: .{directive} {value}; .text; la a0, x; fl{'w' if directive == 'float' else 'd'} fa0, 0(a0)"


@pytest.mark.parametrize("text, stdin, output", [
    ("li a0, -5" + call(1) + call(36) + call(34), "", "-542949672910xfffffffb"),
    ("li a0, 6" + call(35), "", "0" * 29 + "110"),
    ('.data; s: .string "año"; .text; la a0, s' + call(4) + "li a0, 33" + call(11), "", "año!"),
    ("li a0, 0x3fc00000" + call(2), "", "1.5"),
    *[(float_in_fa0("float", text) + call(2), "", text) for text in ("0.1", "-100.0", "1.0E7", "9999999.0", "0.001")],
    *[(float_in_fa0("double", text) + call(3), "", text) for text in ("0.30000000000000004", "2.5E-5", "-0.0")],
    (call(5) + call(1) + call(5) + call(1), " 12 \r\n-7", "12-7"),
    (call(6) + call(2) + call(7) + call(3), "0.1\n1e300\n", "0.11.0E300"),
    ("addi a0, sp, -16; li a1, 4" + call(8) + call(4) + call(8) + call(4), "abcd\nef", "abcd\n"),
    (call(12) + call(1) + call(12) + call(1), "A", "65-1"),
    ("li a0, 0; addi a1, sp, -16; li a2, 9" + call(63) + "mv a2, a0; li a0, 1" + call(64), "hi\nmore", "hi\n"),
    ("li a0, 5" + call(9) + "mv s0, a0; li a0, 0" + call(9) + "sub a0, a0, s0" + call(1), "", "8"),
    # new java.util.Random(42): nextInt(), and nextInt(10) after seeding it again.
    ("li a0, 0; li a1, 42" + call(40) + call(41) + call(1), "", "-1170105035"),
    ("li a0, 0; li a1, 42" + call(40) + "li a1, 10" + call(42) + call(1), "", "0"),
    # The same seed: nextFloat(), and nextDouble().
    ("li a0, 0; li a1, 42" + call(40) + call(43) + call(2), "", "0.7275637"),
    ("li a0, 0; li a1, 42" + call(40) + call(44) + call(3), "", "0.7275636800328681"),
    # Linux's brk gives the end of the heap, moved if it could be.
    ("li a0, 0" + call(214) + "mv s0, a0; addi a0, a0, 40" + call(214) + "li a0, -4" + call(214) + "sub a0, a0, s0"
     + call(1), "", "40"),
    ("li a0, 1" + call(32) + call(30) + "snez a0, a1" + call(1), "", "1"),
    ("nop; nop; csrr a0, instret" + call(1), "", "2"),
    ("here: auipc a0, 0; lw a0, 0(a0)" + call(34), "", "0x00000517"),
    ("jal t0, 1f; 1: auipc t1, 0; jalr t2, t1, 8; sub a0, t2, t0" + call(1), "", "8"),
])
def test_what_a_program_prints(run, text, stdin, output):
    assert run(text, stdin=stdin) == ceiba.Result(0, output, "")


@pytest.mark.parametrize("text, line, words", [
    ("nop; lw a0, 0(zero)", 2, "reads the address 0x00000000"),
    ("li a0, -4; sw a0, 0(a0)", 2, "writes to the address 0xfffffffc"),
    ("auipc a0, 0; sw a0, 0(a0)", 2, "holds its instructions"),
    ("nop; nop; ret", 3, "jumps to the address 0x00000000"),
    ("nop; .word 0", 2, "not an instruction"),
    ("csrwi frm, 5; fadd.s fa0, fa0, fa0", 2, "not an instruction"),
    ("ebreak", 1, "ebreak"),
    ("li a7, 777; ecall", 2, "no environment call 777"),
    ("li a7, 1024; ecall", 2, "cannot use files"),
    ("li a0, 3; li a7, 64; ecall", 3, "cannot use files"),
    ("li a7, 4; ecall", 2, "reads the address"),
    ("li a0, 1; mv a1, sp; li a2, -1; li a7, 64; ecall", 5, "reads the address"),
    ("li a7, 5; ecall", 2, "the input has ended"),
    ("f: addi sp, sp, -256; sw ra, 0(sp); jal f", 2, "the stack is full"),
    ("li a7, 9; f: lui a0, 0x1000; ecall; j f", 3, "256 MiB"),
])
def test_a_failure_names_its_line(run, text, line, words):
    result = run(text)
    assert result.status == 1 and result.stderr.startswith(f"a.s:{line}:") and words in result.stderr, result


COUNTDOWN = "li a0, 3; again: addi a0, a0, -1; nop; bnez a0, again" + call(10)


@pytest.mark.parametrize("limit", range(1, 14))
def test_the_step_limit_is_exact(run, limit):
    result = run(COUNTDOWN, "--stats", "--max-steps", str(limit))
    assert result.stderr.endswith(f"instructions: {min(limit, 12)}\n")
    assert result.status == (1 if limit < 12 else 0)


def test_a_run_time_error_has_its_place_scope_and_numbers():
    source = "int[] a = {1, 2};\nint at(int i) {\n    return a[i];\n}\nfor (int i = 5; i < 8; i++) { at(i); }\n"
    [row] = ceiba.report("errors", source, "--run")
    assert (row["kind"], row["line"], row["scope"]) == ("runtime", 3, "at")
    assert "index 5" in row["message"] and "length 2" in row["message"]
