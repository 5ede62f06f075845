"""Unsaved text outlives the process, the terminal and the release that wrote it."""
import os
import resource
import signal
import stat
from pathlib import Path

import pytest

# Written by format 1. Never edit it: a new format gets a sample of its own.
SAMPLE = (Path(__file__).parent / "stored" / "recovery-1.txt").read_text()
OFFER = "Recover the unsaved text of"


@pytest.fixture
def shelf(home):
    return home / "state" / "ceiba" / "recovery"


@pytest.fixture
def leave(shelf, tmp_path):
    def leave_file(text=SAMPLE, name="1.txt", encoding="utf-8"):
        shelf.mkdir(parents=True, exist_ok=True)
        (shelf / name).write_bytes(text.replace("/course", str(tmp_path)).encode(encoding))
        return shelf / name
    return leave_file


def wait_kept(terminal, shelf, text):
    terminal.wait_until(lambda: any(text in file.read_text() for file in shelf.glob("*.txt")), "it was kept")


def drop(terminal):
    terminal.settle()
    terminal.hang_up()
    assert terminal.wait_exit() == 1


def recover(terminal):
    terminal.wait_for(OFFER)
    terminal.press("y")
    terminal.settle()
    return terminal


def run_command(terminal, title):
    terminal.press("Ctrl-P")
    terminal.type(title + "\r")


@pytest.mark.parametrize("end", ["hang-up", signal.SIGHUP, signal.SIGTERM, signal.SIGKILL, signal.SIGSEGV])
def test_text_cursors_and_tabs_come_back(start, tmp_path, shelf, end):
    (tmp_path / "a.oak").write_text("one\ntwo\nthree\n")
    (tmp_path / "b.oak").write_bytes(b"a\xf1o \r\n\\x41\0\n\rend")
    terminal = start("a.oak:3:2", "b.oak")
    terminal.press("F8", "Right", "é")
    terminal.wait_for("aéño")
    resource.prlimit(terminal.process.pid, resource.RLIMIT_CORE, (0, 0))
    if end in (signal.SIGKILL, signal.SIGSEGV):
        wait_kept(terminal, shelf, "aéño")
    if end == "hang-up":
        terminal.hang_up()
    else:
        terminal.signal(end)
    terminal.wait_exit()
    assert [stat.S_IMODE(path.stat().st_mode) for path in (shelf.parent, shelf, *shelf.iterdir())] == [
        0o700, 0o700, 0o600]

    terminal = recover(start())
    terminal.press("!", "Ctrl-S")
    terminal.wait_for("Saved b.oak.")
    assert (tmp_path / "b.oak").read_bytes() == b"a\xe9!\xf1o \r\n\\x41\0\n\rend"
    assert not list(shelf.iterdir())
    terminal.press("F7")
    terminal.wait_for("Ln 3, Col 2")
    assert "untitled" not in terminal.text()


def test_a_hang_up_ends_a_running_program_and_keeps_its_text(start):
    terminal = start("a.oak")
    terminal.paste('while (true) { System.out.println(6 * 7); }')
    terminal.press("F5")
    terminal.wait_until(lambda: "42" in terminal.text())
    terminal.hang_up()
    assert terminal.wait_exit() == 1
    recover(start()).wait_for("while (true)")


def test_sigterm_keeps_the_text_even_while_the_link_takes_no_output(start):
    terminal = start("a.oak")
    terminal.stall()
    terminal.type("unseen")
    terminal.settle()
    terminal.signal(signal.SIGTERM)
    assert terminal.wait_exit() == 1
    recover(start()).wait_for("1 unseen")


def test_once_the_text_is_kept_no_timer_is_left(start, shelf):
    terminal = start("a.oak")
    terminal.type("kept")
    wait_kept(terminal, shelf, "|kept")
    terminal.settle()
    _, _, _, timeout, *_ = Path(f"/proc/{terminal.process.pid}/syscall").read_text().split()
    assert int(timeout, 16) == 0, "the third argument of ppoll"
    terminal.press("Ctrl-Q", "n")
    assert terminal.wait_exit() == 0 and not list(shelf.iterdir())


def test_two_ides_leave_each_other_alone_and_both_texts_come_back(start, shelf, tmp_path):
    first = start("a.oak")
    first.type("first")
    wait_kept(first, shelf, "|first")
    bystander = start("a.oak")
    assert OFFER not in bystander.text()
    bystander.press("Ctrl-Q")
    assert bystander.wait_exit() == 0
    second = start("a.oak")
    second.type("second")
    drop(second)
    drop(first)
    terminal = recover(recover(start("a.oak")))
    terminal.wait_for("1 first")
    terminal.press("F7")
    terminal.wait_for("1 second")
    assert len(list(shelf.iterdir())) == 1


