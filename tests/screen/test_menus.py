"""The menu bar, the palette and the help, which all come from one table of commands."""
import re
import subprocess

import pytest

from support.ceiba import BINARY, ROOT

MENUS = ["File", "Edit", "Search", "Move", "Build", "Debug", "View", "Options", "Help"]


@pytest.fixture
def open_file(start, tmp_path):
    def run(*arguments, **settings):
        (tmp_path / "a.oak").write_text("System.out.println(6 * 7);\n")
        return start(*arguments, "a.oak", **settings)
    return run


def boxed_rows(terminal):
    """The cells of each row of a dialog, which are two or more spaces apart."""
    terminal.settle()
    rows = (re.search(r"│(.*)│", line) for line in terminal.lines())
    return [re.split(r"  +", row[1].strip(" ▶●")) for row in rows if row]


def test_the_menus_and_the_help_list_the_same_commands_and_keys(open_file):
    terminal = open_file(rows=160, columns=100)
    assert terminal.line(0).split() == [*MENUS, "F10", "Menu", "^P", "Commands"]
    in_menus = []
    for key in ["F10"] + ["Right"] * (len(MENUS) - 1):
        terminal.press(key)
        in_menus += [(re.sub(r"^\((.*)\)$", r"\1", title), keys) for title, *keys in boxed_rows(terminal)]
    terminal.press("F1")
    in_help = [(title, keys[:1]) for *keys, title in boxed_rows(terminal)[2:] if title and "─" not in title]
    assert ("Save", ["Ctrl-S"]) in in_menus
    assert in_menus == in_help


def test_a_menu_runs_a_command_from_the_keys(open_file):
    terminal = open_file()
    terminal.press("F10", *["Right"] * MENUS.index("Build"), "r", "Enter")
    terminal.wait_for("a.oak finished.")
    assert terminal.line(16).strip() == "42"


def test_a_menu_opens_runs_and_closes_with_the_mouse(open_file):
    terminal = open_file()
    terminal.click(*terminal.find("View"))
    terminal.wait_for("Zoom the pane")
    terminal.click(12, 1)
    terminal.wait_gone("Zoom the pane")
    terminal.click(*terminal.find("Build"))
    terminal.wait_for("(Stop)")
    terminal.click(*terminal.find("Run"))
    terminal.wait_for("a.oak finished.")


def test_the_palette_filters_and_runs(open_file):
    terminal = open_file()
    terminal.press("Ctrl-P")
    terminal.type("zzzz\n")
    terminal.wait_for("Nothing matches.")
    terminal.press(*["Backspace"] * 4)
    terminal.type("symb\n")
    terminal.wait_for("[F3 Symbols]")


def test_the_palette_ignores_accents_and_knows_the_english_names(open_file):
    terminal = open_file("--lang", "es")
    for typed, sign in [("SIMBOLOS", "[F3 Símbolos]"), ("errors", "[F2 Errores]")]:
        terminal.press("Ctrl-P")
        terminal.type(typed + "\n")
        terminal.wait_for(sign)


def test_a_command_that_cannot_run_says_so(open_file):
    terminal = open_file()
    terminal.press("Ctrl-P")
    terminal.type("stop\n")
    terminal.wait_for("'Stop' has nothing to act on here.")


@pytest.mark.parametrize("name, locale, sign", [
    ("a.oak", "en", "there is no main"), ("a.oak", "es", "no hay main"), ("a.s", "en", "stack pointer"),
    ("a.s", "es", "puntero de pila"), ("a.swift", "en", "a constant Bool"), ("a.swift", "es", "una constante Bool"),
])
def test_the_help_has_a_reference_for_the_language_of_the_file(start, name, locale, sign):
    terminal = start("--lang", locale, name)
    terminal.press("F1", "Right")
    terminal.wait_for(sign)


@pytest.mark.parametrize("path", sorted(ROOT.glob("compiler/lang/*/reference.*")), ids=lambda path: path.name)
def test_a_reference_is_a_sound_program_that_fits_the_help(path):
    result = subprocess.run([BINARY, "run", path, "--language", path.parent.name],
                            capture_output=True, timeout=30, check=False)
    assert (result.returncode, result.stderr) == (0, b"")
    assert max(map(len, path.read_text(encoding="utf-8").splitlines())) <= 74


def test_a_list_goes_round_from_its_first_row_to_its_last(open_file):
    terminal = open_file()
    terminal.press("Ctrl-P", "Up")
    terminal.wait_for("▶ Menu")


def test_a_question_is_answered_with_a_click(open_file, tmp_path):
    terminal = open_file()
    terminal.press("x", "Ctrl-Q")
    terminal.wait_for("Save the changes")
    terminal.click(*terminal.find("Yes"))
    assert terminal.wait_exit() == 0
    assert (tmp_path / "a.oak").read_text().startswith("xSystem")


def test_a_rebound_key_shows_everywhere_and_leaves_its_old_command(open_file, home):
    (home / "config/ceiba").mkdir(parents=True)
    (home / "config/ceiba/settings.ini").write_text("[keys]\nrun = F3\n")
    terminal = open_file()
    terminal.wait_for("F3 Run")
    assert "F3" not in terminal.line(15)
    terminal.press("F10", *["Right"] * MENUS.index("Build"))
    assert ["Run", "F3"] in boxed_rows(terminal)
    terminal.press("F5")
    terminal.wait_for("F5 does nothing.")
    terminal.press("F3")
    terminal.wait_for("a.oak finished.")
