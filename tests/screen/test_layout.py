"""Panes, help and the status line, at any size and on any terminal."""
import pytest


def test_a_newcomer_sees_the_main_keys(start):
    terminal = start()
    terminal.wait_for("F1 Help  F5 Run  F9 Compile  ^Q Quit  ^S Save")
    terminal.press("Alt-Insert")
    terminal.wait_for("Alt-Insert does nothing. F1 lists the keys, and Ctrl-Q quits.")


def test_help_lists_the_keys_and_scrolls(start):
    terminal = start()
    terminal.wait_for("F1 Help")
    terminal.press("F1", "Down", "Down")
    terminal.wait_for("Save as")
    assert "F12" in terminal.line(terminal.find("Save as")[0])
    terminal.press("End")
    terminal.wait_for("Language reference")
    terminal.press("F1")
    terminal.wait_gone("Language reference")


def test_f6_goes_round_the_panes_and_escape_returns(start):
    terminal = start()
    terminal.wait_for("F1 Help")
    for tab in ["[F4 Console]", "[F2 Errors]", "[F3 Symbols]"]:
        terminal.press("F6")
        terminal.wait_for(tab)
    terminal.press("F6", "a", "F2")
    terminal.wait_for("[F2 Errors]")
    terminal.press("Esc")
    terminal.wait_for("^S Save")
    terminal.press("b")
    terminal.wait_for("1 ab")


def test_the_screen_speaks_spanish(start, tmp_path):
    (tmp_path / "a.oak").write_text("int a = b;\n")
    terminal = start("--lang", "es", "a.oak")
    terminal.wait_for("F1 Ayuda  F5 Ejecutar  F9 Compilar  ^Q Salir")
    terminal.press("F9")
    terminal.wait_for("Se generó a.s")
    assert terminal.line(16).split() == ["No", "Descripción", "Línea", "Columna", "Tipo", "Ámbito"]
    terminal.press("F3")
    terminal.wait_for("Ámbito")
    assert terminal.line(16).split() == "ID Tipo símbolo Tipo dato Ámbito Línea Columna".split()
    terminal.press("F6", "x", "Ctrl-Q")
    terminal.wait_for("¿Guardar los cambios de a.oak?")
    terminal.press("s")
    assert terminal.wait_exit() == 0
    assert (tmp_path / "a.oak").read_text() == "xint a = b;\n"


def test_no_mark_needs_colour_or_unicode(start, tmp_path):
    (tmp_path / "a.oak").write_text("int a = b;\n")
    terminal = start("a.oak", term="vt100", locale="C")
    terminal.wait_for("[a.oak]")
    terminal.press("F9", "End", ";", "F2")
    terminal.wait_for(">  1  ")
    assert terminal.text().isascii()
    assert "[a.oak *]" in terminal.line(1) and terminal.line(2).startswith(">x  1 int")


@pytest.mark.parametrize("key, sign", [
    ("F1", "[Keys]"), ("F10", "Save as"), ("Ctrl-P", "Type to filter"),
    ("Ctrl-O", "Tab completes"), ("Ctrl-Q", "Save the changes"), ("F2", "Description"),
    ("F4", "[F4 Console]"),
])
def test_the_window_shrinks_to_nothing_and_grows_again(start, tmp_path, key, sign):
    (tmp_path / "a.oak").write_text("int a = b;\n")
    terminal = start("a.oak")
    terminal.wait_for("[a.oak]")
    terminal.press("F9", "x")
    terminal.wait_for("[a.oak ●]")
    terminal.press(key)
    terminal.wait_for(sign)
    for rows, columns in [(11, 30), (5, 5), (2, 80), (24, 2), (1, 1)]:
        terminal.resize(rows, columns)
        terminal.settle()
    terminal.resize(50, 160)
    terminal.wait_until(lambda: "F1 Help" in terminal.line(49))
    assert sign in terminal.text()
    terminal.press("Esc")
    terminal.wait_for("xint a = b;")


def test_a_table_shows_its_own_keys(start):
    terminal = start()
    terminal.press("F2")
    terminal.wait_for("Enter Go there  Esc Editor  ^D Details  F12 Export")


def test_typing_in_an_idle_console_says_where_to_type(start):
    terminal = start()
    terminal.press("F4", "x")
    terminal.wait_for("To type, go back to the editor with Esc.")
