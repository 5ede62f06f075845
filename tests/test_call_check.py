"""`run --check-calls` names the function of a .s that does not give back sp or a saved register."""
import subprocess

import pytest

from support import ceiba

START = "call outer\ncall outer\nli a7, 10\necall\n"
OUTER = "outer: addi sp, sp, -16\nsw ra, 0(sp)\njal inner\nlw ra, 0(sp)\naddi sp, sp, 16\nret\n"


def warnings(tmp_path, text, flags=("--check-calls", "--lang", "en")):
    (tmp_path / "a.s").write_text(text)
    process = subprocess.run([ceiba.BINARY, "run", "a.s", *flags], cwd=tmp_path, capture_output=True, text=True,
                             stdin=subprocess.DEVNULL, timeout=ceiba.TIMEOUT)
    assert process.returncode == 0, process.stderr
    return [line for line in process.stderr.splitlines() if line.startswith("a.s:")]


@pytest.mark.parametrize("register", [f"s{n}" for n in range(12)] + ["fs0", "fs11"])
def test_only_the_function_that_clobbers_is_named_and_once(tmp_path, register):
    change = f"fcvt.d.w {register}, sp" if register[0] == "f" else f"addi {register}, {register}, 1"
    assert warnings(tmp_path, f"{START}{OUTER}inner: {change}\nret\n") == [
        f"a.s:12:1: warning: 'inner' changes {register} and returns without restoring it"]


@pytest.mark.parametrize("amount", ["-16", "+4"])
def test_unbalanced_sp(tmp_path, amount):
    assert warnings(tmp_path, f"{START}outer: addi sp, sp, {amount}\nret\n") == [
        f"a.s:6:1: warning: 'outer' leaves sp unbalanced: it returns with sp moved by {amount} bytes"]


@pytest.mark.parametrize("body", [
    "li t0, 1\nli a0, 2\nret",
    "mv t0, s0\nli s0, 5\nmv s0, t0\nret",
    "fsw fs0, -4(sp)\nfcvt.s.w fs0, sp\nflw fs0, -4(sp)\nret",
    "tail last\nlast: ret",
    "mv t1, ra\nli t0, 100000\nagain: addi t0, t0, -1\nbeqz t0, done\njal again\ndone: mv ra, t1\nret",
])
def test_a_sound_function_has_no_warning(tmp_path, body):
    assert warnings(tmp_path, f"{START}{OUTER}inner: {body}\n") == []


def test_it_is_off_without_the_flag(tmp_path):
    assert warnings(tmp_path, f"{START}outer: li s0, 1\nret\n", flags=()) == []
