"""Typing, moving and undoing in the editor."""
import pytest

GUTTER = 6


@pytest.fixture
def edit(start, tmp_path):
    """Opens a.oak with the given text."""
    def open_with(text, **options):
        (tmp_path / "a.oak").write_bytes(text.encode())
        terminal = start("a.oak", **options)
        terminal.wait_for("Ln 1, Col 1")
        return terminal
    return open_with


@pytest.fixture
def saved(tmp_path):
    """Saves a.oak, and gives its text."""
    def save(terminal):
        terminal.press("Ctrl-S")
        terminal.wait_for("Saved a.oak.")
        text = (tmp_path / "a.oak").read_bytes().decode()
        terminal.press("Esc")
        terminal.wait_gone("Saved a.oak.")
        return text
    return save


def test_lines_are_numbered_and_the_current_one_is_marked(edit):
    terminal = edit("one\ntwo\n")
    terminal.press("Down", "Right")
    terminal.wait_for("Ln 2, Col 2")
    terminal.wait_cursor(3, GUTTER + 1)
    assert [line.rstrip() for line in terminal.lines()[2:6]] == ["    1 one", "▶   2 two", "    3", ""]


def test_columns_count_characters_and_the_cursor_counts_cells(edit, saved):
    terminal = edit("\t")
    terminal.press("End")
    terminal.type("ñ日本")
    terminal.wait_for("Ln 1, Col 5")
    terminal.wait_cursor(2, GUTTER + 4 + 1 + 2 + 2)
    terminal.press("Left", "Backspace")
    assert saved(terminal) == "\tñ本"


def test_moving_down_keeps_its_column_across_a_short_line(edit):
    terminal = edit("123456\n1\n123456789\n")
    terminal.press("End", "Down", "Down")
    terminal.wait_for("Ln 3, Col 7")


def test_home_goes_to_the_code_and_then_to_the_margin(edit):
    terminal = edit("    code")
    terminal.press("End", "Home")
    terminal.wait_for("Ln 1, Col 5")
    terminal.press("Home")
    terminal.wait_for("Ln 1, Col 1")


@pytest.mark.parametrize("before, typed, after", [
    ("", "if (a) {\rif (b) {\rc;\r}\r\r}", "if (a) {\n    if (b) {\n        c;\n    }\n\n}"),
    ("", "f() { // note\rx;", "f() { // note\n    x;"),
    ("", "a; // {\rb;", "a; // {\nb;"),
    ("", '{\rs = "{";\r}', '{\n    s = "{";\n}'),
    ("", "ab\tc", "ab  c"),
    ("", "{\r\t\x7fa", "{\n    a"),
    ("{\n\ta;", " {\rb;\r}", "{\n\ta; {\n\t\tb;\n\t}"),
    ("{\n  a;", " {\rb;", "{\n  a; {\n    b;"),
])
def test_indentation(edit, saved, before, typed, after):
    terminal = edit(before)
    terminal.press("Ctrl-End")
    terminal.type(typed)
    assert saved(terminal) == after


def test_enter_between_braces_opens_a_block_in_one_undo_step(edit, saved):
    terminal = edit("f() {}")
    terminal.press("End", "Left", "Enter")
    terminal.wait_for("Ln 2, Col 5")
    assert saved(terminal) == "f() {\n    \n}"
    terminal.press("Ctrl-Z")
    assert saved(terminal) == "f() {}"


def test_a_paste_arrives_unchanged_as_one_undo_step(edit, saved):
    text = "if (a) {\n  b;\n\t}\n"
    terminal = edit("")
    terminal.paste(text)
    assert saved(terminal) == text
    terminal.press("Ctrl-Z")
    assert saved(terminal) == ""
    terminal.press("Ctrl-Y")
    assert saved(terminal) == text


def test_undoing_everything_clears_the_modified_mark(edit):
    terminal = edit("text")
    terminal.press("Delete")
    terminal.wait_for("[a.oak ●]")
    terminal.press("Ctrl-Z")
    terminal.wait_for("[a.oak]")
    terminal.press("Ctrl-Z")
    terminal.wait_for("There is nothing to undo.")


def test_opening_a_comment_recolours_the_lines_below(edit):
    terminal = edit("\nwhile name // note\n")

    def colour(word):
        return terminal.cell(*terminal.find(word)).foreground

    assert len({colour("while"), colour("name"), colour("note")}) == 3
    terminal.type("/*")
    terminal.wait_until(lambda: colour("while") == colour("name") == colour("note"))


def test_go_to_line(edit):
    terminal = edit("".join(f"line {n};\n" for n in range(1, 100_001)))
    terminal.press("Ctrl-G")
    terminal.type("x\r")
    terminal.wait_for("'x' is not a line number.")
    terminal.type("70000:3\r")
    terminal.wait_for("Ln 70000, Col 3")
    assert "line 69995;" in terminal.text() and "line 70005;" in terminal.text()
    terminal.press("Ctrl-G")
    terminal.type("9" * 30 + "\r")
    terminal.wait_for("Ln 100001, Col 1")


def test_a_page_keeps_one_line_in_view(edit):
    terminal = edit("".join(f"line {n};\n" for n in range(1, 100)))
    assert "line 13;" in terminal.line(14)
    terminal.press("PageDown")
    terminal.wait_for("Ln 13, Col 1")
    assert "line 13;" in terminal.line(2)
    terminal.press("PageUp")
    terminal.wait_for("Ln 1, Col 1")


def test_a_very_long_line_scrolls_sideways(edit):
    terminal = edit("a" * (1 << 20))
    assert terminal.line(2).endswith("a›")
    terminal.press("End")
    terminal.type("z")
    terminal.wait_for(f"Col {(1 << 20) + 2}")
    assert terminal.line(2).startswith("▶   1‹aaa") and terminal.line(2).rstrip().endswith("aaz")


def test_common_keys_send_few_bytes(edit):
    terminal = edit("".join(f"int value{n} = {n * 7919} + other; // note\n" for n in range(1000)), rows=40, columns=120)

    def cost(key, position):
        terminal.settle()
        before = terminal.bytes_received
        terminal.press(key)
        terminal.wait_for(position)
        terminal.settle()
        return terminal.bytes_received - before

    assert cost("Down", "Ln 2, Col 1") <= 40
    cost("End", "Ln 2, Col 35")
    cost("s", "Ln 2, Col 36")
    assert cost("s", "Ln 2, Col 37") <= 40
    terminal.press("Home", *["Down"] * 40)
    terminal.wait_for("Ln 42, Col 1")
    assert cost("Down", "Ln 43, Col 1") <= 200
