"""What the runtime does that the programs in tests/programs cannot show."""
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
