"""Two files at once, and panes that resize, hide and zoom."""
import pytest


@pytest.fixture
def terminal(start, tmp_path):
    (tmp_path / "a.oak").write_text("int first;\n")
    (tmp_path / "b.oak").write_text("int second;\n")
    return start("a.oak", "b.oak")


def place(terminal, text):
    terminal.wait_for(text)
    return terminal.find(text)


def panel_row(terminal):
    return place(terminal, "F4 Console")[0]


@pytest.mark.parametrize("key, axis", [("Shift-F6", 0), ("Ctrl-\\", 1)])
def test_each_half_edits_its_own_file_and_keeps_its_place(terminal, key, axis):
    terminal.press(key)
    first, second = place(terminal, "int first"), place(terminal, "int second")
    assert first[axis] < second[axis] and first[1 - axis] == second[1 - axis]
    terminal.press("1", "F6", "2", "F6", "F6", "F6", "F6", "3")
    assert (place(terminal, "13int first"), place(terminal, "2int second")) == (first, second)
    terminal.press("Shift-F8")
    assert place(terminal, "2int second")[axis] > second[axis]
    terminal.press(key)
    terminal.wait_gone("int second")


def test_closing_one_half_leaves_the_other(terminal):
    terminal.press("Ctrl-\\", "Ctrl-W")
    terminal.wait_gone("int first")
    assert terminal.find("int second") == (2, 6)
    terminal.press("Ctrl-\\")
    terminal.wait_for("A split shows two files")


def test_the_panel_resizes_within_bounds(terminal):
    terminal.press("Shift-F8")
    assert panel_row(terminal) == 17
    terminal.press("F4", *["Shift-F8"] * 20)
    assert panel_row(terminal) == 5
    terminal.press("Shift-F7")
    assert panel_row(terminal) == 7


def test_a_hidden_panel_comes_back_for_a_run(terminal):
    terminal.press("Shift-F11")
    assert panel_row(terminal) == 22
    terminal.press("F5")
    assert panel_row(terminal) == 15


def test_zoom_shows_only_the_pane_in_use(terminal):
    terminal.press("F11")
    terminal.wait_gone("F4 Console")
    terminal.press("F4")
    assert panel_row(terminal) == 2 and "int first" not in terminal.text()
    terminal.press("F11")
    assert panel_row(terminal) == 15


def test_the_mouse_picks_tabs_and_hints_and_drags_dividers(terminal):
    terminal.click(*terminal.find("b.oak"))
    terminal.wait_for("int second")
    terminal.click(*terminal.find("F3 Symbols"))
    terminal.wait_for("[F3 Symbols]")
    terminal.drag((15, 70), (10, 70))
    assert panel_row(terminal) == 10
    terminal.press("Ctrl-\\")
    terminal.drag((5, 40), (5, 30))
    assert place(terminal, "int second") == (3, 37)
    terminal.click(*terminal.find("int first"))
    terminal.press("x")
    terminal.wait_for("xint first")
    terminal.click(*terminal.find("F1 Help"))
    terminal.wait_for("[Keys]")


def test_a_split_outlives_a_tiny_window(terminal):
    terminal.press("Shift-F6", "Shift-F8")
    second = place(terminal, "int second")
    for rows, columns in [(12, 20), (4, 3), (1, 1), (24, 80)]:
        terminal.resize(rows, columns)
    assert place(terminal, "int second") == second
