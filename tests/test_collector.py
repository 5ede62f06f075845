"""The collector keeps what a program can reach, and gives back the rest."""
import re
import subprocess

import pytest

from support import ceiba, qemu

# Each time the program asks Linux to move the end of its heap, this traps if that is over LIMIT bytes past the first.
BOUNDED_CALL = """
    .data
first_break:
    .word 0
    .text
bounded_call:
    addi sp, sp, -16
    sw t0, 0(sp)
    sw t1, 4(sp)
    li t0, 214
    bne a7, t0, 1f
    lw t0, first_break
    bnez t0, 2f
    ecall
    sw a0, first_break, t0
    j 3f
2:  sub t0, a0, t0
    li t1, LIMIT
    bleu t0, t1, 1f
    unimp
1:  ecall
3:  lw t0, 0(sp)
    lw t1, 4(sp)
    addi sp, sp, 16
    jr gp
"""


@pytest.fixture
def output_within(tmp_path):
    """Runs a program under qemu, and fails if its heap ever passes so many MiB."""
    def run(mebibytes, source):
        assembly = re.sub(r"(?m)^\s+ecall$", "jal gp, bounded_call", ceiba.build(source))
        program = qemu.link(assembly + BOUNDED_CALL.replace("LIMIT", str(mebibytes << 20)), tmp_path)
        return subprocess.run(["qemu-riscv32", program], capture_output=True, text=True, cwd=tmp_path,
                              timeout=ceiba.TIMEOUT, check=True).stdout
    return run


def test_a_missed_root_shows():
    source = """
        string kept = "";
        void keep(int n) { kept = toString(n); }
        keep(1234567);
        int[] a = {1};
        a = {2};
        a = {3};
        System.out.println(kept.length, a[0]);
    """
    assembly = ceiba.run("build", "-", "-o", "-", stdin=source, env=ceiba.COLLECT_ALWAYS).stdout
    assert qemu.execute(assembly).stdout == "7 3\n"
    without_roots = assembly.replace("roots_end:\n", "").replace("roots_start:\n", "roots_start:\nroots_end:\n")
    assert qemu.execute(without_roots).stdout != "7 3\n"


def test_ten_million_short_lived_strings_and_structs(output_within):
    source = """
        struct Item { string name; int number; }
        int total = 0;
        for (int i = 0; i < 10000000; i++) {
            Item item = Item{name: toString(i % 100), number: 1};
            total += item.name.length + item.number;
        }
        System.out.println(total);
    """
    assert output_within(1, source) == "29000000\n"
    assert ceiba.run_on(source, "run", "--memory", "16M") == ceiba.Result(0, "29000000\n", "")


def test_a_list_of_a_million_nodes_survives(output_within):
    source = """
        struct Node { int value; Node[] next; }
        Node[] list = null;
        for (int i = 0; i < 1000000; i++) list = {Node{value: i % 10, next: list}};
        int total = 0;
        for (; list != null; list = list[0].next) total += list[0].value;
        System.out.println(total);
    """
    assert output_within(32, source) == "4500000\n"


def test_rare_survivors_do_not_hold_their_pages(output_within):
    source = """
        string[] kept = new string[10000];
        for (int i = 0; i < 1000000; i++) {
            string text = toString(i);
            if (i % 100 == 0) kept[i / 100] = text;
        }
        int wrong = 0;
        for (int i = 0; i < kept.length; i++) if (parseInt(kept[i]) != i * 100) wrong++;
        System.out.println(wrong);
    """
    assert output_within(2, source) == "0\n"


def test_the_pages_of_large_objects_merge(output_within):
    source = """
        int total = 0;
        for (int size = 1000; size <= 300000; size += 1000) {
            int[] numbers = new int[size];
            numbers[size - 1] += 1;
            total += numbers[size - 1] + numbers[size / 2];
        }
        System.out.println(total);
    """
    assert output_within(8, source) == "300\n"


def test_objects_of_every_size_come_zeroed_and_stay_whole(output_within):
    source = """
        int[][] kept = new int[200][1];
        int seed = 1;
        int wrong = 0;
        int random(int limit) {
            seed = (seed * 1103 + 12345) % 1000003;
            return seed % limit;
        }
        for (int turn = 0; turn < 40000; turn++) {
            int slot = random(kept.length);
            if (turn >= 5000) for (int x : kept[slot]) if (x != -kept[slot].length) wrong++;
            kept[slot] = new int[random(turn % 4 == 0 ? 3100 : turn % 4 == 1 ? 300 : 40)];
            for (int i = 0; i < kept[slot].length; i++) kept[slot][i] -= kept[slot].length;
        }
        System.out.println(wrong);
    """
    assert output_within(4, source) == "0\n"


def test_a_deep_stack_keeps_its_objects(output_within):
    source = """
        int wrong(int depth) {
            string name = toString(depth);
            int below = depth == 0 ? 0 : wrong(depth - 1);
            return name == toString(depth) ? below : below + 1;
        }
        System.out.println(wrong(100000));
    """
    assert output_within(8, source) == "0\n"


@pytest.mark.parametrize("source, message", [
    ("string f(string s) { return f(toString(s.length)) + s; } f(\"\");", "Stack overflow\n"),
    ("string s = \"x\"; while (true) s += s;", "Out of memory\n"),
    ("struct N { int[] load; N[] next; } N[] list = null;"
     "while (true) list = {N{load: new int[500], next: list}};", "Out of memory\n"),
])
def test_endless_growth_ends_with_a_message(source, message):
    assert qemu.execute(ceiba.build(source)) == ceiba.Result(1, message, "")


@pytest.mark.parametrize("statement, message", [
    ("int f(int n) { return f(n + 1) + 1; } f(0);", "Stack overflow\n"),
    ("string s = \"x\"; while (true) s += s;", "Out of memory\n"),
    ("struct N { N[] next; } N[] list = null; while (true) list = {N{next: list}};", "Out of memory\n"),
])
def test_our_machine_adds_the_line_where_growth_ended(statement, message):
    result = ceiba.run_on("\n" + statement, "run", "--memory", "2M")
    assert (result.status, result.stdout) == (1, message)
    assert re.match(r"<stdin>:2:\d+: error: ", result.stderr)


@pytest.mark.parametrize("memory, status, output", [("2M", 1, "Out of memory\n"), ("8M", 0, "1000000\n")])
def test_the_memory_limit_is_the_one_asked_for(memory, status, output):
    result = ceiba.run_on("int[] a = new int[1000000]; System.out.println(a.length);", "run", "--memory", memory)
    assert (result.status, result.stdout) == (status, output)


def test_garbage_is_collected_before_the_limit_is_declared():
    source = """
        int[] kept = new int[2500000];
        int total = 0;
        for (int i = 0; i < 100; i++) {
            int[] dropped = new int[100000];
            total += dropped.length;
        }
        System.out.println(total, kept.length);
    """
    assert ceiba.run_on(source, "run", "--memory", "12M") == ceiba.Result(0, "10000000 2500000\n", "")


def test_joining_many_parts_copies_each_once(output_within):
    assert output_within(16, "int[] many = new int[200000]; System.out.println(many.join().length);") == "399999\n"


def test_a_loop_that_builds_matrices_and_their_text(output_within):
    source = """
        int total = 0;
        for (int i = 0; i < 100000; i++) {
            int[][] grid = new int[3][3];
            int[][] copy = grid;
            total += (copy[1].join() + toUpperCase("ab")).length;
        }
        System.out.println(total);
    """
    assert output_within(1, source) == "700000\n"
