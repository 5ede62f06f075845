"""Each input that a fuzzer once found, and each that it starts from, passes every trial of its target."""
import subprocess

import pytest

import seeds
from support import ceiba

FINDINGS = [path for target in seeds.TARGETS for path in seeds.findings(target)]


def replay(target, *files):
    process = subprocess.run([ceiba.BINARY.parent / "tests/fuzz/replay", target, *files], capture_output=True,
                             text=True, errors="replace", env=ceiba.environment(), timeout=ceiba.TIMEOUT)
    assert process.returncode == 0, process.stderr[-4000:]


@pytest.mark.parametrize("path", FINDINGS, ids=[f"{path.parent.name}/{path.name}" for path in FINDINGS])
def test_finding(path):
    replay(path.parent.name, path)


@pytest.mark.parametrize("target", seeds.TARGETS)
def test_some_seeds(target, tmp_path):
    assert all(seeds.paths(pattern) for pattern in f"{seeds.TARGETS[target].samples} "
                                                   f"{seeds.TARGETS[target].reader}".split())
    seeds.write_seeds(target, tmp_path)
    replay(target, *sorted(tmp_path.iterdir())[:10])
