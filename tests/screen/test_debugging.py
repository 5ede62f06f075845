"""The debugger: breakpoints, steps both ways, its panes, watches and the console that rewinds."""
import re

import pytest

SQUARES = """int total = 0;
int square(int n) {
    int product = n * n;
    return product;
}

for (int i = 1; i <= 4; i += 1) {
    total += square(i);
    System.out.println("sum", total);
}
System.out.println("done");
"""
STORING = """.data
cell: .word 7
.text
la s0, cell
li t0, 42
sw t0, 0(s0)
li t0, -1
li a7, 10
ecall
"""
ASKING = ('.data\nask: .string "Number? "\n.text\nla a0, ask\nli a7, 4\necall\nli a7, 5\necall\nadd a0, a0, a0\n'
          "li a7, 1\necall\nli a7, 10\necall\n")
DOUBLING = {
    "a.oak": "int n = 21;\nn = n * 2;\nSystem.out.println(n);\n",
    "a.swift": "var n = 21\nn = n * 2\nprint(n)\n",
    "a.ci": "let n: int = 21;\nn = n * 2;\necho n;\n",
    "a.qtz": "void main() { int n = 21;\nn = n * 2;\nprintln(n); }\n",
}


@pytest.fixture(params=[(24, 80), (40, 132)], ids=["small", "large"])
def edit(request, start, tmp_path):
    def open_file(text, name="a.oak", options=()):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return start(*options, name, rows=request.param[0], columns=request.param[1])
    return open_file


def press(terminal, *keys):
    for key in keys:
        terminal.press(key)
        terminal.settle()


def choose(terminal, title, answer=None):
    press(terminal, "Ctrl-P", *title, "Enter")
    if answer is not None:
        press(terminal, *answer, "Enter")


def go_to(terminal, line):
    press(terminal, "Ctrl-G", *str(line), "Enter")


def current_line(terminal):
    found = re.search(r"^→. *(\d+) ", terminal.text(), re.MULTILINE)
    return found and int(found[1])


def lines_after(terminal, *keys):
    lines = []
    for key in keys:
        press(terminal, key)
        lines.append(current_line(terminal))
    return lines


def debug_to(terminal, line):
    go_to(terminal, line)
    press(terminal, "Shift-F10", "Shift-F5")


@pytest.mark.parametrize("name", DOUBLING)
def test_a_step_and_a_step_back_in_each_language(edit, name):
    terminal = edit(DOUBLING[name], name)
    assert lines_after(terminal, "Shift-F5", "F8", "F8") == [1, 2, 3]
    assert re.search(r" n: \w+ = 42 \*", terminal.text())
    assert lines_after(terminal, "Shift-F8") == [2]
    assert re.search(r" n: \w+ = 21 \*", terminal.text())


def test_steps_into_over_and_out_both_ways(edit):
    terminal = edit(SQUARES)
    debug_to(terminal, 8)
    press(terminal, "Shift-F10")
    assert lines_after(terminal, "F8", "Shift-F8") == [9, 8]
    assert lines_after(terminal, "F7")[0] in (2, 3)
    assert lines_after(terminal, "Ctrl-Shift-F7") == [8]
    go_to(terminal, 4)
    assert lines_after(terminal, "Ctrl-F5", "Shift-F7", "Ctrl-F7") == [4, 3, 8]


def test_a_step_does_not_pass_over_the_whole_of_main(edit):
    terminal = edit("// Starts at main.\nvoid main() {\n    println(1);\n    println(2);\n}\n", "a.qtz")
    assert 3 in lines_after(terminal, "Shift-F5", "F8", "F8")


def test_a_breakpoint_follows_edits_and_moves_to_code(edit):
    terminal = edit(SQUARES)
    go_to(terminal, 9)
    press(terminal, "Shift-F10", "Ctrl-Home", "Enter", "Shift-F5")
    terminal.wait_for("→● 10")
    press(terminal, "Ctrl-Home", "Enter", "F5")
    terminal.wait_for("→● 11")
    terminal.wait_for("i: int = 2")
    choose(terminal, "remove all breakpoints")
    go_to(terminal, 8)
    press(terminal, "Shift-F10")
    terminal.wait_for("●  9")


