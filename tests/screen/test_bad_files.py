"""The IDE with files as people save them, files at the limit, and memory that runs out."""
import os

import pytest

from support import ceiba, scarcity

MAX_SOURCE_BYTES = 16 << 20
PROGRAM = 'System.out.println("año", 6 * 7);\r\n'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_file_runs_and_is_saved_as_it_came(start, tmp_path, encoding):
    path = tmp_path / "Práctica 1.OAK"
    path.write_bytes(PROGRAM.encode(encoding))
    terminal = start(path.name)
    terminal.type("// ñ\n")
    terminal.press("Ctrl-S", "F5")
    terminal.wait_for("año 42")
    assert path.read_bytes() == f"// ñ\r\n{PROGRAM}".encode(encoding)


@pytest.mark.parametrize("text, message", [
    ("theme = “light”", 'settings.ini:1:9: found the typographic character “; write a plain "'),
    ("[keys]\nrun = Ctrl–R", "settings.ini:2:11: found the typographic character –; write a plain -"),
    ("mouse\u200b = on", "settings.ini:1:6: found the invisible character U+200B; delete it"),
])
def test_a_pasted_character_in_the_settings_is_named(start, home, text, message):
    (home / "config/ceiba").mkdir(parents=True)
    (home / "config/ceiba/settings.ini").write_text(text, encoding="utf-8")
    start(columns=200).wait_for(message)


def test_size_limit(start, tmp_path):
    text = PROGRAM.encode().ljust(MAX_SOURCE_BYTES, b" ")
    (tmp_path / "full.oak").write_bytes(text)
    (tmp_path / "over.oak").write_bytes(text + b" ")
    terminal = start("full.oak", "over.oak")
    terminal.wait_for("Cannot open over.oak: it is larger than the limit of 16 MiB")
    terminal.press("F5")
    terminal.wait_for("año 42")
    terminal.press("Escape")
    terminal.settle()
    terminal.type(" ")
    terminal.press("F9")
    terminal.wait_for("larger than the limit")
    assert (tmp_path / "full.oak").read_bytes() == b" " + text and not (tmp_path / "full.s").exists()


# CEIBA_TEST_ALLOCATION_STEP=1 fails each allocation of the session in turn.
STEP = int(os.environ.get("CEIBA_TEST_ALLOCATION_STEP", "97"))
SESSION = ["End", "x", "Ctrl-S", "F9", "F5", "F2", "F3", "F4", "F1", "Ctrl-P"]


def test_no_failed_allocation_ends_the_ide_or_damages_a_file(start, tmp_path, tmp_path_factory):
    allocator = scarcity.FailingAllocator(tmp_path_factory.mktemp("allocator"))
    path, text = tmp_path / "a.oak", "int n = 6; System.out.println(n * 7); // "
    faults = []
    for first in range(1, 1 << 30, STEP):
        path.write_text(text)
        state = tmp_path_factory.mktemp("state")
        terminal = start(*(f"{name}={value}" for name, value in allocator.environment(first).items()),
                         ceiba.BINARY, "a.oak", program="env", env={"XDG_STATE_HOME": str(state)})
        for key in SESSION:
            if terminal.process.poll() is None:
                terminal.press(key)
                terminal.settle()
        if terminal.process.poll() not in (None, 2):
            faults.append((first, terminal.process.returncode, bytes(terminal.output[-150:])))
        terminal.process.kill()
        assert path.read_text() in (text, text + "x"), first
        assert {file.name for file in tmp_path.iterdir()} <= {"a.oak", "a.s"}, first
        if not allocator.has_failed():
            break
    assert faults == []
    assert path.read_text() == text + "x" and first > STEP
