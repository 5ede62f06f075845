"""Ceiba as a citizen of the terminal: keys, locales, colours, signals, and what it leaves behind."""
import os
import re
import resource
import signal

import pytest

from emulator import ALTERNATE_SCREEN, BRACKETED_PASTE, MOUSE_DRAGS, MOUSE_SGR
from support import ceiba

TERMS = ["xterm-256color", "putty", "linux", "screen", "tmux-256color", "vt100", "no-such-terminal", ""]


@pytest.fixture
def edit(start, tmp_path):
    def open_file(text="int first = 1;\n", **options):
        (tmp_path / "a.oak").write_text(text)
        return start("a.oak", **options)
    return open_file


@pytest.fixture
def saved(tmp_path):
    def save_and_read(terminal):
        terminal.press("Ctrl-S", "Ctrl-Q")
        assert terminal.wait_exit() == 0
        return (tmp_path / "a.oak").read_text()
    return save_and_read


def cells(terminal):
    return [terminal.cell(row, column) for row in range(terminal.rows) for column in range(terminal.columns)]


@pytest.mark.parametrize("term", TERMS)
def test_keys_work_and_the_terminal_is_restored(edit, saved, term):
    terminal = edit("abc\ndef\n", term=term)
    terminal.press("End", "Backspace", "Down", "Home", "Delete", "Right", "ñ", "Left", "Up", "+")
    terminal.wait_for("eñf")
    terminal.press("?", "Ctrl-Z", "Ctrl-Y")
    assert not terminal.is_restored()
    assert saved(terminal) == "a+?b\neñf\n"
    assert terminal.is_restored()


@pytest.mark.parametrize("locale", ["C.UTF-8", "C"])
@pytest.mark.parametrize("term", TERMS[:-1])
def test_a_whole_session_with_dialogs_that_shrink_to_one_cell(edit, tmp_path, term, locale):
    terminal = edit("System.out.println(6 * sevn);\n", term=term, locale=locale)
    terminal.press("F5")
    terminal.wait_for("1 error")
    terminal.press("F2")
    terminal.wait_for("'sevn'")
    terminal.press("Esc", "End", "Left", "Left", *["Backspace"] * 4, "7", "F5")
    terminal.wait_for("42")
    for key in ["F1", "Ctrl-P", "F10", "Ctrl-O", "Ctrl-G", "Ctrl-F", "Ctrl-Q"]:
        closed = terminal.text()
        terminal.press(key)
        terminal.settle()
        opened = terminal.text()
        assert opened != closed
        for size in [(1, 1), (3, 9), (24, 80)]:
            terminal.resize(*size)
        terminal.wait_until(lambda: terminal.text() == opened, f"the dialog of {key} came back")
        terminal.press("Esc")
        terminal.settle()
    terminal.press("Ctrl-Q", "y")
    assert terminal.wait_exit() == 0 and terminal.is_restored()
    assert (tmp_path / "a.oak").read_text() == "System.out.println(6 * 7);\n"
    assert locale != "C" or terminal.output.isascii()
    assert not re.search(rb"\x1b\[\d+b", terminal.output), "not every xterm can repeat a character"


@pytest.mark.parametrize("term", ["putty", "xterm-256color"])
def test_each_name_of_a_key_does_the_same(edit, saved, term):
    terminal = edit("abc", term=term)
    terminal.send(b"\x1b[4~\x08\x1b[1~1\x1b[F\x7f\x1b[H2")
    assert saved(terminal) == "21a"


@pytest.mark.parametrize("text", ["a", "añ", "\a\x1b]0;x\n" * 101], ids=["one", "three", "long"])
def test_a_copy_reaches_the_local_clipboard(edit, text):
    terminal = edit(text, term="xterm-256color")
    terminal.press("Ctrl-A", "Ctrl-C")
    terminal.settle()
    assert terminal.clipboard() == text


def test_a_terminal_that_cannot_move_its_cursor_is_refused(edit):
    terminal = edit(term="dumb", columns=200)
    assert terminal.wait_exit() == 2
    assert "cannot move its cursor" in terminal.text()
    assert terminal.is_restored()


def test_an_arrow_that_arrives_in_pieces_is_one_key(edit, saved):
    terminal = edit("ab")
    terminal.send(b"\x1b[")
    terminal.settle()
    terminal.send(b"Cx")
    assert saved(terminal) == "axb"


def test_reports_and_overlong_sequences_type_nothing(edit, saved):
    terminal = edit("")
    terminal.send(b"a\x1b[<0;10;5M\x1b[<0;10;5mb\x1b[" + b"1;" * 200 + b"zc\x1bd")
    assert saved(terminal) == "abcd"


def test_a_large_paste_arrives_unchanged(edit, saved):
    text = "    if (año) {\n\t\x11\x1b[A日本\n" * 40000
    terminal = edit("")
    terminal.paste(text)
    assert saved(terminal) == text