def test_a_condition(edit):
    terminal = edit(SQUARES)
    go_to(terminal, 4)
    choose(terminal, "with a condition", "n == 3")
    press(terminal, "Shift-F5")
    terminal.wait_for("→◆  4")
    terminal.wait_for("product: int = 9")
    choose(terminal, "with a condition", "missing > 1")
    press(terminal, "F5")
    terminal.wait_for("The condition on line 4 cannot be tested")


def test_the_console_rewinds_from_the_end(edit):
    terminal = edit(SQUARES)
    press(terminal, "Shift-F5", "F5")
    terminal.wait_for("ended with exit code 0")
    press(terminal, "F4", "Esc")
    assert "sum 30" in terminal.text()
    go_to(terminal, 9)
    press(terminal, "Shift-F10", "Shift-F5", "Shift-F5")
    assert re.findall(r"sum (\d+)", terminal.text()) == ["1", "5"]
    press(terminal, "F5")
    assert re.findall(r"sum (\d+)", terminal.text()) == ["1", "5", "14"]


def test_typed_input_rewinds_and_is_not_asked_for_again(edit):
    terminal = edit(ASKING, "a.s")
    press(terminal, "Shift-F5", "F5", "2", "1", "Enter")
    terminal.wait_for("ended with exit code")
    go_to(terminal, 7)
    press(terminal, "Shift-F10", "Shift-F5")
    assert " Number?" in [line.rstrip() for line in terminal.lines()]
    press(terminal, "F5")
    assert re.search(r"Number\? 21 *\n 42", terminal.text())


def test_arrays_and_structs_unfold_and_an_element_is_watched(edit):
    terminal = edit("struct P { int x; };\nint[] a = new int[150];\nP p = P { x: 5 };\np.x = 6;\na[1] = 9;\np.x = 7;\n")
    debug_to(terminal, 4)
    choose(terminal, "variables")
    press(terminal, "End", "Right")
    terminal.wait_for("x: int = 5")
    press(terminal, "Left", "Home", "Right", "End", "Up")
    terminal.wait_for("+ 50 more")
    press(terminal, "Home", "Down", "Down", "Ctrl-F8", "F5")
    terminal.wait_for("a[1] has just changed.")
    terminal.wait_for("[1]: int = 9 *")


def test_a_chosen_call_shows_its_variables(edit):
    terminal = edit("void down(int n) {\n    if (n > 0) {\n        down(n - 1);\n    }\n    n = 9;\n}\ndown(2);\n")
    debug_to(terminal, 5)
    choose(terminal, "calls")
    assert re.findall(r"down, line (\d)", terminal.text()) == ["5", "3", "3"]
    press(terminal, "Down", "Down", "Enter")
    terminal.wait_for("n: int = 2")


def test_a_run_time_error_stops_with_its_variables_unless_told_not_to(edit):
    terminal = edit("int d = 1;\nd -= 1;\nint q = 8 / d;\nd = 3;\n")
    press(terminal, "Shift-F5", "F5")
    terminal.wait_for("on line 3")
    assert current_line(terminal) == 3 and "d: int = 0" in terminal.text()
    choose(terminal, "stop at run-time")
    press(terminal, "Ctrl-C", "Shift-F5", "F5")
    terminal.wait_for("The program ended")


def test_registers_memory_and_a_watched_address_in_assembly(edit):
    terminal = edit(STORING, "a.s")
    assert lines_after(terminal, "Shift-F5", "F8", "F8") == [4, 5, 6]
    assert "t0*0000002a" in terminal.text() and "s0 10010000" in terminal.text()
    choose(terminal, "show in memory", "s0")
    terminal.wait_for("0x10010000 ▶00000007")
    press(terminal, "Ctrl-F8", "F5")
    terminal.wait_for("The word at 0x10010000 has just changed from 7 to 42.")
    terminal.wait_for("▶0000002a")
    choose(terminal, "registers")
    press(terminal, "F8", "Enter")
    terminal.wait_for("t0*-1")


