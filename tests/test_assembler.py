"""Our assembler makes the bytes that GNU as makes, and reads what the users of Ripes and RARS write."""
import random
import re
import struct
import subprocess

import pytest

from support import ceiba, qemu

AS_ASSEMBLY = ("--language", "assembly")
FORMS = [form for name, pattern in (("riscv/instructions.c", r'= \{"([\w.]+)", "(\w*)", 0x'),
                                    ("assembler/spellings.c", r'\{"([\w.]+)", "(\w*)", OP_'))
         for form in re.findall(pattern, (ceiba.ROOT / "compiler" / name).read_text())]
ONLY_IN_RARS = {("b", "j"), ("csrw", "sc"), ("csrs", "sc"), ("csrc", "sc")}
RANGES = {"i": (-2048, 2047), "h": (0, 31), "z": (0, 31), "u": (0, 0xFFFFF), "w": (-2**31, 2**32 - 1), "c": (0, 0xFFF)}

# Prints the words of the text and of the data that follow it.
DUMPER = """
.globl _start
_start: la s0, text_start; la s1, text_end; jal dump
    la s0, data_start; la s1, data_end; jal dump
    li a7, 10; ecall
dump: bgeu s0, s1, 1f
    lw a0, (s0); li a7, 36; ecall; li a0, 10; li a7, 11; ecall
    addi s0, s0, 4; j dump
1:  ret
.data
data_start: .word 1
.text
text_start:
"""
DUMPER_WORDS = 22


def run(source, *flags):
    return ceiba.run_on(source, "run", *AS_ASSEMBLY, *flags)


def output_of(source):
    result = run(source)
    assert (result.status, result.stderr) == (0, "")
    return result.stdout


def assert_same_bytes(body, folder):
    source = f"{DUMPER}{body}\n.text\ntext_end:\n.data\n.balign 4\ndata_end:\n"
    (folder / "a.s").write_text(source, encoding="utf-8")
    qemu.run_tool("riscv64-unknown-elf-as", "-march=rv32imfd_zicsr_zifencei", "-mabi=ilp32d", "-mno-relax", "-o",
                  folder / "a.o", folder / "a.s")
    qemu.run_tool("riscv64-unknown-elf-ld", "-m", "elf32lriscv", "--no-relax", "-Ttext=0x400000", "-Tdata=0x10010000",
                  "-o", folder / "a", folder / "a.o")
    theirs = b""
    for section in (".text", ".data"):
        qemu.run_tool("riscv64-unknown-elf-objcopy", "-O", "binary", "-j", section, folder / "a", folder / "a.bin")
        theirs += (folder / "a.bin").read_bytes()
    expected = [f"{word:08x}" for (word,) in struct.iter_unpack("<I", theirs)][DUMPER_WORDS:]
    assert [f"{int(word):08x}" for word in output_of(source).split()] == expected


def operand(letter, dice, turn):
    """The first two turns take the ends of each range."""
    def number(least, most):
        return (least, most)[turn] if turn < 2 else dice.randint(least, most)

    if letter in RANGES:
        return dice.choice((str, hex))(number(*RANGES[letter]))
    if letter in "dstDSTRB":
        return f"{'x' if letter.islower() else 'f'}{number(0, 31)}"
    if letter in "mM":
        return f"{number(-2048, 2047)}(x{number(0, 31)})"
    if letter in "bjl":
        reach = {"b": 2**12, "j": 2**20, "l": 2**21}[letter]
        return f". + {number(-reach // 2, reach // 2 - 1) * 2}"
    if letter in "pq":
        return dice.choice(("i", "o", "r", "w", "rw", "io", "iorw"))
    return dice.choice(("", "rne", "rtz", "rdn", "rup", "rmm", "dyn")) if letter == "r" else ""


def test_every_spelling_is_encoded_as_gnu_as_does(tmp_path):
    assert len(FORMS) > 220
    dice = random.Random(1)
    lines = []
    for name, letters in (form for form in FORMS if form not in ONLY_IN_RARS):
        for turn in range(24):
            operands = [operand(letter, dice, turn) for letter in letters]
            if name == "li":  # for x0, GNU as adds an instruction that does nothing
                operands[0] = "t6"
            lines.append(f"{name} {', '.join(filter(None, operands))}")
    assert_same_bytes("\n".join(lines), tmp_path)


