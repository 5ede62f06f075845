"""The static binary, alone in an empty root folder and run by an ordinary user."""
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from support import ceiba

STATIC = Path(os.environ.get("CEIBA_STATIC", ceiba.BINARY.with_name("ceiba-static")))
NOBODY = "65534"
AS_ORDINARY_USER = ["--setuid", NOBODY, "--setgid", NOBODY] if os.geteuid() == 0 else ["--map-current-user"]

pytestmark = [
    pytest.mark.skipif("CEIBA_STATIC" not in os.environ and not STATIC.exists(),
                       reason="this build cannot link statically"),
    pytest.mark.skipif(subprocess.run(["unshare", *AS_ORDINARY_USER, "--root=/", "true"]).returncode != 0,
                       reason="this user may not change the root folder"),
]


@pytest.fixture
def alone(tmp_path):
    """The arguments of unshare that start it."""
    shutil.copy(STATIC, tmp_path / "ceiba")
    tmp_path.chmod(0o777)
    return [*AS_ORDINARY_USER, f"--root={tmp_path}", "/ceiba"]


def test_edits_compiles_and_runs_in_spanish(start, alone, tmp_path):
    terminal = start(*alone, "año.oak", program="unshare", locale="es_GT.UTF-8")
    assert terminal.status("Uid") != "0"
    terminal.paste('System.out.println("¿Qué año? 木", 2000 + veinte);')
    terminal.press("F9")
    terminal.wait_for("1 error")
    terminal.press("F2")
    terminal.wait_for("Descripción")
    terminal.press("Esc", "End", "Left", "Left", *["Backspace"] * 6, "2", "6", "F9")
    terminal.wait_until((tmp_path / "año.s").exists)
    terminal.press("F5")
    terminal.wait_for("2026")
    assert "¿Qué año? 木" in terminal.text() and "──" in terminal.text()
    terminal.press("Ctrl-Q")
    assert terminal.wait_exit() == 0 and terminal.is_restored()
    ran = subprocess.run(["unshare", *alone, "run", "año.s"], capture_output=True, timeout=ceiba.TIMEOUT)
    assert (ran.returncode, ran.stdout.decode()) == (0, "¿Qué año? 木 2026\n")


def test_grades(alone, tmp_path):
    (tmp_path / "answer.out").write_text("42\n")
    (tmp_path / "right.oak").write_text("System.out.println(6 * 7);")
    (tmp_path / "wrong.oak").write_text("System.out.println(6 + 7);")
    graded = subprocess.run(["unshare", *alone, "test", "--format", "tap", "--expect", "answer.out", "right.oak",
                             "wrong.oak"], capture_output=True, text=True, timeout=ceiba.TIMEOUT)
    assert graded.returncode == 1 and "\nok 1 " in graded.stdout and "\nnot ok 2 " in graded.stdout


# The function keys of linux, and Home and End of rxvt, are known only from the terminal's description.
@pytest.mark.parametrize("locale", ["C.UTF-8", "C"])
@pytest.mark.parametrize("term", ["xterm-256color", "tmux-256color", "linux", "rxvt-unicode", "vt100", "unheard-of"])
def test_looks_like_the_ordinary_binary(start, alone, tmp_path, term, locale):
    (tmp_path / "a.oak").write_text('System.out.println("ñ e\u0301 木 \u0085 \U0001F333", 6 * 7);\n')

    def screen(*arguments, **options):
        terminal = start(*arguments, "a.oak", term=term, locale=locale, **options)
        terminal.press("End", "F5")
        terminal.wait_for("42")
        terminal.press("F10")
        terminal.settle()
        cells = [[terminal.cell(row, column) for column in range(terminal.columns)] for row in range(terminal.rows - 2)]
        terminal.press("Esc", "Ctrl-Q")
        assert terminal.wait_exit() == 0
        return cells

    assert screen(*alone, program="unshare") == screen()
