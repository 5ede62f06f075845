"""What the runtime does that the programs in tests/programs cannot show."""
import re
import subprocess

import pytest

from support import ceiba, qemu


@pytest.mark.parametrize("statement", [
    "int[] a = new int[2147483647];",
    "int[] a = new int[1073741825];",  # its size wraps round to 8 bytes
    "boolean[] a = new boolean[268435456];",
    "boolean[] a = new boolean[150000000]; boolean[] b = new boolean[a.length]; a[0] = b[0];",
    'string s = "x"; for (int i = 0; i < 16; i++) s += s; int[] b = new int[65537]; string a = b.join(s);',
])
def test_running_out_of_memory_ends_the_program(statement):
    source = f'System.out.println("before"); {statement} System.out.println(a.length);'
    assert qemu.execute(ceiba.build(source)) == ceiba.Result(1, "before\nOut of memory\n", "")


def test_nearly_all_of_the_heap_can_be_used():
    source = "int[] a = new int[67000000]; a[66999999] += 7; System.out.println(a[66999999]);"
    assert qemu.output_of(source) == "7\n"


def test_a_zero_character_is_printed():
    assert qemu.output_of(r"""char[] c = new char[1]; System.out.println("a\0b", c[0]);""") == "a\0b \0\n"


def test_lost_output_ends_the_program(tmp_path):
    program = qemu.link(ceiba.build('while (true) System.out.println("more");'), tmp_path)
    with open("/dev/full", "wb") as full:
        assert subprocess.run(["qemu-riscv32", program], stdout=full, timeout=ceiba.TIMEOUT).returncode == 1


# Stands in for Ripes or RARS under qemu: the data lies where they put it, with free memory after it, and each `ecall`
# comes here. Any call but 1, 4, 11 and 93 traps; 1 writes the number's four bytes.
SIMULATOR = """
    .data
    .space 1000000
    .text
simulator:
    addi sp, sp, -32
    sw a0, 4(sp)
    sw a1, 8(sp)
    sw a2, 12(sp)
    sw a7, 16(sp)
    li a1, 93
    beq a7, a1, 4f
    li a1, 11
    beq a7, a1, 2f
    li a1, 4
    beq a7, a1, 1f
    li a1, 1
    beq a7, a1, 5f
    unimp
5:  addi a1, sp, 4
    li a2, 4
    j 3f
1:  mv a1, a0
    lbu a2, 0(a0)
    addi a0, a0, 1
    bnez a2, 1b
    lw a0, 4(sp)
    sub a2, a1, a0
    mv a1, a0
    j 3f
2:  addi a1, sp, 4
    li a2, 1
3:  li a0, 1
    li a7, 64
4:  ecall
    lw a0, 4(sp)
    lw a1, 8(sp)
    lw a2, 12(sp)
    lw a7, 16(sp)
    addi sp, sp, 32
    jr tp
"""


def test_in_a_simulator(tmp_path):
    source = r"""
        string[] texts = {"año", "", "\0a\0\0b\0"};
        for (string text : texts) System.out.println(text + text, 1684234849, 0.5); // 0x64636261
    """
    assembly = re.sub(r"(?m)^\s+ecall$", "jal tp, simulator", ceiba.build(source))
    program = qemu.link(assembly + SIMULATOR, tmp_path)
    qemu.run_tool("riscv64-unknown-elf-ld", "-m", "elf32lriscv", "--no-relax", "-Tdata=0x10000000", "-o", program,
                  program.with_suffix(".o"))
    process = subprocess.run(["qemu-riscv32", program], capture_output=True, timeout=ceiba.TIMEOUT, check=True)
    assert process.stdout.decode() == "añoaño abcd 0.5\nabcd 0.5\n\0a\0\0b\0\0a\0\0b\0 abcd 0.5\n"
