"""The linked view, and the instruction counts in the margin."""
import re

import pytest

CODE = "int twice(int n) {\n    return n * 2;\n}\nint a = twice(1234);\nSystem.out.println(a);\n"
LOOP = "li t0, 6000\nagain: addi t0, t0, -1\nnop\nbnez t0, again\nli t1, 0x12345678\n"


@pytest.fixture(params=[(24, 80), (40, 132)], ids=["80x24", "132x40"])
def link(start, tmp_path, request):
    def open_view(name, text, *flags):
        (tmp_path / name).write_text(text)
        terminal = start(*flags, name, rows=request.param[0], columns=request.param[1])
        terminal.wait_for(f"[{name}]")
        terminal.press("Shift-F4")
        terminal.wait_for("RISC-V")
        return terminal
    return open_view


def wait_row(terminal, pattern):
    terminal.wait_until(lambda: re.search(pattern, terminal.text(), re.MULTILINE), pattern)
    terminal.settle()


def test_the_view_follows_the_cursor_and_the_text_in_matching_colours(link):
    terminal = link("a.oak", CODE, "-O0")
    terminal.press("Esc")
    terminal.wait_for("F5 Run")
    terminal.press("Down", "Down", "Down", "End", "Left", "Left", "Backspace")
    wait_row(terminal, r"4│ +li +\w+, 123 *$")
    row, column = terminal.find("4 int a")
    colour = terminal.cell(row, column).background
    assert colour == terminal.cell(*terminal.find("4│")).background
    assert colour not in (None, terminal.cell(row + 1, column).background)


def test_the_stages_and_the_levels_are_stepped_through(link):
    terminal = link("a.oak", CODE)
    terminal.wait_for("RISC-V  -O1")
    terminal.press("Ctrl-D")
    terminal.wait_for("9/10 RISC-V  -O0")
    terminal.press("Ctrl-T")
    terminal.wait_for("10/10 Three-address C")
    wait_row(terminal, r"2[│ ] +// 2: +return n \* 2;")
    terminal.press("Tab")
    wait_row(terminal, r"1│keyword +int *\n +1│name +twice")
    terminal.press("Tab")
    wait_row(terminal, r"1│ +Function twice")
    terminal.press("Tab")
    terminal.wait_for("3/10 IR after lowering")
    wait_row(terminal, r"2[│ ] +v\d+: i32 = mul")
    terminal.press("Shift-Tab")
    terminal.wait_for("2/10 Syntax tree")


@pytest.mark.parametrize("name, text", [("a.swift", "\nprint(1234)\n"), ("a.ci", "\necho 1234;\n"),
                                        ("a.qtz", "void main() {\nprintln(1234);\n}\n")])
def test_every_language_is_linked(link, name, text):
    terminal = link(name, text, "-O0")
    terminal.press("Ctrl-G")
    terminal.type("2\n")
    wait_row(terminal, r"2│ +li +\w+, 1234")


def test_an_instruction_is_explained_and_leads_to_its_line(link):
    terminal = link("a.s", LOOP)
    terminal.press("Down", "Down")
    terminal.wait_for("Sets t0 to t0 plus -1 (addi, 0xfff28293).")
    terminal.press("Down", "Down")
    terminal.wait_for("Jumps to again if t0 differs from zero (bne, 0xfe029ce3).")
    terminal.press("Ctrl-\\")
    wait_row(terminal, r"1 li t0, 6000 +│.*Linked view")
    terminal.press("Enter")
    terminal.wait_for("Ln 4, Col 1")


def test_a_run_leaves_counts_until_an_edit(link):
    terminal = link("a.s", LOOP.replace("6000", "12500"))
    terminal.press("Ctrl-K", "F5")
    terminal.wait_for("a.s finished.")
    wait_row(terminal, r"^ +2 ▶ +1 li t0.*\n +12k +2 again.*\n +12k +3 nop.*\n +12k +4 bnez.*\n +2 +5 li t1")
    terminal.press("Esc")
    terminal.wait_for("F5 Run")
    terminal.type(" ")
    terminal.wait_gone("12k")
