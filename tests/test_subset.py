"""The check that assembly is portable refuses each thing that a simulator would."""
import pytest

from support import subset

START = ".text\n.globl _start\n_start:\n"


def test_portable_assembly_passes():
    text = 'la a0, text # f(a[0], "x")\nlw t0, -4(sp)\nbeqz a0, _start\n.data\ntext: .string "a, b:\\n"\n.word 1, text'
    assert subset.violations(START + text) == []


@pytest.mark.parametrize("text", [
    "fadd.s f0, f1, f2", "sgt a0, a1, a2", "lbu a0, _start", "mv fp, sp", "lui a0, %hi(_start)", "li a0, 1+2",
    "jalr ra, 0(t0)", "j nowhere", ".align 4", ".L1:", "año:", "add:", "t0:", "f1:", "time:", "_start:",
    "nop # (", "nop # ([)]", 'nop # "', ".data\n.space 4", ".data\n.align 2", ".data\nnop",
    '.data\n.string "ñ"', '.data\n.string "\\t"', '.data\n.string "#"', ".data\n.word below\nbelow:",
    ".data\n.word _start, -1",
])
def test_is_refused(text):
    assert subset.violations(START + text)


@pytest.mark.parametrize("filler, fitting", [("nop", 1022), ("li a0, 100000", 511), ("call _start", 511)])
def test_reach_of_a_branch(filler, fitting):
    def branch_over(count):
        return START + "beqz a0, end\n" + f"{filler}\n" * count + "end:"

    assert subset.violations(branch_over(fitting)) == []
    assert subset.violations(branch_over(fitting + 1))


def test_entry_comes_first():
    assert subset.violations("nop\n" + START)
