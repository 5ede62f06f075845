import pytest

from support import ceiba

EXAMPLES = sorted((ceiba.ROOT / "examples").glob("*.*"))


def write(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(f"text of {name}")


def in_order(terminal, *texts):
    rows = [terminal.find(text)[0] for text in texts]
    return rows == sorted(set(rows))


def leave(terminal):
    terminal.press("Ctrl-Q")
    assert terminal.wait_exit() == 0


# ---- The start screen

def test_the_start_screen_describes_every_example(start):
    terminal = start(rows=50)
    for example in EXAMPLES:
        assert terminal.line(terminal.find(example.name)[0]).split(example.name)[1].strip()


def test_an_example_opens_runs_and_is_saved_only_when_asked(start, tmp_path):
    terminal = start()
    terminal.press("Down", "Enter", "F5")
    terminal.wait_until(lambda: terminal.text().count("Hello, world!") == 2)
    assert "untitled" not in terminal.text() and not list(tmp_path.iterdir())
    terminal.press("Ctrl-S", "Enter")
    terminal.wait_for("Saved hello.oak.")
    assert (tmp_path / "hello.oak").read_bytes() == (ceiba.ROOT / "examples" / "hello.oak").read_bytes()


def test_a_click_opens_an_example_and_closing_it_brings_the_list_back(start):
    terminal = start()
    terminal.click(*terminal.find("hanoi.oak"))
    terminal.wait_for("The towers of Hanoi")
    terminal.press("Ctrl-W")
    terminal.wait_for("Start typing")


def test_typing_on_the_start_screen_inserts(start, tmp_path):
    terminal = start()
    terminal.type("\nab")
    terminal.wait_gone("Examples")
    terminal.press("Ctrl-S", "Enter")
    terminal.wait_for("Saved")
    assert (tmp_path / "untitled.oak").read_text() == "\nab"


def test_recent_files_of_two_ides_are_merged_newest_first(start, tmp_path):
    write(tmp_path, "one.oak", "sub/two.oak", "gone.oak")
    first, second = start("one.oak", "gone.oak", "unsaved.oak"), start("sub/two.oak")
    leave(first)
    leave(second)
    (tmp_path / "gone.oak").unlink()
    terminal = start()
    assert in_order(terminal, "Recent files", " sub/two.oak", " one.oak", "Examples")
    assert "gone" not in terminal.text() and "unsaved" not in terminal.text()
    terminal.press("Down", "Down", "Enter")
    terminal.wait_for("text of one.oak")


@pytest.mark.parametrize("stored", ["", "ceiba recent 2\n{}\n", "ceiba recent 1\n\0\n\n/\none.oak\n{}"])
def test_a_damaged_list_of_recent_files_offers_nothing(start, tmp_path, home, stored):
    write(tmp_path, "one.oak")
    write(home, "state/ceiba/recent")
    (home / "state/ceiba/recent").write_text(stored.format(tmp_path / "one.oak"))
    terminal = start()
    assert "Examples" in terminal.text() and "Recent" not in terminal.text()


# ---- The browser

def test_the_browser_lists_folders_first_and_goes_in_and_out_of_them(start, tmp_path):
    write(tmp_path, "t10.oak", "t2.oak", "Zeta.oak", "árbol.oak", "work/inner.oak", ".hidden")
    terminal = start()
    terminal.press("Ctrl-O")
    terminal.wait_for("work/")
    assert in_order(terminal, "../", "work/", "árbol.oak", "t2.oak", "t10.oak", "Zeta.oak")
    assert ".hidden" not in terminal.text()
    terminal.press("Down", "Enter")
    terminal.wait_for("inner.oak")
    terminal.press("Up", "Enter")
    terminal.wait_for("t2.oak")
    assert "work/.." not in terminal.text()
    terminal.click(*terminal.find("t2.oak"), times=2)
    terminal.wait_for("text of t2.oak")


def test_the_browser_says_when_a_folder_is_missing(start):
    terminal = start()
    terminal.press("Ctrl-O")
    terminal.type("nowhere/")
    terminal.wait_for("folder does not exist")


# ---- The finder

def test_the_finder_opens_a_deep_file_from_a_few_letters(start, tmp_path):
    write(tmp_path, "course/week3/Árbol.oak", "course/week1/list.oak", ".git/objects")
    (tmp_path / "course" / "loop").symlink_to("..")
    terminal = start()
    terminal.press("Ctrl-T")
    terminal.wait_for("course/week1/list.oak")
    assert "objects" not in terminal.text() and "loop/" not in terminal.text()
    terminal.type("w3arb\n")
    terminal.wait_for("text of course/week3/Árbol.oak")


def test_the_finder_says_when_there_is_nothing_to_find(start):
    terminal = start()
    terminal.press("Ctrl-T")
    terminal.wait_for("This folder has no files.")


# ---- The lists in the File menu

def test_examples_and_recent_files_open_from_their_lists(start, tmp_path):
    write(tmp_path, "first.oak", "second.oak")
    leave(start("first.oak"))
    terminal = start("second.oak")
    for command, choice, text in [("recent files", "first", "text of first.oak"), ("examples", "hello", "world!")]:
        terminal.press("Ctrl-P")
        terminal.type(f"{command}\n{choice}\n")
        terminal.wait_for(text)