def test_steps_and_breakpoints_in_the_generated_code(edit):
    def instruction():
        return re.search(r"^. .→ +(.*?) *$", terminal.text(), re.MULTILINE)[1]
    terminal = edit(SQUARES)
    debug_to(terminal, 3)
    press(terminal, "Shift-F10")
    choose(terminal, "code")
    first = instruction()
    press(terminal, "F7")
    second = instruction()
    press(terminal, "Shift-F10", "Shift-F7")
    assert instruction() == first != second
    press(terminal, "F5", "F5")
    assert instruction() == second and "●→" in terminal.text()
    choose(terminal, "variables")
    terminal.wait_for("n: int = 2")


def test_an_endless_loop_is_paused_and_then_ended(edit):
    terminal = edit("int n = 0;\nwhile (true) {\n    n += 1;\n}\n")
    press(terminal, "Shift-F5")
    terminal.press("F5")
    terminal.wait_until(lambda: "running" in terminal.text())
    press(terminal, "Ctrl-C")
    assert current_line(terminal) in (2, 3, 4)
    press(terminal, "Ctrl-C")
    assert current_line(terminal) is None and "Stopped a.oak" in terminal.text()


def test_closing_the_file_ends_the_run_in_spanish(edit):
    terminal = edit(SQUARES, options=("--lang", "es"))
    debug_to(terminal, 9)
    terminal.wait_for("Punto de parada en la línea 9.")
    press(terminal, "Ctrl-W")
    terminal.wait_gone("en pausa")
    terminal.press("Ctrl-Q")
    assert terminal.wait_exit() == 0


@pytest.mark.parametrize("keys", [["F5"], ["Shift-F5", "F5"]], ids=["run", "debugged"])
def test_a_function_that_clobbers_a_saved_register_is_named(edit, keys):
    terminal = edit("jal careless\nli a7, 10\necall\ncareless:\nli s3, 5\nret\n", "a.s")
    press(terminal, *keys, "F2")
    terminal.wait_until(lambda: re.search(r"'careless'.*s3", terminal.text()))


def test_a_condition_on_text_with_escapes(edit):
    terminal = edit('string[] all = {"atb", "a\\tb", "c"};\nfor (int i = 0; i < 3; i += 1) {\n'
                    "    string s = all[i];\n    System.out.println(s);\n}\n")
    go_to(terminal, 4)
    choose(terminal, "with a condition", 's == "a\\tb"')
    press(terminal, "Shift-F5")
    terminal.wait_for("i: int = 1")


def test_a_removed_watch_stops_nothing(edit):
    terminal = edit(STORING, "a.s")
    press(terminal, "Shift-F5", "F8")
    choose(terminal, "show in memory", "s0")
    press(terminal, "Right", "Down")
    terminal.wait_for("▶00000000")
    press(terminal, "Up", "Left")
    terminal.wait_for("▶00000007")
    press(terminal, "Ctrl-F8")
    choose(terminal, "remove all watches")
    press(terminal, "F5")
    assert current_line(terminal) is None and "has just changed" not in terminal.text()


def test_float_registers_show_singles_and_doubles(edit):
    terminal = edit("li t0, 3\nfcvt.s.w ft0, t0\nfcvt.d.w ft1, t0\nfsqrt.s ft0, ft0\nfsqrt.d ft1, ft1\nnop\n", "a.s")
    debug_to(terminal, 6)
    choose(terminal, "registers")
    for _ in range(8):
        if "ft0" not in terminal.text():
            press(terminal, "Down")
    assert terminal.has_row(r"ft0[ *]+1\.732051 ") and terminal.has_row(r"ft1[ *]+1\.732050807569")


def test_stepping_by_instruction_stays_longer_on_a_line(edit):
    terminal = edit(SQUARES)
    debug_to(terminal, 3)
    choose(terminal, "step by instruction")
    assert lines_after(terminal, "F8") == [3]
    choose(terminal, "step by instruction")
    assert lines_after(terminal, "F8") == [4]
