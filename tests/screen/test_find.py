"""Finding and replacing in the editor."""
import pytest

from editing import OpenFile

# From the first field, Shift-Tab reaches the options from the last one back.
REGEX = "Shift-Tab Space"
WHOLE_WORD = "Shift-Tab Shift-Tab Space"
CASE = "Shift-Tab Shift-Tab Shift-Tab Space"


@pytest.fixture
def open_file(start, tmp_path):
    return lambda text: OpenFile(start, tmp_path / "a.txt", text)


def test_it_finds_as_you_type_and_goes_round_both_ways(open_file):
    file = open_file("an\nAÑO\nx año\n")
    for script, count, place in [("Ctrl-F 'a", "1 of 3", "Ln 1, Col 2"), ("'ñ", "1 of 2", "Ln 2, Col 3"),
                                 ("Enter", "2 of 2", "Ln 3, Col 5"), ("Ctrl-F", "1 of 2", "Ln 2, Col 3"),
                                 ("Up", "2 of 2", "Ln 3, Col 5"), ("'z", "No match", "Ln 3, Col 3"),
                                 ("Backspace Esc Shift-F3", "", "Ln 2, Col 3")]:
        file.play(script)
        file.terminal.wait_for(place)
        assert count in file.terminal.text()


def test_other_matches_show_while_the_bar_is_open(open_file):
    file = open_file("ab-ab-cd")
    row, column = file.terminal.find("ab-cd")
    plain = file.terminal.cell(row, column)
    file.play("Ctrl-F 'ab")
    assert file.terminal.cell(row, column) != plain
    file.play("Esc")
    assert file.terminal.cell(row, column) == plain


@pytest.mark.parametrize("before, options, sought, replacement, after", [
    ("a.b A.B axb", "", "a.b", "$0\\n", "$0\\n $0\\n axb"),
    ("é É", CASE, "É", "x", "é x"),
    ("a año a_ a", WHOLE_WORD, "a", "b", "b año a_ b"),
    ("aa\r\na\n", "", "a", "aa", "aaaa\r\naa\n"),
    ("x=1;yy=22", REGEX, r"(\w+)=(\d+)(z)?", r"$2$3$9$$\1", "1$x;22$yy"),
    ("a,b,\n,", REGEX, ",", r",\n", "a,\nb,\n\n,\n"),
    ("aa\n\nñ", REGEX, "^", ">", ">aa\n>\n>ñ"),
    ("ñab", REGEX, "a*", "-", "-ñ--b-"),
])
def test_replace_all_is_one_step(open_file, before, options, sought, replacement, after):
    file = open_file(before)
    file.play(f"Ctrl-R {options} '{sought} Enter '{replacement} Tab Enter")
    file.terminal.wait_for("Replacements made")
    assert file.saved() == after
    file.play("Ctrl-Z")
    assert file.saved() == before


def test_replacing_one_at_a_time_can_skip_and_undo(open_file):
    file = open_file("n n n n")
    file.play("Ctrl-Shift-Right Ctrl-R Enter 'nn Enter Down Enter Enter Ctrl-Z Esc")
    assert file.saved() == "nn n nn n"


def test_a_wrong_expression_is_named_and_a_click_switches_it_off(open_file):
    file = open_file("f(ñ))")
    file.play(f"Ctrl-F {REGEX} 'ñ)")
    file.terminal.wait_for("Bad regex at column 2")
    file.terminal.click(*file.terminal.find("[x] Regex"))
    file.terminal.wait_for("1 of 1")


def test_an_expression_that_would_take_years_gives_up(open_file):
    file = open_file("a" * 200 + "!")
    file.play(f"Ctrl-F {REGEX}")
    file.terminal.paste("(a+)+$")
    file.terminal.wait_for("Too slow: gave up")


def test_a_replacement_that_does_not_fit_changes_nothing(open_file):
    text = ("a" * 3000 + "\n") * 2
    file = open_file(text)
    file.play("Ctrl-R 'a Enter")
    file.terminal.paste("b" * 4000)
    file.play("Tab Enter")
    file.terminal.wait_for("larger than 16 MiB")
    file.play("Esc Ctrl-Y")
    assert file.saved() == text


def test_the_bar_survives_the_smallest_window(open_file):
    file = open_file("one two")
    file.play("Ctrl-R 'two Enter")
    for rows, columns in [(3, 9), (1, 1), (24, 80)]:
        file.terminal.resize(rows, columns)
        file.play("'x")
    file.play("Enter")
    assert file.saved() == "one xxx"


@pytest.mark.parametrize("title, count", [("case", "of 3"), ("whole", "of 2"), ("regular", "of 6")])
def test_an_option_is_switched_from_the_palette(open_file, title, count):
    file = open_file("a.b A.B xa.b a.bx a-b a+b")
    file.play("Ctrl-F 'a.b")
    file.terminal.wait_for("of 4")
    file.play(f"Ctrl-P '{title} Enter")
    file.terminal.wait_for(count)
