"""Opening, saving and closing files, and the questions that keep text from being lost."""
import resource
import shutil

import pytest


def test_a_new_file_is_named_when_it_is_first_saved(start, tmp_path):
    terminal = start()
    terminal.wait_for("[untitled.oak]")
    terminal.type("text")
    terminal.press("Ctrl-S")
    terminal.wait_for("Save as")
    terminal.type("mine.oak\r")
    terminal.wait_for("[mine.oak]")
    assert (tmp_path / "mine.oak").read_text() == "text"


def test_tabs_keep_their_own_text_and_cursor(start, tmp_path):
    (tmp_path / "a.oak").write_text("first\nsecond\n")
    (tmp_path / "b.oak").write_text("other\n")
    terminal = start("a.oak:2:3", "b.oak")
    terminal.wait_for("Ln 2, Col 3")
    terminal.press("F8")
    terminal.type("an")
    terminal.wait_for("1 another")
    assert "[b.oak ●]" in terminal.line(1)
    terminal.press("Ctrl-N")
    terminal.wait_for("[untitled.oak]")
    terminal.press("F8")
    terminal.wait_for("Ln 2, Col 3")
    terminal.press("F7", "F7")
    terminal.wait_for("1 another")


def test_the_current_tab_is_always_in_view(start):
    terminal = start(*(f"exercise-{n}.oak" for n in range(20)))
    terminal.wait_for("[exercise-0.oak]")
    terminal.press("F7")
    terminal.wait_for("[exercise-19.oak]")


def test_open_completes_paths(start, tmp_path):
    (tmp_path / "course").mkdir()
    (tmp_path / "course" / "sorting.oak").write_text("bubbles")
    (tmp_path / "course" / "sorted.oak").write_text("in order")
    terminal = start()
    terminal.wait_for("[untitled.oak]")
    terminal.press("Ctrl-O")
    terminal.type("c\t\t")
    terminal.wait_for("> course/sort ")
    assert "sorted.oak" in terminal.text() and "sorting.oak" in terminal.text()
    terminal.type("i\t\r")
    terminal.wait_for("bubbles")
    terminal.press("Ctrl-O", "Down", "Enter", "Down", "Enter")
    terminal.wait_for("in order")
    assert terminal.line(1).split() == ["sorting.oak", "[sorted.oak]"]


def test_a_file_that_is_open_is_not_opened_again(start, tmp_path):
    (tmp_path / "a.oak").write_text("text")
    (tmp_path / "link.oak").symlink_to("a.oak")
    terminal = start("a.oak", "./a.oak", "link.oak")
    terminal.wait_for("1 text")
    assert terminal.line(1).split() == ["[a.oak]"]


def test_a_file_that_cannot_be_opened_is_explained(start, tmp_path):
    (tmp_path / "folder").mkdir()
    start("folder", "new.oak").wait_for("Cannot open folder: it is a folder.")


@pytest.mark.parametrize("answer, text", [("y", "new old"), ("n", "old")])
def test_close_asks_before_text_is_lost(start, tmp_path, answer, text):
    (tmp_path / "a.oak").write_text("old")
    terminal = start("a.oak")
    terminal.wait_for("1 old")
    terminal.type("new ")
    terminal.press("Ctrl-W")
    terminal.wait_for("Save the changes to a.oak?")
    terminal.press(answer)
    terminal.wait_for("[untitled.oak]")
    assert (tmp_path / "a.oak").read_text() == text


def test_quit_asks_about_each_file_and_cancelling_loses_nothing(start, tmp_path):
    terminal = start("a.oak", "b.oak")
    terminal.wait_for("[a.oak]")
    terminal.press("1", "F8", "2", "Ctrl-Q", "n")
    terminal.wait_for("Save the changes to b.oak?")
    terminal.press("c", "Ctrl-Q")
    terminal.wait_for("Save the changes to a.oak?")
    terminal.press("Enter", "Right", "Enter")
    assert terminal.wait_exit() == 0 and terminal.is_restored()
    assert (tmp_path / "a.oak").read_text() == "1" and not (tmp_path / "b.oak").exists()


def test_a_failed_save_says_why_and_stops_a_quit(start, tmp_path):
    terminal = start("gone/a.oak")
    terminal.wait_for("[a.oak]")
    terminal.type("precious")
    terminal.press("Ctrl-Q", "y")
    terminal.wait_for("Cannot save gone/a.oak: its folder does not exist.")
    terminal.press("n")
    terminal.wait_for("The text is still here; F12")
    terminal.press("F12")
    terminal.type("b.oak\r")
    terminal.wait_for("Saved b.oak.")
    assert (tmp_path / "b.oak").read_text() == "precious"


