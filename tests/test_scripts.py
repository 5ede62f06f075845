"""scripts/setup, on a pretend machine whose package tools only take notes."""
import subprocess

import pytest

from support.ceiba import ROOT, TIMEOUT

ROWS = [line.split() for line in (ROOT / "scripts/packages.txt").read_text().splitlines()]
BUILD_PACKAGES = {package for job, *packages in ROWS if job == "build" for package in packages}


@pytest.fixture
def set_up(tmp_path):
    def run(user_id, sudo, missing):
        installed = "".join(f"installed {package} \\n" for package in BUILD_PACKAGES - missing)
        tools = {
            "id": f"echo {user_id}",
            "sudo": sudo,
            "dpkg-query": f"printf '{installed}config-files gettext \\n'",
            "apt-get": f'echo "$@" >>"{tmp_path}/notes"',
        }
        for name, body in tools.items():
            (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
            (tmp_path / name).chmod(0o755)
        (tmp_path / "notes").touch()
        process = subprocess.run([ROOT / "scripts/setup", "build"], env={"PATH": f"{tmp_path}:/usr/bin:/bin"},
                                 capture_output=True, text=True, timeout=TIMEOUT)
        return process, (tmp_path / "notes").read_text()

    return run


def test_is_silent_when_nothing_is_missing(set_up):
    process, notes = set_up(0, "exit 1", set())
    assert (process.returncode, process.stdout, process.stderr, notes) == (0, "", "", "")


@pytest.mark.parametrize("user_id, sudo", [(0, "exit 1"), (1000, '[ "$1" = -n ] || exec "$@"')])
def test_installs_only_what_is_missing(set_up, user_id, sudo):
    process, notes = set_up(user_id, sudo, {"gettext", "make"})
    assert (process.returncode, process.stdout) == (0, "")
    assert set(notes.split()) & BUILD_PACKAGES == {"gettext", "make"} and "cmocka" not in notes


def test_names_what_it_may_not_install(set_up):
    process, notes = set_up(1000, "exit 1", {"gettext", "make"})
    assert (process.returncode, notes) == (1, "")
    assert "apt-get install make gettext\n" in process.stderr
