"""Selecting, the clipboard, motions and the commands on whole lines."""
import random

import pytest

from editing import OpenFile


@pytest.fixture
def open_file(start, tmp_path):
    return lambda text, name="a.oak", **options: OpenFile(start, tmp_path / name, text, **options)


EDITS = {
    "typing replaces": ("one two", "Shift-Right Shift-Right '日", "日e two"),
    "enter replaces": ("  a b c", "End Left Shift-Left Shift-Left Shift-Left Enter", "  a\n  c"),
    "backspace takes the selection": ("a\nb\nc", "Right Shift-Down Backspace", "a\nc"),
    "a motion ends it": ("abc", "Shift-End Left 'x", "xabc"),
    "escape ends it": ("abc", "Ctrl-Space Right Esc Right 'x", "abxc"),
    "select all": ("a\nb\n", "Ctrl-A 'x", "x"),
    "the mark follows a jump": ("a\nb\nc", "Ctrl-^ Ctrl-G '3 Enter Delete", "c"),
    "cut and paste": ("one two", "Ctrl-Shift-Right Ctrl-X End Ctrl-V Ctrl-V", " twooneone"),
    "a cut line goes above": ("a\r\nbb\r\ncc", "Ctrl-X Down Right Ctrl-V 'x", "bb\r\na\r\ncxc"),
    "the last line is copied whole": ("a", "Ctrl-C Ctrl-V", "a\na"),
    "words": ("año_1 += f(x)", "Ctrl-Right '| Ctrl-End Ctrl-Left Ctrl-Left '|", "año_1| += f(|x)"),
    "deleting words": ("uno dós tres", "Ctrl-Delete End Ctrl-U Ctrl-U", " "),
    "paragraphs": ("a\nb\n\nc\n\nd", "Ctrl-Down Ctrl-Down '2 Ctrl-Up '1", "a\nb\n1\nc\n2\nd"),
    "indent": ("a\n\nb\nc", "Shift-Down Shift-Down Shift-Down Tab Tab Shift-Tab", "    a\n\n    b\nc"),
    "outdent mixed": ("\ta\n  b\nc", "Ctrl-A Shift-Tab", "a\nb\nc"),
    "comment": ("  a\n\n    // b\n", "Ctrl-A Ctrl-/", "  // a\n\n  //   // b\n"),
    "uncomment": ("  //a\n// b", "Ctrl-A Ctrl-/", "  a\nb"),
    "duplicate": ("a\nb", "Down Ctrl-D 'x Ctrl-A Ctrl-D", "a\nb\nxb\na\nb\nxb"),
    "delete lines": ("a\nb\nc", "Ctrl-K Down Ctrl-K", "b"),
    "move down": ("a\nb\nc\nd", "Shift-Down Shift-Down Alt-Down Alt-Down Alt-Down", "c\nd\na\nb"),
    "move up": ("a\nb\nc", "Ctrl-End Alt-Up Alt-Up Alt-Up 'x", "cx\na\nb"),
    "the last ending stays last": ("a\nb\n", "Alt-Down Alt-Down", "b\na\n"),
    "each command is one step": ("a\nb\nc", "Ctrl-A Tab Ctrl-/ Ctrl-D Ctrl-Z Ctrl-Z", "    a\n    b\n    c"),
    "typing over a selection is one step": ("abc", "Ctrl-A 'xyz Ctrl-Z", "abc"),
    "brackets": ('(")" // )\n(a))', "Ctrl-] '2 Ctrl-] '1", '1(")" // )\n(a)2)'),
}


@pytest.mark.parametrize("before, script, after", EDITS.values(), ids=EDITS)
def test_keys_make_the_edit(open_file, before, script, after):
    file = open_file(before)
    file.play(script)
    assert file.saved() == after


def test_assembly_has_its_own_comment_sign(open_file):
    file = open_file("nop\n", "a.s")
    file.play("Ctrl-/")
    assert file.saved() == "# nop\n"


@pytest.mark.parametrize("term", ["putty", "xterm-256color"])
def test_a_marked_copy_reaches_the_local_clipboard(open_file, term):
    file = open_file("añ\r\nb\x1b\r\nc", term=term)
    file.play("Right Ctrl-Space Down Down Ctrl-C")
    assert file.terminal.clipboard() == "ñ\nb\x1b\nc"


def look(terminal, row, column):
    cell = terminal.cell(row, column)
    return cell.background, cell.reverse, cell.underline, cell.bold


def test_the_selection_is_drawn_in_the_right_cells_of_a_long_line(open_file):
    file = open_file("\t" + "é" * 9000 + "<日本>")
    file.play("End Left Shift-Left Shift-Left")
    row, column = file.terminal.find("<")
    before, first, second, after = (look(file.terminal, row, column + cell) for cell in (0, 1, 3, 5))
    assert before == after != first == second


def test_the_partner_of_a_bracket_stands_out(open_file):
    file = open_file("((a))")
    row, column = file.terminal.find("))")
    assert file.terminal.cell(row, column) != file.terminal.cell(row, column + 1)
    file.play("Right Right")
    file.terminal.type("b")
    file.terminal.wait_for("((ba))")
    assert file.terminal.cell(row, column + 1) == file.terminal.cell(row, column + 2)


def test_a_large_paste_is_unchanged_and_one_step(open_file):
    text = "if (ñ) {\n\t  x;\n}\n" * 60000
    file = open_file("old")
    file.play("Ctrl-A")
    file.terminal.paste(text)
    assert file.saved() == text
    file.play("Ctrl-Z")
    assert file.saved() == "old"


def test_the_mouse_places_drags_and_selects_words_and_lines(open_file):
    file = open_file("日本 first\n\tsecond word\nthird\n")
    terminal = file.terminal
    row, column = terminal.find("second")
    terminal.drag((row - 1, column + 1), (row, column + 3))
    file.play("Ctrl-C")
    assert terminal.clipboard() == "first\n\tsec"
    terminal.click(row, column + 8, times=2)
    file.play("Ctrl-C")
    assert terminal.clipboard() == "word"
    terminal.click(row + 1, 3)
    file.play("Delete")
    terminal.click(row, 70)
    file.play("'!")
    assert file.saved() == "日本 first\n\tsecond word!\n"


def test_the_wheel_leaves_the_cursor_and_typing_returns_to_it(open_file):
    file = open_file("".join(f"line{number};\n" for number in range(100)))
    file.terminal.wheel(5, 20, 10)
    file.terminal.wait_for("line30;")
    assert "line29;" not in file.terminal.text()
    file.play("'x")
    file.terminal.wait_for("xline0;")


def test_any_run_of_commands_is_undone_and_redone_exactly(open_file):
    text = "f(a) {\r\n\te\u0301 日本;\n\n  // b\r}"
    motions = [held + key for held in ("", "Shift-", "Ctrl-", "Ctrl-Shift-", "Alt-") for key in ("Up", "Down", "Left")]
    edits = ["Ctrl-" + key for key in "/DKXCVU]^"] + ["Tab", "Shift-Tab", "Enter", "Backspace", "Delete", "'}", "'ñ"]
    keys = random.Random(1).choices([*motions, *edits, "Ctrl-Right", "Shift-End"], k=1500)
    file = open_file(text)
    file.play(" ".join(keys))
    edited = file.saved()
    file.play("Ctrl-Z " * len(keys))
    assert file.saved() == text != edited
    file.play("Ctrl-Y " * len(keys))
    assert file.saved() == edited
