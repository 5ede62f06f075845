"""Runs each cmocka program of tests/unit/, from the build folder that holds the binary under test."""
import os
import subprocess

import pytest

from support import ceiba

UNITS = sorted(source.stem for source in (ceiba.ROOT / "tests/unit").glob("test_*.c"))


@pytest.mark.parametrize("name", UNITS)
def test_unit(name):
    process = subprocess.run([ceiba.BINARY.parent / "tests/unit" / name], cwd=ceiba.ROOT, stdin=subprocess.DEVNULL,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace",
                             env={**os.environ, **ceiba.environment()}, timeout=ceiba.TIMEOUT)
    assert process.returncode == 0, process.stdout[-8000:]