def test_only_one_of_two_ides_takes_the_text(start, leave):
    leave()
    slow, quick = start(), start()
    recover(quick).wait_for("The text is back.")
    recover(slow).wait_for("Another Ceiba has already taken")


def test_recovered_text_outlives_a_second_crash(start, leave):
    leave()
    terminal = recover(start())
    terminal.signal(signal.SIGKILL)
    terminal.wait_exit()
    recover(start()).wait_for("print(")


def test_cancel_asks_again_and_no_keeps_it_for_the_menu(start, leave):
    leave()
    for answer in ["Esc", "n"]:
        terminal = start("a.oak")
        terminal.wait_for(OFFER)
        terminal.press(answer, "Ctrl-Q")
        assert terminal.wait_exit() == 0
    terminal = start("a.oak")
    assert OFFER not in terminal.text()
    run_command(terminal, "Recover unsaved")
    recover(terminal).wait_for("print(")


def test_only_declined_text_expires(start, leave, shelf):
    for name in ["1.old", "2.txt"]:
        os.utime(leave(name=name), (0, 0))
    leave(name="3.old")
    start().wait_for(OFFER)
    assert sorted(path.name for path in shelf.iterdir()) == ["2.txt", "3.old"]


@pytest.mark.parametrize("text, encoding", [
    (SAMPLE, "utf-8"), (SAMPLE.replace("\n", "\r\n"), "utf-8-sig"), (SAMPLE.rstrip(), "utf-16"),
    (SAMPLE.replace("top 0", "top 0\nfuture word"), "utf-8"), (SAMPLE.replace("\n", " \n"), "utf-8"),
], ids=["as written", "Notepad", "UTF-16", "unknown word", "trailing blanks"])
def test_format_1_opens_whole(start, leave, tmp_path, text, encoding):
    (tmp_path / "unchanged.oak").write_text("first\nsecond")
    (tmp_path / "año.oak").write_text("old\n")
    os.utime(tmp_path / "año.oak", ns=(0, 1700000000_000000005))
    leave(text, encoding=encoding)
    terminal = recover(start())
    terminal.wait_for("Ln 3, Col 4")
    terminal.press("Ctrl-S", "Enter", "F7")
    terminal.wait_for("Ln 2, Col 3")
    terminal.press("F7", "Ctrl-S", "Ctrl-Q")
    assert terminal.wait_exit() == 0
    assert (tmp_path / "untitled-2.oak").read_text() == 'print("日\\n\\x41"); \n\t\0\x1b\nend'
    assert (tmp_path / "año.oak").read_bytes() == b"// a\xf1o\r\n"


def test_a_file_that_changed_after_the_crash_is_not_overwritten_unasked(start, leave, tmp_path):
    (tmp_path / "año.oak").write_text("newer")
    leave()
    terminal = recover(start())
    terminal.press("F8", "Ctrl-S")
    terminal.wait_for("año.oak has changed on disk.")


def test_a_cut_file_gives_what_it_has_and_is_kept(start, leave, shelf):
    leave(SAMPLE[:SAMPLE.index("|end")].replace("cursor 2 3", "cursor 0 9").replace("top 0", "top -1"))
    terminal = recover(start())
    terminal.wait_for("some text may be missing")
    assert "print(" in terminal.text() and (shelf / "1.old").exists()


@pytest.mark.parametrize("text, message, name", [
    (SAMPLE.replace("recovery 1", "recovery 2"), "A newer Ceiba left unsaved text.", "1.txt"),
    ("", "The recovery file 1.txt is damaged.", "1.old"),
    ("ceiba-recovery 1\n|no tab\nend\n", "The recovery file 1.txt is damaged.", "1.old"),
], ids=["newer", "empty", "no tab"])
def test_a_file_that_cannot_be_used_is_named_and_kept(start, leave, shelf, text, message, name):
    before = leave(text).read_bytes()
    start("a.oak").wait_for(message)
    assert (shelf / name).read_bytes() == before


def test_a_full_disk_is_told_and_spares_the_last_recovery_file(start, shelf):
    terminal = start("a.oak")
    terminal.type("short")
    wait_kept(terminal, shelf, "|short")
    resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (1000, 1000))
    terminal.paste("long\n" * 1000)
    terminal.wait_for("no recovery file can be written (the disk or your quota is full)")
    drop(terminal)
    recover(start()).wait_for("1 short")