GNU_TEXTS = {
    "constants": "\n".join(f"li a0, {number}" for number in (
        0, 2047, 2048, -2048, -2049, 4096, 0x7FFFF7FF, 0x7FFFF800, 0x7FFFFFFF, 0x80000000, 0xFFFFF800, 0xFFFFFFFF)),
    "register names": "\n".join(
        [f"mv {name}, {name}" for name in ["zero", "ra", "sp", "gp", "tp", "fp"]] +
        [f"mv {kind}{n}, x1" for kind, count in (("t", 7), ("s", 12), ("a", 8)) for n in range(count)] +
        [f"fmv.s f{kind}{n}, f1" for kind, count in (("t", 12), ("s", 12), ("a", 8)) for n in range(count)]),
    "control registers": "csrr a0, fcsr; csrw frm, a1; csrr a0, instreth; csrrsi a0, fflags, 3; ADD a0, a1, a2",
    "address parts": """lui a0, %hi(x+4); lw a0, %lo(x+4)(a0); 1: auipc a1, %pcrel_hi(x); sw a0, %pcrel_lo(1b)(a1)
        call f1@plt; f1: tail f1; lw a0, x; fsd fa0, x, t0; .data; .zero 2044; x: .word x, f1, f1 - text_start""",
    "far branches": """1: beq a0, a1, 2f; bnez a0, 3f; .fill 1021, 4, 19; 3: nop; nop
        2: bltu a0, a1, 1b; bgt a0, a1, 1b""",
    "expressions": """.equ A, 3; B = A << 2; .data; .word 1 + 2 * 3, 1 + 2 & 2, -7 / 2, -7 % 2, ~B, !A, 2 < 3, 'a', 017
        .word 0b101, LATER, (1 + 2) * 3, 1 && 0, 1 || 0; .set A, A + 1; .word A; .equ LATER, . - data_start""",
    "data": r""".data; .byte -128, 255; .2byte 513; .ascii "a\n\t\\\"\101\x41", "ñ#;"; .asciz "b", ""; .balign 8, 7
        .dword -2; .double 0.1, -1e300; .float 1.5e-3, -0.0, 3; .space 3, 9; .p2align 2; .fill 2, 2, 258 /* a
        b */""",
    "macros": r""".macro push r, n=4
        l\@: addi sp, sp, -\n; sw \r, (sp); .endm
        .macro down n; .if \n > 0; li a0, \n; down \n-1; .else; nop; .endif; .endm
        push a0; push ra, 16; push n=8, r=t0; down 3
        .rept 2; .irp r, a0, a1; mv \r, zero; .endr; .endr
        .ifdef missing; ebreak; .elseif 1; ecall; .else; ret; .endif""",
}


@pytest.mark.parametrize("name", GNU_TEXTS)
def test_text_gives_the_bytes_of_gnu_as(name, tmp_path):
    assert_same_bytes(GNU_TEXTS[name], tmp_path)


def test_rars_dialect():
    assert output_of("""
        .eqv PRINT 1
        .eqv COUNTER t3
        .macro show (%value)
            mv a0 %value
            li a7 PRINT
            ecall
        .end_macro
        .macro show (%from, %to)
            li COUNTER, %from
        again: show (COUNTER)
            addi COUNTER, COUNTER, 1
            li t4, %to
            ble COUNTER, t4, again
        .end_macro
        .macro say (%text)
            .data
        text: .string %text
            .text
            la a0, text
            li a7, 4
            ecall
        .end_macro
        .data
        odd: .byte 1
        año: .word 7:2 -3
             9
        .text
        show (1, 3)
        say (" y, ")
        show (5, 6)
        say (" ")
        la t0 año
        lw t1 8(t0)
        show (t1)
        lw t1 12(t0)
        show (t1)
        andi t1 t0 3
        show (t1)
        beq zero zero 8
        ebreak
    """) == "123 y, 56 -390"


@pytest.mark.parametrize(("source", "column", "message"), [
    ("addd a0, a0, a1", 1, "'addd' is not an instruction; did you mean 'add"),
    (".wrod 1", 1, "'.wrod' is not a directive; did you mean '.word'?"),
    ("mv a0, zeor", 8, "'zeor' is not a register; did you mean 'zero'?"),
    ("lw a0, 4(t7)", 10, "'t7' is not a register"),
    ("loop: j lopo; j lopo", 9, "'lopo' is not defined; did you mean 'loop'?"),
    ("j 1f", 3, "'1f' is not defined"),
    ("x: x: nop", 4, "'x' is already defined, on line 1"),
    ("addi a0, a0, 2048", 14, "2048 is out of range; expected a number from -2048 to 2047"),
    ("slli a0, a0, 32", 14, "from 0 to 31"),
    ("li a0, 0x100000000", 8, "out of range"),
    ("x: addi a0, a0, x", 17, "load it with 'la'"),
    ("add a0, a1", 1, "too few operands; expected 'add rd, rs1, rs2'"),
    ("ret a0", 1, "too many operands; expected 'ret'"),
    ("fadd.s fa0, a1, fa2", 13, "expected a float register, but found 'a1'"),
    ("mv a0, 4(sp)", 8, "expected a register, but found '4(sp)'"),
    ("lw a0, a1", 8, "expected an address such as 8(sp)"),
    ("nop // no", 5, "a comment starts with '#'"),
    ("li a0, 1 / 0", 10, "divides by zero"),
    ("li a0, 09", 8, "not an integer"),
    ('.string "a', 9, "never closed"),
    (r'.string "a\q"', 11, r"'\q' is not a valid escape"),
    ("nop /* a", 5, "never closed"),
    ('.include "other.s"', 1, "reads no other file"),
    (".data; nop; nop", 8, "write '.text' before it"),
    (".equ a, b; .equ b, a", 6, "depends on itself"),
    (".equ a, nowhere; .equ b, a; li a0, b", 9, "'nowhere' is not defined"),
    ("a: .space b - a + 4; b:", 1, "never settle"),
    ("a: .space b + 4; b:", 4, "limit of 64 MiB"),
    (".macro m; m; m; .endm; m", 24, "expands past the limit"),
    (".rept 3; bad; .endr", 10, "not an instruction"),
    (".macro m; nop", 1, "expected '.endm'"),
    (".if 1", 1, "expected '.endif'"),
    (".endr", 1, "no open block"),
    (".data; .space 0x7fffffff", 8, "limit of 256 MiB"),
    pytest.param("li a0, " + "(" * 9999, 265, "more than 256 levels", id="deep"),
])
def test_one_mistake_gives_one_error(source, column, message):
    (row,) = ceiba.report("errors", source, *AS_ASSEMBLY)
    assert (row["line"], row["column"], row["severity"]) == (1, column, "error")
    assert message in row["message"]