def test_control_characters_in_a_file_are_shown_and_not_obeyed(edit):
    terminal = edit("a\x1b[2J\0b\x9b\u202ec\x7f")
    terminal.wait_for("a^[[2J^@b\ufffd\ufffdc^?")


def test_wide_characters_accents_and_tabs_take_their_cells(edit):
    terminal = edit("<日e\u0301>\t|")
    row, column = terminal.find("<日")
    assert [terminal.cell(row, column + i).text for i in range(9)] == ["<", "日", "", "e\u0301", ">", " ", " ", " ", "|"]


@pytest.mark.parametrize("columns", [40, 41])
def test_wide_characters_are_cut_cleanly_at_both_edges(edit, columns):
    terminal = edit("日" * 50 + "\n" + "-" * 101 + "\nend", columns=columns)
    row, left = terminal.find("日")
    for key in ["End", "Down", "End", "Home"]:
        terminal.press(key)
        terminal.settle()
        assert set(terminal.line(row)[left:]) <= set("日 ‹›") and terminal.line(row).count("日") >= 8
        assert terminal.line(row + 1)[:left].strip("▶ ‹") == "2"


def test_an_ascii_locale_gets_only_ascii(edit, saved):
    terminal = edit("año 日|", locale="C")
    terminal.type("é")
    terminal.wait_for("eano ? |")
    assert terminal.output.isascii()
    assert saved(terminal) == "éaño 日|"


def test_a_locale_that_is_not_installed_still_shows_accents(edit):
    edit("año", locale="xx_YY.UTF-8").wait_for("año")


@pytest.mark.parametrize("theme", ["dark", "light"])
@pytest.mark.parametrize("term, palette", [("xterm-256color", range(16, 256)), ("xterm-16color", range(16)),
                                           ("screen", range(8))])
def test_colours_fit_the_terminal(edit, theme, term, palette):
    terminal = edit("while (x) {}", term=term, env={"CEIBA_THEME": theme})
    keyword, name = terminal.cell(*terminal.find("while")), terminal.cell(*terminal.find("x)"))
    assert keyword.foreground in palette and keyword.foreground != name.foreground
    assert (name.background is None) == (theme == "dark")


@pytest.mark.parametrize("options", [{"term": "vt100"}, {"env": {"NO_COLOR": "1", "CEIBA_THEME": "light"}}])
def test_monochrome_uses_attributes_alone(edit, options):
    terminal = edit("while (x) {}", **options)
    assert {(cell.foreground, cell.background) for cell in cells(terminal)} == {(None, None)}
    assert terminal.cell(*terminal.find("while")).bold
    assert terminal.cell(*terminal.find("F9")).reverse


def test_an_unknown_theme_is_named(edit):
    edit(env={"CEIBA_THEME": "plaid"}).wait_for("CEIBA_THEME names no theme")


def test_the_screen_comes_back_after_shrinking_to_one_cell(edit):
    terminal = edit(env={"LINES": "5", "COLUMNS": "7"})
    before = cells(terminal)
    for size in [(1, 1), (2, 200), (50, 2), (24, 80)]:
        terminal.resize(*size)
    terminal.wait_for("int first")
    assert cells(terminal) == before


def test_it_waits_without_a_timer(edit):
    terminal = edit()
    _, _, _, timeout, *_ = open(f"/proc/{terminal.process.pid}/syscall").read().split()
    assert int(timeout, 16) == 0, "the third argument of ppoll"


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGSEGV, signal.SIGABRT])
def test_a_fatal_signal_restores_the_terminal(edit, number):
    terminal = edit()
    resource.prlimit(terminal.process.pid, resource.RLIMIT_CORE, (0, 0))
    terminal.signal(number)
    terminal.wait_exit()
    assert terminal.is_restored()


@pytest.mark.parametrize("unfinished", [b"", b"\x1b[200~half a paste"])
def test_a_hang_up_ends_the_program(edit, unfinished):
    terminal = edit()
    terminal.send(unfinished)
    terminal.settle()
    assert terminal.process.poll() is None
    terminal.hang_up()
    assert terminal.wait_exit() == 1


def test_suspending_gives_the_shell_its_terminal_and_fg_redraws(start, tmp_path):
    (tmp_path / "a.oak").write_text("first")
    script = 'set -m; "$0" a.oak; echo stopped; read -r line; fg'
    terminal = start("-c", script, ceiba.BINARY, program="sh")
    terminal.wait_for("first")
    shell = terminal.process.pid
    os.kill(int(open(f"/proc/{shell}/task/{shell}/children").read()), signal.SIGTSTP)
    terminal.wait_for("stopped")
    assert terminal.is_restored()
    terminal.press("Enter")
    terminal.wait_for("first")
    terminal.wait_until(lambda: {ALTERNATE_SCREEN, BRACKETED_PASTE, MOUSE_DRAGS, MOUSE_SGR} <= terminal.modes)
    terminal.press("End", "!", "Ctrl-S", "Ctrl-Q")
    assert terminal.wait_exit() == 0
    assert (tmp_path / "a.oak").read_text() == "first!"
    assert terminal.is_restored()
