"""F9, and the console and tables that it fills."""
import shutil

import pytest

from support import ceiba, qemu

FAULTY = 'int total = 1;\nSystem.out.println("ñ", totl);\nint other = missing;\n'


@pytest.fixture
def compiled(start, tmp_path):
    """Opens a.oak with the given text, and presses F9."""
    def open_and_compile(text, awaited="Wrote a.s"):
        (tmp_path / "a.oak").write_text(text, encoding="utf-8")
        terminal = start("a.oak")
        terminal.wait_for("[a.oak]")
        terminal.press("F9")
        terminal.wait_for(awaited)
        return terminal
    return open_and_compile


def test_a_change_to_hello_is_printed_by_its_assembly(start, tmp_path):
    shutil.copyfile(ceiba.ROOT / "examples" / "hello.oak", tmp_path / "hello.oak")
    terminal = start("hello.oak")
    terminal.wait_for("Hello, world!")
    row, column = terminal.find("world")
    terminal.press(*["Down"] * (row - terminal.cursor[0]), *["Right"] * (column - terminal.cursor[1]))
    terminal.type("pequeño ")
    terminal.press("F9")
    terminal.wait_for("Wrote hello.s.")
    assembly = (tmp_path / "hello.s").read_text(encoding="utf-8")
    assert qemu.execute(assembly).stdout == "Hello, pequeño world!\n"
    assert "pequeño" in (tmp_path / "hello.oak").read_text(encoding="utf-8")
    assert assembly.splitlines()[0][:70] in terminal.line(16)


def test_an_untitled_file_is_named_and_then_compiled(start, tmp_path):
    terminal = start()
    terminal.wait_for("[untitled.oak]")
    terminal.type("System.out.println(6 * 7);")
    terminal.press("F9", "Enter")
    terminal.wait_for("Wrote untitled.s.")
    assert qemu.execute((tmp_path / "untitled.s").read_text()).stdout == "42\n"


def test_errors_are_listed_and_marked(compiled):
    terminal = compiled(FAULTY, "2 errors")
    assert "[F2 Errors 2]" in terminal.line(15)
    assert terminal.has_row(r"No +Description +Line +Column +Type")
    assert terminal.has_row(r"1 +.*totl.* 2 +25 +semantic")
    assert ["✗" in terminal.line(row) for row in (2, 3, 4)] == [False, True, True]


def test_enter_goes_to_an_error_even_after_the_text_has_moved(compiled):
    terminal = compiled(FAULTY, "2 errors")
    terminal.press("F2", "Enter")
    terminal.wait_for("Ln 2, Col 25")
    assert "totl" in terminal.line(22)
    terminal.press("Home", "Enter", "F2", "Down", "Enter")
    terminal.wait_for("Ln 4, Col 13")
    assert ["✗" in terminal.line(row) for row in (3, 4, 5)] == [False, True, True]


def test_mending_the_errors_clears_their_marks(compiled):
    terminal = compiled("int a = b;\n", "1 error")
    terminal.press("F2", "Enter", "Delete", "1", "F9")
    terminal.wait_for("Wrote a.s.")
    assert "✗" not in terminal.text() and "[F4 Console]" in terminal.text()
    terminal.press("F2")
    terminal.wait_for("There are no errors.")


def test_enter_goes_to_a_symbol(compiled):
    terminal = compiled("int twice(int n) {\n    float half = 0.5;\n    return n * 2;\n}\n")
    terminal.press("F3", "End")
    terminal.wait_until(lambda: terminal.has_row(r"▶ half +Variable +float +twice +2 +11"))
    assert terminal.has_row(r"ID +Symbol type +Data type +Scope +Line +Column")
    terminal.press("Enter")
    terminal.wait_for("Ln 2, Col 11")


def test_each_tab_has_its_own_tables(compiled):
    terminal = compiled(FAULTY, "2 errors")
    terminal.press("Ctrl-N")
    terminal.wait_for("Compile this file to fill the table.")
    terminal.press("Ctrl-W")
    terminal.wait_for("Errors 2")


def test_the_console_scrolls_to_the_end_of_the_assembly(compiled, tmp_path):
    terminal = compiled('System.out.println("a");\n')
    last = (tmp_path / "a.s").read_text().splitlines()[-1]
    terminal.press("F4", "End")
    terminal.wait_until(lambda: terminal.line(22).split() == last.split())


def test_the_console_keeps_its_last_100000_lines(compiled, tmp_path):
    terminal = compiled("".join(f"System.out.println({n}, {n}, {n}, {n});\n" for n in range(6000)))
    lines = (tmp_path / "a.s").read_text().splitlines()
    assert len(lines) > 100_000
    assert [terminal.line(16 + row).split() for row in range(6)] == [line.split() for line in lines[-100_000:][:6]]


def test_escape_sequences_in_a_file_stay_text(compiled):
    terminal = compiled('System.out.println("\x1b[?1049l\x1b[2J");\n')
    assert '"^[[?1049l^[[2J"' in terminal.line(2) and "F9 Compile" in terminal.line(23)


def test_assembly_that_someone_else_wrote_is_replaced_only_on_request(compiled, tmp_path):
    (tmp_path / "a.s").write_text("# my homework\n")
    terminal = compiled("System.out.println(1);\n", "Ceiba did not write a.s.")
    terminal.press("Enter")
    terminal.wait_gone("Ceiba did not write")
    assert (tmp_path / "a.s").read_text() == "# my homework\n"
    terminal.press("F9", "y")
    terminal.wait_for("Wrote a.s.")
    assert qemu.execute((tmp_path / "a.s").read_text()).stdout == "1\n"


def test_an_open_tab_of_the_assembly_follows_it(start, tmp_path):
    (tmp_path / "a.oak").write_text("int a = 1;\n")
    terminal = start("a.oak", "a.s")
    terminal.wait_for("[a.oak]")
    terminal.press("F9", "F8")
    terminal.wait_for("[a.s]")
    assert (tmp_path / "a.s").read_text().splitlines()[0][:70] in terminal.line(2)


def test_a_file_in_no_known_language_is_not_compiled(start, tmp_path):
    terminal = start("notes.txt")
    terminal.wait_for("[notes.txt]")
    terminal.press("F9")
    terminal.wait_for("Cannot tell the language of notes.txt.")
    assert not (tmp_path / "notes.s").exists()