def test_all_errors_come_at_once_and_nothing_runs():
    result = run("li a7, 1\necall\nj end\nfoo\nli a0\n", "--lang", "es")
    assert (result.status, result.stdout) == (1, "")
    assert re.findall(r":(\d+):\d+: error", result.stderr) == ["3", "4", "5"]
    assert "faltan operandos; se esperaba 'li rd, número'" in result.stderr


def test_ripes_warnings_come_on_request():
    refused = ["sgt a0, a1, a2", "fadd.s f0, f1, f2", "lbu a0, x", "li a0, 1 + 1", "lw a0, 4(fp)", "jalr ra, 0(a0)",
               ".L1:", "add:", "nop # :)", "/* */", ".space 4", r'.string "a\t"', ".word y", "beqz a0, y"]
    source = "\n".join(["x: lw a0, -4(sp) # (fine)", *refused, ".zero 5000", "y: jalr ra, a0, 0", ".word x, -1"])
    assert ceiba.run_on(source, "check", *AS_ASSEMBLY).stderr == ""
    result = ceiba.run_on(source, "check", "--ripes", *AS_ASSEMBLY)
    assert result.status == 0
    assert [int(line) for line in re.findall(r":(\d+):\d+: warning", result.stderr)] == list(range(2, len(refused) + 2))


def test_our_own_output_gets_no_ripes_warning():
    assembly = ceiba.build('float x = 1.5; System.out.println("año (", x * x);')
    assert ceiba.run_on(assembly, "check", "--ripes", *AS_ASSEMBLY) == ceiba.Result(0, "", "")


KERNELS = ceiba.ROOT / "tests/assembler/kernels.c"


@pytest.mark.parametrize("flags", ["-O0", "-O2", "-Os -g", "-O3 -mcmodel=medany -ffunction-sections -fdata-sections"])
@pytest.mark.parametrize("march", ["rv32im", "rv32imfd"])
def test_c_kernels_print_what_they_print_on_the_host(march, flags, tmp_path):
    common = ["-ffp-contract=off", "-fno-math-errno", *(["-DFLOATS"] if march == "rv32imfd" else []), KERNELS, "-o"]
    qemu.run_tool("gcc", *common, tmp_path / "host")
    expected = subprocess.run([tmp_path / "host"], capture_output=True, text=True, check=True).stdout
    assert "primes 1229\n" in expected
    qemu.run_tool("riscv64-unknown-elf-gcc", "-S", "-ffreestanding", f"-march={march}", f"-mabi={qemu.ABIS[march]}",
                  *flags.split(), *common, tmp_path / "kernels.s")
    assert ceiba.run("run", tmp_path / "kernels.s") == ceiba.Result(0, expected, "")


def test_sizes_that_settle_late_are_still_written():
    chain = "".join(f".equ size{i}, size{i + 1} + 4\n" for i in range(8)) + ".equ size8, 0"
    code = "la a0, first; lw a0, 32(a0); li a7, 1; ecall; li a7, 10; ecall"
    assert run(f"{code}\n.data\nfirst: .space size0\n.word 77\n{chain}").stdout == "77"


def test_returning_to_an_earlier_section_and_leaving_a_macro(tmp_path):
    assert_same_bytes("""
.macro up_to n
    addi a0, a0, 1
    .if \\n < 2
    .exitm
    .endif
    addi a0, a0, 2
.endm
up_to 1
.pushsection .data
.word 5
.pushsection .text
up_to 2
.popsection
.word 6
.popsection
nop
.data
.word 7
.previous
ret
.previous
.word 8
""", tmp_path)


def test_nothing_is_read_after_the_end_directive():
    assert output_of("li a0, 3; li a7, 1; ecall; li a7, 10; ecall\n.end\nnot assembly\n") == "3"


@pytest.mark.parametrize("line, words", [('.error "too few"', "too few"), (".popsection", ".popsection"),
                                         (".exitm", ".exitm")])
def test_a_directive_that_is_an_error(line, words):
    [error] = ceiba.report("errors", f"nop\n{line}\nnop\n", *AS_ASSEMBLY)
    assert (error["line"], error["column"]) == (2, 1) and words in error["message"]