def test_save_as_asks_before_replacing_a_file(start, tmp_path):
    (tmp_path / "a.oak").write_text("mine")
    (tmp_path / "b.oak").write_text("theirs")
    terminal = start("a.oak")
    terminal.wait_for("1 mine")
    for answer, text in [("Enter", "theirs"), ("y", "mine")]:
        terminal.press("F12")
        terminal.type("b.oak\r")
        terminal.wait_for("b.oak already exists.")
        terminal.press(answer)
        terminal.wait_gone("already exists")
        assert (tmp_path / "b.oak").read_text() == text


def test_save_as_refuses_the_file_of_another_tab(start):
    terminal = start("a.oak", "b.oak")
    terminal.wait_for("[a.oak]")
    terminal.press("F12")
    terminal.type("b.oak\r")
    terminal.wait_for("b.oak is open in another tab.")


def test_saving_keeps_the_encoding_until_it_lacks_a_character(start, tmp_path):
    file = tmp_path / "a.oak"
    file.write_bytes(b"a\xf1o\r\n")
    terminal = start("a.oak")
    terminal.wait_for("1 año")
    assert "CRLF" in terminal.line(23)
    terminal.type("é\r")
    terminal.press("Ctrl-S")
    terminal.wait_for("Saved")
    assert file.read_bytes() == b"\xe9\r\na\xf1o\r\n"
    terminal.press("λ", "Ctrl-S")
    terminal.wait_for("UTF-8?")
    terminal.press("y")
    terminal.wait_for("Saved")
    assert file.read_bytes() == "é\r\nλaño\r\n".encode()


@pytest.mark.parametrize("term, save_as", [
    ("putty", "F12"), ("linux", "F12"), ("screen", "F12"), ("tmux-256color", "F12"), ("vt100", "Ctrl-E"),
])
def test_switching_and_saving_as_work_on_other_terminals(start, tmp_path, term, save_as):
    terminal = start("a.oak", "b.oak", "c.oak", term=term)
    terminal.press("F8", "F8", "F7", "x", save_as)
    terminal.wait_for("> b.oak")
    terminal.type("d.oak\r")
    terminal.wait_for("Saved d.oak.")
    assert (tmp_path / "d.oak").read_text() == "x"


@pytest.mark.parametrize("existed", [True, False])
def test_a_change_on_disk_is_noticed_before_it_is_overwritten(start, tmp_path, existed):
    file = tmp_path / "a.oak"
    if existed:
        file.write_text("")
    terminal = start("a.oak")
    terminal.type("mine")
    file.write_text("theirs")
    for answer, text in [("Enter", "theirs"), ("y", "mine")]:
        terminal.press("Ctrl-S")
        terminal.wait_for("a.oak has changed on disk.")
        terminal.press(answer)
        terminal.wait_gone("has changed")
        assert file.read_text() == text
    terminal.press("!", "Ctrl-S", "Ctrl-Q")
    assert terminal.wait_exit() == 0 and file.read_text() == "mine!"


def test_reload_asks_and_keeps_the_place_of_the_tab(start, tmp_path):
    terminal = start("a.oak", "b.oak")
    terminal.type("mine")
    (tmp_path / "a.oak").write_text("theirs")
    terminal.press("Ctrl-P")
    terminal.type("Reload from\r")
    terminal.wait_for("Drop your changes to a.oak")
    terminal.press("y")
    terminal.wait_for("1 theirs")
    assert terminal.find("[a.oak]") < terminal.find("b.oak")


@pytest.mark.parametrize("reason", ["it is read-only", "the disk or your quota is full", "its folder does not exist"])
def test_a_failed_save_leads_to_save_as(start, tmp_path, reason):
    file = tmp_path / "d" / "a.oak"
    file.parent.mkdir()
    file.write_text("old")
    file.chmod(0o444 if "read-only" in reason else 0o644)
    terminal = start("d/a.oak")
    assert ("d/a.oak is read-only." in terminal.text()) == ("read-only" in reason)
    no_limit = resource.RLIM_INFINITY
    if "full" in reason:
        resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (4, no_limit))
    if "folder" in reason:
        shutil.rmtree(file.parent)
    terminal.type("new ")
    terminal.press("Ctrl-Q", "y")
    terminal.wait_for(f"Cannot save d/a.oak: {reason}.")
    resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (no_limit, no_limit))
    terminal.type("\rb.oak\r")
    assert terminal.wait_exit() == 0
    assert (tmp_path / "b.oak").read_text() == "new old"
    assert "folder" in reason or file.read_text() == "old"
