"""What the IDE tells and does while the user types: errors, names, completion and indentation."""
import pytest

from support import ceiba

# Each declares `total` on line 1, uses it on line 2, and has a syntax error on line 3.
PROGRAMS = {
    "a.oak": ("int total = 1;\ntotal = 2;\ntotal = * ;\n", 1, "int"),
    "a.swift": ("var total = 1\ntotal = 2\ntotal = * ;\n", 1, "Int"),
    "a.ci": ("let total: int = 1;\ntotal = 2;\ntotal = * ;\n", 1, "int"),
    "a.qtz": ("int total = 1; void main() {\ntotal = 2;\ntotal = * ; }\n", 1, "int"),
    "a.s": (".eqv total 7\nli a0, total\nli total,,\n", 8, "7"),
}


@pytest.fixture(params=[(24, 80), (40, 120)], ids=["80x24", "120x40"])
def edit(request, start, tmp_path):
    def open_file(name, text, line=1):
        (tmp_path / name).write_text(text)
        terminal = start(f"{name}:{line}", rows=request.param[0], columns=request.param[1])
        terminal.wait_for(f"Ln {line}, Col 1")
        return terminal

    return open_file


def saved(terminal, path):
    terminal.press("Ctrl-S")
    terminal.wait_for(f"Saved {path.name}.")
    return path.read_text()


def underlined(terminal, text):
    row, column = terminal.find(text)
    return "".join(letter for at, letter in enumerate(text) if terminal.cell(row, column + at).underline)


@pytest.mark.parametrize("name, text, typed", [("a.oak", "int a = 1;\n", "a = nope + 1;"), ("a.s", "nop\n", "j nope")])
def test_an_error_comes_and_goes_with_no_compiling(edit, name, text, typed):
    terminal = edit(name, text, 2)
    terminal.press("F2", "Esc")
    terminal.wait_for("F5 Run")
    terminal.type(typed)
    terminal.wait_for("Errors 1")
    assert underlined(terminal, typed) == "nope"
    assert "✗" in terminal.line(terminal.find(typed)[0])
    assert any("'nope'" in line and "semantic" in line for line in terminal.lines())
    terminal.press("Ctrl-K")
    terminal.wait_for("There are no errors.")


@pytest.mark.parametrize("name", PROGRAMS)
def test_names_are_followed_and_renamed_in_a_file_with_errors(edit, tmp_path, name):
    text, column, detail = PROGRAMS[name]
    terminal = edit(name, text, 2)
    terminal.press(*["Right"] * (column - 1), "Ctrl-F1")
    terminal.wait_for(f"): {detail}")
    terminal.press("Ctrl-B")
    terminal.wait_for(f"Ln 1, Col {text.index('total') + 1}")
    terminal.press("Ctrl-F12")
    terminal.wait_for(f"Ln 2, Col {column}")
    terminal.press("Shift-F12")
    terminal.wait_for(f"2:{column}")
    terminal.press("Down", "Down", "Enter")
    terminal.wait_for("Ln 3, Col")
    terminal.press("Ctrl-F2")
    terminal.type("suma\r")
    terminal.wait_for("Renamed 'total' in 3 places.")
    assert saved(terminal, tmp_path / name) == text.replace("total", "suma")
    terminal.press("Ctrl-Z")
    assert saved(terminal, tmp_path / name) == text


def test_a_renaming_that_would_change_the_program_is_refused(edit):
    terminal = edit("a.oak", "int a = 1;\n{ int b = 2;\na = b; }\n", 3)
    terminal.press("Ctrl-F2")
    terminal.type("b\r")
    terminal.wait_for("'b' would clash")
    assert "a = b; }" in terminal.text()


def test_tab_completes_names_and_fields_and_still_indents(edit, tmp_path):
    text = "struct P { int x; string name; }\nP point = null;\n"
    terminal = edit("a.oak", text, 3)
    terminal.type("\tpoi\t.\t")
    terminal.wait_for("Complete the name")
    assert any(line.strip(" │›").split() == ["name", "string"] for line in terminal.lines())
    terminal.type("n\r = toUp\t")
    terminal.wait_for("toUpperCase (built-in): (string) -> string")
    assert saved(terminal, tmp_path / "a.oak") == text + "    point.name = toUpperCase"


def test_tab_after_a_whole_instruction_is_a_tab(edit, tmp_path):
    terminal = edit("a.s", "again:\n", 2)
    terminal.type("j\tag\t")
    assert saved(terminal, tmp_path / "a.s") == "again:\nj   again"


TIDY = {
    "a.oak": 'void f(int a,\n    int b) {\n    switch (a) {\n        case 1:\n            f(1, 2); // {\n    }\n'
             '    if (a > b)\n        a = 1 +\n            2;\n    else {\n        string s = "}";\n    }\n}\n',
    "a.s": ".text\nmain:\n    li a0, 1\nend: ret\n",
}


@pytest.mark.parametrize("name", TIDY)
def test_a_selection_and_then_the_file_are_reindented(edit, tmp_path, name):
    tidy = TIDY[name].splitlines(keepends=True)
    flat = [line.lstrip() for line in tidy]
    terminal = edit(name, "".join(flat), 3)
    terminal.press("Shift-Down", "Ctrl-F4")
    assert saved(terminal, tmp_path / name) == "".join([*flat[:2], tidy[2], *flat[3:]])
    terminal.press("Left", "Ctrl-F4")
    assert saved(terminal, tmp_path / name) == TIDY[name]


@pytest.mark.parametrize("name", ["library.oak", "inventory.swift", "grades.ci", "gradebook.qtz"])
def test_reindenting_gives_back_an_example(start, tmp_path, name):
    text = (ceiba.ROOT / "examples" / name).read_text()
    (tmp_path / name).write_text("".join(line.lstrip(" ") for line in text.splitlines(keepends=True)))
    terminal = start(name)
    terminal.wait_for("Ln 1, Col 1")
    terminal.press("Ctrl-F4")
    assert saved(terminal, tmp_path / name) == text


def test_checking_is_switched_off_for_good(start, home):
    terminal = start("a.oak")
    terminal.wait_for("Ln 1, Col 1")
    terminal.press("Ctrl-P")
    terminal.type("check while typing\r")
    terminal.wait_for("only when you compile")
    assert "check = off" in (home / "config/ceiba/settings.ini").read_text()
